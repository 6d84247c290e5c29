import { groupBy } from '../../base/collections.js';
import { DEGREE } from '../../vocabulary/degrees.js';
import { CHAPTER_DOI } from '../../vocabulary/identifiers.js';
import { namesMeeting, namesPeriodical, namesProceedings } from '../../vocabulary/meetings.js';
import { serverOfDoi } from '../../vocabulary/preprint-servers.js';
import { isBeforeAcceptance, MANUSCRIPT, ONLY_SUBMITTED, PREPRINT, statusInTitle } from '../../vocabulary/statuses.js';
import { TALK, TALKS_HEADING } from '../../vocabulary/talks.js';
import type { EntryFields } from '../entry-fields.js';
import { type Kind, kindOfType } from '../kinds.js';

/** Words in a field that show a work to be of another kind than its type says. */
interface Sign {
  kind: Kind;
  /** The kinds, as given by the type, that it overrules. */
  over: string;
  fields: string;
  pattern: RegExp;
  unless?(entry: EntryFields): boolean;
}

const VAGUE = 'other unpublished';
const NO_THESIS = '(?! (?:proposal|abstract|chapter|project|summary|defen[cs]e|award|supervis))';
const THESIS = new RegExp(
  `^(?:unpublished )?${DEGREE} (?:thesis|dissertation)\\b${NO_THESIS}|^(?:bachelor|master|diplom|doktor|magister)arbeit|^habilitationsschrift|^thèse de doctorat|^tesis (?:doctoral|de )|^(?:thesis|dissertation)(?:$|,| \\()|^proquest dissertations`,
  'i',
);

