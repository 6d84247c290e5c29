import { table } from '../base/collections.js';
import { familyWithParticle } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { capitalised } from '../text/fold.js';
import { italic, joinRich, link, plainText, type Rich, textRich } from '../text/rich.js';
import { MINOR_WORDS } from '../vocabulary/stop-words.js';
import type { Language } from '../words/language.js';
import { languageTagOf } from '../words/language-tags.js';

/** The cited place in a work: either text to print as it is ("p. 4"), or a number with a label such as `page`. */
export type Locator = string | { label: string; place: string };

/** One work in a citation. */
export interface CitedWork {
  publication: Publication;
  /** The work's label in the list of references, if that list has labels. */
  label?: string;
  /** Whether the label is a running number, such as 7 or J7, rather than Knu84 or a key. */
  isNumber?: boolean;
  yearSuffix?: string;
  href?: string;
  locator?: Locator;
  /** All cited works. A style without years adds a short title if another of them has the same authors. */
  among: readonly Publication[];
}

interface CitationForm {
  /** A locator for the whole citation. It is printed after the last work. */
  locator?: string;
  /** The authors are part of the sentence: "Knuth [1]", "Knuth (1984)". */
  textual?: boolean;
  /** The sentence already names the authors, so the citation leaves them out: "(1984)". */
  omitsAuthors?: boolean;
  style?: string;
}

/** The ways in which a style's in-text citations differ from the default, "(Doe and Roe, 1984, p. 4)". */
interface Conventions {
  /** The text between two authors in parentheses. */
  and?: string;
  beforeYear?: string;
  /** Page numbers are printed without "p.". */
  hasBarePages?: boolean;
  /** Each label has its own brackets: "[1], [2]" instead of "[1, 2]". */
  bracketsEach?: boolean;
  /** Works are cited by author and page, without a year: "(Doe 42)". */
  isByAuthor?: boolean;
}

const CONVENTIONS = table<Conventions>({
  apa: { and: ' & ' },
  chicago: { beforeYear: ' ', hasBarePages: true },
  ieee: { bracketsEach: true },
  mla: { isByAuthor: true, hasBarePages: true },
});

const LOCATOR_LABELS = table({ figure: 'fig.', section: 'sec.', paragraph: 'para.', column: 'col.', note: 'n.' });
const LOCATOR_WORDS = table({
  page: 'pageRange',
  chapter: 'chapterNumber',
  volume: 'volume',
  issue: 'number',
} as const);

/** A work with the text of its locator. */
type WorkWithPlace = CitedWork & { place: string };

export const citesByAuthor = (style = ''): boolean => CONVENTIONS.get(style)?.isByAuthor ?? false;

/** The text of an in-text citation, such as "[1, 3]", "(Doe, 1984)" or "Doe (1984)". */
export function citationText(cited: readonly CitedWork[], form: CitationForm, language: Language): Rich {
  const conventions = CONVENTIONS.get(form.style ?? '') ?? {};
  const works = cited.map((work) => ({ ...work, place: locatorText(work.locator, conventions, language) }));
  const textual = form.textual && !form.omitsAuthors;
  const isLabelled = works.every(({ label }) => label);
  if (isLabelled && !textual) return labelCitation(works, form.locator, conventions);
  const last = works.at(-1);
  if (last) last.place ||= locatorText(form.locator, conventions, language);
  if (conventions.isByAuthor && !isLabelled) return authorPageCitation(works, { ...form, textual }, language);

  // Consecutive works by the same authors name those authors once: "(Doe, 1984, 1986)".
  const runs: { authors: string; marks: Rich[] }[] = [];
  for (const work of works) {
    const authors = form.omitsAuthors
      ? ''
      : shortAuthors(work.publication, language, textual ? undefined : conventions.and);
    if (runs.at(-1)?.authors !== authors) runs.push({ authors, marks: [] });
    const mark = (isLabelled && work.label) || shortYear(work.publication, language, work.yearSuffix);
    runs.at(-1)?.marks.push(link(work.href, [mark]), textRich(work.place));
  }
  if (!textual) {
    const items = runs.map(({ authors, marks }) =>
      joinRich([textRich(authors), joinRich(marks, ', ')], conventions.beforeYear ?? ', '),
    );
    return ['(', ...joinRich(items, '; '), ')'];
  }
  const [open, close] = isLabelled ? ([' [', ']'] as const) : ([' (', ')'] as const);
  const phrases = runs.map(({ authors, marks }) => [authors, open, ...joinRich(marks, ', '), close]);
  return joinRich(phrases, ', ');
}

function locatorText(locator: Locator | undefined, conventions: Conventions, language: Language): string {
  if (typeof locator !== 'object') return String(locator ?? '').replace(conventions.isByAuthor ? /^pp?\.\s*/ : '', '');
  const { label } = locator;
  const place = locator.place.replace(/(?<=\d)-+(?=\d)/g, '–');
  if (label === 'page' && conventions.hasBarePages) return place;
  const word = LOCATOR_WORDS.get(label);
  return word ? language.say(word, place, /[–,&]/.test(place)) : `${LOCATOR_LABELS.get(label) ?? label} ${place}`;
}

