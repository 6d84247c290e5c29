import { attempt } from '../../core/base/attempt.js';
import { clash } from '../../core/base/clash.js';
import { groupBy } from '../../core/base/collections.js';
import { nearest } from '../../core/base/nearest.js';
import { OriginalEntry } from '../../core/model/corrections/original.js';
import { isEditOf, isKeyAlone, WorkFinder } from '../../core/model/corrections/work-finder.js';
import { MOST_TYPOS_IN_A_TITLE } from '../../core/model/fingerprints.js';
import type { Publication } from '../../core/model/publication.js';
import type { Options } from '../../core/options/schema.js';
import { foldWords } from '../../core/text/fold.js';
import { plainText } from '../../core/text/rich.js';
import { doiKey } from '../../core/tidy/versions/likeness.js';
import type { Catalog } from '../load/catalog.js';
import { fingerprintsOfWork } from '../load/published-works.js';
import type { Change, Edit } from './edit.js';
import { FIELD_LABELS, labelOfField } from './field-text.js';
import { bytesIn, type SiteFiles } from './site-files.js';
import { readChosen } from './source-edits.js';
import { keysInKeyLists } from './work-edits.js';
import { valueAt } from './yaml-text.js';

/** The titles of the works that a newer export would add, change or remove. */
export interface Comparison {
  added: string[];
  changed: string[];
  gone: string[];
  /** The works whose corrections would no longer find them. */
  uncorrected: string[];
}

/** A file of the site, and the export that is to replace it. */
interface Replacement {
  file: string;
  /** The name of the export on the owner's computer. */
  name: string;
  content: Uint8Array;
}

type Pairs = ReadonlyMap<Publication, Publication>;

const titleOf = ({ heading }: Publication): string => plainText(heading);

/** A shorter word that differs is not taken for a typo, as in "Vitamin D" and "Vitamin K". */
const SHORTEST_MISTYPED_WORD = 4;

/** Whether two entries are equal in type and year, have no different DOIs, and have titles that differ at most by a typo. */
function differOnlyByTypo(a: Publication, b: Publication): boolean {
  if (a.type !== b.type || a.date?.year !== b.date?.year || clash(doiKey(a), doiKey(b))) return false;
  const [title, other] = [titleOf(a), titleOf(b)];
  if (nearest(title, [other], MOST_TYPOS_IN_A_TITLE) === undefined || !isEditOf(title, other)) return false;
  const otherWords = foldWords(other).split(' ');
  return foldWords(title)
    .split(' ')
    .every((word) => word.length >= SHORTEST_MISTYPED_WORD || otherWords.includes(word));
}

/**
 * The ways to recognise a work in the new export, the most reliable first. A new export may give a key to another work.
 * Where a way has the test `fits`, exactly one work must pass the test.
 */
const WAYS_TO_MATCH: readonly { idsOf(work: Publication): string[]; fits?: typeof differOnlyByTypo }[] = [
  { idsOf: (work) => fingerprintsOfWork(work).map((fingerprint) => `${fingerprint} ${work.key}`) },
  { idsOf: fingerprintsOfWork },
  { idsOf: ({ creators, date }) => [`${creators.names[0]?.family} ${date?.year}`], fits: differOnlyByTypo },
  { idsOf: ({ key }) => [key] },
];

/** Maps each work of the old export to the same work in the new one. */
function pairsIn(before: readonly Publication[], after: readonly Publication[]): Pairs {
  const pairs = new Map<Publication, Publication>();
  const paired = new Set<Publication>();
  for (const { idsOf, fits } of WAYS_TO_MATCH) {
    const byId = groupBy(after, idsOf);
    for (const work of before.filter((one) => !pairs.has(one))) {
      const [match, second] = idsOf(work)
        .flatMap((id) => byId.get(id) ?? [])
        .filter((other) => !paired.has(other) && (!fits || fits(work, other)));
      if (!match || (fits && second)) continue;
      paired.add(match);
      pairs.set(work, match);
    }
  }
  return pairs;
}

function describeChanges([old, work]: [Publication, Publication]): string[] {
  const names = [...new Set([...old.fields.keys(), ...work.fields.keys()])].filter(
    (name) => FIELD_LABELS.has(name) && old.text(name) !== work.text(name),
  );
  const labels = [...(old.type === work.type ? [] : ['Kind']), ...names.map(labelOfField)];
  return labels.length ? [`${titleOf(work)} (${labels.join(', ')})`] : [];
}

/**
 * The changes that let the config find its works in the new export, and the titles of the works that the config will
 * not find.
 * The keys may change, so each work gets its title recorded as `was`, unless its DOI or an earlier `was` is enough.
 */
function carryOver(
  { options, library }: Catalog,
  before: readonly Publication[],
  after: readonly Publication[],
  pairs: Pairs,
): { changes: Change[]; uncorrected: string[] } {
  const originals = new Map(
    after.map((work) => [work, new OriginalEntry(work.id, work.key, work.type, work.fields, work.reader)]),
  );
  const finder = new WorkFinder([...originals.values()], []);
  const changes: Change[] = [];
  const uncorrected = new Set<string>();
  for (const name of new Set([...Object.keys(options.corrections?.works ?? {}), ...keysInKeyLists(options)])) {
    const [entry] = library.corrections.find(name);
    const old = entry && before.find((work) => work.key === entry.key && work.raw('title') === entry.raw('title'));
    if (!old) continue;
    const option = ['corrections', 'works', name, 'was'];
    const typed = valueAt(options, option) as string | undefined;
    let was = isKeyAlone({ name, was: typed }) ? entry.title() || undefined : typed;
    const { works, isAmbiguous } = finder.find({ name, was: was && library.reader.decoder.text(was) });
    if (!works.length || isAmbiguous) {
      const successor = pairs.get(old);
      const original = successor && differOnlyByTypo(old, successor) && originals.get(successor);
      if (original) was = finder.titleFor(original);
      else uncorrected.add(titleOf(old));
    }
    if (was !== typed) changes.push({ option, value: was });
  }
  return { changes, uncorrected: [...uncorrected] };
}

/**
 * Compares a source with a newer export, and returns the edit that replaces the source. Throws if the export is not a
 * bibliography.
 */
export function replaceSource(
  catalog: Catalog | undefined,
  options: Options,
  files: SiteFiles,
  { file, name, content }: Replacement,
): { comparison: Comparison; edit: Edit } {
  // The old file may be the reason why the site cannot be built.
  const before = attempt(() => readChosen(file, bytesIn(files, file), options), []);
  const after = readChosen(name, content, options);
  const pairs = pairsIn(before, after);
  const kept = new Set(pairs.values());
  const { changes = [], uncorrected = [] } = catalog ? carryOver(catalog, before, after, pairs) : {};
  return {
    comparison: {
      added: after.filter((work) => !kept.has(work)).map(titleOf),
      changed: [...pairs].flatMap(describeChanges),
      gone: before.filter((work) => !pairs.has(work)).map(titleOf),
      uncorrected,
    },
    edit: { label: `Replaced ${file} with a newer export`, changes: [...changes, { file, content }] },
  };
}
