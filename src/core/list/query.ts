import { attempt } from '../base/attempt.js';
import { compareText } from '../base/collections.js';
import { error, messageOf, UsageError } from '../base/diagnostic.js';
import type { AnyEntry, IsPending } from '../model/publication.js';
import { asList } from '../options/parse.js';
import type { Options } from '../options/schema.js';
import { TexCursor } from '../text/tex/cursor.js';
import { People } from '../tidy/people/people.js';
import { textId } from '../tidy/text-id.js';
import { fieldText, hasType } from './field-values.js';
import { positionsOf } from './position.js';
import { compareWithPeriod, monthBefore, monthsAgo } from './relative-date.js';

type Test = (publication: AnyEntry) => boolean;

/** Whether an operator holds for a comparison's result. The caller negates `!=`. */
const allows = (operator: string, order: number): boolean => operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=');

/** What a query can ask beyond an entry's own fields. */
export interface QueryContext {
  people: People;
  /** Missing for the top-level query, which runs before tidying. */
  tidied?: { isPending: IsPending };
  options: Pick<Options, 'me' | 'marks'>;
  /** As "2024-03". It is called only for a relative date, since a build that calls it is redone each month. */
  thisMonth(): string;
}

/** Compiles a query in jekyll-scholar's syntax. docs/lists.md has the grammar. `me` is a list's own. */
export const compileQuery = (query: string, context: QueryContext, me = context.options.me): Test =>
  new QueryParser(query, { ...context, options: { me, marks: context.options.marks } }).parse();

/** One comparison in a query. A type has the name `@`, and a test for a field's presence has no operator. */
export interface Term {
  name: string;
  operator: string;
  value: string;
}

/** Throws if the query is malformed. */
export function termsOf(query: string): readonly Term[] {
  const parser = new QueryParser(query, { people: new People([]), options: {}, thisMonth: () => '2000-01' });
  parser.parse();
  return parser.terms;
}

/** A malformed query gives no terms here. Its error is reported when its list is made. */
export const validTerms = (query: string | undefined): readonly Term[] =>
  query ? attempt(() => termsOf(query), []) : [];

class QueryParser extends TexCursor {
  readonly terms: Term[] = [];

  constructor(
    query: string,
    private readonly context: QueryContext,
  ) {
    super(query);
  }

  parse(): Test {
    const selectors = [this.selector()];
    // al-folio ships a query with a stray star at its end.
    while (this.take(/[\s*,]*/y) && this.at < this.text.length) selectors.push(this.selector());
    return (publication) => selectors.some((selects) => selects(publication));
  }

  private fail(expected: string, at = this.at): never {
    const diagnostic = error('bad-query', {}, `the query needs ${expected} at column ${at + 1}`);
    throw new UsageError(diagnostic, `  ${this.text}\n  ${' '.repeat(at)}^`);
  }

  private expect(pattern: RegExp, expected: string): string {
    this.skipSpace();
    return this.take(pattern)?.[0] ?? this.fail(expected);
  }

  private selector(): Test {
    const isNegated = this.take(/\s*!/y) !== null;
    this.expect(/@/y, 'an @ and a type, such as @article or @*');
    const type = this.expect(/\*|[\w-]+/y, 'a type or *').toLowerCase();
    const isAny = type === '*' || type === 'entry';
    if (!isAny) this.terms.push({ name: '@', operator: '=', value: type });
    const conditions = this.take(/\s*\[/y) ? this.conditions() : () => true;
    return (publication) => (isAny || hasType(publication, type)) !== isNegated && conditions(publication);
  }

  /** What stands in square brackets: alternatives, each of tests that must all hold. */
  private conditions(): Test {
    const alternatives = this.separated(/\s*\|\|/y, () => this.separated(/\s*(?:&&|,)/y, () => this.test()));
    this.expect(/\]/y, 'an operator, &&, || or ]');
    return (publication) => alternatives.some((tests) => tests.every((test) => test(publication)));
  }

