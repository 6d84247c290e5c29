import { table, wordSet } from '../../base/collections.js';
import { memoize } from '../../base/lazy.js';
import { intendedWord } from '../../base/misspelling.js';
import type { RawField } from '../../read/raw.js';
import { ALIASES, BIBLIOGRAPHIC_FIELDS, SHOWN_FIELDS } from '../fields.js';
import { isLinkField } from '../links/link-fields.js';

/** The fields that people type by hand. A name near a rare one, as `annotate` is near `annotator`, is no slip for it. */
export const SUGGESTED_FIELDS = wordSet(`year date month author title type venue editor translator booktitle subtitle
  journal journaltitle eventtitle eventdate series volume number chapter pages edition howpublished publisher organization
  institution school address location note isbn issn doi url urldate eprint language keywords abstract collaboration
  crossref selected key`);

/** Fields of ours, of reference managers and of other site makers. */
const OTHER_FIELDS = wordSet(`selected hidden preview comment status citations citations_source retracted openaccess
  published_as arxiv pdf code blog notes hal ps dvi ee data video poster slides supp html ids xdata crossref xref file owner
  link links coden lccn mrreviewer review talk demo pubs project website preprint reprint eprints timestamp groups tags
  category urlps urlpdf urldvi urn uri eissn lissn sorttitle sortyear sortkey sortname shorteditor published issued
  edited annotate journalid translation institute creator`);

const ALIAS_NAMES = new Set([...ALIASES].flat(2));

export const isKnownField = (name: string): boolean =>
  BIBLIOGRAPHIC_FIELDS.has(name) ||
  SHOWN_FIELDS.has(name) ||
  ALIAS_NAMES.has(name) ||
  OTHER_FIELDS.has(name) ||
  isLinkField(name);

/** Most short words are a letter away from one of these, so the value has to fit too. */
const SHORT_FIELD_VALUES = table({
  year: /^\d{4}$/,
  date: /^\d{4}-\d/,
  doi: /^10\./,
  url: /^https?:/,
  isbn: /^\d[\d-]{8,}/,
  issn: /^\d{4}-?\d{3}/,
});

const sorted = (word: string): string => [...word].sort().join('');

const nearField = memoize((name: string): string => {
  const near = isKnownField(name) ? undefined : intendedWord(name, SUGGESTED_FIELDS);
  if (!near) return '';
  // People switch a field off, or add a second, with a letter or two: `xauthor`, `url2`, `titlezh`.
  const [before, after] = name.split(near);
  if (after !== undefined)
    return (before ? !after && before === near[0] : after === 's' || after === near.at(-1)) ? near : '';
  return near[0] === name[0] || near.slice(1) === name.slice(1) || sorted(near) === sorted(name) || near.endsWith(name)
    ? near
    : '';
});

/** The field that this one is a misspelling of, if any. */
export function intendedField({ name, value }: RawField): string | undefined {
  const near = nearField(name);
  if (!near) return undefined;
  return near.length > 4 || sorted(near) === sorted(name) || SHORT_FIELD_VALUES.get(near)?.test(value)
    ? near
    : undefined;
}
