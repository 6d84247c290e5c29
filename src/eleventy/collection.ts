import { error, type Report, UsageError, warning } from '../core/base/diagnostic.js';
import { once } from '../core/base/lazy.js';
import { groupPublications, type ListContext } from '../core/list/group.js';
import { compileQuery } from '../core/list/query.js';
import { sortPublications } from '../core/list/sort.js';
import type { Publication } from '../core/model/publication.js';
import { asWords } from '../core/options/parse.js';
import type { Options } from '../core/options/schema.js';
import { optionOf } from '../core/options/schema.js';
import type { SiteAddresses } from '../site/pages/site-addresses.js';
import { type PublicationData, publicationData } from '../site/render/entry/publication-data.js';
import type { EleventyConfig } from './eleventy.js';

interface CollectionInputs extends ListContext {
  publications: readonly Publication[];
  options: Options;
}

export const itemOf = (publication: Publication, addresses: SiteAddresses): PublicationData =>
  publicationData(publication, addresses.pathOf(publication)?.replace(/^/, '/'));

/** Adds `collections.publications` and its filters. Returns a function that finds the entry behind an item. */
export function addCollection(
  config: EleventyConfig,
  inputs: CollectionInputs,
  addresses: SiteAddresses,
  report: Report,
): (item: unknown) => Publication | undefined {
  const { publications: all, language, options, tidied } = inputs;
  const items = once(() => {
    const newestFirst = sortPublications(all, ['-date'], language, tidied.isPending);
    return new Map(newestFirst.map((publication) => [publication, itemOf(publication, addresses)]));
  });
  // Eleventy's pagination copies the items, so an item is looked up by its address, or by its key if entries have no pages.
  const byUrl = once(() => new Map([...items()].map(([publication, { url, key }]) => [url ?? key, publication])));
  const publicationOf = (item: unknown): Publication | undefined => {
    const { url, key } = (item ?? {}) as Partial<PublicationData>;
    return byUrl().get(url ?? key ?? '');
  };
  const toItems = (publications: readonly Publication[]): PublicationData[] =>
    publications.flatMap((publication) => items().get(publication) ?? []);
  const entriesOf = (list: unknown): Publication[] => {
    if (Array.isArray(list)) return list.flatMap((item) => publicationOf(item) ?? []);
    throw new UsageError(
      error('bad-shortcode', {}, 'a bib filter needs a list of publications', 'give it collections.publications'),
    );
  };

  register(config, optionOf(options, 'collection'), () => [...items().values()], report);
  config.addFilter('bibQuery', (list: unknown, query: string) =>
    toItems(entriesOf(list).filter(compileQuery(String(query), inputs))),
  );
  config.addFilter('bibSort', (list: unknown, keys: string | string[]) =>
    toItems(sortPublications(entriesOf(list), asWords(keys), language, tidied.isPending)),
  );
  config.addFilter('bibGroup', (list: unknown, by = 'year') =>
    groupPublications(entriesOf(list), by, options, inputs).map(({ heading, publications }) => ({
      heading,
      items: toItems(publications),
    })),
  );
  return publicationOf;
}

function register(config: EleventyConfig, name: string, items: () => PublicationData[], report: Report): void {
  const fix = 'give the collection of bibsite another name, for example with the option collection: "papers"';
  if (name in config.getCollections())
    throw new UsageError(error('collection-clash', {}, `this site already has a collection named ${name}`, fix));
  config.addCollection(name, (pages) => {
    if (pages.getFilteredByTag(name).length)
      report(warning('collection-clash', {}, `the collection of bibsite hides your pages with the tag ${name}`, fix));
    return items();
  });
  // Many blogs loop over `collections` to make a page for each tag. Our collection is not enumerable, so they skip it.
  config.addPreprocessor('bibsite-collection', '*', ({ collections }) => {
    if (collections) Object.defineProperty(collections, name, { enumerable: false, writable: true });
    return undefined;
  });
}
