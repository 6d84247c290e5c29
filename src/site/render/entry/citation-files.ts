import type { SiteFile } from '../../../core/base/site-file.js';
import { toBibtex } from '../../../core/format/export/bibtex.js';
import { toCslItem } from '../../../core/format/export/csl-json.js';
import { creditedAuthors, firstAuthors, isShortened } from '../../../core/format/export/long-author-lists.js';
import { toRis } from '../../../core/format/export/ris.js';
import { toZoteroRecord } from '../../../core/format/meta/zotero-record.js';
import type { Publication } from '../../../core/model/publication.js';
import type { Language } from '../../../core/words/language.js';
import type { Citation, EntryPageData, PageData } from '../page-data.js';

interface CitationFile {
  name: string;
  file: string;
  write(publication: Publication, language: Language): string;
}

export const bibtexOf = (work: Publication): string =>
  toBibtex(work, { withAbstract: false, authors: firstAuthors(work) });

export const risOf = (work: Publication, language: Language): string => toRis(work, language, creditedAuthors(work));

export const cslItemOf = (work: Publication, language: Language) =>
  toCslItem(work, language, undefined, creditedAuthors(work));

/** The formats that an entry's page shows and offers for download. */
const CITATION_FILES: readonly CitationFile[] = [
  { name: 'BibTeX', file: 'citation.bib', write: bibtexOf },
  { name: 'RIS', file: 'citation.ris', write: risOf },
  {
    name: 'CSL-JSON',
    file: 'citation.json',
    write: (work, language) => `${JSON.stringify([cslItemOf(work, language)], null, 1)}\n`,
  },
];

const RECORD = 'zotero.xml';
const ALL_AUTHORS = 'all-authors.bib';

/** An attachment must not get one of these names. */
export const ENTRY_FILE_NAMES = [...CITATION_FILES.map(({ file }) => file), RECORD, ALL_AUTHORS];

/** The path of the record that Zotero fetches through unAPI. */
export const recordPathOf = ({ beside }: EntryPageData): string => beside + RECORD;

/**
 * The path of the BibTeX file with every author. It exists only if the other citation files shorten the author list.
 */
export const allAuthorsPathOf = ({ publication, beside }: EntryPageData): string | undefined =>
  isShortened(publication) ? beside + ALL_AUTHORS : undefined;

/** An entry in each format. The paths of the files start with `beside`. */
export const citationFilesOf = (publication: Publication, beside: string, language: Language): Citation[] =>
  CITATION_FILES.map(({ name, file, write }) => ({ name, path: beside + file, content: write(publication, language) }));

/** The downloads beside a page. Only an entry's page has any. */
export function filesBeside(data: PageData, language: Language): SiteFile[] {
  if (data.kind !== 'entry') return [];
  const { publication, recordUrls } = data;
  const allAuthors = allAuthorsPathOf(data);
  return [
    ...data.citations(),
    { path: recordPathOf(data), content: toZoteroRecord(publication, language, recordUrls) },
    ...(allAuthors ? [{ path: allAuthors, content: toBibtex(publication, { withAbstract: false }) }] : []),
  ];
}
