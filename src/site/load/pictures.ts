import { messageOf, type Report, warning } from '../../core/base/diagnostic.js';
import { contentHash } from '../../core/base/hash.js';
import type { Cache } from '../../node/cache.js';
import { type Disk, displayPath } from '../../node/disk.js';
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

/** The size that every network takes for the picture of a shared link. Not all of them take WebP or SVG. */
export const CARD = { width: 1200, height: 630 };

/** The longest side of a WebP copy, or how the image is fitted into a JPEG card. */
export type Shape = number | 'contain' | 'cover';

/** A small copy of an image, without its metadata. */
export async function shrink(
  path: string,
  { disk, cache, report }: { disk: Disk; cache: Cache; report: Report },
  shape: Shape = PREVIEW_SIDE,
): Promise<SmallImage | undefined> {
  if (isLfsPointer(path, { disk, report })) return undefined;
  const original = disk.readLarge(path);
  const { default: sharp } = await import('sharp');
  const key = [contentHash(original), shape, sharp.versions.vips].join(' ');
  try {
    let bytes = cache.read('image', key);
    if (!bytes) {
      const image = sharp(original, { animated: typeof shape === 'number', autoOrient: true });
      const white = { background: '#fff' };
      if (typeof shape === 'number') image.resize(shape, shape, { fit: 'inside', withoutEnlargement: true }).webp();
      else
        image
          .flatten(white)
          .resize({ ...CARD, ...white, fit: shape })
          .jpeg();
      bytes = await image.toBuffer();
      cache.write('image', key, bytes);
    }
    const { width, height, format } = await sharp(bytes).metadata();
    const stem = contentHash(bytes).replace(/\W|_/g, '').toLowerCase();
    return { name: `${stem}.${format === 'jpeg' ? 'jpg' : format}`, bytes, width, height };
  } catch (thrown) {
    const message = `this image cannot be read and is left out (${messageOf(thrown)})`;
    report(warning('bad-image', { file: displayPath(path) }, message, 'save it as PNG or JPEG'));
    return undefined;
  }
}