/** "Working paper" or "NBER Discussion Paper No. 7", but not the journal "Working Papers in Mud". */
const WORKING_PAPER =
  /^(?:\p{Lu}\S* ){0,6}(?:[Ww]orking|[Dd]iscussion) [Pp]aper(?:s? [Ss]eries)?(?:$|[.,:]| [(#\d]| (?:[Nn][or]\b|w\d))/u;

const isInPrint = (entry: EntryFields): boolean => entry.fields.has('pages') || entry.fields.has('doi');

/** Scopus calls a paper in a journal's special issue a conference paper. */
const isInJournal = (entry: EntryFields): boolean =>
  entry.fields.has('volume') &&
  !namesMeeting(entry.text('journal')) &&
  (/^\d/.test(entry.raw('number')) || namesPeriodical(entry.text('journal')));

// biome-ignore format: one row a sign
const SIGNS: readonly Sign[] = [
  { kind: 'thesis', over: `${VAGUE} report article book online`, fields: 'type howpublished journal', pattern: THESIS },
  { kind: 'thesis', over: `${VAGUE} report`, fields: 'note', pattern: THESIS },
  { kind: 'thesis', over: 'book', fields: 'note', pattern: new RegExp(`^${DEGREE} (?:thesis|dissertation)\\.?$`, 'i') },
  { kind: 'talk', over: `${VAGUE} online`, fields: 'type entrysubtype howpublished note', pattern: TALK },
  { kind: 'talk', over: `${VAGUE} report`, fields: 'type', pattern: /^(?:\S+ ){0,2}(?:talk|presentation|poster|keynote)$/i },
  { kind: 'talk', over: 'inproceedings', fields: 'type', pattern: /^(?:invited|keynote|plenary) (?:talk|lecture)$|^(?:talk|keynote)$/i },
  { kind: 'talk', over: 'inproceedings', fields: 'type', pattern: TALKS_HEADING, unless: isInPrint },
  { kind: 'talk', over: `${VAGUE} inproceedings`, fields: 'category entrysubtype keywords', pattern: TALKS_HEADING, unless: isInPrint },
  { kind: 'talk', over: `${VAGUE} inproceedings article`, fields: 'booktitle journal', pattern: /(?:^|[,(] ?)(?:invited|contributed|keynote|plenary|seminar|colloquium) (?:talk|lecture)\b/i, unless: isInPrint },
  { kind: 'chapter', over: `${VAGUE} article book`, fields: 'type document_type', pattern: /^book[ _-]?(?:section|chapter)$/i },
  { kind: 'chapter', over: 'other book', fields: 'doi', pattern: CHAPTER_DOI },
  { kind: 'inproceedings', over: `${VAGUE} article`, fields: 'type document_type', pattern: /^conference (?:paper|proceedings)$/i, unless: isInJournal },
  { kind: 'inproceedings', over: 'article', fields: 'journal booktitle', pattern: /^(?:advances in )?neural information processing systems/i },
  { kind: 'standard', over: `${VAGUE} report article`, fields: 'type entrysubtype journal', pattern: /^(?:(?:international )?standard|norm)$|^IEEE Std \d/i },
  { kind: 'patent', over: VAGUE, fields: 'type entrysubtype', pattern: /^patent(?:$| app)/i },
  { kind: 'preprint', over: VAGUE, fields: 'type howpublished note', pattern: new RegExp(`^${PREPRINT}\\b`, 'i') },
  { kind: 'preprint', over: 'report', fields: 'type', pattern: /^pre-?print$/i, unless: (entry) => !serverOfDoi(entry.raw('doi')) },
  { kind: 'preprint', over: 'article', fields: 'journal', pattern: /^pre-?prints?\.?$/i },
  { kind: 'report', over: 'other', fields: 'type howpublished', pattern: /^(?:tech(?:nical|\.)|research) rep(?:ort|\.)/i },
  { kind: 'report', over: VAGUE, fields: 'type howpublished series note', pattern: WORKING_PAPER },
  { kind: 'report', over: `${VAGUE} article`, fields: 'journal', pattern: WORKING_PAPER, unless: (entry) => entry.fields.has('volume') && entry.fields.has('pages') },
  { kind: 'unpublished', over: 'other article inproceedings', fields: 'year pubstate journal', pattern: MANUSCRIPT, unless: isInPrint },
  { kind: 'unpublished', over: 'article', fields: 'journal', pattern: ONLY_SUBMITTED, unless: isInPrint },
  { kind: 'dataset', over: VAGUE, fields: 'type', pattern: /^data ?set$/i },
  { kind: 'software', over: VAGUE, fields: 'type', pattern: /^(?:software|computer program)$/i },
  { kind: 'software', over: `${VAGUE} report`, fields: 'note', pattern: /^R package version/ },
  { kind: 'online', over: VAGUE, fields: 'entrysubtype', pattern: /^online$/ },
];

const SIGNS_OVER = groupBy(
  SIGNS.flatMap((sign) => sign.fields.split(' ').map((field) => ({ ...sign, field }))),
  ({ over }) => over.split(' '),
);

/**
 * The kind that an entry's type and fields say it is. A note counts only where nothing tells where the work is out:
 * "Presented at" is also said of a preprint.
 */
export function statedKind(
  entry: EntryFields & { arxiv: string | undefined },
  type: string,
): { kind: Kind; field?: string } {
  const typed = kindOfType(type);
  const sign = SIGNS_OVER.get(typed)?.find(
    ({ field, pattern, kind, unless }) =>
      entry.fields.has(field) &&
      pattern.test(field === 'doi' ? entry.raw(field) : entry.text(field)) &&
      !unless?.(entry) &&
      (field !== 'note' || kind === 'preprint' || !(entry.arxiv || entry.fields.has('journal'))),
  );
  if (sign) return sign;
  if ((typed === 'book' || typed === 'other') && isInIssue(entry)) return { kind: 'article' };
  if (typed === 'book' && isInOtherBook(entry) && isMeeting(entry)) return { kind: 'inproceedings' };
  if (typed === 'book' && isInOtherBook(entry) && hasInnerPages(entry)) return { kind: 'chapter' };
  if (typed === 'article' && !entry.fields.has('volume') && isMeeting(entry)) return { kind: 'inproceedings' };
  if ((typed === 'article' || type === 'inbook') && namesEdition(entry) && isMeeting(entry))
    return { kind: 'inproceedings' };
  if ((typed === 'article' || typed === 'other') && isInEditedBook(entry))
    return { kind: isMeeting(entry) || namesProceedings(entry.raw('booktitle')) ? 'inproceedings' : 'chapter' };
  if (typed === 'other' && entry.fields.has('journal') && entry.fields.has('volume')) return { kind: 'article' };
  return { kind: (typed === 'other' || typed === 'unpublished') && entry.field('eventtitle') ? 'talk' : typed };
}

const hasInnerPages = (entry: EntryFields): boolean => /^(?!1\D)\d+ ?[-–]+ ?\d+$/.test(entry.raw('pages'));

/** Mendeley puts the journal into `booktitle` where it has guessed the type wrong. */
const isInIssue = (entry: EntryFields): boolean =>
  ['volume', 'number', 'issn', 'pages'].every((name) => entry.fields.has(name)) && isInOtherBook(entry);

/** "15th Silt Conference" is one meeting, whatever its volume. */
const namesEdition = (entry: EntryFields): boolean =>
  /\b\d+(?:st|nd|rd|th) (?!centur)/i.test(entry.text('journal') || entry.text('booktitle'));

/** A real book may repeat its title in `booktitle`, for entries that crossref it. */
const isInOtherBook = (entry: EntryFields): boolean =>
  entry.fields.has('booktitle') &&
  entry.fields.has('author') &&
  !entry.text('booktitle').toLowerCase().includes(entry.text('title').toLowerCase().slice(0, 20));

const isInEditedBook = (entry: EntryFields): boolean =>
  ['booktitle', 'editor', 'publisher', 'author', 'pages'].every((name) => entry.fields.has(name)) &&
  !entry.field('journal') &&
  !(entry.fields.has('volume') && entry.fields.has('number'));

/** Google Scholar and others give a conference as the `journal`. One with volumes may well be a journal. */
function isMeeting(entry: EntryFields): boolean {
  const publishedIn = entry.text('journal') || entry.text('booktitle');
  return (
    namesMeeting(publishedIn) &&
    !namesPeriodical(publishedIn) &&
    !/\b(?:issue|review)\b/i.test(publishedIn) &&
    !isBeforeAcceptance(statusInTitle(publishedIn))
  );
}

/** "Book review: Deep Mud", or "Review of" before nothing but a title in quotes or italics. "Review of silt transport" is a survey. */
const REVIEW_TITLE =
  /^[{[]*(?:book review\b|(?:rezension|compte rendu|reseña|recensione)(?::| zu| von| de| di)|review(?: of|:) (?:[^:]{0,60}, )?(?:\{?\\(?:emph|textit|em|it|enquote)\b|<i>|``|["“‘]).*(?:[}>”’'"][.]?$|[}>”’'"],? (?:by|ed)\b))/is;

export const isBookReview = (entry: EntryFields, type: string): boolean =>
  type === 'review' ||
  entry.fields.has('reviewedtitle') ||
  REVIEW_TITLE.test(entry.raw('title')) ||
  ['type', 'entrysubtype', 'note'].some((name) => /^book[ -]?review\.?$/i.test(entry.raw(name)));
