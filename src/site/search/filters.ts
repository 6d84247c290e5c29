import { groupBy } from '../../core/base/collections.js';
import type { Facets } from '../../core/list/facets.js';
import type { Group } from '../../core/list/group.js';
import { positionsOf } from '../../core/list/position.js';
import type { Publication } from '../../core/model/publication.js';
import { asList } from '../../core/options/parse.js';
import { groupSlug } from '../../core/text/slug.js';
import type { Catalog } from '../load/catalog.js';
import { awardOf } from '../render/entry/remarks.js';

export const FILTERS = ['year', 'type', 'author', 'keyword', 'position', 'venue', 'subset'] as const;
export type FilterName = (typeof FILTERS)[number];
export type Filters = Readonly<Record<FilterName, readonly Group[]>>;

/**
 * Someone with fewer collaboration papers has only joined a few large papers, so the site does not list them
 * separately.
 */
const PAPERS_OF_A_COLLABORATOR = 3;

/** The value of a group in a filter and in the search's address, such as `jane-doe`. */
export const valueFor = ({ id }: Group): string => groupSlug(id || 'undated');

export const byFrequency = (groups: readonly Group[]): Group[] =>
  groups.toSorted((a, b) => b.publications.length - a.publications.length);

const groupsOf = (...rows: [id: string, heading: string, publications?: Publication[]][]): Group[] =>
  rows.flatMap(([id, heading, publications], rank) =>
    publications?.length ? { id, heading, rank, publications } : [],
  );

/** The collaboration that a paper names, in its own field or as an author. */
const collaborationOf = ({ collaboration, groupName, authors }: Publication): string =>
  collaboration ||
  groupName ||
  (authors.names.find(({ isOrganisation, family }) => isOrganisation && /collaboration/i.test(family))?.family ?? '');

export const isByCollaboration = (work: Publication): boolean =>
  work.hasLongAuthorList || Boolean(collaborationOf(work));

/**
 * The groups by which search can narrow a list: the facets, the owner's position among the authors, and the summary's
 * subsets.
 */
export function filtersOf(facets: Facets, { listed, options, people, language }: Catalog): Filters {
  const { words } = language;
  const me = asList(options.me);
  const isMe = people.matcher(me);
  const placed = groupBy(me.length ? listed : [], (work) =>
    positionsOf(work, isMe, options.marks).flatMap((one) => (/first|last/.test(one) ? [one, 'either'] : [])),
  );
  const shares = groupBy(listed, (work) => [isByCollaboration(work) ? 'shared' : 'own']);
  const [own = [], shared = []] = [shares.get('own'), shares.get('shared')];
  const isSplit = (me.length || options.members?.length) && own.length && shared.length >= PAPERS_OF_A_COLLABORATOR;
  const names = new Set(shared.map(collaborationOf));
  return {
    ...facets,
    position: groupsOf(
      ['first', words.firstAuthor, placed.get('first')],
      ['last', words.lastAuthor, placed.get('last')],
      ['first or last', words.firstOrLastAuthor, placed.has('first') && placed.has('last') ? placed.get('either') : []],
    ),
    subset: groupsOf(
      ['own', words.ownPapers, isSplit ? own : []],
      ['collaboration', (names.size === 1 && [...names][0]) || words.collaborationPapers, isSplit ? shared : []],
      ['awards', words.awards, listed.filter((work) => awardOf(work, language))],
    ),
  };
}

/**
 * The content of choices.json. Each choice of a filter has a value, a label and the numbers of its works. The browser
 * uses the numbers to count the works that match several filters. Authors, keywords and venues are sorted by frequency.
 */
export function choicesOf(filters: Filters): object {
  const numbers = new Map(filters.year.flatMap(({ publications }) => publications).map((work, at) => [work, at]));
  return Object.fromEntries(
    FILTERS.map((name) => [
      name,
      (/author|keyword|venue/.test(name) ? byFrequency(filters[name]) : filters[name]).map((group) => [
        valueFor(group),
        group.heading,
        group.publications.map((work) => numbers.get(work)),
      ]),
    ]),
  );
}
