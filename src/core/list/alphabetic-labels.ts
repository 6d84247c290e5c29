import { groupBy } from '../base/collections.js';
import type { Name, NameList } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { splitOutsideBraces } from '../text/tex/braces.js';
import { organisationTex, plainSortKey, purify, sortByKey, sortingNames, yearTex } from './bibtex-order.js';

const firstLetters = (text: string, count: number): string => [...text].slice(0, count).join('');

function familyInitials(publication: Publication, { tex }: Name): string {
  return splitOutsideBraces(`${tex.particle} ${tex.family}`, /(?<!\\[a-zA-Z]{0,2})[ ~-]/g)
    .map((word) => /\p{L}\p{M}*/u.exec(publication.reader.decoder.text(word))?.[0] ?? '')
    .join('');
}

/** The initials of up to four people: "KR". For more than four, the first three and a plus sign: "ABC+". */
function initialsOf(publication: Publication, { names, hasOthers }: NameList): string {
  const isLong = names.length + Number(hasOthers) > 4;
  const initials = names.slice(0, isLong ? 3 : 4).map((name) => familyInitials(publication, name));
  return initials.join('') + (isLong || hasOthers ? '+' : '');
}

/** As in BibTeX, a brace group that starts with a command, such as `{\"O}`, counts as one letter. */
const ACCENT_GROUP = String.raw`\{\\(?:[^{}]|\{[^{}]*\})*\}`;
const TEX_LETTER = new RegExp(`${ACCENT_GROUP}|[^{}]`, 'gu');

/** The letters of an alpha label: "Knu" for one author, "KR" for two. */
function alphaStem(publication: Publication): string {
  const people = sortingNames(publication);
  const [first] = people.names;
  if (!first) {
    const letters = (publication.raw('key') || organisationTex(publication)).match(TEX_LETTER);
    return letters ? publication.reader.decoder.text(letters.slice(0, 3).join('')) : firstLetters(publication.key, 3);
  }
  const initials = initialsOf(publication, people);
  return [...initials.replace(/\p{M}/gu, '')].length > 1 ? initials : firstLetters(first.family, 3);
}

const yearDigits = (publication: Publication): string => purify(yearTex(publication));

/** alpha.bst's sort key starts with the label's letters and the whole year, as in "knu1973". */
export const alphaSortKey = (publication: Publication): string =>
  `${purify(alphaStem(publication))}${yearDigits(publication).slice(-4)}    ${plainSortKey(publication)}`;

/** a, b, …, z, aa, ab, … */
export const letterSuffix = (index: number): string =>
  (index >= 26 ? letterSuffix(Math.floor(index / 26) - 1) : '') + String.fromCharCode(97 + (index % 26));

/** Labels each work. Works that would get the same label also get a suffix, in the order of alpha.bst. */
function uniqueLabels(
  publications: readonly Publication[],
  labelOf: (publication: Publication) => string,
  suffix: (index: number) => string,
): Map<Publication, string> {
  const labels = new Map(publications.map((publication) => [publication, labelOf(publication)]));
  for (const clash of groupBy(publications, (publication) => [purify(labels.get(publication) ?? '')]).values()) {
    if (clash.length < 2) continue;
    for (const [index, publication] of sortByKey(clash, alphaSortKey).entries()) {
      labels.set(publication, labels.get(publication) + suffix(index));
    }
  }
  return labels;
}

/** The labels of BibTeX's style alpha: Knu73, KR78, ABC+20. */
export const alphaLabels = (publications: readonly Publication[]): Map<Publication, string> =>
  uniqueLabels(publications, (work) => alphaStem(work) + (work.date ? yearDigits(work).slice(-2) : ''), letterSuffix);

/** The labels of amsrefs' option shortalphabetic: K, KR. Equal labels are numbered: K1, K2. */
export const shortAlphaLabels = (publications: readonly Publication[]): Map<Publication, string> =>
  uniqueLabels(
    publications,
    (publication) => initialsOf(publication, publication.creators) || alphaStem(publication),
    (index) => String(index + 1),
  );
