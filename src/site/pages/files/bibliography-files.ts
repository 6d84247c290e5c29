import { bytesOf, joinBytes } from '../../../core/base/bytes.js';
import { filePart, type SitePart } from '../../../core/base/site-file.js';
import { toBibtex } from '../../../core/format/export/bibtex.js';
import { cslJsonParts } from '../../../core/format/export/csl-json.js';
import { firstAuthors } from '../../../core/format/export/long-author-lists.js';
import type { Publication } from '../../../core/model/publication.js';
import type { Language } from '../../../core/words/language.js';
import { cslItemOf, risOf } from '../../render/entry/citation-files.js';
import type { SiteAddresses } from '../site-addresses.js';

/** Encodes record by record. As one string, a large bibliography would take several times its size in memory. */
const encodeRecords = (publications: readonly Publication[], write: (work: Publication) => string): Uint8Array[] =>
  publications.map((work, index) => bytesOf(`${index ? '\n' : ''}${write(work)}`));

const EXTENSIONS = ['json', 'bib', 'ris'] as const;

const pathOf = (base: string, extension: string): string => `${base}publications.${extension}`;

export const bibliographyPaths = (base: string): string[] => EXTENSIONS.map((extension) => pathOf(base, extension));

/** All entries, as publications.json, publications.bib and publications.ris. */
export function bibliographyParts(
  publications: readonly Publication[],
  addresses: SiteAddresses,
  language: Language,
): SitePart[] {
  const itemOf = (work: Publication) => ({ ...cslItemOf(work, language), custom: { path: addresses.pathOf(work) } });
  const encoders = {
    json: () => Array.from(cslJsonParts(publications, itemOf), bytesOf),
    bib: () => encodeRecords(publications, (work) => toBibtex(work, { authors: firstAuthors(work) })),
    ris: () => encodeRecords(publications, (work) => risOf(work, language)),
  };
  return EXTENSIONS.map((extension) =>
    filePart(pathOf(addresses.base, extension), () => joinBytes(encoders[extension]())),
  );
}
