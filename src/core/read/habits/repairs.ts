import { groupBy } from '../../base/collections.js';
import { capitalised, foldWords } from '../../text/fold.js';
import { hasPairedBraces } from '../../text/tex/braces.js';
import { monthNumber } from '../../vocabulary/months.js';
import type { RawField } from '../raw.js';
import type { Draft, Repair } from './draft.js';

export const drop: Repair = (draft, { name }) => draft.drop(name);

/** Keeps only the part of the value that the pattern's first group matched. */
export const keepFirstGroup: Repair = (draft, field, [, kept = '']) => {
  if (hasPairedBraces(kept)) draft.set(field.name, kept, field);
};

/** Moves the text that the pattern's first group matched to another field, unless that field has a different value. */
export const moveTo =
  (name: string): Repair =>
  (draft, field, { 1: value = '', index, input }) => {
    if (!draft.get(name)) draft.set(name, value, field);
    if (!draft.get(name).toLowerCase().endsWith(value.toLowerCase())) return;
    if (index) draft.set(field.name, input.slice(0, index), field);
    else draft.drop(field.name);
  };

/** Drops an issue such as "May 2020" if the entry also has a volume, a month and a year. */
export const issueIsDate: Repair = (draft, { name }) => {
  if (draft.get('volume') && draft.get('month') && draft.get('year')) draft.drop(name);
};

/**
 * Scopus gives the month as the issue ("JUL"), or adds it to the issue ("7 July" for issue 7). "15 July" is the date of
 * a weekly journal, and is left alone.
 */
export const monthAsIssue: Repair = (draft, field, [, issue, name = '']) => {
  const month = monthNumber(name);
  // In Mendeley, "July" is often the month of the download, so it is not used as the entry's month.
  if (!draft.get('month') && (issue ? Number(issue) === month : /^[A-Z]+$/.test(name)))
    draft.set('month', String(month), field);
  if ((monthNumber(draft.get('month')) ?? Number(draft.get('month'))) !== month) return;
  if (!issue) draft.drop(field.name);
  else if (Number(issue) === month) draft.set(field.name, issue, field);
};

/** Drops pages that are only the end of the DOI. Crossref gives these to an article that is not yet in an issue. */
export const doiAsPages: Repair = (draft, { name }, [pages]) => {
  if (draft.get('doi').toLowerCase().includes(pages.replace(/-+/g, '-').toLowerCase())) draft.drop(name);
};

/**
 * Splits MathSciNet's "Paper No. 48, 22" into an article number and a page count. A plain "48, 52" is left alone unless
 * the entry comes from MathSciNet, because it may be two pages.
 */
export const pageCount: Repair = (draft, field, [, article = '', count = '', unit]) => {
  if (!unit && !draft.get('mrnumber') && !/^(?:paper|art|research paper)\b|\d{5}/i.test(article)) return;
  draft.set(field.name, article, field);
  if (!draft.get('pagetotal')) draft.set('pagetotal', count, field);
};

export const placeInMarkup: Repair = (draft, field) =>
  draft.set(field.name, field.value.replace(/<\/?[a-z-]+>/g, '').replace(/^[\s,]+|, ?$/g, ''), field);

export const volumeAndIssue: Repair = (draft, field, [, volume = '', issue = '']) => {
  if (draft.get('number') || draft.get('issue')) return;
  draft.set('volume', volume, field);
  draft.set('number', issue, field);
};

/**
 * Drops a publisher's street address, and changes "MUD PRESS INC" to "MUD Press Inc". Short words may be acronyms, so
 * only the known ones are changed.
 */
export const publisherName: Repair = (draft, field, [, name = '']) => {
  if (!hasPairedBraces(name)) return;
  const word = /\b(?:[A-Z]{5,}|INC|LTD|CO|UNIV|AMER|SOC|SCI|PUBL|INST|ACAD|NATL|CHEM|PHYS|MED|JOHN|SONS)\b/g;
  const recased = name.replace(word, (upperCase) => capitalised(upperCase.toLowerCase()));
  draft.set(field.name, /[a-z]/.test(name) ? name : recased, field);
};

const isDated = (draft: Draft): boolean => /[^0\s-]/.test(draft.get('year') + draft.get('date'));

export const useAsYear: Repair = (draft, field) => {
  if (!isDated(draft)) draft.set('year', field.value, field);
};

/** A publisher's export gives the year 0 until the article is in an issue. Such an article is marked as in press. */
export const aheadOfPrint: Repair = (draft, field) => {
  const isOnline = draft.get('journal') && (draft.get('doi') || draft.get('url')) && !Number(draft.get('volume'));
  if (isOnline && !isDated(draft) && !draft.get('pubstate')) draft.set('pubstate', 'inpress', field);
};

