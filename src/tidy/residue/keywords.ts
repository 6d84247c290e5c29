import { memoize } from '../../base/lazy.js';
import type { Publication } from '../../model/publication.js';
import { isMarkedHeading, plainHeading } from './mesh.js';

/** Keywords that a program or a database wrote for itself. */
const TAGS = [
  // The numbers of a thesaurus, PACS and MSC
  /^\d+$|^\d\d\.\d\d\.[\w+-]{1,2}$|^(?:primary:? |secondary:? )?\d\d[A-Z-](?:\d\d|xx)(?: \((?:primary|secondary)\))?$/i,
  // BibSonomy
  /^(?:sys|from|for):\S+$|^(?:myown|imported|dblp)$/,
  // Zotero and its add-ons, JabRef and CiteULike
  /^(?:\/|_tablet|⛔|❓|🔍)|^(?:#(?:nosource|duplicate|broken\w*)|no-tag|nosource|\*?file-import-[\d-]+|prio\d|qualityassured|skimmed)$/iu,
  // DataCite's fields of science
  /^FOS: /,
];
const BIBSONOMY_TAG = /(?:^| )(?:sys:\S|myown\b)/;
/** A lone year of the past can be a topic. */
const PAST_YEAR = /^1[5-9]\d\d$/;

/** Gives an entry's keywords without codes and system tags, or nothing if it has none of those. */
export function keywordCleaner(): (publication: Publication) => string[] | undefined {
  const isTag = memoize((keyword: string) => TAGS.some((tag) => tag.test(keyword)));
  const isHeading = memoize(isMarkedHeading);
  return ({ keywords, fields }) => {
    if (keywords.some(isHeading)) return [...new Set(keywords.filter((keyword) => !isTag(keyword)).map(plainHeading))];
    // BibSonomy parts its tags with spaces.
    const [first = '', second] = keywords;
    const isSpaced = (keyword: string): boolean => BIBSONOMY_TAG.test(keyword) || (!second && fields.has('intrahash'));
    if (!first || !keywords.some((keyword) => isTag(keyword) || (keyword.includes(' ') && isSpaced(keyword))))
      return undefined;
    const all = keywords.flatMap((keyword) => (isSpaced(keyword) ? keyword.split(' ') : keyword));
    const isLoneNumber = all.filter((keyword) => /^\d+$/.test(keyword)).length === 1;
    const kept = [...new Set(all)].filter((keyword) => !isTag(keyword) || (isLoneNumber && PAST_YEAR.test(keyword)));
    return kept.join() === keywords.join() ? undefined : kept;
  };
}
