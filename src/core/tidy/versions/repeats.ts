import { clash } from '../../base/clash.js';
import { groupBy } from '../../base/collections.js';
import type { Kind } from '../../model/kinds.js';
import type { IsPending, Publication } from '../../model/publication.js';
import { isValidIsbn, standardNumbers } from '../../vocabulary/identifiers.js';
import { best } from '../guess.js';
import {
  arxivKey,
  doiKey,
  hasDistinctiveTitle,
  haveSameAuthors,
  isCorrection,
  shareAnAuthor,
  titleKey,
  wordsOfTitle,
  yearsApart,
} from './likeness.js';
import { MAX_COMPARED, type Merge, type MergeContext } from './merge.js';

/**
 * Kinds of work that a venue publishes only once. A talk, a report or a program may appear again under the same title.
 */
const APPEAR_ONCE = new Set<Kind>(['article', 'inproceedings', 'chapter']);

/** A venue is unlikely to publish two works with the same title of this many words. */
const LONG_TITLE_WORDS = 4;
/**
 * A page range that identifies a paper, such as "147–160". A range from page 1 does not, since many papers have one.
 */
const RANGE_IN_A_VOLUME = /^(?!1–)\d+–\d+$/;

/** Merges the records that describe exactly the same publication into the fullest of them. */
export function mergeRepeats(
  works: readonly Publication[],
  { venueId, isChosen, areKeptApart, isPending }: MergeContext,
): Merge[] {
  const merges: Merge[] = [];
  const sameTitles = groupBy(works, (work) => (work.title.length ? [titleKey(work)] : []));
  for (const namesakes of sameTitles.values()) {
    if (namesakes.length < 2 || namesakes.length > MAX_COMPARED) continue;
    const sets: Publication[][] = [];
    for (const work of namesakes) {
      const set = sets.find((members) =>
        members.every((other) => !areKeptApart(work, other) && reasonFor(work, other, venueId)),
      );
      if (set) set.push(work);
      else sets.push([work]);
    }
    for (const set of sets) {
      const main = best(set, (work) => [isChosen(work), ...fullness(work, isPending)]);
      for (const version of set) {
        if (main && version !== main) merges.push({ version, main, reason: reasonFor(version, main, venueId) });
      }
    }
  }
  return merges;
}

/** The score for choosing which of several records to list. */
export const fullness = (work: Publication, isPending: IsPending): (number | boolean)[] => [
  work.creators.names.length > 0,
  work.kind !== 'preprint',
  work.venue.length > 0,
  !isPending(work),
  work.doi !== undefined,
  work.pages !== '',
  work.kind === 'preprint' ? (work.date?.year ?? 0) : 0,
  work.fields.size,
];

const firstPage = ({ pages }: Publication): string | undefined => /^\w+/.exec(pages)?.[0];

const isbnOf = (work: Publication): string | undefined =>
  standardNumbers(work.raw('isbn')).find(isValidIsbn)?.replace(/\D/g, '');

const differIn = (a: Publication, b: Publication, names: readonly string[]): boolean =>
  names.some((name) => clash(a.text(name), b.text(name)));

/** Why two records with the same title are one publication. Undefined if they may be two. */
function reasonFor(a: Publication, b: Publication, venueId: MergeContext['venueId']): string | undefined {
  if (isCorrection(a) !== isCorrection(b)) return undefined;
  if (a.kind === 'preprint' || b.kind === 'preprint') return a.kind === b.kind ? reasonForPreprints(a, b) : undefined;
  if (a.doi && b.doi) return doiKey(a) === doiKey(b) && areOneUnderDoi(a, b) ? 'the same DOI and title' : undefined;
  const isSameIsbn = isbnOf(a) && isbnOf(a) === isbnOf(b);
  if (a.kind === 'book' && b.kind === 'book' && isSameIsbn && !yearsApart(a, b))
    // The volumes of a set can share its ISBN.
    return differIn(a, b, ['volume', 'edition', 'pages']) ? undefined : 'the same title, year and ISBN';
  if (!APPEAR_ONCE.has(a.kind) || !APPEAR_ONCE.has(b.kind) || !hasDistinctiveTitle(a)) return undefined;
  if (yearsApart(a, b) > 1 || clash(arxivKey(a), arxivKey(b)) || differIn(a, b, ['edition', 'language']))
    return undefined;
  const isLongTitle = wordsOfTitle(a).split(' ').length >= LONG_TITLE_WORDS;
  const lacksAuthors = !a.creators.names.length || !b.creators.names.length;
  if (lacksAuthors ? !isLongTitle : !haveSameAuthors(a, b)) return undefined;
  const same = lacksAuthors ? 'the same title' : 'the same title, authors';
  if (a.pages === b.pages && RANGE_IN_A_VOLUME.test(a.pages) && a.date?.year === b.date?.year)
    return `${same}, pages and year`;
  if (isLongTitle && isSameIsbn && !clash(firstPage(a), firstPage(b))) return `${same} and ISBN`;
  if (venueId(a) === undefined || venueId(a) !== venueId(b)) return undefined;
  if (isLongTitle && (isOnlineFirst(a, b) || isOnlineFirst(b, a))) return `${same} and journal`;
  // Articles must agree in the month, since a column appears every month. Conference papers need not, since one record
  // may give the month of acceptance.
  const isSamePlace =
    a.date?.year === b.date?.year &&
    (a.kind === 'inproceedings' || !clash(a.date?.month, b.date?.month)) &&
    !clash(firstPage(a), firstPage(b)) &&
    !differIn(a, b, ['volume', 'number', 'chapter', 'address', 'note']);
  return isSamePlace ? `${same}, venue and year` : undefined;
}

/** Whether `early` is the online-first record of `late`: it is one year older, and has no volume or issue yet. */
const isOnlineFirst = (early: Publication, late: Publication): boolean =>
  early.kind === 'article' &&
  (early.date?.year ?? 0) + 1 === late.date?.year &&
  !early.field('volume') &&
  !early.field('number') &&
  late.field('volume') !== undefined;

/**
 * Whether two records with the same DOI and title are one work. Chapters can have their book's DOI, reports the DOI of
 * their series, and a data set the DOI of its paper.
 */
function areOneUnderDoi(a: Publication, b: Publication): boolean {
  if (!shareAnAuthor(a, b)) return false;
  // An article's pages and year change when it moves from "online first" into an issue.
  if (a.kind === 'article' && b.kind === 'article' && hasDistinctiveTitle(a)) return yearsApart(a, b) <= 2;
  const isPaper = ({ kind }: Publication): boolean => APPEAR_ONCE.has(kind) || kind === 'other';
  const mayMove = a.kind === b.kind && APPEAR_ONCE.has(a.kind);
  return (
    (a.kind === b.kind || (isPaper(a) && isPaper(b))) &&
    yearsApart(a, b) <= (mayMove ? 1 : 0) &&
    !clash(firstPage(a), firstPage(b)) &&
    !differIn(a, b, ['chapter', 'version', 'edition'])
  );
}

function reasonForPreprints(a: Publication, b: Publication): string | undefined {
  if (a.arxiv && b.arxiv) return arxivKey(a) === arxivKey(b) ? 'the same arXiv number and title' : undefined;
  if (a.doi && doiKey(a) === doiKey(b)) return 'the same DOI and title';
  const years = yearsApart(a, b);
  const isOneServer = a.preprintServer === b.preprintServer;
  const isClose = isOneServer ? years === 0 && !clash(doiKey(a), doiKey(b)) : years <= 1;
  return isClose && hasDistinctiveTitle(a) && haveSameAuthors(a, b) ? 'the same title and authors' : undefined;
}
