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

/** Whether an operator accepts the result of a comparison (negative, 0 or positive). The caller negates `!=`. */
const allows = (operator: string, order: number): boolean => operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=');

/** The information that a query needs besides an entry's own fields. */
export interface QueryContext {
  people: People;
  /** Missing for the top-level query, which runs before tidying. */
  tidied?: { isPending: IsPending };
  options: Pick<Options, 'me' | 'marks'>;
  /** The current month, as "2024-03". Call it only for a relative date: a site that uses it is rebuilt each month. */
  thisMonth(): string;
}

/**
 * Compiles a query in jekyll-scholar's syntax, which docs/lists.md describes. `me` is the list's option, if it has one.
 */
export const compileQuery = (query: string, context: QueryContext, me = context.options.me): Test =>
  new QueryParser(query, { ...context, options: { me, marks: context.options.marks } }).parse();

/** One comparison in a query. A test of the type has the name `@`. A test that a field exists has no operator. */
export interface Term {
  name: string;
  operator: string;
  value: string;
}

/** The comparisons in a query. Throws if the query is malformed. */
export function termsOf(query: string): readonly Term[] {
  const parser = new QueryParser(query, { people: new People([]), options: {}, thisMonth: () => '2000-01' });
  parser.parse();
  return parser.terms;
}

/** Like `termsOf`, but a malformed query has no terms. The error is reported later, when the list is built. */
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
    // Stars between selectors are skipped, because al-folio's default config has a query that ends in a stray star.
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

  /**
   * Parses the part in square brackets: alternatives joined by `||`, each of which is tests joined by `&&` or a comma.
   */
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

  /**
   * The values to compare for a name. `keyword` gives each keyword separately. `position` gives the owner's positions
   * among the authors, unless the entry has a field of that name.
   */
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
        // A work in press counts as later than every year, as it does in sorting.
        const text = name === 'year' && this.isPending(publication) ? '9999' : fieldText(publication, name);
        const order =
          /^\d+$/.test(text) && /^\d+$/.test(value) ? Number(text) - Number(value) : compareText(text, value);
        return text !== '' && allows(operator, order);
      };
    }
    const pattern = /[~^]/.test(operator) ? this.pattern(operator === '^=' ? `^(?:${value})` : value, at) : undefined;
    const matches = (text: string): boolean =>
      text !== '' &&
      (pattern ? pattern.test(text) : name === 'keyword' ? textId(text) === textId(value) : text === value);
    // jekyll-scholar compares the TeX as typed, so a value may match either that or the decoded text.
    return (publication) => this.valuesOf(publication, name).some(matches) || matches(publication.raw(name));
  }

  private pattern(source: string, at: number): RegExp {
    try {
      return new RegExp(source.replace('(?i)', ''), source.includes('(?i)') ? 'i' : '');
    } catch (thrown) {
      return this.fail(`a valid regular expression (${messageOf(thrown).split(': ').at(-1)})`, at);
    }
  }
}
