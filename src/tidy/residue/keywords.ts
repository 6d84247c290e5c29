/** Keywords that a program or a database wrote for itself. */
const TAGS = [
  // The numbers of a thesaurus, PACS and MSC. A year can be a topic.
  /^(?!(?:1[5-9]|20)\d\d$)\d+$|^\d\d\.\d\d\.[\w+-]{1,2}$|^(?:primary |secondary )?\d\d[A-Z-](?:\d\d|xx)$/i,
  // BibSonomy
  /^(?:sys|from|for):\S+$|^(?:myown|imported|dblp)$/,
  // Zotero and its add-ons, JabRef and CiteULike
  /^(?:#|\/|_tablet|⛔|❓|🔍)|^(?:no-tag|nosource|file-import-[\d-]+|\*file-import-[\d-]+|prio\d|qualityassured|skimmed|printed)$/iu,
  // DataCite's fields of science
  /^FOS: /,
];

const isTag = (keyword: string): boolean => TAGS.some((tag) => tag.test(keyword));

/** Without codes and system tags. BibSonomy parts its tags with spaces. */
export const withoutTags = (keywords: readonly string[]): string[] =>
  keywords
    .flatMap((keyword) => (/(?:^| )(?:sys:\S|myown\b)/.test(keyword) ? keyword.split(' ') : keyword))
    .filter((keyword) => !isTag(keyword));
