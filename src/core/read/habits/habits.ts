import { groupBy, wordSet } from '../../base/collections.js';
import { DEGREE } from '../../vocabulary/degrees.js';
import { DOI_PREFIX } from '../../vocabulary/identifiers.js';
import { ENGLISH_MONTH, MONTH_MACROS } from '../../vocabulary/months.js';
import { STATUS_PHRASE } from '../../vocabulary/statuses.js';
import type { RawEntry } from '../raw.js';
import { bare, Draft, type Repair } from './draft.js';
import * as repair from './repairs.js';

/** A mistake that an exporter makes regularly: the fields that have it, a pattern for their value, and the repair. */
type Habit = readonly [fields: string, pattern: RegExp, repair: Repair];

const whole = (pattern: string): RegExp => new RegExp(`^${pattern}$`, 'iu');

const DOI = String.raw`(${DOI_PREFIX}\S+)`;
const DOI_LABEL = String.raw`(?:\{?doi\}?:? ?|(?:https?://)?(?:dx\.)?doi\.org/)`;
/** A DOI at the end of another field: "7–9, doi: 10.5555/1" or "Mud Letters [doi: 10.5555/1]". */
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
/** A publisher's name followed by its street address, which Google Scholar copies from Web of Science. */
const STREET_ADDRESS =
  /^(.{4,80}?),? (?:\d+(?:-\d+)?,? (?:[a-z]+ ){1,4}(?:st|street|ave|avenue|rd|road|blvd|lane|ln|dr|drive|sq|square|pl|place|plaza|way|pike|pkwy)\b|\S+(?:strasse|straat|weg) \d|p\.? ?o\.? box \d|the boulevard, langford|great clarendon st|van godewijck)[^,]*,/i;

