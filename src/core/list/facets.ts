import { MOST_AUTHORS } from '../base/limits.js';
import type { Name } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { asList } from '../options/parse.js';
import { type ListOptions, type Options, optionOf } from '../options/schema.js';
import { type Group, groupPublications, type ListContext } from './group.js';

export const FACETS = ['year', 'type', 'author', 'keyword', 'venue'] as const;
export type Facet = (typeof FACETS)[number];
export type Facets = Readonly<Record<Facet, readonly Group[]>>;

/** The names in a work that get an author page. A long author list is cut, or it would create thousands of pages. */
export const namesWithPages = (names: readonly Name[], isMe: (name: Name) => boolean): readonly Name[] =>
  names.filter((name, index) => index < MOST_AUTHORS.ofATeam || isMe(name));

const BROWSE_ORDER: readonly Facet[] = ['year', 'type', 'author', 'venue', 'keyword'];

/**
 * Keywords are offered only if this share of the works has a keyword in common with another work. With fewer, most of
 * the site could not be reached by keyword.
 */
const SHARE_WITH_KEYWORDS = 0.25;

const worksIn = (groups: readonly Group[]): number => new Set(groups.flatMap(({ publications }) => publications)).size;

const usesKeywords = (list: ListOptions): boolean =>
  optionOf(list, 'keywords') !== 'hidden' || /\bkeyword/.test(String(list.groupBy));

/** The facets that the site's menu and search box offer. The other facets still have pages, but no menu item. */
export function offeredFacets(facets: Facets, options: Options): Facet[] {
  const recurring = facets.keyword.filter(({ publications }) => publications.length > 1);
  const offersKeywords =
    [options, ...(options.lists ?? [])].some(usesKeywords) ||
    worksIn(recurring) >= worksIn(facets.year) * SHARE_WITH_KEYWORDS;
  return BROWSE_ORDER.filter((facet) => facets[facet].length > 0 && (facet !== 'keyword' || offersKeywords));
}

/** The groups that get a browse page and a search filter. */
export function facetsOf(
  publications: readonly Publication[],
  { sections, yearCutoff, me }: ListOptions,
  context: ListContext,
): Facets {
  const groups = (by: Facet): Group[] => groupPublications(publications, by, { sections, yearCutoff }, context);
  const { people } = context;
  const isMe = people.matcher(asList(me));
  const withPages = new Set(
    publications.flatMap((work) =>
      namesWithPages(people.namesOn(work), isMe).map((name) => people.personOf(name, work).id),
    ),
  );
  return {
    year: groups('year'),
    type: groups('type').map((group) => ({ ...group, id: group.id || 'rest' })),
    author: groups('author').filter(({ id }) => id && withPages.has(id)),
    keyword: groups('keyword').filter(({ id }) => id),
    venue: groups('venue').filter(({ id }) => id),
  };
}
