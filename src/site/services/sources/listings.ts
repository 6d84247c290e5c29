import { note, warning } from '../../../core/base/diagnostic.js';
import { serverOfDoi } from '../../../core/vocabulary/preprint-servers.js';
import { doiOfId, ID_KINDS, kindOfId, valueOfId, workId } from '../../../core/vocabulary/work-ids.js';
import { keyOfId } from '../../../core/vocabulary/work-keys.js';
import type { KeyedWork } from '../bibtex.js';
import type { Client } from '../client.js';
import { lookUp } from '../look-up.js';
import { doiField } from '../markup.js';
import type { Summary } from '../orcid/reader.js';
import { ORCID_NAMES, orcidRecord } from '../orcid/requests.js';
import type { ServiceInput } from '../service-input.js';
import { type Fields, nonEmptyFields, type Work } from '../work.js';
import { parseServiceSource, type Years } from './source-names.js';

/** A work that a source names, before it is looked up. */
export interface Listing {
  key: string;
  /** The keys that the work may have had before it gained an id or a version. */
  formerKeys?: readonly string[];
  /** The work's ids: at most one of each kind, the best first. */
  ids: readonly string[];
  /** For a work in an ORCID record: its summary, and the id and version for fetching the full work. */
  listed?: { work: Work; id: string; version?: string };
}

export interface ListedSource {
  source: string;
  listings: readonly Listing[];
  record?: ServiceInput['record'];
  years?: Years;
}

export async function listSource(source: string, client: Client): Promise<ListedSource> {
  const named = parseServiceSource(source);
  if ('id' in named) return { source, listings: [{ key: keyOfId(named.id), ids: [named.id] }] };
  const { years } = named;
  const found = await orcidRecord(named.orcid, client, years !== undefined);
  if (!found) return { source, listings: [] };
  const { orcid, summaries } = found;
  if (!summaries.length) {
    const [message, fix] = ['this ORCID record lists no public works', 'add some at orcid.org, visible to everyone'];
    client.network.report((years ? note : warning)('empty-record', { file: `orcid:${orcid}` }, message, fix));
  }
  const owner = years ? undefined : (await lookUp(ORCID_NAMES, [orcid], client)).get(orcid)?.name || undefined;
  const listings = summaries
    .filter(({ work }) => !work.fields.year || isWithin(work, years))
    .map((summary) => listingOf(summary, orcid));
  return { source, listings, record: { orcid, owner }, years };
}

/** Whether a work is from these years. An undated work is not, unless the range has no limits. */
export const isWithin = ({ fields }: Pick<Work, 'fields'>, { from, to }: Years = {}): boolean =>
  (!from || Number(fields.year) >= from) && (!to || Number(fields.year) <= to);

const workIds = (typed: Summary['ids']): string[] => typed.flatMap(({ kind, value }) => workId(kind, value) ?? []);

/** The first id of each kind. */
const bestIds = (ids: readonly string[]): string[] =>
  ID_KINDS.flatMap((kind) => ids.find((id) => kindOfId(id) === kind) ?? []);

function listingOf(summary: Summary, orcid: string): Listing {
  const { work, preferredIds = summary.ids, code, firstCode, codes = [firstCode], changed } = summary;
  const all = workIds(summary.ids);
  const ids = bestIds(workIds(preferredIds));
  // For an article, a PMID is a better id than the DOI of its preprint.
  const isOfPreprint = (id: string): boolean => !work.isPreprint && serverOfDoi(doiOfId(id)) !== undefined;
  return {
    key: keyOfId(bestIds(all)[0] ?? `orcid:${firstCode}`),
    formerKeys: [...all.map(keyOfId), ...codes.map((number) => `orcid:${number}`)],
    ids: ids.sort((a, b) => +isOfPreprint(a) - +isOfPreprint(b)),
    listed: { work, id: `${orcid}/${code}`, version: changed },
  };
}

/** The fields for a work's ids and former keys. */
export function idFields({ key, ids, formerKeys = [] }: Listing): Fields {
  const [doi, eprint, pmid] = ID_KINDS.map((kind) => ids.filter((id) => kindOfId(id) === kind).map(valueOfId)[0]);
  const others = [...new Set(formerKeys)].filter((other) => other !== key).join(', ');
  return nonEmptyFields({ doi: doi && doiField(doi), eprint, archiveprefix: eprint && 'arXiv', pmid, ids: others });
}

/** The entry as the source lists it, before any look-up. */
export const outlineOf = (listing: Listing): KeyedWork => ({
  key: listing.key,
  type: listing.listed?.work.type ?? 'misc',
  fields: { ...listing.listed?.work.fields, ...idFields(listing) },
});
