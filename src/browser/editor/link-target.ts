import { attempt } from '../../core/base/attempt.js';
import { percentDecoded } from '../../core/text/url.js';

const ORIGIN = 'https://site.invalid/';

/** The path in the site that a link on the page `from` leads to, or undefined if the link leads elsewhere. */
export function targetOf(link: string, from: string): string | undefined {
  const url = attempt(() => new URL(link, ORIGIN + from), undefined);
  return url?.href.startsWith(ORIGIN) ? percentDecoded(url.pathname.slice(1)) : undefined;
}
