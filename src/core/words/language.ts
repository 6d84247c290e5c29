import { readWordFile, wordFileTags } from '#word-files';
import { error, UsageError } from '../base/diagnostic.js';
import { memoize, once } from '../base/lazy.js';
import { nearest } from '../base/nearest.js';
import { capitalised } from '../text/fold.js';
import { type Direction, directionOfTag } from './direction.js';
import { en, type Word, type WordTable } from './en.js';

/** The files that apply to a tag, with the most specific one last: "pt-PT" gives `pt` and `pt-PT`, and "de-AT" gives `de`. */
const wordFilesFor = (tag: string): string[] =>
  wordFileTags()
    .filter((own) => `${tag}-`.startsWith(`${own}-`))
    .sort((a, b) => a.length - b.length);

export const hasWordsFor = (tag: string): boolean => wordFilesFor(tag).length > 0;

/** The words, dates and alphabetical order of one language. No result depends on the locale of the machine. */
export class Language {
  readonly words: WordTable;
  readonly direction: Direction;
  /** The language's tag, followed by `en`. Without `en`, Intl would use the machine's locale for a tag that it does not know. */
  private readonly locales: string[];
  private readonly collator = once(() => new Intl.Collator(this.locales, { numeric: true }));
  private readonly dateFormat = memoize((monthAndDay: string) => {
    const [month, day] = monthAndDay.split(' ') as ['long' | 'short', 'numeric' | undefined];
    return new Intl.DateTimeFormat(this.locales, { year: 'numeric', month, day, timeZone: 'UTC', calendar: 'gregory' });
  });
  private readonly monthFormat = once(
    () => new Intl.DateTimeFormat(this.locales, { month: 'long', timeZone: 'UTC', calendar: 'gregory' }),
  );
  private readonly displayNames = memoize(
    (type: 'language' | 'region') => new Intl.DisplayNames(this.locales, { type }),
  );

  constructor(
    readonly tag = 'en',
    overrides: Readonly<Record<string, string>> = {},
  ) {
    const unknown = Object.keys(overrides).find((name) => !Object.hasOwn(en, name));
    if (unknown) {
      const fix = `did you mean ${nearest(unknown, Object.keys(en))}?`;
      throw new UsageError(error('unknown-option', {}, `words.${unknown} is not a word of the interface`, fix));
    }
    // A word that a translation lacks stays in English.
    this.words = Object.assign({ ...en }, ...wordFilesFor(tag).map(readWordFile), overrides);
    this.locales = [tag, 'en'];
    this.direction = directionOfTag(tag);
  }

  /** A word in the singular or the plural: "Book|Books" gives "Book" or "Books". */
  form(word: Word, isPlural = false): string {
    const text = this.words[word];
    const bar = text.indexOf('|');
    return bar < 0 ? text : isPlural ? text.slice(bar + 1) : text.slice(0, bar);
  }

  /** A phrase with its placeholder filled in: `say('pageCount', 3)` gives "3 pages". */
  say(word: Word, n: number | string, isPlural = n !== 1): string {
    return this.form(word, isPlural).replace('{n}', () => String(n));
  }

  /** A word for use inside a sentence, with a small first letter: "In press" gives "in press". */
  midSentence(word: Word): string {
    return this.form(word).replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase());
  }

  /** The name of a month from 1 to 12, with a capital first letter for use as a heading. */
  month(number: number): string {
    return this.monthFormat()
      .format(Date.UTC(2000, number - 1))
      .replace(/^./, (first) => first.toUpperCase());
  }

  /** The name of a language or a country, from its code. */
  nameOf(type: 'language' | 'region', code: string): string {
    return this.displayNames(type).of(code) ?? code;
  }

  /** The name of this language in the language itself, as a menu has it: "Deutsch", "Français". */
  readonly ownName = once(() => capitalised(this.nameOf('language', this.tag)));

  compare(a: string, b: string): number {
    return this.collator().compare(a, b);
  }

  /** Formats a date or a range, each end given as [year, month, day]: "March 2020", "9. März 2020", "March–May 2020". */
  date(from: readonly number[], to: readonly number[] | undefined, month: 'long' | 'short'): string {
    const toTime = ([year = 0, monthNumber = 1, day = 1]: readonly number[]): number =>
      new Date(0).setUTCFullYear(year, monthNumber - 1, day);
    const format = this.dateFormat(from.length > 2 && (!to || to.length > 2) ? `${month} numeric` : month);
    const text =
      to && toTime(to) > toTime(from) ? format.formatRange(toTime(from), toTime(to)) : format.format(toTime(from));
    return text.replace(/\s*–\s*/, '–');
  }
}
