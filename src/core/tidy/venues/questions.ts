import type { Question, Setting, Side } from '../question.js';
import { textId } from '../text-id.js';
import { nameOf } from './names.js';
import { type Doubt, type Series, titlesOf } from './series.js';

/** One side of a question, with enough of its titles to name them all in the config. */
interface Group extends Side {
  spellings: readonly string[];
}

function groupOf(all: readonly Series[], name = nameOf(titlesOf(all))): Group {
  const spellings = all.map(({ titles }) => titles.find(({ typed }) => textId(typed) !== textId(name))?.typed ?? name);
  return { name, spellings, works: all.flatMap(({ key }) => key.works) };
}

function setting(name: string, groups: readonly Group[]): Setting {
  const spellings = groups.flatMap((group) => group.spellings).filter((text) => text !== name);
  return { option: 'venueAliases', name, spellings };
}

function question(groups: readonly Group[], name: string, reason: string, isAssumed: boolean): Question {
  // Two venues of one name would share a page.
  const isClash = new Set(groups.map(({ name }) => textId(name))).size < groups.length;
  const sides = groups.map((group) => ({ ...group, name: (isClash && group.spellings[0]) || group.name }));
  const [first, second] = sides.map(({ name }) => `"${name}"`);
  const more = sides.length - 2;
  const counts = sides.map(({ works }) => works.length).sort((a, b) => b - a);
  return {
    about: 'venues',
    text: more ? `Are ${first}, ${second} and ${more} more one venue?` : `Are ${first} and ${second} one venue?`,
    sides,
    evidence: [reason],
    touches: counts.slice(1).reduce((sum, count) => sum + count, 0),
    answers: [
      { label: 'One venue', settings: [setting(name, groups)], isAssumed },
      { label: more ? 'Separate venues' : 'Two venues', settings: sides.map((side) => setting(side.name, [side])) },
    ],
  };
}

/** The joins that made a venue: of each series to the first, or else of the editions. */
export function assumed(venue: readonly Series[], name: string): Question[] {
  const [first, ...joined] = venue.filter(({ key }) => key.works.length);
  if (!first) return [];
  if (joined.length)
    return joined
      .filter(({ given }) => !given || !first.given)
      .map((one) =>
        question([groupOf([first], first.given?.name), groupOf([one], one.given?.name)], name, one.reason ?? '', true),
      );
  const editions = first.titles.map(({ typed, works }) => ({ name: typed, spellings: [typed], works }));
  return first.given ? [] : [question(editions, name, 'the same but for number, year, place or remark', true)];
}

/** At most one question for each venue that may be part of another. */
export function open(doubts: readonly Doubt[], names: ReadonlyMap<readonly Series[], string>): Question[] {
  const asked = new Set<readonly Series[]>();
  const isGiven = ({ venue }: Series): boolean => venue.some(({ given }) => given);
  return doubts.flatMap(({ series, other, reason }) => {
    const [first = '', second = ''] = [names.get(other.venue), names.get(series.venue)];
    if (asked.has(series.venue) || (isGiven(series) && isGiven(other)) || textId(first) === textId(second)) return [];
    const [a, b] = [groupOf(other.venue, first), groupOf(series.venue, second)];
    asked.add(series.venue);
    const { name } = isGiven(series) || (b.works.length > a.works.length && !isGiven(other)) ? b : a;
    return [question([a, b], name, reason, false)];
  });
}
