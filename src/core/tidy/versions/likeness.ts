import { clash } from '../../base/clash.js';
import { wordSet } from '../../base/collections.js';
import { memoizeWeakly } from '../../base/lazy.js';
import type { Publication } from '../../model/publication.js';
import { fold, foldWords } from '../../text/fold.js';
import { plainText } from '../../text/rich.js';
import { GREEK } from '../../text/tex/symbols.js';
import { workId } from '../../vocabulary/work-ids.js';
import { outlineOf, wordsOf } from '../people/forms.js';

// Keys and tests for deciding whether two records are the same work.

const OF_A_VERSION = /(?: (?:an? )?(?:extended|full|long|preliminary) (?:abstract|version|paper)| preprint)$/;
/** F1000Research's "[version 2; peer review: 1 approved]", and "(Version 1.2)". */
const VERSION_NUMBER = /[([]version \d[^)\]]{0,80}[)\]]$/i;
/**
 * TeX commands that lost their backslashes in an export. Keys leave them out, just as they leave out the symbols
 * themselves.
 */
const TEX_WORD =
  /\b(?:math(?:bb|cal|rm|sf|bf|it|frak)|text(?:it|sf|sc|bf|rm)|o?times|oplus|infty|sqrt|rightarrow|[lg]eq)\b/g;
const GREEK_NAMES = new Map([...GREEK].map(([name, letter]) => [fold(letter), name.toLowerCase().replace('var', '')]));
const CORRECTION = /^(?:(?:author|publisher) )?(?:errat(?:um|a)|corrigend(?:um|a)|correction|addendum|retraction)\b/i;
/** Many different works have these titles. */
const GENERIC = wordSet(`preface foreword editorial guesteditorial introduction conclusion conclusions afterword
  frontmatter reply response comment commentary discussion rejoinder bookreview bookreviews review obituary untitled`);
const COMPARED_AUTHORS = 30;

export const wordsOfTitle = memoizeWeakly(({ title }: Publication): string =>
  foldWords(
    plainText(title)
      .replace(VERSION_NUMBER, '')
      .replaceAll('&', ' and ')
      .replace(/(?<=\d)\.(?=\d)/g, ' point '),
  )
    .replace(OF_A_VERSION, '')
    .replace(TEX_WORD, '')
    .replace(/[α-ω]/g, (letter) => GREEK_NAMES.get(letter) ?? letter)
    .replace(/^an? |\bthe /g, ''),
);

/** The letters that British spelling adds or changes: "modelling", "colour", "organise". */
const BRITISH = /(?<=\w\wl)l(?=ing|ed|er)|(?<=\w\wo)u(?=r)|(?<=\w\wi)[sz](?=e|ing|ation)/g;

/** Equal for titles that differ only in case, punctuation, TeX, spelling, "β" for "beta", "the" or "(full version)". */
export const titleKey = memoizeWeakly((publication: Publication): string =>
  wordsOfTitle(publication).replaceAll(' ', '').replace(BRITISH, ''),
);

export const hasDistinctiveTitle = (publication: Publication): boolean =>
  publication.title.length > 0 && !GENERIC.has(titleKey(publication));

/** Whether the work is itself an erratum. A note such as "Erratum: page 7" only says that the work has one. */
export const isCorrection = (publication: Publication): boolean =>
  CORRECTION.test(plainText(publication.title)) ||
  CORRECTION.test(publication.text('type')) ||
  /^(?:erratum|corrigendum|correction)(?:\.?$| (?:to|for) )/i.test(publication.raw('note'));

/** Whether the titles number different parts, as "Ripples I" and "Ripples II" do. */
export function areDifferentParts(a: Publication, b: Publication): boolean {
  const numbers = (work: Publication): string =>
    wordsOfTitle(work)
      .match(/\b(?:[ivx]+|\d+)\b/g)
      ?.join() ?? '';
  const namesPart = /\b(?:ii+|i?vi*|part)\b/.test(`${wordsOfTitle(a)} ${wordsOfTitle(b)}`);
  return namesPart ? numbers(a) !== numbers(b) : clash(numbers(a), numbers(b));
}

/**
 * Maps each of the first authors to the first two letters of the given name: "m quillon" to "ma". Koehl and Köhl get
 * the same key.
 */
const authorKeys = memoizeWeakly(
  ({ creators }: Publication): Map<string, string> =>
    new Map(
      creators.names
        .slice(0, COMPARED_AUTHORS)
        .map((name) => [outlineOf(name).replace(/([aou])e/g, '$1'), wordsOf(name)[0]?.slice(0, 2) ?? '']),
    ),
);

function sharedAuthors(a: Publication, b: Publication): number {
  const others = authorKeys(b);
  return [...authorKeys(a)].filter(([key, given]) => {
    const other = others.get(key);
    return other !== undefined && (other.startsWith(given) || given.startsWith(other));
  }).length;
}

const haveOneCollaboration = (a: Publication, b: Publication): boolean =>
  a.collaboration !== '' && a.collaboration === b.collaboration;

/** False only if both works name authors, and no author is on both. */
export const shareAnAuthor = (a: Publication, b: Publication): boolean =>
  !authorKeys(a).size || !authorKeys(b).size || sharedAuthors(a, b) > 0 || haveOneCollaboration(a, b);

/** Whether the works have the same authors, except for a few who joined or left between two versions. */
export function haveSameAuthors(a: Publication, b: Publication): boolean {
  const [fewer, more] = authorKeys(a).size <= authorKeys(b).size ? [a, b] : [b, a];
  const shared = sharedAuthors(a, b);
  const isMostOf = (work: Publication, share: number): boolean => shared >= authorKeys(work).size * share;
  return (
    haveOneCollaboration(a, b) ||
    (shared > 0 && isMostOf(fewer, 2 / 3) && (fewer.creators.hasOthers || isMostOf(more, 1 / 2)))
  );
}

export const yearsBetween = ({ date: from }: Publication, { date: to }: Publication): number =>
  from && to ? to.year - from.year : 0;

export const yearsApart = (a: Publication, b: Publication): number => Math.abs(yearsBetween(a, b));

export const arxivKey = ({ arxiv }: Publication): string | undefined => arxiv && workId('arxiv', arxiv);

export const doiKey = ({ doi }: Publication): string | undefined => doi?.toLowerCase();
