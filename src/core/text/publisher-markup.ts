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
    inline-formula formula tex tex-math alternatives uri`,
  block: 'p br div sec title abstract ul ol li list list-item h1 h2 h3 h4',
});
