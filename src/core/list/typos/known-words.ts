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
  intended: string | undefined;
  /** The advice to give if there is no `intended` word. */
  otherwise: string;
}

/** The fields, types, people and years that options can name. Each method tells what is wrong with one, if anything. */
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

  /** `words` are what the option takes besides field names, such as `none`. */
  field(name: string, words: readonly string[] = []): Typo | undefined {
    if (name === 'kind' || words.includes(name) || isStandardField(name) || this.fields().has(name)) return undefined;
    return {
      code: 'unknown-field',
      problem: `no entry has a field ${quote(name)}`,
      intended: intendedWord(name, new Set([...SUGGESTED_FIELDS, ...this.fields(), ...words, 'kind'])),
      otherwise: 'name a field of the entries',
    };
  }

  /** For `hideField` and `privateFields`. No entry need have such a field, so only a near miss is a typo. */
  withheld(name: string): Typo | undefined {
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
      otherwise: 'name a type of the entries',
    };
  }

  person(typed: string): Typo | undefined {
    const matches = this.people.matcher([typed]);
    if (this.publications.some((work) => work.people.some(matches))) return undefined;
    const names = new Set<Name>();
    for (const work of this.publications) for (const name of work.people) names.add(name);
    if (!names.size) return undefined;
    return {
      code: 'unknown-person',
      problem: `${quote(typed)} matches no author or editor`,
      intended: intendedName(nameFromText(typed), names),
      otherwise: 'write the name as an entry has it, or join the two under aliases',
    };
  }

  position({ operator, value }: Term, hasOwner: boolean): Typo | undefined {
    if (this.fields().has('position')) return undefined;
    const typo = { code: 'bad-position', intended: undefined };
    if (!hasOwner) return { ...typo, problem: 'nobody is named whose position is meant', otherwise: 'set "me"' };
    if (/^$|[~^]/.test(operator) || POSITIONS.some((position) => position === value)) return undefined;
    return { ...typo, problem: `${quote(value)} is not a position`, otherwise: `use one of ${POSITIONS.join(', ')}` };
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
      otherwise: `write it in digits, as in ${name}${operator}${name === 'year' ? '2020' : '2020-05-31'}, or as in ${name}${operator}2 years ago`,
    };
  }
}

/** A name that differs by a typo, or has its two halves the other way round. */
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
