import { table, wordSet } from '../../base/collections.js';
import { memoize } from '../../base/lazy.js';
import { intendedWord } from '../../base/misspelling.js';
import type { RawField } from '../../read/raw.js';
import { DOI_PREFIX } from '../../vocabulary/identifiers.js';
import { ALIASES, BIBLIOGRAPHIC_FIELDS, SHOWN_FIELDS } from '../fields.js';
import { isLinkField } from '../links/link-fields.js';

/** The fields that are suggested for a typo. Rare fields are left out: `annotate` is not a typo for `annotator`. */
export const SUGGESTED_FIELDS = wordSet(`year date month author title type venue editor translator booktitle subtitle
  journal journaltitle eventtitle eventdate series volume number chapter pages edition howpublished publisher organization
  institution school address location note isbn issn doi url urldate eprint language keywords abstract collaboration
  crossref selected key`);

const SITE_FIELDS = wordSet(`selected hidden preview comment status timestamp citations citations_source retracted
  openaccess published_as ids xdata crossref xref file`);

/** Whether bibsite or BibTeX gives a meaning to a field with exactly this name. */
export const isStandardField = (name: string): boolean =>
  BIBLIOGRAPHIC_FIELDS.has(name) ||
  SHOWN_FIELDS.has(name) ||
  SITE_FIELDS.has(name) ||
  ALIASES.has(name) ||
  isLinkField(name);

/** Field names in real use that resemble a standard name, but are not typos. */
const OTHER_NAMES = new Set([
  ...[...ALIASES.values()].flat(),
  ...wordSet('notes urn uri eissn lissn reprint eprints published edited journalid translation institute'),
]);

/**
 * Many unrelated names are one letter away from these short field names, so a typo is assumed only if the value also
 * has the form that the field needs.
 */
const SHORT_FIELD_VALUES = table({
  year: /^\d{4}$/,
  date: /^\d{4}-\d/,
  doi: new RegExp(DOI_PREFIX),
  url: /^https?:/,
  isbn: /^\d[\d-]{8,}/,
  issn: /^\d{4}-?\d{3}/,
});

const isAnagram = (a: string, b: string): boolean => [...a].sort().join('') === [...b].sort().join('');

/** Whether a name that is similar to a standard name is really a typo for it. */
function isTypoFor(name: string, standard: string): boolean {
  // People switch a field off, or add a second one, with a prefix or suffix: `xauthor`, `url2`, `titlezh`.
  const [before, after] = name.split(standard);
  if (after !== undefined)
    return before ? !after && before === standard[0] : after === 's' || after === standard.at(-1);
  return (
    standard[0] === name[0] ||
    standard.slice(1) === name.slice(1) ||
    isAnagram(standard, name) ||
    standard.endsWith(name)
  );
}

const nearField = memoize((name: string): string => {
  const near = isStandardField(name) || OTHER_NAMES.has(name) ? undefined : intendedWord(name, SUGGESTED_FIELDS);
  return near && isTypoFor(name, near) ? near : '';
});

/** The field that this one is a misspelling of, if any. */
export function intendedField({ name, value }: RawField): string | undefined {
  const near = nearField(name);
  return near && (near.length > 4 || isAnagram(near, name) || SHORT_FIELD_VALUES.get(near)?.test(value))
    ? near
    : undefined;
}
