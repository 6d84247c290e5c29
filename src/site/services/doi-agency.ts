import { DOI_PREFIX } from '../../core/vocabulary/identifiers.js';
import { doiOfId, workId } from '../../core/vocabulary/work-ids.js';
import { partAt, textAt } from './json.js';
import type { Catalogue } from './look-up.js';
import type { Work } from './work.js';

const FIT_FOR_LISTS = new RegExp(`^${DOI_PREFIX}[^,|+]+$`);

/** Whether a DOI has to be asked for alone, since it holds a character that separates the items of a request. */
export const breaksLists = (doi: string): boolean => !FIT_FOR_LISTS.test(doi);

/** A DOI as part of a path. */
export const doiPath = (doi: string): string => encodeURIComponent(doi).replace('%2F', '/');

/** How an agency that registers DOIs is asked, and where its reply has what. */
interface Agency extends Pick<Catalogue<Work>, 'name' | 'root' | 'pauseMs' | 'section'> {
  /** The query for several DOIs, which are percent-encoded. */
  query(dois: readonly string[]): string;
  /** The paths of the one item in a reply, of its list of items, and of an item's DOI. */
  paths: { item: string; list: string; doi: string };
  read(item: unknown): Work;
}

export const doiAgency = ({ query, paths, read, ...service }: Agency): Catalogue<Work> => ({
  ...service,
  wantsContact: true,
  // Its records also tell of retractions and published versions.
  days: 7,
  batchSize: 50,
  batchOf: (id) => (breaksLists(doiOfId(id)) ? id : ''),
  async ask(ids, client) {
    const dois = ids.map(doiOfId);
    const alone = dois.find(breaksLists);
    const { json } = await (alone
      ? client.get(this, `/${doiPath(alone)}`, [404])
      : client.get(this, query(dois.map(encodeURIComponent))));
    const items = alone ? [partAt(json, paths.item)] : client.requireList(this, partAt(json, paths.list));
    return new Map(items.map((item) => [workId('doi', textAt(item, paths.doi)) ?? '', read(item)]));
  },
});