/** "Doe", "Doe and Roe" or "Doe et al.". A work without authors is named by the first four words of its title. */
function shortAuthors(publication: Publication, language: Language, and = language.words.and): string {
  const { names, hasOthers } = publication.creators;
  const [first, second] = names.slice(0, 2).map((name) => familyWithParticle(name));
  if (!first) return plainText(publication.heading).split(' ').slice(0, 4).join(' ');
  return hasOthers || names.length > 2 ? `${first} ${language.words.etAl}` : second ? first + and + second : first;
}

const shortYear = ({ date, status }: Publication, language: Language, yearSuffix = ''): string =>
  date ? date.year + yearSuffix : status ? language.midSentence(status) : language.words.noDate;

/** "Doe and Roe 1993", for a \cite in a note where the list has no labels. */
export const authorAndYear = (publication: Publication, language: Language): string =>
  `${shortAuthors(publication, language)} ${shortYear(publication, language)}`;

/** An author-page citation: "(Doe 42)". A short title is added if the authors alone do not identify the work. */
function authorPageCitation(
  works: readonly WorkWithPlace[],
  { textual, omitsAuthors }: CitationForm,
  language: Language,
): Rich {
  const items = works.map((work): Rich => {
    const { publication, place } = work;
    const authors = shortAuthors(publication, language);
    const isAmbiguous = work.among.some((other) => other !== publication && shortAuthors(other, language) === authors);
    const name = publication.creators.names.length && !omitsAuthors ? authors : '';
    const needsTitle = isAmbiguous || !publication.creators.names.length || !(name || place);
    const title = needsTitle ? shortTitle(publication, language) : [];
    if (!textual || !name)
      return link(work.href, joinRich([joinRich([textRich(name), title], ', '), textRich(place)], ' '));
    const detail = joinRich([title, textRich(place)], ' ');
    return [...link(work.href, [name]), ...(detail.length ? [' (', ...detail, ')'] : [])];
  });
  return textual ? joinRich(items, ', ') : ['(', ...joinRich(items, '; '), ')'];
}

/** The title without its subtitle. An English title gets title case, as it does in the list of references. */
function shortTitle(publication: Publication, language: Language): Rich {
  const typed = publication.text('shorttitle') || plainText(publication.heading).replace(/: .*/, '');
  const entryLanguage = publication.text('language');
  const isEnglish = /^en/i.test(languageTagOf(entryLanguage) || entryLanguage || language.tag);
  const text = typed.replace(/(?<=^|[ -])\p{Ll}+(?![\p{L}\d])/gu, (word, at: number) =>
    !isEnglish || (at && MINOR_WORDS.has(word)) ? word : capitalised(word),
  );
  const isQuoted = /^(?:article|inproceedings|chapter)$/.test(publication.kind);
  return isQuoted ? [`“${text}”`] : italic([text]);
}

/** A citation by label: "[1–3, 7]", "[1, p. 4; 2]" or "[1]–[3], [7]". */
function labelCitation(
  works: readonly WorkWithPlace[],
  locator: string | undefined,
  { bracketsEach }: Conventions,
): Rich {
  const runs = consecutiveRuns(works, bracketsEach ? locator : undefined);
  const item = (work: WorkWithPlace): Rich => {
    const text = joinRich([link(work.href, [work.label ?? '']), textRich(work.place)], ', ');
    return bracketsEach ? ['[', ...text, ']'] : text;
  };
  const items = runs.flatMap((run) =>
    run.length < 3 ? run.map(item) : [joinRich([run.slice(0, 1), run.slice(-1)].flat().map(item), '–')],
  );
  if (bracketsEach) return joinRich(items, ', ');
  const labels = joinRich(items, works.some(({ place }) => place) ? '; ' : ', ');
  return ['[', ...joinRich([labels, textRich(locator)], ', '), ']'];
}

/** Sorts numbered works, and groups consecutive numbers that have no locator, so that 1, 2, 3 can become "1–3". */
function consecutiveRuns(works: readonly WorkWithPlace[], lastLocator = ''): WorkWithPlace[][] {
  const numbered = works.map((work, at) => {
    const [, prefix = '', digits] = /^(.*?)(\d+)$/.exec(work.label ?? '') ?? [];
    const place = work.place || (at === works.length - 1 ? lastLocator : '');
    return { ...work, place, prefix, number: Number(digits) };
  });
  if (!works.every(({ isNumber }) => isNumber)) return numbered.map((work) => [work]);
  const prefixes = numbered.map(({ prefix }) => prefix);
  numbered.sort((a, b) => prefixes.indexOf(a.prefix) - prefixes.indexOf(b.prefix) || a.number - b.number);
  const runs: (typeof numbered)[] = [];
  for (const item of numbered) {
    const last = runs.at(-1)?.at(-1);
    const follows = last?.prefix === item.prefix && last.number + 1 === item.number && !last.place && !item.place;
    if (follows) runs.at(-1)?.push(item);
    else runs.push([item]);
  }
  return runs;
}
