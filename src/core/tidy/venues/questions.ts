import { best } from '../guess.js';
import type { PublishedNames } from '../published-names.js';
import { joinedUnder, type Question, type Side } from '../question.js';
import { textId } from '../text-id.js';
import { sharedName } from './names.js';
import { type Doubt, type Series, titlesOf } from './series.js';

/** One side of a question, with enough of its titles to name them all in the config. */
interface Group extends Side {
  spellings: readonly string[];
  /** The config already names it. */
  isGiven: boolean;
}

/** An answer refers to what the config has joined by its name only, so that it does not repeat an earlier answer. */
function groupOf(all: readonly Series[], published: PublishedNames): Group {
  const given = all.find((series) => series.given)?.given;
  const name = given?.name ?? sharedName(titlesOf(all), published);
  const spellings = all.map(
    ({ titles, given }) => given?.name ?? titles.find(({ typed }) => textId(typed) !== textId(name))?.typed ?? name,
  );
  return { name, spellings, works: all.flatMap(({ key }) => key.works), isGiven: given !== undefined };
}

function question(a: Group, b: Group, reason: string, assumedName?: string): Question {
  // Two venues of one name would share a page.
  const isClash = textId(a.name) === textId(b.name);
  const sides = [a, b].map((group) => ({ ...group, name: (isClash && group.spellings[0]) || group.name }));
  // A name that only adds to the other is that of a track, or has one year's theme.
  const better = best([a, b], ({ name, isGiven, works }) => [
    isGiven,
    a.name.startsWith(name) && b.name.startsWith(name),
    works.length,
  ]);
  const names = new Set([assumedName ?? (better ?? a).name, a.name, b.name]);
  return {
    about: 'venues',
    text: `Are "${sides[0]?.name}" and "${sides[1]?.name}" one venue?`,
    sides,
    evidence: [reason],
    touches: Math.min(a.works.length, b.works.length),
    answers: [
      ...[...names].map((name, at) => ({
        label: at ? 'One venue, other name' : 'One venue',
        name,
        settings: [joinedUnder('venueAliases', name, [...a.spellings, ...b.spellings])],
        isAssumed: name === assumedName,
      })),
      {
        label: 'Two venues',
        settings: sides.flatMap(({ name, spellings, isGiven }) =>
          isGiven ? [] : joinedUnder('venueAliases', name, spellings),
        ),
      },
    ],
  };
}

/** The joins that made a venue, of each series to the first. Titles that differ only in number, year or place need no question. */
export function assumed(venue: readonly Series[], name: string, published: PublishedNames): Question[] {
  const [first, ...joined] = venue.filter(({ key }) => key.works.length);
  return joined.flatMap((one) =>
    first && !(one.given && first.given)
      ? question(groupOf([first], published), groupOf([one], published), one.reason ?? '', name)
      : [],
  );
}

/** At most one question for each venue that may be part of another. */
export function open(doubts: readonly Doubt[], published: PublishedNames): Question[] {
  const asked = new Set<readonly Series[]>();
  return doubts.flatMap(({ series, other, reason }) => {
    if (asked.has(series.venue)) return [];
    const [a, b] = [groupOf(other.venue, published), groupOf(series.venue, published)];
    if ((a.isGiven && b.isGiven) || textId(a.name) === textId(b.name)) return [];
    asked.add(series.venue);
    return question(a, b, reason);
  });
}
