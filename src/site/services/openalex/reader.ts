import { isObject } from '../../../core/base/is-object.js';
import { partAt, textAt } from '../json.js';
import { addressField, texOfMarkup } from '../markup.js';

/** What OpenAlex knows beyond a publisher's record. Text is TeX, and empty if unknown. */
export interface Reception {
  citations: number;
  isRetracted: boolean;
  openCopy: string;
  abstract: string;
}

const OPEN_COPIES = ['best_oa_location.pdf_url', 'open_access.oa_url', 'best_oa_location.landing_page_url'];

/** OpenAlex marks the notice as retracted too. The title of a retracted paper starts with "Retracted", if anything. */
const isRetractionNotice = (result: unknown): boolean =>
  textAt(result, 'type') === 'retraction' ||
  /^retraction(?: not(?:e|ice))?(?: to| for)?:/i.test(textAt(result, 'title'));

/** One result of a reply from OpenAlex. */
export function readOpenAlex(result: unknown): Reception {
  const count = partAt(result, 'cited_by_count');
  return {
    citations: Number.isSafeInteger(count) ? Math.max(0, count as number) : 0,
    isRetracted: partAt(result, 'is_retracted') === true && !isRetractionNotice(result),
    openCopy: OPEN_COPIES.map((path) => addressField(textAt(result, path))).find(Boolean) ?? '',
    abstract: texOfMarkup(
      uninverted(partAt(result, 'abstract_inverted_index')).replace(/^(?:Abstract|ABSTRACT)[.:]? (?=\p{Lu})/u, ''),
    ),
  };
}

/** The index gives the positions of each word. */
function uninverted(index: unknown): string {
  const placed = Object.entries(isObject(index) ? index : {}).flatMap(([word, positions]) =>
    Array.isArray(positions) ? positions.map((position) => ({ word, position: Number(position) })) : [],
  );
  return placed
    .sort((a, b) => a.position - b.position)
    .map(({ word }) => word)
    .join(' ');
}
