import { groupBy } from '../../base/collections.js';
import { note, quote } from '../../base/diagnostic.js';
import type { IsPending, Publication } from '../../model/publication.js';
import { placeOf } from '../../read/raw.js';
import { askAboutWorks, probableDuplicates } from '../duplicates.js';
import { counted, type Guess, inConfig } from '../guess.js';
import type { Question } from '../question.js';
import type { ManualMerges } from './manual-merges.js';
import type { Merge, MergeContext } from './merge.js';
import { mergeNumberedVersions } from './numbered.js';
import { mergePreprints } from './preprints.js';
import { mergeRepeats } from './repeats.js';

export interface Versions extends Guess {
  /** For each merged entry, the one that is listed in its place. */
  mainOf: ReadonlyMap<Publication, Publication>;
  /** For each listed entry, the entries that were merged into it, in the order of the sources. */
  versionsOf: ReadonlyMap<Publication, readonly Publication[]>;
  questions(): Question[];
}

/** Decides which entries are one work. Without `venueId` nothing is guessed, and only the user's own merges apply. */
export function findVersions(
  publications: readonly Publication[],
  { merges: requested, areKeptApart }: ManualMerges,
  isPending: IsPending,
  venueId?: MergeContext['venueId'],
): Versions {
  const present = new Set(publications);
  const merges = new Map<Publication, Merge>();
  const rootOf = (work: Publication): Publication => {
    let root = work;
    for (let merge = merges.get(root); merge; merge = merges.get(root)) root = merge.main;
    return root;
  };
  const unmerged = (): Publication[] => publications.filter((work) => !merges.has(work));
  const add = (merge: Merge): void => {
    if (!merges.has(merge.version) && rootOf(merge.main) !== merge.version) merges.set(merge.version, merge);
  };
  for (const merge of requested) if (present.has(merge.version) && present.has(merge.main)) add(merge);
  if (venueId) {
    const chosen = new Set([...merges.values()].map(({ main }) => main));
    for (const rule of [mergePreprints, mergeNumberedVersions, mergeRepeats]) {
      // A guess must not link two entries through a third if `differentWorks` keeps them apart.
      const members = groupBy(merges.keys(), (version) => [rootOf(version)]);
      const withVersions = (work: Publication): Publication[] => [work, ...(members.get(work) ?? [])];
      const context: MergeContext = {
        venueId,
        isPending,
        isChosen: (work) => chosen.has(work),
        areKeptApart: (a, b) =>
          withVersions(a).some((one) => withVersions(b).some((other) => areKeptApart(one, other))),
      };
      for (const merge of rule(unmerged(), context)) {
        if (chosen.has(merge.version) || context.areKeptApart(merge.version, merge.main)) continue;
        add(merge);
        members.set(merge.main, [...(members.get(merge.main) ?? []), ...withVersions(merge.version)]);
      }
    }
  }

  const merged = publications.filter((work) => merges.has(work));
  const preprints = merged.filter(({ kind }) => kind === 'preprint').length;
  const versionsOf = groupBy(merged, (version) => [rootOf(version)]);
  return {
    mainOf: new Map(merged.map((version) => [version, rootOf(version)])),
    versionsOf,
    summary: [
      ...counted(preprints, 'preprint merged', 'preprints merged'),
      ...counted(merged.length - preprints, 'repeat merged', 'repeats merged'),
    ],
    notes: () =>
      [...merges.values()].flatMap(({ version, main, reason }) => {
        if (!reason) return [];
        const message = `${quote(version.key)} is listed under ${quote(main.key)}, which has ${reason}`;
        const fix = `to list both, set differentWorks: [[${inConfig(main.id)}, ${inConfig(version.id)}]]`;
        const code = version.kind === 'preprint' ? 'guess-preprint' : 'guess-repeat';
        return note(code, placeOf(version.entry), message, fix);
      }),
    questions() {
      const open = probableDuplicates(unmerged(), areKeptApart, isPending).map(({ works, reason }) =>
        askAboutWorks(works, [reason], versionsOf, false),
      );
      const assumed = [...versionsOf].flatMap(([main, versions]) => {
        const guessed = versions.filter((version) => merges.get(version)?.reason);
        const reasons = new Set(guessed.flatMap((version) => merges.get(version)?.reason ?? []));
        return guessed.length ? askAboutWorks([main, ...guessed], [...reasons], versionsOf, true) : [];
      });
      return [...open, ...assumed];
    },
  };
}
