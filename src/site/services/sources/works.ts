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
import { type Fields, filled, type Work } from '../work.js';
import { idFields, isWithin, type ListedSource, type Listing, listSource, outlineOf } from './listings.js';

/** One input for each source. Works that an entry in `others` hides are not looked up. */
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
        const message = `${quote(work.fields.title ?? work.key)} has no year, and so is in none of this member's years`;
        network.report(note('undated-work', { file: from.source }, message, 'give it one at orcid.org'));
      }
      return [];
    });
    const services = from.listings.flatMap((listing) => records.get(listing)?.service ?? []);
    return { ...inputOf(from, works, services), lacksHiddenWorks: remembered.hasServed };
  });
}

const inputOf = ({ source, record }: ListedSource, works: readonly KeyedWork[], services: string[]): ServiceInput => ({
  name: source,
  // The order of a reply must not reach the site.
  content: bibtexOf(
    works.toSorted((a, b) => compareText(a.key, b.key)),
    record?.owner,
  ),
  origin: { kind: 'url', id: source },
  role: 'works',
  services: [...new Set(record && works.length ? ['ORCID', ...services] : services)],
  record,
});

/** What the other sources say of the listed works: which stay visible, which they give a title, and whether any hides. */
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

/** By a work's first id that a service knows. Null if none does, and missing if a service could not be asked. */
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

/** The sources such as `doi:…` that give no work. Throws if one could not be asked, or if it is the only source. */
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
    network.report(urgentWarning('unknown-id', { file: id }, `this work is left out, since its id ${problem}`, fix));
    remembered.publicIds.add(id);
    return true;
  });
}

/**
 * A hidden entry may name a work by a DOI or a title that only a look-up tells. So in an outage a work waits if ORCID
 * gives it no DOI, or if it is new since the last build.
 */
function heldBack(unanswered: readonly Listing[], { network, remembered: { last } }: Client): Listing[] {
  const summaries = Object.values(last?.orcidRecords ?? {}).flatMap((record) => record?.summaries ?? []);
  const published = new Set(summaries.map(({ firstCode }) => `orcid:${firstCode}`));
  const held = unanswered.filter(({ listed, ids: [id = ''], formerKeys = [] }) =>
    last ? !formerKeys.some((key) => published.has(key)) : listed && kindOfId(id) !== 'doi',
  );
  const message = `${plural(held.length, 'work')} cannot be looked up, and may be among those that you hide`;
  const fix = 'such a work is left out until the services answer again';
  if (held.length) network.report(urgentWarning('stale-source', {}, message, fix));
  return held;
}

const filledFrom = (fields: Fields, more: Fields = {}): Fields => ({
  ...fields,
  ...gapsFilled((name) => fields[name], more),
});

/** The publisher's record comes first, then what the ORCID record shows, then what its full form adds. */
function completed(listing: Listing, record: Work | undefined, detail: Work | undefined): KeyedWork {
  const summary = listing.listed?.work;
  // A paper at a conference often has no id but that of its preprint. Then that record gives only the authors.
  const isLater = record?.isPreprint && (summary?.fields.journal || summary?.fields.booktitle);
  const isPreprint = record?.isPreprint && !isLater;
  const { abstract: _onlyUnderEnrich, ...registered } = record?.fields ?? {};
  const first = isLater ? filled({ author: registered.author }) : registered;
  const { url, ...fields } = [summary?.fields, detail?.fields, idFields(listing)].reduce<Fields>(
    // A record of a preprint names its server in its own way.
    (known, more) => filledFrom(known, isPreprint ? filled({ ...more, howpublished: '' }) : more),
    first,
  );
  const types = [isLater ? undefined : record, isPreprint ? undefined : summary, detail];
  // ORCID gives a repository as the journal, and DataCite as the publisher.
  const howpublished =
    foldWords(fields.howpublished ?? '') !== foldWords(fields.publisher ?? '') && fields.howpublished;
  return {
    key: listing.key,
    type: types.find((work) => work && work.type !== 'misc')?.type ?? 'misc',
    fields: filled({ author: fields.author, ...fields, howpublished, url: !listing.ids.length && url }),
  };
}
