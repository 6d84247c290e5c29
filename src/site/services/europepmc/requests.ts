import { valueOfId } from '../../../core/vocabulary/work-ids.js';
import { textAt, valueAt } from '../json.js';
import type { BatchService } from '../look-up.js';
import type { Work } from '../work.js';
import { readEuropePmc } from './reader.js';

export const EUROPE_PMC: BatchService<Work> = {
  name: 'Europe PMC',
  root: 'www.ebi.ac.uk/europepmc/webservices/rest/search',
  pauseMs: 200,
  days: 7,
  section: 'europePmc',
  batchSize: 25,
  async ask(ids, client) {
    const query = encodeURIComponent(ids.map((id) => `(EXT_ID:${valueOfId(id)} AND SRC:MED)`).join(' OR '));
    const { json } = await client.get(this, `?query=${query}&resultType=core&format=json&pageSize=${ids.length}`);
    const results = client.requireList(this, valueAt(json, 'resultList.result'));
    return new Map(results.map((result) => [`pmid:${textAt(result, 'pmid')}`, readEuropePmc(result)]));
  },
};
