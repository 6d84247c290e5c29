import { binaryText } from '../../../core/base/bytes.js';
import { memoize, memoizeWeakly } from '../../../core/base/lazy.js';
import type { Images, ResizedImage, Shape } from '../../../site/host.js';
import { CARD } from '../../../site/load/pictures.js';

/**
 * If `shape` is a number, it is the longest side in pixels, and a smaller picture is not enlarged. Otherwise the
 * picture is centred on a white card.
 */
function drawResized(image: ImageBitmap, shape: Shape): OffscreenCanvas {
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
  // A worker cannot decode an SVG, so the file is used unchanged and is assumed to be square.
  if (/<svg[\s>]/.test(binaryText(original, 2000)))
    return { bytes: original, extension: 'svg', width: 400, height: 400 };
  const canvas = drawResized(await createImageBitmap(new Blob([original as BlobPart])), shape);
  // Safari cannot write WebP, and gives a PNG instead.
  const blob = await canvas.convertToBlob({ type: typeof shape === 'number' ? 'image/webp' : 'image/jpeg' });
  const extension = blob.type.replace('image/', '').replace('jpeg', 'jpg');
  return { bytes: new Uint8Array(await blob.arrayBuffer()), extension, width: canvas.width, height: canvas.height };
}

/** The site is built again after each edit, so resized pictures are cached. */
const resized = memoizeWeakly((original: Uint8Array) => memoize((shape: Shape) => resize(original, shape)));

export const canvasImages: Images = {
  resize: (original, shape) => resized(original)(shape),

  async colorOf(typed) {
    const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
    // A canvas ignores an invalid colour, so a transparent pixel means that `typed` is not a colour.
    context.fillStyle = 'transparent';
    context.fillStyle = typed;
    context.fillRect(0, 0, 1, 1);
    const pixel = [...context.getImageData(0, 0, 1, 1).data];
    return pixel.pop() ? pixel : undefined;
  },
};
