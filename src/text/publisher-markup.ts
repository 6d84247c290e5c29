import { table } from '../base/collections.js';
import type { Emphasis } from './rich.js';

/** HTML and JATS tags that publishers leave in fields. A tag that is not listed stays text. */
export const TAGS = table<Emphasis | 'inline' | 'block'>({
  i: 'italic',
  em: 'italic',
  italic: 'italic',
  b: 'bold',
  strong: 'bold',
  bold: 'bold',
  sup: 'sup',
  sub: 'sub',
  inf: 'sub',
  sc: 'smallcaps',
  scp: 'smallcaps',
  tt: 'code',
  code: 'code',
  monospace: 'code',
  u: 'underline',
  underline: 'underline',
  ...kinds('inline', 'a span font small ext-link named-content styled-content conf-loc city state country'),
  ...kinds('inline', 'inline-formula formula tex tex-math alternatives uri'),
  ...kinds('block', 'p br div sec title abstract ul ol li list list-item h1 h2 h3 h4'),
});

function kinds<K extends string>(kind: K, names: string): Record<string, K> {
  return Object.fromEntries(names.split(' ').map((name) => [name, kind]));
}
