import { bytesOf } from '../../base/bytes.js';
import { BibsiteError, type Diagnostic, error, type Report } from '../../base/diagnostic.js';
import type { Input, ReadFile } from '../../read/read.js';
import type { Library } from '../library.js';
import { type Edit, editedBytes, editedText, removal } from './edits.js';
import { EditableEntry, type Entry } from './entry.js';

/** The entries of one or more files. Written back, all that was not changed stays byte for byte. */
export interface Bibliography {
  /** In the order of the files, with repeats and @xdata. */
  readonly entries: readonly Entry[];
  readonly diagnostics: readonly Diagnostic[];
  /** The names of the files. */
  readonly files: readonly string[];
  /** The first entry with this key. */
  get(key: string): Entry | undefined;
  /** Returns whether there was such an entry. */
  delete(entry: Entry | string): boolean;
  /** A file's text, with the changes. The name is needed only if there are several. */
  toString(file?: string): string;
  /** The same, in the file's own encoding. */
  toBytes(file?: string): Uint8Array;
}

interface ReadInput {
  input: Input;
  read: ReadFile;
}

export class EditableBibliography implements Bibliography {
  readonly diagnostics: Diagnostic[] = [];
  entries: EditableEntry[];
  private readonly sources: readonly ReadInput[];
  private readonly deleted: EditableEntry[] = [];

  constructor(inputs: readonly Input[], read: (report: Report) => Library) {
    const { files, reader } = read((diagnostic) => this.diagnostics.push(diagnostic));
    this.sources = inputs.map((input, index) => ({ input, read: files[index] as ReadFile }));
    this.entries = files.flatMap((file) => file.entries.map((entry) => new EditableEntry(entry, reader.decoder)));
  }

  get files(): string[] {
    return this.sources.map(({ input }) => input.name);
  }

  get(key: string): EditableEntry | undefined {
    return this.entries.find((entry) => entry.key === key);
  }

  delete(entry: Entry | string): boolean {
    const found = typeof entry === 'string' ? this.get(entry) : this.entries.find((own) => own === entry);
    if (!found) return false;
    found.requireEditable();
    this.entries = this.entries.filter((own) => own !== found);
    this.deleted.push(found);
    return true;
  }

  toString(file?: string): string {
    const { read } = this.find(file);
    return editedText(read, this.editsOf(read));
  }

  toBytes(file?: string): Uint8Array {
    return this.editedBytes(this.find(file));
  }

  /** The inputs as they now are. */
  toInputs(): Input[] {
    return this.sources.map((source) => ({ ...source.input, content: this.editedBytes(source) }));
  }

  private editedBytes({ input, read }: ReadInput): Uint8Array {
    return editedBytes(read, bytesOf(input.content), this.editsOf(read));
  }

  private find(file: string | undefined): ReadInput {
    const found = this.sources[file === undefined && this.sources.length === 1 ? 0 : this.files.indexOf(file ?? '')];
    if (found) return found;
    throw new BibsiteError(
      error('bad-edit', {}, 'which file is meant is not clear', `name one of ${this.files.join(', ')}`),
    );
  }

  private editsOf({ source }: ReadFile): Edit[] {
    const isHere = ({ original }: EditableEntry): boolean => original.source === source;
    return [
      ...this.entries.filter(isHere).flatMap((entry) => entry.edits()),
      ...this.deleted.filter(isHere).map(({ original }) => removal(original, false)),
    ];
  }
}
