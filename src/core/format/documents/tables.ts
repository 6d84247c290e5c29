import { groupBy } from '../../base/collections.js';
import { quote, type Report, usageError, warning } from '../../base/diagnostic.js';
import type { List } from '../../list/arrange.js';
import { positionsOf } from '../../list/position.js';
import { dateRank } from '../../list/sort.js';
import { fullName, invertedName, type Name } from '../../model/names/name.js';
import type { AnyEntry, Publication, ShownEntry } from '../../model/publication.js';
import { asList } from '../../options/parse.js';
import { placeOf } from '../../read/raw.js';
import { plainText } from '../../text/rich.js';
import type { Language } from '../../words/language.js';
import { titleOf } from '../describe.js';
import { creditedAuthors } from '../export/long-author-lists.js';
import { creatorsLine } from '../styles/people-line.js';
import type { DocumentNeeds } from './blocks.js';
import { type Cell, toCsv } from './csv.js';

interface Work {
  publication: Publication;
  isMe(name: Name): boolean;
}

/** Each work once. A numbered list keeps a preprint beside its paper, but a table must not count both. */
function worksOf(lists: readonly List[], { people, tidied: { mainOf, volumes } }: DocumentNeeds): Work[] {
  const works = new Map<Publication | undefined, Work>();
  for (const { publications, options } of lists) {
    for (const publication of publications) {
      const isMe = people.matcher(asList(options.me), publication);
      if (!works.has(publication)) works.set(publication, { publication, isMe });
    }
  }
  return [...works.values()].filter(
    ({ publication }) => !volumes.has(publication) && !works.has(mainOf.get(publication)),
  );
}

const yearOf = ({ date, status }: AnyEntry, { words }: Language): Cell => date?.year ?? (status && words[status]);

function authorsOf(publication: ShownEntry, language: Language): string {
  if (!publication.authors.names.length) return plainText(creatorsLine(publication, language));
  // A cell holds 32,767 characters, which the authors of a large collaboration exceed.
  const { names, hasOthers } = creditedAuthors(publication);
  return [...names.map((name) => fullName(name)), ...(hasOthers ? [language.words.etAl] : [])].join('; ');
}

/** One row for each work. */
export function worksTable(lists: readonly List[], needs: DocumentNeeds): string {
  const { language, tidied, legend } = needs;
  const rows = worksOf(lists, needs).map(({ publication, isMe }) => {
    const shown = tidied.inList(publication);
    return [
      yearOf(shown, language),
      language.form(shown.category),
      plainText(titleOf(shown, language)),
      authorsOf(shown, language),
      positionsOf(shown, isMe, legend)[0],
      plainText(shown.venue) || shown.text('publisher'),
      // Excel would take "3-4" for a date.
      shown.text('volume').replaceAll('-', '–'),
      shown.pages.replaceAll('-', '–'),
      shown.doi,
      /^\d+$/.exec(shown.text('citations'))?.[0],
    ];
  });
  const header = ['Year', 'Kind', 'Title', 'Authors', 'Position', 'Venue', 'Volume', 'Pages', 'DOI', 'Citations'];
  return toCsv([header, ...rows]);
}

/** What stands in for co-authors whom the entry does not name, if anything. */
function unnamedAuthors({ creators, collaboration, hasLongAuthorList }: Publication): string | undefined {
  const group = collaboration || creators.names.find(({ isOrganisation }) => isOrganisation)?.family;
  // A long author list is the collaboration, written out.
  if (group && !hasLongAuthorList) return quote(group);
  return creators.hasOthers ? '"et al."' : undefined;
}

/** One row for each person who shares a work with the owner. */
export function coauthorsTable(lists: readonly List[], needs: DocumentNeeds, report: Report): string {
  const { language, people } = needs;
  if (lists.some(({ options }) => !asList(options.me).length))
    usageError('the entries do not show whose co-authors to list', 'name the person with --me');
  // The owner may be among those whom an entry does not name.
  const joint = worksOf(lists, needs).filter(
    ({ publication, isMe }) => publication.creators.names.some(isMe) || unnamedAuthors(publication),
  );
  for (const { publication } of joint) {
    const unnamed = unnamedAuthors(publication);
    const message = `the co-authors of ${quote(publication.key)} are incomplete, since ${unnamed} stands for some`;
    if (unnamed) report(warning('incomplete-coauthors', placeOf(publication.entry), message, 'add their names'));
  }
  const byPerson = groupBy(joint, ({ publication, isMe }) =>
    people
      .namesOn(publication)
      .flatMap((name) => (name.isOrganisation || isMe(name) ? [] : people.personOf(name, publication))),
  );
  const newer = (a: Publication, b: Publication): Publication => ((dateRank(b) ?? 0) > (dateRank(a) ?? 0) ? b : a);
  const rows = [...byPerson].map(([{ name }, works]) => {
    const newest = works.map(({ publication }) => publication).reduce(newer);
    return [invertedName(name), yearOf(newest, language), works.length] as const;
  });
  return toCsv([['Name', 'Last year', 'Joint works'], ...rows.sort(([a], [b]) => language.compare(a, b))]);
}
