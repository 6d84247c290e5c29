import { quote } from '../../core/base/diagnostic.js';
import { baseName } from '../../core/base/paths.js';
import { plural } from '../../core/base/plural.js';
import type { WorkName } from '../../core/model/corrections/work-finder.js';
import type { Kind } from '../../core/model/kinds.js';
import { KIND_OF_TYPE, kindOfType } from '../../core/model/kinds.js';
import type { Publication } from '../../core/model/publication.js';
import { hideFieldOf, type Options } from '../../core/options/schema.js';
import { plainText } from '../../core/text/rich.js';
import { slugOf } from '../../core/text/slug.js';
import { escapeTex } from '../../core/text/to-tex.js';
import type { Setting } from '../../core/tidy/question.js';
import type { Catalog } from '../load/catalog.js';
import type { Change, Edit } from './edit.js';
import { refuseEdit } from './edit.js';
import { editableText, fieldTextOf, labelOfField } from './field-text.js';
import { nameOfKind } from './kind-names.js';
import { freeFileName, isPdfContent } from './site-edits.js';
import type { SiteFiles } from './site-files.js';
import type { Values } from './yaml-text.js';
import { isSameValue, valueAt } from './yaml-text.js';

const WORKS = ['corrections', 'works'];

export const titleOfWork = ({ heading }: Publication): string => quote(plainText(heading));

/** All keys in the options `sameWork` and `differentWorks`. */
export const keysInKeyLists = ({ sameWork, differentWorks }: Options): string[] =>
  [sameWork ?? [], differentWorks ?? []].flat(2);

/** Sets `sameWork` or `differentWorks`. A list with fewer than two keys has no meaning, and is left out. */
export function settingKeyLists(option: 'sameWork' | 'differentWorks', lists: readonly string[][] = []): Change {
  const kept = lists.filter(({ length }) => length > 1);
  return { option: [option], value: kept.length ? kept : undefined };
}

/** The fields that the config corrects in a work, and the key or DOI under which the correction is stored. */
export function correctionOf({ library, options }: Catalog, work: Publication): WorkName & { fields: Values } {
  const { name, was } = library.corrections.nameFor(work);
  const { was: _, ...fields } = (valueAt(options, [...WORKS, name]) ?? {}) as Values;
  return { name, was, fields };
}

/**
 * The changes that set fields in a work's correction. A field whose value is undefined gets its value from the source
 * again.
 */
export function correcting(catalog: Catalog, work: Publication, values: Values): Change[] {
  const { name, was, fields } = correctionOf(catalog, work);
  const isInUse =
    Object.values({ ...fields, ...values }).some((value) => value !== undefined) ||
    keysInKeyLists(catalog.options).includes(name);
  // `was` is only needed while the config says something else about the work.
  const title = was || !isInUse ? { was: isInUse ? was : undefined } : {};
  return Object.entries({ ...title, ...values }).map(([field, value]) => ({ option: [...WORKS, name, field], value }));
}

/** An empty text removes the field. */
export function editField(catalog: Catalog, work: Publication, name: string, typed: string): Edit {
  const original = catalog.library.corrections.originalOf(work);
  const text = typed.trim();
  const isRestored = text === editableText(original, name);
  const value = isRestored ? undefined : text ? fieldTextOf(text, original, name) : null;
  const field = `${quote(labelOfField(name).replace(/,.*/, ''))} of ${quote(original.title() || work.key)}`;
  // Versions of a work are recognised by their title and authors. So that a fixed typo does not separate them, the
  // config records that they are one work.
  const needsMerge = !isRestored && ['title', 'author'].includes(name) && catalog.tidied.versionsOf.has(work);
  const merge = needsMerge ? mergeWorks(catalog, [work], true).changes : [];
  return {
    label: isRestored
      ? `Restored ${field}`
      : text
        ? `Set ${field} to ${quote(text.replaceAll('\n', '; '))}`
        : `Removed ${field}`,
    changes: [...merge, ...correcting(catalog, work, { [name]: value })],
    subject: `${work.id} ${name}`,
  };
}

const FLAG_WORDS = { selected: ['Unselected', 'Selected'], hidden: ['Showed', 'Hid'] };

export function setFlag(
  catalog: Catalog,
  works: readonly Publication[],
  flag: keyof typeof FLAG_WORDS,
  isOn: boolean,
): Edit {
  const { corrections, publications } = catalog.library;
  const hideField = hideFieldOf(catalog.options);
  const toHide = flag === 'hidden' && isOn ? works : [];
  // The other versions of a work are hidden too. Otherwise its preprint or duplicate would take its place in the list.
  const versions = toHide
    .flatMap((work) => catalog.tidied.versionsOf.get(work) ?? [])
    .filter((version) => !works.includes(version));
  const chosen = [...works, ...versions];
  const changes = chosen.flatMap((work) => {
    const original = corrections.originalOf(work);
    const wasOn = flag === 'hidden' ? original.isHiddenBy(hideField) : original.flag(flag);
    const needsValue = isOn !== wasOn || (flag === 'hidden' && corrections.isHiddenWithOthers(work));
    return correcting(catalog, work, { [flag]: needsValue ? isOn : undefined });
  });
  // Hiding a work also hides its copies. But an owner who hides only one of two duplicates wants to keep the other.
  const lookalikes = new Set(toHide.flatMap((work) => corrections.lookalikesOf(work)));
  for (const work of publications)
    if (lookalikes.has(work.id) && !chosen.includes(work) && !work.isHiddenBy(hideField))
      changes.push(...correcting(catalog, work, { hidden: false }));
  const others = versions.length ? ` and ${plural(versions.length, 'other version')}` : '';
  // Other versions are not shown again together with a work, because the owner may have hidden them for their own sake.
  const titles = new Set(flag === 'hidden' && !isOn ? works.map(titleOfWork) : []);
  const hasHiddenVersion = publications.some(
    (work) => work.isHiddenBy(hideField) && titles.has(titleOfWork(work)) && !works.includes(work),
  );
  const remark = hasHiddenVersion ? '. Another version with that title is still hidden' : '';
  return { label: `${FLAG_WORDS[flag][Number(isOn)]} ${named(works)}${others}${remark}`, changes };
}

