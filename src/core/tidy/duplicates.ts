import { groupBy } from '../base/collections.js';
import { type Diagnostic, note, quote } from '../base/diagnostic.js';
import type { IsPending, Publication } from '../model/publication.js';
import { placeOf } from '../read/raw.js';
import { plainText } from '../text/rich.js';
import { STOP_WORDS } from '../vocabulary/stop-words.js';
import { best, inConfig } from './guess.js';
import type { Question } from './question.js';
import { mayBeOneVenue } from './venues/venues.js';
import { clash, doiKey, hasTellingTitle, shareAnAuthor, titleKey, wordsOfTitle } from './versions/likeness.js';
import { type AreParted, MAX_COMPARED } from './versions/merge.js';
import { couldBePublishedAs, isDraft } from './versions/preprints.js';
import { fullness } from './versions/repeats.js';

/** Two listed entries that may be one work, though that is too unsure for a guess. The better record is first. */
interface Pair {
  works: readonly [Publication, Publication];
  reason: string;
}

/** The least `similarity` of a preprint's title to the published one, and of two titles with one DOI. */
const SIMILAR = { retitled: 0.5, underOneDoi: 0.2 };

const wordsOf = (work: Publication): string[] =>
  [...new Set(wordsOfTitle(work).split(' '))].filter((word) => word && !STOP_WORDS.has(word));

/** Of the words in either title, the share that is in both. A missing title is like any. */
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

export function probableDuplicates(listed: readonly Publication[], areParted: AreParted, isPending: IsPending): Pair[] {
  const alike = sameDoiOrTitle(listed, areParted, isPending).filter((pair) => !hasWrongDoi(pair));
  const paired = new Set(alike.flatMap(({ works }) => works));
  return [...alike, ...retitledPreprints(listed, areParted).filter(({ works }) => !paired.has(works[1]))];
}

/** A paper and the talk about it rightly have one title, and a book and its chapters one DOI. */
const traitsOf = (work: Publication): [what: string, value: string | undefined | false][] => [
  ['DOI', work.kind !== 'chapter' && work.kind !== 'book' && doiKey(work)],
  [
    'title and year',
    work.kind !== 'talk' && hasTellingTitle(work) && `${titleKey(work)} ${work.date?.year} ${work.kind}`,
  ],
];

/** Whether two entries with the same title are clearly two works, such as one paper that was given at two workshops. */
const areNamesakes = (a: Publication, b: Publication): boolean =>
  !shareAnAuthor(a, b) ||
  arePrintedInTwoPlaces(a, b) ||
  (a.kind === 'inproceedings' ? !mayBeOneVenue(a, b) : clash(a.text('volume'), b.text('volume')));

function sameDoiOrTitle(listed: readonly Publication[], areParted: AreParted, isPending: IsPending): Pair[] {
  const firstWith = new Map<string, Publication>();
  return listed.flatMap((work) => {
    const pairs = traitsOf(work).flatMap(([what, value]): Pair[] => {
      const first = firstWith.get(`${what} ${value}`);
      if (value && !first) firstWith.set(`${what} ${value}`, work);
      if (!first || areParted(work, first) || (what !== 'DOI' && areNamesakes(work, first))) return [];
      const isFirstBetter = best([first, work], (one) => fullness(one, isPending)) === first;
      return [{ works: isFirstBetter ? [first, work] : [work, first], reason: `the same ${what}` }];
    });
    return pairs.slice(0, 1);
  });
}

/** Preprints whose authors published something with a similar title. */
function retitledPreprints(listed: readonly Publication[], areParted: AreParted): Pair[] {
  const drafts = listed.filter(isDraft);
  const withWord = groupBy(drafts.length ? listed : [], wordsOf);
  return drafts.flatMap((draft) => {
    const candidates = wordsOf(draft).map((word) => withWord.get(word) ?? []);
    const likely = [...new Set(candidates.filter(({ length }) => length <= MAX_COMPARED).flat())].filter(
      (other) => couldBePublishedAs(draft, other) && similarity(draft, other) >= SIMILAR.retitled,
    );
    // Once the owner has said no to the likeliest, the next one is not offered in its place.
    const main = best(likely, (other) => [similarity(draft, other)]);
    return main && !areParted(draft, main)
      ? { works: [main, draft], reason: 'shared authors and a similar title' }
      : [];
  });
}

/** Asks whether these entries are one work, which the first would stand for. */
export function askAboutWorks(
  works: readonly Publication[],
  evidence: readonly string[],
  versionsOf: ReadonlyMap<Publication, readonly Publication[]>,
  isAssumed: boolean,
): Question {
  const sides = works.map((work) => ({ name: plainText(work.heading), works: [work] }));
  // What is listed under one of them must follow it, or it would be listed again.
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

/** The likeliest of the open questions as notes, which `--json` shows. */
export const duplicateAdvice = (
  listed: readonly Publication[],
  areParted: AreParted,
  isPending: IsPending,
): Diagnostic[] =>
  sameDoiOrTitle(listed, areParted, isPending).map((pair) => {
    const [main, other] = pair.works;
    const { file, line } = placeOf(main.entry);
    const message = `${quote(other.key)} has ${pair.reason} as ${quote(main.key)} at ${file}:${line}`;
    const fix = hasWrongDoi(pair)
      ? 'their titles differ, so correct the DOI of one'
      : `if they are one work, set sameWork: [[${inConfig(main.id)}, ${inConfig(other.id)}]]`;
    return note(hasWrongDoi(pair) ? 'repeated-doi' : 'probable-duplicate', placeOf(other.entry), message, fix);
  });
