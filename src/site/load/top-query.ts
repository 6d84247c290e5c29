import { compileQuery, type QueryContext, termsOf } from '../../core/list/query.js';
import type { Publication } from '../../core/model/publication.js';
import type { Options } from '../../core/options/schema.js';
import { guessOwner } from '../../core/tidy/owner.js';
import { isUnclaimed } from '../../core/tidy/tidy.js';

interface TopQueryInputs extends QueryContext {
  options: Options;
  knownOwner: string | undefined;
  guessesOwner: boolean;
}

const TIME_AND_KIND = ['@', 'kind', 'year', 'month', 'date'];

/**
 * Whether the works that a query selects still belong to the same owner. That is true for `year>2020`, but a query by
 * author or keyword may select someone else's works.
 */
function keepsOwner(query: string): boolean {
  const names = termsOf(query).map(({ name }) => name);
  return names.includes('position') || names.every((name) => TIME_AND_KIND.includes(name));
}

/**
 * Applies the query at the top level of the config. The owner is guessed from all works before the query is applied,
 * and is returned as `ownerOfAll`. A query on `position` needs the owner, and a query may leave too few works for a
 * guess.
 */
export function applyTopQuery(
  works: readonly Publication[],
  inputs: TopQueryInputs,
): { chosen: readonly Publication[]; ownerOfAll?: ReturnType<typeof guessOwner> } {
  const { options, people, knownOwner, guessesOwner } = inputs;
  if (!options.query) return { chosen: works };
  const needsGuess = guessesOwner && isUnclaimed(options) && !knownOwner && keepsOwner(options.query);
  const ownerOfAll = needsGuess ? guessOwner(works, people) : undefined;
  const me = isUnclaimed(options) ? (knownOwner ?? ownerOfAll?.name) : options.me;
  return { chosen: works.filter(compileQuery(options.query, inputs, me)), ownerOfAll };
}
