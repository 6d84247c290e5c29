import type { Group } from '../../core/list/group.js';
import { groupSlug } from '../../core/text/slug.js';
import { keyOf } from '../../core/tidy/people/forms.js';
import type { Catalog } from '../load/catalog.js';
import type { NamedList, StyledList } from '../load/lists.js';
import { listOf } from '../pages/browse-pages.js';
import { withoutHeading } from '../pages/list-pages.js';
import type { SiteAddresses } from '../pages/site-addresses.js';

/** One list that other sites can show, with a script tag or in an iframe. */
export interface Embed {
  /** The value of the script tag's `data-list`: empty for the main list, or `selected`, `list/NAME` or `author/NAME`. */
  name: string;
  /** Plain text. */
  title: string;
  /** The address of the page for an iframe, such as `embed/selected/`. The data for the script is in the same folder. */
  path: string;
  /** The page of the site to which the embed's link "All publications" leads. */
  sitePath: string;
  lists: readonly StyledList[];
}

/** The lists that the site's own pages show. */
export interface SiteLists {
  /** The lists on the page at `listPath`. */
  mainLists: readonly StyledList[];
  named: readonly NamedList[];
  authors: readonly Group[];
  /** The address of the page with the main list. */
  listPath: string;
}

/**
 * Each kind of embed has its own folder, so a list that is named "selected" or has a member's name still gets its own
 * address. An embed of a single list has no heading, because the host's page supplies one.
 */
export function embedsOf(
  { lists, listed, lab, language: { words } }: Catalog,
  { mainLists, named, authors, listPath }: SiteLists,
  addresses: SiteAddresses,
): Embed[] {
  const embed = (name: string, title: string, shown: readonly StyledList[], sitePath = listPath): Embed => ({
    name,
    title,
    path: `${addresses.base}embed/${name && `${name}/`}`,
    sitePath,
    lists: shown,
  });
  return [
    embed('', words.publications, mainLists),
    embed('selected', words.selected, [withoutHeading(lists.selected())]),
    ...named.map((list) => {
      const name = `list/${list.name}`;
      const ownPage = list.hasOwnPage ? `${addresses.base}${name}/` : undefined;
      return embed(name, list.options.heading ?? list.name, [withoutHeading(list)], ownPage);
    }),
    ...lab.members.map(({ id, name }) => {
      const { heading = '', publications = [] } = authors.find((author) => author.id === id) ?? {};
      const list = listOf(publications, 'year', { lists, publications: listed });
      // An author's id changes when a paper spells the name more fully. The address in a pasted snippet must not change.
      return embed(`author/${groupSlug(keyOf(name))}`, heading, [list], addresses.groupPath('author', id));
    }),
  ];
}
