import { compareText } from '../../core/base/collections.js';
import { firstAuthors, isShortened } from '../../core/format/export/long-author-lists.js';
import { fullName } from '../../core/model/names/name.js';
import type { Publication, ShownEntry } from '../../core/model/publication.js';
import { plainText } from '../../core/text/rich.js';
import { roleTerms, variantsOf } from '../../core/text/search-terms.js';
import type { Tidied } from '../../core/tidy/tidy.js';
import type { SearchRecord } from '../host.js';
import { FILTERS, type Filters, valueFor } from './filters.js';
import { addressesAmong } from './result-buckets.js';
import { type VenueTerms, venueTerms } from './venue-terms.js';

export type TidyResults = Pick<Tidied, 'shown' | 'versionsOf' | 'venueSpellings' | 'isPending'>;

export function recordsOf(publications: readonly Publication[], filters: Filters, tidied: TidyResults): SearchRecord[] {
  const addressOf = addressesAmong(publications);
  const venues = new Map(
    filters.venue.flatMap(({ id, heading, publications: works }) => {
      const terms = venueTerms([heading, ...tidied.venueSpellings(id)]);
      return works.map((work) => [work, terms] as const);
    }),
  );
  const records = new Map(
    publications.map((work) => [
      work,
      recordOf(tidied.shown(work), addressOf(work), venues.get(work), tidied.versionsOf.get(work)),
    ]),
  );
  for (const name of FILTERS) {
    // Sorted by value, so that a record does not depend on how often its keywords occur in other entries.
    const groups = filters[name].map((group) => ({ ...group, value: valueFor(group) }));
    for (const { value, heading, publications: members } of groups.sort((a, b) => compareText(a.value, b.value))) {
      for (const member of members) {
        const record = records.get(member);
        if (!record) continue;
        record.filters[name] ??= [];
        record.filters[name].push(value);
        // Only the first names of a very long author list are indexed, plus the authors who have a page on this site.
        if (name === 'author' && isShortened(member)) record.text += ` ${heading}`;
      }
    }
  }
  return [...records.values()];
}

function recordOf(
  publication: ShownEntry,
  url: string,
  venue: VenueTerms | undefined,
  versions: readonly Publication[] = [],
): SearchRecord {
  const { authors, editors, collaboration, date } = publication;
  const texts = [
    ...[...firstAuthors(publication).names, ...editors.names].map((name) => fullName(name)),
    ...publication.keywords,
    plainText(publication.venue),
    venue?.words,
    publication.text('abbr'),
    collaboration,
    date?.year,
    publication.text('abstract'),
    // A visitor may know the work by its original title.
    publication.translation && plainText(publication.translation.original.heading),
  ];
  const identifiers = [publication, ...versions].flatMap(({ doi, arxiv }) => [doi ?? [], arxiv ?? []].flat());
  const first = `${(authors.names[0] ?? editors.names[0])?.family ?? ''} ${collaboration}`;
  const roles = [
    ...roleTerms('firstAuthor', `${first} ${variantsOf(first)}`),
    ...roleTerms('year', String(date?.year ?? '')),
    ...roleTerms('acronym', publication.text('abbr')),
    ...(venue?.roles ?? []),
  ];
  return {
    url,
    title: plainText(publication.heading),
    text: texts.filter(Boolean).join(' '),
    identifiers,
    roles: [...new Set(roles)],
    filters: {},
  };
}
