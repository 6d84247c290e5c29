import { isLargeLoss } from '../../../core/base/limits.js';
import type { SiteHistory } from '../../snapshot.js';

/** The last site's history, including the works that it had lost, which a restored file may bring back. */
export const withLostWorks = ({ works, lists, lost }: SiteHistory): SiteHistory => ({
  works: [...works, ...(lost?.works ?? [])],
  lists: [...lists, ...(lost?.lists ?? [])],
});

/**
 * The former addresses of the works that disappeared in a large loss, for example because a file was damaged. The loss
 * may have been intended, so the addresses are kept only until the site next gains or loses a work. `isAccountedFor`
 * tells whether a work is in the sources or is hidden.
 */
export function lostWorks(
  last: SiteHistory,
  now: SiteHistory,
  isAccountedFor: (id: string) => boolean,
): SiteHistory['lost'] {
  const gone = last.works.filter(({ id }) => !isAccountedFor(id)).length;
  const isUnchanged = !gone && last.works.length === now.works.length;
  if (!(isUnchanged ? last.lost : isLargeLoss(last.works.length, gone))) return undefined;
  const all = withLostWorks(last);
  const answered = new Set(now.lists.map(({ path }) => path));
  const lists = all.lists.filter(
    ({ path, works, isFormer }) => isFormer && !answered.has(path) && works.length && !works.some(isAccountedFor),
  );
  const inLists = new Set(lists.flatMap(({ works }) => works));
  const works = all.works.filter(
    ({ id, pages, fileKeys }) => !isAccountedFor(id) && (pages.length > 1 || fileKeys || inLists.has(id)),
  );
  return works.length ? { works, lists } : undefined;
}
