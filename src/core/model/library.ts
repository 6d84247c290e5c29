import { wordSet } from '../base/collections.js';
import { type Diagnostic, note, type Report } from '../base/diagnostic.js';
import { once } from '../base/lazy.js';
import { hideFieldOf } from '../options/schema.js';
import { resolveStrings } from '../read/bibtex/strings.js';
import { withoutHabits } from '../read/habits/habits.js';
import { placeOf, type RawEntry } from '../read/raw.js';
import { type Input, type ReadFile, readInput } from '../read/read.js';
import { FieldReader } from './field-reader.js';
import { withAliases } from './fields.js';
import { withHideFlags } from './hide-flag.js';
import { Inheritance } from './inheritance.js';
import { assignKeys, type KeyedEntry, keyIndex } from './keys.js';
import { Publication } from './publication.js';

/** All that a set of sources holds. */
export interface Library {
  files: readonly ReadFile[];
  publications: readonly Publication[];
  reader: FieldReader;
  /** By key, or by a former key. */
  find(key: string): Publication | undefined;
  /** The home pages that bibtexbrowser's `@string{hp_FirstLast = …}` gives, by the name without spaces. */
  homepages: ReadonlyMap<string, string>;
  /** The paths or addresses of the sources that list a work. */
  originsOf(publication: Publication): readonly (string | undefined)[];
}

/** Entries that hold data for other entries or for a BibTeX style. */
const NOT_WORKS = wordSet('xdata ieeetranbstctl control');

/** The entries of several files, once those that describe one work are made one. */
interface Combined {
  files: readonly ReadFile[];
  entries: readonly RawEntry[];
  /** By key, the sources of an entry that is made from several. */
  origins?: ReadonlyMap<string, readonly string[]>;
  /** By an entry's id, more fields for it, and a type unless that is `misc`. */
  additionsTo?(id: string): RawEntry | undefined;
}

export type Combine = (files: readonly ReadFile[], reader: FieldReader) => Combined;

const sideBySide: Combine = (files) => ({ files, entries: files.flatMap((file) => file.entries) });

interface ReadOptions {
  /** TeX definitions, which outrank those of the sources. */
  macros?: string;
  privateFields?: readonly string[];
  hideField?: string;
  combine?: Combine;
}

export function readLibrary(
  inputs: readonly Input[],
  report: Report,
  { macros = '', privateFields = [], hideField, combine = sideBySide }: ReadOptions = {},
): Library {
  // What reading finds is reported in the order of the files. What a field's later decoding finds is passed straight on.
  const found: Diagnostic[] = [];
  let sink: Report = (diagnostic) => found.push(diagnostic);
  const collect: Report = (diagnostic) => sink(diagnostic);
  const read = inputs.map((input) => readInput(input, collect));
  const flag = hideFieldOf({ hideField });
  const dropped = withAliases(privateFields);
  // Without its flag, a hidden entry would be published.
  dropped.delete(flag);
  for (const entry of dropped.size ? read.flatMap((file) => file.entries) : []) {
    entry.fields = entry.fields.filter(({ name }) => !dropped.has(name));
  }
  resolveStrings(read, collect);
  const preamble = read.flatMap((file) => file.preambles.map(({ value }) => value));
  const reader = new FieldReader([...preamble, macros].join('\n'), collect);
  const flagged = read.map((file) => ({ ...file, entries: withHideFlags(file.entries, flag, collect) }));
  const { files: used, entries, origins, additionsTo } = combine(flagged, reader);
  // For editing, the files keep their entries as typed.
  const files = read.filter(({ source }) => used.some((file) => file.source === source));
  const keyless = new Set(
    files.filter(({ format }) => format === 'ris' || format === 'csl-json').map(({ source }) => source),
  );
  const keyed = assignKeys(entries, (entry) => !keyless.has(entry.source), collect);
  const publications = toPublications(keyed, additionsTo, flag, reader);

  const fileOrder = new Map(inputs.map(({ name }, index) => [name, index]));
  const rank = ({ file = '' }: Diagnostic): number => fileOrder.get(file) ?? 0;
  for (const diagnostic of found.sort((a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0))) report(diagnostic);
  sink = report;

  const index = once(() => keyIndex(publications, (publication) => [publication.key, ...publication.formerKeys]));
  const homepages = files.flatMap((file) => file.strings).filter(({ name }) => name.startsWith('hp_'));
  return {
    files,
    publications,
    reader,
    find: (key) => index()(key),
    homepages: new Map(homepages.map(({ name, value }) => [name.slice(3), value])),
    originsOf: ({ key, entry }) => origins?.get(key) ?? [entry.source.origin?.id],
  };
}

function toPublications(
  keyed: KeyedEntry[],
  additionsTo: Combined['additionsTo'],
  hideField: string,
  reader: FieldReader,
): Publication[] {
  // Keys are made first, so that a new correction never changes the address of a page.
  for (const item of keyed) item.entry = withoutHabits(item.entry);
  const entries = keyed.map(({ entry }) => entry);
  const inheritance = new Inheritance(entries, hideField, reader.report);
  const byEntry = new Map<RawEntry, Publication>();
  for (const { entry, id } of keyed) {
    if (!NOT_WORKS.has(entry.type)) {
      const own = inheritance.fieldsOf(entry);
      const added = additionsTo?.(id);
      // A copy, so that a crossref's children inherit none of the additions.
      const fields = added ? new Map([...own, ...added.fields.map((field) => [field.name, field] as const)]) : own;
      const typed = added && added.type !== 'misc' ? { ...entry, type: added.type } : entry;
      byEntry.set(entry, new Publication(typed, fields, id, byEntry.size, reader));
    } else if (entry.type !== 'xdata') {
      const message = `this @${entry.type} describes no work of its own and is not listed`;
      reader.report(note('not-a-work', placeOf(entry), message));
    }
  }
  for (const [child, parent] of inheritance.parents) {
    const publication = byEntry.get(child);
    if (publication) publication.parent = byEntry.get(parent);
  }
  return [...byEntry.values()];
}
