import { hexOf } from '../../../core/base/color.js';
import type { Options } from '../../../core/options/schema.js';
import { isOff } from '../../../site/load/folders/front-matter.js';
import type { JekyllSite } from '../jekyll/jekyll-site.js';
import { textOf, valueAt } from '../jekyll/loose-yaml.js';

/**
 * Matches the accent colour in al-folio's `_themes.scss`, such as `#{$purple-color}` or `#b509ac`. The first match is
 * the colour for light mode.
 */
const THEME_COLOUR = /^\s*--global-theme-color:\s*(?:#\{\$([\w-]+)\}|(#\w+))/m;
const SKIN_SETTINGS = ['minima.skin', 'minimal_mistakes_skin', 'text_skin'];

/** The old site's accent colour, and whether it was always light or always dark. */
export function oldTheme(site: JekyllSite): Options['theme'] {
  const { config } = site;
  const styles = ['_themes.scss', '_variables.scss']
    .map((name) => site.folder.text(site.find(name, ['_sass'])))
    .join('\n');
  const [, variable, literal] = THEME_COLOUR.exec(styles) ?? [];
  const named = variable && new RegExp(`^\\$${variable}:\\s*(#\\w+)`, 'm').exec(styles)?.[1];
  const typed = named || literal || textOf(config.accent_color);
  const channels = /^rgb\((.*)\)$/.exec(typed)?.[1]?.split(',');
  const accent = channels ? hexOf(channels.map(Number)) : typed;
  const isDark = SKIN_SETTINGS.some((path) => textOf(valueAt(config, path)) === 'dark');
  return {
    accent: /^#(?:[\da-f]{3}){1,2}$/i.test(accent) ? accent : undefined,
    mode: isDark ? 'dark' : isOff(config.enable_darkmode) ? 'light' : undefined,
  };
}
