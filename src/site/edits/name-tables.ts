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

/** A row in the editor's table of names: a person, venue or keyword that has a page on the site. */
export interface NameRow {
  /** The id of its page. */
  id: string;
  name: string;
  count: number;
  /** The spellings in the works, the most common first. */
  spellings: { text: string; count: number }[];
  /** True if the spellings differ on purpose, as the titles of a conference do from year to year. */
  hasEditions: boolean;
  /** The spellings that differ from the name by more than capitals, hyphens and the dots of initials. */
  variants: string[];
  /** True if the row above or below may be the same person, venue or keyword. */
  isSimilar?: boolean;
}

/** Gives the same text for "J.Q. Poe" and "J Q POE", but different texts for "Ian. Poe" and "Ian Poe". */
export const lettersOf = (text: string): string => text.toLowerCase().replace(/(?<!\p{L}{2})\.|[\s\p{Pd}]/gu, '');

/** A conference or a book has a different title each year, unlike a journal or a university. */
export const isInEdition = ({ kind }: Publication): boolean => kind !== 'article' && !isAtInstitution(kind);

/** How one work spells the person, venue or keyword with this id. */
function spellingsOn(work: Publication, id: string, kind: NameKind, { people, tidied }: Catalog): string[] {
  if (kind === 'venues') return [typedVenue(work)];
  if (kind === 'keywords') return tidied.shown(work).keywords.filter((keyword) => textId(keyword) === id);
  return people.namesOn(work).flatMap((name) => (people.personOf(name, work).id === id ? fullName(name) : []));
}

const GROUPINGS = { names: 'author', venues: 'venue', keywords: 'keyword' };

const rowsOf = (catalog: Catalog, kind: NameKind): NameRow[] =>
  groupPublications(catalog.publications, GROUPINGS[kind], {}, catalog).map(
    ({ id, heading: name, publications: works }) => {
      const bySpelling = groupBy(works, (work) => spellingsOn(work, id, kind, catalog));
      const spellings = [...bySpelling].map(([text, { length }]) => ({ text, count: length }));
      spellings.sort((a, b) => b.count - a.count);
      const distinct = groupBy([name, ...spellings.map(({ text }) => text)], (text) => [lettersOf(text)]);
      return {
        id,
        name,
        // A work and its preprint count as one, as they do on the site.
        count: new Set(works.map((work) => catalog.tidied.mainOf.get(work) ?? work)).size,
        spellings,
        variants: [...distinct.values()].slice(1).map(([text]) => text as string),
        hasEditions: kind === 'venues' && works.some(isInEdition),
      };
    },
  );

/**
 * The consonants of a word, which most typos and transliterations do not change: "Philiip" and "Phillip" give "phlp".
 */
function skeletonOf(word: string): string {
  const skeleton = word.replace(/(?<=.)[aeiouy]|s$/g, '').replace(/(.)\1+/g, '$1');
  // Too many short words have the same consonants, so short words are kept whole.
  return skeleton.length > 2 ? skeleton : word;
}

/** Finds "KDD" in "KDD Workshops". A name that is all in capitals, such as "SEA ICE", has no acronym. */
const acronymsIn = (name: string): string[] =>
  (!name.includes(' ') ? [name] : isInCapitals(name) ? [] : (name.match(/\b\p{Lu}{3,}\b/gu) ?? [])).map(fold);

/** Rows that share one of these keys are shown next to each other. This only sorts the table, and joins no names. */
function similarityKeys(kind: NameKind, name: string, acronyms: ReadonlySet<string>): string[] {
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

/** The rows in alphabetical order, except that a row is moved up to the first row that is similar to it. */
export function nameTable(catalog: Catalog, kind: NameKind): NameRow[] {
  const rows = rowsOf(catalog, kind).filter(({ id }) => id);
  const acronyms = new Set(rows.flatMap(({ name }) => acronymsIn(name)));
  const leaders = new Map<string, NameRow>();
  const clusters = groupBy(rows, (row) => {
    const texts = similarityKeys(kind, row.name, acronyms).filter(Boolean);
    const leader = texts.map((text) => leaders.get(text)).find(Boolean) ?? row;
    for (const text of texts) if (!leaders.has(text)) leaders.set(text, leader);
    return [leader];
  });
  return [...clusters.values()].flatMap((cluster) => cluster.map((row) => ({ ...row, isSimilar: cluster.length > 1 })));
}
