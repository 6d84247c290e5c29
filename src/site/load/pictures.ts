import type { Report } from '../../core/base/diagnostic.js';
import { messageOf, warning } from '../../core/base/diagnostic.js';
import { contentHash } from '../../core/base/hash.js';
import type { Disk, Images, ResizedImage, Shape } from '../host.js';
import { isLfsPointer } from './lfs.js';

/** In pixels. This is twice the displayed size, for high-resolution screens. */
const PREVIEW_SIDE = 400;

/** The size in pixels that social networks expect for the preview picture of a shared link. */
export const CARD = { width: 1200, height: 630 };

/**
 * Makes a small copy of an image, or warns if that fails. The copy's name is a hash of its content, so browsers never
 * show an outdated copy.
 */
export async function shrink(
  path: string,
  { disk, images, report }: { disk: Disk; images: Images; report: Report },
  shape: Shape = PREVIEW_SIDE,
): Promise<(ResizedImage & { name: string }) | undefined> {
  if (isLfsPointer(path, { disk, report })) return undefined;
  const original = disk.readLarge(path);
  try {
    const image = await images.resize(original, shape);
    return { ...image, name: `${contentHash(image.bytes).replace(/\W|_/g, '').toLowerCase()}.${image.extension}` };
  } catch (thrown) {
    const message = `this image cannot be read and is left out (${messageOf(thrown)})`;
    report(warning('bad-image', { file: disk.displayPath(path) }, message, 'save it as PNG or JPEG'));
    return undefined;
  }
}
