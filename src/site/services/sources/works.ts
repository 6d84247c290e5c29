import { compareText } from '../../../core/base/collections.js';
import { note, quote, urgentWarning } from '../../../core/base/diagnostic.js';
import { plural } from '../../../core/base/plural.js';
import type { Publication } from '../../../core/model/publication.js';
import type { Options } from '../../../core/options/schema.js';
import { hideFieldOf } from '../../../core/options/schema.js';
import type { Input } from '../../../core/read/read.js';
import { foldWords } from '../../../core/text/fold.js';
import { ID_KINDS, kindOfId } from '../../../core/vocabulary/work-ids.js';
import { bibtexOf, type KeyedWork } from '../bibtex.js';
import type { Client } from '../client.js';
import { gapsFilled } from '../combine/gaps.js';
import { readAhead } from '../combine/read-sources.js';
import { lookUp } from '../look-up.js';
import { ORCID_WORKS } from '../orcid/requests.js';
import { failLookUp, lookUpRecords, unknownId, type WorkRecord } from '../records.js';
import type { ServiceInput } from '../service-input.js';
import { type Fields, nonEmptyFields, type Work } from '../work.js';
import { idFields, isWithin, type ListedSource, type Listing, listSource, outlineOf } from './listings.js';

/**
 * Loads sources such as `orcid:…` and `doi:…`, and returns one input for each. `others` are the inputs from all other
 * sources. Works that they hide are not looked up.
 */
export async function loadWorks(
  sources: readonly string[],
  others: readonly Input[],
  options: Options,
  client: Client,
): Promise<ServiceInput[]> {
  const { network, remembered } = client;
  const listed: ListedSource[] = [];
  for (const source of sources) listed.push(await listSource(source, client));
  const { wanted, titled, hidesWorks } = lookAhead(listed, others, options);
  const records = await recordsOf(wanted, client);
  const incomplete = wanted.filter((listing) => {
    const { title, author, editor } = records.get(listing)?.fields ?? {};
    return !(title && (author || editor));
  });
  const versions = new Map(incomplete.flatMap(({ listed: own }) => (own ? [[own.id, own.version] as const] : [])));
  const details = await lookUp(ORCID_WORKS, versions.keys(), client, (id) => versions.get(id));

  const unanswered = incomplete.filter((one) => !records.has(one) || (one.listed && !details.has(one.listed.id)));
  const leftOut = new Set(hidesWorks ? heldBack(unanswered, client) : []);
  const rest = incomplete.filter((listing) => !leftOut.has(listing));
  const isOnlySource = !others.length && wanted.length === 1;
  for (const listing of unusableIds(rest, records, titled, client, isOnlySource)) leftOut.add(listing);
  const isWanted = new Set(wanted);
  return listed.map((from) => {
    const works = from.listings.flatMap((listing) => {
      if (leftOut.has(listing)) return [];
      if (!isWanted.has(listing)) return outlineOf(listing);
      const detail = details.get(listing.listed?.id ?? '') ?? undefined;
      const work = completed(listing, records.get(listing) ?? undefined, detail);
      if (listing.listed?.work.fields.year || isWithin(work, from.years)) return work;
      if (!work.fields.year) {
        const message = `${quote(work.fields.title ?? work.key)} has no year, so it is left out of this member's works`;
        network.report(note('undated-work', { file: from.source }, message, 'add its year at orcid.org'));
      }
      return [];
    });
    const services = from.listings.flatMap((listing) => records.get(listing)?.service ?? []);
    return { ...inputOf(from, works, services), lacksHiddenWorks: remembered.isSnapshotUsed };
  });
}

const inputOf = ({ source, record }: ListedSource, works: readonly KeyedWork[], services: string[]): ServiceInput => ({
  name: source,
  // Sorted, so that the site does not depend on the order of a service's reply.
  content: bibtexOf(
    works.toSorted((a, b) => compareText(a.key, b.key)),
    record?.owner,
  ),
  origin: { kind: 'url', id: source },
  role: 'works',
  services: [...new Set(record && works.length ? ['ORCID', ...services] : services)],
  record,
});

/**
 * Applies the other sources to the listed works. `wanted` are the works that stay visible, `titled` has the keys of
 * visible works with a title, and `hidesWorks` says whether any work is hidden.
 */
function lookAhead(
  listed: readonly ListedSource[],
  others: readonly Input[],
  options: Options,
): { wanted: Listing[]; titled: ReadonlySet<string>; hidesWorks: boolean } {
  const all = listed.flatMap(({ listings }) => listings);
  if (!others.length) return { wanted: all, titled: new Set(), hidesWorks: false };
  const outlines = listed.map((from) => inputOf(from, from.listings.map(outlineOf), []));
  const { library, visible } = readAhead([...others, ...outlines], options);
  const keysOf = (works: readonly Publication[]): Set<string> =>
    new Set(works.flatMap(({ key, formerKeys }) => [key, ...formerKeys]));
  const keys = keysOf(visible);
  return {
    wanted: all.filter(({ key }) => keys.has(key)),
    titled: keysOf(visible.filter(({ title }) => title.length)),
    hidesWorks: library.publications.some((work) => work.isHiddenBy(hideFieldOf(options))),
  };
}

