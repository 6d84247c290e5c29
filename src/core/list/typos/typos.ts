import { quote, type Report, warning } from '../../base/diagnostic.js';
import type { Publication } from '../../model/publication.js';
import { asList, asWords } from '../../options/parse.js';
import type { ListOptions, Options } from '../../options/schema.js';
import type { People } from '../../tidy/people/people.js';
import { validTerms } from '../query.js';
import { KnownWords, type Typo } from './known-words.js';

const GROUP_WORDS = ['none', 'keyword'];
const SORT_WORDS = ['none', 'name', 'file', 'timestamp', 'bibtex', 'bibtex-alpha'];

/**
 * Warns about fields, types, people and years in the options that match no entry. They would otherwise be ignored
 * silently.
 */
export function reportTypos(
  options: Options,
  publications: readonly Publication[],
  people: People,
  report: Report,
  guessedOwner?: string,
): void {
  if (!publications.length) return;
  const lists = options.lists ?? [];
  const known = new KnownWords(publications, people);
  // A list's own sources have not been read yet, and may have other fields and people. If any list has its own sources,
  // only near misses are reported.
  const isAllKnown = !lists.some(({ sources }) => sources);
  const reportTypo = (option: string, typo: Typo | undefined): void => {
    if (!typo) return;
    const fix = typo.intended ? `did you mean ${quote(typo.intended)}?` : typo.fallbackFix;
    report(warning(typo.code, {}, `${option}: ${typo.problem}`, fix));
  };
  const check = (list: ListOptions, where: string): void => {
    const hasOwner = asList(list.me ?? options.me ?? guessedOwner).length > 0;
    for (const [option, typo] of typosIn(list, known, isAllKnown, hasOwner)) reportTypo(option + where, typo);
  };
  check(options, '');
  for (const list of lists) check(list, ` of the list ${quote(list.name)}`);
  for (const option of ['hideField', 'privateFields'] as const)
    for (const name of asWords(options[option])) reportTypo(option, known.privateField(name.toLowerCase()));
}

function* typosIn(
  { groupBy, sort, labels, me, query, sections = [] }: ListOptions,
  known: KnownWords,
  isAllKnown: boolean,
  hasOwner: boolean,
): Generator<[option: string, typo: Typo | undefined]> {
  const nearMiss = (typo: Typo | undefined): Typo | undefined => (typo?.intended ? typo : undefined);
  const ifCertain = (typo: Typo | undefined): Typo | undefined => (isAllKnown ? typo : nearMiss(typo));
  const field = (typed: string, words?: readonly string[]): Typo | undefined =>
    ifCertain(known.field(typed.toLowerCase().replace(/^[-+]?(?:field:)?/, ''), words));
  for (const name of asWords(groupBy)) yield ['groupBy', field(name, GROUP_WORDS)];
  for (const name of asWords(sort)) yield ['sort', field(name, SORT_WORDS)];
  if (labels?.startsWith('field:')) yield ['labels', field(labels)];

  // A lab's newest member may have no paper yet, so an unknown name is reported only if all names are unknown, or if it
  // is a near miss.
  const nameTypos = asList(me).map((name) => known.person(name));
  for (const typo of nameTypos) yield ['me', nameTypos.every(Boolean) ? ifCertain(typo) : nearMiss(typo)];

  // A query or a section may name a field or type that no entry has yet, so only near misses are reported.
  for (const type of sections.flatMap(({ types }) => asWords(types)))
    yield ['sections', nearMiss(known.type(type.toLowerCase().replace(/^@/, '')))];
  for (const term of [query, ...sections.map((section) => section.query)].flatMap(validTerms)) {
    if (term.name === '@') yield ['query', nearMiss(known.type(term.value))];
    else if (term.name === 'person') yield ['query', nearMiss(known.person(term.value))];
    else if (term.name === 'position') yield ['query', known.position(term, hasOwner)];
    else yield ['query', nearMiss(known.field(term.name, ['person', 'position', 'keyword'])) ?? known.value(term)];
  }
}
