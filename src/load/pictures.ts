import type { Report } from '../base/diagnostic.js';
import { messageOf, warning } from '../base/diagnostic.js';
import { contentHash } from '../base/hash.js';
import type { Cache } from '../io/cache.js';
import { type Disk, displayPath } from '../io/disk.js';
import { isLfsPointer } from './lfs.js';

interface SmallImage {
  /** Depends on the content, so browsers never show a stale one. */
  name: string;
  bytes: Uint8Array;
  width: number;
  height: number;
}

/** Twice the size shown, for sharp screens. */
const PREVIEW_SIDE = 400;

/** A small WebP copy of an image, without its metadata. */
export async function shrink(
  path: string,
  { disk, cache, report }: { disk: Disk; cache: Cache; report: Report },
  side = PREVIEW_SIDE,
): Promise<SmallImage | undefined> {
  if (isLfsPointer(path, { disk, report })) return undefined;
  const original = disk.readLarge(path);
  const { default: sharp } = await import('sharp');
  const key = [contentHash(original), side, sharp.versions.vips].join(' ');
  try {
    let bytes = cache.read('image', key);
    if (!bytes) {
      const image = sharp(original, { animated: true, autoOrient: true });
      bytes = await image.resize(side, side, { fit: 'inside', withoutEnlargement: true }).webp().toBuffer();
      cache.write('image', key, bytes);
    }
    const { width, height } = await sharp(bytes).metadata();
    return { name: `${contentHash(bytes).replace(/\W|_/g, '').toLowerCase()}.webp`, bytes, width, height };
  } catch (thrown) {
    report(
      warning(
        'bad-image',
        { file: displayPath(path) },
        `this image cannot be read and is left out (${messageOf(thrown)})`,
        'save it as PNG or JPEG',
      ),
    );
    return undefined;
  }
}
