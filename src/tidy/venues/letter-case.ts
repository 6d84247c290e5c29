import { wordSet } from '../../base/collections.js';
import { statusIn } from '../../model/dates.js';

const SMALL = wordSet('a an and as at by for from in its of on the to with');
/** Names that are no ordinary words. */
const SPELLED = new Map(
  'AAPS ACM ACS AIAA AIDS AIP AMS APL ASME BMC BMJ CNS DNA EMBO EPJ EURASIP FASEB FEBS FEMS HIV IEEE IEICE IET ISME ISPRS JAMA JMIR PLoS RNA RSC SIAM USA VLDB VLSI'
    .split(' ')
    .map((name) => [name.toLowerCase(), name]),
);
/** Only English capitalises each word of a journal's name. */
const ENGLISH =
  /\b(?:of|and|the|for|american|british|european|research|reviews?|letters|reports|methods|proceedings|transactions|advances|frontiers|trends|health|medicine|systems|human|cell|brain|cancer|plos|bmc|ieee|nature|[a-z]+(?:ology|ics|ical|ebral|ioral|ntal|istry|ity|ational|ing|ular|science))\b/i;
const OTHER_LANGUAGE =
  /[^ -~]|\b(?:[dl]'|(?:de|del|della|des|du|der|die|di|da|et|en|la|le|les|und|fur|fuer|voor|y|och|og|acta|revue|revista|rivista|annales|cahiers)\b)/i;

/**
 * PubMed and Google Scholar write "Journal of pond research", and Web of Science all in capitals. This gives an English
 * journal's name as the journal writes it. A name in another language stays as it is.
 */
export function inJournalCase(name: string): string {
  if (!name.includes(' ') || !ENGLISH.test(name) || OTHER_LANGUAGE.test(name) || /^to /i.test(name) || statusIn(name))
    return name;
  const isShouted = !/[a-z]/.test(name);
  const hasEveryCapital = / (?:Of|And|On|For) /.test(name);
  return name.replace(/\(.*\)|\S*[\d/@]\S*|[a-z]+(?:'[a-z]+)?/gi, (word, at: number) => {
    const lower = word.toLowerCase();
    if ((word.length === 1 && name[at - 2] !== ':') || /[^a-z']/.test(lower)) return word;
    const startsPart = at === 0 || /[:–-] $/.test(name.slice(Math.max(0, at - 2), at));
    if (SMALL.has(lower) && !startsPart)
      return isShouted || (hasEveryCapital && word === capitalised(lower)) ? lower : word;
    if (isShouted) return SPELLED.get(lower) ?? (isUnknownAcronym(lower, at) ? word : capitalised(lower));
    if (word === 'PloS') return 'PLoS';
    // A short first word, such as "npj", is a brand.
    return word === lower && /[aeiouy]/.test(word) && (at > 0 || word.length > 3) ? capitalised(word) : word;
  });
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** A society's letters open the name, as in "ASCE JOURNAL OF SILT". */
const isUnknownAcronym = (word: string, at: number): boolean =>
  !/[aeiouy]/.test(word) || (at === 0 && word.length < 5 && !SHORT_WORDS.has(word));

const SHORT_WORDS = wordSet('the new open cell gene data food soil life deep bone pain eye art law');
