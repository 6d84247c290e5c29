import { groupBy } from '../../core/base/collections.js';
import { quote } from '../../core/base/diagnostic.js';
import { EditableBibliography } from '../../core/model/editing/bibliography.js';
import type { EditableEntry } from '../../core/model/editing/entry.js';
import { privateFieldTest, untranslatedName } from '../../core/model/fields.js';
import { readLibrary } from '../../core/model/library.js';
import { privateFieldsOf } from '../../core/model/read-options.js';
import { hideFieldOf, optionOf } from '../../core/options/schema.js';
import { fieldValue } from '../../core/read/raw.js';
import type { Disk } from '../host.js';
import type { Catalog } from '../load/catalog.js';
import type { Edit } from './edit.js';
import { settingKeyLists } from './work-edits.js';

/** The parts of the sources that the site does not show. A public repository would show them to everyone. */
export interface PrivateParts {
  /** The titles of the hidden works. */
  hiddenWorks: string[];
  /** The fields with private notes or with paths on the owner's computer. */
  fields: { name: string; count: number; example: string }[];
  /** The sources that have private parts but are not BibTeX. The editor cannot remove anything from these files. */
  uneditableFiles: string[];
}

/** The fields in which reference managers keep the owner's personal notes and links to local files. */
const PRIVATE_FIELDS = /^(?:annote|annotation|comment(?:-.*)?|notes|review|file|local-url|bdsk-file-\d+)$/;
const LOCAL_PATH = /(?:^|[:;{])(?:[A-Z]\\*:[\\/]|\/(?:Users|home)\/|~\/)|^file:/;

interface EditableSource {
  path: string;
  bibliography: EditableBibliography;
  isBibtex: boolean;
  hidden: EditableEntry[];
  isPrivate(field: { name: string; raw: string }): boolean;
}

function sourcesIn({ library, options }: Catalog, disk: Disk): EditableSource[] {
  const isDropped = privateFieldTest(privateFieldsOf(options));
  // These fields are not private if the site shows them. In al-folio's files, `annotation` explains the marks after
  // names.
  const isShown = (name: string): boolean =>
    (name === 'comment' && optionOf(options, 'comment') !== 'hidden') ||
    (name === 'file' && Boolean(options.useFileField)) ||
    (name === 'annotation' && library.publications.some(({ fields }) => fields.has('bibtex_show')));
  const isPrivate: EditableSource['isPrivate'] = ({ name, raw }) => {
    // A translation such as `comment_en` is as private as its field.
    const field = untranslatedName(name);
    return (
      Boolean(raw) && (isDropped(name) || ((PRIVATE_FIELDS.test(field) || LOCAL_PATH.test(raw)) && !isShown(field)))
    );
  };
  return library.files.flatMap(({ source, format }) => {
    if (source.origin?.kind !== 'file') return [];
    const inputs = [{ name: source.name, content: disk.read(source.origin.id), encoding: options.encoding }];
    // The file is read again, because the catalog has dropped the private fields.
    const bibliography = new EditableBibliography(inputs, (report) => readLibrary(inputs, report));
    const starts = library.publications.flatMap((work) =>
      work.entry.source === source && work.isHiddenBy(hideFieldOf(options)) ? work.entry.start : [],
    );
    const hidden = bibliography.entries.filter(
      ({ original }) => starts.includes(original.start) && fieldValue(original, 'title'),
    );
    return { path: source.name, bibliography, isBibtex: format === 'bibtex', hidden, isPrivate };
  });
}

export function privatePartsOf(catalog: Catalog, disk: Disk): PrivateParts {
  const sources = sourcesIn(catalog, disk).map((source) => ({
    ...source,
    fields: source.bibliography.entries.flatMap(({ fields }) => fields.filter(source.isPrivate)),
  }));
  return {
    hiddenWorks: sources.flatMap(({ hidden }) => hidden.map((entry) => entry.get('title')?.text ?? '')),
    fields: [
      ...groupBy(
        sources.flatMap(({ fields }) => fields),
        ({ name }) => [name],
      ),
    ].map(([name, all]) => ({ name, count: all.length, example: quote(all[0]?.raw ?? '') })),
    uneditableFiles: sources.flatMap(({ path, isBibtex, hidden, fields }) =>
      !isBibtex && hidden.length + fields.length ? path : [],
    ),
  };
}

/** Removes the private parts from the BibTeX sources, and removes the hidden works from the config. */
export function withoutPrivateParts(catalog: Catalog, disk: Disk): Edit {
  const { library, options } = catalog;
  const sources = sourcesIn(catalog, disk).filter(({ isBibtex }) => isBibtex);
  const removed = library.publications.filter(({ entry }) =>
    sources.some(
      ({ path, hidden }) => path === entry.source.name && hidden.some(({ original }) => original.start === entry.start),
    ),
  );
  const names = removed.flatMap((work) => library.corrections.namesOf(work));
  const files = sources.map(({ path, bibliography, hidden, isPrivate }) => {
    for (const entry of hidden) bibliography.delete(entry);
    for (const entry of bibliography.entries) for (const { name } of entry.fields.filter(isPrivate)) entry.delete(name);
    return { file: path, content: bibliography.toBytes() };
  });
  const lists = (['sameWork', 'differentWorks'] as const).map((option) =>
    settingKeyLists(
      option,
      options[option]?.map((keys) => keys.filter((key) => !names.includes(key))),
    ),
  );
  return {
    label: 'Left private notes, file paths and hidden works out of the sources',
    changes: [...files, ...names.map((name) => ({ option: ['corrections', 'works', name] })), ...lists],
  };
}
