import { namesTex } from '../../core/format/export/tex-values.js';
import { fullName } from '../../core/model/names/name.js';
import { asList } from '../../core/options/parse.js';
import { nameFromText } from '../../core/tidy/people/aliases.js';
import type { Question } from '../../core/tidy/question.js';
import { textId } from '../../core/tidy/text-id.js';
import { typedVenue } from '../../core/tidy/venues/venues.js';
import { NAME_FIELDS } from '../../core/vocabulary/names.js';
import type { Catalog } from '../load/catalog.js';
import type { Change, Edit } from './edit.js';
import { refuseEdit } from './edit.js';
import type { NameKind, NameRow } from './name-tables.js';
import { lettersOf, nameTable } from './name-tables.js';
import { correcting } from './work-edits.js';
import { valueAt } from './yaml-text.js';

const ALIAS_OPTIONS = { names: 'aliases', venues: 'venueAliases' } as const;

const spellingsIn = (rows: readonly NameRow[]): string[] => [
  ...new Set(rows.flatMap(({ spellings }) => spellings.map(({ text }) => text))),
];

const NAMES_IN_A_LABEL = 4;

function namesInLabel(rows: readonly NameRow[]): string {
  const names = rows.slice(0, NAMES_IN_A_LABEL).map(({ name }) => name);
  return names.join(', ') + (rows.length > names.length ? ` and ${rows.length - names.length} more` : '');
}

/** Removes the aliases that are listed under the names of these rows, because the rows get another name. */
function withoutAliases({ options }: Catalog, kind: NameKind, rows: readonly NameRow[]): Change[] {
  if (kind === 'keywords') return [];
  const idOf = (text: string): string => textId(kind === 'names' ? fullName(nameFromText(text)) : text);
  const ids = new Set([...rows.map(({ name }) => name), ...spellingsIn(rows)].map(textId));
  const option = ALIAS_OPTIONS[kind];
  return Object.keys(options[option] ?? {}).flatMap((name) => (ids.has(idOf(name)) ? { option: [option, name] } : []));
}

/**
 * Corrections are applied before tidying, so they cannot find a name that only appears after tidying has repaired a
 * broken author list. These changes write each such repaired list into the config.
 */
const repairedLists = (catalog: Catalog, spellings: readonly string[]): Change[] =>
  catalog.publications.flatMap((work) => {
    const { creators } = work;
    const names = catalog.people.namesOn(work);
    if (names === creators.names || !names.some((name) => spellings.includes(fullName(name)))) return [];
    const role = [...NAME_FIELDS].find((field) => work.names(field).names.length) ?? 'author';
    return correcting(catalog, work, { [role]: namesTex({ ...creators, names }) });
  });

/**
 * The name of a preprint server is derived from the work's id, not from the text of a field, so it cannot be corrected.
 */
const isPreprintServer = ({ publications }: Catalog, text: string): boolean =>
  publications.some((work) => work.preprintServer && typedVenue(work) === text);

/** `me` and `members` must follow a corrected name, or they would no longer match any work. */
function renamedInConfig(
  { options: { me, members = [] } }: Catalog,
  spellings: readonly string[],
  to: string,
): Change[] {
  const isRenamed = (name: string): boolean => spellings.includes(fullName(nameFromText(name)));
  const value = Array.isArray(me) ? me.map((name) => (isRenamed(name) ? to : name)) : to;
  return [
    ...(asList(me).some(isRenamed) ? [{ option: ['me'], value }] : []),
    ...members.flatMap(({ name }) => (isRenamed(name) ? { member: name, values: { name: to } } : [])),
  ];
}

/** Corrects each spelling to `to` in every entry. */
function respelling(
  catalog: Catalog,
  kind: NameKind,
  rows: readonly NameRow[],
  to: string,
  table = nameTable(catalog, kind),
): Change[] {
  const { corrections } = catalog.options;
  // A spelling that another row has too is left alone. "Y. Hu" may stand for two people, and a correction would rename
  // both.
  const ofOthers = new Set(spellingsIn(table.filter(({ id }) => !rows.some((row) => row.id === id))).map(lettersOf));
  const spellings = spellingsIn(rows).filter((text) => text !== to && !ofOthers.has(lettersOf(text)));
  if (!spellings.length && !rows.some(({ name }) => name === to))
    refuseEdit('this spelling also stands for someone else', 'correct the authors of each work instead');
  const server = kind === 'venues' && spellings.find((text) => isPreprintServer(catalog, text));
  if (server)
    refuseEdit(
      `${server} is a preprint server, and keeps its name`,
      'if a work has appeared since, open it, and change its kind and its journal',
    );
  // If the owner returns to an earlier spelling, the correction of that spelling is removed.
  const earlier = valueAt(corrections, [kind, to]);
  return [
    { option: ['corrections', kind, to] },
    ...spellings.flatMap((text) => (text === earlier ? [] : { option: ['corrections', kind, text], value: to })),
    ...(kind === 'names' ? [...repairedLists(catalog, spellings), ...renamedInConfig(catalog, spellings, to)] : []),
  ];
}

