import { wordTable } from '../base/collections.js';
import { quote, type Report, warning } from '../base/diagnostic.js';
import { once } from '../base/lazy.js';
import { fieldAt, fieldValue, placeOf, type RawEntry, type RawField, valuePlaceOf } from '../read/raw.js';
import { collapseSpace } from '../text/clean.js';
import { ALIASES, bareFlag, copyTranslations, INHERITED_FIELDS, isFalse } from './fields.js';
import { keyIndex } from './keys.js';
import { isInBook, KIND_OF_TYPE } from './kinds.js';

type Fields = Map<string, RawField>;

const MAX_GENERATIONS = 100;
const DATE_FIELDS = ['date', 'year', 'month', 'day'];
const REVIEWED = wordTable('title reviewedtitle  author reviewedauthor  editor reviewedauthor');

/** Resolves `crossref` and `xdata`, across files and in any order. */
export class Inheritance {
  readonly parents = new Map<RawEntry, RawEntry>();
  private readonly resolved = new Map<RawEntry, Fields>();
  private readonly resolving = new Set<RawEntry>();
  private readonly index;

  constructor(
    entries: readonly RawEntry[],
    private readonly hideField: string,
    private readonly report: Report,
  ) {
    const formerKeys = (entry: RawEntry): string[] =>
      (fieldValue(entry, 'ids') ?? '').split(',').map(collapseSpace).filter(Boolean);
    this.index = once(() => keyIndex(entries, (entry) => [entry.key, ...formerKeys(entry)]));
  }

  /** The entry's own fields that are not empty, followed by the fields that it inherits. */
  fieldsOf(entry: RawEntry): Fields {
    const known = this.resolved.get(entry);
    if (known) return known;
    const fields = this.ownFields(entry);
    if (fields.has('xdata') || fields.has('crossref')) this.addInherited(entry, fields);
    this.resolved.set(entry, fields);
    if (fields.get('relatedtype')?.value === 'reviewof') this.addReviewed(fields);
    if (entry.type === 'set') this.addMemberTitles(fields);
    return fields;
  }

  private addInherited(entry: RawEntry, fields: Fields): void {
    this.resolving.add(entry);
    for (const donor of this.targets(fields.get('xdata'))) {
      for (const [name, field] of this.fieldsOf(donor))
        if (!fields.has(name) && name !== 'ids') fields.set(name, field);
    }
    const [parent] = this.targets(fields.get('crossref'));
    // In old biblatex files, the crossref of a @set is its first member. A hidden member must not pass on its fields.
    if (parent && !(entry.type === 'set' && this.hidingFlag(parent))) {
      this.parents.set(entry, parent);
      inherit(entry, fields, parent, this.fieldsOf(parent));
    }
    this.resolving.delete(entry);
  }

  /**
   * Copies the title and authors of the reviewed work, unless that work is hidden. A review often has no title of its
   * own.
   */
  private addReviewed(fields: Fields): void {
    const work = this.index()(collapseSpace(fields.get('related')?.value.split(',')[0] ?? ''));
    for (const field of work && !this.hidingFlag(work) ? work.fields : []) {
      const name = REVIEWED.get(field.name);
      if (name && !fields.has(name)) fields.set(name, { ...field, name });
    }
  }

  /** A @set has no title, so the titles of its members are used. A set whose members are all hidden is hidden too. */
  private addMemberTitles(fields: Fields): void {
    const keys = fields.get('entryset')?.value.split(',') ?? [];
    const members = keys.flatMap((key) => this.index()(collapseSpace(key)) ?? []);
    const shown = members.filter((member) => !this.hidingFlag(member));
    const flag = members[0] && !shown.length && this.hidingFlag(members[0]);
    if (flag) fields.set(this.hideField, flag);
    const titles = shown.flatMap((member) => member.fields.find(({ name }) => name === 'title') ?? []);
    const value = titles.map((title) => title.value).join('; ');
    if (titles[0]) fields.set('membertitles', fieldAt(titles[0], 'membertitles', value));
  }

  private hidingFlag(entry: RawEntry): RawField | undefined {
    const flag = this.fieldsOf(entry).get(this.hideField);
    return flag && !isFalse(bareFlag(flag)) ? flag : undefined;
  }

  private ownFields(entry: RawEntry): Fields {
    const fields: Fields = new Map();
    for (const field of entry.fields) {
      if (!/[^\s{}]/.test(field.value)) continue;
      const first = fields.get(field.name);
      if (!first) fields.set(field.name, field);
      else if (/^keywords?$/.test(field.name))
        fields.set(field.name, { ...first, value: `${first.value}, ${field.value}` });
      else if (first.value !== field.value) {
        const message = `${field.name} appears again in ${quote(entry.key)}, and only the first value is used`;
        this.report(warning('repeated-field', placeOf(field), message, 'keep one'));
      }
    }
    return fields;
  }

  // The entries that a `crossref` or `xdata` field names. Unknown keys and cycles are reported.
  private targets(field: RawField | undefined): RawEntry[] {
    if (!field) return [];
    return (field.name === 'xdata' ? field.value.split(',') : [field.value]).map(collapseSpace).flatMap((key) => {
      const target = this.index()(key);
      if (target && !this.resolving.has(target) && this.resolving.size < MAX_GENERATIONS) return [target];
      const [code, problem, fix] = target
        ? ['crossref-cycle', 'leads back to this entry', 'remove one of these references']
        : ['dangling-crossref', 'matches no entry', 'add that entry, or the file that contains it'];
      this.report(
        warning(code, valuePlaceOf(field), `${field.name} ${quote(key)} ${problem}, so nothing is inherited`, fix),
      );
      return [];
    });
  }
}

function inherit(child: RawEntry, fields: Fields, parent: RawEntry, parentFields: Fields): void {
  // As in BibTeX, a field that the child leaves empty on purpose is not inherited.
  const own = new Set([...child.fields.map(({ name }) => name), ...fields.keys()]);
  const take = (name: string, parentName = name): void => {
    const field = parentFields.get(parentName);
    const isOwn =
      own.has(name) ||
      (/^(?:journal|address|location)/.test(name) && ALIASES.get(name)?.some((alias) => own.has(alias)));
    if (!field || isOwn || fields.has(name)) return;
    fields.set(name, field.name === name ? field : { ...field, name });
    copyTranslations(parentFields, fields, parentName, name);
  };
  const childKind = KIND_OF_TYPE.get(child.type);
  const yearOf = (from: Fields): string | undefined => (from.get('date') ?? from.get('year'))?.value.slice(0, 4);
  const hasOwnDate = yearOf(fields) !== undefined && yearOf(fields) !== yearOf(parentFields);
  for (const name of parentFields.keys()) {
    if (INHERITED_FIELDS.has(name) && !(hasOwnDate && DATE_FIELDS.includes(name))) take(name);
  }
  if (parent.type.startsWith('mv') || (childKind === 'book' && parent.type === 'book')) {
    take('maintitle', 'title');
    take('mainsubtitle', 'subtitle');
  } else if (isInBook(childKind) && !fields.has('booktitle')) {
    take('booktitle', 'title');
    take('booksubtitle', 'subtitle');
  } else if (parent.type === 'periodical') take('journal', 'title');
}
