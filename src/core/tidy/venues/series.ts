import { clash } from '../../base/clash.js';
import { compareText, groupBy } from '../../base/collections.js';
import { TRACK_WORDS } from '../../vocabulary/venue-titles.js';
import { LIKELY, SURE, type VenueRule, wordKey } from './evidence.js';
import type { Title } from './title.js';

/** At most this many titles are compared under one key, so that the running time stays linear. */
const MAX_COMPARED = 40;

/** All titles that differ only in the edition, such as "3rd Silt Symposium" and "4th Silt Symposium 2021". */
export interface Series {
  /** The first title, with the works of all the titles. It represents the series in comparisons. */
  key: Title;
  titles: readonly Title[];
  /**
   * The name under which `venueAliases` lists the series. `isAlone` means that the name has no spellings, so nothing is
   * joined to it.
   */
  alias: { name: string; isAlone: boolean } | undefined;
  /** All series of the same venue, including this one. */
  venue: Series[];
  /** Why the series was joined to another. */
  reason?: string;
}

/** Two series that may be one venue. */
export interface PossibleJoin {
  series: Series;
  other: Series;
  reason: string;
}

export const titlesOf = (all: readonly Series[]): Title[] => all.flatMap(({ titles }) => titles);

const signature = (title: Title): string =>
  [title.sort, wordKey(title), title.acronym, title.societies, title.track, title.qualifier].join('|');

/** A score that is higher for a title with an acronym, a society or more letters. */
const fullness = ({ words, acronym, societies, qualifier }: Title): number =>
  words.length
    ? (acronym ? 2e4 : 0) + (societies.length || qualifier ? 1e4 : 0) + words.join('').replaceAll('.', '').length
    : 0;

export function seriesOf(titles: readonly Title[], aliasFor: (title: Title) => Series['alias']): Series[] {
  const all = [...groupBy(titles, (title) => [signature(title)]).values()].flatMap((editions) => {
    // If the config lists one year's title, that applies to all years.
    const named = editions.map(aliasFor).filter((alias) => alias && !alias.isAlone);
    const shared = new Set(named).size === 1 ? named[0] : undefined;
    return [...groupBy(editions, (title) => [aliasFor(title) ?? shared])].map(([alias, titles]): Series => {
      const key = { ...(titles[0] as Title), works: titles.flatMap(({ works }) => works) };
      return { key, titles, alias, venue: [] };
    });
  });
  for (const series of all) series.venue.push(series);
  return all.sort((a, b) => fullness(b.key) - fullness(a.key) || compareText(a.key.typed, b.key.typed));
}

/** The prefix of a DOI. It tells "Mud Journal (Germany)" from another "Mud Journal". */
const publisherOf = ({ works }: Title): string | undefined => works.find(({ doi }) => doi)?.doi?.split('/')[0];

/** Whether something keeps two series apart, however similar their words are. */
function conflicts({ key: a, alias }: Series, { key: b, alias: other }: Series): boolean {
  // A journal is not joined to another kind of venue. The exception is a "journal" that is only an acronym, because
  // Google Scholar puts a meeting's acronym into `journal`.
  const isOtherSort =
    a.sort !== b.sort && [a, b].some(({ sort, acronym, words }) => sort === 'journal' && (words[0] || !acronym[2]));
  const isOtherSociety = a.societies[0] && b.societies[0] && !a.societies.some((one) => b.societies.includes(one));
  return Boolean(
    alias?.isAlone ||
      other?.isAlone ||
      clash(alias, other) ||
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

/** Yields each series with the fuller series that match it under this rule. `all` has the fullest series first. */
function* matches(all: readonly Series[], { keys, fits }: VenueRule): Generator<[Series, Series[]]> {
  const filed = new Map<string, Series[]>();
  for (const series of all) {
    const own = [...new Set(keys(series.key))].filter(Boolean);
    const near = own.flatMap((key) => filed.get(key) ?? []);
    yield [series, near.filter((other) => fits?.(series.key, other.key) ?? true)];
    for (const key of own) filed.set(key, [...(filed.get(key) ?? []), series].slice(0, MAX_COMPARED));
  }
}

/**
 * Joins each series to the venue that a reliable rule points to, if there is only one such venue. Returns a function
 * that finds the possible joins to ask about.
 */
export function join(all: readonly Series[]): () => PossibleJoin[] {
  const ambiguous: PossibleJoin[] = [];
  for (const evidence of SURE) {
    for (const [series, found] of matches(all, evidence)) {
      if (found.some(({ venue }) => venue === series.venue)) continue;
      const [other, ...rest] = found.filter((other) => mayJoin(series, other));
      // A bare acronym may fit several venues, so once it is joined to one, it must not link that venue to another.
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
  const possibleJoinsBy = (evidence: VenueRule): PossibleJoin[] =>
    [...matches(all, evidence)].flatMap(([series, found]) =>
      found
        .filter((other) => isTrack(series) === isTrack(other))
        .map((other) => ({ series, other, reason: evidence.reason })),
    );
  return () => [...ambiguous, ...LIKELY.flatMap(possibleJoinsBy)];
}
