import { groupBy } from '../../base/collections.js';
import { type Diagnostic, note, quote } from '../../base/diagnostic.js';
import { fullName, type Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { placeOf } from '../../read/raw.js';
import { counted, type Guess, inConfig } from '../guess.js';
import { keyOf } from './forms.js';
import type { People } from './people.js';

/** A note on each person with a spelling that `isOdd` picks, at its first use. */
function noteSpellings(
  publications: readonly Publication[],
  people: People,
  isOdd: (spelling: Name, name: Name) => boolean,
  word: (odd: string, name: string, all: string) => [code: string, message: string, fix: string],
): Diagnostic[] {
  const works = groupBy(publications, ({ creators }) => creators.names);
  return people.all().flatMap(({ name, spellings, slips }) => {
    const odd = [...slips, ...spellings].find((spelling) => isOdd(spelling, name));
    const work = odd && works.get(odd)?.[0];
    const all = new Set(spellings.map((spelling) => quote(fullName(spelling))));
    if (!work || all.size < 2) return [];
    const [code, message, fix] = word(fullName(odd), fullName(name), [...all].join(', '));
    return note(code, placeOf(work.field('author') ?? work.field('editor') ?? work.entry), message, fix);
  });
}

/** Tells which spellings are taken for one person. */
export function guessedPeople(publications: readonly Publication[], people: People): Guess {
  const isJoined = (spelling: Name, name: Name): boolean =>
    keyOf(spelling) !== keyOf(name) && !people.isListed(spelling);
  const count = people
    .all()
    .filter(({ name, spellings }) => spellings.length > 1 && spellings.some((one) => isJoined(one, name))).length;
  return {
    summary: counted(count, 'person with several spellings', 'people with several spellings'),
    notes: () =>
      noteSpellings(publications, people, isJoined, (odd, name, all) => [
        'guess-person',
        `${all} are taken for one person`,
        `if they are two, set aliases: {${inConfig(name)}: [], ${inConfig(odd)}: []}`,
      ]),
  };
}

/** The same as advice, where people are not tidied. */
export const spellingAdvice = (publications: readonly Publication[], people: People): Diagnostic[] =>
  noteSpellings(
    publications,
    people,
    (spelling, name) => fullName(spelling) !== fullName(name),
    (_, name, all) => ['name-variants', `one person seems to be spelled ${all}`, `write ${quote(name)} throughout`],
  );
