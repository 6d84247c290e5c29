import { statusIn } from '../../model/dates.js';
import type { Kind } from '../../model/kinds.js';
import { upright } from './dates-and-place.js';
import { meetingName } from './meeting-name.js';
import { isAcronym, knownAcronym, SPONSORS, wordsOf } from './venue-words.js';

/** What stays of a venue's title from year to year. */
export interface VenueName {
  /** Without the acronym. Empty if that is all there is. */
  text: string;
  acronym: string;
  /** The journal "Math. Finance" is not the book "Mathematics of Finance". */
  sort: 'meeting' | 'journal' | 'book' | 'other';
  /** The words that tell venues apart. */
  words: readonly string[];
  sponsors: readonly string[];
}

const MEETING =
  /\b(?:conf(?:erences?|\b)|symp(?:osium|\b)|workshops?\b|meeting|congress|conférence|konferenz|tagung|neural information processing systems)/i;
const PERIODICAL = /journal|series|transactions|communications in|\bj\.|\bser\./i;
const ACCEPTED =
  '(?:to appear|(?:conditionally )?accepted(?: for (?:publication|presentation))?|forthcoming|in press|to be (?:published|presented))';
const ACCEPTED_AT = new RegExp(
  String.raw`^\(?${ACCEPTED}\)?[,:]? (?:(?:in|at|to|by|for):? )?|[,.;]? [([]?${ACCEPTED}[)\]]?\.?$`,
  'gi',
);
const ONLY_A_STATUS =
  /^\(?(?:manuscript |currently )?(?:submitted|revise and resubmit|under |in (?:prep|press|review|revision|submission)|to appear|accepted|forthcoming)|[(,] ?(?:submitted|under re\w+)\)?$/i;
/** The series or edition that MathSciNet and others add to a journal's name. */
const JOURNAL_REMARK = / \((?:\d|N\. ?S\.|online|print)\)$/i;
/** What PubMed adds: "… (Mudford, England)" and "…: the Official Journal of the Pond Society". */
const CATALOGUE_REMARK =
  / \([\p{L} ]+, [\p{L} .]+(?: ?: \d{4})?\)$| ?: (?:the |an? )?(?:official|international) (?:journal|publication|organ)\b.*| : (?:(?:the|an?) [^:]*)?\b(?:journal|publication)\b[^:,]*$/iu;
const CATALOGUE_ACRONYM = /(?<=^Journal .*) : J[A-Z]{2,6}$/;
/** PubMed's "Pond review. E, Mud and soft matter". */
const CATALOGUE_SECTION = /(?<= [a-z]{4,20})\. ([A-Z])(?:, .*)?$/;

export const withoutCatalogueRemark = (journal: string): string =>
  journal.replace(CATALOGUE_REMARK, '').replace(CATALOGUE_ACRONYM, '').replace(CATALOGUE_SECTION, ' $1');

/** What some spell out and some do not: the subject of a section, and the country of an academy. */
const OPTIONAL_END = /(?<= [A-Z])(?: -|:) .*|(?: of the)? (?:United States of America|U\.? ?S\.? ?A\.?)$/;

/** Nothing for a title that only says how far the work has got, such as "Submitted to Mud Letters". */
export function venueNameOf(typed: string, kinds: readonly Kind[]): VenueName | undefined {
  const title = upright(typed)
    .replace(ACCEPTED_AT, '')
    .replace(/^In:? (?=the |proc|\d)/i, '');
  if (ONLY_A_STATUS.test(title) && statusIn(title)) return undefined;
  if (!kinds.includes('inproceedings') && (!MEETING.test(title) || PERIODICAL.test(title))) {
    return nameOfOther(title, kinds.includes('article') ? 'journal' : kinds.includes('chapter') ? 'book' : 'other');
  }
  const { text, acronym } = meetingName(title);
  if (!text && !acronym) return nameOfOther(title, 'other');
  const all = wordsOf(text);
  const words = all.filter((word) => !SPONSORS.has(word) && !/^int(?:\.|ernational|ernat\.)?$/.test(word));
  // "Proceedings of the IEEE" and "ACM Conference" have nothing left to go by.
  if (!acronym && words.every((word) => MEETING.test(word))) return nameOfOther(title, 'other');
  const sponsors = all.filter((word) => SPONSORS.has(word));
  return { text, acronym: acronym || knownAcronym(words), sort: 'meeting', words, sponsors };
}

function nameOfOther(title: string, sort: VenueName['sort']): VenueName {
  if (isAcronym(title) && title.length < 8) return { text: '', acronym: title, sort, words: [], sponsors: [] };
  const [, name = title, remark = ''] = /^(.+) \(([^()]+)\)$/.exec(title) ?? [];
  const acronym = isAcronym(remark) ? remark : '';
  const text = withoutCatalogueRemark(acronym ? name : title).replace(JOURNAL_REMARK, '');
  return { text, acronym, sort, words: wordsOf(text.replace(OPTIONAL_END, '')), sponsors: [] };
}
