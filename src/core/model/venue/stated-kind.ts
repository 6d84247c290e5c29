import { groupBy } from '../../base/collections.js';
import { DEGREE } from '../../vocabulary/degrees.js';
import { CHAPTER_DOI } from '../../vocabulary/identifiers.js';
import { namesMeeting, namesPeriodical, namesProceedings } from '../../vocabulary/meetings.js';
import { serverOfDoi } from '../../vocabulary/preprint-servers.js';
import { isBeforeAcceptance, MANUSCRIPT, ONLY_SUBMITTED, PREPRINT, statusInTitle } from '../../vocabulary/statuses.js';
import { TALK, TALKS_HEADING } from '../../vocabulary/talks.js';
import type { EntryFields } from '../entry-fields.js';
import { type Kind, kindOfType } from '../kinds.js';
import { journalOrBookOf } from './venue.js';

/** A rule by which the text of a field overrules the kind that the entry type gives. */
interface KindRule {
  kind: Kind;
  /** The rule applies to entries whose type gives one of these kinds, separated by spaces. */
  over: string;
  fields: string;
  pattern: RegExp;
  unless?(entry: EntryFields): boolean;
}

const VAGUE = 'other unpublished';
const NO_THESIS = '(?! (?:proposal|abstract|chapter|project|summary|defen[cs]e|award|supervis))';
const THESIS = new RegExp(
  `^(?:unpublished )?${DEGREE} (?:thesis|dissertation)\\b${NO_THESIS}|^(?:bachelor|master|diplom|doktor|magister)arbeit|^habilitationsschrift|^thèse de doctorat|^tesis (?:doctoral|de )|^tesi di (?:laurea|dottorato)|^(?:tese|dissertação) de (?:doutora|mestra)|^(?:thesis|dissertation)(?:$|,| \\()|^proquest dissertations`,
  'i',
);

