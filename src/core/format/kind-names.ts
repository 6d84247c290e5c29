import type { Kind } from '../model/kinds.js';

const FORMATS = ['bibtex', 'csl', 'ris', 'amsrefs', 'zotero', 'schemaOrg', 'eprints'] as const;

/**
 * Classic BibTeX has no @dataset or @software, but it treats them as @misc, and data repositories use both. A row lacks
 * the last column if EPrints has no such type.
 */
// biome-ignore format: one row a kind, in the order of FORMATS
const NAMES: Readonly<Record<Kind, readonly string[]>> = {
  book: ['book', 'book', 'BOOK', 'book', 'book', 'Book', 'book'],
  article: ['article', 'article-journal', 'JOUR', 'article', 'journalArticle', 'ScholarlyArticle', 'article'],
  inproceedings: ['inproceedings', 'paper-conference', 'CONF', 'proceedings.article', 'conferencePaper', 'ScholarlyArticle', 'conference_item'],
  chapter: ['incollection', 'chapter', 'CHAP', 'collection.article', 'bookSection', 'Chapter', 'book_section'],
  proceedings: ['proceedings', 'book', 'BOOK', 'proceedings', 'book', 'Book', 'book'],
  preprint: ['misc', 'article', 'UNPB', 'article', 'preprint', 'ScholarlyArticle'],
  thesis: ['thesis', 'thesis', 'THES', 'thesis', 'thesis', 'Thesis', 'thesis'],
  report: ['techreport', 'report', 'RPRT', 'report', 'report', 'Report', 'monograph'],
  patent: ['misc', 'patent', 'PAT', 'misc', 'patent', 'CreativeWork', 'patent'],
  standard: ['techreport', 'standard', 'STAND', 'report', 'standard', 'CreativeWork', 'monograph'],
  software: ['software', 'software', 'COMP', 'misc', 'computerProgram', 'SoftwareSourceCode'],
  dataset: ['dataset', 'dataset', 'DATA', 'misc', 'dataset', 'Dataset', 'dataset'],
  talk: ['misc', 'speech', 'SLIDE', 'misc', 'presentation', 'PresentationDigitalDocument', 'conference_item'],
  online: ['misc', 'webpage', 'ELEC', 'webpage', 'webpage', 'WebPage'],
  unpublished: ['unpublished', 'manuscript', 'MANSCPT', 'unpublished', 'manuscript', 'CreativeWork'],
  other: ['misc', 'document', 'GEN', 'misc', 'document', 'CreativeWork'],
};

/** What a format calls this kind of work. */
export const typeIn = (format: (typeof FORMATS)[number], kind: Kind): string =>
  NAMES[kind][FORMATS.indexOf(format)] ?? '';
