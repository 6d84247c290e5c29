import type { Name } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import type { Options } from '../options/schema.js';
import { usuallyMeansEqual } from '../vocabulary/marks.js';

export const POSITIONS = ['sole', 'first', 'last', 'middle'] as const;
export type Position = (typeof POSITIONS)[number];

/** Legend texts that mean equal contribution: "Equal contribution", "Co-first authors", "Gleicher Beitrag". */
const SAYS_EQUAL = /equal|joint|shared|first|gleich|geteilt|égal|igual|同等|第一|筆頭/i;
/** Legend texts that are about another role, even if they contain such a word: "Joint senior authors". */
const SAYS_OTHER_ROLE = /correspond|senior|last/i;

function meansEqual(mark: string, legend: Options['marks'] = {}): boolean {
  const meaning = Object.hasOwn(legend, mark) ? legend[mark] : undefined;
  return meaning === undefined ? usuallyMeansEqual(mark) : SAYS_EQUAL.test(meaning) && !SAYS_OTHER_ROLE.test(meaning);
}

/**
 * The owner's positions among the authors, in the order of `POSITIONS`. A sole author is also first. `legend` is the
 * option `marks`.
 */
export function positionsOf(
  { authors: { names, hasOthers } }: Pick<Publication, 'authors'>,
  isMe: (name: Name) => boolean,
  legend?: Options['marks'],
): Position[] {
  // The mark must be on all earlier names too. A star after an unmarked name usually means "corresponding author".
  const sharesFirstPlace = (index: number): boolean =>
    (names[index]?.marks ?? []).some(
      (mark) => meansEqual(mark, legend) && names.slice(0, index).every(({ marks }) => marks.includes(mark)),
    );
  const held = new Set<Position>();
  names.forEach((name, index) => {
    if (!isMe(name)) return;
    const isFirst = index === 0 || sharesFirstPlace(index);
    const isAtEnd = index === names.length - 1 && !hasOthers;
    if (isFirst) held.add('first');
    if (isAtEnd) held.add(index === 0 ? 'sole' : 'last');
    if (!isFirst && !isAtEnd) held.add('middle');
  });
  return POSITIONS.filter((position) => held.has(position));
}
