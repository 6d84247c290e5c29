import type { Images } from '../site/host.js';
import { CARD } from '../site/load/pictures.js';
import type { FolderCache } from './cache.js';
import { fileHash } from './file-hash.js';

/** sharp is loaded on first use, because it is slow to load and most sites have no picture. */
const loadSharp = async () => (await import('sharp')).default;

/** Resizes with sharp. A picture on a page becomes WebP. A card becomes JPEG, because some social networks reject WebP. */
export const sharpImages = (cache: FolderCache): Images => ({
  async resize(original, shape) {
    const sharp = await loadSharp();
    const key = [fileHash(original), shape, sharp.versions.vips].join(' ');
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
    return { bytes, width, height, extension: format === 'jpeg' ? 'jpg' : format };
  },

  async colorOf(background) {
    const sharp = await loadSharp();
    try {
      return [
        ...(await sharp({ create: { width: 1, height: 1, channels: 3, background } })
          .raw()
          .toBuffer()),
      ];
    } catch {
      return undefined;
    }
  },
});
