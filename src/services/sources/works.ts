import { compareText } from '../../base/collections.js';
import { BibsiteError, error, note, quote } from '../../base/diagnostic.js';
import type { Options } from '../../options/schema.js';
import type { Input } from '../../read/read.js';
import { bibtexOf, type KeyedWork } from '../bibtex.js';
import type { Client } from '../client.js';
import { gapsFilled } from '../combine/gaps.js';
import { lookUp } from '../look-up.js';
import { ORCID_WORKS } from '../orcid/requests.js';
import { readAhead } from '../read-ahead.js';
import { lookUpRecords, unknownIdText, type WorkRecord } from '../records.js';
import type { ServiceInput } from '../service-input.js';
import { type Fields, filled, type Work } from '../work.js';
import { ID_KINDS, kindOfId } from '../work-ids.js';
import { idFields, isWithin, type ListedSource, type Listing, listSource, outlineOf } from './listings.js';

/** One input for each source. Works that an entry in `others` hides are not looked up. */
export async function loadWorks(
  sources: readonly string[],
  others: readonly Input[],
  options: Options,
  client: Client,
): Promise<ServiceInput[]> {
  const listed: ListedSource[] = [];
  for (const source of sources) listed.push(await listSource(source, client));
  const wanted = visibleListings(listed, others, options);
  const records = await recordsOf(wanted, client);
  const versions = new Map(
    wanted.flatMap((listing) => {
      const { listed: own } = listing;
      const { title, author, editor } = records.get(listing)?.fields ?? {};
      return own && !(title && (author || editor)) ? [[own.id, own.version] as const] : [];
    }),
  );
  const details = await lookUp(ORCID_WORKS, versions.keys(), client, (id) => versions.get(id));

  const isWanted = new Set(wanted);
  return listed.map((from) => {
    const works = from.listings.flatMap((listing) => {
      if (!isWanted.has(listing)) return outlineOf(listing);
      const work = completed(listing, records.get(listing), details.get(listing.listed?.id ?? '') ?? undefined);
      if (listing.listed?.work.fields.year || isWithin(work, from.years)) return work;
      if (!work.fields.year) {
        const message = `${quote(work.fields.title ?? work.key)} has no year, and so is in none of this member's years`;
        client.network.report(note('undated-work', { file: from.source }, message, 'give it one at orcid.org'));
      }
      return [];
    });
    const services = from.listings.flatMap((listing) => records.get(listing)?.service ?? []);
    return inputOf(from, works, services);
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

function visibleListings(listed: readonly ListedSource[], others: readonly Input[], options: Options): Listing[] {
  const all = listed.flatMap(({ listings }) => listings);
  if (!others.length) return all;
  const outlines = listed.map((from) => inputOf(from, from.listings.map(outlineOf), []));
  const { visible } = readAhead([...others, ...outlines], options);
  const keys = new Set(visible.flatMap(({ key, formerKeys }) => [key, ...formerKeys]));
  return all.filter(({ key }) => keys.has(key));
}

/** The record of each work, by its first id that a service knows. Throws if a source such as `doi:…` has none. */
async function recordsOf(listings: readonly Listing[], client: Client): Promise<Map<Listing, WorkRecord>> {
  const found = new Map<Listing, WorkRecord>();
  for (const kind of ID_KINDS) {
    const asked = listings.flatMap((listing) => {
      const id = found.has(listing) ? undefined : listing.ids.find((own) => kindOfId(own) === kind);
      return id ? { listing, id } : [];
    });
    const records = await lookUpRecords(
      asked.map(({ id }) => id),
      client,
    );
    for (const { listing, id } of asked) {
      const record = records.get(id);
      if (record) found.set(listing, record);
      else if (!listing.listed) {
        const [message, fix] =
          record === null
            ? [`this id is ${unknownIdText(id)}`, 'check it']
            : ['this work cannot be looked up, and there is no earlier copy', 'try again later, and not offline'];
        throw new BibsiteError(error('fetch-failed', { file: id }, message, fix));
      }
    }
  }
  return found;
}

const filledFrom = (fields: Fields, more: Fields = {}): Fields => ({
  ...fields,
  ...gapsFilled((name) => fields[name], more),
});

/** The publisher's record comes first, then what the ORCID record shows, then what its full form adds. */
function completed(listing: Listing, record: Work | undefined, detail: Work | undefined): KeyedWork {
  const summary = listing.listed?.work;
  // A paper at a conference often has no id but that of its preprint.
  const isLater = record?.isPreprint && (summary?.fields.journal || summary?.fields.booktitle);
  const { abstract: _onlyUnderEnrich, ...registered } = record?.fields ?? {};
  const first = isLater ? filled({ author: registered.author }) : registered;
  const { url, ...fields } = [summary?.fields, detail?.fields, idFields(listing)].reduce<Fields>(
    // A record of a preprint names its server in its own way.
    (known, more) => filledFrom(known, record?.isPreprint && !isLater ? filled({ ...more, howpublished: '' }) : more),
    first,
  );
  const types = [isLater ? undefined : record, record?.isPreprint && !isLater ? undefined : summary, detail];
  return {
    key: listing.key,
    type: types.find((work) => work && work.type !== 'misc')?.type ?? 'misc',
    fields: filled({ author: fields.author, ...fields, url: !listing.ids.length && url }),
  };
}
