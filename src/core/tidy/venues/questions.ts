import { best } from '../guess.js';
import type { PublishedNames } from '../published-names.js';
import { joinedUnder, type Question, type Side } from '../question.js';
import { textId } from '../text-id.js';
import { sharedName } from './names.js';
import { type PossibleJoin, type Series, titlesOf } from './series.js';

/**
 * One of the two venues in a question. `spellings` has one title of each series, which is enough for `venueAliases`.
 */
interface Group extends Side {
  spellings: readonly string[];
  /** `venueAliases` already names this venue. */
  hasAlias: boolean;
}

/**
 * A venue that the config has joined is represented only by its name, so that a new answer does not repeat an earlier
 * one.
 */
function groupOf(all: readonly Series[], published: PublishedNames): Group {
  const alias = all.find((series) => series.alias)?.alias;
  const name = alias?.name ?? sharedName(titlesOf(all), published);
  const spellings = all.map(
    ({ titles, alias }) => alias?.name ?? titles.find(({ typed }) => textId(typed) !== textId(name))?.typed ?? name,
  );
  return { name, spellings, works: all.flatMap(({ key }) => key.works), hasAlias: alias !== undefined };
}

function question(a: Group, b: Group, reason: string, assumedName?: string): Question {
  // Two venues with the same name would share a page, so in that case each is called by a title as typed.
  const isClash = textId(a.name) === textId(b.name);
  const sides = [a, b].map((group) => ({ ...group, name: (isClash && group.spellings[0]) || group.name }));
  // If one name is the start of the other, the shorter is better. The longer one names a track or one year's theme.
  const better = best([a, b], ({ name, hasAlias, works }) => [
    hasAlias,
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
        settings: sides.flatMap(({ name, spellings, hasAlias }) =>
          hasAlias ? [] : joinedUnder('venueAliases', name, spellings),
        ),
      },
    ],
  };
}

/**
 * One answered question for each series that was joined to the venue's first series, so that the owner can undo the
 * join. Titles that differ only in number, year or place get no question.
 */
export function assumedQuestions(venue: readonly Series[], name: string, published: PublishedNames): Question[] {
  const [first, ...joined] = venue.filter(({ key }) => key.works.length);
  return joined.flatMap((one) =>
    first && !(one.alias && first.alias)
      ? question(groupOf([first], published), groupOf([one], published), one.reason ?? '', name)
      : [],
  );
}

/** At most one question for each venue that may be part of another. */
export function openQuestions(doubts: readonly PossibleJoin[], published: PublishedNames): Question[] {
  const asked = new Set<readonly Series[]>();
  return doubts.flatMap(({ series, other, reason }) => {
    if (asked.has(series.venue)) return [];
    const [a, b] = [groupOf(other.venue, published), groupOf(series.venue, published)];
    if ((a.hasAlias && b.hasAlias) || textId(a.name) === textId(b.name)) return [];
    asked.add(series.venue);
    return question(a, b, reason);
  });
}