/**
 * Gives these rows one name. For a single row, this is a rename. With `keepsSpellings`, the works share a page but keep
 * their own spellings, which suits a person's former name or the years of a conference.
 */
export function joinNames(
  catalog: Catalog,
  kind: NameKind,
  rows: readonly NameRow[],
  typed: string,
  keepsSpellings: boolean,
): Edit {
  const to = typed.trim();
  if (!to) refuseEdit('the name is empty', 'type or choose a name');
  const others = rows.map(({ name }) => name).filter((name) => name !== to);
  const spellings = spellingsIn(rows).filter((text) => text !== to);
  const isJoin = rows.length > 1 || !others.length;
  return {
    label: isJoin
      ? `Joined ${(others.length ? others : spellings).join(', ')} with ${to}`
      : `Renamed ${others.join()} to ${to}`,
    changes: [
      ...withoutAliases(catalog, kind, rows),
      ...(keepsSpellings && kind !== 'keywords'
        ? [{ setting: { option: ALIAS_OPTIONS[kind], name: to, spellings } }]
        : respelling(catalog, kind, rows, to)),
    ],
  };
}

/**
 * Joins the two people or venues of a question by correcting their spellings, so that a typo disappears from the works
 * too. Returns undefined if one of the two has no row of its own in the table.
 */
export function respellSides(catalog: Catalog, { about, sides }: Question, to: string): Edit | undefined {
  const kind = about === 'people' ? 'names' : 'venues';
  const ids = sides.map(({ name }) => textId(name));
  const rows = nameTable(catalog, kind).filter(({ name }) => ids.includes(textId(name)));
  return rows.length === sides.length ? joinNames(catalog, kind, rows, to, false) : undefined;
}

/**
 * The rows that are spelled in several ways. Rows are left out if the spellings differ on purpose, or if the owner has
 * listed them as aliases.
 */
export const unevenRows = (catalog: Catalog, kind: NameKind, table: readonly NameRow[]): NameRow[] =>
  table.filter(
    (row) =>
      row.variants.length &&
      row.spellings.length > 1 &&
      !row.hasEditions &&
      !withoutAliases(catalog, kind, [row]).length &&
      !(kind === 'venues' && isPreprintServer(catalog, row.name)),
  );

/** Corrects every work to the spelling in the heading of its person's or venue's page. */
export function useOneSpelling(catalog: Catalog, kind: NameKind): Edit {
  const table = nameTable(catalog, kind);
  const rows = unevenRows(catalog, kind, table);
  return {
    label: `Gave one spelling to ${namesInLabel(rows)}`,
    changes: rows.flatMap((row) => respelling(catalog, kind, [row], row.name, table)),
  };
}

/** Gives one spelling of a person or venue a page of its own. */
export function splitName(catalog: Catalog, kind: keyof typeof ALIAS_OPTIONS, row: NameRow, spelling: string): Edit {
  const option = ALIAS_OPTIONS[kind];
  const rest = spellingsIn([row]).filter((text) => text !== spelling);
  const name = row.name === spelling ? (rest[0] ?? '') : row.name;
  return {
    label: `Separated ${spelling} from ${name}`,
    changes: [
      ...withoutAliases(catalog, kind, [row]),
      { setting: { option, name, spellings: rest.filter((text) => text !== name) } },
      { setting: { option, name: spelling, spellings: [] } },
    ],
  };
}

export const dropKeywords = (rows: readonly NameRow[]): Edit => ({
  label: `Dropped the ${rows.length > 1 ? 'keywords' : 'keyword'} ${namesInLabel(rows)}`,
  changes: spellingsIn(rows).map((text) => ({ option: ['corrections', 'keywords', text], value: null })),
});
