import { tableByValue } from '../base/collections.js';
import type { Emphasis } from './rich.js';

/** HTML and JATS tags that publishers leave in fields. A tag that is not listed stays text. */
export const TAGS = tableByValue<Emphasis | 'inline' | 'block'>({
  italic: 'i em italic',
  bold: 'b strong bold',
  sup: 'sup',
  sub: 'sub inf',
  smallcaps: 'sc scp',
  code: 'tt code monospace',
  underline: 'u underline',
  inline: `a span font small ext-link named-content styled-content conf-loc city state country
    inline-formula formula tex tex-math alternatives uri astrobj`,
  block: 'p br div sec title abstract ul ol li list list-item h1 h2 h3 h4',
});

/**
 * One attribute of a tag, for use inside a pattern. ADS turns the quotes around a value into TeX's, as in href=``/abs/1'',
 * and some values have none.
 */
export const ATTRIBUTE = String.raw`\s[\w:-]+=(?:"[^"<>]{0,500}"|'[^'<>]{0,500}'|(?:''|[^\s"'<>])[^\s<>]{0,500}?)`;
