import { slugOf } from '../text/slug.js';
import type { Publication } from './publication.js';

/** Keeps the addresses that jekyll-scholar gave, unless Windows could not hold such a name. */
const asTyped = (text: string): string =>
  text
    .replace(/[^\w.+-]+/g, '_')
    .replace(/^\.|^$/, '_')
    .replace(/^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$&_')
    .slice(0, 150);

/** The path of an entry's page under the `entryPath` option. An entry without a DOI has its key in that place. */
export const entryPathOf = (
  pattern: string,
  { key, doi, date }: Partial<Pick<Publication, 'doi' | 'date'>> & { key: string },
): string =>
  pattern.replace(/^\//, '').replace(/:(slug|key|doi|year)/g, (_, kind: string) => {
    if (kind === 'slug') return slugOf(key);
    if (kind === 'year') return String(date?.year ?? 'undated');
    return kind === 'doi' && doi ? doi.split(/\/+/).map(asTyped).join('/') : asTyped(key);
  });
