import type { Word } from '../../words/en.js';

/** The purpose of a link, such as code or slides, whichever site it leads to. */
export interface Role {
  /** The name used in the link's CSS class. */
  kind: string;
  /** The label is either a fixed `name` or a translated `word`. Without either, the label comes from the address. */
  name?: string;
  word?: Word;
  /** The fields that hold an address or a file. */
  fields?: string;
  /** Fields that often hold a word such as "yes" instead of a link. Such a value gives no warning. */
  looseFields?: string;
}

/**
 * The roles in the order in which links are shown. A field's name may also end in a number, or have "url" or "link" at
 * either end: `pdflink2`, `code_url`.
 */
// biome-ignore format: one row a role
export const ROLES: readonly Role[] = [
  { kind: 'pdf', name: 'PDF', fields: 'pdf webpdf urlpdf' },
  { kind: 'openaccess', word: 'openAccess', looseFields: 'openaccess' },
  { kind: 'doi', name: 'DOI' },
  { kind: 'arxiv', name: 'arXiv' },
  { kind: 'url', fields: 'url documenturl attachment', looseFields: 'ee http ftp link' },
  { kind: 'paper', word: 'paper', looseFields: 'paper' },
  { kind: 'html', name: 'HTML', fields: 'html' },
  { kind: 'publisher', word: 'publisher', fields: 'publisherurl' },
  { kind: 'preprint', word: 'preprint', looseFields: 'preprint biorxiv medrxiv psyarxiv chemrxiv' },
  { kind: 'postprint', word: 'postprint', looseFields: 'postprint authorversion' },
  { kind: 'ps', name: 'PS', fields: 'ps postscript urlps' },
  { kind: 'dvi', name: 'DVI', fields: 'dvi urldvi' },
  { kind: 'rtf', name: 'RTF', fields: 'rtf' },
  { kind: 'code', word: 'code', fields: 'code', looseFields: 'github gitlab software sourcecode artifact replication' },
  { kind: 'repository', word: 'repository', looseFields: 'repository repo' },
  { kind: 'data', word: 'data', looseFields: 'data dataset' },
  { kind: 'model', word: 'model', looseFields: 'model models' },
  { kind: 'materials', word: 'materials', looseFields: 'materials' },
  { kind: 'preregistration', word: 'preregistration', looseFields: 'preregistration prereg' },
  { kind: 'slides', word: 'slides', fields: 'slides', looseFields: 'slide presentation' },
  { kind: 'poster', word: 'poster', fields: 'poster' },
  { kind: 'video', word: 'video', fields: 'video', looseFields: 'talk youtube vimeo recording' },
  { kind: 'audio', word: 'audio', looseFields: 'audio podcast' },
  { kind: 'supp', word: 'supp', fields: 'supp', looseFields: 'supplement supplementary supplemental suppl appendix' },
  { kind: 'erratum', word: 'erratum', looseFields: 'erratum errata correction corrigendum' },
  { kind: 'website', word: 'website', fields: 'website', looseFields: 'project projectpage webpage homepage' },
  { kind: 'blog', word: 'blog', fields: 'blog', looseFields: 'blogpost' },
  { kind: 'demo', word: 'demo', looseFields: 'demo' },
  { kind: 'press-release', word: 'pressRelease', looseFields: 'pressrelease' },
  { kind: 'press', word: 'press', looseFields: 'press media news' },
];

export const ROLE_OF_KIND: ReadonlyMap<string, Role> = new Map(ROLES.map((role) => [role.kind, role]));
