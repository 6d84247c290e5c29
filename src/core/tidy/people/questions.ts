import { groupBy } from '../../base/collections.js';
import { type Diagnostic, note, type Place, quote } from '../../base/diagnostic.js';
import { fullName, type Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import { placeOf } from '../../read/raw.js';
import { counted, type Guess, inConfig } from '../guess.js';
import { joinedUnder, type Question, type Setting } from '../question.js';
import { nameFromText } from './aliases.js';
import { isOnlyOnLongLists } from './evidence.js';
import { keyOf, spellsOutFirst } from './forms.js';
import type { Join } from './join.js';
import type { People, Person } from './people.js';

/** The most questions about people that are open at a time. Further questions appear as these are answered. */
const MOST_OPEN = 8;

/** Writes a name for the config, in a form that is parsed back to the same name. */
function inOptions(name: Name): string {
  const { given, particle, family, suffix } = name;
  const inverted = [`${particle} ${family}`.trim(), suffix, given].filter(Boolean).join(', ');
  const readsBack = (text: string): boolean =>
    keyOf(nameFromText(text)) === keyOf(name) && nameFromText(text).family === family;
  return [fullName(name), inverted].find(readsBack) ?? (given ? inverted : `{${family}}`);
}

const listing = (name: Name, ...spellings: Name[]): Setting =>
  joinedUnder('aliases', inOptions(name), spellings.map(inOptions));

const placeOfNames = (work: Publication): Place => placeOf(work.field('author') ?? work.field('editor') ?? work.entry);

interface Candidate {
  person: Person;
  isTaken: boolean;
  reasons: readonly string[];
}

/** A spelling, with all the people to whom it was joined or may belong. */
interface SpellingCase {
  name: Name;
  works: readonly Publication[];
  candidates: Candidate[];
  /** The candidates to whom the spelling was joined, at least on some works. */
  taken: Candidate[];
  isOpen: boolean;
}

function casesOf(people: People): SpellingCase[] {
  return [...groupBy(people.joins(), ({ name }) => [keyOf(name)])].map(([id, joins]) => {
    const candidates = [...groupBy(joins, ({ other }) => [people.personOf(other.name)])].map(([person, own]) => ({
      person,
      isTaken: own.some(({ isMade }) => isMade),
      reasons: own.at(-1)?.reasons ?? [],
    }));
    const taken = candidates.filter(({ isTaken }) => isTaken);
    const first = joins[0] as Join;
    // If this spelling now names the person's page, the question is about the other spelling, which can be separated
    // from it.
    const { name, works } = candidates.some(({ person }) => person.id === id)
      ? first.other
      : { name: first.name, works: [...new Set(joins.flatMap((join) => join.works))] };
    // A spelling that is already divided between two people is not asked about, since no single answer fits all its
    // works.
    const isOpen = joins.some(({ isMade }) => !isMade) && taken.length < 2;
    return { name, works, candidates, taken, isOpen };
  });
}

/** The owner cannot know whom an initial stands for on a paper with hundreds of authors, so no question is asked. */
const isInitialOnLongLists = (spelling: SpellingCase): boolean =>
  !spellsOutFirst(spelling.name) && isOnlyOnLongLists(spelling);

function questionOn({ name, works, candidates, taken, isOpen }: SpellingCase): Question {
  const names = candidates.map(({ person }) => person.name);
  const byWork = taken.map(({ person }) => listing(person.name, name));
  const isPair = names.length === 1;
  const others = names.map((one) => `"${fullName(one)}"`).join(' or ');
  const own = new Set(works);
  const pair = [...names, name];
  const joining = pair.map((one, at) => ({
    label: at ? 'One person, other name' : 'One person',
    name: fullName(one),
    settings: [listing(one, ...pair.toSpliced(at, 1))],
    isAssumed: !at && !isOpen,
  }));
  return {
    about: 'people',
    text: isPair ? `Are "${fullName(name)}" and ${others} one person?` : `Is "${fullName(name)}" ${others}?`,
    sides: [
      { name: fullName(name), works },
      ...candidates.map(({ person }) => ({
        name: fullName(person.name),
        works: person.works.filter((work) => !own.has(work)),
      })),
    ],
    evidence: candidates.flatMap(({ person, reasons }) =>
      isPair ? reasons : `${fullName(person.name)}: ${reasons.join(', ')}`,
    ),
    touches: works.length,
    answers: [
      ...(taken.length > 1 ? [{ label: 'It depends on the work', settings: byWork, isAssumed: true }] : []),
      ...(isPair ? joining : names.map((one) => ({ label: fullName(one), settings: [listing(one, name)] }))),
      { label: isPair ? 'Two people' : 'Someone else', settings: pair.map((one) => listing(one)) },
    ],
  };
}

function noteOnJoin({ name, works, taken }: SpellingCase): Diagnostic[] {
  const whom = taken.map(({ person, reasons }) => `${quote(fullName(person.name))} (${reasons.join(', ')})`);
  const message = `${quote(fullName(name))} is treated as ${whom.join(', and elsewhere as ')}`;
  const apart = [...taken.map(({ person }) => person.name), name].map((one) => `${inConfig(inOptions(one))}: []`);
  const fix = `if they are different people, set aliases: {${apart.join(', ')}}`;
  return taken.length && works[0] ? [note('guess-person', placeOfNames(works[0]), message, fix)] : [];
}

/** Reports which spellings were joined and why, and which author lists were repaired. */
export function guessedPeople(publications: readonly Publication[], people: People): Guess {
  const joined = new Set(people.joins().flatMap(({ isMade, other }) => (isMade ? people.personOf(other.name) : [])));
  const repaired = publications.filter(({ entry }) => people.repairedLists().has(entry));
  const noteOnList = (work: Publication): Diagnostic => {
    const names = people.namesOn(work).map((name) => quote(fullName(name)));
    const fix = 'if that is wrong, edit the field, or set tidy: {people: false}';
    return note('guess-authors', placeOfNames(work), `these names are read as ${names.join(', ')}`, fix);
  };
  return {
    summary: [
      ...counted(joined.size, 'person with several spellings', 'people with several spellings'),
      ...counted(repaired.length, 'author list repaired', 'author lists repaired'),
    ],
    notes: () => [...casesOf(people).flatMap(noteOnJoin), ...repaired.map(noteOnList)],
    questions: () => {
      const cases = casesOf(people);
      const size = ({ works, candidates }: SpellingCase): number =>
        works.length + (candidates[0]?.person.works.length ?? 0);
      const unsure = cases.filter((spelling) => spelling.isOpen && !isInitialOnLongLists(spelling));
      const unsureIds = new Set(unsure.map(({ name }) => keyOf(name)));
      // Whether "S. Brask" is Stefan or Stephan Brask can wait until the owner has said whether those two are one person.
      const canWait = ({ candidates }: SpellingCase): boolean =>
        candidates.length > 1 && candidates.some(({ person }) => unsureIds.has(person.id));
      const open = unsure.filter((spelling) => !canWait(spelling)).sort((a, b) => size(b) - size(a));
      return [...open.slice(0, MOST_OPEN), ...cases.filter(({ isOpen }) => !isOpen)].map(questionOn);
    },
  };
}

/** Notes on the different spellings that share an author page. They are used when people are not tidied. */
export const spellingAdvice = (people: People): Diagnostic[] =>
  people.all().flatMap(({ name, spellings, works }) => {
    const all = new Set(spellings.map((spelling) => quote(fullName(spelling))));
    const work = works.find(({ creators }) =>
      creators.names.some((one) => spellings.includes(one) && fullName(one) !== fullName(name)),
    );
    if (!work || all.size < 2) return [];
    const message = `one person seems to be spelled ${[...all].join(', ')}`;
    return note('name-variants', placeOfNames(work), message, `write ${quote(fullName(name))} throughout`);
  });
