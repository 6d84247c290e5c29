import { BibsiteError, error, type Place } from '../../base/diagnostic.js';
import { placeOf, type RawEntry, type RawField } from '../../read/raw.js';
import { plainText } from '../../text/rich.js';
import { balanceBraces } from '../../text/tex/braces.js';
import type { TexDecoder } from '../../text/tex/decoder.js';
import { toHtml } from '../../text/to-html.js';
import { unescapeVerbatim } from '../../text/url.js';
import { isVerbatimField } from '../fields.js';
import { type PersonName, personName } from '../names/name.js';
import { NameReader } from '../names/name-list.js';
import { type Edit, removal } from './edits.js';

/** One field of an entry, with its position in the file. */
export interface Field extends Place {
  /** The name in lower case. */
  readonly name: string;
  /** The TeX between the braces or quotation marks, with each @string replaced by its value. */
  readonly raw: string;
  /** Decoded to plain text. */
  readonly text: string;
  /** Decoded to safe HTML, with math as MathML. */
  readonly html: string;
}

/** One entry as it is in its file, without inherited fields. */
export interface Entry extends Place {
  /** The entry type in lower case. Assign to it to change the type. */
  type: string;
  /** The citation key. Assign to it to change the key. */
  key: string;
  /** All fields in their order, including repeated ones. */
  readonly fields: readonly Field[];
  /** The first field of this name. */
  get(name: string): Field | undefined;
  /** The people in `author`, `editor` or another field of names. */
  names(name?: string): PersonName[];
  /** Changes the first field of this name, or adds one. The value is TeX, with balanced braces. */
  set(name: string, raw: string): void;
  /** Removes every field of this name. Returns whether there was one. */
  delete(name: string): boolean;
}

/** The current state of one field. */
interface Slot {
  name: string;
  value: string;
  /** Missing for a field that was added. */
  original?: RawField;
}

export class EditableEntry implements Entry {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  private slots: Slot[];
  private head: { type: string; key: string };

  constructor(
    readonly original: RawEntry,
    private readonly decoder: TexDecoder,
  ) {
    ({ file: this.file, line: this.line, column: this.column } = placeOf(original));
    this.slots = original.fields.map((field) => ({ name: field.name, value: field.value, original: field }));
    this.head = { type: original.type, key: original.key };
  }

  get type(): string {
    return this.head.type;
  }

  set type(type: string) {
    this.require(/^(?!(?:string|comment|preamble)$)[a-z][\w-]*$/i.test(type), `"${type}" cannot be a type`);
    this.head.type = type.toLowerCase();
  }

  get key(): string {
    return this.head.key;
  }

  set key(key: string) {
    this.require(/^[^\s,{}=]+$/.test(key), `"${key}" cannot be a key`);
    this.head.key = key;
  }

  get fields(): Field[] {
    return this.slots.map((slot) => this.view(slot));
  }

  get(name: string): Field | undefined {
    const slot = this.find(name);
    return slot && this.view(slot);
  }

  names(name = 'author'): PersonName[] {
    return new NameReader(this.decoder).read(this.find(name)?.value ?? '').names.map(personName);
  }

  set(name: string, raw: string): void {
    this.require(/^[a-z][\w+:.-]*$/i.test(name), `"${name}" cannot be a field name`);
    this.require(balanceBraces(raw) === raw, `the braces in the new ${name} are not balanced`);
    const slot = this.find(name);
    if (slot) slot.value = raw;
    else this.slots.push({ name: name.toLowerCase(), value: raw });
  }

  delete(name: string): boolean {
    this.requireEditable();
    const before = this.slots.length;
    this.slots = this.slots.filter((slot) => slot.name !== name.toLowerCase());
    return this.slots.length < before;
  }

  requireEditable(): void {
    if (this.original.keySpan) return;
    throw new BibsiteError(error('bad-edit', placeOf(this.original), 'only entries of a BibTeX file can be changed'));
  }

  /** The edits that turn the source's text into the current state of this entry. */
  edits(): Edit[] {
    const { source, start, type, key, keySpan: [keyStart, keyEnd] = [0, 0], fields } = this.original;
    const edits: Edit[] = [];
    const typeStart = start + source.text.slice(start, keyStart).search(/[a-z[]/i);
    if (this.type !== type) edits.push({ start: typeStart, end: typeStart + type.length, text: this.type });
    const keyText = key || source.text[keyEnd] === ',' ? this.key : `${this.key}, `;
    if (this.key !== key) edits.push({ start: keyStart, end: keyEnd, text: keyText });
    const kept = this.slots.flatMap(({ original }) => original ?? []);
    for (const field of fields) if (!kept.includes(field)) edits.push(removal(field, true));
    const layout = fields[0] && /(?:\r\n?|\n)[ \t]*$/.exec(source.text.slice(start, fields[0].start))?.[0];
    const anchor = kept.at(-1)?.end ?? keyEnd;
    for (const { name, value, original } of this.slots) {
      if (!original) edits.push({ start: anchor, end: anchor, text: `,${layout ?? ' '}${name} = {${value}}` });
      else if (value !== original.value)
        edits.push({ start: original.valueStart, end: original.end, text: `{${value}}` });
    }
    return edits;
  }

  private find(name: string): Slot | undefined {
    return this.slots.find((slot) => slot.name === name.toLowerCase());
  }

  private view({ name, value, original }: Slot): Field {
    const rich = isVerbatimField(name) ? [unescapeVerbatim(value)] : this.decoder.rich(value);
    return { name, raw: value, text: plainText(rich), html: toHtml(rich), ...placeOf(original ?? this.original) };
  }

  private require(holds: boolean, problem: string): void {
    this.requireEditable();
    if (!holds) throw new BibsiteError(error('bad-edit', placeOf(this.original), problem));
  }
}
