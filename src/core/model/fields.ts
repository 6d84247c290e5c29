import { table, wordSet } from '../base/collections.js';

/** Other names under which a field is looked for: biblatex's, BibTeX's and the exporters'. */
export const ALIASES = table<readonly string[]>({
  journal: ['journaltitle', 'fjournal', 'shortjournal'],
  journaltitle: ['journal'],
  address: ['location', 'place'],
  location: ['address'],
  school: ['institution', 'university', 'organization', 'publisher'],
  institution: ['school', 'university', 'organization'],
  number: ['issue'],
  pages: ['eid', 'articleno', 'article-number', 'art_number', 'elocation-id', 'page'],
  keywords: ['author_keywords', 'keyword'],
  eprinttype: ['archiveprefix'],
  archiveprefix: ['eprinttype'],
  annote: ['annotation'],
  author: ['authors'],
  editor: ['editors'],
  mrnumber: ['mr'],
  zbl: ['zblnumber', 'zbmath'],
  pmid: ['pubmed_id', 'pubmedid'],
  pmcid: ['pmc'],
  hal: ['hal_id'],
  language: ['langid'],
  holder: ['assignee'],
  eventtitle: ['event', 'conference', 'meeting'],
  origdate: ['origyear'],
  reportnumber: ['report_number', 'report-number', 'report-no'],
});

/** Addresses, numbers and paths, which are unescaped but not typeset. */
export const isVerbatimField = (name: string): boolean =>
  /url|^(?:doi|eprint|file|pdf|ee|code|slides|poster|video|supp|website|html|blog|preview)$/.test(name) &&
  name !== 'urldate';

/** The fields of BibTeX and biblatex that describe a work. Exports hold these and no others. */
export const BIBLIOGRAPHIC_FIELDS = wordSet(`
  author editor translator bookauthor collaboration title subtitle titleaddon shorttitle booktitle booksubtitle
  booktitleaddon maintitle mainsubtitle maintitleaddon issuetitle issuesubtitle journal journaltitle journalsubtitle
  shortjournal fjournal eventtitle eventtitleaddon eventdate venue series volume volumes part number issue eid
  articleno chapter pages pagetotal numpages edition version type howpublished publisher organization institution
  school address location year month day date origdate origtitle origlanguage origlocation origpublisher pubstate
  note addendum isbn issn isrn doi url urldate eprint eprinttype eprintclass archiveprefix primaryclass pmid pmcid
  mrnumber mrclass zbl language langid keywords abstract key label shorthand shortauthor holder entrysubtype
  pagination bookpagination editortype editora editorb editorc editoratype editorbtype editorctype annotator
  commentator introduction foreword afterword`);

/** Fields whose text reaches a page. Trouble with TeX in any other is not worth a warning. */
export const SHOWN_FIELDS = wordSet(`
  author editor translator collaboration title subtitle booktitle booksubtitle maintitle journal journaltitle eventtitle
  series volume number chapter pages edition version type howpublished publisher organization institution school
  address location year month note addendum keywords abstract text award award_name additional_info abbr`);

/** What a crossref hands down. Links, identifiers of the parent itself and site fields stay with the parent. */
export const INHERITED_FIELDS = wordSet(`
  author editor translator booktitle booksubtitle booktitleaddon maintitle mainsubtitle journal journaltitle fjournal eventtitle eventdate venue
  series volume number issue edition publisher organization institution school address location howpublished
  year month day date isbn issn note key language langid pubstate`);

export const isTrue = (value: string): boolean => /^(?:true|yes|on|1|x)$/i.test(value);

export const isFalse = (value: string): boolean => /^(?:false|no|off|0|n|f)$/i.test(value);

/** Fields that stand in for a missing one, but hold another fact. */
const ONLY_STAND_INS = wordSet('publisher organization');

/** These fields under all their names: dropping `address` must drop `location` too. */
export function withAliases(names: readonly string[]): Set<string> {
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  const families = [...ALIASES].map(([name, others]) => [
    name,
    ...others.filter((other) => !ONLY_STAND_INS.has(other)),
  ]);
  return new Set([...wanted, ...families.filter((family) => family.some((name) => wanted.has(name))).flat()]);
}
