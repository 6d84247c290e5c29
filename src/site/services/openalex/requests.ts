import { doiOfId, kindOfId, workId } from '../../../core/vocabulary/work-ids.js';
import { breaksLists, doiPath } from '../doi-agency.js';
import { textAt, valueAt } from '../json.js';
import type { BatchService } from '../look-up.js';
import { type OpenAlexFacts, readOpenAlex } from './reader.js';

const SELECT =
  'select=doi,ids,type,title,cited_by_count,is_retracted,open_access,best_oa_location,abstract_inverted_index';
/** By default a reply has only 25 works, and leaves out many data sets and records from repositories. */
const WHOLE_LIST = 'per_page=100&corpus=all';

const filterOf = (id: string): string => (kindOfId(id) === 'pmid' ? 'pmid' : 'doi');
const needsOwnRequest = (id: string): boolean => filterOf(id) === 'doi' && breaksLists(doiOfId(id));

export const OPENALEX: BatchService<OpenAlexFacts> = {
  name: 'OpenAlex',
  root: 'api.openalex.org/works',
  pauseMs: 100,
  authorization: ({ openalexKey }) => openalexKey && `Bearer ${openalexKey.trim()}`,
  advice: [
    ['status 401', 'check the key in OPENALEX_API_KEY or openalexKey'],
    ['status 429', 'a free key in OPENALEX_API_KEY raises the daily budget'],
  ],
  section: 'openAlex',
  days: 3,
  // A page has room for 100 works, and one DOI can match two works.
  batchSize: 90,
  batchOf: (id) => (needsOwnRequest(id) ? id : filterOf(id)),
  async ask(ids, client) {
    const [first = ''] = ids;
    const filter = `${filterOf(first)}:${ids.map((id) => encodeURIComponent(doiOfId(id))).join('|')}`;
    const { status, json } = await (needsOwnRequest(first)
      ? client.get(this, `/doi:${doiPath(doiOfId(first))}?${SELECT}`, [404])
      : client.get(this, `?filter=${filter}&${WHOLE_LIST}&${SELECT}`));
    if (needsOwnRequest(first)) return new Map(status === 200 ? [[first, readOpenAlex(json)]] : []);
    const idOf = (result: unknown): string | undefined =>
      filterOf(first) === 'doi'
        ? workId('doi', textAt(result, 'doi').replace('https://doi.org/', ''))
        : workId('pmid', /\d*$/.exec(textAt(result, 'ids.pmid').slice(-20))?.[0] ?? '');
    const found = client
      .requireList(this, valueAt(json, 'results'))
      .map((result) => [idOf(result) ?? '', readOpenAlex(result)] as const);
    // If two works have the same id, the one with more citations is kept.
    return new Map(found.sort(([, a], [, b]) => a.citations - b.citations));
  },
};