/** The comment above each group of rows names the exporters that make those mistakes. */
// biome-ignore format: one row a habit
const HABITS: readonly Habit[] = [
  // ACS, Taylor & Francis, SAGE
  ['year', /^0$/, repair.aheadOfPrint],
  [NUMBERS, /^(?:0+(?:-+0+)?|ja|null)$/, repair.drop],
  // ACM
  ['location address', /^<conf-loc>/, repair.placeInMarkup],
  // Typed by hand
  [`${NUMBERS} doi`, /^(?:tb[acd]|x{2,4}-+x{2,4})$/i, repair.drop],
  [NUMBERS, whole(`(${STATUS_PHRASE}[.]?)`), repair.moveTo('note')],
  ['volume number pages journal', DOI_AT_THE_END, repair.moveTo('doi')],
  ['volume', /^(?=.*vol(?:ume)?\.? ?(\d+))(?=.*(?:no|nr|issue)\.? ?(\d+))(?:[a-z]+\.? ?\d+,? ?){2}$/i, repair.volumeAndIssue],
  ['booktitle journal', /\b[A-Z]{2} ?\d{7}/, repair.patentNumber],
  ['volume number pages', /^(https?:\/\/(?!(?:dx\.)?doi\.org)\S+)$/, repair.moveTo('url')],
  ['booktitle journal', /^"([^"]+)"$/, repair.keepFirstGroup],
  ['url', /^(\d\d[01]\d\.\d{4,5}(?:v\d+)?)$/, repair.moveTo('arxiv')],
  ['note', NAMES_DEGREE, repair.degreeInNote],
  // Typed by hand, Springer
  ['chapter', /^(?!chap|\d|[IVX]+\b)(?:\S+ ){2}\S/i, repair.chapterIsTitle],
  // Better BibTeX
  ['series', /\p{L}/u, repair.seriesIsJournal],
  // Catalogues, HAL, PsycINFO
  [NUMBERS, whole(`(?:${NO_PAGES})(?: ?-+ ?(?:${NO_PAGES}))?`), repair.drop],
  // Crossref
  ['pages', /^\w+(?:[.-]+\w+){2,9}$|^\d{12,}$/, repair.doiAsPages],
  // EBSCO
  ['abstract', /^(.+?) ?(?:\{\[\}|\[)ABSTRACT FROM [A-Z]+\{?\]/s, repair.keepFirstGroup],
  // Emerald
  [NUMBERS, /^ahead[- ]of[- ]print$/i, repair.drop],
  // EndNote
  ['ristype', /^EDBOOK$/, repair.authorsAreEditors],
  // Google Scholar
  ['note journal howpublished', PATENT, repair.patent],
  ['publisher organization', STREET_ADDRESS, repair.publisherName],
  ['publisher', /^(SAGE Publications) Sage [A-Z]\w+: /i, repair.keepFirstGroup],
  ['publisher organization institution', /^Citeseer$/, repair.drop],
  ['booktitle', /^([^:]{1,200}: ([^:]{12,200})): \2$/, repair.keepFirstGroup],
  // Google Scholar, through scholarly
  ['pub_year', /\d{4}/, repair.useAsYear],
  ['pub_year', /^/, repair.scholarVenue],
  // IEEE
  ['volume', /^PP$/, repair.earlyAccessNumbers],
  // MathSciNet
  ['pages', /^(?!no\. )([^,–-]{0,30}\d[a-z]?), ?(?:approx\. )?(\d{1,3})( ?pp\.?| pages)?$/, repair.pageCount],
  // Mendeley
  ['arxivid', /^arXiv:1011\.1669v3$/, repair.strayRecord],
  ['number', whole(String.raw`${ENGLISH_MONTH} ?(?:19|20)\d\d`), repair.issueIsDate],
  // ORCID
  ['author', /^([^,]{3,80}?)\s+and\s/, repair.ownerTwice],
  // ORCID, Crossref
  ['title subtitle booktitle abstract', /\n(?:(?<=[([][ \t\r]*\n)|[ \t]*[)\],.:;])/, repair.closeUpLineBreaks],
  // Publishers, Zotero
  ['volume number pages url', whole(`(?:doi:? ?)?${DOI}`), repair.moveTo('doi')],
  // Scopus
  ['number', whole(String.raw`(?:(\d\d?) )?(${ENGLISH_MONTH})\.?`), repair.monthAsIssue],
  ['volume', whole(String.raw`(?:19|20)\d\d-+(?:${MONTH_MACROS.join('|')})[a-z]*|Part F\d+`), repair.drop],
  ['volume', /^(\d+) (?:LN[A-Z]{2,5}|CCIS|AICT|AISC|SIST)$/, repair.keepFirstGroup],
  ['keywords', /;/, repair.scopusKeywords],
  // Scripts, Wiley
  [`${NUMBERS} doi url journal booktitle publisher abstract`, /^(?:n\/a(?:-+n\/a)?|null|none|nan|undefined)$/i, repair.drop],
  [NUMBERS, /^(?:NA|-+|\?+)$/, repair.drop],
  // Semantic Scholar
  ['volume', /^(\d{1,3}) (\d{1,2})$/, repair.volumeAndIssue],
  // teachPress
  ['url', /^\w+:\/\/.*?,[ \t]+(?!\w+:\/\/)\S/s, repair.labelledAddresses],
  // Web of Science
  ['earlyaccessdate early_access_date early-access-date', /\d{4}/, repair.useAsYear],
  ['type', /; Early Access$/, repair.drop],
  // Web pages
  [LINKS, /<a\s[^<>]*\bhref=|^\[[^\]]*\]\(\w+:|^<\w+:\/\//i, repair.addressesInMarkup],
];

const BY_FIELD = groupBy(HABITS, ([fields]) => fields.split(' ').flatMap((name) => [name, name.replaceAll('_', ' ')]));

/** Most values of these fields are a plain number or range, which needs no repair, so the patterns are skipped. */
const NUMBER_FIELDS = wordSet(`${NUMBERS} year`);
const PLAIN_NUMBER = /^[1-9]\d{0,8}(?:--?\d+)?$/;

/** The entry with the known mistakes of exporters repaired. An entry without any is returned as it is. */
export function withoutHabits(typed: RawEntry): RawEntry {
  let draft = typed.type[0] === '[' || typed.type === 'none' ? repair.semanticScholarType(new Draft(typed)) : undefined;
  for (const field of typed.fields) {
    const habits = BY_FIELD.get(field.name);
    if (!habits || (NUMBER_FIELDS.has(field.name) && PLAIN_NUMBER.test(field.value))) continue;
    const value = bare(field.value);
    for (const { 1: pattern, 2: apply } of habits) {
      const match = pattern.exec(value);
      if (!match) continue;
      draft ??= new Draft(typed);
      apply(draft, field, match);
    }
  }
  return draft?.entry ?? typed;
}
