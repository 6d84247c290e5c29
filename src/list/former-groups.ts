import { fullName } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { asList } from '../options/parse.js';
import type { ListOptions } from '../options/schema.js';
import { plainText } from '../text/rich.js';
import { keyOf } from '../tidy/people/forms.js';
import { textId } from '../tidy/text-id.js';
import { type Facet, facetsOf, namesWithPages } from './facets.js';
import type { GroupKey, ListContext } from './group.js';

/** A group that has a page in an untidied site. `now` is the group that tidying merged it into. */
export interface FormerGroup {
  facet: Facet;
  id: string;
  now?: Pick<GroupKey, 'id' | 'heading'>;
}

interface Needs extends ListContext {
  publications: readonly Publication[];
  listed: readonly Publication[];
}

/** The groups whose old address may need a redirect. The caller skips those that still have a page. */
export function* formerGroups(needs: Needs, options: ListOptions): Generator<FormerGroup> {
  const { publications, listed, people, tidied } = needs;
  for (const name of namesWithPages(publications, people.matcher(asList(options.me)))) {
    const person = people.personOf(name);
    const id = keyOf(name);
    if (id && id !== person.id) yield { facet: 'author', id, now: { id: person.id, heading: fullName(person.name) } };
  }
  const venues = new Set<string>();
  for (const typed of new Set(publications.map(({ venue }) => plainText(venue)))) {
    const heading = tidied.venueNamed(typed);
    if (heading !== typed) yield { facet: 'venue', id: textId(typed), now: { id: textId(heading), heading } };
    venues.add(heading);
  }
  for (const heading of venues) {
    for (const spelling of tidied.venueSpellings(heading))
      if (spelling !== heading) yield { facet: 'venue', id: textId(spelling), now: { id: textId(heading), heading } };
  }
  for (const publication of publications) {
    const { keywords } = tidied.shown(publication);
    if (keywords === publication.keywords) continue;
    for (const typed of publication.keywords) {
      const heading = keywords.find((keyword) => typed.includes(keyword));
      yield { facet: 'keyword', id: textId(typed), now: heading ? { id: textId(heading), heading } : undefined };
    }
  }
  // An undated preprint takes its year from its arXiv number, which may have emptied the group "Undated".
  if (publications.some((work) => work.arxiv && work.date && !work.field('year') && !work.field('date')))
    yield { facet: 'year', id: '' };
  if (listed.length === publications.length) return;
  const isListed = new Set(listed);
  const unlisted = publications.filter((publication) => !isListed.has(publication));
  for (const [facet, groups] of Object.entries(facetsOf(unlisted, options, needs))) {
    for (const { id } of groups) yield { facet: facet as Facet, id };
  }
}
