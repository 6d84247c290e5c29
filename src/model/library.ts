import { wordSet } from '../base/collections.js';
import { type Diagnostic, note, type Report } from '../base/diagnostic.js';
import { once } from '../base/lazy.js';
import { resolveStrings } from '../read/bibtex/strings.js';
import { withoutHabits } from '../read/habits/habits.js';
import { placeOf, type RawEntry } from '../read/raw.js';
import { type Input, type ReadFile, readInput } from '../read/read.js';
import { isServiceInput, type ServiceInput } from '../read/services/service-input.js';
import { FieldReader } from './field-reader.js';
import { withAliases } from './fields.js';
import { Inheritance } from './inheritance.js';
import { assignKeys, keyIndex } from './keys.js';
import { applyOverlays } from './overlay.js';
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
  /** The name on the ORCID record, if the sources hold exactly one person's. */
  recordOwner: string | undefined;
  /** The metadata services whose data is used, to be credited. */
  services: readonly string[];
}

/** Entries that hold data for other entries or for a BibTeX style. */
const NOT_WORKS = wordSet('xdata ieeetranbstctl control');

export interface ReadOptions {
  /** TeX definitions, which outrank those of the sources. */
  macros?: string;
  privateFields?: readonly string[];
  hideField?: string;
}

export function readLibrary(
  inputs: readonly Input[],
  report: Report,
  { macros = '', privateFields = [] }: ReadOptions = {},
): Library {
  const found: Diagnostic[] = [];
  let sink: Report = (diagnostic) => found.push(diagnostic);
  const collect: Report = (diagnostic) => sink(diagnostic);
  const files = inputs.map((input) => readInput(input, collect));
  const dropped = withAliases(privateFields);
  for (const entry of dropped.size ? files.flatMap((file) => file.entries) : []) {
    entry.fields = entry.fields.filter(({ name }) => !dropped.has(name));
  }
  resolveStrings(files, collect);
  const preamble = files.flatMap((file) => file.preambles.map(({ value }) => value));
  const reader = new FieldReader([...preamble, macros].join('\n'), collect);
  const publications = toPublications(files, reader, collect);

  const fileOrder = new Map(inputs.map(({ name }, index) => [name, index]));
  const rank = ({ file = '' }: Diagnostic): number => fileOrder.get(file) ?? 0;
  for (const diagnostic of found.sort((a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0))) report(diagnostic);
  sink = report;

  const index = once(() => keyIndex(publications, (publication) => [publication.key, ...publication.formerKeys]));
  const fetched = inputs.filter(isServiceInput);
  const homepages = files.flatMap((file) => file.strings).filter(({ name }) => name.startsWith('hp_'));
  return {
    files,
    publications,
    reader,
    find: (key) => index()(key),
    homepages: new Map(homepages.map(({ name, value }) => [name.slice(3), value])),
    recordOwner: ownerOf(fetched),
    services: [...new Set(fetched.flatMap(({ services }) => services))].sort(),
  };
}

function ownerOf(inputs: readonly ServiceInput[]): string | undefined {
  const records = inputs.flatMap(({ record }) => record ?? []);
  return new Set(records.map(({ orcid }) => orcid)).size === 1 ? records.find(({ owner }) => owner)?.owner : undefined;
}

function toPublications(files: readonly ReadFile[], reader: FieldReader, report: Report): Publication[] {
  const keyless = new Set(
    files.filter(({ format }) => format === 'ris' || format === 'csl-json').map(({ source }) => source),
  );
  const entries = applyOverlays(
    files.flatMap((file) => file.entries),
    report,
  );
  const keyed = assignKeys(entries, (entry) => !keyless.has(entry.source), report);
  // After the keys, so that no address depends on a habit.
  for (const item of keyed) item.entry = withoutHabits(item.entry);
  const inheritance = new Inheritance(
    keyed.map(({ entry }) => entry),
    report,
  );
  const byEntry = new Map<RawEntry, Publication>();
  for (const { entry, id } of keyed) {
    if (!NOT_WORKS.has(entry.type))
      byEntry.set(entry, new Publication(entry, inheritance.fieldsOf(entry), id, byEntry.size, reader));
    else if (entry.type !== 'xdata') {
      report(note('not-a-work', placeOf(entry), `this @${entry.type} describes no work of its own and is not listed`));
    }
  }
  for (const [child, parent] of inheritance.parents) {
    const publication = byEntry.get(child);
    if (publication) publication.parent = byEntry.get(parent);
  }
  return [...byEntry.values()];
}
