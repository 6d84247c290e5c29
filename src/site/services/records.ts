import { BibsiteError, error } from '../../core/base/diagnostic.js';
import { doiUrl } from '../../core/vocabulary/identifiers.js';
import { kindOfId, valueOfId } from '../../core/vocabulary/work-ids.js';
import type { Client } from './client.js';
import { CROSSREF } from './crossref/requests.js';
import { DATACITE } from './datacite/requests.js';
import { EUROPE_PMC } from './europepmc/requests.js';
import { type BatchService, lookUp, stored } from './look-up.js';
import type { Work } from './work.js';

/** A work as its publisher or repository has registered it. */
export interface WorkRecord extends Work {
  service: string;
}

/** The services that may know an id, in the order in which they are asked. */
function servicesFor(id: string): BatchService<Work>[] {
  const kind = kindOfId(id);
  return kind === 'doi' ? [CROSSREF, DATACITE] : kind === 'arxiv' ? [DATACITE] : [EUROPE_PMC];
}

/** In the result, an id is null if no service knows it, and is absent if one of its services could not be asked. */
export async function lookUpRecords(ids: readonly string[], client: Client): Promise<Map<string, WorkRecord | null>> {
  const records = new Map<string, WorkRecord | null>(ids.map((id) => [id, null]));
  for (const service of [CROSSREF, DATACITE, EUROPE_PMC]) {
    const pending = ids.filter((id) => !records.get(id) && servicesFor(id).includes(service));
    const isAtDatacite = (id: string): boolean => service === CROSSREF && Boolean(stored(DATACITE, id, client)?.value);
    // Crossref is not asked again for a DOI that DataCite knows. Crossref's earlier answer, null, is still recorded, so
    // that the snapshot does not change.
    for (const id of pending.filter(isAtDatacite)) client.remembered.use(service.section, id, null);
    const asked = pending.filter((id) => !isAtDatacite(id));
    const answers = await lookUp(service, asked, client);
    for (const id of asked) {
      const work = answers.get(id);
      if (work) records.set(id, { ...work, service: service.name });
      else if (work === undefined) records.delete(id);
    }
  }
  return records;
}

/** The record for each id. Throws if any id is unknown or cannot be looked up. */
export async function requireRecords(ids: readonly string[], client: Client): Promise<WorkRecord[]> {
  const records = await lookUpRecords(ids, client);
  return ids.map((id) => records.get(id) ?? failLookUp(id, records.has(id)));
}

export function failLookUp(id: string, isUnknown: boolean): never {
  const unasked = [
    'cannot be looked up, and there is no earlier copy',
    'check the internet connection, or try again later',
  ];
  const [problem, fix] = isUnknown ? unknownId(id) : unasked;
  throw new BibsiteError(error('fetch-failed', { file: id }, `this id ${problem}`, fix));
}

/** Why an id gives no work, and what to do. */
export function unknownId(id: string): [problem: string, fix: string] {
  const names = servicesFor(id).map(({ name }) => name);
  const unknown = `is unknown to ${names.join(' and ')}`;
  const fix = `if ${doiUrl(valueOfId(id))} opens, add the work to a .bib file yourself, with this DOI`;
  return kindOfId(id) === 'doi'
    ? [`${unknown}: it belongs to another agency, such as mEDRA, or is very new or mistyped`, fix]
    : [unknown, 'check the id'];
}
