import { table, wordSet } from '../base/collections.js';
import { languageTagOf } from '../words/language-tags.js';

/** Other names under which a field is looked up, in order. They come from biblatex, BibTeX and various exporters. */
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

/** Whether a field holds an address, identifier or path. Such a value is unescaped, but not decoded as TeX. */
export const isVerbatimField = (name: string): boolean =>
  /url|^(?:doi|eprint|file|pdf|ee|code|slides|poster|video|supp|website|html|blog|preview)$/.test(name) &&
  name !== 'urldate';

/** The fields of BibTeX and biblatex that describe a work. Exports contain only these fields. */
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

/** Fields whose text appears on a page. TeX problems in other fields give no warning. */
export const SHOWN_FIELDS = wordSet(`
  author editor translator collaboration title subtitle booktitle booksubtitle maintitle journal journaltitle eventtitle
  series volume number chapter pages edition version type howpublished publisher organization institution school
  address location year month note addendum keywords abstract text award award_name additional_info abbr`);

/** The fields that an entry inherits through `crossref`. The parent's links, DOI and site fields are not inherited. */
export const INHERITED_FIELDS = wordSet(`
  author editor translator booktitle booksubtitle booktitleaddon maintitle mainsubtitle journal journaltitle fjournal eventtitle eventdate venue
  series volume number issue edition publisher organization institution school address location howpublished
  year month day date isbn issn note key language langid pubstate`);

export const isTrue = (value: string): boolean => /^(?:true|yes|on|1|x)$/i.test(value);

/** The value of a flag without TeX's braces and spaces, for use before the field is decoded. */
export const bareFlag = ({ value }: { value: string }): string => value.replace(/[\s{}]/g, '');

export const isFalse = (value: string): boolean => /^(?:false|no|off|0|n|f)$/i.test(value);

/** These are used when `school` or `institution` is missing, but they are not other names for the same field. */
const FALLBACKS_ONLY = wordSet('publisher organization');

/** The given field names together with all their aliases. For example, dropping `address` must drop `location` too. */
export function withAliases(names: readonly string[]): Set<string> {
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  const families = [...ALIASES].map(([name, others]) => [
    name,
    ...others.filter((other) => !FALLBACKS_ONLY.has(other)),
  ]);
  return new Set([...wanted, ...families.filter((family) => family.some((name) => wanted.has(name))).flat()]);
}

/** The name of the field that a field translates: `note` for `note_en` or `note_pt_br`. Other names stay as they are. */
export const untranslatedName = (name: string): string => name.replace(/_[a-z]{2}(?:[-_][a-z\d]{2,4})*$/, '');

/** Returns a test for whether a field is one of the private fields, an alias of one, or a translation of one. */
export function privateFieldTest(privateFields: readonly string[]): (name: string) => boolean {
  const names = withAliases(privateFields);
  return (name) => names.has(name) || names.has(untranslatedName(name));
}

/** The translations of a field that an entry has, each with the ending of its name. For `title_en`, that is "_en". */
export const translationsOf = <Field>(name: string, fields: ReadonlyMap<string, Field>): [string, Field][] =>
  [...fields]
    .filter(([other]) => other.startsWith(`${name}_`) && languageTagOf(other.slice(name.length + 1)))
    .map(([other, field]) => [other.slice(name.length), field]);

/** Gives a field that was copied from another entry the translations that it has there, unless the entry has its own. */
export function copyTranslations<Field>(
  from: ReadonlyMap<string, Field>,
  to: Map<string, Field>,
  name: string,
  newName = name,
): void {
  for (const [ending, field] of translationsOf(name, from))
    if (!to.has(newName + ending)) to.set(newName + ending, field);
}
