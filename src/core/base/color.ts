import { toHex } from './bytes.js';

/** Red, green and blue, from 0 to 255. */
export type Rgb = readonly number[];

/** Reads `#7a1f3d` or `#c00`. */
export const rgbOf = (hex: string): Rgb =>
  ((hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex).match(/\w\w/g) ?? []).map((pair) => Number.parseInt(pair, 16));

export const hexOf = (rgb: Rgb): string => `#${toHex(rgb)}`;

/** WCAG's relative luminance. */
const luminance = (rgb: Rgb): number =>
  [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const channel = (rgb[index] ?? 0) / 255;
    return sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
  }, 0);

/** Whether black text is more readable on this colour than white text. */
export const isLight = (rgb: Rgb): boolean => luminance(rgb) > 0.179;

/** WCAG's contrast ratio, from 1 to 21. */
export function contrast(a: Rgb, b: Rgb): number {
  const [one, other] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(one / other, other / one);
}

/** Lightens or darkens `color` until it has `minContrast` with the background. Hue and saturation stay the same. */
export function readableOn(background: Rgb, color: Rgb, minContrast: number): Rgb {
  const lightness = (Math.max(...color) + Math.min(...color)) / 2;
  // The largest distance that a channel can have from this lightness without leaving the range 0 to 255.
  const room = (middle: number): number => Math.max(0, Math.min(middle, 255 - middle));
  const step = isLight(background) ? -1 : 1;
  let shade = color;
  for (let next = lightness + step; contrast(shade, background) < minContrast && next >= 0 && next <= 255; next += step)
    shade = color.map((channel) => Math.round(next + ((channel - lightness) * room(next)) / (room(lightness) || 1)));
  return shade;
}
