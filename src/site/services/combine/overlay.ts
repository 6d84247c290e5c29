import { quote, type Report, urgentWarning, warning } from '../../../core/base/diagnostic.js';
import { once } from '../../../core/base/lazy.js';
import {
  addFormerKeys,
  describesWork,
  doiKeysOf,
  formerKeysOf,
  hidingFlagOf,
  idKeysOf,
  isRemote,
  namesPeople,
  titleOf,
} from '../../../core/model/raw-entries.js';
import { fieldValue, placeOf, type RawEntry } from '../../../core/read/raw.js';
import { kindOfId } from '../../../core/vocabulary/work-ids.js';
import type { ServiceInput } from '../service-input.js';
import { gapTest } from './gaps.js';
import { type Decode, sameWorkFinder } from './hidden-titles.js';
import { mergeSharedWorks } from './shared-works.js';

interface Setting {
  /** Undefined for an entry that is not from a service. */
  roleOf(entry: RawEntry): ServiceInput['role'] | undefined;
  /** Whether an id alone makes an entry, since the rest is looked up. */
  completesEntries: boolean;
  /** The remote works come from the snapshot, so a line that hides one finds none to hide. */
  lacksHiddenWorks: boolean;
  hideField: string;
  decode: Decode;
  report: Report;
}

interface Overlaid {
  entries: readonly RawEntry[];
  /** By key, the sources of the entries that were merged into that one. */
  origins: ReadonlyMap<string, readonly string[]>;
}

/** Of an entry that was remote. Only one from a service can have become local, by taking over a complete local entry. */
const cameFromService = (target: RawEntry, roleOf: Setting['roleOf']): boolean =>
  roleOf(target) !== undefined || !isRemote(target);

/** Merges each local entry into the remote one with its key or DOI. The local fields win. */
export function applyOverlays(entries: readonly RawEntry[], setting: Setting): Overlaid {
  const origins = new Map<string, string[]>();
  if (!entries.some(isRemote)) return { entries, origins };
  const { roleOf } = setting;
  const copies = entries.map((entry) => ({ ...entry }));
  const repeats = mergeSharedWorks(copies.filter((entry) => roleOf(entry) === 'works'));
  const remote = copies.filter((entry) => isRemote(entry) && !repeats.has(entry));
  const hasRemoteSource = remote.some((entry) => roleOf(entry) !== 'published');
  const find = targetFinder(remote, roleOf);
  const merged = [...repeats].flatMap(([repeat, first]) =>
    [repeat, first].map(({ source }) => [source, first] as const),
  );
  const gone = new Set(repeats.keys());
  const unmatched: RawEntry[] = [];
  const described = new Set<RawEntry>();
  for (const local of copies.filter((entry) => !isRemote(entry) && entry.type !== 'xdata')) {
    const target = find(local);
    if (target) {
      const isFromService = cameFromService(target, roleOf);
      if (isFromService) merged.push([local.source, target], [target.source, target]);
      overlay(target, local, isFromService);
      gone.add(local);
      if (describesWork(local)) described.add(target);
    } else unmatched.push(local);
  }
  // A hidden copy does not hide a work that has a local entry of its own.
  const hideable = remote.filter((entry) => !described.has(entry));
  const sameWorksAs = once(() => sameWorkFinder(hideable, setting.decode));
  for (const local of unmatched) {
    const hiding = hidingFlagOf(local, setting.hideField);
    if (hiding) {
      const same = sameWorksAs()(local);
      for (const entry of same) entry.fields = [hiding, ...entry.fields.filter(({ name }) => name !== hiding.name)];
      if (!same.length && hasRemoteSource && !setting.lacksHiddenWorks) reportIdleHiding(local, remote, setting.report);
    } else if (hasRemoteSource && !keepsUnmatched(local, setting)) gone.add(local);
  }
  for (const [{ origin }, { key }] of merged) if (origin) origins.set(key, [...(origins.get(key) ?? []), origin.id]);
  return { entries: copies.filter((entry) => !gone.has(entry)), origins };
}

function targetFinder(
  remote: readonly RawEntry[],
  roleOf: Setting['roleOf'],
): (local: RawEntry) => RawEntry | undefined {
  const byKey = new Map<string, RawEntry>();
  const byId = new Map<string, RawEntry>();
  for (const entry of remote.toReversed()) {
    const formerKeys = roleOf(entry) ? formerKeysOf(entry) : [];
    for (const key of [...formerKeys, entry.key]) byKey.set(key, entry);
    const ids = roleOf(entry) ? [entry.key, ...formerKeys, ...idKeysOf(entry)] : doiKeysOf(entry);
    for (const id of ids) byId.set(id, entry);
  }
  return (local) => {
    const isWork = describesWork(local);
    // One arXiv number can stand in several works: a preprint, a conference paper and an article.
    const fits = (id: string, target: RawEntry): boolean =>
      doiKeysOf(local).includes(id) ||
      (cameFromService(target, roleOf) &&
        (!isWork || kindOfId(id) === 'pmid' || (id === target.key && !fieldValue(local, 'doi'))));
    const matches = [local.key.toLowerCase(), ...idKeysOf(local)].flatMap((id) => {
      const target = byId.get(id);
      return target && fits(id, target) ? target : [];
    });
    const target = (local.key && byKey.get(local.key)) || matches[0];
    if (!target || !isWork) return target;
    // A preprint may carry the DOI of its published version, and several chapters that of their book.
    return roleOf(target) === 'published' || !isRemote(target) ? undefined : target;
  };
}

function overlay(target: RawEntry, local: RawEntry, isFromService: boolean): void {
  const added = local.fields.filter(({ name }) => name !== 'ids');
  const isGap = gapTest(
    (name) => fieldValue(local, name),
    (name) => fieldValue(target, name),
  );
  const left = target.fields.filter(
    ({ name }) => name === 'ids' || (!added.some((field) => field.name === name) && (!isFromService || isGap(name))),
  );
  const keys = [...formerKeysOf(local), local.key, target.key];
  target.fields = [...left, ...added];
  // A complete local entry keeps its own key, so that its address stays when an ORCID record joins the sources.
  if (isFromService && local.key && fieldValue(local, 'title') && namesPeople(local))
    Object.assign(target, local, { type: local.type === 'misc' ? target.type : local.type, fields: target.fields });
  addFormerKeys(target, keys);
}

const noMatchFor = ({ key }: RawEntry): string => `no remote entry has the key or DOI of ${quote(key)}`;
const CHECK_MATCH = 'check its key or DOI';

/** Warns of a hidden entry that was plainly meant to hide a remote one. */
function reportIdleHiding(local: RawEntry, remote: readonly RawEntry[], report: Report): void {
  // A title without authors is often only a reminder of what the line hides.
  const isReminder = !namesPeople(local) && remote.some((entry) => titleOf(entry) === titleOf(local));
  if (describesWork(local) && !isReminder) return;
  const message = `${noMatchFor(local)}, so it hides nothing: the work may be published under another key`;
  report(urgentWarning('unmatched-addition', placeOf(local), message, CHECK_MATCH));
}

/** Whether a local entry that matches no remote one is a work by itself. Otherwise it is reported. */
function keepsUnmatched(local: RawEntry, { completesEntries, report }: Setting): boolean {
  if (describesWork(local) || (completesEntries && idKeysOf(local).length)) return true;
  const message = `${noMatchFor(local)}, so these additions are left out`;
  report(warning('unmatched-addition', placeOf(local), message, CHECK_MATCH));
  return false;
}
