import { BibsiteError, error } from '../../core/base/diagnostic.js';
import { doiUrl } from '../../core/vocabulary/identifiers.js';
import { kindOfId, valueOfId } from '../../core/vocabulary/work-ids.js';
import type { Client } from './client.js';
import { CROSSREF } from './crossref/requests.js';
import { DATACITE } from './datacite/requests.js';
import { EUROPE_PMC } from './europepmc/requests.js';
import { type Catalogue, lookUp, stored } from './look-up.js';
import type { Work } from './work.js';

/** A work as its publisher or repository has registered it. */
export interface WorkRecord extends Work {
  service: string;
}

/** Who may know an id, in the order of asking. */
function cataloguesOf(id: string): Catalogue<Work>[] {
  const kind = kindOfId(id);
  return kind === 'doi' ? [CROSSREF, DATACITE] : kind === 'arxiv' ? [DATACITE] : [EUROPE_PMC];
}

/** Null stands for an id that no service knows. An id is missing if one of them could not be asked. */
export async function lookUpRecords(ids: readonly string[], client: Client): Promise<Map<string, WorkRecord | null>> {
  const records = new Map<string, WorkRecord | null>(ids.map((id) => [id, null]));
  for (const catalogue of [CROSSREF, DATACITE, EUROPE_PMC]) {
    const open = ids.filter((id) => !records.get(id) && cataloguesOf(id).includes(catalogue));
    const isElsewhere = (id: string): boolean => catalogue === CROSSREF && Boolean(stored(DATACITE, id, client)?.value);
    // Crossref is not asked for a DOI of DataCite's. Its first answer is noted again, so that the snapshot stays the same.
    for (const id of open.filter(isElsewhere)) client.remembered.use(catalogue.section, id, null);
    const asked = open.filter((id) => !isElsewhere(id));
    const answers = await lookUp(catalogue, asked, client);
    for (const id of asked) {
      const work = answers.get(id);
      if (work) records.set(id, { ...work, service: catalogue.name });
      else if (work === undefined) records.delete(id);
    }
  }
  return records;
}

/** The record of each id. Throws if one cannot be had. */
export async function requireRecords(ids: readonly string[], client: Client): Promise<WorkRecord[]> {
  const records = await lookUpRecords(ids, client);
  return ids.map((id) => records.get(id) ?? failLookUp(id, records.has(id)));
}

export function failLookUp(id: string, isUnknown: boolean): never {
  const unasked = ['cannot be looked up, and there is no earlier copy', 'try again later, and not offline'];
  const [problem, fix] = isUnknown ? unknownId(id) : unasked;
  throw new BibsiteError(error('fetch-failed', { file: id }, `this id ${problem}`, fix));
}

/** Why an id gives no work, and what to do. */
export function unknownId(id: string): [problem: string, fix: string] {
  const names = cataloguesOf(id).map(({ name }) => name);
  const unknown = `is unknown to ${names.join(' and ')}`;
  const fix = `if ${doiUrl(valueOfId(id))} opens, type the work with this DOI in a .bib file`;
  return kindOfId(id) === 'doi'
    ? [`${unknown}: it belongs to another agency, such as mEDRA, or is very new or mistyped`, fix]
    : [unknown, 'check it'];
}
