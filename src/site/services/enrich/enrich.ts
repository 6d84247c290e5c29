import { groupBy } from '../../../core/base/collections.js';
import type { Publication } from '../../../core/model/publication.js';
import type { Options } from '../../../core/options/schema.js';
import type { Input } from '../../../core/read/read.js';
import { keyOfId } from '../../../core/vocabulary/work-keys.js';
import { bibtexOf, type KeyedWork } from '../bibtex.js';
import type { Client } from '../client.js';
import { readAhead } from '../combine/read-sources.js';
import { lookUp } from '../look-up.js';
import type { OpenAlexFacts } from '../openalex/reader.js';
import { OPENALEX } from '../openalex/requests.js';
import { lookUpRecords } from '../records.js';
import { factsKeyOf, type ServiceInput } from '../service-input.js';
import { outlineOf } from '../sources/listings.js';
import { nonEmptyFields } from '../work.js';
import { factsFor, type Wants, wantsOf } from './facts.js';
import { type NewVersion, publishedVersions } from './published.js';
import { idsOf, type Subject, subjectOf } from './subjects.js';

/** A work, with the services that supplied its fields. */
type CreditedWork = KeyedWork & { services: readonly string[] };

/** The inputs that `enrich` adds to those of the sources: published versions, and facts about the entries. */
export async function enrichment(inputs: readonly Input[], options: Options, client: Client): Promise<ServiceInput[]> {
  const wants = wantsOf(options.enrich);
  const factsInput = (facts: readonly CreditedWork[]): ServiceInput => ({
    ...inputOf('facts', 'enrich', facts),
    completesEntries: wants('fields'),
    lacksHiddenWorks: client.remembered.isSnapshotUsed,
  });
  const read = readAhead([...inputs, factsInput([])], options);
  const identified = read.visible.flatMap((publication) => {
    const [id] = idsOf(publication);
    return id ? { publication, id } : [];
  });

  const needsRecords = (['fields', 'abstract', 'published', 'retractions'] as const).some(wants);
  const records = await lookUpRecords(needsRecords ? identified.map(({ id }) => id) : [], client);
  const subjects = identified.flatMap(
    ({ publication, id }) => subjectOf(publication, id, records.get(id), client.network.report) ?? [],
  );
  const { keys, added } = await publishedVersions(wants('published') ? subjects : [], read, client);
  const needsOpenAlex = (['abstract', 'openAccess', 'citations', 'retractions'] as const).some(wants);
  const asked = needsOpenAlex ? [...subjects, ...added.filter(({ record }) => record)] : [];
  const askedIds = asked.map(({ id }) => id);
  const openAlexAnswers = await lookUp(OPENALEX, askedIds, client);
  const openAlexFactsOf = (id: string): OpenAlexFacts | undefined => openAlexAnswers.get(id) ?? undefined;

  const entriesOf = (group: NewVersion[]): CreditedWork[] =>
    group.map((one) => entryOf(one, openAlexFactsOf(one.id), wants));
  const byOrigin = groupBy(added, ({ origin }) => [origin]);
  const versions = [...byOrigin].map(([origin, group]) => inputOf('published', origin, entriesOf(group)));
  const facts = subjects.map((subject) => factsOf(subject, openAlexFactsOf(subject.id), keys, wants));
  return [...versions, factsInput(facts)];
}

const inputOf = (role: ServiceInput['role'], origin: string, works: readonly CreditedWork[]): ServiceInput => ({
  name: role === 'facts' ? '<facts from services>' : '<published versions>',
  content: bibtexOf(works),
  origin: { kind: 'url', id: origin },
  role,
  services: [...new Set(works.flatMap(({ services }) => services))],
});

function entryOf({ id, record }: NewVersion, openAlex: OpenAlexFacts | undefined, wants: Wants): CreditedWork {
  if (!record) return { ...outlineOf({ key: keyOfId(id), ids: [id] }), services: [] };
  const wantsFields: Wants = (kind) => kind === 'fields' || wants(kind);
  return { key: keyOfId(id), type: record.type, ...factsFor(() => undefined, { record, openAlex }, wantsFields) };
}

function factsOf(
  { publication, record, isOtherVersion }: Subject,
  openAlex: OpenAlexFacts | undefined,
  publishedKeys: ReadonlyMap<Publication, string>,
  wants: Wants,
): CreditedWork {
  const own = (name: string): string | undefined => publication.fields.get(name)?.value.trim();
  const { fields, services } = factsFor(own, { record, openAlex, isOtherVersion }, wants);
  const published = publishedKeys.get(publication);
  // A `@misc` without `howpublished` or `type` says nothing about the kind of work, so it takes the record's type.
  const takesType =
    wants('fields') && !isOtherVersion && publication.type === 'misc' && !own('howpublished') && !own('type');
  return {
    key: factsKeyOf(publication.id),
    type: (takesType && record?.type) || 'misc',
    fields: nonEmptyFields({ ...fields, published_as: published }),
    services: published && record ? [...services, record.service] : services,
  };
}
