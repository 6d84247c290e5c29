import { groupBy, wordSet } from '../../base/collections.js';
import { DEGREE } from '../../vocabulary/degrees.js';
import { DOI_PREFIX } from '../../vocabulary/identifiers.js';
import { ENGLISH_MONTH, MONTH_MACROS } from '../../vocabulary/months.js';
import { STATUS_PHRASE } from '../../vocabulary/statuses.js';
import type { RawEntry } from '../raw.js';
import { bare, Draft, type Mend } from './draft.js';
import * as mend from './mends.js';

/** Who has the habit, the fields that show it, what shows it, and what mends it. */
type Habit = readonly [exporter: string, fields: string, sign: RegExp, mend: Mend];

const whole = (pattern: string): RegExp => new RegExp(`^${pattern}$`, 'iu');

const DOI = String.raw`(${DOI_PREFIX}\S+)`;
const DOI_LABEL = String.raw`(?:\{?doi\}?:? ?|(?:https?://)?(?:dx\.)?doi\.org/)`;
/** "7–9, doi: 10.5555/1" or "Mud Letters [doi: 10.5555/1]". */
const DOI_AT_THE_END = new RegExp(String.raw`(?:^|[,.;]? )\[?${DOI_LABEL}{1,2}(${DOI_PREFIX}\S+?)[\].]?$`, 'i');
const NUMBERS = 'volume number issue pages';
const NO_PAGES = String.raw`np|n\. ?p(?:ag)?\.?|s[./] ?p\.?|k\. ?A\.|o\. ?S\.|\.\.\.|no pagination(?: specified)?|un(?:paginated|paged|known)|not (?:available|specified|paginated)`;
const LINKS = 'url doi pdf ee link html code slides poster video website';
const PATENT =
  /^((?:[A-Z]{2}|U\.S\.|United States|European|World) [Pp]atent(?: App(?:\.|lication))?),? (?:No\.? ?|\\?#)?((?:[A-Z]{1,4} ?){0,2}\d[\w,./-]*(?: [A-Z]\d?)?)$/;
/** A degree that BibTeX has no entry type for, at the start of a note. */
const NAMES_DEGREE = new RegExp(
  `^(?!master|m\\.? ?sc|ph|doct)(${DEGREE} (?:thesis|dissertation)|(?:bachelor|diplom)arbeit)(?:[.,;] ?|$)`,
  'i',
);
/** Web of Science's address of a publisher, which Google Scholar joins to its name. */
const STREET_ADDRESS =
  /^(.{4,80}?),? (?:\d+(?:-\d+)?,? (?:[a-z]+ ){1,4}(?:st|street|ave|avenue|rd|road|blvd|lane|ln|dr|drive|sq|square|pl|place|plaza|way|pike|pkwy)\b|\S+(?:strasse|straat|weg) \d|p\.? ?o\.? box \d|the boulevard, langford|great clarendon st|van godewijck)[^,]*,/i;

// biome-ignore format: one row a habit
const HABITS: readonly Habit[] = [
  ['ACS, Taylor & Francis, SAGE', 'year', /^0$/, mend.aheadOfPrint],
  ['ACS, Taylor & Francis, SAGE', NUMBERS, /^(?:0+(?:-+0+)?|ja|null)$/, mend.drop],
  ['ACM', 'location address', /^<conf-loc>/, mend.placeInMarkup],
  ['Authors', `${NUMBERS} doi`, /^(?:tb[acd]|x{2,4}-+x{2,4})$/i, mend.drop],
  ['Authors', NUMBERS, whole(`(${STATUS_PHRASE}[.]?)`), mend.moveTo('note')],
  ['Authors', 'volume number pages journal', DOI_AT_THE_END, mend.moveTo('doi')],
  ['Authors', 'volume', /^(?=.*vol(?:ume)?\.? ?(\d+))(?=.*(?:no|nr|issue)\.? ?(\d+))(?:[a-z]+\.? ?\d+,? ?){2}$/i, mend.volumeAndIssue],
  ['Authors', 'booktitle journal', /\b[A-Z]{2} ?\d{7}/, mend.patentNumber],
  ['Authors', 'volume number pages', /^(https?:\/\/(?!(?:dx\.)?doi\.org)\S+)$/, mend.moveTo('url')],
  ['Authors', 'booktitle journal', /^"([^"]+)"$/, mend.keepFirstGroup],
  ['Authors', 'url', /^(\d\d[01]\d\.\d{4,5}(?:v\d+)?)$/, mend.moveTo('arxiv')],
  ['Authors', 'note', NAMES_DEGREE, mend.degreeInNote],
  ['Authors, Springer', 'chapter', /^(?!chap|\d|[IVX]+\b)(?:\S+ ){2}\S/i, mend.chapterIsTitle],
  ['Better BibTeX', 'series', /\p{L}/u, mend.seriesIsJournal],
  ['Catalogues, HAL, PsycINFO', NUMBERS, whole(`(?:${NO_PAGES})(?: ?-+ ?(?:${NO_PAGES}))?`), mend.drop],
  ['Crossref', 'pages', /^\w+(?:[.-]+\w+){2,9}$|^\d{12,}$/, mend.doiAsPages],
  ['EBSCO', 'abstract', /^(.+?) ?(?:\{\[\}|\[)ABSTRACT FROM [A-Z]+\{?\]/s, mend.keepFirstGroup],
  ['Emerald', NUMBERS, /^ahead[- ]of[- ]print$/i, mend.drop],
  ['EndNote', 'ristype', /^EDBOOK$/, mend.authorsAreEditors],
  ['Google Scholar', 'note journal howpublished', PATENT, mend.patent],
  ['Google Scholar', 'publisher organization', STREET_ADDRESS, mend.publisherAlone],
  ['Google Scholar', 'publisher', /^(SAGE Publications) Sage [A-Z]\w+: /i, mend.keepFirstGroup],
  ['Google Scholar', 'publisher organization institution', /^Citeseer$/, mend.drop],
  ['Google Scholar', 'booktitle', /^([^:]{1,200}: ([^:]{12,200})): \2$/, mend.keepFirstGroup],
  ['Google Scholar, through scholarly', 'pub_year', /\d{4}/, mend.serveAsYear],
  ['Google Scholar, through scholarly', 'pub_year', /^/, mend.scholarVenue],
  ['IEEE', 'volume', /^PP$/, mend.earlyAccessNumbers],
  ['MathSciNet', 'pages', /^(?!no\. )([^,–-]{0,30}\d[a-z]?), ?(?:approx\. )?(\d{1,3})( ?pp\.?| pages)?$/, mend.pageCount],
  ['Mendeley', 'arxivid', /^arXiv:1011\.1669v3$/, mend.strayRecord],
  ['Mendeley', 'number', whole(String.raw`${ENGLISH_MONTH} ?(?:19|20)\d\d`), mend.issueIsDate],
  ['ORCID', 'author', /^([^,]{3,80}?)\s+and\s/, mend.ownerTwice],
  ['ORCID, Crossref', 'title subtitle booktitle abstract', /\n(?:(?<=[([][ \t\r]*\n)|[ \t]*[)\],.:;])/, mend.closeUpLineBreaks],
  ['Publishers, Zotero', 'volume number pages url', whole(`(?:doi:? ?)?${DOI}`), mend.moveTo('doi')],
  ['Scopus', 'number', whole(String.raw`(?:(\d\d?) )?(${ENGLISH_MONTH})\.?`), mend.monthAsIssue],
  ['Scopus', 'volume', whole(String.raw`(?:19|20)\d\d-+(?:${MONTH_MACROS.join('|')})[a-z]*|Part F\d+`), mend.drop],
  ['Scopus', 'volume', /^(\d+) (?:LN[A-Z]{2,5}|CCIS|AICT|AISC|SIST)$/, mend.keepFirstGroup],
  ['Scopus', 'keywords', /;/, mend.scopusKeywords],
  ['Scripts, Wiley', `${NUMBERS} doi url journal booktitle publisher abstract`, /^(?:n\/a(?:-+n\/a)?|null|none|nan|undefined)$/i, mend.drop],
  ['Scripts, Wiley', NUMBERS, /^(?:NA|-+|\?+)$/, mend.drop],
  ['Semantic Scholar', 'volume', /^(\d{1,3}) (\d{1,2})$/, mend.volumeAndIssue],
  ['teachPress', 'url', /^\w+:\/\/.*?,[ \t]+(?!\w+:\/\/)\S/s, mend.labelledAddresses],
  ['Web of Science', 'earlyaccessdate early_access_date early-access-date', /\d{4}/, mend.serveAsYear],
  ['Web of Science', 'type', /; Early Access$/, mend.drop],
  ['Web pages', LINKS, /<a\s[^<>]*\bhref=|^\[[^\]]*\]\(\w+:|^<\w+:\/\//i, mend.addressesInMarkup],
];

const BY_FIELD = groupBy(HABITS, ([, fields]) =>
  fields.split(' ').flatMap((name) => [name, name.replaceAll('_', ' ')]),
);

/** Most values of these fields are a plain number or range, which shows no habit. */
const NUMBER_FIELDS = wordSet(`${NUMBERS} year`);
const PLAIN_NUMBER = /^[1-9]\d{0,8}(?:--?\d+)?$/;

/** The entry as its exporter meant it. Most entries come back as they are. */
export function withoutHabits(typed: RawEntry): RawEntry {
  let draft = typed.type[0] === '[' || typed.type === 'none' ? mend.semanticScholarType(new Draft(typed)) : undefined;
  for (const field of typed.fields) {
    const habits = BY_FIELD.get(field.name);
    if (!habits || (NUMBER_FIELDS.has(field.name) && PLAIN_NUMBER.test(field.value))) continue;
    const value = bare(field.value);
    for (const { 2: sign, 3: repair } of habits) {
      const match = sign.exec(value);
      if (!match) continue;
      draft ??= new Draft(typed);
      repair(draft, field, match);
    }
  }
  return draft?.entry ?? typed;
}
