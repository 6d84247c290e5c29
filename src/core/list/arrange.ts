import { error, UsageError } from '../base/diagnostic.js';
import { fullName } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { asWords } from '../options/parse.js';
import type { ListOptions } from '../options/schema.js';
import { type GroupKey, groupPublications, type ListContext } from './group.js';
import { compileQuery } from './query.js';
import { sortPublications } from './sort.js';

/** One line of a list. */
export interface Row {
  publication: Publication;
  /** The groups that the row is in, the outermost first. */
  groups: readonly GroupKey[];
  label?: string;
  /** The letter that distinguishes works with the same authors and year: the "a" of "2020a". */
  yearSuffix?: string;
}

export interface List {
  options: ListOptions;
  rows: Row[];
  /** Each entry once, in the order shown. */
  publications: Publication[];
}

export function groupingOf({ groupBy }: ListOptions): string[] {
  const levels = asWords(groupBy)
    .map((name) => name.toLowerCase())
    .filter((name) => name !== 'none');
  if (levels.length > 2)
    throw new UsageError(error('bad-option', {}, `groupBy takes one or two names, not ${levels.length}`));
  return levels;
}

/**
 * Filters, sorts and groups a list. `labelLists` adds the labels later, because numbering can continue across lists.
 */
export function arrange(candidates: readonly Publication[], options: ListOptions, context: ListContext): List {
  const chosen = options.query ? candidates.filter(compileQuery(options.query, context, options.me)) : candidates;
  const { offset = 0, limit = Infinity } = options;
  const sorted = sortPublications(chosen, asWords(options.sort), context.language, context.tidied.isPending).slice(
    offset,
    offset + limit,
  );
  const levels = groupingOf(options);
  const rows: Row[] = [];
  const addRows = (publications: readonly Publication[], groups: readonly GroupKey[]): void => {
    const by = levels[groups.length];
    if (!by) {
      for (const publication of publications) rows.push({ publication, groups });
      return;
    }
    // A row stores only the keys of its groups, not their members, because a page's data is hashed.
    for (const { id, heading, rank, publications: members } of groupPublications(publications, by, options, context))
      addRows(members, [...groups, { id, heading, rank }]);
  };
  addRows(sorted, []);
  return { options, rows, publications: [...new Set(rows.map((row) => row.publication))] };
}

const authorsText = ({ publication }: Row): string =>
  publication.creators.names.map((name) => fullName(name)).join('\n');

/** Whether a row has the same authors as the previous row of its group, so that a dash can replace them. */
export function repeatsAuthors(rows: readonly Row[], index: number): boolean {
  const [above, row] = [rows[index - 1], rows[index]];
  return !!above && !!row && above.groups.at(-1) === row.groups.at(-1) && authorsText(above) === authorsText(row);
}
