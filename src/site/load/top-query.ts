import { compileQuery, type QueryContext, termsOf } from '../../core/list/query.js';
import type { Publication } from '../../core/model/publication.js';
import type { Options } from '../../core/options/schema.js';
import { guessOwner } from '../../core/tidy/owner.js';
import { isUnclaimed } from '../../core/tidy/tidy.js';

interface Needs extends QueryContext {
  options: Options;
  knownOwner: string | undefined;
  guessesOwner: boolean;
}

const TIME_AND_KIND = ['@', 'kind', 'year', 'month', 'date'];

/** Whether a query narrows one person's list. One by author or keyword may pick out someone else's. */
function keepsOwner(query: string): boolean {
  const names = termsOf(query).map(({ name }) => name);
  return names.includes('position') || names.every((name) => TIME_AND_KIND.includes(name));
}

/**
 * Applies the top-level query. `ownerOfAll` is guessed before that, since `position` needs an owner, and last year's two
 * papers are too few to show one.
 */
export function applyTopQuery(
  works: readonly Publication[],
  needs: Needs,
): { chosen: readonly Publication[]; ownerOfAll?: ReturnType<typeof guessOwner> } {
  const { options, people, knownOwner, guessesOwner } = needs;
  if (!options.query) return { chosen: works };
  const needsGuess = guessesOwner && isUnclaimed(options) && !knownOwner && keepsOwner(options.query);
  const ownerOfAll = needsGuess ? guessOwner(works, people) : undefined;
  const me = isUnclaimed(options) ? (knownOwner ?? ownerOfAll?.name) : options.me;
  return { chosen: works.filter(compileQuery(options.query, needs, me)), ownerOfAll };
}