/** "Working paper" or "NBER Discussion Paper No. 7", but not the journal "Working Papers in Mud". */
const WORKING_PAPER =
  /^(?:\p{Lu}\S* ){0,6}(?:[Ww]orking|[Dd]iscussion) [Pp]aper(?:s? [Ss]eries)?(?:$|[.,:]| [(#\d]| (?:[Nn][or]\b|w\d))/u;

const isInPrint = (entry: EntryFields): boolean => entry.has('pages') || entry.has('doi');

/** Whether the entry is in a journal. Scopus calls a paper in a journal's special issue a conference paper. */
const isInJournal = (entry: EntryFields): boolean =>
  entry.has('volume') &&
  !namesMeeting(entry.text('journal')) &&
  (/^\d/.test(entry.raw('number')) || namesPeriodical(entry.text('journal')));

// biome-ignore format: one row a rule
const RULES: readonly KindRule[] = [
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
  { kind: 'report', over: `${VAGUE} article`, fields: 'journal', pattern: WORKING_PAPER, unless: (entry) => entry.has('volume', 'pages') },
  { kind: 'unpublished', over: 'other article inproceedings', fields: 'year pubstate journal', pattern: MANUSCRIPT, unless: isInPrint },
  { kind: 'unpublished', over: 'article', fields: 'journal', pattern: ONLY_SUBMITTED, unless: isInPrint },
  { kind: 'dataset', over: VAGUE, fields: 'type', pattern: /^data ?set$/i },
  { kind: 'software', over: VAGUE, fields: 'type', pattern: /^(?:software|computer program)$/i },
  { kind: 'software', over: `${VAGUE} report`, fields: 'note', pattern: /^R package version/ },
  { kind: 'online', over: VAGUE, fields: 'entrysubtype', pattern: /^online$/ },
];

const RULES_BY_KIND = groupBy(
  RULES.flatMap((rule) => rule.fields.split(' ').map((field) => ({ ...rule, field }))),
  ({ over }) => over.split(' '),
);

/**
 * The kind of work that an entry's type and fields indicate, and the field that decided it. A note such as "Presented
 * at" is also found on papers, so a note counts only if the entry has no journal and no arXiv number, or if it says
 * "preprint".
 */
export function statedKind(
  entry: EntryFields & { arxiv: string | undefined },
  type: string,
): { kind: Kind; field?: string } {
  const typed = kindOfType(type);
  const rule = RULES_BY_KIND.get(typed)?.find(
    ({ field, pattern, kind, unless }) =>
      entry.has(field) &&
      pattern.test(field === 'doi' ? entry.raw(field) : entry.text(field)) &&
      !unless?.(entry) &&
      (field !== 'note' || kind === 'preprint' || !(entry.arxiv || entry.has('journal'))),
  );
  if (rule) return rule;
  if ((typed === 'book' || typed === 'other') && isInIssue(entry)) return { kind: 'article' };
  if (typed === 'book' && isInOtherBook(entry) && isMeeting(entry)) return { kind: 'inproceedings' };
  if (typed === 'book' && isInOtherBook(entry) && hasInnerPages(entry)) return { kind: 'chapter' };
  if (typed === 'article' && !entry.has('volume') && isMeeting(entry)) return { kind: 'inproceedings' };
  if ((typed === 'article' || type === 'inbook') && namesEdition(entry) && isMeeting(entry))
    return { kind: 'inproceedings' };
  if ((typed === 'article' || typed === 'other') && isInEditedBook(entry))
    return { kind: isMeeting(entry) || namesProceedings(entry.raw('booktitle')) ? 'inproceedings' : 'chapter' };
  if (typed === 'other' && entry.has('journal', 'volume')) return { kind: 'article' };
  return { kind: (typed === 'other' || typed === 'unpublished') && entry.field('eventtitle') ? 'talk' : typed };
}

const hasInnerPages = (entry: EntryFields): boolean => /^(?!1\D)\d+ ?[-–]+ ?\d+$/.test(entry.raw('pages'));

/**
 * Whether a supposed book is a journal article. Mendeley puts the journal into `booktitle` when it misjudges the type.
 */
const isInIssue = (entry: EntryFields): boolean =>
  entry.has('volume', 'number', 'issn', 'pages') && isInOtherBook(entry);

/** Whether the venue has an ordinal number. "15th Silt Conference" is a meeting even if the entry has a volume. */
const namesEdition = (entry: EntryFields): boolean => /\b\d+(?:st|nd|rd|th) (?!centur)/i.test(journalOrBookOf(entry));

/**
 * Whether `booktitle` names a different work. A real book may repeat its own title in `booktitle`, so that entries can
 * inherit it through `crossref`.
 */
const isInOtherBook = (entry: EntryFields): boolean =>
  entry.has('booktitle', 'author') &&
  !entry.text('booktitle').toLowerCase().includes(entry.text('title').toLowerCase().slice(0, 20));

const isInEditedBook = (entry: EntryFields): boolean =>
  entry.has('booktitle', 'editor', 'publisher', 'author', 'pages') &&
  !entry.field('journal') &&
  !entry.has('volume', 'number');

/** Whether the venue is a conference. Google Scholar and others put the name of a conference in `journal`. */
function isMeeting(entry: EntryFields): boolean {
  const publishedIn = journalOrBookOf(entry);
  return (
    namesMeeting(publishedIn) &&
    !namesPeriodical(publishedIn) &&
    !/\b(?:issue|review)\b/i.test(publishedIn) &&
    !isBeforeAcceptance(statusInTitle(publishedIn))
  );
}

/**
 * The title of a book review: "Book review: Deep Mud", or "Review of" followed by a title in quotes or italics. "Review
 * of silt transport" is a survey, and does not match.
 */
const REVIEW_TITLE =
  /^[{[]*(?:book review\b|(?:rezension|compte rendu|reseña|recensione)(?::| zu| von| de| di)|review(?: of|:) (?:[^:]{0,60}, )?(?:\{?\\(?:emph|textit|em|it|enquote)\b|<i>|``|["“‘]).*(?:[}>”’'"][.]?$|[}>”’'"],? (?:by|ed)\b))/is;

export const isBookReview = (entry: EntryFields, type: string): boolean =>
  type === 'review' ||
  entry.has('reviewedtitle') ||
  REVIEW_TITLE.test(entry.raw('title')) ||
  ['type', 'entrysubtype', 'note'].some((name) => /^book[ -]?review\.?$/i.test(entry.raw(name)));
