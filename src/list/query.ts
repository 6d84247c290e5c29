import { error, messageOf, UsageError } from '../base/diagnostic.js';
import type { Publication } from '../model/publication.js';
import { TexCursor } from '../text/tex/cursor.js';
import type { People } from '../tidy/people/people.js';
import { fieldText, hasType } from './field-values.js';

type Test = (publication: Publication) => boolean;

const anyOf =
  (tests: readonly Test[]): Test =>
  (publication) =>
    tests.some((test) => test(publication));
const allOf =
  (tests: readonly Test[]): Test =>
  (publication) =>
    tests.every((test) => test(publication));
const not =
  (test: Test): Test =>
  (publication) =>
    !test(publication);

/** Compiles a query in jekyll-scholar's syntax. docs/lists.md has the grammar. */
export const compileQuery = (query: string, people: People): Test => new QueryParser(query, people).parse();

/** One comparison in a query. A type has the name `@`, and a test for a field's presence has no operator. */
export interface Term {
  name: string;
  operator: string;
  value: string;
}

export function termsOf(query: string, people: People): readonly Term[] {
  const parser = new QueryParser(query, people);
  parser.parse();
  return parser.terms;
}

class QueryParser extends TexCursor {
  readonly terms: Term[] = [];

  constructor(
    query: string,
    private readonly people: People,
  ) {
    super(query);
  }

  parse(): Test {
    const selectors = [this.selector()];
    // al-folio ships a query with a stray star at its end.
    while (this.take(/[\s*,]*/y) && this.at < this.text.length) selectors.push(this.selector());
    return anyOf(selectors);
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
    const isNegated = this.take(/\s*!/y);
    this.expect(/@/y, 'an @ and a type, such as @article or @*');
    const type = this.expect(/\*|[\w-]+/y, 'a type or *').toLowerCase();
    const isAny = type === '*' || type === 'entry';
    if (!isAny) this.terms.push({ name: '@', operator: '=', value: type });
    const ofType: Test = isAny ? () => true : (publication) => hasType(publication, type);
    const tests = [isNegated ? not(ofType) : ofType];
    if (this.take(/\s*\[/y)) {
      tests.push(anyOf(this.separated(/\s*\|\|/y, () => allOf(this.separated(/\s*(?:&&|,)/y, () => this.test())))));
      this.expect(/\]/y, 'an operator, &&, || or ]');
    }
    return allOf(tests);
  }

  private separated(separator: RegExp, item: () => Test): Test[] {
    const items = [item()];
    while (this.take(separator)) items.push(item());
    return items;
  }

  private test(): Test {
    const name = this.expect(/[\w+:.-]+/y, 'a field name').toLowerCase();
    const operator = this.take(/\s*(!=|\/=|\^=|~=|!~|<=|>=|=|<|>)/y)?.[1];
    if (!operator) {
      this.terms.push({ name, operator: '', value: '' });
      return (publication) => fieldText(publication, name) !== '';
    }
    this.skipSpace();
    const start = this.at;
    const value = this.take(/"([^"]*)"/y)?.[1] ?? this.expect(/(?![=<>])(?:(?!&&|\|\|)[^\],])+/y, 'a value').trim();
    this.terms.push({ name, operator, value });
    const isNegative = /^[!/]/.test(operator);
    const test =
      name === 'person' ? this.person(value, operator, start) : this.comparison(name, operator, value, start);
    return isNegative ? not(test) : test;
  }

  private person(value: string, operator: string, at: number): Test {
    if (!/^[!/]?=$/.test(operator)) this.fail('= or != before a person', at);
    const matches = this.people.matcher([value]);
    return ({ creators }) => creators.names.some(matches);
  }

  private comparison(name: string, operator: string, value: string, at: number): Test {
    if (/^[<>]/.test(operator)) {
      return (publication) => {
        // What is in press comes after every year, as it does in the list.
        const text = name === 'year' && publication.isPending ? '9999' : fieldText(publication, name);
        const order =
          /^\d+$/.test(text) && /^\d+$/.test(value)
            ? Number(text) - Number(value)
            : Number(text > value) - Number(text < value);
        return text !== '' && (order === 0 ? operator.endsWith('=') : order < 0 === operator.startsWith('<'));
      };
    }
    const pattern = /[~^]/.test(operator) ? this.pattern(operator === '^=' ? `^(?:${value})` : value, at) : undefined;
    const fits = (text: string): boolean => text !== '' && (pattern ? pattern.test(text) : text === value);
    // jekyll-scholar compares the TeX as typed. The decoded text serves too.
    return (publication) => fits(fieldText(publication, name)) || fits(publication.raw(name));
  }

  private pattern(source: string, at: number): RegExp {
    try {
      return new RegExp(source.replace('(?i)', ''), source.includes('(?i)') ? 'i' : '');
    } catch (thrown) {
      return this.fail(`a valid regular expression (${messageOf(thrown).split(': ').at(-1)})`, at);
    }
  }
}
