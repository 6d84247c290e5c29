import { asWords } from '../options/parse.js';
import { fieldAt, fieldValue, type RawEntry, type RawField } from '../read/raw.js';
import { foldWords } from '../text/fold.js';
import { unescapeVerbatim } from '../text/url.js';
import { workId } from '../vocabulary/work-ids.js';
import { keyOfId } from '../vocabulary/work-keys.js';
import { bareFlag, isFalse } from './fields.js';

// Helpers for the steps that merge entries. These steps work on raw entries, before any `Publication` exists.

const ID_FIELDS = [
  ['doi', 'doi'],
  ['arxiv', 'arxiv'],
  ['arxiv', 'eprint'],
  ['pmid', 'pmid'],
] as const;

/** The entry's DOI, arXiv id and PMID, in that order, each in the form of a key. */
export const idKeysOf = (entry: RawEntry): string[] =>
  ID_FIELDS.flatMap(([kind, name]) => {
    const typed = fieldValue(entry, name);
    const id = typed && workId(kind, unescapeVerbatim(typed));
    return id ? keyOfId(id) : [];
  });

export const formerKeysOf = (entry: RawEntry): string[] => asWords(fieldValue(entry, 'ids'));

export const doiKeysOf = (entry: RawEntry): string[] =>
  idKeysOf({ ...entry, fields: entry.fields.filter(({ name }) => name === 'doi') });

/** The title, folded for comparison. */
export const titleOf = (entry: RawEntry): string => foldWords(fieldValue(entry, 'title') ?? '');

/** The value of the first of these fields that the entry has. */
export const firstValue = (entry: RawEntry, ...names: string[]): string =>
  names.map((name) => fieldValue(entry, name)).find(Boolean) ?? '';

export const isRemote = (entry: RawEntry): boolean => entry.source.origin?.kind === 'url';

export const namesPeople = (entry: RawEntry): boolean => firstValue(entry, 'author', 'editor') !== '';

export const describesWork = (entry: RawEntry): boolean =>
  namesPeople(entry) || firstValue(entry, 'title', 'text', 'crossref') !== '';

export const hidingFlagOf = ({ fields }: RawEntry, hideField: string): RawField | undefined =>
  fields.find((field) => field.name === hideField && !isFalse(bareFlag(field)));

/**
 * Adds keys to the entry's `ids`. The entry gets a new array of fields, because the old array also belongs to the entry
 * as it was read.
 */
export function addFormerKeys(entry: RawEntry, keys: readonly string[]): void {
  const all = new Set([...formerKeysOf(entry), ...keys].filter((key) => key && key !== entry.key));
  entry.fields = entry.fields.filter(({ name }) => name !== 'ids');
  if (all.size) entry.fields.push(fieldAt(entry, 'ids', [...all].join(', ')));
}
