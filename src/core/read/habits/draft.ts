import type { RawEntry, RawField } from '../raw.js';

/** A copy of an entry, in which an exporter's habits are mended. The library's editing needs the original unchanged. */
export class Draft {
  readonly entry: RawEntry;

  constructor(typed: RawEntry) {
    this.entry = { ...typed, fields: [...typed.fields] };
  }

  /** Empty if the field is missing, or holds only braces. */
  get(name: string): string {
    const field = this.entry.fields.find((own) => own.name === name && /[^\s{}]/.test(own.value));
    return field ? bare(field.value) : '';
  }

  /** Puts a field in place of any of that name. Messages about it point at `origin`. */
  set(name: string, value: string, origin: RawField): void {
    const at = this.entry.fields.findIndex((field) => field.name === name);
    this.entry.fields[at < 0 ? this.entry.fields.length : at] = { ...origin, name, value };
  }

  drop(name: string): void {
    this.entry.fields = this.entry.fields.filter((field) => field.name !== name);
  }
}

/** Web of Science and Mendeley put every value in a second pair of braces. */
export const bare = (value: string): string =>
  value.includes('{') ? value.trim().replace(/^\{([^{}]*)\}$/, '$1') : value.trim();

export type Mend = (draft: Draft, field: RawField, match: RegExpExecArray) => void;
