import { clash } from '../base/clash.js';
import { groupBy } from '../base/collections.js';
import { type Diagnostic, note, quote } from '../base/diagnostic.js';
import type { IsPending, Publication } from '../model/publication.js';
import { placeOf } from '../read/raw.js';
import { plainText } from '../text/rich.js';
import { STOP_WORDS } from '../vocabulary/stop-words.js';
import { best, inConfig } from './guess.js';
import type { Question } from './question.js';
import { mayBeOneVenue } from './venues/venues.js';
import { doiKey, hasDistinctiveTitle, shareAnAuthor, titleKey, wordsOfTitle } from './versions/likeness.js';
import { type AreKeptApart, MAX_COMPARED } from './versions/merge.js';
import { couldBePublishedAs, isDraft } from './versions/preprints.js';
import { fullness } from './versions/repeats.js';

/** Two listed entries that may be one work, but with too little evidence to merge them. The fuller record is first. */
interface Pair {
  works: readonly [Publication, Publication];
  reason: string;
}

/**
 * The lowest `similarity` at which two entries may be one work. `retitled` is for a preprint and a published work, and
 * `underOneDoi` is for two entries with the same DOI.
 */
const SIMILAR = { retitled: 0.5, underOneDoi: 0.2 };

const wordsOf = (work: Publication): string[] =>
  [...new Set(wordsOfTitle(work).split(' '))].filter((word) => word && !STOP_WORDS.has(word));

/** The share of the words in either title that both titles have. A missing title matches any title. */
function similarity(a: Publication, b: Publication): number {
  const [ours, theirs] = [wordsOf(a), wordsOf(b)];
  const all = new Set([...ours, ...theirs]).size;
  return ours.length && theirs.length ? (ours.length + theirs.length - all) / all : 1;
}

const arePrintedInTwoPlaces = (a: Publication, b: Publication): boolean =>
  a.kind !== 'preprint' && clash(a.pages, b.pages) && clash(plainText(a.venue), plainText(b.venue));

/** Whether the pair is two different works, one of which has the DOI of the other by mistake. */
const hasWrongDoi = ({ works: [a, b] }: Pair): boolean =>
  titleKey(a) !== titleKey(b) && (similarity(a, b) < SIMILAR.underOneDoi || arePrintedInTwoPlaces(a, b));

export function probableDuplicates(
  listed: readonly Publication[],
  areKeptApart: AreKeptApart,
  isPending: IsPending,
): Pair[] {
  const alike = sameDoiOrTitle(listed, areKeptApart, isPending).filter((pair) => !hasWrongDoi(pair));
  const paired = new Set(alike.flatMap(({ works }) => works));
  return [...alike, ...retitledPreprints(listed, areKeptApart).filter(({ works }) => !paired.has(works[1]))];
}

/**
 * The values by which duplicates are found. A talk may rightly have the title of its paper, and a chapter the DOI of
 * its book.
 */
const traitsOf = (work: Publication): [what: string, value: string | undefined | false][] => [
  ['DOI', work.kind !== 'chapter' && work.kind !== 'book' && doiKey(work)],
  [
    'title and year',
    work.kind !== 'talk' && hasDistinctiveTitle(work) && `${titleKey(work)} ${work.date?.year} ${work.kind}`,
  ],
];

/** Whether two entries with the same title are clearly two works, such as one paper that was given at two workshops. */
const areNamesakes = (a: Publication, b: Publication): boolean =>
  !shareAnAuthor(a, b) ||
  arePrintedInTwoPlaces(a, b) ||
  (a.kind === 'inproceedings' ? !mayBeOneVenue(a, b) : clash(a.text('volume'), b.text('volume')));

function sameDoiOrTitle(listed: readonly Publication[], areKeptApart: AreKeptApart, isPending: IsPending): Pair[] {
  const firstWith = new Map<string, Publication>();
  return listed.flatMap((work) => {
    const pairs = traitsOf(work).flatMap(([what, value]): Pair[] => {
      const first = firstWith.get(`${what} ${value}`);
      if (value && !first) firstWith.set(`${what} ${value}`, work);
      if (!first || areKeptApart(work, first) || (what !== 'DOI' && areNamesakes(work, first))) return [];
      const isFirstBetter = best([first, work], (one) => fullness(one, isPending)) === first;
      return [{ works: isFirstBetter ? [first, work] : [work, first], reason: `the same ${what}` }];
    });
    return pairs.slice(0, 1);
  });
}

/** Finds the preprints whose authors have published a work with a similar title. */
function retitledPreprints(listed: readonly Publication[], areKeptApart: AreKeptApart): Pair[] {
  const drafts = listed.filter(isDraft);
  const withWord = groupBy(drafts.length ? listed : [], wordsOf);
  return drafts.flatMap((draft) => {
    const candidates = wordsOf(draft).map((word) => withWord.get(word) ?? []);
    const likely = [...new Set(candidates.filter(({ length }) => length <= MAX_COMPARED).flat())].filter(
      (other) => couldBePublishedAs(draft, other) && similarity(draft, other) >= SIMILAR.retitled,
    );
    // If the owner has rejected the most similar work, the second most similar is not offered instead.
    const main = best(likely, (other) => [similarity(draft, other)]);
    return main && !areKeptApart(draft, main)
      ? { works: [main, draft], reason: 'shared authors and a similar title' }
      : [];
  });
}

/** Asks whether these entries are one work. If they are, the first entry is listed. */
export function askAboutWorks(
  works: readonly Publication[],
  evidence: readonly string[],
  versionsOf: ReadonlyMap<Publication, readonly Publication[]>,
  isAssumed: boolean,
): Question {
  const sides = works.map((work) => ({ name: plainText(work.heading), works: [work] }));
  // The answer also names the versions that were merged into these entries. Otherwise they would be listed again.
  const withVersions = new Set([...works, ...works.slice(1).flatMap((work) => versionsOf.get(work) ?? [])]);
  return {
    about: 'works',
    text: `Is ${quote(sides[0]?.name ?? '')} one work in ${works.length} records?`,
    sides,
    evidence,
    touches: works.length,
    answers: [
      { label: 'One work', settings: [{ option: 'sameWork', keys: [...withVersions].map(({ id }) => id) }], isAssumed },
      { label: 'Different works', settings: [{ option: 'differentWorks', keys: works.map(({ id }) => id) }] },
    ],
  };
}

/**
 * Notes on entries with the same DOI or title. These pairs are also open questions, but `check --json` prints only
 * diagnostics.
 */
export const duplicateAdvice = (
  listed: readonly Publication[],
  areKeptApart: AreKeptApart,
  isPending: IsPending,
): Diagnostic[] =>
  sameDoiOrTitle(listed, areKeptApart, isPending).map((pair) => {
    const [main, other] = pair.works;
    const { file, line } = placeOf(main.entry);
    const message = `${quote(other.key)} has ${pair.reason} as ${quote(main.key)} at ${file}:${line}`;
    const fix = hasWrongDoi(pair)
      ? 'their titles differ, so correct the DOI of one'
      : `if they are one work, set sameWork: [[${inConfig(main.id)}, ${inConfig(other.id)}]]`;
    return note(hasWrongDoi(pair) ? 'repeated-doi' : 'probable-duplicate', placeOf(other.entry), message, fix);
  });
