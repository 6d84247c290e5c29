import { wordSet } from '../../base/collections.js';
import { memoize } from '../../base/lazy.js';
import type { Publication } from '../../model/publication.js';
import { foldWords } from '../../text/fold.js';
import { isMarkedHeading, plainHeading } from './mesh.js';

const ARXIV_CLASS = String.raw`(?:cs|math|stat|physics|eess|econ|nlin|q-bio|q-fin|astro-ph|cond-mat)\.[\w-]+`;

/** Text around a keyword that is removed, in this order. */
const WRAPPINGS = [
  // A bullet, or a sentence's end
  /^[•·] ?|(?<=\p{Ll}{3}|\))(?<!spp)\.$/gu,
  // A publisher's heading, alone or before the first keyword: "Index Terms—Silt"
  /^(?:index terms|ccs concepts|acm reference format|general terms|categories and subject descriptors)\b[\s:.—–-]*/i,
  /^(?:(?:additional |author )?key[ -]?words?(?: and phrases)?|mots[ -]cl[eé]f?s|pala[bv]ras[ -]c[lh]ave|schlüsselwörter) ?(?:[:.—–] ?|$)/i,
  /^(?:(?:jel|pacs|msc|ams)(?: ?\d{4})?(?: (?:subject )?(?:classifications?|codes?|numbers?))*|(?:\d{4} )?mathematics subject classification) ?: ?/i,
  // A catalogue's id: "NLR12::AUTH0001", "(DE-588)4000001-2"
  / ?(?:\b[A-Z\d]+::[A-Z]*\d\w*|\((?:DE-\d+|OCoLC|uri)\) ?\S+)/g,
  // arXiv's archive before its class: "Astrophysics - Astrophysics of Galaxies"
  /^(?:Astrophysics|Computer Science|Condensed Matter|Economics|Electrical Engineering and Systems Science|Mathematics|Nonlinear Sciences|Physics|Quantitative (?:Biology|Finance)|Statistics) - /,
  // A class's code beside its name: "Machine Learning (cs.LG)", "I.3.5 Geometry"
  new RegExp(String.raw`(?:^| )[([]?${ARXIV_CLASS}[)\]]?$|^[A-K]\.\d\.\d{1,2}\b ?`, 'g'),
  // The path to a class of HAL or ACM: "[INFO.INFO-AI]Computer Science [cs]/", "Computing methodologies → "
  /^\[[A-Z.-]+\](?:[^/]+\/)*|^(?:\p{Lu}[\p{L} -]{6,60} ?→ ?)+(?=\p{Lu}\p{Ll}{3})/u,
  // Quotation marks and braces
  /["“”{}]/g,
];

/** Keywords that a program or a database wrote for itself. */
const CODES = [
  // The numbers of a thesaurus, PACS and MSC
  /^\d+$|^\d\d\.\d\d\.[\w+-]{1,2}$|^(?:primary:? |secondary:? )?\d\d[A-Z-](?:\d\d|xx)(?: \((?:primary|secondary)\))?$/i,
  // BibSonomy
  /^(?:sys|from|for):\S+$|^(?:myown|imported|dblp)$/,
  // Zotero and its add-ons, JabRef and CiteULike
  /^(?:\/|_tablet|⛔|❓|🔍)|^(?:#(?:nosource|duplicate|broken\w*)|no-tag|nosource|\*?file-import-[\d-]+|prio\d|qualityassured|skimmed)$/iu,
  // DataCite's fields of science
  /^FOS: /,
];
/** A keyword such as "C13" counts as a JEL code only if the entry has several, since "B12" and "C60" are topics. */
const JEL = { code: /^[A-RYZ]\d\d$/, least: 3 };
/** A longer keyword is a sentence, or a list that could not be split. */
const MAX_LENGTH = 120;
/** A historical year such as "1848" can be a topic, if it is the entry's only number. */
const PAST_YEAR = /^1[5-9]\d\d$/;

/** Tags that sort the entries of a CV. They also occur in compounds such as "journal-accepted". */
const CV_WORDS = wordSet(`mine my own me cv selected featured highlight other misc first author firstauthor coauthor
  journal conference workshop article paper papers inproceedings preprint poster talk thesis publication publications
  invited refereed non peer reviewed peerreviewed accepted published submitted recent highlighted ref chapter edited book
  pub pubs wip noreview mypubs mypapers mybib peerreview editedvolume specialissue`);
/**
 * Matches tags such as "group_pond", "z_MyPapers" and "project:silt", but not topics such as "machine_learning" and
 * "T_c".
 */
const LAB_TAG = /^(?:group|event|topic|project|lab|team|type|status|grant|[a-z]|[A-Z]\w*\d)[_:]\S{3,}$/;

const isOwnTag = (keyword: string): boolean =>
  LAB_TAG.test(keyword) ||
  keyword
    .toLowerCase()
    .split(/[ _-]/)
    .every((word) => CV_WORDS.has(word.replace(/\d$/, '')));

/** BibSonomy separates its tags with spaces. A keyword that contains one of its typical tags is such a list. */
const SPACED_TAGS = /(?:^| )(?:sys:\S|myown\b|[a-z]{3,}_\w{3})/;

/**
 * Returns a function that gives an entry's keywords without headings, codes and tags, or undefined if nothing changes.
 * `keepsOwnTags` keeps the user's own tags, for a site whose lists are grouped by keyword.
 */
export function keywordCleaner(keepsOwnTags: boolean): (publication: Publication) => string[] | undefined {
  const unwrapped = memoize((typed: string) => WRAPPINGS.reduce((text, around) => text.replace(around, ''), typed));
  const isTag = memoize(
    (keyword: string) => !keyword || CODES.some((code) => code.test(keyword)) || (!keepsOwnTags && isOwnTag(keyword)),
  );
  return ({ keywords, fields, creators }) => {
    if (!keywords.length) return undefined;
    const isSpaced = keywords.length === 1 && (fields.has('intrahash') || SPACED_TAGS.test(keywords.join()));
    const typed = keywords.flatMap((one) => (isSpaced || /\bsys:|\bmyown\b/.test(one) ? one.split(' ') : one));
    const all = typed.filter(({ length }) => length <= MAX_LENGTH).map(unwrapped);
    const count = (form: RegExp): number => all.filter((keyword) => form.test(keyword)).length;
    const [hasJel, hasLoneNumber] = [count(JEL.code) >= JEL.least, count(/^\d+$/) === 1];
    // On BibSonomy, a group tags each work with the family names of its members.
    const members = isSpaced ? creators.names.map(({ family }) => foldWords(family)) : [];
    const topics = all.filter(
      (keyword) =>
        (hasLoneNumber && PAST_YEAR.test(keyword)) ||
        !(isTag(keyword) || (hasJel && JEL.code.test(keyword)) || members.includes(keyword.toLowerCase())),
    );
    const kept = [...new Set(topics.some(isMarkedHeading) ? topics.map(plainHeading) : topics)];
    return kept.join() === keywords.join() ? undefined : kept;
  };
}
