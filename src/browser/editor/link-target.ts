import { attempt } from '../../core/base/attempt.js';
import { percentDecoded } from '../../core/text/url.js';

const ORIGIN = 'https://site.invalid/';

/**
 * Resolves a link on the page `from` to a path in the site: `../b/` on `pub/a/` gives `pub/b/`. Returns undefined for a
 * link to another site.
 */
export function targetOf(link: string, from: string): string | undefined {
  const url = attempt(() => new URL(link, ORIGIN + from), undefined);
  return url?.href.startsWith(ORIGIN) ? percentDecoded(url.pathname.slice(1)) : undefined;
}
