import { percentDecoded } from '../../text/url.js';
import { DOI_PREFIX } from '../../vocabulary/identifiers.js';
import { workId } from '../work-ids.js';

/** The page of a work, without "https://", and the kind of id that the pattern's group is. */
const PAGES: readonly (readonly [page: RegExp, kind: string, prefix?: string])[] = [
  [new RegExp(`^(?:dx\\.)?doi\\.org/(${DOI_PREFIX}[^?]+)`), 'doi'],
  [/^(?:export\.)?arxiv\.org\/(?:abs|pdf|html)\/([\w./-]+?)(?:\.pdf)?\/?(?:\?|$)/, 'arxiv'],
  [/^(?:pubmed\.ncbi\.nlm\.nih\.gov|ncbi\.nlm\.nih\.gov\/pubmed|europepmc\.org\/\w+\/MED)\/(\d+)/i, 'pmid'],
  [/^(?:bio|med)rxiv\.org\/content\/(10\.\d+\/[\d.]*\d)/, 'doi'],
  [/^nature\.com\/articles\/([\w-]+)/, 'doi', '10.1038/'],
  [/^zenodo\.org\/records?\/(\d+)\/?$/, 'doi', '10.5281/zenodo.'],
  // "journals.plos.org/plosone/article?id=10.1371/…"
  [new RegExp(`^[^?]*/article\\?id=(${DOI_PREFIX}[^&]+)`), 'doi'],
  // "dl.acm.org/doi/abs/10.1145/…", "link.springer.com/chapter/10.1007/…" and "…/articles/10.3389/…/full"
  [
    new RegExp(
      `^[^?]*/(?:doi|articles?|chapter|book|abstract|pdf)/(?:\\w+/)?(${DOI_PREFIX}[^?]+?)(?:/(?:full|abstract|meta|html|pdf)|\\.pdf)?/?(?:\\?|$)`,
    ),
    'doi',
  ],
];

/** An address that serves a bibliography is a source as it is, even with a DOI in it. */
const SERVES_BIBLIOGRAPHY = /\/api\/|[?&]format=|bibtex|\.(?:bib|ris|json)(?:\?|$)/i;

/** The id of the work whose page this is, as people copy it from the address bar. */
export function idOfAddress(address: string): string | undefined {
  const [, page] = /^https?:\/\/(?:www\.)?([^#]{1,500})/i.exec(address) ?? [];
  if (!page || (SERVES_BIBLIOGRAPHY.test(page) && !/^(?:dx\.)?doi\.org\//.test(page))) return undefined;
  const decoded = percentDecoded(page);
  const ids = PAGES.map(([pattern, kind, prefix = '']) => {
    const value = pattern.exec(decoded)?.[1];
    return value && workId(kind, prefix + value);
  });
  return ids.find(Boolean) || undefined;
}

/** A DOI, an arXiv id or a PMID: bare, with its label, or as an address. */
export function pastedId(pasted: string): string | undefined {
  const text = pasted.trim().replace(/[.,;]$/, '');
  const address = /^https?:/i.test(text) ? text : `https://${text}`;
  return idOfAddress(address) ?? workId('doi', text) ?? workId('pmid', text) ?? workId('arxiv', text);
}
