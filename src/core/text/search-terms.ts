import { foldWords } from './fold.js';

/**
 * Ends every indexed word. Where no word starts with a term, Pagefind settles for a word that the term starts with,
 * so "Muller" would find the initial "M". Folded text never holds this letter, nor those that stand for signs below.
 */
const END = 'þ';
const PUNCTUATION = 'ŋ';
const AMPERSAND = 'ƿ';

/** A letter of a script that puts no spaces between words. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const UNSPACED_RUN = new RegExp(`${UNSPACED}+`, 'gu');
const ONLY_UNSPACED = new RegExp(String.raw`^\s*${UNSPACED}+\s*$`, 'u');
const LETTER = String.raw`(?:(?!${UNSPACED})[\p{L}\p{M}\p{N}])`;
/** A word with the hyphens and apostrophes inside it: "pre-training", "l'harmonie". */
const COMPOUND = new RegExp(`${LETTER}+(?:[-‐‑–'’]${LETTER}+){0,4}`, 'gu');
const JOINTS = /[-‐‑–'’]/g;
const UMLAUTS = /[äöüøå]/g;
const HAS_VARIANTS = /[-‐‑–'’äöüøå]/i;
const WITHOUT_UMLAUT: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };

/** "A&A", "ARA&A" and "R & D" are one word each, but "Li&Wu" is two. */
const WITH_AMPERSAND = /(?<![\p{L}\d])(?:[a-z] & [a-z](?!\.)|[a-z]&[a-z]{1,3}|[a-z]{2,3}&[a-z])(?![\p{L}\d])/giu;
/** The end of a word in katakana, which is written with or without a long vowel mark: "サーバー" and "サーバ". */
const KATAKANA_END = /(?<=[ァ-ー][ァ-ヺ])ー?(?![ァ-ー])/g;

/** No plural ends in "js", but the journal ApJS does. */
const ENGLISH_ENDING = /(?<=[a-z]{4})(?:ies|ing|e[sd])$|(?<=[a-z]{2}[a-ik-rt-z])s$/;
const IN_QUOTES = /^\s*["“„].+["”“]\s*$/;
/** What a citation has and its entry need not: "Quillon et al. 2018", "Quillon and Brask", the "a" of "2018a". */
const CITATION_WORDS = / et al?\b| (?:and|und)(?= )|(?<= [12]\d{3})[a-f]\b/g;

/**
 * Text without spaces becomes overlapping pairs of letters, so any stretch of a title is found whatever a word
 * segmenter would make of it. Pagefind ignores vowel and tone marks, so they take no place in a pair.
 */
function wordsOf(folded: string, keepsLastLetter: boolean): string[] {
  const paired = folded
    .replace(/[+#]+/g, (signs) => `${signs.replaceAll('+', 'ð').replaceAll('#', 'ø')} `)
    .replace(UNSPACED_RUN, (run) => {
      const letters = run.match(/\P{M}/gu) ?? [];
      const pairs = letters.map((letter, index) => letter + (letters[index + 1] ?? ''));
      return ` ${(keepsLastLetter || letters.length === 1 ? pairs : pairs.slice(0, -1)).join(' ')} `;
    });
  return paired.split(' ').filter(Boolean);
}

const whole = (words: readonly string[]): string => (words.length ? words.join(`${END} `) + END : '');

export const indexTerms = (text: string): string => whole(wordsOf(foldWords(text), true));

/** The words among indexed terms that a visitor can mistype. */
export const plainWordsOf = (terms: string): string[] => terms.match(/(?<![^ ])[a-zа-яα-ω]{3,}(?=þ)/g) ?? [];

/** A DOI or an arXiv number as one term, which no word and no other number finds. */
export const identifierTerm = (identifier: string): string =>
  whole([` ${identifier.toLowerCase().replace(/(?<=\.\d{4,5}|\/\d{7})v\d+$/, '')}`.replace(/[^a-z\d]/g, PUNCTUATION)]);

/** The part that a word plays in an entry, where that ranks the entry higher. */
export const ROLES = { firstAuthor: 'f', year: 'y', acronym: 'a', initials: 'i' } as const;
export type Role = keyof typeof ROLES;

/** A term for each word of the text. It tells the first author Quillon from any other Quillon, and no typed word finds it. */
export const roleTerms = (role: Role, text: string): string[] =>
  queryWords(text).map((word) => PUNCTUATION + ROLES[role] + PUNCTUATION + word + END);

const joined = (word: string): string => word.replace(/ ?& ?/, AMPERSAND);

/** As it is typed without hyphens and umlauts: "covid19", "soeren". */
export const respelled = (text: string): string =>
  text
    .toLowerCase()
    .replace(JOINTS, '')
    .replace(UMLAUTS, (letter) => WITHOUT_UMLAUT[letter] ?? letter);

/** The other ways to type the words of a text: respelled, from each hyphen or apostrophe on, and joined at an ampersand. */
export function variantsOf(text: string): string {
  const variants = new Set(text.includes('&') ? text.match(WITH_AMPERSAND)?.map(joined) : []);
  for (const chunk of HAS_VARIANTS.test(text) ? text.split(' ').filter((one) => HAS_VARIANTS.test(one)) : []) {
    for (const word of chunk.match(COMPOUND) ?? []) {
      const parts = word.split(JOINTS);
      for (const at of parts.keys()) variants.add(respelled(parts.slice(at).join('')));
    }
  }
  return [...variants].filter(({ length }) => length > 2).join(' ');
}

/** The folded words of a query that an entry must have. */
export const queryWords = (query: string): string[] =>
  wordsOf(
    IN_QUOTES.test(query)
      ? foldWords(query)
      : foldWords(query.replace(WITH_AMPERSAND, joined)).replace(CITATION_WORDS, ''),
    false,
  );

/** Each word is the start of one to find, so without its ending "networks" finds "network". Quotes ask for a phrase. */
export function queryTerms(query: string): string {
  const words = queryWords(query);
  const isPhrase = IN_QUOTES.test(query) ? words.length > 0 : words.length > 1 && ONLY_UNSPACED.test(query);
  return isPhrase ? `"${whole(words)}"` : words.map((word) => word.replace(ENGLISH_ENDING, '')).join(' ');
}

/** The terms of each way to spell a query. "pre-training" also finds "pretraining", "Müller" "Mueller", and "サーバー" "サーバ". */
export function readingsOf(query: string): string[] {
  const endings = ['', 'ー'].map((mark) => query.normalize('NFKC').replace(KATAKANA_END, mark));
  return [...new Set([query, respelled(query), ...endings].map(queryTerms))];
}

/** A letter of a script without spaces and the letter after it, each with its marks, or a word of another script. */
const TOKEN = new RegExp(String.raw`${UNSPACED}\p{M}*(?=((?:${UNSPACED}\p{M}*)?))|(?:${LETTER}|\b['’]\b)+[+#]*`, 'gu');

type Stretch = [start: number, end: number];

/** Where a text holds what a query finds: the start and end of each stretch, in order and apart. */
export function matchesIn(text: string, query: string): Stretch[] {
  const sought = readingsOf(query).flatMap((terms) => {
    const words: string[] = terms.match(/[^" ]+/g) ?? [];
    return terms.startsWith('"') ? [words] : words.map((word) => [word]);
  });
  const tokens = [...text.matchAll(TOKEN)].map(({ 0: token, 1: next = '', index: start }) => ({
    start,
    term: indexTerms(token + next),
    // A term of a script without spaces is a pair of letters, unless only one was typed.
    endFor: (word: string) => start + token.length + ([...word.replace(END, '')].length > 1 ? next.length : 0),
  }));
  const found: Stretch[] = [];
  for (const [at, { start }] of tokens.entries()) {
    for (const run of sought.filter((one) => one.every((word, step) => tokens[at + step]?.term.startsWith(word))))
      found.push([start, tokens[at + run.length - 1]?.endFor(run.at(-1) ?? '') ?? start]);
  }
  for (const { 0: compound, index: start } of [...text.matchAll(COMPOUND), ...text.matchAll(WITH_AMPERSAND)]) {
    const variants = ` ${indexTerms(variantsOf(compound))}`;
    const end = start + compound.length;
    const isFound = found.some(([from]) => from >= start && from < end);
    if (!isFound && sought.some((run) => variants.includes(` ${run.join(' ')}`))) found.push([start, end]);
  }
  return merged(found);
}

function merged(stretches: readonly Stretch[]): Stretch[] {
  const apart: Stretch[] = [];
  for (const [start, end] of stretches.toSorted((a, b) => a[0] - b[0])) {
    const last = apart.at(-1);
    if (last && last[1] >= start) last[1] = Math.max(last[1], end);
    else apart.push([start, end]);
  }
  return apart;
}
