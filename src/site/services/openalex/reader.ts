import { isObject } from '../../../core/base/is-object.js';
import { textAt, valueAt } from '../json.js';
import { addressField, texOfMarkup } from '../markup.js';

/** What OpenAlex adds to a publisher's record. The strings are TeX, and are empty if unknown. */
export interface OpenAlexFacts {
  citations: number;
  isRetracted: boolean;
  openCopy: string;
  abstract: string;
}

const OPEN_COPIES = ['best_oa_location.pdf_url', 'open_access.oa_url', 'best_oa_location.landing_page_url'];

/**
 * OpenAlex marks a retraction notice as retracted too. A notice's title starts with "Retraction", whereas the title of
 * a retracted paper may start with "Retracted".
 */
const isRetractionNotice = (result: unknown): boolean =>
  textAt(result, 'type') === 'retraction' ||
  /^retraction(?: not(?:e|ice))?(?: to| for)?:/i.test(textAt(result, 'title'));

/** One result of a reply from OpenAlex. */
export function readOpenAlex(result: unknown): OpenAlexFacts {
  const count = valueAt(result, 'cited_by_count');
  return {
    citations: Number.isSafeInteger(count) ? Math.max(0, count as number) : 0,
    isRetracted: valueAt(result, 'is_retracted') === true && !isRetractionNotice(result),
    openCopy: OPEN_COPIES.map((path) => addressField(textAt(result, path))).find(Boolean) ?? '',
    abstract: texOfMarkup(
      textOfInvertedIndex(valueAt(result, 'abstract_inverted_index')).replace(
        /^(?:Abstract|ABSTRACT)[.:]? (?=\p{Lu})/u,
        '',
      ),
    ),
  };
}

/** Rebuilds an abstract from OpenAlex's inverted index, which maps each word to its positions. */
function textOfInvertedIndex(index: unknown): string {
  const placed = Object.entries(isObject(index) ? index : {}).flatMap(([word, positions]) =>
    Array.isArray(positions) ? positions.map((position) => ({ word, position: Number(position) })) : [],
  );
  return placed
    .sort((a, b) => a.position - b.position)
    .map(({ word }) => word)
    .join(' ');
}
