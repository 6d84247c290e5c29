import { groupBy } from '../../core/base/collections.js';
import { groupPublications } from '../../core/list/group.js';
import { isAtInstitution } from '../../core/model/kinds.js';
import { fullName } from '../../core/model/names/name.js';
import type { Publication } from '../../core/model/publication.js';
import { fold, foldWords } from '../../core/text/fold.js';
import { textId } from '../../core/tidy/text-id.js';
import { isInCapitals } from '../../core/tidy/venues/letter-case.js';
import { typedVenue } from '../../core/tidy/venues/venues.js';
import { STOP_WORDS } from '../../core/vocabulary/stop-words.js';
import type { Catalog } from '../load/catalog.js';

export type NameKind = 'names' | 'venues' | 'keywords';

/** A person, venue or keyword, as it has a page on the site. */
export interface NameRow {
  /** The id of its page. */
  id: string;
  name: string;
  count: number;
  /** How the works spell it, the commonest first. */
  spellings: { text: string; count: number }[];
  /** Its spellings differ on purpose, as the titles of a conference's years do. */
  hasEditions: boolean;
  /** The spellings that differ from the name by more than capitals, hyphens and the dots of initials. */
  variants: string[];
  /** The row above or below may be the same person, venue or keyword. */
  isSimilar?: boolean;
}

/** The same for "J.Q. Poe" and "J Q POE", but not for "Ian. Poe" and "Ian Poe". */
export const lettersOf = (text: string): string => text.toLowerCase().replace(/(?<!\p{L}{2})\.|[\s\p{Pd}]/gu, '');

function rowOf(
  { tidied }: Catalog,
  id: string,
  name: string,
  works: readonly Publication[],
  spell: (work: Publication) => string[],
): NameRow {
  const spellings = [...groupBy(works, spell)].map(([text, { length }]) => ({ text, count: length }));
  spellings.sort((a, b) => b.count - a.count);
  const distinct = groupBy([name, ...spellings.map(({ text }) => text)], (text) => [lettersOf(text)]);
  return {
    id,
    name,
    // As on the site, a work counts once with its preprint.
    count: new Set(works.map((work) => tidied.mainOf.get(work) ?? work)).size,
    spellings,
    variants: [...distinct.values()].slice(1).map(([text]) => text as string),
    hasEditions: false,
  };
}

/** A meeting or a book has a title of its own each year, unlike a journal or a university. */
export const isInEdition = ({ kind }: Publication): boolean => kind !== 'article' && !isAtInstitution(kind);

const ROWS: Readonly<Record<NameKind, (catalog: Catalog) => NameRow[]>> = {
  names: (catalog) => {
    const { people, publications } = catalog;
    return groupPublications(publications, 'author', {}, catalog).map(({ id, heading, publications: works }) =>
      rowOf(catalog, id, heading, works, (work) =>
        people.namesOn(work).flatMap((name) => (people.personOf(name, work).id === id ? fullName(name) : [])),
      ),
    );
  },
  venues: (catalog) =>
    groupPublications(catalog.publications, 'venue', {}, catalog).map(({ id, heading, publications: works }) => ({
      ...rowOf(catalog, id, heading, works, (work) => [typedVenue(work)]),
      hasEditions: works.some(isInEdition),
    })),
  keywords: (catalog) =>
    groupPublications(catalog.publications, 'keyword', {}, catalog).map(({ id, heading, publications: works }) =>
      rowOf(catalog, id, heading, works, (work) =>
        catalog.tidied.shown(work).keywords.filter((keyword) => textId(keyword) === id),
      ),
    ),
};

/** The consonants of a word, which most typos and transcriptions leave alone: "Philiip" and "Phillip" give "phlp". */
function skeletonOf(word: string): string {
  const skeleton = word.replace(/(?<=.)[aeiouy]|s$/g, '').replace(/(.)\1+/g, '$1');
  // Too many short words share theirs.
  return skeleton.length > 2 ? skeleton : word;
}

/** "KDD" in "KDD Workshops". In "SEA ICE" the capitals say nothing. */
const acronymsIn = (name: string): string[] =>
  (!name.includes(' ') ? [name] : isInCapitals(name) ? [] : (name.match(/\b\p{Lu}{3,}\b/gu) ?? [])).map(fold);

/** Rows that share one of these texts are shown next to each other. That only orders the table, and joins nothing. */
function likenesses(kind: NameKind, name: string, acronyms: ReadonlySet<string>): string[] {
  const all = foldWords(name).split(' ');
  if (kind === 'names') {
    const [first = '', last = ''] = [all[0], all.at(-1)];
    const isInFull = first.length > 1 && all.length > 1;
    return [
      `${skeletonOf(last)} ${first[0]}`,
      ...(isInFull ? [[first, last].sort().join(), `${first} ${last.slice(0, 4)}`] : []),
    ];
  }
  const words = all.filter((word) => !STOP_WORDS.has(word) && !/^\d/.test(word));
  const initials = words.length > 1 ? words.map((word) => word[0]).join('') : '';
  return [
    words.map(skeletonOf).join(''),
    words.length > 1 ? words.map((word) => word.slice(0, 3)).join() : '',
    ...acronymsIn(name),
    // "Cell death" and "cause of death" are alike only if a third row is "CD".
    acronyms.has(initials) || (kind === 'venues' && initials.length > 2) ? initials : '',
  ];
}

/** In alphabetical order, except that a row is moved up to the first row that it resembles. */
export function nameTable(catalog: Catalog, kind: NameKind): NameRow[] {
  const rows = ROWS[kind](catalog).filter(({ id }) => id);
  const acronyms = new Set(rows.flatMap(({ name }) => acronymsIn(name)));
  const leaders = new Map<string, NameRow>();
  const clusters = groupBy(rows, (row) => {
    const texts = likenesses(kind, row.name, acronyms).filter(Boolean);
    const leader = texts.map((text) => leaders.get(text)).find(Boolean) ?? row;
    for (const text of texts) if (!leaders.has(text)) leaders.set(text, leader);
    return [leader];
  });
  return [...clusters.values()].flatMap((cluster) => cluster.map((row) => ({ ...row, isSimilar: cluster.length > 1 })));
}
