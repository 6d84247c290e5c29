import { groupBy, wordSet } from '../base/collections.js';
import { note, quote, urgentWarning, warning } from '../base/diagnostic.js';
import { once } from '../base/lazy.js';
import { nearest } from '../base/nearest.js';
import { placeOf, type RawEntry, type RawField } from '../read/raw.js';
import type { ReadFile } from '../read/read.js';
import type { FieldReader } from './field-reader.js';
import { BIBLIOGRAPHIC_FIELDS } from './fields.js';
import { sameWorkFinder } from './hidden-titles.js';
import { ROLES } from './links/roles.js';
import {
  addFormerKeys,
  describesWork,
  firstValue,
  formerKeysOf,
  hidingFlagOf,
  idKeysOf,
  isRemote,
  namesPeople,
  titleOf,
} from './raw-entries.js';

const isComplete = (entry: RawEntry): boolean => namesPeople(entry) && firstValue(entry, 'title') !== '';

/** A stub only adds fields to another entry and is not a work itself, such as `@misc{silt, hidden = {true}}`. */
const isStub = (entry: RawEntry): boolean =>
  !describesWork(entry) && (entry.type === 'misc' || !firstValue(entry, 'booktitle', 'journal', 'entryset', 'xdata'));

/** `@misc{silt, title = {…}}` may be a stub, or a separate work that has the same key by accident. */
const mayBeStub = (entry: RawEntry): boolean =>
  entry.type === 'misc' && !isComplete(entry) && !firstValue(entry, 'year', 'date', 'url', 'howpublished');

/** Whether an entry only names a work to hide, as `@misc{x, title = {…}, year = 2020, hidden = {true}}` does. */
const hidesByTitle = (entry: RawEntry, hideField: string): boolean =>
  entry.type === 'misc' &&
  hidingFlagOf(entry, hideField) !== undefined &&
  titleOf(entry) !== '' &&
  firstValue(entry, 'year', 'date') !== '' &&
  entry.fields.every(({ name }) => /^(?:title|year|date)$/.test(name) || !BIBLIOGRAPHIC_FIELDS.has(name));

const MOST_TYPOS = 2;

/** The fields that people usually add to a work with a stub. */
const ADDED_FIELDS = wordSet(
  `selected award ${ROLES.map(({ fields = '', looseFields = '' }) => `${fields} ${looseFields}`).join(' ')}`,
);

/**
 * Merges each stub into the local entry with its key, DOI, arXiv id or PMID. The stub's fields win. A stub that hides a
 * work can also name it by its title.
 */
export function withLocalStubs(
  files: readonly ReadFile[],
  hideField: string,
  { report, decoder }: FieldReader,
): readonly ReadFile[] {
  const entries = files.flatMap((file) => file.entries);
  const local = entries.filter((entry) => !isRemote(entry) && entry.type !== 'xdata');
  const stubs = new Set(local.filter((entry) => isStub(entry) || mayBeStub(entry)));
  const titleStubs = local.filter((entry) => hidesByTitle(entry, hideField));
  if (!stubs.size && !titleStubs.length) return files;
  const works = local.filter((entry) => !isStub(entry));
  const byKey = groupBy(works, (entry) => [entry.key, ...formerKeysOf(entry)].map((key) => key.toLowerCase()));
  const byId = groupBy(works, idKeysOf);
  const changed = new Map<RawEntry, RawEntry | undefined>();
  const addFields = (work: RawEntry, added: readonly RawField[]): RawEntry => {
    const own = (changed.get(work) ?? work).fields.filter(({ name }) => !added.some((field) => field.name === name));
    const merged = { ...work, fields: [...own, ...added] };
    changed.set(work, merged);
    return merged;
  };
  for (const stub of stubs) {
    const withKey = (stub.key && byKey.get(stub.key.toLowerCase())) || undefined;
    const matches = isStub(stub)
      ? (withKey ?? [stub.key.toLowerCase(), ...idKeysOf(stub)].flatMap((id) => byId.get(id) ?? []))
      : (withKey ?? []).filter(
          (work) => isComplete(work) && (work.source !== stub.source || titleOf(work) === titleOf(stub)),
        );
    const hides = hidingFlagOf(stub, hideField);
    // Every copy of the work gets the stub's fields. If different works share the key, only the first gets them, except
    // that a stub with the hiding flag applies to all of them, to be safe.
    for (const work of matches.filter((match) => hides || titleOf(match) === titleOf(matches[0] as RawEntry))) {
      const merged = addFields(
        work,
        stub.fields.filter(({ name }) => name !== 'ids'),
      );
      if (!withKey) addFormerKeys(merged, [stub.key]);
      changed.set(stub, undefined);
    }
    // An entry with an id may be a work of its own, whose other fields `enrich` looks up.
    const isOnlyAdditions =
      (hides || (stub.fields.some(({ name }) => ADDED_FIELDS.has(name)) && !idKeysOf(stub).length)) &&
      !stub.fields.some(({ name }) => BIBLIOGRAPHIC_FIELDS.has(name));
    // If there are remote sources, the stub may be meant for one of their entries, so it gives no warning here.
    if (matches.length || !isOnlyAdditions || !isStub(stub) || !works.length || entries.some(isRemote)) continue;
    const message = `no other entry has the key ${quote(stub.key)}, so this one ${hides ? 'hides nothing' : 'is left out'}`;
    report((hides ? urgentWarning : warning)('unmatched-addition', placeOf(stub), message, 'check its key'));
    changed.set(stub, undefined);
  }
  const candidates = works.filter((work) => !titleStubs.includes(work));
  const sameWorksAs = once(() => sameWorkFinder(candidates, (tex) => decoder.text(tex)));
  for (const stub of titleStubs.filter((entry) => !changed.has(entry))) {
    const matches = sameWorksAs()(stub);
    for (const work of matches) {
      addFields(work, [hidingFlagOf(stub, hideField) as RawField]);
      report(note('hidden-by-title', placeOf(stub), `this entry hides ${quote(work.key)}, which has the same title`));
      // With another key, the stub stays as a hidden entry, so that it also hides the work in a remote source.
      if (work.key === stub.key) changed.set(stub, undefined);
    }
    // The entry may also be a hidden work of its own, so only a near miss gets a warning.
    const similar = matches.length ? undefined : nearest(titleOf(stub), candidates.map(titleOf), MOST_TYPOS);
    if (!similar) continue;
    const message = `this entry does not hide ${quote(similar)}, whose title or year differs a little`;
    report(urgentWarning('unmatched-addition', placeOf(stub), message, 'to hide that work, use its key'));
  }
  const current = (entry: RawEntry): RawEntry | [] => (changed.has(entry) ? (changed.get(entry) ?? []) : entry);
  return files.map((file) => ({ ...file, entries: file.entries.flatMap(current) }));
}
