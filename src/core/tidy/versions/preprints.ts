import { clash } from '../../base/clash.js';
import { groupBy } from '../../base/collections.js';
import type { Kind } from '../../model/kinds.js';
import type { Publication } from '../../model/publication.js';
import { isBeforeAcceptance } from '../../vocabulary/statuses.js';
import { best } from '../guess.js';
import {
  areDifferentParts,
  arxivKey,
  doiKey,
  hasDistinctiveTitle,
  haveSameAuthors,
  isCorrection,
  shareAnAuthor,
  titleKey,
  yearsApart,
  yearsBetween,
} from './likeness.js';
import { MAX_COMPARED, type Merge, type MergeContext } from './merge.js';

const PUBLISHED = new Set<Kind>(['article', 'inproceedings', 'chapter', 'book']);
/** How many years after or before its preprint a publication can be dated. */
const YEARS = { after: 8, before: 3 };

/** An article or conference paper without a venue, which is how Google Scholar exports a manuscript. */
const isManuscript = (work: Publication): boolean =>
  (work.kind === 'article' || work.kind === 'inproceedings') && !work.venue.length && !work.doi && !work.pages;

/**
 * Copernicus posts a paper in a journal such as "Mud Dynamics Discussions" during review. It has its own DOI, so only
 * its title links it to the final paper.
 */
const isDiscussionPaper = (work: Publication): boolean => /(?<!Faraday) Discuss(?:ions|\.)$/.test(work.raw('journal'));

export const isDraft = (work: Publication): boolean =>
  work.kind === 'preprint' || isManuscript(work) || isDiscussionPaper(work);

const isPublished = (work: Publication): boolean =>
  PUBLISHED.has(work.kind) && !isDraft(work) && !isBeforeAcceptance(work.status);

const traitsOf = (work: Publication): string[] =>
  [
    work.arxiv && `arxiv ${arxivKey(work)}`,
    work.doi && !isDiscussionPaper(work) && `doi ${doiKey(work)}`,
    hasDistinctiveTitle(work) && `title ${titleKey(work)}`,
  ].filter((trait) => typeof trait === 'string');

/** Merges each preprint into its published version. */
export function mergePreprints(works: readonly Publication[], { areKeptApart }: MergeContext): Merge[] {
  const drafts = works.filter(isDraft);
  if (!drafts.length) return [];
  const published = groupBy(works.filter(isPublished), traitsOf);
  return drafts.flatMap((version) => {
    const candidates = traitsOf(version)
      .map((trait) => published.get(trait) ?? [])
      .flatMap((found) => (found.length > MAX_COMPARED ? [] : found));
    const merges = candidates.flatMap((main) => {
      const reason = !areKeptApart(version, main) && reasonFor(version, main);
      return reason ? { version, main, reason } : [];
    });
    // If there are a conference and a journal version, prefer the one that names the preprint, and then the one that
    // follows it soonest.
    const chosen = best(merges, ({ main }) => [
      titleKey(main) === titleKey(version),
      sharedId(version, main) !== undefined,
      yearsBetween(version, main) >= 0,
      -yearsApart(version, main),
      main.kind === 'article',
    ]);
    return chosen ?? [];
  });
}

const sharedId = (a: Publication, b: Publication): string | undefined =>
  a.arxiv && arxivKey(a) === arxivKey(b) ? 'arXiv number' : a.doi && doiKey(a) === doiKey(b) ? 'DOI' : undefined;

/**
 * Whether the authors, years and identifiers allow `main` to be the published version of `draft`. The titles may
 * differ.
 */
export function couldBePublishedAs(draft: Publication, main: Publication): boolean {
  const years = yearsBetween(draft, main);
  return (
    isPublished(main) &&
    years <= YEARS.after &&
    years >= -YEARS.before &&
    isCorrection(draft) === isCorrection(main) &&
    !clash(arxivKey(draft), arxivKey(main)) &&
    !areDifferentParts(draft, main) &&
    haveSameAuthors(draft, main)
  );
}

function reasonFor(draft: Publication, main: Publication): string | undefined {
  if (isCorrection(draft) !== isCorrection(main)) return undefined;
  const id = sharedId(draft, main);
  if (id) return shareAnAuthor(draft, main) && !areDifferentParts(draft, main) ? `the same ${id}` : undefined;
  return couldBePublishedAs(draft, main) ? 'the same title and authors' : undefined;
}
