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
  /** In lower case. */
  name: string;
  /** TeX, whatever the source's format. Complete once strings are resolved. */
  value: string;
  valueStart: number;
  /** Present only if the value names an @string. */
  tokens?: Token[];
  /** What the source calls the link that this field holds, where its name does not say. */
  label?: string;
  /** The owner typed it in `corrections`, so no guess may change it. */
  isCorrection?: boolean;
}

export interface RawEntry extends Span {
  /** In lower case. */
  type: string;
  /** A correction gave the type, so no field overrules it. */
  isTypeCorrected?: boolean;
  key: string;
  /** Where the key is typed. Only the BibTeX reader knows. */
  keySpan?: readonly [start: number, end: number];
  fields: RawField[];
  /** What a CSL item holds beyond the standard. It is read only for the flag that hides an entry. */
  otherFields?: RawField[];
}

/** What a reader finds in one source. */
export interface RawFile {
  source: Source;
  entries: RawEntry[];
  strings: RawField[];
  preambles: RawField[];
  /** The text ends inside an entry, as it does when a write or a download broke off. */
  isCutOff?: boolean;
  /** For a `thebibliography` file, the text before its first item and after its last. */
  frame?: { before: string; after: string };
}

export const placeOf = ({ source, start }: Span): Place => source.place(start);

export const valuePlaceOf = ({ source, valueStart }: RawField): Place => source.place(valueStart);

export const emptyFile = (source: Source): RawFile => ({ source, entries: [], strings: [], preambles: [] });

/** A field for a reader that knows only roughly where its value stands. */
export const fieldAt = ({ source, start, end }: Span, name: string, value: string): RawField => ({
  name,
  value,
  source,
  start,
  valueStart: start,
  end,
});

/** The field with another value, at the same place in its source. */
export const withValue = (field: RawField, value: string): RawField => ({
  ...fieldAt(field, field.name, value),
  valueStart: field.valueStart,
});

export const fieldValue = (entry: RawEntry, name: string): string | undefined =>
  entry.fields.find((field) => field.name === name)?.value;
