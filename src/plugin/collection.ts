import { error, UsageError } from '../base/diagnostic.js';
import { once } from '../base/lazy.js';
import type { ListContext } from '../list/group.js';
import { groupPublications } from '../list/group.js';
import { compileQuery } from '../list/query.js';
import { sortPublications } from '../list/sort.js';
import type { Publication } from '../model/publication.js';
import { asWords } from '../options/parse.js';
import type { ListOptions } from '../options/schema.js';
import type { SiteAddresses } from '../pages/site-addresses.js';
import { type PublicationData, publicationData } from '../render/publication-data.js';
import type { EleventyConfig } from './eleventy.js';

interface Needs extends ListContext {
  publications: readonly Publication[];
  addresses: SiteAddresses;
  options: ListOptions;
}

/** Adds `collections.publications` and its filters. Returns a way from an item back to its entry. */
export function addCollection(config: EleventyConfig, needs: Needs): (item: unknown) => Publication | undefined {
  const { publications: all, addresses, language, people, options } = needs;
  const items = once(() => {
    const newestFirst = sortPublications(all, ['-date'], language);
    return new Map(
      newestFirst.map((publication) => [
        publication,
        publicationData(publication, `/${addresses.pathOf(publication)}`),
      ]),
    );
  });
  // By address, since Eleventy's pagination hands templates copies of the items.
  const byUrl = once(() => new Map([...items()].map(([publication, { url }]) => [url, publication])));
  const publicationOf = (item: unknown): Publication | undefined =>
    byUrl().get((item as PublicationData | undefined)?.url);
  const toItems = (publications: readonly Publication[]): PublicationData[] =>
    publications.flatMap((publication) => items().get(publication) ?? []);
  const entriesOf = (list: unknown): Publication[] => {
    if (Array.isArray(list)) return list.flatMap((item) => publicationOf(item) ?? []);
    throw new UsageError(
      error('bad-shortcode', {}, 'a bib filter needs a list of publications', 'give it collections.publications'),
    );
  };

  config.addCollection('publications', () => [...items().values()]);
  config.addFilter('bibQuery', (list: unknown, query: string) =>
    toItems(entriesOf(list).filter(compileQuery(String(query), people))),
  );
  config.addFilter('bibSort', (list: unknown, keys: string | string[]) =>
    toItems(sortPublications(entriesOf(list), asWords(keys), language)),
  );
  config.addFilter('bibGroup', (list: unknown, by = 'year') =>
    groupPublications(entriesOf(list), by, options, needs).map(({ heading, publications }) => ({
      heading,
      items: toItems(publications),
    })),
  );
  return publicationOf;
}
