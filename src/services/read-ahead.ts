import type { Library } from '../model/library.js';
import type { Publication } from '../model/publication.js';
import type { Options } from '../options/schema.js';
import type { Input } from '../read/read.js';
import { visibleWorks } from '../tidy/visible.js';
import { readSources } from './combine/read-sources.js';

/** Reads the sources ahead of the catalog, to learn what may be sent to a service. The catalog reports their problems. */
export function readAhead(inputs: readonly Input[], options: Options): { library: Library; visible: Publication[] } {
  const library = readSources(inputs, () => {}, options);
  return { library, visible: visibleWorks(library.publications, options) };
}
