import { percentDecoded } from '../text/url.js';
import { ARXIV_DOI, arxivId, bareDoi, DOI_PREFIX, isDoi } from './identifiers.js';

// A work's id is `doi:…`, `arxiv:…` or `pmid:…`, in the one form that all its spellings share.

export const ID_KINDS = ['doi', 'arxiv', 'pmid'] as const;

/** Undefined if the text is no id of that kind. */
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

/** arXiv gives each paper a DOI. */
export const doiOfId = (id: string): string => (kindOfId(id) === 'arxiv' ? ARXIV_DOI : '') + valueOfId(id);

/** Pages of works, without "https://". The pattern's group, after the prefix if there is one, is an id of that kind. */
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

/** An address that serves a bibliography is a source as it is, even with a DOI in it. */
const SERVES_BIBLIOGRAPHY = /\/api\/|[?&]format=|bibtex|\.(?:bib|ris|json)(?:\?|$)/i;

/** The ids that an address holds, in its own letter case. */
function idsInAddress(address: string, pages = PAGES): { kind: string; typed: string }[] {
  const [, page] = /^https?:\/\/(?:www\.)?([^#]{1,500})/i.exec(address) ?? [];
  if (!page || (SERVES_BIBLIOGRAPHY.test(page) && !/^(?:dx\.)?doi\.org\//.test(page))) return [];
  const decoded = percentDecoded(page);
  return pages.flatMap(([pattern, kind, prefix = '']) => {
    const value = pattern.exec(decoded)?.[1];
    return value ? { kind, typed: prefix + value } : [];
  });
}

/** The id of the work whose page this is, as people copy it from the address bar. */
export const idOfAddress = (address: string): string | undefined =>
  idsInAddress(address)
    .map(({ kind, typed }) => workId(kind, typed))
    .find(Boolean);

const PAGES_NAMED_BY_A_DOI = PAGES.filter(([, kind, prefix]) => kind === 'doi' && !prefix);

/** Only a DOI that the address spells out. One that is pieced together may be wrong, and no service checks it here. */
export const doiOfPage = (address: string): string | undefined =>
  idsInAddress(address, PAGES_NAMED_BY_A_DOI).find(({ typed }) => isDoi(typed))?.typed;

/** A DOI, an arXiv id or a PMID: bare, with its label, or as an address. */
export function pastedId(pasted: string): string | undefined {
  const text = pasted.trim().replace(/[.,;]$/, '');
  const address = /^https?:/i.test(text) ? text : `https://${text}`;
  return idOfAddress(address) ?? workId('doi', text) ?? workId('pmid', text) ?? workId('arxiv', text);
}
