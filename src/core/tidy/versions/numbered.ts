import { groupBy } from '../../base/collections.js';
import type { Publication } from '../../model/publication.js';
import { best } from '../guess.js';
import { areDifferentParts, haveSameAuthors, shareAnAuthor, titleKey } from './likeness.js';
import { MAX_COMPARED, type Merge, type MergeContext } from './merge.js';

/** Patterns for identifiers with a version number. The first group is the work, and the second is the version. */
const NUMBERED = [
  // Research Square's "/v2", figshare's ".v2", ChemRxiv's "-v2", OSF's "_v2" and arXiv's "v2"
  /^(.+?)(?:[/._-]|(?<=\d))v(\d{1,2})$/,
  // F1000Research and its sisters, eLife and Mendeley Data end in ".2"
  /^(10\.(?:12688|7554|17632)\/(?:[a-z\d]+\.\d{3,}|[a-z\d]{10}))\.(\d{1,2})$/,
];
/** The publishers whose DOIs have version numbers. In other DOIs, a final "v2" can mean a volume. */
const HAS_VERSIONS = /^10\.(?:12688|7554|17632|6084)\//;
/** Zenodo numbers all its records in one sequence, so that a later version has a higher number. */
const ZENODO = /^10\.5281\/zenodo\.(\d+)$/;

function versionOf(work: Publication): { work: Publication; of: string; number: number } | undefined {
  const { kind, doi = '', arxiv } = work;
  if (kind !== 'preprint' && kind !== 'dataset' && !HAS_VERSIONS.test(doi)) return undefined;
  const id = ((kind === 'preprint' && work.preprintServer === 'arXiv' && arxiv) || doi).toLowerCase();
  const record = ZENODO.exec(id)?.[1];
  if (record) return work.title.length ? { work, of: `zenodo ${titleKey(work)}`, number: Number(record) } : undefined;
  const [, of = id, number = 0] = NUMBERED.map((form) => form.exec(id)).find(Boolean) ?? [];
  return id ? { work, of, number: Number(number) } : undefined;
}

/** Merges the numbered versions of a preprint or data set into the latest version, even if the title has changed. */
export function mergeNumberedVersions(works: readonly Publication[], { isChosen }: MergeContext): Merge[] {
  const series = groupBy(
    works.flatMap((work) => versionOf(work) ?? []),
    ({ of }) => [of],
  );
  return [...series.values()].flatMap((versions) => {
    const latest = best(versions, ({ work, number }) => [isChosen(work), number]);
    if (!latest || versions.length > MAX_COMPARED) return [];
    const main = latest.work;
    const haveAuthors = latest.of.startsWith('zenodo') ? haveSameAuthors : shareAnAuthor;
    return versions
      .filter(
        ({ work, number }) => number !== latest.number && haveAuthors(work, main) && !areDifferentParts(work, main),
      )
      .map(({ work }) => ({ version: work, main, reason: 'another version number of the same record' }));
  });
}
