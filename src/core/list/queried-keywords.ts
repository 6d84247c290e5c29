import type { Options } from '../options/schema.js';
import { foldWords } from '../text/fold.js';
import { validTerms } from './query.js';

/** A test for the keywords that the query of a list or section names, as `@*[keywords~=myown]` names "myown". */
export function keywordsInQueries(options: Options): (keyword: string) => boolean {
  const values = [options, ...(options.lists ?? [])]
    .flatMap((list) => [list, ...(list.sections ?? [])])
    .flatMap(({ query }) => validTerms(query))
    .flatMap(({ name, value }) => (name.startsWith('keyword') ? ` ${foldWords(value)} ` : []));
  return (keyword) => values.some((value) => value.includes(` ${foldWords(keyword)} `));
}
