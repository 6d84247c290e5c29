import type { RawEntry, RawField } from '../raw.js';

/** A copy of an entry that repairs can change. The original must stay as typed, because the library API edits it. */
export class Draft {
  readonly entry: RawEntry;

  constructor(typed: RawEntry) {
    this.entry = { ...typed, fields: [...typed.fields] };
  }

  /** The value of a field. It is empty if the field is missing or contains only braces. */
  get(name: string): string {
    const field = this.entry.fields.find((own) => own.name === name && /[^\s{}]/.test(own.value));
    return field ? bare(field.value) : '';
  }

  /** Adds or replaces a field. Messages about the new field point at the position of `origin`. */
  set(name: string, value: string, origin: RawField): void {
    const at = this.entry.fields.findIndex((field) => field.name === name);
    this.entry.fields[at < 0 ? this.entry.fields.length : at] = { ...origin, name, value };
  }

  drop(name: string): void {
    this.entry.fields = this.entry.fields.filter((field) => field.name !== name);
  }
}

/** Trims a value and removes the second pair of braces that Web of Science and Mendeley put around it. */
export const bare = (value: string): string =>
  value.includes('{') ? value.trim().replace(/^\{([^{}]*)\}$/, '$1') : value.trim();

/** Repairs an entry. `match` is the result of the habit's pattern on the value of `field`. */
export type Repair = (draft: Draft, field: RawField, match: RegExpExecArray) => void;
