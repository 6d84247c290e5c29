import { foldWords } from '../../text/fold.js';
import { withoutDatesAndPlace } from './dates-and-place.js';
import { isAcronym, SPONSORS } from './venue-words.js';

const PROCEEDINGS =
  /\b(?:(?:conference|joint|electronic|informal) |(?:pre|post)-)?(?:proceedings|procs?\b\.?)(?: (?:of|for|from|on)\b)*(?: the\b)? ?/gi;
/** A workshop is its own venue, wherever it is held. */
const HOST =
  /[ ,(]+(?:co-?l?located|held (?:as|in|at|on|with)|in conjunction with|(?:affiliated|associated) (?:with|to)|(?:as )?part of)\b.*/i;
/** "… Automated Reasoning LPAR'92". */
const LAST_WORD_COUNTED = /(?<=\p{Ll})(?<!\b(?:of|the|at|on|in|for|and)) (\p{Lu}{3,})[-'’ ]*(?:\d\d){1,2}$/u;
const UNITS = 'first|second|third|fourth|fifth|sixth|seventh|eighth|ninth';
const ORDINAL = `(?:(?:twenty|thirty|fou?rty|fifty|sixty|seventy)[- ]?)?(?:${UNITS})|tenth|eleventh|twelfth|[a-z]{3,5}teenth|[a-z]{3,5}tieth`;

/** What changes from year to year, or from volume to volume. */
const COUNTERS = [
  /#\d+|\([\p{L} .-]+(?:, [\p{L} .-]+)?, (?:19|20)\d\d\)/gu,
  /\(?\b(?:vol(?:ume|\.)?|part) ?(?:\d+|[IVX]+)\b(?:[:,]? \(?(?:long|short|main)[\w ]*)?\)?|\((?:long|short)[\w ]* papers\)/gi,
  /\b\d{1,3} ?(?:st|nd|rd|th|[eè]me|e)\b(?![- ]century)(?: edition of (?:the|its))?/gi,
  new RegExp(
    String.raw`(?<!\b(?:on|and|for|in) )\b(?:${ORDINAL})\b(?![- ](?:language|order|world|century|life|person|party|generation))`,
    'gi',
  ),
  /[-_'’‘`]?(?<![\d.])(?:19|20)\d\d(?:[-–/]\d{2,4})?(?!\d)|['’‘`] ?\d\d\b|(?<=\p{Lu}{2})(?:-\d\d?|\d\d)\b/gu,
  /^ *(?:[Tt]he )?(?:\d{1,3}\.?|[IVX]{2,6}(?:th)?) |[ (](?:\d{1,3}|[IVX]{2,6})(?= *(?:$|[:,()]))/g,
  /\b(?:bi)?annual\b|\bannu?\.(?= )|\b(?:revised )?(?:selected|invited) papers\b/gi,
];
const SEPARATOR = /( ?[,:;()[\]] ?| [-–—]+ |—|(?<=\p{Ll})–(?=\p{Lu}{2})|(?<=\p{L}{4}|\d| )\. (?=\p{Lu}{2}|$)| \.)/u;
const SAYS_NOTHING = /^(?:(?:the|international|joint|conference|symposium|congress|workshop|and|ieee|acm)\b ?)*$/i;

/** "SYST" in "IEEE SYST", and "ECML PKDD" whole. */
function acronymIn(piece: string): string | undefined {
  const words = piece.split(' ').filter(
    (word) =>
      !foldWords(word)
        .split(' ')
        .every((part) => SPONSORS.has(part)),
  );
  return words.length && words.length < 3 && words.every(isAcronym) ? words.join(' ') : undefined;
}

/** A meeting's title without all that changes from year to year, and its acronym apart. */
export function meetingName(title: string): { text: string; acronym: string } {
  const short = withoutDatesAndPlace(title)
    .replace(HOST, '')
    .replace(PROCEEDINGS, '')
    .replace(LAST_WORD_COUNTED, ' ($1)');
  const bare = COUNTERS.reduce((text, counter) => text.replace(counter, ' '), short).replace(/ +/g, ' ');
  // The odd places hold the separators.
  const pieces = bare.split(SEPARATOR);
  let acronym = '';
  let text = '';
  let isInBrackets = false;
  for (let at = 0; at < pieces.length; at += 2) {
    const piece = (pieces[at] ?? '')
      .trim()
      .replace(/^[.–-] ?| ?[–-]$|(?<=\p{L}{6}| )\.$/gu, '')
      .trim();
    const before = (pieces[at - 1] ?? '').trim();
    isInBrackets = /[([]/.test(before) || (isInBrackets && !/[)\]]/.test(before));
    // In "Workshop on AI, ML, and Robots" the capitals are part of the name.
    const isListed = before === ',' && /^(?:and|&) /.test(pieces[at + 2] ?? '');
    const found = isListed ? undefined : acronymIn(piece.replace(/^the |\.$/gi, ''));
    // DBLP goes on to name the meetings that were held together with this one.
    if (acronym && text && before === ',' && /^The .*(?:Conference|Symposium)/.test(piece)) break;
    if (found) acronym ||= found;
    else if (!text) text = piece.replace(/^the\b ?/i, '');
    else if (!SAYS_NOTHING.test(piece)) text += isInBrackets ? ` (${piece})` : joinerFor(before) + piece;
  }
  return { text: text.replaceAll(') (', ', '), acronym };
}

const joinerFor = (separator: string): string =>
  /^[,:;.]$/.test(separator) ? `${separator} ` : /[)\]]/.test(separator) ? ' ' : ' – ';
