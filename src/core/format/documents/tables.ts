import { groupBy } from '../../base/collections.js';
import { quote, type Report, usageError, warning } from '../../base/diagnostic.js';
import type { List } from '../../list/arrange.js';
import { fieldText } from '../../list/field-values.js';
import { positionsOf } from '../../list/position.js';
import { dateRank } from '../../list/sort.js';
import { isVerbatimField } from '../../model/fields.js';
import { fullName, invertedName, type Name } from '../../model/names/name.js';
import type { AnyEntry, Publication, ShownEntry } from '../../model/publication.js';
import { asList } from '../../options/parse.js';
import { placeOf } from '../../read/raw.js';
import { capitalised } from '../../text/fold.js';
import { plainText } from '../../text/rich.js';
import { NAME_FIELDS } from '../../vocabulary/names.js';
import type { Language } from '../../words/language.js';
import { titleOf } from '../describe.js';
import { creditedAuthors } from '../export/long-author-lists.js';
import { creatorsLine } from '../styles/people-line.js';
import type { DocumentNeeds } from './blocks.js';
import type { Cell } from './csv.js';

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

const USUAL_COLUMNS = ['year', 'kind', 'title', 'authors', 'position', 'venue', 'volume', 'pages', 'doi', 'citations'];

/** The value of a column for one work. A name that is not among the cases is a field. */
function cellOf(column: string, { publication, isMe }: Work, { language, tidied, legend, lab }: DocumentNeeds): Cell {
  const shown = tidied.inList(publication);
  switch (column) {
    case 'year':
      return yearOf(shown, language);
    case 'kind':
      return language.form(shown.category);
    case 'title':
      return plainText(titleOf(shown, language));
    case 'author':
    case 'authors':
      return authorsOf(shown, language);
    case 'position':
      return positionsOf(shown, isMe, legend)[0];
    case 'members':
      return publication.creators.names
        .flatMap((name) =>
          lab.isMember(name, publication) ? fullName(lab.memberOf(name, publication)?.name ?? name) : [],
        )
        .join('; ');
    case 'venue':
      return plainText(shown.venue) || shown.text('publisher');
    // In a CSV file, Excel would take "3-4" for a date.
    case 'volume':
      return shown.text('volume').replaceAll('-', '–');
    case 'issue':
    case 'number':
      return shown.text('number').replace(/^(\d+)-(?=\d+$)/, '$1–');
    case 'pages':
      return shown.pages.replaceAll('-', '–');
    case 'citations':
      return /^\d+$/.test(shown.text(column)) ? Number(shown.text(column)) : undefined;
    default:
      if (NAME_FIELDS.has(column))
        return shown
          .names(column)
          .names.map((name) => fullName(name))
          .join('; ');
      return isVerbatimField(column) && column !== 'doi'
        ? shown.verbatim(column)
        : fieldText(tidied.shown(publication), column);
  }
}

/** A header, and one row for each work. `chosen` is the option `columns`, and may be empty. */
export function worksTable(
  lists: readonly List[],
  chosen: readonly string[],
  needs: DocumentNeeds,
  report: Report,
): Cell[][] {
  const columns = chosen.length ? chosen : USUAL_COLUMNS;
  const rows = worksOf(lists, needs).map((work) => columns.map((column) => cellOf(column.toLowerCase(), work, needs)));
  for (const [at, column] of chosen.entries()) {
    if (rows.length && !rows.some((row) => row[at]) && !USUAL_COLUMNS.includes(column))
      report(
        warning('empty-column', {}, `no listed work has a value for the column ${quote(column)}`, 'check its spelling'),
      );
  }
  const header = columns.map((column) =>
    /^(?:doi|url|is[bs]n|pmc?id)$/.test(column) ? column.toUpperCase() : capitalised(column),
  );
  return [header, ...rows];
}

/** What stands in for co-authors whom the entry does not name, if anything. */
function unnamedAuthors({ creators, collaboration, hasLongAuthorList }: Publication): string | undefined {
  const group = collaboration || creators.names.find(({ isOrganisation }) => isOrganisation)?.family;
  // A long author list is the collaboration, written out.
  if (group && !hasLongAuthorList) return quote(group);
  return creators.hasOthers ? '"et al."' : undefined;
}

type CoauthorRow = readonly [name: string, lastYear: Cell, jointWorks: number];

/** One row for each person who shares a work with the owner. */
export function coauthorRows(lists: readonly List[], needs: DocumentNeeds, report: Report): CoauthorRow[] {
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
  const rankOf = (work: Publication): number => dateRank(work, needs.tidied.isPending) ?? 0;
  const newer = (a: Publication, b: Publication): Publication => (rankOf(b) > rankOf(a) ? b : a);
  const rows = [...byPerson].map(([{ name }, works]) => {
    const newest = works.map(({ publication }) => publication).reduce(newer);
    return [invertedName(name), yearOf(newest, language), works.length] as const;
  });
  return rows.sort(([a], [b]) => language.compare(a, b));
}

export const coauthorsTable = (rows: readonly CoauthorRow[]): (readonly Cell[])[] => [
  ['Name', 'Last year', 'Joint works'],
  ...rows,
];

/**
 * Table 4 of NSF's form "Collaborators and Other Affiliations". The year is text, since the form's date cells would show
 * the number 2024 as a day in 1905. For a work that is not out yet it stays empty, which to NSF means "ongoing".
 */
export const nsfTable = (rows: readonly CoauthorRow[]): Cell[][] => [
  ['4', 'Name:', 'Organizational Affiliation', 'Optional (email, Department)', 'Last Active'],
  ...rows.map(([name, year]) => ['A:', name, '', '', typeof year === 'number' ? String(year) : '']),
];
