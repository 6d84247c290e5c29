import { groupBy } from '../../core/base/collections.js';
import { quote } from '../../core/base/diagnostic.js';
import { joinRoute } from '../../core/base/paths.js';
import { Problems } from '../../core/base/problems.js';
import { toBibtex } from '../../core/format/export/bibtex.js';
import { readLibrary } from '../../core/model/library.js';
import type { Publication } from '../../core/model/publication.js';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { optionOf, SOURCE_FOLDER } from '../../core/options/schema.js';
import { plainText } from '../../core/text/rich.js';
import { pastedId } from '../../core/vocabulary/work-ids.js';
import type { Catalog } from '../load/catalog.js';
import { fingerprintsOfWork } from '../load/published-works.js';
import type { Client } from '../services/client.js';
import { publicationOf, readableKey, sameEntry } from '../services/new-entry.js';
import { requireRecords } from '../services/records.js';
import type { Change, Edit } from './edit.js';
import { refuseEdit } from './edit.js';
import { FIELD_LABELS, labelOfField } from './field-text.js';
import { keysInKeyLists, titleOfWork } from './work-edits.js';
import { valueAt } from './yaml-text.js';

export const ADDED_FILE = `${SOURCE_FOLDER}/added.bib`;

/** The name of pasted text in messages. */
const PASTED_TEXT = 'the pasted text';

/** Reads a file that the owner has chosen, and throws if it is not a bibliography. */
export function readChosen(name: string, content: Uint8Array | string, options: Options = {}): readonly Publication[] {
  const problems = new Problems();
  const { macros, encoding } = options;
  const { publications } = readLibrary([{ name, content, encoding }], problems.report, { macros });
  problems.stopAtError();
  return publications.length ? publications : refuseEdit(`${quote(name)} has no entries`, 'export it again');
}

/**
 * The works in pasted text. The text is BibTeX, RIS or CSL-JSON, or else has one DOI or address on each line, which is
 * looked up.
 */
export async function pastedWorks(text: string, client: () => Promise<Client>): Promise<Publication[]> {
  if (/@\w+\s*[{(]|^TY +- |^\s*[[{]/m.test(text)) return [...readChosen(PASTED_TEXT, text)];
  const lines = text.split('\n').filter((line) => line.trim());
  const ids = lines.map(
    (line) =>
      pastedId(line) ??
      refuseEdit(`${quote(line)} is not a DOI, arXiv address or PMID`, 'paste one on each line, or paste BibTeX'),
  );
  return (await requireRecords(ids, await client())).map((record) => publicationOf(record));
}

/** Appends the works that the site does not have yet to bib/added.bib. */
export function addWorks(catalog: Catalog | undefined, options: Options, works: readonly Publication[]): Edit {
  const known = catalog?.library.publications ?? [];
  const newWorks = works.filter((work, at) => !sameEntry(work, [...known, ...works.slice(0, at)]));
  if (!newWorks.length)
    refuseEdit(
      works[0] ? `the site has ${titleOfWork(works[0])} already` : 'there is nothing to add',
      works[0] && 'if you do not see it, look among the hidden works',
    );
  const taken = new Set(known.flatMap(({ key, formerKeys }) => [key, ...formerKeys]).map((key) => key.toLowerCase()));
  const entries = newWorks.map((work) => {
    const key = readableKey(work, (wanted) => taken.has(wanted));
    taken.add(key);
    // BibTeX is added as it was pasted, which keeps fields such as `slides` that an export leaves out. That is not
    // possible if the entry depends on a `@string` or a crossref parent.
    const { source, start, end, keySpan, fields } = work.entry;
    const isSelfContained =
      keySpan && source.name === PASTED_TEXT && !fields.some(({ tokens }) => tokens) && !work.parent;
    return isSelfContained
      ? `${source.text.slice(start, keySpan[0])}${key}${source.text.slice(keySpan[1], end)}\n`
      : toBibtex(work).replace(/\{[^,]*/, `{${key}`);
  });
  return {
    label: `Added ${newWorks.map(titleOfWork).join(', ')}`,
    changes: [{ file: ADDED_FILE, entries: entries.join('\n') }, ...withSource(options, SOURCE_FOLDER)],
  };
}

/** The change that adds a source to the option `sources`, unless it is there already. */
export function withSource(options: Options, source: string): Change[] {
  const named = asList(optionOf(options, 'sources'));
  return named.some((name) => joinRoute(name) === joinRoute(source))
    ? []
    : [{ option: ['sources'], value: [...named, source] }];
}

/** The titles of the works that a newer export would add, change or remove. */
export interface Comparison {
  added: string[];
  changed: string[];
  gone: string[];
}

/**
 * Maps each work of the old export to the same work in the new one. A new export may give a work's key to another work,
 * so the DOI and title are compared before the key.
 */
function pairsIn(before: readonly Publication[], after: readonly Publication[]): Map<Publication, Publication> {
  const pairs = new Map<Publication, Publication>();
  const paired = new Set<Publication>();
  const comparisons = [
    (work: Publication) => fingerprintsOfWork(work).map((fingerprint) => `${fingerprint} ${work.key}`),
    fingerprintsOfWork,
    ({ key }: Publication) => [key],
  ];
  for (const identifiersOf of comparisons) {
    const byIdentifier = groupBy(after, identifiersOf);
    for (const work of before.filter((one) => !pairs.has(one))) {
      const match = identifiersOf(work)
        .flatMap((identifier) => byIdentifier.get(identifier) ?? [])
        .find((other) => !paired.has(other));
      if (!match) continue;
      paired.add(match);
      pairs.set(work, match);
    }
  }
  return pairs;
}

export function compareExports(before: readonly Publication[], after: readonly Publication[]): Comparison {
  const pairs = pairsIn(before, after);
  const kept = new Set(pairs.values());
  const changed = [...pairs].flatMap(([old, work]) => {
    const names = [...new Set([...old.fields.keys(), ...work.fields.keys()])].filter(
      (name) => FIELD_LABELS.has(name) && old.text(name) !== work.text(name),
    );
    const labels = [...(old.type === work.type ? [] : ['Kind']), ...names.map(labelOfField)];
    return labels.length ? `${plainText(work.heading)} (${labels.join(', ')})` : [];
  });
  const titles = (works: readonly Publication[]): string[] => works.map(({ heading }) => plainText(heading));
  return {
    added: titles(after.filter((work) => !kept.has(work))),
    changed,
    gone: titles(before.filter((work) => !pairs.has(work))),
  };
}

/**
 * Replaces a source with a newer export. The keys may change, so each work that the config names only by its key first
 * gets its title recorded as `was`.
 */
export function replaceSource(catalog: Catalog | undefined, file: string, content: Uint8Array): Edit {
  const options = catalog?.options ?? {};
  const names = new Set([...Object.keys(options.corrections?.works ?? {}), ...keysInKeyLists(options)]);
  const titles = [...names].flatMap((name): Change[] => {
    const [entry] = catalog?.library.corrections.find(name) ?? [];
    const option = ['corrections', 'works', name, 'was'];
    const isSafe = /^doi:/i.test(name) || valueAt(options, option);
    return entry?.title() && !isSafe ? [{ option, value: entry.title() }] : [];
  });
  return { label: `Replaced ${file} with a newer export`, changes: [...titles, { file, content }] };
}
