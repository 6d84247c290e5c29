import { groupBy, wordSet } from '../base/collections.js';
import { quote, type Report, urgentWarning, warning } from '../base/diagnostic.js';
import { placeOf, type RawEntry } from '../read/raw.js';
import type { ReadFile } from '../read/read.js';
import { BIBLIOGRAPHIC_FIELDS } from './fields.js';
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

/** The fields that people usually add to a work with a stub. */
const ADDED_FIELDS = wordSet(
  `selected award ${ROLES.map(({ fields = '', looseFields = '' }) => `${fields} ${looseFields}`).join(' ')}`,
);

/** Merges each stub into the local entry with its key, DOI, arXiv id or PMID. The stub's fields win. */
export function withLocalStubs(files: readonly ReadFile[], hideField: string, report: Report): readonly ReadFile[] {
  const entries = files.flatMap((file) => file.entries);
  const local = entries.filter((entry) => !isRemote(entry) && entry.type !== 'xdata');
  const stubs = new Set(local.filter((entry) => isStub(entry) || mayBeStub(entry)));
  if (!stubs.size) return files;
  const works = local.filter((entry) => !isStub(entry));
  const byKey = groupBy(works, (entry) => [entry.key, ...formerKeysOf(entry)].map((key) => key.toLowerCase()));
  const byId = groupBy(works, idKeysOf);
  const changed = new Map<RawEntry, RawEntry | undefined>();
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
      const added = stub.fields.filter(({ name }) => name !== 'ids');
      const own = (changed.get(work) ?? work).fields.filter(({ name }) => !added.some((field) => field.name === name));
      const merged = { ...work, fields: [...own, ...added] };
      if (!withKey) addFormerKeys(merged, [stub.key]);
      changed.set(work, merged).set(stub, undefined);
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
  const current = (entry: RawEntry): RawEntry | [] => (changed.has(entry) ? (changed.get(entry) ?? []) : entry);
  return files.map((file) => ({ ...file, entries: file.entries.flatMap(current) }));
}
