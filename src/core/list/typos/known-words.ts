import { quote } from '../../base/diagnostic.js';
import { once } from '../../base/lazy.js';
import { intendedWord } from '../../base/misspelling.js';
import { nearest } from '../../base/nearest.js';
import { isStandardField, SUGGESTED_FIELDS } from '../../model/checks/field-names.js';
import { KIND_OF_TYPE, KINDS } from '../../model/kinds.js';
import { familyWithParticle, fullName, type Name } from '../../model/names/name.js';
import type { Publication } from '../../model/publication.js';
import type { Source } from '../../read/source.js';
import { foldWords } from '../../text/fold.js';
import { nameFromText } from '../../tidy/people/aliases.js';
import type { People } from '../../tidy/people/people.js';
import { fieldText } from '../field-values.js';
import { POSITIONS } from '../position.js';
import type { Term } from '../query.js';
import { monthsAgo } from '../relative-date.js';

export interface Typo {
  code: string;
  problem: string;
  /** The word that the user probably meant. */
  intended: string | undefined;
  /** The advice to give if there is no `intended` word. */
  fallbackFix: string;
}

/**
 * Checks the fields, types, people and years that options name against the entries. Each method returns the problem
 * with one such word, or undefined if the word is fine.
 */
export class KnownWords {
  private readonly fields = once(
    () =>
      new Set(
        this.publications.flatMap(({ entry, fields }) => [...fields.keys(), ...entry.fields.map(({ name }) => name)]),
      ),
  );

  constructor(
    private readonly publications: readonly Publication[],
    private readonly people: People,
  ) {}

  /** `words` are the values that the option accepts besides field names, such as `none`. */
  field(name: string, words: readonly string[] = []): Typo | undefined {
    if (name === 'kind' || words.includes(name) || isStandardField(name) || this.fields().has(name)) return undefined;
    return {
      code: 'unknown-field',
      problem: `no entry has a field ${quote(name)}`,
      intended: intendedWord(name, new Set([...SUGGESTED_FIELDS, ...this.fields(), ...words, 'kind'])),
      fallbackFix: 'use the name of a field that your entries have',
    };
  }

  /**
   * Checks a name in `hideField` or `privateFields`. It is fine if no entry has such a field, so only a near miss is
   * reported.
   */
  privateField(name: string): Typo | undefined {
    const typo = this.field(name);
    if (!typo) return undefined;
    const intended = name.includes(' ') ? name.replace(/ +/g, ', ') : intendedWord(name, this.fields());
    const isTypedIn = ({ text }: Source): boolean =>
      text
        .toLowerCase()
        .split(name)
        .slice(1)
        .some((rest) => /^\s*=/.test(rest));
    if (!intended || [...new Set(this.publications.map(({ entry }) => entry.source))].some(isTypedIn)) return undefined;
    return { ...typo, intended };
  }

  type(type: string): Typo | undefined {
    const known = new Set([...this.publications.map((work) => work.type), ...KIND_OF_TYPE.keys(), ...KINDS]);
    if (known.has(type)) return undefined;
    return {
      code: 'unknown-type',
      problem: `no entry has the type ${quote(type)}`,
      intended: intendedWord(type, known),
      fallbackFix: 'use a type that your entries have',
    };
  }

  person(typed: string): Typo | undefined {
    const matches = this.people.matcher([typed]);
    if (this.publications.some((work) => work.people.some(matches))) return undefined;
    const names = new Set(this.publications.flatMap((work) => work.people));
    if (!names.size) return undefined;
    return {
      code: 'unknown-person',
      problem: `${quote(typed)} matches no author or editor`,
      intended: intendedName(nameFromText(typed), names),
      fallbackFix: 'spell the name as your entries do, or list both spellings under aliases',
    };
  }

  position({ operator, value }: Term, hasOwner: boolean): Typo | undefined {
    if (this.fields().has('position')) return undefined;
    const typo = { code: 'bad-position', intended: undefined };
    if (!hasOwner)
      return {
        ...typo,
        problem: 'bibsite cannot tell whose position is meant',
        fallbackFix: 'set "me" to that person',
      };
    if (/^$|[~^]/.test(operator) || POSITIONS.some((position) => position === value)) return undefined;
    return { ...typo, problem: `${quote(value)} is not a position`, fallbackFix: `use one of ${POSITIONS.join(', ')}` };
  }

  /** A mistyped year or date, such as "2O20", would be compared as text and match all entries or none. */
  value({ name, operator, value }: Term): Typo | undefined {
    if ((name !== 'year' && name !== 'date') || /^$|[~^]/.test(operator)) return undefined;
    if (monthsAgo(value) !== undefined) return undefined;
    if (/^-?\d{1,4}(?:-\d\d){0,2}$/.test(value) || (operator.startsWith('<') && /^\d+$/.test(value))) return undefined;
    if (this.publications.some((work) => work.raw(name) === value || fieldText(work, name) === value)) return undefined;
    const digits = value.replace(/o/gi, '0').replace(/[lI]/g, '1');
    const years = this.publications.flatMap(({ date }) => date?.year ?? []).sort((a, b) => b - a);
    return {
      code: 'bad-year',
      problem: `${quote(value)} is not a ${name}`,
      intended: /^\d{4}$/.test(digits) ? digits : nearest(value, new Set(years.map(String)), 1),
      fallbackFix: `write it in digits, as in ${name}${operator}${name === 'year' ? '2020' : '2020-05-31'}, or as in ${name}${operator}2 years ago`,
    };
  }
}

/** Finds a name that differs from the typed one by a typo, or that has the given and family names swapped. */
function intendedName(typed: Name, names: Iterable<Name>): string | undefined {
  const given = foldWords(typed.given);
  const family = foldWords(familyWithParticle(typed));
  const isNear = (word: string, other: string): boolean =>
    word === other || (word.length > 3 && intendedWord(word, new Set([other])) !== undefined);
  let withInitial: string | undefined;
  for (const name of names) {
    const [otherGiven, otherFamily] = [foldWords(name.given), foldWords(familyWithParticle(name))];
    const [first = '', otherFirst = ''] = [given, otherGiven].map((words) => words.split(' ')[0]);
    if (given === otherFamily && family === otherGiven) return fullName(name);
    if (!isNear(family, otherFamily)) continue;
    if (!first || isNear(first, otherFirst)) return fullName(name);
    if (first[0] === otherFirst[0] && (first.length === 1 || otherFirst.length === 1)) withInitial ??= fullName(name);
  }
  return withInitial;
}
