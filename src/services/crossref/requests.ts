import { valueOfId, workId } from '../../vocabulary/work-ids.js';
import { partAt, textAt } from '../json.js';
import { breaksLists, type Catalogue, doiPath } from '../look-up.js';
import type { Work } from '../work.js';
import { readCrossref } from './reader.js';

export const CROSSREF: Catalogue<Work> = {
  name: 'Crossref',
  root: 'api.crossref.org/works',
  pauseMs: 1000,
  wantsContact: true,
  // Its records also tell of retractions and published versions.
  days: 7,
  section: 'crossref',
  batchSize: 50,
  batchOf: (id) => (breaksLists(valueOfId(id)) ? id : ''),
  async ask(ids, client) {
    const dois = ids.map(valueOfId);
    const alone = dois.find(breaksLists);
    // No `select`: it cannot ask for a preprint's server.
    const list = `?filter=${dois.map((doi) => `doi:${encodeURIComponent(doi)}`).join(',')}&rows=${dois.length}`;
    const { json } = await (alone ? client.get(this, `/${doiPath(alone)}`, [404]) : client.get(this, list));
    const items = alone ? [partAt(json, 'message')] : client.requireList(this, partAt(json, 'message.items'));
    return new Map(items.map((item) => [workId('doi', textAt(item, 'DOI')) ?? '', readCrossref(item)]));
  },
};
