import { groupBy } from '../base/collections.js';
import { type Diagnostic, quote, type Report, warning } from '../base/diagnostic.js';
import { shortHash } from '../base/hash.js';
import { fieldAt, fieldValue, placeOf, type RawEntry, type RawField } from '../read/raw.js';
import { collapseSpace } from '../text/clean.js';
import { fold } from '../text/fold.js';
import { titleOf } from './raw-entries.js';

export interface KeyedEntry {
  entry: RawEntry;
  /** The key, with a suffix if that is needed to make it unique. */
  id: string;
}

const contentOf = ({ type, fields }: RawEntry): string =>
  [type, ...fields.map(({ name, value }) => `${name}=${collapseSpace(value)}`).sort()].join('\n');

const titleHash = (entry: RawEntry): string => shortHash(fieldValue(entry, 'title') ?? contentOf(entry));

/** Makes a key from the entry's own fields only, so that its page keeps its address when other entries change. */
function inventKey(entry: RawEntry): string {
  const author = fold(fieldValue(entry, 'author') ?? '').replace(/family=|[\\{}"'`^]/g, '');
  const year = /\d{4}/.exec(fieldValue(entry, 'year') ?? fieldValue(entry, 'date') ?? '')?.[0] ?? '';
  return `${/[a-z]{2,20}/.exec(author)?.[0] ?? 'entry'}${year}-${titleHash(entry)}`;
}

/** Normalises differences that are invisible in a text editor: composes accents and replaces no-break spaces. */
const normalised = (text: string): string => text.normalize('NFC').replace(/[\u00a0\u2007\u202f]/g, ' ');

/**
 * Gives an entry a key that stays the same when a text editor normalises accents and spaces. This applies to invented
 * keys, and to keys from RIS or CSL-JSON.
 */
function withStableKey(typed: RawEntry): RawEntry {
  const seen = (): RawField[] => typed.fields.map((field) => ({ ...field, value: normalised(field.value) }));
  const former = typed.key || inventKey(typed);
  const key = typed.key ? normalised(typed.key) : inventKey({ ...typed, fields: seen() });
  // Sites from earlier releases have addresses made from the unnormalised key, so that key is kept as a former key.
  return { ...typed, key, fields: key === former ? typed.fields : [...typed.fields, fieldAt(typed, 'ids', former)] };
}

interface Repeat {
  first: RawEntry;
  entry: RawEntry;
  warning: Diagnostic;
}

const MIN_SHARED_WORKS = 3;

/**
 * Reports repeated works. If one file is mostly a copy of another, as "lib (1).bib" may be of "lib.bib", a single
 * warning covers all the works that they share.
 */
function reportRepeats(repeats: readonly Repeat[], entries: readonly RawEntry[], report: Report): void {
  const sizeOf = ({ source }: RawEntry): number => entries.filter((entry) => entry.source === source).length;
  for (const group of groupBy(repeats, ({ first, entry }) => [`${first.source.name}\n${entry.source.name}`]).values()) {
    const { first, entry } = group[0] as Repeat;
    const isCopy =
      first.source !== entry.source &&
      group.length >= MIN_SHARED_WORKS &&
      group.length * 2 > Math.min(sizeOf(first), sizeOf(entry));
    const differing = group.filter((repeat) => repeat.warning.code === 'duplicate-key').length;
    const effect = differing
      ? `; for the ${differing} with differences, both versions are kept`
      : ' and are listed once';
    const message = `${group.length} works of this file are also in ${first.source.name}${effect}`;
    if (isCopy) report(warning('repeated-file', { file: entry.source.name }, message, 'delete the older file'));
    else for (const repeat of group) report(repeat.warning);
  }
}

/** Gives each entry a key and a unique id. An entry is dropped only if it is an identical copy of an earlier one. */
export function assignKeys(
  entries: readonly RawEntry[],
  needsKey: (entry: RawEntry) => boolean,
  report: Report,
): KeyedEntry[] {
  const firstWithKey = new Map<string, RawEntry>();
  const contents = new Set<string>();
  const ids = new Map<string, number>();
  const keyed: KeyedEntry[] = [];
  const repeats: Repeat[] = [];
  for (const typed of entries) {
    const entry = typed.key && !typed.otherFields ? typed : withStableKey(typed);
    const first = firstWithKey.get(entry.key.toLowerCase());
    const warn = (code: string, message: string, fix: string, isSameWork = false): void => {
      const found = warning(code, placeOf(entry), message, fix);
      if (first && isSameWork) repeats.push({ first, entry, warning: found });
      else report(found);
    };
    if (!typed.key && needsKey(typed))
      warn('missing-key', `this entry has no key, so it is called ${entry.key}`, 'add a key');
    if (first) {
      const { file, line } = placeOf(first);
      if (!contents.has(first.key)) contents.add(first.key).add(`${first.key}\n${contentOf(first)}`);
      if (contents.size === contents.add(`${entry.key}\n${contentOf(entry)}`).size) {
        const message = `${quote(entry.key)} repeats the entry at ${file}:${line} and is listed once`;
        warn('repeated-entry', message, 'delete one', true);
        continue;
      }
      const message = `the key ${quote(entry.key)} is also used at ${file}:${line}; both are kept`;
      warn('duplicate-key', message, 'rename one', titleOf(entry) === titleOf(first));
    } else firstWithKey.set(entry.key.toLowerCase(), entry);
    let id = ids.has(entry.key) ? `${entry.key}-${titleHash(entry)}` : entry.key;
    for (let uses = ids.get(id); uses; uses = ids.get(id)) {
      ids.set(id, uses + 1);
      id = `${id}-${uses + 1}`;
    }
    ids.set(id, 1);
    keyed.push({ entry, id });
  }
  reportRepeats(repeats, entries, report);
  return keyed;
}

/**
 * Builds a lookup by key. An exact match is preferred, and otherwise letter case is ignored, as in BibTeX. The first of
 * an item's keys is its main key, which wins over other items' former keys. Among equal keys, the first item wins.
 */
export function keyIndex<T>(
  items: readonly T[],
  keysOf: (item: T) => readonly string[],
): (key: string) => T | undefined {
  const exact = new Map<string, T>();
  const anyCase = new Map<string, T>();
  // A later `set` wins, so former keys are added before main keys, and later items before earlier ones.
  for (const isMainKey of [false, true]) {
    for (const item of items.toReversed()) {
      for (const key of isMainKey ? keysOf(item).slice(0, 1) : keysOf(item).slice(1)) {
        exact.set(key, item);
        anyCase.set(key.toLowerCase(), item);
      }
    }
  }
  return (key) => exact.get(key) ?? anyCase.get(key.toLowerCase());
}
