import { type Diagnostic, quote, warning } from '../../core/base/diagnostic.js';
import { once } from '../../core/base/lazy.js';
import { adviceOnUnmatched } from '../../core/model/corrections/spellings.js';
import { fullName } from '../../core/model/names/name.js';
import type { Publication } from '../../core/model/publication.js';
import { asList, type Locate } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { People } from '../../core/tidy/people/people.js';
import { textId } from '../../core/tidy/text-id.js';
import { findVenues, typedVenue } from '../../core/tidy/venues/venues.js';

/** Warns about each spelling in `aliases` and `venueAliases` that no entry has. Hidden entries are searched too. */
export function unmatchedAliases(
  options: Options,
  works: readonly Publication[],
  people: People,
  locate: Locate,
): Diagnostic[] {
  const check = (
    option: 'aliases' | 'venueAliases',
    isKnown: (text: string) => boolean,
    known: () => string[],
  ): Diagnostic[] => {
    const aliases = options[option] ?? {};
    return Object.entries(aliases).flatMap(([main, others]) => {
      // A name that has spellings may itself be in no entry. A name without spellings keeps its entries apart from
      // similar names, so some entry must have it.
      const spellings = others.length ? asList(others) : [main];
      return spellings.flatMap((text, at) => {
        if ((text !== main && Object.hasOwn(aliases, text)) || isKnown(text)) return [];
        const place = locate(Array.isArray(others) && others.length ? [option, main, at] : [option, main]);
        const message = `${option}: ${quote(text)} matches no entry`;
        return warning('unmatched-alias', place, message, adviceOnUnmatched(text, known()));
      });
    });
  };

  const names = once(() => [...new Set(works.flatMap((work) => [...work.people, ...people.namesOn(work)]))]);
  const withoutAliases = new People([]);
  const isPerson = (text: string): boolean => names().some(withoutAliases.matcher([text]));

  const venues = once(() => [...new Set(works.flatMap((work) => [typedVenue(work), work.text('fjournal')]))]);
  const typedIds = once(() => new Set(venues().map(textId)));
  // An alias may also be the name that tidying gave to a venue, or either half of a name such as "Conference on Silt
  // (CS)".
  const guessedIds = once(() => {
    const { nameOf, headingOf, spellingsOf } = findVenues(works, {}, true);
    const guessed = [...new Set(venues().map(nameOf))].flatMap((name) => [name, headingOf(name), ...spellingsOf(name)]);
    return new Set(guessed.flatMap((name) => [name, ...name.split(/[()]/)]).map(textId));
  });
  const isVenue = (text: string): boolean => typedIds().has(textId(text)) || guessedIds().has(textId(text));

  return [
    ...check('aliases', isPerson, () => names().map((name) => fullName(name))),
    ...check('venueAliases', isVenue, () => venues().filter(Boolean)),
  ];
}
