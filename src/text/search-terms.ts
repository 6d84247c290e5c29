import { foldWords } from './fold.js';

/**
 * Ends every indexed word. Where no word starts with a term, Pagefind settles for a word that the term starts with,
 * so "Muller" would find the initial "M". Folded text never holds this letter, nor the two that stand for + and #.
 */
const END = 'þ';

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]+/gu;
const ENGLISH_ENDING = /(?<=[a-z]{4})(?:ies|ing|e[sd])$|(?<=[a-z]{2}[a-rt-z])s$/;

/**
 * Chinese, Japanese and Korean become overlapping pairs of characters, so any stretch of a title is found whatever a
 * word segmenter would make of it.
 */
function wordsOf(text: string, keepsLastCharacter: boolean): string[] {
  const paired = foldWords(text)
    .replace(/[+#]+/g, (signs) => `${signs.replaceAll('+', 'ð').replaceAll('#', 'ø')} `)
    .replace(UNSPACED, (run) => {
      const chars = [...run];
      const pairs = chars.map((char, index) => char + (chars[index + 1] ?? ''));
      return ` ${(keepsLastCharacter || chars.length === 1 ? pairs : pairs.slice(0, -1)).join(' ')} `;
    });
  return paired.split(' ').filter(Boolean);
}

const whole = (words: readonly string[]): string => (words.length ? words.join(`${END} `) + END : '');

export const indexTerms = (text: string): string => whole(wordsOf(text, true));

/** Each word is the start of one to find, so without its ending "networks" finds "network". Quotes ask for a phrase. */
export function queryTerms(query: string): string {
  const words = wordsOf(query, false);
  if (words.length && /^\s*["“„].+["”“]\s*$/.test(query)) return `"${whole(words)}"`;
  return words.map((word) => word.replace(ENGLISH_ENDING, '')).join(' ');
}

/** A character of a script without spaces, or a word of another. */
const UNSPACED_CHARACTER = UNSPACED.source.slice(0, -1);
const TOKEN = new RegExp(
  `(${UNSPACED_CHARACTER})(?=(.?))|(?:(?!${UNSPACED_CHARACTER})[\\p{L}\\p{M}\\p{N}]|\\b['’]\\b)+[+#]*`,
  'gu',
);

/** Where a text holds what a query finds: the start and end of each stretch, in order and apart. */
export function matchesIn(text: string, query: string): [start: number, end: number][] {
  const terms = queryTerms(query);
  const words = terms.match(/[^" ]+/g) ?? [];
  const sought = terms.startsWith('"') ? [words] : words.map((word) => [word]);
  const tokens = [...text.matchAll(TOKEN)].map(({ 0: token, 1: unspaced, 2: next = '', index: start }) => ({
    start,
    term: indexTerms(token + next),
    // A term of such a script is a pair of characters, unless only one was typed.
    endFor: (word: string) => start + (unspaced ? word.replace(END, '') : token).length,
  }));
  const matches: [number, number][] = [];
  for (const [at, { start }] of tokens.entries()) {
    for (const run of sought) {
      if (!run.every((word, step) => tokens[at + step]?.term.startsWith(word))) continue;
      const end = tokens[at + run.length - 1]?.endFor(run.at(-1) ?? '') ?? start;
      const last = matches.at(-1);
      if (last && last[1] >= start) last[1] = Math.max(last[1], end);
      else matches.push([start, end]);
    }
  }
  return matches;
}
