import { wordSet } from '../base/collections.js';
import { type Diagnostic, note, type Report } from '../base/diagnostic.js';
import { once } from '../base/lazy.js';
import { resolveStrings } from '../read/bibtex/strings.js';
import { withoutHabits } from '../read/habits/habits.js';
import { placeOf, type RawEntry } from '../read/raw.js';
import { type Input, type ReadFile, readInput } from '../read/read.js';
import { isServiceInput, type ServiceInput } from '../read/service-input.js';
import { applyOverlays } from './fetched/overlay.js';
import { factsKeyOf } from './fetched/work-ids.js';
import { FieldReader } from './field-reader.js';
import { withAliases } from './fields.js';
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
  /** The name on the ORCID record, if the sources hold exactly one person's. */
  recordOwner: string | undefined;
  /** The metadata services whose data is used, to be credited. */
  services: readonly string[];
}

/** Entries that hold data for other entries or for a BibTeX style. */
const NOT_WORKS = wordSet('xdata ieeetranbstctl control');

interface ReadOptions {
  /** TeX definitions, which outrank those of the sources. */
  macros?: string;
  privateFields?: readonly string[];
  hideField?: string;
}

export function readLibrary(
  inputs: readonly Input[],
  report: Report,
  { macros = '', privateFields = [], hideField = 'hidden' }: ReadOptions = {},
): Library {
  const found: Diagnostic[] = [];
  let sink: Report = (diagnostic) => found.push(diagnostic);
  const fetched = inputs.filter(isServiceInput);
  const fetchedNames = new Set(fetched.map(({ name }) => name));
  // The user cannot mend what a service sent, so it must not fail a strict build.
  const collect: Report = (diagnostic) =>
    sink(fetchedNames.has(diagnostic.file ?? '') ? { ...diagnostic, severity: 'note' } : diagnostic);
  const read = inputs.map((input) => readInput(input, collect));
  const roles = new Map(
    inputs.map((input, index) => [read[index]?.source, isServiceInput(input) ? input.role : undefined]),
  );
  const files = read.filter(({ source }) => roles.get(source) !== 'facts');
  const dropped = withAliases(privateFields);
  // Without its flag, a hidden entry would be published.
  dropped.delete(hideField.toLowerCase());
  for (const entry of dropped.size ? read.flatMap((file) => file.entries) : []) {
    entry.fields = entry.fields.filter(({ name }) => !dropped.has(name));
  }
  resolveStrings(files, collect);
  const preamble = files.flatMap((file) => file.preambles.map(({ value }) => value));
  const reader = new FieldReader([...preamble, macros].join('\n'), collect);
  const { entries, origins } = applyOverlays(
    files.flatMap((file) => file.entries),
    {
      roleOf: ({ source }) => roles.get(source),
      completesEntries: fetched.some(({ completesEntries }) => completesEntries),
      hideField: hideField.toLowerCase(),
      report: collect,
    },
  );
  const facts = read.find(({ source }) => roles.get(source) === 'facts')?.entries ?? [];
  const publications = toPublications(withKeys(entries, files, collect), facts, reader, collect);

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
    originsOf: ({ key, entry }) => origins.get(key) ?? [entry.source.origin?.id],
    recordOwner: ownerOf(fetched),
    services: [...new Set(fetched.flatMap(({ services }) => services))].sort(),
  };
}

function ownerOf(inputs: readonly ServiceInput[]): string | undefined {
  const records = inputs.flatMap(({ record }) => record ?? []);
  return new Set(records.map(({ orcid }) => orcid)).size === 1 ? records.find(({ owner }) => owner)?.owner : undefined;
}

function withKeys(entries: readonly RawEntry[], files: readonly ReadFile[], report: Report): KeyedEntry[] {
  const keyless = new Set(
    files.filter(({ format }) => format === 'ris' || format === 'csl-json').map(({ source }) => source),
  );
  return assignKeys(entries, (entry) => !keyless.has(entry.source), report);
}

function toPublications(
  keyed: KeyedEntry[],
  facts: readonly RawEntry[],
  reader: FieldReader,
  report: Report,
): Publication[] {
  const factsByKey = new Map(facts.map((entry) => [entry.key, entry]));
  // Keys are made first, so that a new correction never changes the address of a page.
  for (const item of keyed) item.entry = withoutHabits(item.entry);
  const inheritance = new Inheritance(
    keyed.map(({ entry }) => entry),
    report,
  );
  const byEntry = new Map<RawEntry, Publication>();
  for (const { entry, id } of keyed) {
    if (!NOT_WORKS.has(entry.type)) {
      const own = inheritance.fieldsOf(entry);
      const added = facts.length ? factsByKey.get(factsKeyOf(id)) : undefined;
      // A copy, so that a crossref's children inherit none of the facts.
      const fields = added ? new Map([...own, ...added.fields.map((field) => [field.name, field] as const)]) : own;
      const typed = added && added.type !== 'misc' ? { ...entry, type: added.type } : entry;
      byEntry.set(entry, new Publication(typed, fields, id, byEntry.size, reader));
    } else if (entry.type !== 'xdata') {
      report(note('not-a-work', placeOf(entry), `this @${entry.type} describes no work of its own and is not listed`));
    }
  }
  for (const [child, parent] of inheritance.parents) {
    const publication = byEntry.get(child);
    if (publication) publication.parent = byEntry.get(parent);
  }
  return [...byEntry.values()];
}
