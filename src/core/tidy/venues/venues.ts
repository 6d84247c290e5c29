import { groupBy } from '../../base/collections.js';
import { type Diagnostic, note, quote } from '../../base/diagnostic.js';
import { memoize } from '../../base/lazy.js';
import type { Publication } from '../../model/publication.js';
import { asList } from '../../options/parse.js';
import type { Options } from '../../options/schema.js';
import { placeOf } from '../../read/raw.js';
import { plainText } from '../../text/rich.js';
import { best, counted, type Guess, inConfig } from '../guess.js';
import { NOTHING_PUBLISHED, type PublishedNames } from '../published-names.js';
import { textId } from '../text-id.js';
import { abbreviates } from './abbreviations.js';
import { fullTitleOf, shareAWord } from './evidence.js';
import { isWellCased } from './letter-case.js';
import { bareNames, headingFor, inList, nameOf } from './names.js';
import { textWith } from './parts.js';
import { assumedQuestions, openQuestions } from './questions.js';
import { join, type Series, seriesOf, titlesOf } from './series.js';
import { readTitle, type Title } from './title.js';

/** A longer text is not a title, but something that was pasted into the wrong field. */
const MAX_LENGTH = 400;
const SHOWN_SPELLINGS = 3;

interface Venues extends Guess {
  /** The name of the venue for a title as typed. Empty if the text names no venue, as "Submitted" does. */
  nameOf(typed: string): string;
  /**
   * The heading of the page of the venue with this name. The page's address comes from the name, not from the heading.
   */
  headingOf(name: string): string;
  /** The other names of the venue with this name or id. They are used for search, and to redirect former addresses. */
  spellingsOf(name: string): readonly string[];
  /** The title as a list shows it: in its usual letter case, and without a meeting's dates and place. */
  inList(publication: Publication): string;
}

export const typedVenue = ({ venue }: Publication): string => plainText(venue);

/** Decides which titles are one venue. `aliases` apply even if `isGuessing` is false. */
export function findVenues(
  publications: readonly Publication[],
  aliases: Options['venueAliases'] = {},
  isGuessing: boolean,
  published = NOTHING_PUBLISHED,
): Venues {
  const idOf = memoize(textId);
  const alias = aliasesById(aliases);
  const titles = readTitles(isGuessing ? publications : [], idOf, published);
  const series = seriesOf(
    [...titles.values()].filter((title) => title !== undefined),
    ({ typed }) => alias.get(idOf(typed)),
  );
  const possibleJoins = join(series);
  const venues = new Map(
    [...new Set(series.map(({ venue }) => venue))].map((venue) => [venue, venueName(venue, alias, published)]),
  );
  const names = new Map([...titles.keys()].map((id) => [id, '']));
  for (const [venue, name] of venues) for (const { typed } of titlesOf(venue)) names.set(idOf(typed), name);
  const nameOf = (typed: string): string => alias.get(idOf(typed))?.name ?? names.get(idOf(typed)) ?? typed;
  const byName = groupBy(series, ({ venue }) => [idOf(venues.get(venue) ?? '')]);
  const joined = [...venues].filter(([venue]) => titlesInUse(venue).length > 1);
  const listed = memoize((typed: string) => inList(typed, titles.get(idOf(typed)), nameOf(typed)));
  const headingOf = (name: string): string =>
    alias.has(idOf(name)) ? name : headingFor(titlesOf(byName.get(idOf(name)) ?? []), name, published);
  return {
    nameOf,
    headingOf,
    spellingsOf: memoize((name: string) =>
      [...new Set(bareNames((byName.get(idOf(name)) ?? []).map(({ key }) => key)))].filter(Boolean),
    ),
    inList: (work) => listed(typedVenue(work)),
    summary: counted(joined.length, 'venue with several titles', 'venues with several titles'),
    notes: () => joined.flatMap(([venue, name]) => noteOn(titlesInUse(venue), headingOf(name))),
    questions: () => [
      ...openQuestions(possibleJoins(), published),
      ...joined.flatMap(([venue, name]) => assumedQuestions(venue, headingOf(name), published)),
    ],
  };
}

