import { wordSet } from '../../../../core/base/collections.js';
import type { EntryFields } from '../../../../core/model/entry-fields.js';
import { privateFieldTest, withAliases } from '../../../../core/model/fields.js';
import type { Kind } from '../../../../core/model/kinds.js';
import { fullName } from '../../../../core/model/names/name.js';
import type { Publication } from '../../../../core/model/publication.js';
import { privateFieldsOf } from '../../../../core/model/read-options.js';
import { asWords } from '../../../../core/options/parse.js';
import { hideFieldOf } from '../../../../core/options/schema.js';
import { placeOf } from '../../../../core/read/raw.js';
import { plainText } from '../../../../core/text/rich.js';
import { en } from '../../../../core/words/en.js';
import {
  editableText,
  FIELD_LABELS,
  isTitleField,
  labelOfField,
  withOrdinaryCapitals,
} from '../../../../site/edits/field-text.js';
import { nameOfKind } from '../../../../site/edits/kind-names.js';
import { correctionOf, VENUE_FIELD_OF_KIND } from '../../../../site/edits/work-edits.js';
import type { Catalog } from '../../../../site/load/catalog.js';

/** A work as it is shown on the Works tab, or as evidence for a question. */
export interface WorkRow {
  id: string;
  title: string;
  names: string;
  /** The venue, volume, pages and year. */
  source: string;
  kind: string;
  status?: string;
  doi?: string;
  isSelected: boolean;
  isHidden: boolean;
  isCorrected: boolean;
  /**
   * The work is not hidden, but the lists do not show it separately. An example is a preprint that is merged with its
   * paper.
   */
  isUnlisted: boolean;
}

const NAMES_IN_A_ROW = 8;

export function workRows(catalog: Catalog, works: readonly Publication[]): WorkRow[] {
  const { library, listed, options } = catalog;
  const inLists = new Set(listed);
  return works.map((work) => {
    const { id, heading, creators, venue, pages, date, kind, status, doi } = work;
    const names = creators.names.slice(0, NAMES_IN_A_ROW).map((name) => fullName(name));
    const isHidden = work.isHiddenBy(hideFieldOf(options));
    return {
      id,
      title: plainText(heading),
      names:
        names.join(', ') +
        (creators.names.length > names.length ? ` and ${creators.names.length - names.length} more` : ''),
      source: [plainText(venue), work.text('volume'), pages, date?.year].filter(Boolean).join(', '),
      kind: nameOfKind(kind),
      status: status && en[status],
      doi,
      isSelected: work.flag('selected'),
      isHidden,
      // A merged work has a correction without fields, which only identifies the work. That does not count as
      // corrected.
      isCorrected:
        library.corrections.namesOf(work).length > 0 && Object.keys(correctionOf(catalog, work).fields).length > 0,
      isUnlisted: !isHidden && !inLists.has(work),
    };
  });
}

export interface FieldView {
  name: string;
  label: string;
  value: string;
  /** The value in the source file, if it differs from `value`. */
  original?: string;
  /**
   * The value comes from a correction of this one work, and not from a new spelling for all works, so the form can
   * restore it.
   */
  canRestore: boolean;
  /**
   * Where the form shows the field: in its main part, under "Other fields in the file", or in the menu of fields to
   * add.
   */
  place: 'main' | 'other' | 'unused';
  /** The value with ordinary capitals, if it is all in capitals. */
  recased?: string;
  /** How many works have the field, if it can be hidden in all of them. */
  count?: number;
}

export interface WorkForm extends WorkRow {
  key: string;
  kindId: Kind;
  fields: FieldView[];
  /** All entries that are merged into one work, with the listed entry first. Empty if this work is not merged. */
  versions: WorkRow[];
  /** Where the entry comes from, such as "bib/papers.bib, line 12". */
  origin: string;
  /** The path of the work's PDF, if the PDF is one of the site's files. */
  attachment?: string;
}

const ALWAYS_SHOWN = wordSet('title author year volume number pages doi note award url');
/** These fields have their own controls, or only link entries to each other. */
const NOT_IN_THE_FORM = wordSet('selected hidden crossref xdata xref ids');
const TRANSLATED_IN_THE_FORM = ['title', 'abstract', 'note'];
/** The form does not offer to hide these fields in all works. */
const NEEDED_BY_ALL = wordSet('title author editor year date journal booktitle school volume number pages doi');

export function workForm(catalog: Catalog, work: Publication): WorkForm {
  const { library, tidied, links, options } = catalog;
  const original = library.corrections.originalOf(work);
  const corrected = correctionOf(catalog, work).fields;
  const present = [...work.fields.keys(), ...original.fields.keys()];
  const isLeftOut = privateFieldTest([...privateFieldsOf(options), hideFieldOf(options)]);
  const labelled = withAliases([...FIELD_LABELS.keys()]);
  const tags = asWords(options.languages).map((tag) => tag.toLowerCase());
  const translationsOf = (name: string, into = tags): string[] =>
    TRANSLATED_IN_THE_FORM.includes(name) ? into.map((tag) => `${name}_${tag}`) : [];
  const known = new Set([...FIELD_LABELS.keys()].flatMap((name) => [name, ...translationsOf(name)]));
  // For each text that the work has, the form shows a box in each further language, such as `title_de`. Boxes for the
  // first language are only in the menu of fields to add.
  const toTranslate = present.flatMap((name) => translationsOf(name, tags.slice(1)));
  const names = new Set([...known, ...present.filter((name) => !labelled.has(name))]);
  const isUsual = (name: string): boolean =>
    (ALWAYS_SHOWN.has(name) && !(name === 'year' && work.field('date'))) ||
    name === VENUE_FIELD_OF_KIND[work.kind] ||
    toTranslate.includes(name);
  // `entry.field('school')` falls back to `publisher`. A field that has its own box must not appear in a second box.
  const has = (entry: EntryFields, name: string): boolean => {
    const own = entry.field(name)?.name;
    return own !== undefined && (own === name || !FIELD_LABELS.has(own));
  };
  const fields = [...names]
    .filter((name) => !NOT_IN_THE_FORM.has(name) && !isLeftOut(name))
    .map((name): FieldView => {
      const [value = '', typed = ''] = [work, original].map((entry) =>
        has(entry, name) ? editableText(entry, name) : '',
      );
      const isThere = Boolean(value || typed);
      return {
        name,
        label: labelOfField(name),
        value,
        original: value === typed ? undefined : typed,
        canRestore: Object.hasOwn(corrected, name),
        place: !isThere && !isUsual(name) ? 'unused' : known.has(name) ? 'main' : 'other',
        recased: isTitleField(name) ? withOrdinaryCapitals(value) : undefined,
        count:
          value && !NEEDED_BY_ALL.has(name)
            ? library.publications.filter((other) => has(other, name) && other.raw(name)).length
            : undefined,
      };
    });
  const main = tidied.mainOf.get(work) ?? work;
  const versions = tidied.versionsOf.get(main);
  const { file, line } = placeOf(work.entry);
  return {
    ...(workRows(catalog, [work])[0] as WorkRow),
    key: work.key,
    kindId: work.kind,
    fields,
    versions: versions ? workRows(catalog, [main, ...versions]) : [],
    origin: work.entry.source.origin?.kind === 'file' ? `${file}, line ${line}` : file,
    attachment: links.linksOf(work).find((link) => link.kind === 'pdf' && link.file)?.file?.route,
  };
}
