import { binaryText } from '../../../core/base/bytes.js';
import { memoize, memoizeWeakly } from '../../../core/base/lazy.js';
import type { Images, ResizedImage, Shape } from '../../../site/host.js';
import { CARD } from '../../../site/load/pictures.js';

function drawn(image: ImageBitmap, shape: Shape): OffscreenCanvas {
  const isCard = typeof shape !== 'number';
  const box = isCard ? CARD : { width: shape, height: shape };
  const ratios = [box.width / image.width, box.height / image.height];
  const scale = shape === 'cover' ? Math.max(...ratios) : Math.min(...ratios, isCard ? Infinity : 1);
  const [width = 1, height = 1] = [image.width, image.height].map((side) => Math.ceil(side * scale));
  const canvas = isCard ? new OffscreenCanvas(box.width, box.height) : new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = isCard ? '#fff' : 'transparent';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, (canvas.width - width) / 2, (canvas.height - height) / 2, width, height);
  return canvas;
}

async function resize(original: Uint8Array, shape: Shape): Promise<ResizedImage> {
  // A worker cannot draw an SVG, so it is shown as it is, in a square.
  if (/<svg[\s>]/.test(binaryText(original, 2000)))
    return { bytes: original, extension: 'svg', width: 400, height: 400 };
  const canvas = drawn(await createImageBitmap(new Blob([original as BlobPart])), shape);
  // Safari cannot write WebP, and gives a PNG instead.
  const blob = await canvas.convertToBlob({ type: typeof shape === 'number' ? 'image/webp' : 'image/jpeg' });
  const extension = blob.type.replace('image/', '').replace('jpeg', 'jpg');
  return { bytes: new Uint8Array(await blob.arrayBuffer()), extension, width: canvas.width, height: canvas.height };
}

/** Each edit makes the site again, and must not resize every picture again. */
const resized = memoizeWeakly((original: Uint8Array) => memoize((shape: Shape) => resize(original, shape)));

export const canvasImages: Images = {
  resize: (original, shape) => resized(original)(shape),

  async colorOf(typed) {
    const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
    // A canvas ignores a value that is no colour, and so stays transparent.
    context.fillStyle = 'transparent';
    context.fillStyle = typed;
    context.fillRect(0, 0, 1, 1);
    const pixel = [...context.getImageData(0, 0, 1, 1).data];
    return pixel.pop() ? pixel : undefined;
  },
};
