import { quote, type Report, warning } from '../../core/base/diagnostic.js';
import { siteLink } from '../../core/base/site-links.js';
import { encodePath, percentDecoded, safeUrl } from '../../core/text/url.js';
import { fileOf, type Page } from './page.js';
import type { SiteAddresses } from './site-addresses.js';

interface RedirectInputs {
  /** The files that the site has without these redirects. */
  taken: ReadonlySet<string>;
  addresses: SiteAddresses;
  report: Report;
}

/** Turns a typed address into a page's path: `/cv` and `/cv/index.html` both give `cv/`. */
const pathOf = (address: string): string =>
  percentDecoded(address)
    .replace(/^\/+/, '')
    .replace(/(?<=^|\/)index\.html$/, '')
    .replace(/(?<=^|\/)[^/]+(?<!\.(?:html?|php|pdf|bib|xml))$/i, '$&/');

/** `cv/?a=1#top` gives `cv/` and `?a=1#top`. */
export function splitAtQuery(address: string): [path: string, rest: string] {
  const end = address.search(/[?#]|$/);
  return [address.slice(0, end), address.slice(end)];
}

/**
 * Finds the page or file in `taken` that a typed address names. `rest` is the `?query` or `#fragment` of the address.
 */
export function findTarget(target: string, taken: ReadonlySet<string>): { to?: string; rest: string } {
  const [typed, rest] = splitAtQuery(target);
  return {
    to: [percentDecoded(typed).replace(/^\/+/, ''), pathOf(typed)].find((path) => taken.has(fileOf(path))),
    rest,
  };
}

/** The pages for the option `redirects`. A redirect never replaces a page or file of the site. */
export function oldAddresses(
  redirects: Readonly<Record<string, string>>,
  { taken, addresses, report }: RedirectInputs,
): Page[] {
  const used = new Set([...taken].map((file) => file.toLowerCase()));
  const warn = (old: string, problem: string, fix: string): void =>
    report(warning('bad-redirect', {}, `the redirect from ${quote(old)} ${problem}`, fix));
  return Object.entries(redirects).flatMap(([old, target]): Page[] => {
    const from = pathOf(old);
    if (/(?:^|\/)\.|\/\/|[\\?#:*"<>|\p{Cc}]/u.test(from) || !/(?:^|\/|\.html?|\.php)$/i.test(from)) {
      warn(
        old,
        'is left out, because no page can have that address',
        "give a page's path from the site's root, such as /papers/",
      );
      return [];
    }
    const file = fileOf(from).toLowerCase();
    if (used.has(file) || used.has(from.replace(/\/$/, '').toLowerCase())) return [];
    used.add(file);
    const elsewhere = safeUrl(target);
    const { to, rest } = findTarget(target, taken);
    if (!elsewhere && to === undefined)
      warn(
        old,
        `leads to ${quote(target)}, which the site does not have, so the front page is used instead`,
        'check that path',
      );
    const path = encodePath(to ?? '');
    const href = elsewhere ?? siteLink(path + (to === undefined ? '' : rest));
    const canonical = elsewhere ?? addresses.absolute(path);
    return [
      {
        path: from,
        title: target,
        isRedirect: true,
        isOptional: true,
        data: () => ({ kind: 'redirect', title: canonical ?? `/${path}`, href, canonical }),
      },
    ];
  });
}
