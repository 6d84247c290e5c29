import { wordSet } from '../../base/collections.js';
import { once } from '../../base/lazy.js';
import { foldWords } from '../../text/fold.js';

const MONTH = `(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)`;
/** These match folded words. */
const DATE = new RegExp(
  String.raw`^(?=.*\d)(?=.*\b${MONTH}\b)(?:(?:${MONTH}|\d{1,4}(?:st|nd|rd|th)?|to|and|of|on)(?: |$))+$`,
);
const SEGMENTS = new RegExp(String.raw`, *|(?<=\p{L}{2})(?: [-–]|\.) (?=${MONTH} \d)`, 'iu');
const YEAR = /^(?:19|20)\d\d$/;
const ONLINE = /^(?:virtual|online|hybrid)(?:$| (?:event|conference|meeting|only)\b)/;
/** "… CICM 2019" or "… (CICM)", after which only the place can follow. */
const END_OF_A_NAME = /(?:(?:19|20|['’])\d\d|\))$/;
const ACRONYM_AND_YEAR = /^[\p{L}\d@/&+ -]{0,20}\p{Lu}\p{L}*\p{Lu}[\p{L}\d@/&+-]* ?(?:(?:19|20)\d\d|['’]\d\d)\)?$/u;
const NO_CITY =
  /(?:^| )(?:and|&) |\b(?:[Cc]onf|[Ss]ymp|[Ww]orkshop|[Mm]eeting|[Cc]ongress|[Pp]roc|for\b)| on |\d|^\p{Ll}|\p{Lu}{2}|(?:\S+ ){4}/u;
/** What follows the dates and still says where in the meeting a paper stands. */
const TRACK = /workshop|companion|adjunct|demo|short paper|abstracts|poster|findings|student|tutorial|track\b/i;
const OF_THE_VOLUME = /proceedings|papers|part|volume|vol\./i;

const REGIONS =
  wordSet(`usa us uk uae england scotland wales korea southkorea republicofkorea korearepublicof czechrepublic
  turkey hongkong macau macao prchina russianfederation unitedstatesofamerica holland crete sicily
  al ak az ar ca co ct dc fl ga hi il ia ks ky la ma md me mi mn mo ms mt nc nd ne nh nj nm nv ny oh ok or pa ri sc sd
  tn tx ut va vt wa wi wv in id de wy ab bc on qc ns nsw vic qld
  alabama alaska arizona california colorado connecticut florida hawaii illinois indiana iowa kentucky louisiana
  maryland massachusetts michigan minnesota missouri nevada newjersey newmexico newyork northcarolina ohio oregon
  pennsylvania rhodeisland southcarolina tennessee texas utah vermont virginia washington wisconsin
  alberta britishcolumbia ontario quebec novascotia queensland`);

const squeezed = (text: string): string => foldWords(text).replace(/^the | /g, '');

const countries = once(() => {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  return new Set(letters.flatMap((a) => letters.map((b) => squeezed(names.of(a + b) ?? ''))).filter(Boolean));
});

const isRegion = (segment: string): boolean =>
  segment.length < 30 && (REGIONS.has(squeezed(segment)) || countries().has(squeezed(segment)));

const isDate = (segment: string): boolean => segment.length < 50 && DATE.test(foldWords(segment));

const isOnline = (segment: string): boolean => ONLINE.test(foldWords(segment));

const isCity = (segment = ''): boolean =>
  !NO_CITY.test(segment) && !TRACK.test(segment) && !OF_THE_VOLUME.test(segment);

const isAppended = (segment: string): boolean =>
  YEAR.test(foldWords(segment)) || isCity(segment) || isRegion(segment) || OF_THE_VOLUME.test(segment);

/** Where the appended segments start. Negative if there are none. */
function startOfAppended(segments: readonly string[]): number {
  // Straight after the name, two letters are more likely "AI" than a state.
  const isPlace = (segment: string, at: number): boolean =>
    isRegion(segment) && (at > 1 || !/^(?!UK)\w\w$/.test(segment));
  const found = segments.findIndex(
    (segment, at) => at > 0 && (isDate(segment) || isOnline(segment) || isPlace(segment, at)),
  );
  const end = found < 0 ? segments.length - Number(YEAR.test(segments.at(-1) ?? '')) : found;
  let cities = 0;
  while (end - cities > 1 && isCity(segments[end - cities - 1])) cities++;
  const isAfterTheName = END_OF_A_NAME.test(segments[end - cities - 1] ?? '');
  if (found < 0) return isAfterTheName && cities > 1 ? end - cities : -1;
  const [first = '', ...later] = segments.slice(found);
  // With no date to go by, the countries may be the subject.
  if (!segments.some(isDate) && !(/\d/.test(segments.join()) && later.every(isAppended))) return -1;
  if (isAfterTheName) return found - cities;
  if (isRegion(first)) return found - Math.min(cities, 1);
  // A place stands before the days or after them, not both.
  const hasPlaceBefore =
    /\b\d\d?(?:\b|st|nd|rd|th)/.test(first) && !later.some((segment) => isCity(segment) || isRegion(segment));
  return hasPlaceBefore && cities <= 2 ? found - cities : found;
}

/** A meeting's title without the dates and place that exporters append: all that follows "…, SYST 2015". */
export function withoutDatesAndPlace(title: string): string {
  const segments = title.split(SEGMENTS);
  const start = segments.length > 1 ? startOfAppended(segments) : -1;
  if (start < 0) return title;
  const kept = segments.slice(start).filter((segment) => TRACK.test(segment) || ACRONYM_AND_YEAR.test(segment));
  return [...segments.slice(0, start), ...kept].join(', ');
}

const TURNED_ROUND =
  /^(.+?)(?:, \d{4}\..*)?[,.] ([^,.]*(?:conference|symposium|workshop|transactions|journal|congress) (?:on|of))$/i;

const SOCIETY_LAST = /^(.+), (?:19|20)\d\d\. ([^.]+)\. (IEEE(?: International)?)$/;

/** Turns IEEE's "Robotics (ICRA), 2011 IEEE International Conference on" the right way round. */
export const upright = (title: string): string =>
  / (?:o[nf]|IEEE|International)$/.test(title)
    ? title.replace(TURNED_ROUND, '$2 $1').replace(SOCIETY_LAST, '$3 $1 ($2)')
    : title;
