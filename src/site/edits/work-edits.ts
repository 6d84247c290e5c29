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
  // Versions of a work are recognised by their title and authors. The config records that the versions are one
  // work, so that fixing a typo does not separate them.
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

function setSelected(catalog: Catalog, works: readonly Publication[], isOn: boolean): Edit {
  const changes = works.flatMap((work) => {
    const wasOn = catalog.library.corrections.originalOf(work).flag('selected');
    return correcting(catalog, work, { selected: isOn === wasOn ? undefined : isOn });
  });
  return { label: `${isOn ? 'Selected' : 'Unselected'} ${named(works)}`, changes };
}

/** The changes that hide or show one work. The config gets no value for what the work's source already says. */
function settingHidden(catalog: Catalog, work: Publication, isOn: boolean): Change[] {
  const { corrections } = catalog.library;
  const wasOn = corrections.originalOf(work).isHiddenBy(hideFieldOf(catalog.options));
  const needsValue = isOn !== wasOn || corrections.isHiddenWithOthers(work);
  return correcting(catalog, work, { hidden: needsValue ? isOn : undefined });
}

function hideWorks(catalog: Catalog, works: readonly Publication[]): Edit {
  const { library, tidied } = catalog;
  // The other versions of a work are hidden too. Otherwise its preprint or duplicate would take its place in the list.
  const versions = works.flatMap((work) => tidied.versionsOf.get(work) ?? []).filter((one) => !works.includes(one));
  const hidden = [...works, ...versions];
  // A correction that hides a work also hides its copies. But an owner who hides only one of two duplicates wants to
  // keep the other duplicate.
  const lookalikes = new Set(works.flatMap((work) => library.corrections.lookalikesOf(work)));
  const kept = library.visible().filter((work) => lookalikes.has(work.id) && !hidden.includes(work));
  return {
    label: `Hid ${named(works)}${versions.length ? ` and ${plural(versions.length, 'other version')}` : ''}`,
    changes: [
      ...hidden.flatMap((work) => settingHidden(catalog, work, true)),
      ...kept.flatMap((work) => correcting(catalog, work, { hidden: false })),
    ],
  };
}

/** The other versions of these works stay hidden, because the owner may have hidden those versions separately. */
function showWorks(catalog: Catalog, works: readonly Publication[]): Edit {
  const titles = new Set(works.map(titleOfWork));
  const hasHiddenVersion = catalog.library.publications.some(
    (work) => work.isHiddenBy(hideFieldOf(catalog.options)) && titles.has(titleOfWork(work)) && !works.includes(work),
  );
  return {
    label: `Showed ${named(works)}${hasHiddenVersion ? '. Another version with that title is still hidden' : ''}`,
    changes: works.flatMap((work) => settingHidden(catalog, work, false)),
  };
}

export function setFlag(
  catalog: Catalog,
  works: readonly Publication[],
  flag: 'selected' | 'hidden',
  isOn: boolean,
): Edit {
  if (flag === 'selected') return setSelected(catalog, works, isOn);
  return isOn ? hideWorks(catalog, works) : showWorks(catalog, works);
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
    // The new kind may keep its venue in another field, and would otherwise be listed without one. The exception is a
    // talk with an `institution`, which a list shows anyway.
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
