import { wordSet, wordTable } from '../../base/collections.js';
import { statusIn } from '../../model/dates.js';
import { fold, foldWords } from '../../text/fold.js';
import { withoutDatesAndPlace } from './dates-and-place.js';

/** What stays of a venue's title from year to year. */
export interface VenueName {
  /** Without the acronym. Empty if that is all there is. */
  text: string;
  acronym: string;
  isMeeting: boolean;
  /** The words that tell venues apart, folded. A shortened one keeps its dot. */
  words: readonly string[];
  /** Societies such as IEEE, which some titles name and some do not. */
  sponsors: readonly string[];
}

const MEETING =
  /\b(?:conf(?:erences?|\b)|symp(?:osium|\b)|workshops?\b|meeting|congress|colloquium|conférence|konferenz|tagung)/i;
const ACCEPTED = `(?:to appear|accepted(?: for (?:publication|presentation))?|forthcoming|in press|to be (?:published|presented))`;
const ACCEPTED_AT = new RegExp(
  String.raw`^\(?${ACCEPTED}\)?[,:]? (?:(?:in|at|to|by|for):? )?|[,.;]? [([]?${ACCEPTED}[)\]]?\.?$`,
  'gi',
);
const PROCEEDINGS = /\b(?:(?:conference |joint )?proceedings|procs?\b\.?)(?: (?:of|for|from|on)\b)?(?: the\b)? ?/gi;
const UNITS = 'first|second|third|fourth|fifth|sixth|seventh|eighth|ninth';
const ORDINAL_WORD = String.raw`(?:(?:twenty|thirty|fou?rty|fifty|sixty|seventy)[- ]?)?(?:${UNITS})|tenth|eleventh|twelfth|\w+teenth|\w+tieth`;
/** What numbers the years of a meeting. */
const COUNTERS = [
  /\b\d{1,3} ?(?:st|nd|rd|th|[eè]me|e)\b(?![- ]century)/gi,
  new RegExp(
    String.raw`(?<!\b(?:on|and|for|in) )\b(?:${ORDINAL_WORD})\b(?![- ](?:language|order|world|century|life|person|party|generation))`,
    'gi',
  ),
  /[-_]?(?<![\d.])(?:19|20)\d\d(?:[-–/]\d{2,4})?(?!\d)|['’‘`] ?\d\d\b|(?<=\p{Lu}{2})-\d\d\b/gu,
  /^ *(?:\d{1,3}\.?|[IVX]{1,6}(?:th)?) | (?:\d{1,3}|[IVX]{2,6})(?= *(?:$|[:,(]))/g,
  /\(?\b(?:vol(?:ume|\.)|part) ?(?:\d+|[IVX]+)\b(?:[:,]? \(?(?:long|short|main)[\w ]*)?\)?|\((?:long|short)[\w ]* papers\)/gi,
  /\b(?:bi)?annual\b|\b(?:revised )?(?:selected|invited) papers\b/gi,
];
/** IEEE's "Robotics (ICRA), 2011 IEEE International Conference on". */
const TURNED_ROUND = /^(.+)[,.] ([^,.]*(?:conference|symposium|workshop|transactions|journal|congress) (?:on|of))$/i;
const SAYS_NOTHING = /^(?:(?:the|international|joint|conference|symposium|workshop|and) ?)*$/i;
const ACRONYM = /^(?=(?:.*\p{Lu}){2})[\p{L}\d][\p{L}\d&+*/@-]{1,15}$/u;

export const STOP_WORDS = wordSet('the of on in and for at to an de la le les des du der die das und fur et y di');
const SPONSORS = wordSet('acm ieee siam cvf rsj ifip usenix eatcs iacr ras sigact sigplan sigsac sigsoft siglog');
const LONG_FORMS = wordTable(`int international  intl international  internat international  conf conference
  symp symposium  sympos symposium  nips neurips`);

/** Nothing for a title that only says how far the work has got, such as "Submitted to Mud Letters". */
export function venueNameOf(typed: string, isPaper: boolean): VenueName | undefined {
  const title = typed.replace(ACCEPTED_AT, '').replace(/^In:? (?=the |proc|\d)/i, '');
  if (
    /^(?:manuscript |currently )?(?:submitted|under|in |to |accepted|forthcoming)|\((?:submitted|under re)/i.test(
      title,
    ) &&
    statusIn(title)
  )
    return undefined;
  const isMeeting = isPaper || (MEETING.test(title) && !/journal|series|transactions|communications/i.test(title));
  const upright = title.replace(TURNED_ROUND, '$2 $1');
  const { text, acronym } = isMeeting ? meetingName(upright) : journalName(upright);
  if (!text && !acronym) return { text: title, acronym, isMeeting, words: wordsOf(title), sponsors: [] };
  const words = wordsOf(text);
  if (!isMeeting) return { text, acronym, isMeeting, words, sponsors: [] };
  const isSponsor = (word: string): boolean => SPONSORS.has(word);
  const own = words.filter((word) => !isSponsor(word) && word !== 'international');
  return { text, acronym, isMeeting, words: own.length ? own : words, sponsors: words.filter(isSponsor) };
}

export const acronymKey = (acronym: string): string => {
  const key = foldWords(acronym).replaceAll(' ', '');
  return LONG_FORMS.get(key) ?? key;
};

function wordsOf(text: string): string[] {
  const words =
    fold(text)
      .replaceAll("'", '')
      .match(/[\p{L}\p{M}\p{N}+#]+\.?/gu) ?? [];
  return words.map((word) => LONG_FORMS.get(word.replace('.', '')) ?? word).filter((word) => !STOP_WORDS.has(word));
}

function journalName(title: string): Pick<VenueName, 'text' | 'acronym'> {
  const [, name = title, remark = ''] = /^(.+?) \(([^()]+)\)$/.exec(title) ?? [];
  const isAcronym = ACRONYM.test(remark);
  // PubMed adds the place of publication or the society, and MathSciNet the number of the series.
  const text = isAcronym || /^(?:\d|N\. ?S\.)$|^[\p{L} ]+, [\p{L} .]+(?: ?: \d{4})?$/u.test(remark) ? name : title;
  return {
    text: text.replace(/ ?: (?:the |an? )?(?:official|international) (?:journal|publication|organ)\b.*/i, ''),
    acronym: isAcronym ? remark : '',
  };
}

function meetingName(title: string): Pick<VenueName, 'text' | 'acronym'> {
  const bare = COUNTERS.reduce(
    (text, counter) => text.replace(counter, ' '),
    withoutDatesAndPlace(title).replace(PROCEEDINGS, ''),
  ).replace(/ +/g, ' ');
  // The odd places hold the separators.
  const pieces = bare.split(/( ?[,:;()[\]] ?| [-–—]+ |[–—]|\. (?=\p{Lu}{2})| \.)/u);
  let acronym = '';
  let text = '';
  let isInBrackets = false;
  for (let at = 0; at < pieces.length; at += 2) {
    const piece = (pieces[at] ?? '').trim().replace(/^the |^[.-] ?| ?-$/gi, '');
    const before = (pieces[at - 1] ?? '').trim();
    isInBrackets = /[([]/.test(before) || (isInBrackets && !/[)\]]/.test(before));
    const word = piece.replace(/\.$/, '');
    // In "Workshop on AI, ML, and Robots" the capitals are part of the name.
    const isListed = before === ',' && /^(?:and|&) /.test(pieces[at + 2] ?? '');
    if (ACRONYM.test(word) && !isListed && !wordsOf(word).every((part) => SPONSORS.has(part))) acronym ||= word;
    else if (!piece || (text && SAYS_NOTHING.test(piece))) continue;
    else if (!text) text = piece;
    else if (isInBrackets) text += ` (${piece})`;
    else text += /^[,:;.]$/.test(before) ? `${before} ${piece}` : /[)\]]/.test(before) ? ` ${piece}` : ` – ${piece}`;
  }
  return { text: text.replaceAll(') (', ', '), acronym };
}
