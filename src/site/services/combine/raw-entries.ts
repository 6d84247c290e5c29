import { asWords } from '../../../core/options/parse.js';
import { fieldAt, fieldValue, type RawEntry } from '../../../core/read/raw.js';
import { foldWords } from '../../../core/text/fold.js';
import { unescapeVerbatim } from '../../../core/text/url.js';
import { keyOfId, workId } from '../../../core/vocabulary/work-ids.js';

// What the steps that combine entries ask of one, before it is a Publication.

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

export const formerKeysOf = (entry: RawEntry): string[] => asWords(fieldValue(entry, 'ids'));

export const doiKeysOf = (entry: RawEntry): string[] =>
  idKeysOf({ ...entry, fields: entry.fields.filter(({ name }) => name === 'doi') });

export const titleOf = (entry: RawEntry): string => foldWords(fieldValue(entry, 'title') ?? '');

/** The value of the first of these fields that the entry has. */
export const firstValue = (entry: RawEntry, ...names: string[]): string =>
  names.map((name) => fieldValue(entry, name)).find(Boolean) ?? '';

/** Gives the entry a new list of fields, since the old one is shared with the file that was read. */
export function addFormerKeys(entry: RawEntry, keys: readonly string[]): void {
  const all = new Set([...formerKeysOf(entry), ...keys].filter((key) => key && key !== entry.key));
  entry.fields = entry.fields.filter(({ name }) => name !== 'ids');
  if (all.size) entry.fields.push(fieldAt(entry, 'ids', [...all].join(', ')));
}
