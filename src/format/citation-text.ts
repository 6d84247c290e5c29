import { familyWithParticle } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { joinRich, plainText, type Rich, textRich } from '../text/rich.js';
import type { Language } from '../words/language.js';

/** One work in a citation. */
export interface CitedWork {
  publication: Publication;
  /** Its label in the references, if they have labels. */
  label?: string;
  /** The label counts, as opposed to Knu84 or a key. */
  isNumber?: boolean;
  yearSuffix?: string;
  href?: string;
}

export interface CitationForm {
  locator?: string;
  /** The authors are part of the sentence: "Knuth [1]", "Knuth (1984)". */
  textual?: boolean;
  /** APA's "(Doe & Roe, 2020)" or Chicago's "(Doe and Roe 2020)". */
  style?: string;
}

function shortAuthors(publication: Publication, language: Language, and = language.words.and): string {
  const { names, hasOthers } = publication.creators;
  const [first, second] = names.slice(0, 2).map((name) => familyWithParticle(name));
  if (!first) return plainText(publication.heading).split(' ').slice(0, 4).join(' ');
  return hasOthers || names.length > 2 ? `${first} ${language.words.etAl}` : second ? first + and + second : first;
}

const shortYear = ({ publication: { date, status }, yearSuffix = '' }: CitedWork, language: Language): string =>
  date ? date.year + yearSuffix : status ? language.words[status].toLowerCase() : language.words.noDate;

const linked = ({ href }: CitedWork, text: string): Rich =>
  href ? [{ kind: 'link', href, children: [text] }] : [text];

export function citationText(works: readonly CitedWork[], form: CitationForm, language: Language): Rich {
  const locator = textRich(form.locator);
  const isLabelled = works.every(({ label }) => label);
  const mark = (work: CitedWork): Rich => linked(work, (isLabelled && work.label) || shortYear(work, language));
  const [open, close] = isLabelled ? (['[', ']'] as const) : (['(', ')'] as const);
  if (isLabelled && !form.textual) return [open, ...joinRich([...compressed(works), locator], ', '), close];

  const and = form.style === 'apa' && !form.textual ? ' & ' : undefined;
  const runs: { authors: string; marks: Rich[] }[] = [];
  for (const work of works) {
    const authors = shortAuthors(work.publication, language, and);
    if (runs.at(-1)?.authors !== authors) runs.push({ authors, marks: [] });
    runs.at(-1)?.marks.push(mark(work));
  }
  runs.at(-1)?.marks.push(locator);
  const gap = form.textual ? ` ${open}` : form.style === 'chicago' ? ' ' : ', ';
  const pieces = runs.map(({ authors, marks }) => [authors, gap, ...joinRich(marks, ', '), form.textual ? close : '']);
  return form.textual ? joinRich(pieces, ', ') : [open, ...joinRich(pieces, '; '), close];
}

/** Sorts numbered labels and joins three or more in a row: 1–3, 7. */
function compressed(works: readonly CitedWork[]): Rich[] {
  const numbered = works.map((work) => {
    const [, prefix = '', digits] = /^(.*?)(\d+)$/.exec(work.label ?? '') ?? [];
    return { work, prefix, number: Number(digits) };
  });
  const piece = ({ work }: { work: CitedWork }): Rich => linked(work, work.label ?? '');
  if (!works.every(({ isNumber }) => isNumber)) return numbered.map(piece);
  const prefixes = numbered.map(({ prefix }) => prefix);
  numbered.sort((a, b) => prefixes.indexOf(a.prefix) - prefixes.indexOf(b.prefix) || a.number - b.number);
  const runs: (typeof numbered)[] = [];
  for (const item of numbered) {
    const last = runs.at(-1)?.at(-1);
    if (last?.prefix === item.prefix && last.number + 1 === item.number) runs.at(-1)?.push(item);
    else runs.push([item]);
  }
  return runs.flatMap((run) =>
    run.length < 3 ? run.map(piece) : [joinRich([run.slice(0, 1), run.slice(-1)].flat().map(piece), '–')],
  );
}
