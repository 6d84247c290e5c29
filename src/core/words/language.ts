import { table } from '../base/collections.js';
import { error, UsageError } from '../base/diagnostic.js';
import { memoize, once } from '../base/lazy.js';
import { nearest } from '../base/nearest.js';
import { de } from './de.js';
import { type Direction, directionOfTag } from './direction.js';
import { en, type Word, type WordTable } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { ja } from './ja.js';
import { zh } from './zh.js';

const TABLES = table<WordTable>({ en, de, fr, es, zh, ja });

export const hasWordsFor = (tag: string): boolean => TABLES.has(tag.split('-')[0] ?? '');

export const LANGUAGES = [...TABLES.keys()];

/** The words, dates and alphabetical order of one language. Nothing here depends on the machine's own locale. */
export class Language {
  readonly words: WordTable;
  readonly direction: Direction;
  /** `en` stands second, or Intl would fall back on the machine's locale. */
  private readonly locales: string[];
  private readonly collator = once(() => new Intl.Collator(this.locales, { numeric: true }));
  private readonly dateFormat = memoize((shape: string) => {
    const [month, day] = shape.split(' ') as ['long' | 'short', 'numeric' | undefined];
    return new Intl.DateTimeFormat(this.locales, { year: 'numeric', month, day, timeZone: 'UTC', calendar: 'gregory' });
  });
  private readonly monthFormat = once(
    () => new Intl.DateTimeFormat(this.locales, { month: 'long', timeZone: 'UTC', calendar: 'gregory' }),
  );
  private readonly names = memoize((type: 'language' | 'region') => new Intl.DisplayNames(this.locales, { type }));

  constructor(
    readonly tag = 'en',
    overrides: Readonly<Record<string, string>> = {},
  ) {
    const unknown = Object.keys(overrides).find((name) => !Object.hasOwn(en, name));
    if (unknown) {
      const fix = `did you mean ${nearest(unknown, Object.keys(en))}?`;
      throw new UsageError(error('unknown-option', {}, `words.${unknown} is not a word of the interface`, fix));
    }
    this.words = { ...(TABLES.get(tag.split('-')[0] ?? '') ?? en), ...overrides };
    this.locales = [tag, 'en'];
    this.direction = directionOfTag(tag);
  }

  /** A word in the singular or plural. */
  form(word: Word, isPlural = false): string {
    const text = this.words[word];
    const bar = text.indexOf('|');
    return bar < 0 ? text : isPlural ? text.slice(bar + 1) : text.slice(0, bar);
  }

  /** A phrase with its `{n}` filled in. */
  say(word: Word, n: number | string, isPlural = n !== 1): string {
    return this.form(word, isPlural).replace('{n}', () => String(n));
  }

  /** A word as it stands inside a sentence: "in press", "im Druck". */
  midSentence(word: Word): string {
    return this.form(word).replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase());
  }

  /** The name of a month from 1 to 12, as a heading. */
  month(number: number): string {
    return this.monthFormat()
      .format(Date.UTC(2000, number - 1))
      .replace(/^./, (first) => first.toUpperCase());
  }

  /** The name of a language or a country, from its code. */
  nameOf(type: 'language' | 'region', code: string): string {
    return this.names(type).of(code) ?? code;
  }

  compare(a: string, b: string): number {
    return this.collator().compare(a, b);
  }

  /** "March 2020", "9. März 2020", or a range of months. */
  date(from: readonly number[], to: readonly number[] | undefined, month: 'long' | 'short'): string {
    const toTime = ([year = 0, monthNumber = 1, day = 1]: readonly number[]): number =>
      new Date(0).setUTCFullYear(year, monthNumber - 1, day);
    const format = this.dateFormat(from.length > 2 && (!to || to.length > 2) ? `${month} numeric` : month);
    const text =
      to && toTime(to) > toTime(from) ? format.formatRange(toTime(from), toTime(to)) : format.format(toTime(from));
    return text.replace(/\s*–\s*/, '–');
  }
}