/**
 * The record for each work's first known id. Null if no service knows any of its ids, and absent if a service could not
 * be asked.
 */
type Records = Map<Listing, WorkRecord | null>;

async function recordsOf(listings: readonly Listing[], client: Client): Promise<Records> {
  const found: Records = new Map(listings.map((listing) => [listing, null]));
  // Each round asks for the next id of the works that have no record yet.
  for (const round of ID_KINDS.keys()) {
    const idOf = ({ ids }: Listing): string => ids[round] ?? '';
    const asked = listings.filter((listing) => !found.get(listing) && idOf(listing));
    const records = await lookUpRecords(asked.map(idOf), client);
    for (const listing of asked) {
      const record = records.get(idOf(listing));
      if (record) found.set(listing, record);
      else if (record === undefined) found.delete(listing);
    }
  }
  return found;
}

/**
 * Finds and reports sources such as `doi:…` whose id no service knows. Throws if a service could not be asked, or if
 * the unknown id is the only source.
 */
function unusableIds(
  listings: readonly Listing[],
  records: Records,
  titled: ReadonlySet<string>,
  { network, remembered }: Client,
  isOnlySource: boolean,
): Listing[] {
  return listings.filter((listing) => {
    const [id = ''] = listing.ids;
    if (listing.listed || records.get(listing) || titled.has(listing.key)) return false;
    if (isOnlySource || !records.has(listing)) failLookUp(id, records.has(listing));
    const [problem, fix] = unknownId(id);
    network.report(urgentWarning('unknown-id', { file: id }, `this work is left out, because its id ${problem}`, fix));
    remembered.publicIds.add(id);
    return true;
  });
}

/**
 * The works to leave out during an outage. A hidden entry may identify a work by a DOI or title that only a look-up
 * reveals, so a work that was not looked up might be a hidden one. With a snapshot, the works that are new since the
 * last build are left out. Without a snapshot, those that have no DOI at ORCID are left out.
 */
function heldBack(unanswered: readonly Listing[], { network, remembered: { last } }: Client): Listing[] {
  const summaries = Object.values(last?.orcidRecords ?? {}).flatMap((record) => record?.summaries ?? []);
  const published = new Set(summaries.map(({ firstCode }) => `orcid:${firstCode}`));
  const held = unanswered.filter(({ listed, ids: [id = ''], formerKeys = [] }) =>
    last ? !formerKeys.some((key) => published.has(key)) : listed && kindOfId(id) !== 'doi',
  );
  const message = `${plural(held.length, 'work')} cannot be looked up, and may be among those that you hide`;
  const fix = 'they are left out until the services answer again';
  if (held.length) network.report(urgentWarning('stale-source', {}, message, fix));
  return held;
}

const filledFrom = (fields: Fields, more: Fields = {}): Fields => ({
  ...fields,
  ...gapsFilled((name) => fields[name], more),
});

/**
 * Merges what is known about a work. The publisher's record has priority, then ORCID's summary, then ORCID's full work.
 */
function completed(listing: Listing, record: Work | undefined, detail: Work | undefined): KeyedWork {
  const summary = listing.listed?.work;
  // A conference paper often has only the id of its preprint. The preprint's record then supplies only the authors.
  const isPublishedVersion = record?.isPreprint && (summary?.fields.journal || summary?.fields.booktitle);
  const isPreprint = record?.isPreprint && !isPublishedVersion;
  const { abstract: _onlyUnderEnrich, ...registered } = record?.fields ?? {};
  const first = isPublishedVersion ? nonEmptyFields({ author: registered.author }) : registered;
  const { url, ...fields } = [summary?.fields, detail?.fields, idFields(listing)].reduce<Fields>(
    // A preprint's record already names its server, so ORCID's `howpublished` is not added.
    (known, more) => filledFrom(known, isPreprint ? nonEmptyFields({ ...more, howpublished: '' }) : more),
    first,
  );
  const types = [isPublishedVersion ? undefined : record, isPreprint ? undefined : summary, detail];
  // ORCID gives a repository as the journal, and DataCite gives it as the publisher. Keep only one of the two.
  const howpublished =
    foldWords(fields.howpublished ?? '') !== foldWords(fields.publisher ?? '') && fields.howpublished;
  return {
    key: listing.key,
    type: types.find((work) => work && work.type !== 'misc')?.type ?? 'misc',
    fields: nonEmptyFields({ author: fields.author, ...fields, howpublished, url: !listing.ids.length && url }),
  };
}
