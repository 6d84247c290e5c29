import { bytesOf, joinBytes } from '../../../core/base/bytes.js';
import { filePart, type SitePart } from '../../../core/base/site-file.js';
import { toBibtex } from '../../../core/format/export/bibtex.js';
import { cslJsonParts, toCslItem } from '../../../core/format/export/csl-json.js';
import { creditedAuthors, firstAuthors } from '../../../core/format/export/long-author-lists.js';
import { toRis } from '../../../core/format/export/ris.js';
import type { Publication } from '../../../core/model/publication.js';
import type { Language } from '../../../core/words/language.js';
import type { SiteAddresses } from '../site-addresses.js';

/** Encodes part by part. As one string, a large bibliography would take several times its size in memory. */
const encoded = (parts: Iterable<string>): Uint8Array => joinBytes(Array.from(parts, bytesOf));

function* records(publications: readonly Publication[], write: (work: Publication) => string): Generator<string> {
  for (const [index, publication] of publications.entries()) yield `${index ? '\n' : ''}${write(publication)}`;
}

const EXTENSIONS = ['json', 'bib', 'ris'] as const;

const pathOf = (base: string, extension: string): string => `${base}publications.${extension}`;

export const bibliographyPaths = (base: string): string[] => EXTENSIONS.map((extension) => pathOf(base, extension));

/** All entries, as publications.json, publications.bib and publications.ris. */
export function* bibliographyParts(
  publications: readonly Publication[],
  addresses: SiteAddresses,
  language: Language,
): Generator<SitePart> {
  const formats = {
    json: cslJsonParts(publications, (work) => ({
      ...toCslItem(work, language, undefined, creditedAuthors(work)),
      custom: { path: addresses.pathOf(work) },
    })),
    bib: records(publications, (work) => toBibtex(work, { authors: firstAuthors(work) })),
    ris: records(publications, (work) => toRis(work, language, creditedAuthors(work))),
  };
  for (const extension of EXTENSIONS)
    yield filePart(pathOf(addresses.base, extension), () => encoded(formats[extension]));
}
