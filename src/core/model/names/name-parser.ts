import { fold } from '../../text/fold.js';
import { isBraced, splitOutsideBraces, unbrace } from '../../text/tex/braces.js';
import type { TexDecoder } from '../../text/tex/decoder.js';
import { FAMILY_ENDINGS, KINSHIP_SUFFIXES } from '../../vocabulary/names.js';
import { withUsualLetters } from './initials.js';
import { isCjk, type Name, type NameParts } from './name.js';
import { isOrganisation } from './organisations.js';

export const SUFFIX = /^\{?(?:[JS]n?r\.?|II|III|IV|2nd|3rd)\}?$/;
export const INITIALS = /^(?:\p{Lu}\.?[ ~]?-?){1,4}$/u;
const DOTTED_INITIALS = /^(?:-?\p{Lu}\.){1,4}$/u;

const MARK = String.raw`[*∗†‡§¶‖✉#]|\\(?:ast|star|d?dagger|d?dag|textdagger(?:dbl)?|textasteriskcentered|textsection|[SP]|\|)(?![a-zA-Z])|\\#`;
const MARK_LIST = String.raw`\{?(?:(?:${MARK}|\d)[, ]{0,2}){1,6}\}?`;
const MARKS = new RegExp(
  String.raw`\$(?:\{\})?\^${MARK_LIST}\$|\$(?:${MARK})\$|\\textsuperscript${MARK_LIST}|<sup>${MARK_LIST}</sup>|\^${MARK_LIST}|(?<!&\\?)(?:${MARK})(?:\{\})?|(?<=\p{L})[&^](?=,|$)`,
  'gu',
);

/** A name such as "Doe, Jane Q.". Most names have this form, and can skip all other rules. */
const NEEDS_NO_RULE = /^([A-Z][a-z]+), ((?:[A-Z][a-z]+|[A-Z]\.)(?: [A-Z]\.)*)$/;

/** Google Scholar inverts "ATLAS Collaboration" to "Collaboration, ATLAS", as if it were a person. */
const isInvertedGroup = (typed: string): boolean => /^\s*(?:collaboration|consortium|team)\s*[,，、]/i.test(typed);

function plainName(typed: string): Name | undefined {
  const [, family, given = ''] = NEEDS_NO_RULE.exec(typed) ?? [];
  if (!family || isInvertedGroup(typed)) return undefined;
  const tex = { given, particle: '', family, suffix: '' };
  return { given, particle: '', family, suffix: '', isOrganisation: false, marks: [], native: undefined, tex };
}

/** Splits one name by BibTeX's rules. docs/reading.md lists the cases in which we differ on purpose. */
export const parseName = (typed: string, decoder: TexDecoder): Name => plainName(typed) ?? byAllRules(typed, decoder);

function byAllRules(typed: string, decoder: TexDecoder): Name {
  const marks: string[] = [];
  const unmarked = isBraced(typed) && !/[*†]/.test(typed) ? typed : takeMarks(typed, marks, decoder);
  // Removes the number that DBLP gives namesakes ("Ann Poe 0001"), removes the space that ADS puts into "U.-L.", and
  // adds the missing space in "A.Poe".
  const whole = unmarked
    .replace(/ 0\d{3}$/, '')
    .replace(/(?<=(?<!\p{L})\p{Lu}\}?\.?)[ ~]?-[ ~]?/gu, '-')
    .replace(/^((?:\p{Lu}\.-?){1,4})(?=\p{Lu}\p{Ll}{2}[^\s,]*$)/u, '$1 ')
    .trim();
  const { raw, native } = takeNative(whole);
  const organisation = organisationIn(raw);
  const tex = organisation
    ? parts({ family: organisation })
    : withoutPlaceholder(extendedForm(raw) ?? split(raw, decoder));
  const text = {
    given: decoder.text(tex.given),
    particle: decoder.text(tex.particle),
    family: decoder.text(tex.family),
    suffix: decoder.text(tex.suffix),
  };
  const { given, particle, family, suffix } = withUsualLetters(text, raw.includes(','));
  return {
    given,
    particle,
    family,
    suffix,
    isOrganisation: organisation !== undefined,
    marks,
    native: native && decoder.text(native),
    tex,
  };
}

