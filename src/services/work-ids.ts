import { contentHash, shortHash } from '../base/hash.js';
import { fieldValue, type RawEntry } from '../read/raw.js';
import { unescapeVerbatim } from '../text/url.js';
import { ARXIV_DOI, arxivId, bareDoi } from '../vocabulary/identifiers.js';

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

/** The id itself, unless it holds what LaTeX cannot cite. Page addresses follow from it, so it must not change. */
export const keyOfId = (id: string): string =>
  /^[\w./:-]+$/.test(id) ? id : `${id.replace(/[^\w./:-]+/g, '-')}-${shortHash(id)}`;

/** The key of the entry that holds the facts about another. It is a hash, since an id may hold what a key cannot. */
export const factsKeyOf = (entryId: string): string => contentHash(entryId);

const ID_FIELDS = [
  ['doi', 'doi'],
  ['arxiv', 'arxiv'],
  ['arxiv', 'eprint'],
  ['pmid', 'pmid'],
] as const;

/** The ids in an entry's own fields, as keys, the best first. */
export const idKeysOf = (entry: RawEntry): string[] =>
  ID_FIELDS.flatMap(([kind, name]) => {
    const typed = fieldValue(entry, name);
    const id = typed && workId(kind, unescapeVerbatim(typed));
    return id ? keyOfId(id) : [];
  });

export const formerKeysOf = (entry: RawEntry): string[] =>
  (fieldValue(entry, 'ids') ?? '')
    .split(',')
    .map((key) => key.trim())
    .filter(Boolean);
