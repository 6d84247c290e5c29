import { toBibtex } from '../../format/export/bibtex.js';
import { toCslItem } from '../../format/export/csl-json.js';
import { toRis } from '../../format/export/ris.js';
import type { Publication } from '../../model/publication.js';
import type { Language } from '../../words/language.js';

interface CitationFile {
  name: string;
  file: string;
  write(publication: Publication, language: Language): string;
}

/** The files that lie beside each entry's page. */
export const CITATION_FILES: readonly CitationFile[] = [
  { name: 'BibTeX', file: 'citation.bib', write: (publication) => toBibtex(publication, { withAbstract: false }) },
  { name: 'RIS', file: 'citation.ris', write: toRis },
  {
    name: 'CSL-JSON',
    file: 'citation.json',
    write: (publication, language) => `${JSON.stringify([toCslItem(publication, language)], null, 1)}\n`,
  },
];
