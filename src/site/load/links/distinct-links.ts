import type { Role } from '../../../core/model/links/roles.js';
import { serverAt, serviceAt } from '../../../core/model/links/services.js';
import type { AnyEntry } from '../../../core/model/publication.js';
import { percentDecoded } from '../../../core/text/url.js';
import { ARXIV_DOI, bareDoi } from '../../../core/vocabulary/identifiers.js';
import { serverOfDoi } from '../../../core/vocabulary/preprint-servers.js';
import type { LocalFile } from './site-folders.js';

/** Where a field leads: to a safe address, or to a file in the site's folders. */
export type Target = ({ href: string; file?: undefined } | { href?: undefined; file: LocalFile }) & {
  /** A place in the file, such as `#page=3`. */
  fragment?: string;
};

export type FoundLink = Target & { role: Role };

/** A PDF by its name, or by the paths under which publishers serve one. */
const PDF = /\.pdf(?:\.gz)?(?:[?#]|$)|\/(?:e?pdf|pdfdirect|pdfft|article-pdf)(?:[/?#]|$)|\/stamp\.jsp\?/i;

/** A supplement or another file, which the DOI's page does not replace. */
const IS_EXTRA = /suppl|(?:[/_]|%2f)esm\b|(?:\/|%2f)attachment|\.(?:zip|ps|gz|mp4|docx?|xlsx?)$/i;

/** Fields that promise no more than a page, and so are labelled by what they hold. */
const PAGES = ['url', 'html', 'website'];

export const isPdfAddress = (href: string | undefined): boolean => PDF.test(href ?? '');

export const isPdf = ({ role, href, file }: FoundLink): boolean =>
  role.kind === 'pdf' || (PAGES.includes(role.kind) && PDF.test(file ? file.route : href));

/** One link for each thing. */
export function distinctLinks(found: readonly FoundLink[], publication: AnyEntry): readonly FoundLink[] {
  const { doi, arxiv } = publication;
  if (found.length < 2) return found;
  const links = new Map<string, FoundLink>();
  const isNeedless = (link: FoundLink): boolean => {
    if (link.role.kind === 'openaccess') return found.some(isPdf);
    if (link.role.kind === 'doi') return Boolean(arxiv && doi?.toLowerCase().startsWith(ARXIV_DOI));
    const isPage = link.role.kind === 'url' || link.role.kind === 'html';
    if (!isPage || !doi || !link.href || isPdf(link) || IS_EXTRA.test(link.href)) return false;
    return repeatsDoi(link.href, doi) || isJournalPage(link.href, publication);
  };
  for (const link of found.filter((one) => !isNeedless(one))) {
    const identity = identityOf(link);
    const known = links.get(identity)?.role.kind;
    if (!known || (known !== link.role.kind && (known === 'url' || known === 'openaccess'))) links.set(identity, link);
  }
  return [...links.values()];
}

/** The same for links that lead to the same thing. */
function identityOf(link: FoundLink): string {
  const { role, href, file } = link;
  if (file) return file.path + (link.fragment ?? '');
  const doi = href.includes('doi') ? bareDoi(href) : undefined;
  if (doi) return doi.toLowerCase();
  // PubMed, HAL and their like have one page for a work, though several addresses lead there.
  const index = (role.kind === 'url' || 'prefix' in role) && !isPdf(link) ? serviceAt(href) : undefined;
  if (index?.prefix) return index.prefix;
  return href
    .replace(/^https?:\/\/(?:www\.)?|\/$/g, '')
    .replace(/^(arxiv\.org\/(?:abs|pdf)\/.+?)(?:v\d+)?(?:\.pdf)?$/, '$1');
}

/** Whether an address is the page that the DOI leads to: it is at the DOI's publisher, or is made of the DOI. */
function repeatsDoi(href: string, doi: string): boolean {
  const address = percentDecoded(href).toLowerCase();
  const slash = doi.indexOf('/');
  if (serviceAt(address)?.registrants?.split(' ').includes(doi.slice(3, slash))) return true;
  const server = serverOfDoi(doi);
  if (server && server === serverAt(address)) return true;
  const wanted = doi.toLowerCase();
  const start = address.indexOf(wanted);
  if (start >= 0) return /^(?:v\d+)?(?:$|[/?&#]|\.[a-z])/.test(address.slice(start + wanted.length));
  // Publishers also name a page by the DOI's second half, and Zenodo by its number.
  const suffix = wanted.slice(slash + 1).replace(/^zenodo\./, '');
  return (
    suffix.length > 5 &&
    /\d/.test(suffix) &&
    /zenodo|\d\D+\d/.test(wanted.slice(slash)) &&
    address.replace(/\/$/, '').endsWith(`/${suffix}`)
  );
}

/** Journals name an article's page by its volume, perhaps its issue, and its first page: `/content/31/1/149`. */
function isJournalPage(href: string, publication: AnyEntry): boolean {
  const [, volume, page] =
    /\/v?(\d{1,3})\/(?:[in]?\d[\d-]{0,4}\/)?[pe]?(\d+)(?:-\d+)?(?:\.[a-z]+)?\/?(?:$|[?#])/i.exec(href) ?? [];
  if (!page || volume !== publication.text('volume') || serviceAt(href)?.fields) return false;
  return page === /\d+/.exec(publication.pages)?.[0];
}
