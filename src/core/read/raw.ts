import type { Place } from '../base/diagnostic.js';
import type { Source } from './source.js';

/** Offsets into a source's text. */
export interface Span {
  source: Source;
  start: number;
  end: number;
}

/** Literal text, or the name of an @string. */
export type Token = string | { macro: string; start: number };

export interface RawField extends Span {
  /** The name in lower case. */
  name: string;
  /** The value as TeX, whatever the source's format. It is incomplete until `resolveStrings` has run. */
  value: string;
  valueStart: number;
  /** Present only if the value uses an @string that is not yet resolved. */
  tokens?: Token[];
  /** The label of the link in this field, if the source gives one apart from the field's name. */
  label?: string;
  /** The value comes from `corrections`, so tidying must not change it. */
  isCorrection?: boolean;
}

export interface RawEntry extends Span {
  /** The type in lower case. */
  type: string;
  /** The type comes from `corrections`, so the entry's fields must not overrule it. */
  isTypeCorrected?: boolean;
  key: string;
  /** The position of the key in the source. Only the BibTeX reader sets it. */
  keySpan?: readonly [start: number, end: number];
  fields: RawField[];
  /** The non-standard properties of a CSL item. They are searched only for the flag that hides an entry. */
  otherFields?: RawField[];
}

/** What a reader finds in one source. */
export interface RawFile {
  source: Source;
  entries: RawEntry[];
  strings: RawField[];
  preambles: RawField[];
  /** The text ends inside an entry, as happens when a download or a write is interrupted. */
  isCutOff?: boolean;
  /** For a `thebibliography` file, the text before its first item and after its last. */
  frame?: { before: string; after: string };
}

export const placeOf = ({ source, start }: Span): Place => source.place(start);

export const valuePlaceOf = ({ source, valueStart }: RawField): Place => source.place(valueStart);

export const emptyFile = (source: Source): RawFile => ({ source, entries: [], strings: [], preambles: [] });

/**
 * Creates a field that has the position of a whole span, for readers that do not know the exact position of the value.
 */
export const fieldAt = ({ source, start, end }: Span, name: string, value: string): RawField => ({
  name,
  value,
  source,
  start,
  valueStart: start,
  end,
});

/** A copy of the field with another value, at the same position in its source. */
export const withValue = (field: RawField, value: string): RawField => ({
  ...fieldAt(field, field.name, value),
  valueStart: field.valueStart,
});

export const fieldValue = (entry: RawEntry, name: string): string | undefined =>
  entry.fields.find((field) => field.name === name)?.value;