  private separated<T>(separator: RegExp, item: () => T): T[] {
    const items = [item()];
    while (this.take(separator)) items.push(item());
    return items;
  }

  private test(): Test {
    const name = this.expect(/[\w+:.-]+/y, 'a field name').toLowerCase();
    const operator = this.take(/\s*(!=|\/=|\^=|~=|!~|<=|>=|=|<|>)/y)?.[1];
    if (!operator) {
      this.terms.push({ name, operator: '', value: '' });
      return (publication) => this.valuesOf(publication, name).some(Boolean);
    }
    this.skipSpace();
    const start = this.at;
    const value = this.take(/"([^"]*)"/y)?.[1] ?? this.expect(/(?![=<>])(?:(?!&&|\|\|)[^\],])+/y, 'a value').trim();
    this.terms.push({ name, operator, value });
    const isNegative = /^[!/]/.test(operator);
    const test =
      name === 'person' ? this.person(value, operator, start) : this.comparison(name, operator, value, start);
    return (publication) => test(publication) !== isNegative;
  }

  private person(value: string, operator: string, at: number): Test {
    if (!/^[!/]?=$/.test(operator)) this.fail('= or != before a person', at);
    const { people } = this.context;
    return ({ typed }) => people.namesOn(typed).some(people.matcher([value], typed));
  }

  /** `keyword` is compared with each keyword by itself. An entry's own field `position` outranks the owner's place. */
  private valuesOf(publication: AnyEntry, name: string): readonly string[] {
    if (name === 'keyword') return [fieldText(publication, name), ...publication.keywords];
    if (name !== 'position' || publication.field(name)) return [fieldText(publication, name)];
    const { people, options } = this.context;
    return positionsOf(publication, people.matcher(asList(options.me), publication.typed), options.marks);
  }

  private isPending({ typed }: AnyEntry): boolean {
    return this.context.tidied?.isPending(typed) ?? typed.claimsPending;
  }

  private relativeDate(name: string, operator: string, months: number, at: number): Test {
    if (/[~^]/.test(operator)) this.fail('=, !=, <, <=, > or >= before a relative date', at);
    const month = monthBefore(this.context.thisMonth(), months);
    const period = name === 'year' ? month.slice(0, 'YYYY'.length) : month;
    return (publication) => {
      const order = compareWithPeriod(publication.typed, this.isPending(publication), period);
      return order !== undefined && allows(operator, order);
    };
  }

  private comparison(name: string, operator: string, value: string, at: number): Test {
    const months = name === 'year' || name === 'date' ? monthsAgo(value) : undefined;
    if (months !== undefined) return this.relativeDate(name, operator, months, at);
    if (/^[<>]/.test(operator)) {
      return (publication) => {
        // What is in press comes after every year, as it does in the list.
        const text = name === 'year' && this.isPending(publication) ? '9999' : fieldText(publication, name);
        const order =
          /^\d+$/.test(text) && /^\d+$/.test(value) ? Number(text) - Number(value) : compareText(text, value);
        return text !== '' && allows(operator, order);
      };
    }
    const pattern = /[~^]/.test(operator) ? this.pattern(operator === '^=' ? `^(?:${value})` : value, at) : undefined;
    const fits = (text: string): boolean =>
      text !== '' &&
      (pattern ? pattern.test(text) : name === 'keyword' ? textId(text) === textId(value) : text === value);
    // jekyll-scholar compares the TeX as typed. The decoded text serves too.
    return (publication) => this.valuesOf(publication, name).some(fits) || fits(publication.raw(name));
  }

  private pattern(source: string, at: number): RegExp {
    try {
      return new RegExp(source.replace('(?i)', ''), source.includes('(?i)') ? 'i' : '');
    } catch (thrown) {
      return this.fail(`a valid regular expression (${messageOf(thrown).split(': ').at(-1)})`, at);
    }
  }
}
