import { quote, type Report, UsageError, warning } from '../../base/diagnostic.js';
import type { Publication } from '../../model/publication.js';
import { asList, asWords } from '../../options/parse.js';
import type { ListOptions, Options } from '../../options/schema.js';
import type { People } from '../../tidy/people/people.js';
import { type Term, termsOf } from '../query.js';
import { type Typo, Vocabulary } from './known-words.js';

const GROUP_WORDS = ['none', 'keyword'];
const SORT_WORDS = ['none', 'name', 'file', 'timestamp', 'bibtex', 'bibtex-alpha'];

/** Warns of fields, types, people and years in the options that match no entry, since they would be ignored silently. */
export function reportTypos(
  options: Options,
  publications: readonly Publication[],
  people: People,
  report: Report,
  guessedOwner?: string,
): void {
  if (!publications.length) return;
  const lists = options.lists ?? [];
  const vocabulary = new Vocabulary(publications, people);
  // A list's own sources are not read yet and may have other fields and people. Then only near misses are reported.
  const isAllKnown = !lists.some(({ sources }) => sources);
  const tell = (option: string, typo: Typo | undefined): void => {
    if (!typo) return;
    const fix = typo.intended ? `did you mean ${quote(typo.intended)}?` : typo.otherwise;
    report(warning(typo.code, {}, `${option}: ${typo.problem}`, fix));
  };
  const check = (list: ListOptions, where: string): void => {
    const hasOwner = asList(list.me ?? options.me ?? guessedOwner).length > 0;
    for (const [option, typo] of typosIn(list, vocabulary, isAllKnown, hasOwner)) tell(option + where, typo);
  };
  check(options, '');
  for (const list of lists) check(list, ` of the list ${quote(list.name)}`);
  for (const option of ['hideField', 'privateFields'] as const)
    for (const name of asWords(options[option])) tell(option, vocabulary.withheld(name.toLowerCase()));
}

function* typosIn(
  { groupBy, sort, labels, me, query, sections = [] }: ListOptions,
  vocabulary: Vocabulary,
  isAllKnown: boolean,
  hasOwner: boolean,
): Generator<[option: string, typo: Typo | undefined]> {
  const nearMiss = (typo: Typo | undefined): Typo | undefined => (typo?.intended ? typo : undefined);
  const sure = (typo: Typo | undefined): Typo | undefined => (isAllKnown ? typo : nearMiss(typo));
  const field = (typed: string, words?: readonly string[]): Typo | undefined =>
    sure(vocabulary.field(typed.toLowerCase().replace(/^[-+]?(?:field:)?/, ''), words));
  for (const name of asWords(groupBy)) yield ['groupBy', field(name, GROUP_WORDS)];
  for (const name of asWords(sort)) yield ['sort', field(name, SORT_WORDS)];
  if (labels?.startsWith('field:')) yield ['labels', field(labels)];

  // A lab's newest member may have no paper yet.
  const strangers = asList(me).map((name) => vocabulary.person(name));
  for (const typo of strangers) yield ['me', strangers.every(Boolean) ? sure(typo) : nearMiss(typo)];

  // A query or a section may well wait for a field or a type that no entry has yet.
  for (const type of sections.flatMap(({ types }) => asWords(types)))
    yield ['sections', nearMiss(vocabulary.type(type.toLowerCase().replace(/^@/, '')))];
  for (const term of [query, ...sections.map((section) => section.query)].flatMap(validTerms)) {
    if (term.name === '@') yield ['query', nearMiss(vocabulary.type(term.value))];
    else if (term.name === 'person') yield ['query', nearMiss(vocabulary.person(term.value))];
    else if (term.name === 'position') yield ['query', vocabulary.position(term, hasOwner)];
    else yield ['query', nearMiss(vocabulary.field(term.name, ['person', 'position'])) ?? vocabulary.value(term)];
  }
}

/** A malformed query gives no terms here. Its error is reported when its list is made. */
function validTerms(query: string | undefined): readonly Term[] {
  try {
    return query ? termsOf(query) : [];
  } catch (thrown) {
    if (thrown instanceof UsageError) return [];
    throw thrown;
  }
}
