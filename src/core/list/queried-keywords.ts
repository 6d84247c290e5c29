import type { Options } from '../options/schema.js';
import { foldWords } from '../text/fold.js';
import { validTerms } from './query.js';

/**
 * Returns a test for whether the query of any list or section names a keyword, as `@*[keywords~=myown]` names "myown".
 */
export function keywordsInQueries(options: Options): (keyword: string) => boolean {
  const values = [options, ...(options.lists ?? [])]
    .flatMap((list) => [list, ...(list.sections ?? [])])
    .flatMap(({ query }) => validTerms(query))
    .flatMap(({ name, value }) => (name.startsWith('keyword') ? ` ${foldWords(value)} ` : []));
  return (keyword) => values.some((value) => value.includes(` ${foldWords(keyword)} `));
}
