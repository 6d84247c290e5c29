import { warning } from '../../../core/base/diagnostic.js';
import { ORCID_ID } from '../../../core/vocabulary/identifiers.js';
import { FetchFailure } from '../../http/failure.js';
import { freshOrLastGood } from '../../http/last-good-copy.js';
import type { Client, Service } from '../client.js';
import { textAt, valueAt } from '../json.js';
import type { BatchService } from '../look-up.js';
import type { Work } from '../work.js';
import { readOrcidGroup, readOrcidName, readOrcidWork, type Summary } from './reader.js';

const ORCID: Service = { name: 'ORCID', root: 'pub.orcid.org/v3.0/', pauseMs: 100 };
const MOVED_OR_CLOSED = [301, 404, 409];

interface OrcidRecord {
  /** The record's current iD. It differs from the requested iD if the record has moved. */
  orcid: string;
  summaries: Summary[];
}

/** The problem and the fix for each of ORCID's error codes for a record that cannot be read. */
const CLOSED = new Map([
  ['9016', ['ORCID has no record with this iD', 'check the iD']],
  ['9018', ['this ORCID record is locked', "its owner can ask ORCID's support to unlock it"]],
  ['9036', ['this ORCID record is not claimed yet', 'its owner can claim it at orcid.org']],
  ['9044', ['this ORCID record is deactivated', 'its owner can reactivate it at orcid.org']],
]);

async function download(orcid: string, client: Client, mayMove = true): Promise<OrcidRecord> {
  const { status, headers, json } = await client.get(ORCID, `${orcid}/works`, MOVED_OR_CLOSED);
  if (status === 200) {
    const summaries = client.requireList(ORCID, valueAt(json, 'group')).flatMap((group) => readOrcidGroup(group) ?? []);
    return { orcid, summaries };
  }
  const movedTo = status === 301 && new RegExp(ORCID_ID).exec(headers.get('location') ?? '')?.[0];
  if (movedTo && mayMove) return download(movedTo, client, false);
  const [message, fix] = CLOSED.get(textAt(json, 'error-code')) ?? [];
  throw message
    ? new FetchFailure(message, { fix, isLasting: true })
    : client.giveUp(ORCID, `the server answered with status ${status}`);
}

/**
 * The list of a record's works, which is fetched in every run. With `isOptional`, a closed record that has no earlier
 * copy gives a warning and undefined instead of an error.
 */
export async function orcidRecord(
  orcid: string,
  client: Client,
  isOptional: boolean,
): Promise<OrcidRecord | undefined> {
  const { network, remembered } = client;
  const file = `orcid:${orcid}`;
  const fallback = remembered.answer<OrcidRecord>('orcidRecords', orcid);
  network.progress(`asking ORCID for ${orcid}`);
  try {
    const record = await freshOrLastGood<OrcidRecord>(
      {
        kind: 'orcid1',
        key: orcid,
        file,
        fallback: fallback ?? undefined,
        download: () => download(orcid, client),
        measure: ({ summaries }) => ({ works: summaries.length, isCutOff: false }),
      },
      network,
    );
    remembered.use('orcidRecords', orcid, record);
    remembered.isSnapshotUsed ||= record === fallback;
    if (record.orcid !== orcid) {
      const message = `this ORCID record has moved to ${record.orcid}, so bibsite reads that record instead`;
      network.report(warning('moved-record', { file }, message, 'replace the old iD with the new one'));
    }
    return record;
  } catch (thrown) {
    const { cause } = thrown as Error;
    const wasClosed = fallback === null;
    if (!isOptional || !(cause instanceof FetchFailure && (cause.isLasting || wasClosed))) throw thrown;
    remembered.use('orcidRecords', orcid, null);
    network.report(warning('stale-source', { file }, `${cause.message}, so it adds no works`, cause.fix));
    return undefined;
  } finally {
    network.progress('');
  }
}

/** The name on each record, by iD. A private name is empty. */
export const ORCID_NAMES: BatchService<{ name: string }> = {
  ...ORCID,
  section: 'orcidNames',
  days: 30,
  batchSize: 1,
  async ask([orcid = ''], client) {
    const { status, json } = await client.get(ORCID, `${orcid}/person`, MOVED_OR_CLOSED);
    return new Map(
      status === 200 && valueAt(json, 'name') !== undefined ? [[orcid, { name: readOrcidName(json) }]] : [],
    );
  },
};

const recordOf = (id: string): string => id.slice(0, id.indexOf('/'));

/**
 * Full works, by `iD/put-code`. They can be cached for a long time, because the record's list shows when a work has
 * changed.
 */
export const ORCID_WORKS: BatchService<Work> = {
  ...ORCID,
  section: 'orcidWorks',
  days: 365,
  batchSize: 100,
  batchOf: recordOf,
  async ask(ids, client) {
    const orcid = recordOf(ids[0] ?? '');
    const codes = ids.map((id) => id.slice(orcid.length + 1));
    const { status, json } = await client.get(ORCID, `${orcid}/works/${codes.join(',')}`, MOVED_OR_CLOSED);
    const works =
      status === 200 ? client.requireList(ORCID, valueAt(json, 'bulk')).map((item) => valueAt(item, 'work')) : [];
    return new Map(works.map((work) => [`${orcid}/${textAt(work, 'put-code')}`, readOrcidWork(work)]));
  },
};
