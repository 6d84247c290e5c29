import { doiOfId, workId } from '../../vocabulary/work-ids.js';
import { partAt, textAt } from '../json.js';
import { breaksLists, type Catalogue, doiPath } from '../look-up.js';
import type { Work } from '../work.js';
import { readDatacite } from './reader.js';

/** For arXiv too, whose own service is slower and answers only in XML. */
export const DATACITE: Catalogue<Work> = {
  name: 'DataCite',
  root: 'api.datacite.org/dois',
  pauseMs: 600,
  wantsContact: true,
  days: 7,
  section: 'datacite',
  batchSize: 50,
  batchOf: (id) => (breaksLists(doiOfId(id)) ? id : ''),
  async ask(ids, client) {
    const dois = ids.map(doiOfId);
    const alone = dois.find(breaksLists);
    const list = `?ids=${dois.map(encodeURIComponent).join(',')}&page%5Bsize%5D=${dois.length}`;
    const { json } = await (alone ? client.get(this, `/${doiPath(alone)}`, [404]) : client.get(this, list));
    const items = alone ? [partAt(json, 'data')] : client.requireList(this, partAt(json, 'data'));
    return new Map(items.map((item) => [workId('doi', textAt(item, 'attributes.doi')) ?? '', readDatacite(item)]));
  },
};
