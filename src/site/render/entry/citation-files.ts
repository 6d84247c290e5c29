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

/** What the page shows and offers. */
const CITATION_FILES: readonly CitationFile[] = [
  {
    name: 'BibTeX',
    file: 'citation.bib',
    write: (work) => toBibtex(work, { withAbstract: false, authors: firstAuthors(work) }),
  },
  { name: 'RIS', file: 'citation.ris', write: (work, language) => toRis(work, language, creditedAuthors(work)) },
  {
    name: 'CSL-JSON',
    file: 'citation.json',
    write: (work, language) =>
      `${JSON.stringify([toCslItem(work, language, undefined, creditedAuthors(work))], null, 1)}\n`,
  },
];

const RECORD = 'zotero.xml';
const ALL_AUTHORS = 'all-authors.bib';

/** No attachment may take one of these names. */
export const ENTRY_FILE_NAMES = [...CITATION_FILES.map(({ file }) => file), RECORD, ALL_AUTHORS];

/** The record that Zotero asks for. */
export const recordPathOf = ({ beside }: EntryPageData): string => beside + RECORD;

/** The BibTeX with every author, where the citations name only the first. */
export const allAuthorsPathOf = ({ publication, beside }: EntryPageData): string | undefined =>
  isShortened(publication) ? beside + ALL_AUTHORS : undefined;

/** `beside` is what their paths start with. */
export const citationFilesOf = (publication: Publication, beside: string, language: Language): Citation[] =>
  CITATION_FILES.map(({ name, file, write }) => ({ name, path: beside + file, content: write(publication, language) }));

/** The files that lie beside a page. */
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