/** False only if both entries name a venue, and the two titles are not joined and have no subject word in common. */
export function mayBeOneVenue(...works: Publication[]): boolean {
  const { nameOf } = findVenues(works, {}, true);
  const [a, b] = works.map((work) => readTitle(typedVenue(work), [work]));
  return !a || !b || nameOf(a.typed) === nameOf(b.typed) || shareAWord(a, b);
}

/**
 * Maps the id of each text in `aliases` to its main name. If a main name is listed as another's spelling, it and its
 * own spellings get that other name.
 */
function aliasesById(aliases: NonNullable<Options['venueAliases']>): Map<string, NonNullable<Series['alias']>> {
  const entries = Object.entries(aliases).map(([name, others]) => ({ name, others: asList(others) }));
  const names = new Map(entries.map(({ name, others }) => [textId(name), { name, isAlone: !others.length }]));
  for (const { name, others } of entries) {
    const alias = names.get(textId(name)) ?? { name, isAlone: false };
    const replaced = others.filter((text) => Object.hasOwn(aliases, text)).map((text) => names.get(textId(text)));
    if (replaced.length) for (const [id, other] of names) if (replaced.includes(other)) names.set(id, alias);
    for (const text of others) names.set(textId(text), alias);
  }
  return names;
}

/**
 * Reads each venue title, and each `fjournal` field that spells one out. The key is the title's id. A text that is only
 * a status has the value undefined.
 */
function readTitles(
  publications: readonly Publication[],
  idOf: typeof textId,
  published: PublishedNames,
): Map<string, Title | undefined> {
  const titles = new Map<string, Title | undefined>();
  for (const [id, works] of groupBy(publications, (work) => (work.venue.length ? [idOf(typedVenue(work))] : []))) {
    const texts = groupBy(works, (work) => [typedVenue(work)]);
    const [usual = ''] =
      best(texts, ([text, same]) => [isWellCased(text), same.length, published.hasHeading(text)]) ?? [];
    if (usual.length < MAX_LENGTH) titles.set(id, readTitle(usual, works));
  }
  for (const title of [...titles.values()]) {
    const typed = title ? fullTitleOf(title) : '';
    const full = typed && typed.length < MAX_LENGTH && !titles.has(idOf(typed)) ? readTitle(typed, []) : undefined;
    if (full && full.words.length === title?.words.length && abbreviates(title.words, full.words))
      titles.set(idOf(typed), full);
  }
  return titles;
}

/**
 * The name from `venueAliases`, or else the guessed name. The config may list a venue by a name that no entry has, such
 * as its acronym.
 */
function venueName(venue: readonly Series[], alias: ReturnType<typeof aliasesById>, published: PublishedNames): string {
  const guessed = nameOf(titlesOf(venue), published);
  if (!alias.size) return guessed;
  const texts = venue.flatMap(({ key }) => [textWith(key.parts, 'name'), key.track ? '' : key.acronym]);
  const listed = [guessed, headingFor(titlesOf(venue), guessed, published), ...texts]
    .map((text) => alias.get(textId(text)))
    .find((one) => one && !one.isAlone);
  return (venue.find((series) => series.alias)?.alias ?? listed)?.name ?? guessed;
}

/** Leaves out the titles that come only from an `fjournal` field. */
const titlesInUse = (venue: readonly Series[]): Title[] => titlesOf(venue).filter(({ works }) => works.length);

function noteOn(titles: readonly Title[], name: string): Diagnostic[] {
  const shown = titles.slice(0, SHOWN_SPELLINGS).map(({ typed }) => quote(typed));
  const more = titles.length > shown.length ? ` and ${titles.length - shown.length} more` : '';
  const odd = titles.findLast(({ typed }) => typed !== name);
  if (!odd?.works[0]) return [];
  const message = `${shown.join(', ')}${more} are treated as one venue, ${quote(name)}`;
  const fix = `to keep one apart, set venueAliases: {${inConfig(odd.typed)}: []}`;
  return [note('guess-venue', placeOf(odd.works[0].entry), message, fix)];
}
