import { isLargeLoss } from '../../../core/base/limits.js';
import type { SiteHistory } from '../../snapshot.js';

/** The last site, with the works that it had lost and that a restored file may bring back. */
export const withLostWorks = ({ works, lists, lost }: SiteHistory): SiteHistory => ({
  works: [...works, ...(lost?.works ?? [])],
  lists: [...lists, ...(lost?.lists ?? [])],
});

/**
 * The former addresses of the works that a large loss took, as from a damaged file. They are kept only until the site next
 * gains or loses a work, since the loss may have been meant. A work is accounted for if it is in the sources or is hidden.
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
