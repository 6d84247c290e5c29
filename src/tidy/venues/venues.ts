import { groupBy } from '../../base/collections.js';
import { type Diagnostic, note, quote } from '../../base/diagnostic.js';
import { memoize } from '../../base/lazy.js';
import type { Kind } from '../../model/kinds.js';
import type { Publication } from '../../model/publication.js';
import { asList } from '../../options/parse.js';
import type { Options } from '../../options/schema.js';
import { placeOf } from '../../read/raw.js';
import { plainText } from '../../text/rich.js';
import { best, counted, type Guess, inConfig } from '../guess.js';
import { textId } from '../text-id.js';
import { upright, withoutDatesAndPlace } from './dates-and-place.js';
import { inJournalCase } from './letter-case.js';
import { seriesOf } from './series.js';
import { type VenueName, venueNameOf, withoutCatalogueRemark } from './venue-name.js';

/** Longer text is no title, but something pasted into the wrong field. */
const MAX_LENGTH = 400;
const SHOWN_SPELLINGS = 3;

export interface Venues extends Guess {
  /** The name of the venue that a title as typed stands for. Empty if it stands for none. */
  nameOf(typed: string): string;
  /** The title as a list shows it: in its usual letter case, and without a meeting's dates and place. */
  inList(publication: Publication): string;
}

/** One title as typed, up to case and punctuation. */
interface Spelling {
  id: string;
  typed: string;
  works: readonly Publication[];
}

interface Series {
  name: string;
  spellings: readonly Spelling[];
}

export const typedVenue = ({ venue }: Publication): string => plainText(venue);

/** Which titles are one venue. `aliases` count even where nothing is guessed. */
export function findVenues(
  publications: readonly Publication[],
  aliases: Options['venueAliases'] = {},
  isGuessing: boolean,
): Venues {
  const idOf = memoize(textId);
  const names = new Map(
    Object.entries(aliases).flatMap(([name, others]) =>
      [...asList(others), name].map((text) => [textId(text), name] as const),
    ),
  );
  const typed = groupBy(isGuessing ? publications : [], (work) => (work.venue.length ? [idOf(typedVenue(work))] : []));
  const spellings = [...typed]
    .map(([id, works]) => ({ id, works, typed: usualText(works) }))
    .filter(({ typed }) => typed.length < MAX_LENGTH);
  const open = spellings.filter(({ id }) => !names.has(id));
  const usualTexts = new Map(spellings.map(({ id, typed }) => [id, typed]));
  const given = new Map([...names].filter(([, name]) => asList(aliases[name]).length));
  const series = guessSeries(open, (text) => given.get(textId(text)));
  for (const { name, spellings } of series) for (const { id } of spellings) names.set(id, name);
  const joined = series.filter(({ name, spellings }) => name && spellings.length > 1);
  const journalTitle = memoize((title: string) => inJournalCase(withoutCatalogueRemark(upright(title))));
  return {
    nameOf: (text) => (names.size ? (names.get(idOf(text)) ?? text) : text),
    inList(work) {
      const text = typedVenue(work);
      const usual = usualTexts.get(idOf(text));
      if (!usual) return text;
      const title = !isWellCased(text) && usual.toLowerCase() === text.toLowerCase() ? usual : text;
      return work.kind === 'article' ? journalTitle(title) : shortTitle(title, work.kind);
    },
    summary: counted(joined.length, 'venue with several titles', 'venues with several titles'),
    notes: () => joined.flatMap(noteOn),
  };
}

function shortTitle(title: string, kind: Kind): string {
  const isMeeting =
    kind === 'inproceedings' || (kind === 'chapter' && /conference|symposium|workshop|proceedings/i.test(title));
  if (!isMeeting) return title;
  const short = withoutDatesAndPlace(upright(title));
  // An abstract in a journal's supplement. A meeting's own capitals may be its acronym.
  return /^[A-Z &-]+$/.test(short) && !/PROC|CONF|SYMP|WORKSHOP/.test(short) ? inJournalCase(short) : short;
}

function noteOn({ name, spellings }: Series): Diagnostic[] {
  const shown = spellings.slice(0, SHOWN_SPELLINGS).map(({ typed }) => quote(typed));
  const more = spellings.length > shown.length ? ` and ${spellings.length - shown.length} more` : '';
  const odd = spellings.findLast(({ typed }) => typed !== name);
  if (!odd?.works[0]) return [];
  const message = `${shown.join(', ')}${more} are taken for one venue, ${quote(name)}`;
  const fix = `to keep one apart, set venueAliases: {${inConfig(odd.typed)}: []}`;
  return [note('guess-venue', placeOf(odd.works[0].entry), message, fix)];
}

/** Google Scholar writes "Journal of pond research", and Web of Science all in capitals. */
const isWellCased = (text: string): boolean => /\p{Ll}/u.test(text) && !/(?:^| )\p{Ll}{5}/u.test(text);

const usualText = (works: readonly Publication[]): string =>
  best(
    groupBy(works, (work) => [typedVenue(work)]),
    ([text, same]) => [isWellCased(text), same.length],
  )?.[0] ?? '';

const titled = ({ text, acronym }: Pick<VenueName, 'text' | 'acronym'>): string =>
  text && acronym && !text.includes(acronym) ? `${text} (${acronym})` : text || acronym;

/** `given` finds the user's name for a series, so that one alias serves for all its years. */
function guessSeries(spellings: readonly Spelling[], given: (text: string) => string | undefined): Series[] {
  const parsed = new Map<VenueName, Spelling>();
  const statuses: Spelling[] = [];
  for (const spelling of spellings) {
    const name = venueNameOf(
      spelling.typed,
      spelling.works.map(({ kind }) => kind),
    );
    if (name) parsed.set(name, spelling);
    else statuses.push(spelling);
  }
  const series = seriesOf([...parsed.keys()]).map((names) => {
    const guessed = nameFor(names, (name) => parsed.get(name)?.works.length ?? 0);
    const texts = [guessed, ...names.flatMap((one) => [titled(one), one.text, one.acronym])];
    return {
      name: texts.map(given).find(Boolean) ?? guessed,
      spellings: names.flatMap((one) => parsed.get(one) ?? []),
    };
  });
  return [...series, { name: '', spellings: statuses }];
}

/** The commonest of the titles that are written out. `names` has the fullest first. */
function nameFor(names: readonly VenueName[], uses: (name: VenueName) => number): string {
  const fullest = names[0]?.words ?? [];
  const isCutShort = ({ text, words }: VenueName): boolean =>
    /\p{L}\. /u.test(text) ||
    (words.length === fullest.length &&
      words.some((word, at) => word !== fullest[at] && fullest[at]?.startsWith(word)));
  const chosen = best(
    groupBy(names, ({ text }) => [text]),
    ([text, same]) => [
      text !== '',
      !same.some(isCutShort),
      isWellCased(text),
      same.reduce((sum, name) => sum + uses(name), 0),
      -text.length,
    ],
  );
  const text = chosen?.[0] ?? '';
  return titled({
    text: names[0]?.sort === 'journal' ? inJournalCase(text) : text,
    acronym: names.find(({ acronym }) => acronym)?.acronym ?? '',
  });
}
