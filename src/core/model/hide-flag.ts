import { type Report, warning } from '../base/diagnostic.js';
import { memoize } from '../base/lazy.js';
import { intendedWord } from '../base/misspelling.js';
import { fieldValue, placeOf, type RawEntry, type RawField } from '../read/raw.js';
import { isStandardField } from './checks/field-names.js';
import { bareFlag, isTrue } from './fields.js';

/**
 * Adds the field that hides an entry where the owner clearly meant it: where its name is misspelt (`hiden`), or where
 * it is a custom property of a CSL-JSON item.
 */
export function withHideFlags(entries: readonly RawEntry[], hideField: string, report: Report): RawEntry[] {
  const isTypo = memoize((name: string): boolean => {
    // People switch a field off with a prefix or a number, as in `xhidden` and `hidden2`.
    if (name[0] !== hideField[0] || /[\d_]$/.test(name) || name === hideField || isStandardField(name)) return false;
    return (hideField === 'hidden' && name === 'hide') || intendedWord(name, new Set([hideField])) !== undefined;
  });
  const isMisspeltFlag = (field: RawField): boolean => isTypo(field.name) && isTrue(bareFlag(field));
  return entries.map((entry) => {
    const fields = entry.otherFields ? [...entry.fields, ...entry.otherFields] : entry.fields;
    const flag = entry.otherFields?.find(({ name }) => name === hideField) ?? fields.find(isMisspeltFlag);
    if (!flag || fieldValue(entry, hideField)) return entry;
    if (flag.name !== hideField) {
      const message = `${flag.name} is read as ${hideField}, so this entry is hidden`;
      const fix =
        hideField === 'hidden'
          ? 'rename it to hidden'
          : 'use the same spelling in the field and in the hideField option';
      report(warning('misspelt-flag', placeOf(flag), message, fix));
    }
    return { ...entry, fields: [...entry.fields, { ...flag, name: hideField }] };
  });
}
