import { slugOf } from '../text/slug.js';
import type { Publication } from './publication.js';

/**
 * Makes a key or DOI safe for a path in the way jekyll-scholar does, so that old addresses keep working. Names that
 * Windows does not allow are changed further.
 */
const asTyped = (text: string): string =>
  text
    .replace(/[^\w.+-]+/g, '_')
    .replace(/^\.|^$/, '_')
    .replace(/^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$&_')
    .slice(0, 150);

/** The path of an entry's page, from the pattern in the `entryPath` option. Without a DOI, `:doi` gives the key. */
export const entryPathOf = (
  pattern: string,
  { key, doi, date }: Partial<Pick<Publication, 'doi' | 'date'>> & { key: string },
): string =>
  pattern.replace(/^\//, '').replace(/:(slug|key|doi|year)/g, (_, kind: string) => {
    if (kind === 'slug') return slugOf(key);
    if (kind === 'year') return String(date?.year ?? 'undated');
    return kind === 'doi' && doi ? doi.split(/\/+/).map(asTyped).join('/') : asTyped(key);
  });
