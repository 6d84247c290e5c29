import { bytesOf } from '../../base/bytes.js';
import { BibsiteError, type Diagnostic, error, type Report } from '../../base/diagnostic.js';
import type { Input, ReadFile } from '../../read/read.js';
import type { Library } from '../library.js';
import { type Edit, editedBytes, editedText, removal } from './edits.js';
import { EditableEntry, type Entry } from './entry.js';

/**
 * The entries of one or more files. When a file is written back, everything that was not changed keeps its exact bytes.
 */
export interface Bibliography {
  /** All entries in the order of the files, including duplicates and @xdata. */
  readonly entries: readonly Entry[];
  readonly diagnostics: readonly Diagnostic[];
  /** The names of the files. */
  readonly files: readonly string[];
  /** The first entry with this key. */
  get(key: string): Entry | undefined;
  /** Deletes an entry, or the first entry with this key. Returns whether there was one. */
  delete(entry: Entry | string): boolean;
  /** A file's text, with the changes. The file's name is needed only if there are several files. */
  toString(file?: string): string;
  /** Like `toString`, but returns bytes in the file's own encoding. */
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

  /** The inputs, with the changes applied. */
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
      error('bad-edit', {}, 'it is not clear which file is meant', `name one of ${this.files.join(', ')}`),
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
