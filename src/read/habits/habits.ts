import { groupBy } from '../../base/collections.js';
import type { RawEntry } from '../raw.js';
import { bare, Draft, type Mend } from './draft.js';
import * as mend from './mends.js';

/** Who has the habit, the fields that show it, what shows it, and what mends it. */
type Habit = readonly [exporter: string, fields: string, sign: RegExp, mend: Mend];

const NUMBERS = 'volume number issue pages';
const LINKS = 'url doi pdf ee link html code slides poster video website';
const PATENT =
  /^((?:[A-Z]{2}|U\.S\.|United States|European|World) [Pp]atent(?: App(?:\.|lication))?),? (?:No\.? ?|\\?#)?((?:[A-Z]{1,4} ?){0,2}\d[\w,./-]*(?: [A-Z]\d?)?)$/;

// biome-ignore format: one row a habit
const HABITS: readonly Habit[] = [
  ['ACS, Taylor & Francis, SAGE', 'year', /^0$/, mend.aheadOfPrint],
  ['ACS, Taylor & Francis, SAGE', NUMBERS, /^(?:0+(?:-+0+)?|ja|null)$/, mend.drop],
  ['Emerald', NUMBERS, /^ahead[- ]of[- ]print$/i, mend.drop],
  ['EndNote', 'ristype', /^EDBOOK$/, mend.authorsAreEditors],
  ['Google Scholar', 'note journal howpublished', PATENT, mend.patent],
  ['Google Scholar, through scholarly', 'pub_year', /\d{4}/, mend.serveAsYear],
  ['Google Scholar, through scholarly', 'pub_year', /^/, mend.scholarVenue],
  ['IEEE', 'volume', /^PP$/, mend.earlyAccessNumbers],
  ['ORCID', 'author', /^([^,]{3,80}?)\s+and\s/, mend.ownerTwice],
  ['ORCID, Crossref', 'title subtitle booktitle abstract', /[([][ \t\r]*\n|\n[ \t]*[)\],.:;]/, mend.closeUpLineBreaks],
  ['Scopus', 'keywords', /;/, mend.scopusKeywords],
  ['Scripts, Wiley', `${NUMBERS} doi url journal booktitle publisher abstract`, /^(?:n\/a(?:-+n\/a)?|null|none|nan|undefined)$/i, mend.drop],
  ['Scripts, Wiley', NUMBERS, /^(?:NA|-+|\?+)$/, mend.drop],
  ['teachPress', 'url', /^\w+:\/\/.*?,[ \t]+(?!\w+:\/\/)\S/s, mend.labelledAddresses],
  ['Web of Science', 'earlyaccessdate early_access_date early-access-date', /\d{4}/, mend.serveAsYear],
  ['Web of Science', 'type', /; Early Access$/, mend.drop],
  ['Web pages', LINKS, /<a\s[^<>]*\bhref=|^\[[^\]]*\]\(\w+:|^<\w+:\/\//i, mend.addressesInMarkup],
];

const BY_FIELD = groupBy(HABITS, ([, fields]) =>
  fields.split(' ').flatMap((name) => [name, name.replaceAll('_', ' ')]),
);

/** The entry as its exporter meant it. Most entries come back as they are. */
export function withoutHabits(typed: RawEntry): RawEntry {
  let draft = typed.type[0] === '[' || typed.type === 'none' ? mend.semanticScholarType(new Draft(typed)) : undefined;
  for (const field of typed.fields) {
    const habits = BY_FIELD.get(field.name);
    if (!habits) continue;
    const value = bare(field.value);
    for (const [, , sign, repair] of habits) {
      const match = sign.exec(value);
      if (!match) continue;
      draft ??= new Draft(typed);
      repair(draft, field, match);
    }
  }
  return draft?.entry ?? typed;
}
