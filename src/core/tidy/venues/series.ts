import { compareText, groupBy } from '../../base/collections.js';
import { TRACK_WORDS } from '../../vocabulary/venue-titles.js';
import { clash } from '../versions/likeness.js';
import { type Evidence, LIKELY, SURE, wordKey } from './evidence.js';
import type { Title } from './title.js';

/** With more titles under one key, the work would not stay linear. */
const MAX_COMPARED = 40;

/** Titles that differ only in what is an edition's. */
export interface Series {
  /** It stands for all the titles, with all their works. */
  key: Title;
  titles: readonly Title[];
  /** The name that `venueAliases` gives it, and whether that keeps it by itself. */
  given: { name: string; isAlone: boolean } | undefined;
  /** The series of its venue, itself among them. */
  venue: Series[];
  /** Why it was joined to another. */
  reason?: string;
}

/** Two series that may be one venue. */
export interface Doubt {
  series: Series;
  other: Series;
  reason: string;
}

export const titlesOf = (all: readonly Series[]): Title[] => all.flatMap(({ titles }) => titles);

const signature = (title: Title): string =>
  [title.sort, wordKey(title), title.acronym, title.societies, title.track, title.qualifier].join('|');

/** The more a title says, the higher. */
const fullness = ({ words, acronym, societies, qualifier }: Title): number =>
  words.length
    ? (acronym ? 2e4 : 0) + (societies.length || qualifier ? 1e4 : 0) + words.join('').replaceAll('.', '').length
    : 0;

export function seriesOf(titles: readonly Title[], givenFor: (title: Title) => Series['given']): Series[] {
  const all = [...groupBy(titles, (title) => [signature(title)]).values()].flatMap((editions) => {
    // One spelling in the config serves for all the years.
    const named = editions.map(givenFor).filter((given) => given && !given.isAlone);
    const shared = new Set(named).size === 1 ? named[0] : undefined;
    return [...groupBy(editions, (title) => [givenFor(title) ?? shared])].map(([given, titles]): Series => {
      const key = { ...(titles[0] as Title), works: titles.flatMap(({ works }) => works) };
      return { key, titles, given, venue: [] };
    });
  });
  for (const series of all) series.venue.push(series);
  return all.sort((a, b) => fullness(b.key) - fullness(a.key) || compareText(a.key.typed, b.key.typed));
}

/** The prefix of a DOI. It tells "Mud Journal (Germany)" from another "Mud Journal". */
const publisherOf = ({ works }: Title): string | undefined => works.find(({ doi }) => doi)?.doi?.split('/')[0];

/** What keeps two series apart, however alike their words. */
function conflicts({ key: a, given }: Series, { key: b, given: other }: Series): boolean {
  // Google Scholar puts a meeting's acronym into `journal`.
  const isOtherSort =
    a.sort !== b.sort && [a, b].some(({ sort, acronym, words }) => sort === 'journal' && (words[0] || !acronym[2]));
  const isOtherSociety = a.societies[0] && b.societies[0] && !a.societies.some((one) => b.societies.includes(one));
  return Boolean(
    given?.isAlone ||
      other?.isAlone ||
      clash(given, other) ||
      isOtherSort ||
      isOtherSociety ||
      a.track !== b.track ||
      clash(a.qualifier, b.qualifier) ||
      (a.qualifier !== b.qualifier && clash(publisherOf(a), publisherOf(b))) ||
      (a.sort !== 'journal' && clash(a.acronym, b.acronym)),
  );
}

const mayJoin = (series: Series, other: Series): boolean =>
  series.venue.every((one) => other.venue.slice(0, MAX_COMPARED).every((two) => !conflicts(one, two)));

/** Each series, with the fuller ones that the evidence points to. */
function* matches(all: readonly Series[], { keys, fits }: Evidence): Generator<[Series, Series[]]> {
  const filed = new Map<string, Series[]>();
  for (const series of all) {
    const own = [...new Set(keys(series.key))].filter(Boolean);
    const near = own.flatMap((key) => filed.get(key) ?? []);
    yield [series, near.filter((other) => fits?.(series.key, other.key) ?? true)];
    for (const key of own) filed.set(key, [...(filed.get(key) ?? []), series].slice(0, MAX_COMPARED));
  }
}

/** Joins each series to the venue that sure evidence points to, if there is just one. The doubts are found on request. */
export function join(all: readonly Series[]): () => Doubt[] {
  const ambiguous: Doubt[] = [];
  for (const evidence of SURE) {
    for (const [series, found] of matches(all, evidence)) {
      if (found.some(({ venue }) => venue === series.venue)) continue;
      const [other, ...rest] = found.filter((other) => mayJoin(series, other));
      // An acronym may fit several venues, and must not be a bridge between them.
      if (!other || (series.reason && !series.key.words.length)) continue;
      if (rest.some(({ venue }) => venue !== other.venue)) {
        const reason = `${evidence.reason}, but another venue fits as well`;
        ambiguous.push(...[other, ...rest].map((other) => ({ series, other, reason })));
        continue;
      }
      series.reason ??= evidence.reason;
      for (const moved of series.venue) other.venue.push(Object.assign(moved, { venue: other.venue }));
    }
  }
  const isTrack = ({ key }: Series): boolean => key.words.some((word) => TRACK_WORDS.has(word));
  const doubtsFrom = (evidence: Evidence): Doubt[] =>
    [...matches(all, evidence)].flatMap(([series, found]) =>
      found
        .filter((other) => isTrack(series) === isTrack(other))
        .map((other) => ({ series, other, reason: evidence.reason })),
    );
  return () => [...ambiguous, ...LIKELY.flatMap(doubtsFrom)];
}
