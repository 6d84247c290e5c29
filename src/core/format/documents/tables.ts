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
import type { DocumentInputs } from './blocks.js';
import type { Cell } from './csv.js';

interface Work {
  publication: Publication;
  isMe(name: Name): boolean;
}

/**
 * The works of all lists, each only once. Leaves out crossref parents, and a preprint whose published paper is also
 * listed: a numbered list shows both, but a table must not count the work twice.
 */
function worksOf(lists: readonly List[], { people, tidied: { mainOf, volumes } }: DocumentInputs): Work[] {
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

const namesCell = (names: readonly Name[]): string => names.map((name) => fullName(name)).join('; ');

function authorsOf(publication: ShownEntry, language: Language): string {
  if (!publication.authors.names.length) return plainText(creatorsLine(publication, language));
  // A long author list is cut, because it may not fit into the 32,767 characters of a spreadsheet cell.
  const { names, hasOthers } = creditedAuthors(publication);
  return namesCell(names) + (hasOthers ? `; ${language.words.etAl}` : '');
}

const DEFAULT_COLUMNS = [
  'year',
  'kind',
  'title',
  'authors',
  'position',
  'venue',
  'volume',
  'pages',
  'doi',
  'citations',
];

/** The value of a column for one work. Any column without a case of its own is the name of a field. */
function cellOf(column: string, { publication, isMe }: Work, { language, tidied, legend, lab }: DocumentInputs): Cell {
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
      return namesCell(
        publication.creators.names
          .filter((name) => lab.isMember(name, publication))
          .map((name) => lab.memberOf(name, publication)?.name ?? name),
      );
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
      if (NAME_FIELDS.has(column)) return namesCell(shown.names(column).names);
      return isVerbatimField(column) && column !== 'doi'
        ? shown.verbatim(column)
        : fieldText(tidied.shown(publication), column);
  }
}

/**
 * A header, and one row for each work. `chosen` is the option `columns`. If it is empty, the default columns are used.
 */
export function worksTable(
  lists: readonly List[],
  chosen: readonly string[],
  inputs: DocumentInputs,
  report: Report,
): Cell[][] {
  const columns = chosen.length ? chosen : DEFAULT_COLUMNS;
  const rows = worksOf(lists, inputs).map((work) =>
    columns.map((column) => cellOf(column.toLowerCase(), work, inputs)),
  );
  for (const [at, column] of chosen.entries()) {
    if (rows.length && !rows.some((row) => row[at]) && !DEFAULT_COLUMNS.includes(column))
      report(
        warning(
          'empty-column',
          {},
          `no listed work has a value for the column ${quote(column)}`,
          'check the spelling of the column name',
        ),
      );
  }
  const header = columns.map((column) =>
    /^(?:doi|url|is[bs]n|pmc?id)$/.test(column) ? column.toUpperCase() : capitalised(column),
  );
  return [header, ...rows];
}

/**
 * What the entry has in place of some authors, quoted for a message: a group's name or "et al.". Undefined if all
 * authors are named.
 */
function unnamedAuthors({ creators, collaboration, hasLongAuthorList }: Publication): string | undefined {
  const group = collaboration || creators.names.find(({ isOrganisation }) => isOrganisation)?.family;
  // A long author list already names the members of the collaboration.
  if (group && !hasLongAuthorList) return quote(group);
  return creators.hasOthers ? '"et al."' : undefined;
}

type CoauthorRow = readonly [name: string, lastYear: Cell, jointWorks: number];

/** One row for each person who shares a work with the owner. */
export function coauthorRows(lists: readonly List[], inputs: DocumentInputs, report: Report): CoauthorRow[] {
  const { language, people } = inputs;
  if (lists.some(({ options }) => !asList(options.me).length))
    usageError('bibsite cannot tell whose co-authors to list', 'name the person with --me');
  // An entry with unnamed authors counts too, because the owner may be one of them.
  const jointWorks = worksOf(lists, inputs).filter(
    ({ publication, isMe }) => publication.creators.names.some(isMe) || unnamedAuthors(publication),
  );
  for (const { publication } of jointWorks) {
    const unnamed = unnamedAuthors(publication);
    const message = `the co-authors of ${quote(publication.key)} are incomplete, because the entry has ${unnamed} in place of some names`;
    if (unnamed)
      report(
        warning('incomplete-coauthors', placeOf(publication.entry), message, 'add the missing names to the entry'),
      );
  }
  const byPerson = groupBy(jointWorks, ({ publication, isMe }) =>
    people
      .namesOn(publication)
      .flatMap((name) => (name.isOrganisation || isMe(name) ? [] : people.personOf(name, publication))),
  );
  const rankOf = (work: Publication): number => dateRank(work, inputs.tidied.isPending) ?? 0;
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
 * Table 4 of NSF's form "Collaborators and Other Affiliations". The year is written as text, because the form's date
 * cells would show the number 2024 as a day in 1905. The cell is empty for a work that is not yet published, which NSF
 * reads as "ongoing".
 */
export const nsfTable = (rows: readonly CoauthorRow[]): Cell[][] => [
  ['4', 'Name:', 'Organizational Affiliation', 'Optional (email, Department)', 'Last Active'],
  ...rows.map(([name, year]) => ['A:', name, '', '', typeof year === 'number' ? String(year) : '']),
];
