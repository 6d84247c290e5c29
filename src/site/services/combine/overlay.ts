import { quote, type Report, urgentWarning, warning } from '../../../core/base/diagnostic.js';
import { once } from '../../../core/base/lazy.js';
import { type Decode, sameWorkFinder } from '../../../core/model/hidden-titles.js';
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
import { mergeSharedWorks } from './shared-works.js';

export interface OverlaySettings {
  /** Undefined for an entry that is not from a service. */
  roleOf(entry: RawEntry): ServiceInput['role'] | undefined;
  /** Whether an entry with only an id is a complete work, because `enrich` looks up its other fields. */
  completesEntries: boolean;
  /**
   * Whether the remote works come from the snapshot, which has no hidden works. A local entry that hides a remote work
   * then matches nothing, and gets no warning.
   */
  lacksHiddenWorks: boolean;
  hideField: string;
  decode: Decode;
  report: Report;
}

interface OverlayResult {
  entries: readonly RawEntry[];
  /** For each entry's key, the sources of the entries that were merged into it. */
  origins: ReadonlyMap<string, readonly string[]>;
}

/**
 * Whether the target of a merge came from a service. A target that is local did too: a service's entry becomes local
 * when a complete local entry is merged into it, and no other remote entry does.
 */
const cameFromService = (target: RawEntry, roleOf: OverlaySettings['roleOf']): boolean =>
  roleOf(target) !== undefined || !isRemote(target);

/** Merges each local entry into the remote entry with the same key or id. The local fields take priority. */
export function applyOverlays(entries: readonly RawEntry[], settings: OverlaySettings): OverlayResult {
  const origins = new Map<string, string[]>();
  if (!entries.some(isRemote)) return { entries, origins };
  const { roleOf } = settings;
  const copies = entries.map((entry) => ({ ...entry }));
  const repeats = mergeSharedWorks(copies.filter((entry) => roleOf(entry) === 'works'));
  const remote = copies.filter((entry) => isRemote(entry) && !repeats.has(entry));
  const hasRemoteSource = remote.some((entry) => roleOf(entry) !== 'published');
  const find = targetFinder(remote, roleOf);
  const merged = [...repeats].flatMap(([repeat, first]) =>
    [repeat, first].map(({ source }) => [source, first] as const),
  );
  const removed = new Set(repeats.keys());
  const unmatched: RawEntry[] = [];
  const described = new Set<RawEntry>();
  for (const local of copies.filter((entry) => !isRemote(entry) && entry.type !== 'xdata')) {
    const target = find(local);
    if (target) {
      const isFromService = cameFromService(target, roleOf);
      if (isFromService) merged.push([local.source, target], [target.source, target]);
      overlay(target, local, isFromService);
      removed.add(local);
      if (describesWork(local)) described.add(target);
    } else unmatched.push(local);
  }
  // A work that has its own complete local entry is not hidden by another entry with the same title.
  const hideable = remote.filter((entry) => !described.has(entry));
  const sameWorksAs = once(() => sameWorkFinder(hideable, settings.decode));
  for (const local of unmatched) {
    const hiding = hidingFlagOf(local, settings.hideField);
    if (hiding) {
      const same = sameWorksAs()(local);
      for (const entry of same) entry.fields = [hiding, ...entry.fields.filter(({ name }) => name !== hiding.name)];
      if (!same.length && hasRemoteSource && !settings.lacksHiddenWorks)
        reportUnmatchedHiding(local, remote, settings.report);
    } else if (hasRemoteSource && !keepsUnmatched(local, settings)) removed.add(local);
  }
  for (const [{ origin }, { key }] of merged) if (origin) origins.set(key, [...(origins.get(key) ?? []), origin.id]);
  return { entries: copies.filter((entry) => !removed.has(entry)), origins };
}

function targetFinder(
  remote: readonly RawEntry[],
  roleOf: OverlaySettings['roleOf'],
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
    // An arXiv number is weak evidence, because a preprint, a conference paper and an article can all have the same
    // one.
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
    // A complete entry is not merged into a published version or into another local entry. A preprint may have the DOI
    // of its published version, and several chapters may have the DOI of their book.
    return roleOf(target) === 'published' || !isRemote(target) ? undefined : target;
  };
}

function overlay(target: RawEntry, local: RawEntry, isFromService: boolean): void {
  const added = local.fields.filter(({ name }) => name !== 'ids');
  const isGap = gapTest(
    (name) => fieldValue(local, name),
    (name) => fieldValue(target, name),
  );
  const kept = target.fields.filter(
    ({ name }) => name === 'ids' || (!added.some((field) => field.name === name) && (!isFromService || isGap(name))),
  );
  const keys = [...formerKeysOf(local), local.key, target.key];
  target.fields = [...kept, ...added];
  // A complete local entry keeps its own key, so that its page does not move when an ORCID record is added to the
  // sources.
  if (isFromService && local.key && fieldValue(local, 'title') && namesPeople(local))
    Object.assign(target, local, { type: local.type === 'misc' ? target.type : local.type, fields: target.fields });
  addFormerKeys(target, keys);
}

const noMatchFor = ({ key }: RawEntry): string => `no remote entry has the key or DOI of ${quote(key)}`;
const CHECK_MATCH = 'check its key or DOI';

/** Warns about a hidden entry that was clearly meant to hide a remote work, but matches none. */
function reportUnmatchedHiding(local: RawEntry, remote: readonly RawEntry[], report: Report): void {
  // A title without authors is often just the user's reminder of which work the entry hides.
  const isReminder = !namesPeople(local) && remote.some((entry) => titleOf(entry) === titleOf(local));
  if (describesWork(local) && !isReminder) return;
  const message = `${noMatchFor(local)}, so it hides nothing: the work may be published under another key`;
  report(urgentWarning('unmatched-addition', placeOf(local), message, CHECK_MATCH));
}

/**
 * Whether a local entry that matches no remote entry is a work in its own right. If it is not, this reports a warning.
 */
function keepsUnmatched(local: RawEntry, { completesEntries, report }: OverlaySettings): boolean {
  if (describesWork(local) || (completesEntries && idKeysOf(local).length)) return true;
  const message = `${noMatchFor(local)}, so its fields are not used`;
  report(warning('unmatched-addition', placeOf(local), message, CHECK_MATCH));
  return false;
}
