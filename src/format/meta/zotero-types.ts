import type { Kind } from '../../model/kinds.js';

/** Zotero's own names for our kinds. It needs them letter for letter. */
const TYPES: Partial<Record<Kind, string>> = {
  book: 'book',
  article: 'journalArticle',
  inproceedings: 'conferencePaper',
  chapter: 'bookSection',
  proceedings: 'book',
  preprint: 'preprint',
  thesis: 'thesis',
  report: 'report',
  patent: 'patent',
  standard: 'standard',
  talk: 'presentation',
  software: 'computerProgram',
  dataset: 'dataset',
  online: 'webpage',
  unpublished: 'manuscript',
};

export const zoteroType = (kind: Kind): string => TYPES[kind] ?? 'document';