/** Drops the placeholders that IEEE gives an early-access article: volume "PP", issue 99 and pages 1–1. */
export const earlyAccessNumbers: Repair = (draft) => {
  draft.drop('volume');
  if (draft.get('number') === '99') draft.drop('number');
  if (/^1-+1$/.test(draft.get('pages'))) draft.drop('pages');
};

export const authorsAreEditors: Repair = (draft, { name }) => {
  const author = draft.entry.fields.find((field) => field.name === 'author');
  if (author) draft.set('editor', author.value, author);
  draft.drop('author');
  draft.drop(name);
};

export const patent: Repair = (draft, field, [, kind = '', number = '']) => {
  const hasOtherVenue = field.name !== 'journal' && (draft.get('journal') || draft.get('booktitle'));
  if (hasOtherVenue || !/^(?:misc|article|patent)$/.test(draft.entry.type)) return;
  draft.entry.type = 'patent';
  draft.drop(field.name);
  draft.set('type', kind, field);
  draft.set('number', number, field);
  if (draft.get('publisher') === 'Google Patents') draft.drop('publisher');
};

function rename(draft: Draft, field: RawField, name: string): void {
  draft.set(name, field.value, field);
  draft.drop(field.name);
}

/** In BibTeX's @inbook, `title` is the title of the book. If `chapter` is in words, it is the work's own title. */
export const chapterIsTitle: Repair = (draft, field) => {
  const title = draft.entry.fields.find(({ name }) => name === 'title');
  if (draft.entry.type !== 'inbook' || !title || draft.get('booktitle') || draft.get('crossref')) return;
  draft.set('booktitle', title.value, title);
  rename(draft, field, 'title');
};

/** People enter a bachelor's thesis as @mastersthesis and name the degree in the note. The degree moves to `type`. */
export const degreeInNote: Repair = (draft, field, { 0: start, 1: degree = '', input }) => {
  if (!draft.entry.type.endsWith('thesis') || draft.get('type')) return;
  draft.set('type', degree, field);
  if (start === input) draft.drop(field.name);
  else draft.set(field.name, input.slice(start.length), field);
};

export const seriesIsJournal: Repair = (draft, field) => {
  const hasVenue = ['journal', 'journaltitle', 'booktitle', 'crossref', 'xdata'].some((name) => draft.get(name));
  if (draft.entry.type === 'article' && !hasVenue && draft.get('issn')) rename(draft, field, 'journal');
};

/** Moves a patent's number out of `journal` or `booktitle`, so that it is not listed as a venue. */
export const patentNumber: Repair = (draft, field) => {
  if (draft.entry.type === 'patent' && !draft.get('howpublished')) rename(draft, field, 'howpublished');
};

/**
 * Mendeley's catalogue has copied these values from one record into many others, where they would give links to other
 * people's papers.
 */
const STRAY_RECORD = {
  arxivid: 'arXiv:1011.1669v3',
  eprint: 'arXiv:1011.1669v3',
  doi: '10.1017/CBO9781107415324.004',
  pmid: '25246403',
  isbn: '9788578110796',
  issn: '1098-6596',
  pages: '1689--1699',
};

export const strayRecord: Repair = (draft) => {
  // This is the paper that the arXiv number really belongs to.
  if (/orthogonal polynomials/i.test(draft.get('title'))) return;
  if (draft.get('pages') === STRAY_RECORD.pages) for (const name of ['volume', 'number']) draft.drop(name);
  for (const [name, value] of Object.entries(STRAY_RECORD)) if (draft.get(name) === value) draft.drop(name);
};

/**
 * The Python package scholarly puts the journal or conference in `venue`, which in biblatex is the place of a meeting.
 * The value moves to `journal` or `booktitle`.
 */
export const scholarVenue: Repair = (draft, field) => {
  const venue = draft.get('venue');
  draft.drop('venue');
  if (!venue || venue === 'NA' || draft.get('journal') || draft.get('booktitle')) return;
  draft.set(draft.entry.type.startsWith('in') ? 'booktitle' : 'journal', venue, field);
};

