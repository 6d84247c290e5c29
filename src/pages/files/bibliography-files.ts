import type { SiteFile } from '../../base/site-file.js';
import { toBibtex } from '../../format/export/bibtex.js';
import { cslJsonParts, toCslItem } from '../../format/export/csl-json.js';
import type { Publication } from '../../model/publication.js';
import type { Language } from '../../words/language.js';
import type { SiteAddresses } from '../site-addresses.js';

/** Encodes part by part. As one string, a large bibliography would take several times its size in memory. */
const bytesOf = (parts: Iterable<string>): Buffer => Buffer.concat(Array.from(parts, (part) => Buffer.from(part)));

function* bibtexParts(publications: readonly Publication[]): Generator<string> {
  for (const [index, publication] of publications.entries()) yield `${index ? '\n' : ''}${toBibtex(publication)}`;
}

/** All entries, as publications.json and publications.bib. */
export function* bibliographyFiles(
  publications: readonly Publication[],
  addresses: SiteAddresses,
  language: Language,
): Generator<SiteFile> {
  const json = cslJsonParts(publications, (publication) => ({
    ...toCslItem(publication, language),
    custom: { path: addresses.pathOf(publication) },
  }));
  yield { path: `${addresses.base}publications.json`, content: bytesOf(json) };
  yield { path: `${addresses.base}publications.bib`, content: bytesOf(bibtexParts(publications)) };
}
