import { groupBy } from '../../base/collections.js';
import { note, quote } from '../../base/diagnostic.js';
import { memoize } from '../../base/lazy.js';
import type { Publication } from '../../model/publication.js';
import { asList } from '../../options/parse.js';
import type { Options } from '../../options/schema.js';
import { placeOf } from '../../read/raw.js';
import { plainText } from '../../text/rich.js';
import { best, counted, type Guess, inConfig } from '../guess.js';
import { textId } from '../text-id.js';
import { seriesOf } from './series.js';
import { type VenueName, venueNameOf } from './venue-name.js';

/** Longer text is no title, but something pasted into the wrong field. */
const MAX_LENGTH = 400;
const SHOWN_SPELLINGS = 3;

export interface Venues extends Guess {
  /** The name of the venue that a title as typed stands for. Empty if it stands for none. */
  nameOf(typed: string): string;
}

/** One title as typed, up to case and punctuation. */
interface Spelling {
  id: string;
  typed: string;
  works: readonly Publication[];
}

export const typedVenue = ({ venue }: Publication): string => plainText(venue);
const titled = ({ text, acronym }: VenueName): string =>
  text && acronym && !text.includes(acronym) ? `${text} (${acronym})` : text || acronym;

/** Which titles are one venue. `aliases` count even where nothing is guessed. */
export function findVenues(
  publications: readonly Publication[],
  aliases: Options['venueAliases'] = {},
  isGuessing: boolean,
): Venues {
  const idOf = memoize(textId);
  const byHand = new Map(
    Object.entries(aliases).flatMap(([name, others]) =>
      [...asList(others), name].map((text) => [textId(text), name] as const),
    ),
  );
  const guessed = new Map<string, string>();
  const merges: { name: string; spellings: Spelling[] }[] = [];
  if (isGuessing) {
    const typed = groupBy(publications, (work) => (work.venue.length ? [idOf(typedVenue(work))] : []));
    const spellings = [...typed].map(([id, works]) => ({ id, works, typed: usualText(works) }));
    for (const merge of guessSeries(
      spellings.filter(({ id, typed }) => !byHand.has(id) && typed.length < MAX_LENGTH),
    )) {
      // A name that was given by hand takes in the whole series that any of its spellings stands for.
      const given = merge.names.map((name) => byHand.get(textId(name))).find(Boolean);
      const name = given ?? merge.name;
      for (const { id } of merge.spellings) guessed.set(id, name);
      if (name && merge.spellings.length > 1) merges.push({ name, spellings: merge.spellings });
    }
  }
  return {
    nameOf(typed) {
      return byHand.size || guessed.size ? (byHand.get(idOf(typed)) ?? guessed.get(idOf(typed)) ?? typed) : typed;
    },
    summary: counted(merges.length, 'venue joined', 'venues joined'),
    notes: () =>
      merges.map(({ name, spellings }) => {
        const shown = spellings.slice(0, SHOWN_SPELLINGS).map(({ typed }) => quote(typed));
        const more = spellings.length > shown.length ? ` and ${spellings.length - shown.length} more` : '';
        const odd = spellings.findLast(({ typed }) => typed !== name) ?? spellings[0];
        return note(
          'guess-venue',
          odd?.works[0] ? placeOf(odd.works[0].entry) : {},
          `${shown.join(', ')}${more} are taken for one venue, ${quote(name)}`,
          `to keep one apart, set venueAliases: {${inConfig(odd?.typed ?? '')}: []}`,
        );
      }),
  };
}

function usualText(works: readonly Publication[]): string {
  const texts = groupBy(works, (work) => [typedVenue(work)]);
  return best(texts, ([text, same]) => [isWellCased(text), same.length])?.[0] ?? '';
}

/** Google Scholar writes "Journal of pond research", and Web of Science all in capitals. */
const isWellCased = (text: string): boolean => /\p{Ll}/u.test(text) && !/(?:^| )\p{Ll}{5}/u.test(text);

function guessSeries(spellings: readonly Spelling[]): { name: string; names: string[]; spellings: Spelling[] }[] {
  const parsed = new Map<VenueName, Spelling>();
  const none: Spelling[] = [];
  for (const spelling of spellings) {
    const name = venueNameOf(
      spelling.typed,
      spelling.works.some(({ kind }) => kind === 'inproceedings'),
    );
    if (name) parsed.set(name, spelling);
    else none.push(spelling);
  }
  const series = seriesOf([...parsed.keys()]).map((names) => {
    const uses = groupBy(names, ({ text }) => [text]);
    const worksIn = (same: readonly VenueName[]): number =>
      same.reduce((sum, name) => sum + (parsed.get(name)?.works.length ?? 0), 0);
    const isShortened = (name: VenueName): boolean =>
      names
        .slice(0, 1)
        .some(
          (head) =>
            head.words.length === name.words.length && head.words.join('').length > name.words.join('').length + 2,
        );
    const [chosen] = best(uses.values(), (same) => {
      const [name] = same as [VenueName];
      return [
        name.text !== '',
        !isShortened(name) && !/\p{L}\. /u.test(name.text),
        isWellCased(name.text),
        worksIn(same),
        -name.text.length,
      ];
    }) as [VenueName];
    const name = titled({ ...chosen, acronym: names.find(({ acronym }) => acronym)?.acronym ?? '' });
    return {
      name,
      names: [name, ...names.flatMap((one) => [titled(one), one.text, one.acronym])].filter(Boolean),
      spellings: names.flatMap((one) => parsed.get(one) ?? []),
    };
  });
  return [...series, { name: '', names: [], spellings: none }];
}
