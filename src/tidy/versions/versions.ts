import { groupBy } from '../../base/collections.js';
import { note, quote } from '../../base/diagnostic.js';
import type { Publication } from '../../model/publication.js';
import { placeOf } from '../../read/raw.js';
import { counted, type Guess, inConfig } from '../guess.js';
import type { ByHand } from './by-hand.js';
import type { Fold, FoldNeeds } from './fold.js';
import { foldPreprints } from './preprints.js';
import { foldRepeats } from './repeats.js';

export interface Versions extends Guess {
  /** For each folded entry, the one that is listed in its place. */
  mainOf: ReadonlyMap<Publication, Publication>;
  /** The reverse, in the order of the sources. */
  versionsOf: ReadonlyMap<Publication, readonly Publication[]>;
}

/** Which entries are one work. Without `venueId` nothing is guessed, and only what was said by hand counts. */
export function findVersions(
  publications: readonly Publication[],
  { folds: asked, areParted }: ByHand,
  venueId?: FoldNeeds['venueId'],
): Versions {
  const present = new Set(asked.length ? publications : []);
  const folds = new Map<Publication, Fold>();
  const rootOf = (work: Publication): Publication => {
    let root = work;
    for (let fold = folds.get(root); fold; fold = folds.get(root)) root = fold.main;
    return root;
  };
  const add = (fold: Fold): void => {
    if (!folds.has(fold.version) && rootOf(fold.main) !== fold.version) folds.set(fold.version, fold);
  };
  for (const fold of asked) if (present.has(fold.version) && present.has(fold.main)) add(fold);
  if (venueId) {
    const chosen = new Set([...folds.values()].map(({ main }) => main));
    for (const rule of [foldPreprints, foldRepeats]) {
      // A guess must not bring together, by way of a third entry, two that were parted.
      const members = groupBy(folds.keys(), (version) => [rootOf(version)]);
      const withVersions = (work: Publication): Publication[] => [work, ...(members.get(work) ?? [])];
      const needs: FoldNeeds = {
        venueId,
        isChosen: (work) => chosen.has(work),
        areParted: (a, b) => withVersions(a).some((one) => withVersions(b).some((other) => areParted(one, other))),
      };
      const open = publications.filter((work) => !folds.has(work));
      for (const fold of rule(open, needs)) {
        if (chosen.has(fold.version) || needs.areParted(fold.version, fold.main)) continue;
        add(fold);
        members.set(fold.main, [...(members.get(fold.main) ?? []), ...withVersions(fold.version)]);
      }
    }
  }

  const folded = folds.size ? publications.filter((work) => folds.has(work)) : [];
  const preprints = folded.filter(({ kind }) => kind === 'preprint').length;
  return {
    mainOf: new Map(folded.map((version) => [version, rootOf(version)])),
    versionsOf: groupBy(folded, (version) => [rootOf(version)]),
    summary: [
      ...counted(preprints, 'preprint folded', 'preprints folded'),
      ...counted(folded.length - preprints, 'repeat folded', 'repeats folded'),
    ],
    notes: () =>
      [...folds.values()].flatMap(({ version, main, reason }) => {
        if (!reason) return [];
        const message = `${quote(version.key)} is listed under ${quote(main.key)}, which has ${reason}`;
        const fix = `to list both, set differentWorks: [[${inConfig(main.key)}, ${inConfig(version.key)}]]`;
        return note(
          version.kind === 'preprint' ? 'guess-preprint' : 'guess-repeat',
          placeOf(version.entry),
          message,
          fix,
        );
      }),
  };
}
