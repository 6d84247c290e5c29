import { once } from '../../../core/base/lazy.js';
import { authorAndYear } from '../../../core/format/citation-text.js';
import type { Decoration } from '../../../core/format/reference-html.js';
import type { Publication } from '../../../core/model/publication.js';
import { asList } from '../../../core/options/parse.js';
import type { ListOptions } from '../../../core/options/schema.js';
import type { Lookups } from '../lookups.js';
import type { Rendering } from '../rendering.js';

/** How an entry's names, venues and citations are highlighted and linked. */
export function decorationOf(
  publication: Publication,
  { me, maxAuthors = 0 }: ListOptions,
  { lookups, language, options }: Rendering,
): Decoration {
  const highlighted = once(() => lookups.highlighted(publication, ...asList(me)));
  const personUrls = once(() => lookups.personUrls(publication));
  return {
    language,
    maxAuthors,
    legend: options.marks ?? {},
    isMe: (name) => highlighted().includes(name),
    personUrl: (index) => personUrls().get(index),
    venueUrl: lookups.venueUrl,
    cite: (key) => {
      const cited = lookups.find(key);
      const href = cited && lookups.page(cited);
      const children = [cited ? authorAndYear(cited, language) : key];
      return href ? [{ kind: 'link', href, children }] : children;
    },
  };
}

const TITLE_LINKS = ['doi', 'url', 'arxiv', 'pdf'];

/** Where an entry's title links to: the entry's page, or else its best link. */
export function titleLinkOf(publication: Publication, lookups: Lookups): string | undefined {
  const page = lookups.page(publication);
  const links = page ? [] : lookups.links(publication);
  return page ?? TITLE_LINKS.map((wanted) => links.find(({ kind }) => kind === wanted)).find(Boolean)?.href;
}
