import { percentDecoded } from '../text/url.js';
import { ARXIV_DOI, arxivId, bareDoi, DOI_PREFIX, isDoi } from './identifiers.js';

// A work's id is `doi:…`, `arxiv:…` or `pmid:…`. It is normalised, so all spellings of an identifier give the same id.

export const ID_KINDS = ['doi', 'arxiv', 'pmid'] as const;

/** The id for a typed identifier. Undefined if the text is not an identifier of that kind. */
export function workId(kind: string, typed: string): string | undefined {
  if (kind === 'pmid')
    return /^(?:pmid:? ?)?\d{1,9}$/i.test(typed) ? `pmid:${Number(typed.replace(/\D/g, ''))}` : undefined;
  if (kind === 'arxiv') {
    const number = arxivId(typed)?.replace(/v\d+$|\.[A-Z]{2}(?=\/)/g, '');
    return number && `arxiv:${number.toLowerCase()}`;
  }
  const doi = kind === 'doi' ? bareDoi(typed)?.toLowerCase() : undefined;
  if (!doi || doi.length > 300 || !doi.isWellFormed()) return undefined;
  return doi.startsWith(ARXIV_DOI) ? workId('arxiv', doi.slice(ARXIV_DOI.length)) : `doi:${doi}`;
}

export const kindOfId = (id: string): string => id.slice(0, id.indexOf(':'));
export const valueOfId = (id: string): string => id.slice(id.indexOf(':') + 1);

/** The DOI for a `doi:` or `arxiv:` id. Every paper on arXiv has a DOI. */
export const doiOfId = (id: string): string => (kindOfId(id) === 'arxiv' ? ARXIV_DOI : '') + valueOfId(id);

/**
 * Patterns for the address of a work's page, without "https://". The prefix, if any, and the capture group together are
 * an identifier of that kind.
 */
const PAGES: readonly (readonly [page: RegExp, kind: string, prefix?: string])[] = [
  [new RegExp(`^(?:dx\\.)?doi\\.org/(${DOI_PREFIX}[^?]+)`), 'doi'],
  [/^(?:export\.)?arxiv\.org\/(?:abs|pdf|html)\/([\w./-]+?)(?:\.pdf)?\/?(?:\?|$)/, 'arxiv'],
  [/^(?:pubmed\.ncbi\.nlm\.nih\.gov|ncbi\.nlm\.nih\.gov\/pubmed|europepmc\.org\/\w+\/MED)\/(\d+)/i, 'pmid'],
  [/^(?:bio|med)rxiv\.org\/content\/(10\.\d+\/[\d.]*\d)/, 'doi'],
  [/^nature\.com\/articles\/([\w-]+(?:\.\d+)*)/, 'doi', '10.1038/'],
  [/^zenodo\.org\/records?\/(\d+)\/?$/, 'doi', '10.5281/zenodo.'],
  // "journals.plos.org/plosone/article?id=10.1371/…"
  [new RegExp(`^[^?]*/article\\?id=(${DOI_PREFIX}[^&]+)`), 'doi'],
  // "dl.acm.org/doi/abs/10.1145/…", "link.springer.com/chapter/10.1007/…" and "…/articles/10.3389/…/full"
  [
    new RegExp(
      `^[^?]*/(?:doi|articles?|chapter|book|abstract|pdf)/(?:\\w+/)?(${DOI_PREFIX}[^?]+?)(?:/(?:full|abstract|meta|html|e?pdf)|\\.pdf)?/?(?:\\?|$)`,
    ),
    'doi',
  ],
];

/** An address that serves a bibliography file is used as a source itself, even if it contains a DOI. */
const SERVES_BIBLIOGRAPHY = /\/api\/|[?&]format=|bibtex|\.(?:bib|ris|json)(?:\?|$)/i;

/** The identifiers in an address, in the letter case of the address. */
function idsInAddress(address: string, pages = PAGES): { kind: string; typed: string }[] {
  const [, page] = /^https?:\/\/(?:www\.)?([^#]{1,500})/i.exec(address) ?? [];
  if (!page || (SERVES_BIBLIOGRAPHY.test(page) && !/^(?:dx\.)?doi\.org\//.test(page))) return [];
  const decoded = percentDecoded(page);
  return pages.flatMap(([pattern, kind, prefix = '']) => {
    const value = pattern.exec(decoded)?.[1];
    return value ? { kind, typed: prefix + value } : [];
  });
}

/** The id of the work whose page has this address, as copied from a browser's address bar. */
export const idOfAddress = (address: string): string | undefined =>
  idsInAddress(address)
    .map(({ kind, typed }) => workId(kind, typed))
    .find(Boolean);

const PAGES_NAMED_BY_A_DOI = PAGES.filter(([, kind, prefix]) => kind === 'doi' && !prefix);

/**
 * The DOI that an address contains in full. The rows of `PAGES` with a prefix are not used, because a DOI built that
 * way may be wrong and no service confirms it here.
 */
export const doiOfPage = (address: string): string | undefined =>
  idsInAddress(address, PAGES_NAMED_BY_A_DOI).find(({ typed }) => isDoi(typed))?.typed;

/** The id for a pasted DOI, arXiv number or PMID, which may be bare, labelled or inside an address. */
export function pastedId(pasted: string): string | undefined {
  const text = pasted.trim().replace(/[.,;]$/, '');
  const address = /^https?:/i.test(text) ? text : `https://${text}`;
  return idOfAddress(address) ?? workId('doi', text) ?? workId('pmid', text) ?? workId('arxiv', text);
}
