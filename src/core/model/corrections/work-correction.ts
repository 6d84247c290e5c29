import { quote, type Report, warning } from '../../base/diagnostic.js';
import type { Locate } from '../../options/parse.js';
import type { Options } from '../../options/schema.js';
import { fieldAt, fieldValue, placeOf, type RawEntry, type RawField, type Span } from '../../read/raw.js';
import { Source } from '../../read/source.js';
import { NAME_FIELDS } from '../../vocabulary/names.js';
import { intendedField } from '../checks/field-names.js';
import { ALIASES, isFalse, translationsOf, withAliases } from '../fields.js';
import { withHideFlags } from '../hide-flag.js';
import { intendedType, KIND_OF_TYPE } from '../kinds.js';
import type { OriginalEntry } from './original.js';
import type { WorkName } from './work-finder.js';

export type CorrectionOptions = NonNullable<Options['corrections']>;
type TypedCorrection = NonNullable<NonNullable<CorrectionOptions['works']>[string]>;

/** One item of `corrections.works`. */
export interface WorkCorrection extends WorkName, Span {
  type?: string;
  /** An empty value removes the field. */
  fields: RawField[];
  hides: boolean;
}

export interface FieldRules {
  hideField: string;
  /** Whether a field is private. A private field is dropped from a correction, as it is from a source. */
  isDropped(name: string): boolean;
  locate: Locate;
  report: Report;
}

/** A span for a place in the config. Its line is looked up only if a message needs it. */
function spanInConfig(path: readonly string[], locate: Locate): Span {
  const source = Object.assign(new Source('', ''), { place: () => locate(['corrections', 'works', ...path]) });
  return { source, start: 0, end: 0 };
}

function asTex(name: string, value: TypedCorrection[string]): string {
  if (!Array.isArray(value)) return String(value ?? '').trim();
  return value.join(NAME_FIELDS.has(name) ? ' and ' : value.some((item) => item.includes(',')) ? '; ' : ', ');
}

export function readCorrection(name: string, typed: TypedCorrection, rules: FieldRules): WorkCorrection {
  const { hideField, isDropped, locate, report } = rules;
  const span = spanInConfig([name], locate);
  const all = Object.entries(typed).map(([typedName, value]) => {
    const field = typedName.toLowerCase();
    // `hidden: true` must hide the work even if the site has another `hideField`.
    return fieldAt(
      spanInConfig([name, typedName], locate),
      field === 'hidden' ? hideField : field,
      asTex(field, value),
    );
  });
  const [entry] = withHideFlags([{ ...span, type: '', key: name, fields: all }], hideField, report) as [RawEntry];
  for (const field of all) reportMistake(field, report);
  const flag = fieldValue(entry, hideField);
  return {
    ...span,
    name,
    was: fieldValue(entry, 'was') || undefined,
    type: fieldValue(entry, 'entrytype')?.toLowerCase().replace(/^@/, '') || undefined,
    fields: entry.fields.filter((field) => !/^(?:was|entrytype)$/.test(field.name) && !isDropped(field.name)),
    hides: Boolean(flag && !isFalse(flag)),
  };
}

export const COMMA_ADVICE = 'put quotes around a text that has a comma';

function reportMistake(field: RawField, report: Report): void {
  const { name, value } = field;
  const warn = (message: string, meant: string | undefined, otherwise?: string): void =>
    report(warning('bad-correction', placeOf(field), message, meant ? `did you mean ${meant}?` : otherwise));
  // In `{title: Silt, mud and clay}`, YAML ends the title at the comma, and reads the rest as a field without a value.
  if (!value && /[^\w+-]/.test(name)) warn(`${quote(name)} is not a field`, undefined, COMMA_ADVICE);
  else if (name === 'entrytype' && value && !KIND_OF_TYPE.has(value.toLowerCase().replace(/^@/, '')))
    warn(`${quote(value)} is not a known entry type`, intendedType(value), 'use one such as article or book');
  else if (value && intendedField(field)) warn(`${name} is not a known field`, intendedField(field));
}

const DATE_PARTS = ['year', 'month', 'day'];

/**
 * The corrected fields by name. Related fields are removed or changed too, where they would override the correction.
 */
export function changesTo(original: OriginalEntry, fields: readonly RawField[]): Map<string, RawField> {
  const changes = new Map<string, RawField>();
  for (const field of fields) {
    const change = (name: string, value = ''): unknown => changes.set(name, { ...field, name, value });
    const family = withAliases([field.name]);
    const aliases = ALIASES.get(field.name)?.filter((name) => family.has(name) && original.has(name)) ?? [];
    // A new `journal` replaces the source's `journaltitle`. Removing a field removes it under all its names.
    for (const alias of field.value ? aliases.slice(0, +!original.has(field.name)) : aliases) change(alias);
    // The owner removes a text from the whole site, so its translations go too.
    if (!field.value) for (const [ending] of translationsOf(field.name, original.fields)) change(field.name + ending);
    if (field.name === 'date') for (const part of DATE_PARTS) change(part);
    // `date` would override a corrected `year`, `month` or `day`, so it is split into those three fields.
    if (DATE_PARTS.includes(field.name) && original.has('date')) {
      const [, ...parts] = /^(\d{4})(?:-(0\d|1[0-2]))?(?:-(\d\d))?/.exec(original.raw('date')) ?? [];
      for (const [at, part] of DATE_PARTS.entries()) if (parts[at]) change(part, parts[at].replace(/^0/, ''));
      change('date');
    }
  }
  for (const field of fields) changes.set(field.name, { ...field, isCorrection: true });
  return changes;
}
