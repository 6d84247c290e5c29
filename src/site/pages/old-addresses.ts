import { quote, type Report, warning } from '../../core/base/diagnostic.js';
import { siteLink } from '../../core/base/site-links.js';
import { encodePath, percentDecoded, safeUrl } from '../../core/text/url.js';
import { fileOf, type Page } from './page.js';
import type { SiteAddresses } from './site-addresses.js';

interface Needs {
  /** The files that the site has without these redirects. */
  taken: ReadonlySet<string>;
  addresses: SiteAddresses;
  report: Report;
}

/** A static host serves `/cv` from `cv/index.html`. */
const pathOf = (address: string): string =>
  percentDecoded(address)
    .replace(/^\/+/, '')
    .replace(/(?<=^|\/)index\.html$/, '')
    .replace(/(?<=^|\/)[^/]+(?<!\.(?:html?|php|pdf|bib|xml))$/i, '$&/');

/** The page or file among `taken` that a typed address names, and the `?query` or `#fragment` after it. */
export function findTarget(target: string, taken: ReadonlySet<string>): { to?: string; rest: string } {
  const [, typed = '', rest = ''] = /^([^?#]*)(.*)/s.exec(target) ?? [];
  return {
    to: [percentDecoded(typed).replace(/^\/+/, ''), pathOf(typed)].find((path) => taken.has(fileOf(path))),
    rest,
  };
}

/** The pages of the `redirects` option. An address that the site itself has stays the site's. */
export function oldAddresses(redirects: Readonly<Record<string, string>>, { taken, addresses, report }: Needs): Page[] {
  const used = new Set([...taken].map((file) => file.toLowerCase()));
  const warn = (old: string, problem: string, fix: string): void =>
    report(warning('bad-redirect', {}, `the redirect from ${quote(old)} ${problem}`, fix));
  return Object.entries(redirects).flatMap(([old, target]): Page[] => {
    const from = pathOf(old);
    if (/(?:^|\/)\.|\/\/|[\\?#:*"<>|\p{Cc}]/u.test(from) || !/(?:^|\/|\.html?|\.php)$/i.test(from)) {
      warn(
        old,
        'is left out, since no page can have that address',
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
        `leads to ${quote(target)}, which the site does not have, so the front page stands in`,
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
        isAside: true,
        data: () => ({ kind: 'redirect', title: canonical ?? `/${path}`, href, canonical }),
      },
    ];
  });
}