const named = (works: readonly Publication[]): string =>
  works.length === 1 ? titleOfWork(works[0] as Publication) : plural(works.length, 'work');

export function setKind(catalog: Catalog, works: readonly Publication[], kind: Kind): Edit {
  const [type] = [...KIND_OF_TYPE].find(([, own]) => own === kind) ?? [];
  const changes = works.flatMap((work) => {
    const isRestored =
      kindOfType(catalog.library.corrections.originalOf(work).type) === kind &&
      work.type !== type &&
      correctionOf(catalog, work).fields.entrytype;
    // The new kind may keep its venue in another field, and would otherwise be listed without one.
    // A talk already shows `institution`, so the venue is not copied to `howpublished`.
    const field = kind === 'talk' && work.field('institution') ? undefined : VENUE_FIELD_OF_KIND[kind];
    const venue = field && work.venue.length && !work.field(field) ? { [field]: escapeTex(plainText(work.venue)) } : {};
    return correcting(catalog, work, isRestored ? { entrytype: undefined } : { entrytype: type, ...venue });
  });
  return { label: `Changed the kind of ${named(works)} to ${quote(nameOfKind(kind))}`, changes };
}

/** For each kind of work, the field that holds its venue. */
export const VENUE_FIELD_OF_KIND: Readonly<Partial<Record<Kind, string>>> = {
  article: 'journal',
  inproceedings: 'booktitle',
  chapter: 'booktitle',
  thesis: 'school',
  report: 'institution',
  talk: 'howpublished',
  other: 'howpublished',
};

/** The changes for one setting of an answer. Each work is named in a way that still finds it after a new export. */
export function changesFor(catalog: Catalog, setting: Setting): Change[] {
  if (!('keys' in setting)) return [{ setting }];
  const { library, options } = catalog;
  const works = setting.keys.flatMap(
    (key) => library.publications.find(({ id }) => id === key) ?? library.find(key) ?? [],
  );
  const names = works.map((work) => library.corrections.nameFor(work));
  const keys = names.map(({ name }) => name);
  // An earlier answer that says the opposite is removed, because it would override this one.
  const contrary = setting.option === 'sameWork' ? 'differentWorks' : 'sameWork';
  const others = (options[contrary] ?? []).map((list) =>
    keys.filter((key) => list.includes(key)).length > 1 ? list.filter((key) => !keys.slice(1).includes(key)) : list,
  );
  return [
    ...(isSameValue(others, options[contrary] ?? []) ? [] : [settingKeyLists(contrary, others)]),
    { setting: { ...setting, keys } },
    ...names.flatMap(({ name, was }) => (was ? { option: [...WORKS, name, 'was'], value: was } : [])),
  ];
}

/**
 * With `areOne`, the site lists the first work and shows the others as its versions. Without it, each work is listed
 * separately.
 */
export function mergeWorks(catalog: Catalog, works: readonly Publication[], areOne: boolean): Edit {
  const { library, tidied, options } = catalog;
  const [main = '', ...others] = works.map(titleOfWork);
  // The existing versions of each work are included, so that one new list replaces the earlier lists for these works.
  const all = [...new Set([...works, ...(areOne ? works.flatMap((work) => tidied.versionsOf.get(work) ?? []) : [])])];
  const names = all.map((work) => library.corrections.nameFor(work).name);
  const earlier = options.sameWork?.filter((list) => !list.every((name) => names.includes(name))) ?? [];
  return {
    label: areOne ? `Merged ${others.join(', ')} into ${main}` : `Separated ${others.join(', ')} from ${main}`,
    changes: [
      ...(areOne && earlier.length < (options.sameWork?.length ?? 0) ? [{ option: ['sameWork'], value: earlier }] : []),
      ...changesFor(catalog, { option: areOne ? 'sameWork' : 'differentWorks', keys: all.map(({ id }) => id) }),
    ],
  };
}

export const hideFieldEverywhere = (name: string): Edit => ({
  label: `Hid ${quote(labelOfField(name))} in every work`,
  changes: [{ list: 'privateFields', item: name }],
});

export function attachPdf(catalog: Catalog, work: Publication, content: Uint8Array, files: SiteFiles): Edit {
  if (!isPdfContent(content)) refuseEdit('this file is not a PDF', 'choose a file that ends in .pdf');
  const file = freeFileName(files, catalog.options, slugOf(work.id), '.pdf');
  return {
    label: `Added a PDF to ${titleOfWork(work)}`,
    // The correction sets `pdf`, because a file that is only named after the key is detached when a new export changes
    // the key.
    changes: [{ file, content }, ...correcting(catalog, work, { pdf: baseName(file) })],
  };
}
