import { binaryBytes, binaryText, strictUtf8 } from '../../base/bytes.js';
import { lazyPackage } from '../../base/lazy.js';
import { decode, WESTERN } from './codecs.js';
import { latin, mostlyCommon, type Spelling, script } from './spelling.js';

const chardet = lazyPackage<typeof import('chardet')>('chardet');

interface Candidate {
  name: string;
  /** Matches chardet's name for the encoding. */
  detected: RegExp;
  isSpelled: Spelling;
}

const candidate = (name: string, detected: RegExp, isSpelled: Spelling): Candidate => ({ name, detected, isSpelled });

const doubleByte = (name: string, detected: RegExp, common: RegExp): Candidate =>
  candidate(name, detected, mostlyCommon(common, name));

const western = latin(
  'àâæçéèêëîïôœùûüÿ äöüßé áéíóúñü áàâãçéêíóôõúü àèéìíòóùúïüç åæøäöéèêóòôü áéíóúýðþæöø äöõüšž áéíóúýšž áéíóúöü éëïèöüîâç',
  // Spellings that arise when Polish, Czech, Croatian, Hungarian or Turkish is read as Western.
  /ñ[^aeiouáéíóú]|è[aáíkoóuý]|èi[^aetx]|èe[^n]|^Èe|[^aeou]ì[a-z]{2}|iæ$|[aeou]æ[aeiou]|.õ$|ý[^\sr].*ý|[aeiouü]þ[^óo]|œ(?:ci|ni|[wrmk])|^œl|^[^aeiouy]š[^aeiouyáéíýtkpv]|[^aeiouylg]ÿ|^ÿ/i,
);
const central = latin(
  'ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ äöüßé çëé',
  /^[^aeiouyąęóáéěíúůýăâîäöüőűôrlŕĺ]{2,}$|[bcfghklmnprstw]ź[^aeiouy]|^[^aeiouy]š[^aeiouyáéíýtkpvč]|^[šź][b-d]/i,
);
const cyrillic = script(/^(?![ыьъ].)[а-яёіїєґўђјљњћџ]+$/i);

/** If two encodings fit equally well, the earlier one is chosen. */
const CANDIDATES: readonly Candidate[] = [
  candidate('Windows-1250', /1250|8859-2/, central),
  candidate('ISO-8859-2', /8859-2/, central),
  candidate('MacRoman', /$^/, western),
  candidate('Windows-1254', /1254|8859-9/, latin('çğıİöşüâî')),
  candidate('Windows-1251', /1251/, cyrillic),
  doubleByte('EUC-KR', /EUC-KR/, /^[\xa1\xa3\xb0-\xc8][\xa1-\xfe]/),
  doubleByte('GBK', /GB18030/, /^[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/),
  doubleByte('Shift_JIS', /Shift_JIS/, /^[\x81-\x83\x88-\x98]./s),
  doubleByte('EUC-JP', /EUC-JP/, /^[\xa1\xa3-\xa5\xb0-\xcf]/),
  doubleByte('Big5', /Big5/, /^[\xa1\xa4-\xc6]/),
  candidate('KOI8-R', /KOI8/, cyrillic),
  candidate('Windows-1253', /1253|8859-7/, script(/^(?!.*ς.)\p{sc=Greek}+$/u)),
  candidate('Windows-1255', /1255|8859-8/, script(/^(?!.*[ךםןףץ][א-ת])[א-ת׳״־]+$/)),
  candidate('Windows-1256', /1256/, script(/^[\u0600-\u06ff\u200c]+$/)),
];

const SAMPLE_WORDS = 2000;

/**
 * Guesses the encoding of bytes that are not UTF-8. Returns undefined if Windows-1252 fits. chardet alone misjudges
 * short files and lists of names. So each candidate is first scored by how many words it decodes to an implausible
 * spelling, and chardet only chooses among the best.
 */
export function detectEncoding(bytes: Uint8Array): string | undefined {
  const all = unusualWords(bytes);
  const words = all.filter((word) => strictUtf8(word) === undefined);
  if (words.length * 2 <= all.length) return undefined;
  const misspelledIn = (name: string, isSpelled: Spelling): number =>
    words.filter((word) => !isSpelled(decode(word, name).replace(/[@[-`{-~]$/, ''))).length;
  const misspelledAsWestern = misspelledIn(WESTERN, western);
  if (misspelledAsWestern < words.length / 100) return undefined;
  const misspelled = CANDIDATES.map(({ name, isSpelled }) => misspelledIn(name, isSpelled));
  const fewest = Math.min(...misspelled);
  if (fewest >= misspelledAsWestern / 2) return undefined;
  const best = CANDIDATES.filter(
    (_, index) => (misspelled[index] ?? 0) <= fewest + Math.floor((misspelledAsWestern - fewest) / 12),
  );
  const name = (best.length > 1 ? chardetChoice(best, words) : best[0])?.name ?? WESTERN;
  // The chosen encoding must improve at least one in eight of the words that it reads differently from Windows-1252.
  const changed = words.filter((word) => decode(word, name) !== decode(word, WESTERN));
  return misspelledAsWestern - fewest >= changed.length / 8 ? name : undefined;
}

/**
 * The distinct words with non-ASCII bytes. An ASCII sign such as a brace after such a byte is included, because it may
 * be the second byte of a character.
 */
function unusualWords(bytes: Uint8Array): Uint8Array[] {
  const words = new Set<string>();
  for (const [word] of binaryText(bytes).matchAll(/(?:[\x80-\xff][@-~]?|[a-zA-Z]){1,200}/g)) {
    if (/[\x80-\xff]/.test(word) && words.add(word).size >= SAMPLE_WORDS) break;
  }
  return Array.from(words, binaryBytes);
}

function chardetChoice(candidates: readonly Candidate[], words: readonly Uint8Array[]): Candidate | undefined {
  const text = `${words.map((word) => binaryText(word)).join(' ')} `;
  // chardet gives no result for very short input, so the sample is repeated.
  const sample = binaryBytes(text.repeat(Math.ceil(200 / text.length)));
  for (const { name, confidence } of chardet().analyse(sample)) {
    const found = confidence > 10 && candidates.find(({ detected }) => detected.test(name));
    if (found) return found;
  }
  return candidates[0];
}
