import { quote } from '../../core/base/diagnostic.js';
import { joinRoute } from '../../core/base/paths.js';
import { Problems } from '../../core/base/problems.js';
import { toBibtex } from '../../core/format/export/bibtex.js';
import { readLibrary } from '../../core/model/library.js';
import type { Publication } from '../../core/model/publication.js';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { optionOf, SOURCE_FOLDER } from '../../core/options/schema.js';
import { pastedId } from '../../core/vocabulary/work-ids.js';
import type { Catalog } from '../load/catalog.js';
import type { Client } from '../services/client.js';
import { publicationOf, readableKey, sameEntry } from '../services/new-entry.js';
import { requireRecords } from '../services/records.js';
import type { Change, Edit } from './edit.js';
import { refuseEdit } from './edit.js';
import { titleOfWork } from './work-edits.js';

export const ADDED_FILE = `${SOURCE_FOLDER}/added.bib`;

/** The name of pasted text in messages. */
const PASTED_TEXT = 'the pasted text';

/** Reads a file that the owner has chosen, and throws if it is not a bibliography. */
export function readChosen(name: string, content: Uint8Array | string, options: Options = {}): readonly Publication[] {
  const problems = new Problems();
  const { macros, encoding } = options;
  const { publications, files } = readLibrary([{ name, content, encoding }], problems.report, { macros });
  problems.stopAtError();
  if (name === PASTED_TEXT && files[0]?.isCutOff)
    refuseEdit('the text ends in the middle of an entry', 'copy the whole entry, up to its last }');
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
