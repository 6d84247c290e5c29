import type { Client } from './client.js';
import { CROSSREF } from './crossref/requests.js';
import { DATACITE } from './datacite/requests.js';
import { EUROPE_PMC } from './europepmc/requests.js';
import { type Catalogue, lookUp, stored } from './look-up.js';
import type { Work } from './work.js';
import { kindOfId } from './work-ids.js';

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
    const isElsewhere = (id: string): boolean =>
      catalogue === CROSSREF && Boolean(stored(DATACITE, id, client.network)?.value);
    const asked = ids.filter((id) => !records.get(id) && cataloguesOf(id).includes(catalogue) && !isElsewhere(id));
    const answers = await lookUp(catalogue, asked, client);
    for (const id of asked) {
      const work = answers.get(id);
      if (work) records.set(id, { ...work, service: catalogue.name });
      else if (work === undefined) records.delete(id);
    }
  }
  return records;
}

export const unknownIdText = (id: string): string =>
  `unknown to ${cataloguesOf(id)
    .map(({ name }) => name)
    .join(' and ')}`;
