import { DOI_PREFIX } from '../../core/vocabulary/identifiers.js';
import { doiOfId, workId } from '../../core/vocabulary/work-ids.js';
import { textAt, valueAt } from './json.js';
import type { BatchService } from './look-up.js';
import type { Work } from './work.js';

const BATCHABLE_DOI = new RegExp(`^${DOI_PREFIX}[^,|+]+$`);

/** Whether a DOI needs its own request, because it contains a character that separates the DOIs in a batch. */
export const breaksLists = (doi: string): boolean => !BATCHABLE_DOI.test(doi);

/** A DOI as part of a path. */
export const doiPath = (doi: string): string => encodeURIComponent(doi).replace('%2F', '/');

/** How to query an agency that registers DOIs, and where to find the data in its replies. */
interface Agency extends Pick<BatchService<Work>, 'name' | 'root' | 'pauseMs' | 'section'> {
  /** The query for several DOIs, which are percent-encoded. */
  query(dois: readonly string[]): string;
  /**
   * JSON paths: the item in a reply for one DOI, the list of items in a reply for a batch, and the DOI within an item.
   */
  paths: { item: string; list: string; doi: string };
  read(item: unknown): Work;
}

export const doiAgency = ({ query, paths, read, ...service }: Agency): BatchService<Work> => ({
  ...service,
  wantsContact: true,
  // Records are refreshed weekly, because they gain retractions and links to published versions.
  days: 7,
  batchSize: 50,
  batchOf: (id) => (breaksLists(doiOfId(id)) ? id : ''),
  async ask(ids, client) {
    const dois = ids.map(doiOfId);
    const alone = dois.find(breaksLists);
    const { json } = await (alone
      ? client.get(this, `/${doiPath(alone)}`, [404])
      : client.get(this, query(dois.map(encodeURIComponent))));
    const items = alone ? [valueAt(json, paths.item)] : client.requireList(this, valueAt(json, paths.list));
    return new Map(items.map((item) => [workId('doi', textAt(item, paths.doi)) ?? '', read(item)]));
  },
});
