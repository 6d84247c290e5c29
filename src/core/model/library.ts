import { wordSet } from '../base/collections.js';
import { type Diagnostic, note, type Report } from '../base/diagnostic.js';
import { once } from '../base/lazy.js';
import type { Locate } from '../options/parse.js';
import { hideFieldOf } from '../options/schema.js';
import { resolveStrings } from '../read/bibtex/strings.js';
import { withoutHabits } from '../read/habits/habits.js';
import { placeOf, type RawEntry, type RawField } from '../read/raw.js';
import { type Input, type ReadFile, readInput } from '../read/read.js';
import { Corrections } from './corrections/corrections.js';
import { OriginalEntry } from './corrections/original.js';
import type { CorrectionOptions } from './corrections/work-correction.js';
import { FieldReader } from './field-reader.js';
import { privateFieldTest } from './fields.js';
import type { FingerprintedWork } from './fingerprints.js';
import { withHideFlags } from './hide-flag.js';
import { Inheritance } from './inheritance.js';
import { assignKeys, type KeyedEntry, keyIndex } from './keys.js';
import { Publication } from './publication.js';
import { withLocalStubs } from './stubs.js';
import { withTitleStubs } from './title-stubs.js';

/** The entries of a set of sources, with corrections applied. */
export interface Library {
  files: readonly ReadFile[];
  /** Every entry, including hidden ones. Code that writes output must use `visible` instead. */
  publications: readonly Publication[];
  /** The entries that are not hidden. */
  visible(): Publication[];
  reader: FieldReader;
  /** The owner's corrections, and the entries as they were before the corrections. */
  corrections: Corrections;
  /**
   * Finds an entry by its key or a former key. A hidden entry is never returned, and is never an entry's `parent`
   * either.
   */
  find(key: string): Publication | undefined;
  /** Whether a hidden entry has this key. Only messages should need it. */
  hides(key: string): boolean;
  /** Home pages from bibtexbrowser's `@string{hp_FirstLast = …}`, keyed by the name in lower case without spaces. */
  homepages: ReadonlyMap<string, string>;
  /** The paths or addresses of the sources that list a work. */
  originsOf(publication: Publication): readonly (string | undefined)[];
}

/** Entries that hold data for other entries or for a BibTeX style. */
const NOT_WORKS = wordSet('xdata ieeetranbstctl control');

/** The entries of several files, after the entries that describe the same work have been merged. */
interface Combined {
  files: readonly ReadFile[];
  entries: readonly RawEntry[];
  /** For each merged entry, by its key, the sources that it came from. */
  origins?: ReadonlyMap<string, readonly string[]>;
  /**
   * The fields that a metadata service adds to the entry with this id. The type of the returned entry replaces the
   * entry's own type, unless the returned type is `misc`.
   */
  additionsTo?(id: string): RawEntry | undefined;
}

export type Combine = (files: readonly ReadFile[], reader: FieldReader) => Combined;

const withoutMerging: Combine = (files) => ({ files, entries: files.flatMap((file) => file.entries) });

/** What corrections need besides the options. */
export interface CorrectionContext {
  /** The works in the site's last snapshot. */
  published?: readonly FingerprintedWork[];
  locate?: Locate;
}

export interface ReadOptions extends CorrectionContext {
  corrections?: CorrectionOptions;
  /** The entry keys that options other than `corrections` mention, such as `sameWork`. */
  otherNames?: readonly string[];
  /** TeX definitions, which override those in the sources. */
  macros?: string;
  privateFields?: readonly string[];
  hideField?: string;
  combine?: Combine;
}

type Fields = ReadonlyMap<string, RawField>;

interface EntryInputs extends Pick<Combined, 'additionsTo'> {
  hideField: string;
  reader: FieldReader;
}

