import { groupBy } from '../../core/base/collections.js';
import { groupPublications } from '../../core/list/group.js';
import { isAtInstitution } from '../../core/model/kinds.js';
import { fullName } from '../../core/model/names/name.js';
import type { Publication } from '../../core/model/publication.js';
import { fold, foldWords } from '../../core/text/fold.js';
import { textId } from '../../core/tidy/text-id.js';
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
  /** The row above or below may be the same person, venue or keyword. */
  isSimilar?: boolean;
}

function rowOf(
  id: string,
  name: string,
  works: readonly Publication[],
  spell: (work: Publication) => string[],
): NameRow {
  const spellings = [...groupBy(works, spell)].map(([text, { length }]) => ({ text, count: length }));
  return { id, name, count: works.length, spellings: spellings.sort((a, b) => b.count - a.count), hasEditions: false };
}

const ROWS: Readonly<Record<NameKind, (catalog: Catalog) => NameRow[]>> = {
  names: (catalog) => {
    const { people, publications } = catalog;
    return groupPublications(publications, 'author', {}, catalog).map(({ id, heading, publications: works }) =>
      rowOf(id, heading, works, (work) =>
        people.namesOn(work).flatMap((name) => (people.personOf(name, work).id === id ? fullName(name) : [])),
      ),
    );
  },
  venues: (catalog) =>
    groupPublications(catalog.publications, 'venue', {}, catalog).map(({ id, heading, publications: works }) => ({
      ...rowOf(id, heading, works, (work) => [typedVenue(work)]),
      hasEditions: works.some(({ kind }) => kind !== 'article' && !isAtInstitution(kind)),
    })),
  keywords: (catalog) =>
    groupPublications(catalog.publications, 'keyword', {}, catalog).map(({ id, heading, publications: works }) =>
      rowOf(id, heading, works, (work) =>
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

/** Rows that share one of these texts are shown next to each other. That only orders the table, and joins nothing. */
function likenesses(kind: NameKind, name: string): string[] {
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
  const acronyms = [
    ...(name.match(/\b\p{Lu}{3,}\b/gu) ?? []),
    words.length === 1 ? name : initials.length > 2 || kind === 'keywords' ? initials : '',
  ];
  return [
    words.map(skeletonOf).join(''),
    words.length > 1 ? words.map((word) => word.slice(0, 3)).join() : '',
    ...acronyms.map(fold),
  ];
}

/** In alphabetical order, except that a row is moved up to the first row that it resembles. */
export function nameTable(catalog: Catalog, kind: NameKind): NameRow[] {
  const rows = ROWS[kind](catalog).filter(({ id }) => id);
  const leaders = new Map<string, NameRow>();
  const clusters = groupBy(rows, (row) => {
    const texts = likenesses(kind, row.name).filter(Boolean);
    const leader = texts.map((text) => leaders.get(text)).find(Boolean) ?? row;
    for (const text of texts) if (!leaders.has(text)) leaders.set(text, leader);
    return [leader];
  });
  return [...clusters.values()].flatMap((cluster) => cluster.map((row) => ({ ...row, isSimilar: cluster.length > 1 })));
}
