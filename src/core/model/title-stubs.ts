import { note, quote, urgentWarning } from '../base/diagnostic.js';
import { nearest } from '../base/nearest.js';
import { placeOf, type RawEntry, type RawField } from '../read/raw.js';
import type { ReadFile } from '../read/read.js';
import type { FieldReader } from './field-reader.js';
import { BIBLIOGRAPHIC_FIELDS } from './fields.js';
import { MOST_TYPOS_IN_A_TITLE } from './fingerprints.js';
import { sameWorkFinder } from './hidden-titles.js';
import { firstValue, hidingFlagOf, isRemote, titleOf } from './raw-entries.js';

/** Whether an entry only names a work to hide, as `@misc{x, title = {…}, year = 2020, hidden = {true}}` does. */
const hidesByTitle = (entry: RawEntry, hideField: string): boolean =>
  entry.type === 'misc' &&
  hidingFlagOf(entry, hideField) !== undefined &&
  titleOf(entry) !== '' &&
  firstValue(entry, 'year', 'date') !== '' &&
  entry.fields.every(({ name }) => /^(?:title|year|date)$/.test(name) || !BIBLIOGRAPHIC_FIELDS.has(name));

/** Hides the local entries that a stub names by their title and year. */
export function withTitleStubs(
  files: readonly ReadFile[],
  hideField: string,
  { report, decoder }: FieldReader,
): readonly ReadFile[] {
  const local = files.flatMap((file) => file.entries).filter((entry) => !isRemote(entry));
  const stubs = local.filter((entry) => hidesByTitle(entry, hideField));
  if (!stubs.length) return files;
  const works = local.filter((entry) => !stubs.includes(entry));
  const sameWorksAs = sameWorkFinder(works, (tex) => decoder.text(tex));
  const replacements = new Map<RawEntry, RawEntry[]>();
  for (const stub of stubs) {
    const matches = sameWorksAs(stub);
    const flag = hidingFlagOf(stub, hideField) as RawField;
    for (const work of matches) {
      replacements.set(work, [{ ...work, fields: [...work.fields.filter(({ name }) => name !== hideField), flag] }]);
      report(note('hidden-by-title', placeOf(stub), `this entry hides ${quote(work.key)}, which has the same title`));
      // With another key, the stub stays as a hidden entry, so that it also hides the work in a remote source.
      if (work.key === stub.key) replacements.set(stub, []);
    }
    // What looks like a stub may also be a hidden work of its own, so only a near miss gets a warning.
    const similar = matches.length ? undefined : nearest(titleOf(stub), works.map(titleOf), MOST_TYPOS_IN_A_TITLE);
    if (!similar) continue;
    const message = `this entry does not hide ${quote(similar)}, whose title or year differs a little`;
    report(urgentWarning('unmatched-addition', placeOf(stub), message, 'to hide that work, use its key'));
  }
  return files.map((file) => ({ ...file, entries: file.entries.flatMap((entry) => replacements.get(entry) ?? entry) }));
}