export function readLibrary(inputs: readonly Input[], report: Report, options: ReadOptions = {}): Library {
  const { macros = '', privateFields = [], hideField, combine = withoutMerging } = options;
  // Problems found while reading are collected, and reported sorted by file and line. Problems found later, when a
  // field is first decoded, are reported at once.
  const found: Diagnostic[] = [];
  let sink: Report = (diagnostic) => found.push(diagnostic);
  const collect: Report = (diagnostic) => sink(diagnostic);
  const read = inputs.map((input) => readInput(input, collect));
  const flag = hideFieldOf({ hideField });
  const isPrivate = privateFieldTest(privateFields);
  // The flag that hides entries is never dropped as a private field, or hidden entries would be published.
  const isDropped = (name: string): boolean => name !== flag && isPrivate(name);
  for (const entry of privateFields.length ? read.flatMap((file) => file.entries) : []) {
    entry.fields = entry.fields.filter(({ name }) => !isDropped(name));
  }
  resolveStrings(read, collect);
  const preamble = read.flatMap((file) => file.preambles.map(({ value }) => value));
  const reader = new FieldReader([...preamble, macros].join('\n'), collect);
  const flagged = read.map((file) => ({ ...file, entries: withHideFlags(file.entries, flag, collect) }));
  const withStubs = withTitleStubs(withLocalStubs(flagged, flag, collect), flag, reader);
  const { files: used, entries, origins, additionsTo } = combine(withStubs, reader);
  // `files` keeps the entries as typed, because the library API edits them.
  const files = read.filter(({ source }) => used.some((file) => file.source === source));
  const keyless = new Set(
    files.filter(({ format }) => format === 'ris' || format === 'csl-json').map(({ source }) => source),
  );
  const keyed = assignKeys(entries, (entry) => !keyless.has(entry.source), collect);
  // Keys are made first, so that no repair or correction changes the address of a page.
  for (const item of keyed) item.entry = withoutHabits(item.entry);
  const entryInputs = { additionsTo, hideField: flag, reader };
  const corrections = new Corrections(() => toOriginals(keyed, entryInputs), {
    ...entryInputs,
    options: options.corrections ?? {},
    otherNames: options.otherNames ?? [],
    published: options.published ?? [],
    locate: options.locate ?? (() => ({})),
    isDropped,
    report: collect,
  });
  const publications = toPublications(keyed, corrections, entryInputs);

  const fileOrder = new Map(inputs.map(({ name }, index) => [name, index]));
  const rank = ({ file = '' }: Diagnostic): number => fileOrder.get(file) ?? 0;
  for (const diagnostic of found.sort((a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0))) report(diagnostic);
  sink = report;

  const visible = once(() => publications.filter((work) => !work.isHiddenBy(flag)));
  const index = once(() => keyIndex(publications, (publication) => [publication.key, ...publication.formerKeys]));
  const hides = (key: string): boolean => index()(key)?.isHiddenBy(flag) ?? false;
  const homepages = files.flatMap((file) => file.strings).filter(({ name }) => name.startsWith('hp_'));
  return {
    files,
    publications,
    reader,
    corrections,
    visible,
    find: (key) => (hides(key) ? undefined : index()(key)),
    hides,
    homepages: new Map(homepages.map(({ name, value }) => [name.slice(3), value])),
    originsOf: ({ key, entry }) => origins?.get(key) ?? [entry.source.origin?.id],
  };
}

/** The entry with the type and the fields that a service adds. */
function withAdditions(entry: RawEntry, own: Fields, added: RawEntry | undefined): { type: string; fields: Fields } {
  // The fields are copied, so that entries that crossref this one do not inherit the additions.
  const fields = added ? withChanges(own, added.fields) : own;
  return { type: added && added.type !== 'misc' && !entry.isTypeCorrected ? added.type : entry.type, fields };
}

/** A copy with these fields set. An empty value removes a field. */
function withChanges(fields: Fields, changes: Iterable<RawField>): Fields {
  const changed = new Map(fields);
  for (const field of changes) {
    if (field.value) changed.set(field.name, field);
    else changed.delete(field.name);
  }
  return changed;
}

function toOriginals(keyed: readonly KeyedEntry[], { additionsTo, hideField, reader }: EntryInputs): OriginalEntry[] {
  const entries = keyed.map(({ entry }) => entry);
  // Problems are ignored here, because `toPublications` reports them for the corrected entries.
  const inheritance = new Inheritance(entries, hideField, () => {});
  return keyed.map(({ entry, id }) => {
    const { type, fields } = withAdditions(entry, inheritance.fieldsOf(entry), additionsTo?.(id));
    return new OriginalEntry(id, entry.key, type, fields, reader);
  });
}

function toPublications(
  keyed: readonly KeyedEntry[],
  corrections: Corrections,
  { additionsTo, hideField, reader }: EntryInputs,
): Publication[] {
  // Corrections come before inheritance, so that a crossref's children inherit the corrected fields.
  const corrected = keyed.map(({ entry, id }) => {
    const changes = corrections.changesTo(id);
    if (!changes) return { entry, id };
    const fields = [...entry.fields.filter(({ name }) => !changes.fields.has(name)), ...changes.fields.values()];
    return {
      entry: { ...entry, fields, type: changes.type ?? entry.type, isTypeCorrected: !!changes.type },
      id,
      changes,
    };
  });
  const entries = corrected.map(({ entry }) => entry);
  const inheritance = new Inheritance(entries, hideField, reader.report);
  const byEntry = new Map<RawEntry, Publication>();
  for (const { entry, id, changes } of corrected) {
    if (!NOT_WORKS.has(entry.type)) {
      const { type, fields } = withAdditions(entry, inheritance.fieldsOf(entry), additionsTo?.(id));
      const create = (from: Fields): Publication =>
        new Publication(type === entry.type ? entry : { ...entry, type }, from, id, byEntry.size, reader);
      // A field that a correction removes must not come back from @xdata or a service.
      const work = create(changes ? withChanges(fields, changes.fields.values()) : fields);
      // Corrections of names, venues and keywords match the derived values, so the entry is built again if one applies.
      const respelled = corrections.respeller.changesTo(work);
      byEntry.set(entry, respelled.length ? create(withChanges(work.fields, respelled)) : work);
    } else if (entry.type !== 'xdata') {
      const message = `this @${entry.type} is not a publication, so it is not listed`;
      reader.report(note('not-a-work', placeOf(entry), message));
    }
  }
  for (const [child, parent] of inheritance.parents) {
    const publication = byEntry.get(child);
    const volume = byEntry.get(parent);
    if (publication && !volume?.isHiddenBy(hideField)) publication.parent = volume;
  }
  return [...byEntry.values()];
}
