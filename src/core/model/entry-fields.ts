import { quote, warning } from '../base/diagnostic.js';
import { type RawField, valuePlaceOf } from '../read/raw.js';
import { plainText, type Rich } from '../text/rich.js';
import { unescapeVerbatim } from '../text/url.js';
import type { FieldReader } from './field-reader.js';
import { ALIASES, isFalse, isTrue, SHOWN_FIELDS } from './fields.js';
import { type NameList, NO_NAMES } from './names/name.js';

/** A field with its decoded forms cached on it. Entries that inherit the field through `crossref` share the cache. */
export interface DecodedField extends RawField {
  rich?: Rich;
  text?: string;
  /** Set where a correction has respelled a name. */
  names?: NameList;
}

const NOTHING: Rich = [];
const ALIAS_NAMES = new Set([...ALIASES.values()].flat().filter((name) => name !== 'journal'));

/** An entry's fields, including those that it inherits. Each field is decoded once, on first use. */
export class EntryFields {
  /** Most entries use no alias. For them, `field` can skip the search through the aliases. */
  protected usesAliases = false;

  constructor(
    readonly fields: ReadonlyMap<string, DecodedField>,
    readonly reader: FieldReader,
  ) {}

  /** Called once for each `Publication`. A `ShownEntry` copies the result. */
  protected prepare(): void {
    for (const field of this.fields.values()) {
      if (ALIAS_NAMES.has(field.name)) this.usesAliases = true;
      // All warnings must be known before any output is written, so fields that could cause one are decoded now. Names
      // are skipped, because the name reader reports its own warnings.
      const isText = SHOWN_FIELDS.has(field.name) && field.name !== 'author' && field.name !== 'editor';
      if (isText && (field.value.includes('\\') || field.value.includes('$'))) this.rich(field.name);
    }
  }

  /** Whether the entry has all these fields, under exactly these names. An empty field counts as missing. */
  has(...names: string[]): boolean {
    return names.every((name) => this.fields.has(name));
  }

  /** The field with this name, or else with one of its aliases. An empty field counts as missing. */
  field(name: string): DecodedField | undefined {
    const own = this.fields.get(name);
    if (own || !(this.usesAliases || name === 'journaltitle')) return own;
    const alias = ALIASES.get(name)?.find((other) => this.fields.has(other));
    return alias === undefined ? undefined : this.fields.get(alias);
  }

  raw(name: string): string {
    return this.field(name)?.value ?? '';
  }

  rich(name: string): Rich {
    const field = this.field(name);
    if (!field) return NOTHING;
    field.rich ??= this.reader.rich(field);
    return field.rich;
  }

  text(name: string): string {
    const field = this.field(name);
    if (!field) return '';
    field.text ??= plainText(this.rich(name));
    return field.text;
  }

  verbatim(name: string): string {
    const raw = this.raw(name);
    return raw && unescapeVerbatim(raw);
  }

  names(name: string): NameList {
    const field = this.field(name);
    return field ? (field.names ?? this.reader.names(field)) : NO_NAMES;
  }

  flag(name: string): boolean {
    return this.has(name) && isTrue(this.text(name));
  }

  /**
   * Whether the flag with this name hides the entry. Every value except a clear "false" hides it, so that a typo cannot
   * publish a work.
   */
  isHiddenBy(name: string): boolean {
    const field = this.fields.get(name);
    if (!field || isFalse(this.text(name))) return false;
    if (!isTrue(this.text(name))) {
      const message = `${name} ${quote(this.text(name))} is neither true nor false, so the entry is hidden`;
      this.reader.report(
        warning('unclear-flag', valuePlaceOf(field), message, 'write true to hide it, or false to show it'),
      );
    }
    return true;
  }
}
