import { hexOf, type Rgb, readableOn, rgbOf } from '../../../core/base/color.js';
import { error, quote, UsageError } from '../../../core/base/diagnostic.js';
import type { Options } from '../../../core/options/schema.js';
import { THEME_PARTS } from '../../../core/options/site-options.js';
import type { Images } from '../../host.js';

/** The option `theme`, with the accent colour adjusted for the light mode and for the dark mode. */
export interface Theme extends Omit<NonNullable<Options['theme']>, 'accent'> {
  accent?: { light: string; dark: string };
}

/** The background of the style sheet's tinted boxes, where text has the lowest contrast. */
const BOX_BACKGROUND = { light: rgbOf('#f3f0e9'), dark: rgbOf('#262422') };
/** WCAG requires a contrast of 4.5. On a dark page, colours look dim unless their contrast is higher. */
const LEAST_CONTRAST = { light: 4.6, dark: 6.5 };

async function colorOf(typed: string, images: Images): Promise<Rgb> {
  if (/^#?(?:[\da-f]{3}){1,2}$/i.test(typed)) return rgbOf(typed.replace(/^#?/, '#'));
  const color = await images.colorOf(typed);
  if (color) return color;
  const fix = 'give a name such as teal, or a code in quotes such as "#7a1f3d"';
  throw new UsageError(error('bad-option', {}, `theme.accent must be a colour, not ${quote(typed)}`, fix));
}

export async function themeOf({ accent, ...others }: Options['theme'] = {}, images: Images): Promise<Theme> {
  if (accent === undefined) return others;
  const color = await colorOf(accent, images);
  const shade = (mode: 'light' | 'dark'): string =>
    hexOf(readableOn(BOX_BACKGROUND[mode], color, LEAST_CONTRAST[mode]));
  return { ...others, accent: { light: shade('light'), dark: shade('dark') } };
}

/**
 * Applies the theme to our style sheet. The theme is not applied in the layout, because the user may have replaced that
 * template.
 */
export function themed(css: string, { accent, font, mode = THEME_PARTS.mode.byDefault }: Theme): string {
  const settings = [
    accent && `--bib-accent-light:${accent.light};--bib-accent-dark:${accent.dark}`,
    font === 'sans' && '--bib-font:var(--bib-font-ui)',
    mode !== 'auto' && `--bib-mode:${mode};color-scheme:${mode}`,
  ].filter(Boolean);
  const own = settings.length ? `:where(.bib-site){${settings.join(';')}}` : '';
  if (mode === 'auto') return css + own;
  const always = mode === 'dark' ? '(min-width: 0)' : '(max-width: 0)';
  return `${css.replaceAll('(prefers-color-scheme: dark)', always)}${own}.bib-theme{display:none}`;
}
