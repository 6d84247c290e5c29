import type { Name } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { asList } from '../options/parse.js';
import type { ListOptions } from '../options/schema.js';
import { plainText } from '../text/rich.js';
import { keyAsTyped, keyOf, outlineOf } from '../tidy/people/forms.js';
import { textId } from '../tidy/text-id.js';
import { type Facet, facetsOf, namesWithPages } from './facets.js';
import { type GroupKey, type ListContext, personKey, textKey, venueKey } from './group.js';

/** A group that would have a browse page without tidying. `now` is the group that tidying merged it into. */
export interface FormerGroup {
  facet: Facet;
  id: string;
  now?: Pick<GroupKey, 'id' | 'heading'>;
}

interface FormerGroupInputs extends ListContext {
  publications: readonly Publication[];
  listed: readonly Publication[];
}

/** Each spelling of a name, as it was typed, may have had its own page in an earlier build. */
function* formerAuthors({ publications, people }: FormerGroupInputs, { me }: ListOptions): Generator<FormerGroup> {
  const isMe = people.matcher(asList(me));
  const repairedNames = new Map<Name, Name>();
  for (const work of publications) {
    const repaired = people.namesOn(work);
    for (const [at, name] of namesWithPages(work.creators.names, isMe).entries())
      repairedNames.set(name, repaired.includes(name) ? name : (repaired[at] ?? name));
  }
  // A page may also have been named after a fuller spelling that occurs only far down a long author list.
  const outlines = new Set([...repairedNames.keys()].map(outlineOf));
  for (const name of people.all().flatMap(({ spellings }) => spellings))
    if (outlines.has(outlineOf(name))) repairedNames.set(name, name);
  for (const [typed, name] of repairedNames) {
    const person = people.personOf(name);
    for (const id of new Set([keyOf(typed), keyAsTyped(typed)]))
      if (id) yield { facet: 'author', id, now: personKey(person) };
  }
}

/** The groups whose old address may need a redirect. The caller skips those that still have a page. */
export function* formerGroups(inputs: FormerGroupInputs, options: ListOptions): Generator<FormerGroup> {
  const { publications, listed, tidied } = inputs;
  yield* formerAuthors(inputs, options);
  const venues = new Set<string>();
  for (const typed of new Set(publications.map(({ venue }) => plainText(venue)))) {
    const heading = tidied.venueNamed(typed);
    if (heading !== typed) yield { facet: 'venue', id: textId(typed), now: venueKey(heading, inputs) };
    venues.add(heading);
  }
  for (const heading of venues) {
    for (const spelling of tidied.venueSpellings(heading))
      if (spelling !== heading) yield { facet: 'venue', id: textId(spelling), now: venueKey(heading, inputs) };
  }
  for (const publication of publications) {
    const { keywords } = tidied.shown(publication);
    if (keywords === publication.keywords) continue;
    for (const typed of publication.keywords) {
      const heading = keywords.find((keyword) => typed.includes(keyword));
      yield { facet: 'keyword', id: textId(typed), now: heading ? textKey(heading) : undefined };
    }
  }
  // A preprint without a date gets its year from its arXiv number. The group "Undated" may be gone for that reason.
  if (publications.some((work) => work.arxiv && work.date && !work.field('year') && !work.field('date')))
    yield { facet: 'year', id: '' };
  if (listed.length === publications.length) return;
  const isListed = new Set(listed);
  const unlisted = publications.filter((publication) => !isListed.has(publication));
  for (const [facet, groups] of Object.entries(facetsOf(unlisted, options, inputs))) {
    for (const { id } of groups) yield { facet: facet as Facet, id };
  }
}
