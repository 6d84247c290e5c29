import { foldWords } from './fold.js';

/**
 * A marker at the end of every indexed word. If no word starts with a search term, Pagefind also accepts a word that
 * the term starts with, so "Muller" would find the initial "M". The marker prevents that. `END` and `PUNCTUATION` are
 * letters that `fold` replaces, so folded text never contains them. `AMPERSAND` is an obsolete letter that `fold`
 * keeps.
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

/**
 * English endings that are removed from a search word. A final "js", as in the journal ApJS, is not a plural and stays.
 */
const ENGLISH_ENDING = /(?<=[a-z]{4})(?:ies|ing|e[sd])$|(?<=[a-z]{2}[a-ik-rt-z])s$/;
const IN_QUOTES = /^\s*["“„].+["”“]\s*$/;
/** Parts of a typed citation that the entry itself does not contain: "et al.", "and", and the "a" of "2018a". */
const CITATION_WORDS = / et al?\b| (?:and|und)(?= )|(?<= [12]\d{3})[a-f]\b/g;

/**
 * Splits folded text into words. A script without spaces is split into overlapping pairs of letters, so that a search
 * finds any part of a title. Vowel and tone marks are left out of the pairs, because Pagefind ignores them.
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

const withEndMarkers = (words: readonly string[]): string => (words.length ? words.join(`${END} `) + END : '');

export const indexTerms = (text: string): string => withEndMarkers(wordsOf(foldWords(text), true));

/** The ordinary words among indexed terms. They are the candidates for correcting a visitor's typo. */
export const plainWordsOf = (terms: string): string[] => terms.match(/(?<![^ ])[a-zа-яα-ω]{3,}(?=þ)/g) ?? [];

/** Turns a DOI or an arXiv number into a single term, which only a search for the whole identifier finds. */
export const identifierTerm = (identifier: string): string =>
  withEndMarkers([
    ` ${identifier.toLowerCase().replace(/(?<=\.\d{4,5}|\/\d{7})v\d+$/, '')}`.replace(/[^a-z\d]/g, PUNCTUATION),
  ]);

/** The roles of a word that rank an entry higher, each with the letter that marks the role in the index. */
export const ROLES = { firstAuthor: 'f', year: 'y', acronym: 'a', initials: 'i' } as const;
export type Role = keyof typeof ROLES;

/**
 * One term for each word of the text, marked with a role. With these terms, an entry whose first author is Quillon
 * ranks above an entry where Quillon is a later author. They are used only for ranking, and a typed word never matches
 * them directly.
 */
export const roleTerms = (role: Role, text: string): string[] =>
  queryWords(text).map((word) => PUNCTUATION + ROLES[role] + PUNCTUATION + word + END);

const joined = (word: string): string => word.replace(/ ?& ?/, AMPERSAND);

/** The text as people type it without hyphens and umlauts: "COVID-19" gives "covid19", and "Sören" gives "soeren". */
export const respelled = (text: string): string =>
  text
    .toLowerCase()
    .replace(JOINTS, '')
    .replace(UMLAUTS, (letter) => WITHOUT_UMLAUT[letter] ?? letter);

/**
 * Other ways to type the words of a text, for the index. "semi-self-taught" gives "semiselftaught", "selftaught" and
 * "taught". "Müller" gives "mueller", and "A&A" gives a single word.
 */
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

/**
 * The query for Pagefind. Pagefind matches the start of a word, so endings are removed: "networks" then finds
 * "network". A query in quotation marks is searched as a phrase.
 */
export function queryTerms(query: string): string {
  const words = queryWords(query);
  const isPhrase = IN_QUOTES.test(query) ? words.length > 0 : words.length > 1 && ONLY_UNSPACED.test(query);
  return isPhrase ? `"${withEndMarkers(words)}"` : words.map((word) => word.replace(ENGLISH_ENDING, '')).join(' ');
}

/**
 * The Pagefind query for each spelling of what was typed. "pre-training" also finds "pretraining", "Müller" also finds
 * "Mueller", and "サーバー" also finds "サーバ".
 */
export function readingsOf(query: string): string[] {
  const endings = ['', 'ー'].map((mark) => query.normalize('NFKC').replace(KATAKANA_END, mark));
  return [...new Set([query, respelled(query), ...endings].map(queryTerms))];
}

/** Matches a word. In a script without spaces it matches one letter instead, and captures the next letter. */
const TOKEN = new RegExp(String.raw`${UNSPACED}\p{M}*(?=((?:${UNSPACED}\p{M}*)?))|(?:${LETTER}|\b['’]\b)+[+#]*`, 'gu');

type Range = [start: number, end: number];

/** The ranges of a text that match a query, for highlighting. They are sorted and do not overlap. */
export function matchesIn(text: string, query: string): Range[] {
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
  const found: Range[] = [];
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

function merged(ranges: readonly Range[]): Range[] {
  const result: Range[] = [];
  for (const [start, end] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && last[1] >= start) last[1] = Math.max(last[1], end);
    else result.push([start, end]);
  }
  return result;
}
