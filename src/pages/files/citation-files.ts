import { once } from '../../base/lazy.js';
import { toBibtex } from '../../format/export/bibtex.js';
import { toCslItem } from '../../format/export/csl-json.js';
import { creditedAuthors, firstAuthors, isShortened } from '../../format/export/long-author-lists.js';
import { toRis } from '../../format/export/ris.js';
import type { PageUrls } from '../../format/meta/tags.js';
import { toZoteroRecord } from '../../format/meta/zotero-record.js';
import type { Publication } from '../../model/publication.js';
import type { EntryPageData } from '../../render/page-data.js';
import type { Language } from '../../words/language.js';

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

type EntryFiles = Pick<EntryPageData, 'citations' | 'recordPath' | 'allAuthorsPath' | 'otherFiles'>;

/** The files that lie beside an entry's page. `pathOf` places a name there. */
export function entryFiles(
  publication: Publication,
  language: Language,
  pathOf: (name: string) => string,
  urls: PageUrls,
): EntryFiles {
  const recordPath = pathOf(RECORD);
  const allAuthorsPath = isShortened(publication) ? pathOf(ALL_AUTHORS) : undefined;
  return {
    citations: once(() =>
      CITATION_FILES.map(({ name, file, write }) => ({ name, path: pathOf(file), text: write(publication, language) })),
    ),
    recordPath,
    allAuthorsPath,
    otherFiles: () => [
      { path: recordPath, content: toZoteroRecord(publication, language, urls) },
      ...(allAuthorsPath ? [{ path: allAuthorsPath, content: toBibtex(publication, { withAbstract: false }) }] : []),
    ],
  };
}
