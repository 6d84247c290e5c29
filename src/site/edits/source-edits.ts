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
import { titleOfWork } from './work-edits.js';
import { valueAt } from './yaml-text.js';

export const ADDED_FILE = `${SOURCE_FOLDER}/added.bib`;

/** Reads a file that the owner has chosen, and throws if it is no bibliography. */
export function readChosen(name: string, content: Uint8Array | string, options: Options = {}): readonly Publication[] {
  const problems = new Problems();
  const { macros, encoding } = options;
  const { publications } = readLibrary([{ name, content, encoding }], problems.report, { macros });
  problems.stopAtError();
  return publications.length ? publications : refuseEdit(`${quote(name)} has no entries`, 'export it again');
}

/** The works in pasted text: BibTeX, RIS or CSL-JSON, or else DOIs and addresses, which are looked up. */
export async function pastedWorks(text: string, client: () => Promise<Client>): Promise<Publication[]> {
  if (/@\w+\s*[{(]|^TY +- |^\s*[[{]/m.test(text)) return [...readChosen('the pasted text', text)];
  const lines = text.split('\n').filter((line) => line.trim());
  const ids = lines.map(
    (line) =>
      pastedId(line) ??
      refuseEdit(`${quote(line)} holds no DOI, arXiv address or PMID`, 'paste one on each line, or paste BibTeX'),
  );
  return (await requireRecords(ids, await client())).map((record) => publicationOf(record));
}

/** Appends the works that the site lacks to bib/added.bib. */
export function addWorks(catalog: Catalog | undefined, options: Options, works: readonly Publication[]): Edit {
  const known = catalog?.library.publications ?? [];
  const fresh = works.filter((work, at) => !sameEntry(work, [...known, ...works.slice(0, at)]));
  if (!fresh.length)
    refuseEdit(
      works[0] ? `the site has ${titleOfWork(works[0])} already` : 'there is nothing to add',
      works[0] && 'if you do not see it, look among the hidden works',
    );
  const taken = new Set(known.flatMap(({ key, formerKeys }) => [key, ...formerKeys]).map((key) => key.toLowerCase()));
  const entries = fresh.map((work) => {
    const key = readableKey(work, (wanted) => taken.has(wanted));
    taken.add(key);
    // BibTeX is added as it was pasted, with fields such as `slides` that an export leaves out.
    const { source, start, end, keySpan, fields } = work.entry;
    const isWhole =
      keySpan && source.name === 'the pasted text' && !fields.some(({ tokens }) => tokens) && !work.parent;
    return isWhole
      ? `${source.text.slice(start, keySpan[0])}${key}${source.text.slice(keySpan[1], end)}\n`
      : toBibtex(work).replace(/\{[^,]*/, `{${key}`);
  });
  return {
    label: `Added ${fresh.map(titleOfWork).join(', ')}`,
    changes: [{ file: ADDED_FILE, entries: entries.join('\n') }, ...withSource(options, SOURCE_FOLDER)],
  };
}

/** The change that makes the site read this source too, if it does not yet. */
export function withSource(options: Options, source: string): Change[] {
  const named = asList(optionOf(options, 'sources'));
  return named.some((name) => joinRoute(name) === joinRoute(source))
    ? []
    : [{ option: ['sources'], value: [...named, source] }];
}

/** What a newer export would change, by the works' titles. */
export interface Comparison {
  added: string[];
  changed: string[];
  gone: string[];
}

/** Pairs the works of two exports. A new export may give one work's key to another, so the DOI and title count before the key. */
function pairsIn(before: readonly Publication[], after: readonly Publication[]): Map<Publication, Publication> {
  const pairs = new Map<Publication, Publication>();
  const paired = new Set<Publication>();
  const ways = [
    (work: Publication) => fingerprintsOfWork(work).map((sign) => `${sign} ${work.key}`),
    fingerprintsOfWork,
    ({ key }: Publication) => [key],
  ];
  for (const marksOf of ways) {
    const byMark = groupBy(after, marksOf);
    for (const work of before.filter((one) => !pairs.has(one))) {
      const match = marksOf(work)
        .flatMap((mark) => byMark.get(mark) ?? [])
        .find((other) => !paired.has(other));
      if (match) paired.add(match);
      if (match) pairs.set(work, match);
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

/** Puts a newer export in the place of a source. Each correction that relies on a key alone first gets its work's title. */
export function replaceSource(catalog: Catalog | undefined, file: string, content: Uint8Array): Edit {
  const { corrections, sameWork = [], differentWorks = [] } = catalog?.options ?? {};
  const names = new Set([...Object.keys(corrections?.works ?? {}), ...sameWork.flat(), ...differentWorks.flat()]);
  const titles = [...names].flatMap((name): Change[] => {
    const [entry] = catalog?.library.corrections.find(name) ?? [];
    const option = ['corrections', 'works', name, 'was'];
    const isSafe = /^doi:/i.test(name) || valueAt(catalog?.options, option);
    return entry?.title() && !isSafe ? [{ option, value: entry.title() }] : [];
  });
  return { label: `Replaced ${file} with a newer export`, changes: [...titles, { file, content }] };
}
