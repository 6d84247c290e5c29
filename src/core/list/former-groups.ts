import type { Name } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { asList } from '../options/parse.js';
import type { ListOptions } from '../options/schema.js';
import { plainText } from '../text/rich.js';
import { keyAsTyped, keyOf, outlineOf } from '../tidy/people/forms.js';
import { textId } from '../tidy/text-id.js';
import { type Facet, facetsOf, namesWithPages } from './facets.js';
import { type GroupKey, type ListContext, personKey, textKey, venueKey } from './group.js';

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

/** Each spelling as typed may once have named a page. */
function* formerAuthors({ publications, people }: Needs, { me }: ListOptions): Generator<FormerGroup> {
  const isMe = people.matcher(asList(me));
  const meant = new Map<Name, Name>();
  for (const work of publications) {
    const mended = people.namesOn(work);
    for (const [at, name] of namesWithPages(work.creators.names, isMe).entries())
      meant.set(name, mended.includes(name) ? name : (mended[at] ?? name));
  }
  // A fuller spelling far down a long author list may have named one too.
  const outlines = new Set([...meant.keys()].map(outlineOf));
  for (const name of people.all().flatMap(({ spellings }) => spellings))
    if (outlines.has(outlineOf(name))) meant.set(name, name);
  for (const [typed, name] of meant) {
    const person = people.personOf(name);
    for (const id of new Set([keyOf(typed), keyAsTyped(typed)]))
      if (id) yield { facet: 'author', id, now: personKey(person) };
  }
}

/** The groups whose old address may need a redirect. The caller skips those that still have a page. */
export function* formerGroups(needs: Needs, options: ListOptions): Generator<FormerGroup> {
  const { publications, listed, tidied } = needs;
  yield* formerAuthors(needs, options);
  const venues = new Set<string>();
  for (const typed of new Set(publications.map(({ venue }) => plainText(venue)))) {
    const heading = tidied.venueNamed(typed);
    if (heading !== typed) yield { facet: 'venue', id: textId(typed), now: venueKey(heading, needs) };
    venues.add(heading);
  }
  for (const heading of venues) {
    for (const spelling of tidied.venueSpellings(heading))
      if (spelling !== heading) yield { facet: 'venue', id: textId(spelling), now: venueKey(heading, needs) };
  }
  for (const publication of publications) {
    const { keywords } = tidied.shown(publication);
    if (keywords === publication.keywords) continue;
    for (const typed of publication.keywords) {
      const heading = keywords.find((keyword) => typed.includes(keyword));
      yield { facet: 'keyword', id: textId(typed), now: heading ? textKey(heading) : undefined };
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
