import type { Role } from '../../../core/model/links/roles.js';
import { serverAt, serviceAt } from '../../../core/model/links/services.js';
import type { AnyEntry } from '../../../core/model/publication.js';
import { percentDecoded } from '../../../core/text/url.js';
import { ARXIV_DOI, bareDoi } from '../../../core/vocabulary/identifiers.js';
import { serverOfDoi } from '../../../core/vocabulary/preprint-servers.js';
import type { LocalFile } from './site-folders.js';

/** The target of a link: a safe address, or a file in the site's folders. */
export type Target = ({ href: string; file?: undefined } | { href?: undefined; file: LocalFile }) & {
  /** A place in the file, such as `#page=3`. */
  fragment?: string;
};

export type FoundLink = Target & { role: Role };

/** Matches the address of a PDF: by its extension, or by a path that publishers use for PDFs. */
const PDF = /\.pdf(?:\.gz)?(?:[?#]|$)|\/(?:e?pdf|pdfdirect|pdfft|article-pdf)(?:[/?#]|$)|\/stamp\.jsp\?/i;

/** Matches the address of a supplement or another extra file. The link to the DOI does not replace such a link. */
const IS_EXTRA = /suppl|(?:[/_]|%2f)esm\b|(?:\/|%2f)attachment|\.(?:zip|ps|gz|mp4|docx?|xlsx?)$/i;

/** These fields can link to anything, so the label of the link depends on the address. */
const GENERAL_KINDS = ['url', 'html', 'website'];

export const isPdfAddress = (href: string | undefined): boolean => PDF.test(href ?? '');

export const isPdf = ({ role, href, file }: FoundLink): boolean =>
  role.kind === 'pdf' || (GENERAL_KINDS.includes(role.kind) && PDF.test(file ? file.route : href));

/** Removes links that lead to the same place as another link, such as a `url` that is the page of the entry's DOI. */
export function distinctLinks(found: readonly FoundLink[], publication: AnyEntry): readonly FoundLink[] {
  const { doi, arxiv } = publication;
  if (found.length < 2) return found;
  const links = new Map<string, FoundLink>();
  const isRedundant = (link: FoundLink): boolean => {
    if (link.role.kind === 'openaccess') return found.some(isPdf);
    if (link.role.kind === 'doi') return Boolean(arxiv && doi?.toLowerCase().startsWith(ARXIV_DOI));
    const isPage = link.role.kind === 'url' || link.role.kind === 'html';
    if (!isPage || !doi || !link.href || isPdf(link) || IS_EXTRA.test(link.href)) return false;
    return repeatsDoi(link.href, doi) || isJournalPage(link.href, publication);
  };
  for (const link of found.filter((one) => !isRedundant(one))) {
    const identity = identityOf(link);
    const known = links.get(identity)?.role.kind;
    if (!known || (known !== link.role.kind && (known === 'url' || known === 'openaccess'))) links.set(identity, link);
  }
  return [...links.values()];
}

/** A text that is equal for links to the same place. */
function identityOf(link: FoundLink): string {
  const { role, href, file } = link;
  if (file) return file.path + (link.fragment ?? '');
  const doi = href.includes('doi') ? bareDoi(href) : undefined;
  if (doi) return doi.toLowerCase();
  // An index such as PubMed or HAL has one page for a work, although several addresses lead to that page.
  const index = (role.kind === 'url' || 'prefix' in role) && !isPdf(link) ? serviceAt(href) : undefined;
  if (index?.prefix) return index.prefix;
  return href
    .replace(/^https?:\/\/(?:www\.)?|\/$/g, '')
    .replace(/^(arxiv\.org\/(?:abs|pdf)\/.+?)(?:v\d+)?(?:\.pdf)?$/, '$1');
}

/**
 * Whether an address is the page that the DOI leads to: the address is on the site of the DOI's publisher, or contains
 * the DOI.
 */
function repeatsDoi(href: string, doi: string): boolean {
  const address = percentDecoded(href).toLowerCase();
  const slash = doi.indexOf('/');
  if (serviceAt(address)?.registrants?.split(' ').includes(doi.slice(3, slash))) return true;
  const server = serverOfDoi(doi);
  if (server && server === serverAt(address)) return true;
  const wanted = doi.toLowerCase();
  const start = address.indexOf(wanted);
  if (start >= 0) return /^(?:v\d+)?(?:$|[/?&#]|\.[a-z])/.test(address.slice(start + wanted.length));
  // Some publishers put only the part after the DOI's slash into the address. Zenodo uses only the record's number.
  const suffix = wanted.slice(slash + 1).replace(/^zenodo\./, '');
  return (
    suffix.length > 5 &&
    /\d/.test(suffix) &&
    /zenodo|\d\D+\d/.test(wanted.slice(slash)) &&
    address.replace(/\/$/, '').endsWith(`/${suffix}`)
  );
}

/**
 * Whether an address is the article's page at its journal. Such an address has the volume, perhaps the issue, and the
 * first page: `/content/31/1/149`.
 */
function isJournalPage(href: string, publication: AnyEntry): boolean {
  const [, volume, page] =
    /\/v?(\d{1,3})\/(?:[in]?\d[\d-]{0,4}\/)?[pe]?(\d+)(?:-\d+)?(?:\.[a-z]+)?\/?(?:$|[?#])/i.exec(href) ?? [];
  if (!page || volume !== publication.text('volume') || serviceAt(href)?.fields) return false;
  return page === /\d+/.exec(publication.pages)?.[0];
}
