import { wordSet, wordTable } from '../../base/collections.js';
import { fold, foldWords } from '../../text/fold.js';

/** Abbreviations leave these out. */
const LEFT_OUT = wordSet(`the of on in and for at to an with its from de la le les des du der die das und fur et y di
  series ser section sect part`);

/** Societies, which some titles of a meeting name and some do not. */
export const SPONSORS = wordSet(
  'acm ieee siam cvf rsj ifip usenix eatcs iacr ras sigact sigplan sigsac sigsoft siglog sigapp',
);

const LONG_FORMS = wordTable(
  'jnl journal  intl international  conf conference  conferences conference  symp symposium  sympos symposium',
);

/** Acronyms that were changed, or that are not their title's initials, with the words that they stand for. */
const FORMER_ACRONYMS = wordTable('nips neurips');
const ACRONYM_OF = new Map([
  ['advances neural information processing systems', 'NeurIPS'],
  ['conference neural information processing systems', 'NeurIPS'],
  ['neural information processing systems', 'NeurIPS'],
  ['conference artificial intelligence statistics', 'AISTATS'],
  ['conference empirical methods natural language processing', 'EMNLP'],
  ['meeting association computational linguistics', 'ACL'],
  ['aaai conference artificial intelligence', 'AAAI'],
  ['conference human factors computing systems', 'CHI'],
  ['chi conference human factors computing systems', 'CHI'],
  ['sigchi conference human factors computing systems', 'CHI'],
  ['conference robot learning', 'CoRL'],
  ['conference intelligent robots systems', 'IROS'],
  ['symposium theory computing', 'STOC'],
  ['symposium foundations computer science', 'FOCS'],
  ['symposium discrete algorithms', 'SODA'],
  ['symposium logic computer science', 'LICS'],
  ['symposium principles programming languages', 'POPL'],
  ['astrophysical journal', 'ApJ'],
  ['astrophysical journal letters', 'ApJL'],
  ['astrophysical journal supplement', 'ApJS'],
  ['astronomical journal', 'AJ'],
  ['astronomy astrophysics', 'A&A'],
]);

export const isAcronym = (word: string): boolean =>
  word.length < 17 && /^(?=(?:.*\p{Lu}){2})[\p{L}\d][\p{L}\d&+*/@-]+$/u.test(word);

export function acronymKey(acronym: string): string {
  const key = foldWords(acronym).replaceAll(' ', '');
  return FORMER_ACRONYMS.get(key) ?? key;
}

export const knownAcronym = (words: readonly string[]): string => ACRONYM_OF.get(words.join(' ')) ?? '';

export const withoutDot = (word: string): string => (word.endsWith('.') ? word.slice(0, -1) : word);

/** The folded words that tell venues apart. A shortened one keeps its dot. */
export function wordsOf(text: string): string[] {
  const words =
    fold(text)
      .replace(/\b[ld]'/g, '')
      .replaceAll("'", '')
      .match(/[\p{L}\p{M}\p{N}+#]+\.?/gu) ?? [];
  return words
    .map((word) => LONG_FORMS.get(withoutDot(word)) ?? word)
    .filter((word) => !LEFT_OUT.has(withoutDot(word)));
}
