import { joinRich, type Rich } from '../../text/rich.js';
import { MEETING_WORDS, namesMeeting, namesPeriodical, namesProceedings } from '../../vocabulary/meetings.js';
import type { EntryFields } from '../entry-fields.js';
import type { Kind } from '../kinds.js';

export const journalOrBookOf = (entry: EntryFields): string => entry.text('journal') || entry.text('booktitle');

export function withSubtitle(entry: EntryFields, main: string, sub: string): Rich {
  if (!entry.has(sub)) return entry.rich(main);
  return joinRich([entry.rich(main), entry.rich(sub)], /[.:?!]$/.test(entry.text(main)) ? ' ' : ': ');
}

/** Endings that abbreviations do not have, so the dot after them is punctuation: "Letters.", "ACM.", "2020.". */
const WHOLE_WORD = /(?:\p{L}{3}(?:[aeoys]|ing|ion|ent|um|shop|view|arch|ional|rnal|ical)|\p{Lu}{2}|[\d)])\.$/u;
const ABBREVIATION = /(?:phys|\btrans|\bmass|\bsys|\bassn|\bchromato|\bcomms)\.$|\p{L}\. \S+$|\.\p{L}\.$/iu;

/** Drops typed punctuation at the end, since styles add their own. "J. Pond Res." keeps its dot. */
export function withoutEndMark(rich: Rich): Rich {
  const last = rich.at(-1);
  if (typeof last !== 'string' || !'.,;:'.includes(last.at(-1) ?? ' ')) return rich;
  const end = last.slice(-40);
  const isKept =
    end.endsWith('.') && end !== '.' && (!WHOLE_WORD.test(end) || (ABBREVIATION.test(end) && !/[\d)]\.$/.test(end)));
  const rest = last.slice(0, -1).trimEnd();
  return isKept ? rich : rest ? [...rich.slice(0, -1), rest] : rich.slice(0, -1);
}

/**
 * A leading "In" that the user typed as part of the reference. The "In" of the title "In Search of Mud" does not match.
 */
const OWN_IN = new RegExp(
  String.raw`^in(?::\s*| (?=(?:the )?(?:(?:${[...MEETING_WORDS].join('|')})\b|proc(?:eedings|s?\.? )|\d|international|annual|advances|ieee|acm)))`,
  'iu',
);

function cleaned(rich: Rich): Rich {
  const [first] = rich;
  const hasIn = typeof first === 'string' && OWN_IN.test(first);
  return withoutEndMark(hasIn ? [first.replace(OWN_IN, ''), ...rich.slice(1)] : rich);
}

const firstOf = (...choices: Rich[]): Rich => choices.find(({ length }) => length) ?? [];

/** The journal, book, school or meeting where a work appeared. */
export function venueOf(entry: EntryFields, kind: Kind, kindField?: string): Rich {
  switch (kind) {
    case 'preprint':
      return entry.rich('howpublished');
    case 'thesis':
      return withoutEndMark(entry.rich('school'));
    case 'report':
      return withoutEndMark(entry.rich(kindField === 'journal' ? kindField : 'institution'));
    case 'book':
    case 'proceedings':
      return [];
    default: {
      const book = withSubtitle(entry, 'booktitle', 'booksubtitle');
      const journal = withSubtitle(entry, 'journal', 'journalsubtitle');
      const named = kind === 'article' ? firstOf(journal, book) : firstOf(book, journal);
      if (named.length) return cleaned(named);
      const set = kind === 'chapter' ? withSubtitle(entry, 'maintitle', 'mainsubtitle') : [];
      const venue = isPlace(entry.text('venue')) && kind !== 'article' ? [] : entry.rich('venue');
      return cleaned(firstOf(set, entry.rich('eventtitle'), venue));
    }
  }
}

const YEAR_OR_ACRONYM = /\d{4}|^[^\s,-]{0,12}\p{Lu}{2}[^\s,]*$/u;

/**
 * Whether a `venue` field holds a place, as biblatex intends. People and scripts also put the journal or conference
 * there.
 */
const isPlace = (text: string): boolean =>
  !namesMeeting(text) && !namesProceedings(text) && !namesPeriodical(text) && !YEAR_OR_ACRONYM.test(text);

/** The cities of the large publishers. An `address` in one of them is probably the publisher's, not the meeting's. */
const PUBLISHER_CITIES =
  /^(?:new york|berlin|heidelberg|cham|piscataway|los alamitos|washington|red hook|dagstuhl|cambridge, ma(?:ss\w*)?|boston|dordrecht|stroudsburg|san francisco|singapore|london|amsterdam|berkeley|menlo park|palo alto|richland|philadelphia)(?!\p{L})/iu;

/** The place of a meeting. ACM gives it as `location`, beside its own `address`. */
export function meetingPlaceOf(entry: EntryFields): Rich {
  if (entry.has('venue') && isPlace(entry.text('venue'))) return entry.rich('venue');
  if (entry.has('location', 'address')) return entry.rich('location');
  const isPublisherCity = entry.has('publisher') && (PUBLISHER_CITIES.test(entry.text('address')) || entry.has('date'));
  return isPublisherCity ? [] : entry.rich('address');
}

/** Whether a publisher is only a domain name. DBLP gives a conference's website as its publisher. */
export const isWebsite = (publisher: string): boolean => /^[\w-]+\.(?:org|net|com)$/.test(publisher);