const nameWords = (name: string): string[] =>
  foldWords(name.replace(/\\(?:[a-zA-Z](?=[ {])|[^a-zA-Z])|[{}]/g, '')).split(' ');

/**
 * ORCID's export repeats the owner of the record before the real author list. This removes the extra name. The entry's
 * key is often the owner's name and a number, such as Ann_Poe12345678.
 */
export const ownerTwice: Repair = (draft, field, { 0: head, 1: first = '', input }) => {
  const keyName = /^(\D+_\D+)\d{5,}$/.exec(draft.entry.key)?.[1];
  if (!keyName && !input.includes(',')) return;
  const rest = input.slice(head.length);
  const owner = nameWords(first);
  const [given = '', family = ''] = [owner[0], owner.at(-1)];
  const others = rest.split(/\s+and\s+/);
  const isOwner = (name: string): boolean => {
    const [last = '', front] = name.split(',');
    const words = nameWords(front === undefined ? last : `${front} ${last}`);
    if (!keyName) return words.join() === owner.join();
    return words.at(-1) === family && (words[0] === given || words[0] === given[0]);
  };
  // Without such a key, the extra name is recognised as the only one that is not written "Last, First".
  const isAdded = keyName ? nameWords(keyName)[0]?.[0] === given[0] : others.every((name) => name.includes(','));
  if (owner.length > 1 && isAdded && others.some(isOwner)) draft.set(field.name, rest, field);
};

/**
 * Removes line breaks after an opening bracket and before punctuation. They appear where the publisher's XML had an
 * element, such as a species name in italics, on a line of its own.
 */
export const closeUpLineBreaks: Repair = (draft, field) => {
  const value = field.value.replace(/\s+/g, (space, at: number, text: string) => {
    const isTight =
      /[([]/.test(text.charAt(at - 1)) || /^(?:[)\]]|[,.:;](?!\S))/.test(text.substr(at + space.length, 2));
    return isTight && space.includes('\n') ? '' : space;
  });
  draft.set(field.name, value, field);
};

/**
 * Until 2023, Scopus put semicolons between keywords but commas between its groups of keywords. These commas become
 * semicolons. A comma inside a MeSH term, as in "Rats, Wistar", stays.
 */
export const scopusKeywords: Repair = (draft, field) => {
  const isScopus = draft.get('source') === 'Scopus' || draft.get('url').includes('scopus.com/');
  if (!isScopus || draft.get('publication_stage')) return;
  const hasMesh = /\b(?:Humans|Animals)\b/.test(field.value);
  const terms = field.value.split(';').map((term) => {
    if (!hasMesh) return term.replaceAll(', ', '; ');
    return /^\s*\p{Lu}/u.test(term) ? term : term.replace(', ', '; ');
  });
  draft.set(field.name, terms.join(';'), field);
};

/**
 * Splits teachPress's `url` field, which has lines of the form "address, label", into one link field per label. A long
 * label is the paper's title, and is dropped.
 */
export const labelledAddresses: Repair = (draft, field, { input }) => {
  const links = input.split(/(?<=\s)(?=\w+:\/\/)/).map((line) => {
    const [address = '', ...words] = line.trim().split(/\s+/);
    const label = words.join(' ').replace(/[,;]$/, '');
    return { address: address.replace(/[,;]$/, ''), label: /^[\p{L}\p{N} ().+-]{1,30}$/u.test(label) ? label : '' };
  });
  draft.drop(field.name);
  for (const [label, group] of groupBy(links, (link) => [link.label])) {
    const name = label ? `url_${label.toLowerCase()}` : 'url';
    draft.set(name, group.map(({ address }) => address).join(' '), { ...field, label });
  }
};

/** Keeps only the addresses from a value that has links in HTML or Markdown. */
export const addressesInMarkup: Repair = (draft, field, { input }) => {
  const found = input.matchAll(/(?:\bhref=(?:\\?["']|\{\\?"\})?|\]\(|^<(?=\w+:\/\/))([^\s"'<>]+)/gi);
  const addresses = Array.from(found, ([all, address = '']) => address.replace(all[0] === ']' ? /\)$/ : /\\$/, ''));
  draft.set(field.name, addresses.join(' '), field);
};

/**
 * Chooses a type for Semantic Scholar's list of types, as in `@['JournalArticle', 'Conference']`. For an article it
 * also drops `booktitle`, which repeats the journal.
 */
export function semanticScholarType(draft: Draft): Draft {
  const { entry } = draft;
  if (entry.type.includes('conference')) entry.type = 'inproceedings';
  else if (entry.type.includes('booksection')) entry.type = 'incollection';
  else if (entry.type.includes('dataset')) entry.type = 'dataset';
  else if (draft.get('journal')) entry.type = 'article';
  else if (draft.get('booktitle')) entry.type = 'inproceedings';
  else entry.type = entry.type.includes('book') ? 'book' : entry.type.includes('article') ? 'article' : 'misc';
  if (entry.type === 'article') draft.drop('booktitle');
  return draft;
}