const OTHER_SCRIPT = String.raw`[^\P{L}\p{sc=Latin}]`;
const NATIVE = new RegExp(
  String.raw` ?\{?\((${OTHER_SCRIPT}[^()a-zA-Z]{0,80})\)\}?| ?([\p{sc=Han}\p{sc=Hangul}]{1,5})(?=,|$| \p{sc=Han})`,
  'gu',
);
const ROMANISED = / ?\{?\((\p{sc=Latin}[^()]{0,80})\)\}?$/gu;

/** Separates a second spelling from a name: "Xiaolan Zhou (周晓兰)", "Zhou 周, Xiaolan 晓兰", "周晓兰 (Xiaolan Zhou)". */
function takeNative(name: string): { raw: string; native?: string } {
  if (!/[^ -ɏ]/.test(name) || isBraced(name) || name.includes('=')) return { raw: name };
  const found: string[] = [];
  const raw = name.replace(
    /^[{\\]*\p{sc=Latin}/u.test(name) ? NATIVE : ROMANISED,
    (_, aside?: string, bare?: string) => {
      found.push(aside ?? bare ?? '');
      return '';
    },
  );
  return found.length && raw ? { raw: raw.trim(), native: found.join(found.every(isCjk) ? '' : ' ') } : { raw: name };
}

/** What a person with only one name enters in a form that requires two, such as "-" or "FNU" (first name unknown). */
const PLACEHOLDER = /^\{?(?:[-–—._?~ ]*|null|N\/A|n\/a|[FL]NU|N[FL]N)\}?$/;

function withoutPlaceholder(name: NameParts): NameParts {
  if (PLACEHOLDER.test(name.family))
    return parts({ family: PLACEHOLDER.test(name.given) ? name.particle.replace('null', '') : name.given });
  return name.given && PLACEHOLDER.test(name.given) ? { ...name, given: '' } : name;
}

const parts = (known: Partial<NameParts>): NameParts => ({ given: '', particle: '', family: '', suffix: '', ...known });

/** Returns the name without marks such as * and †, and adds those to `marks`. */
function takeMarks(raw: string, marks: string[], decoder: TexDecoder): string {
  if (!/[*∗†‡§¶‖✉#&^\\<]/.test(raw)) return raw;
  return raw.replace(MARKS, (typed, at: number) => {
    if (raw[at - 1] === '\\') return typed;
    for (const [mark] of typed.matchAll(new RegExp(String.raw`${MARK}|\d|^[&^]$`, 'gu'))) {
      marks.push(decoder.text(mark).replace(/[∗⋆]/, '*'));
    }
    return /,\s*$/.test(typed)
      ? ','
      : typed.endsWith('}') && !typed.includes('{')
        ? '}'
        : ' '.repeat(+typed.endsWith(' '));
  });
}

function organisationIn(raw: string): string | undefined {
  if (isOrganisation(raw)) return raw;
  const [first, second, third] = isInvertedGroup(raw) ? commaParts(raw) : [];
  return second && third === undefined ? `${second} ${first}` : undefined;
}

export const commaParts = (raw: string): string[] => splitOutsideBraces(raw, /[,，、]/g).map((part) => part.trim());

/** A space after a command belongs to the command: `Fran\c cois` and `\L ukasz` are one word each. */
export const wordsOf = (raw: string): string[] =>
  splitOutsideBraces(
    raw,
    /(?<!\\(?:[cvuHkrdbtlLoOij]|aa|AA|ss|ae|AE|oe|OE|dj|DJ|cprime|[`'^"~=.]))[ ~\u00a0\u3000]+|\\ /g,
  ).filter(Boolean);

/** Reads biblatex's extended name format, `family=…, given=…`. */
function extendedForm(raw: string): NameParts | undefined {
  if (!/(?:^|,)\s*"?(?:family|given)\s*=/.test(raw)) return undefined;
  const values = new Map(
    splitOutsideBraces(raw.replace(/"(\w+=)([^"]*)"/g, '$1{$2}'), /,/g).map((pair) => {
      const [name = '', ...value] = pair.split('=');
      return [name.trim(), unbrace(value.join('=').trim())];
    }),
  );
  const get = (name: string): string => values.get(name) ?? '';
  if (!get('family')) return parts({ family: get('given') });
  return { given: get('given'), particle: get('prefix'), family: get('family'), suffix: get('suffix') };
}

function split(raw: string, decoder: TexDecoder): NameParts {
  const isLowerCase = (word: string): boolean => /^\p{Ll}/u.test(firstCasedLetter(word, decoder));
  const sections = commaParts(raw).filter(Boolean);
  // "Poe, Ann, B." has a comma too many.
  const [, middle = '', last = ''] = sections;
  if (
    sections.length === 3 &&
    DOTTED_INITIALS.test(last) &&
    /^\p{Lu}\p{Ll}{2,}$/u.test(middle) &&
    !SUFFIX.test(middle) &&
    !KINSHIP_SUFFIXES.has(fold(middle))
  )
    sections.splice(1, 2, `${middle} ${last}`);
  const suffixAt = sections.findLastIndex((text, index) => index > 0 && SUFFIX.test(text));
  const isSuffixAlone = suffixAt > 0 && (sections.length > 2 || wordsOf(sections[0] ?? '').length > 1);
  let suffix = (isSuffixAlone ? sections.splice(suffixAt, 1) : sections.splice(1, sections.length - 2)).join(', ');
  const words = wordsOf(sections[0] ?? '');
  const givenWords = wordsOf(sections[1] ?? '');
  for (const list of [words, givenWords]) {
    if (!suffix && list.length > 1 && SUFFIX.test(list.at(-1) ?? '')) suffix = list.pop() ?? '';
  }
  if (sections.length < 2) {
    const familyLength = leadingFamilyLength(words);
    if (familyLength) givenWords.push(...words.splice(familyLength));
    else {
      const firstParticle = words.slice(0, -1).findIndex(isLowerCase);
      givenWords.push(
        ...words.splice(0, firstParticle < 0 ? words.length - lastFamilyLength(words, decoder) : firstParticle),
      );
    }
  } else {
    // "T. Quillon, Mara" is Mara T. Quillon.
    while (words.length > 1 && /^\p{Lu}\.$/u.test(words[0] ?? '')) givenWords.push(...words.splice(0, 1));
  }
  const particleLength = words.slice(0, -1).findLastIndex(isLowerCase) + 1;
  return {
    given: givenWords.join(' '),
    particle: words.slice(0, particleLength).join(' '),
    family: words.slice(particleLength).join(' '),
    suffix,
  };
}

/** The number of words in a family name that comes first without a comma ("Smith J. A.", "霧島 葵"), or else 0. */
function leadingFamilyLength(words: readonly string[]): number {
  if (words.length === 2 && words.every(isCjk)) return 1;
  const firstInitial = words.findIndex((word) => DOTTED_INITIALS.test(word));
  return firstInitial > 0 && words.slice(firstInitial).every((word) => DOTTED_INITIALS.test(word)) ? firstInitial : 0;
}

/**
 * The number of words in a family name that comes last. "Filho" is not a family name by itself: José Quilhão Filho is
 * cited as "Quilhão Filho, J.". In "Ana Neto" and "Ana B. Neto", the family name is one word.
 */
function lastFamilyLength(words: readonly string[], decoder: TexDecoder): number {
  const [family = '', last = ''] = words.slice(-2);
  return words.length > 2 && !INITIALS.test(family) && FAMILY_ENDINGS.has(fold(decoder.text(last))) ? 2 : 1;
}

/**
 * Text that starts with the letter that decides whether a word is a particle. As in BibTeX, a group in braces is
 * skipped unless it starts with a command.
 */
function firstCasedLetter(word: string, decoder: TexDecoder): string {
  if (/^\p{L}/u.test(word)) return word;
  const visible = word.replace(/^(?:\{[^\\{}](?:[^{}]|\{[^{}]*\}){0,200}\})+/, '');
  // In {G}\"odel the braces protect a capital. They do not make the word a particle.
  if (visible && /^\{\p{Lu}/u.test(word)) return word.slice(1);
  return /\p{L}/u.exec(decoder.text(visible))?.[0] ?? '';
}
