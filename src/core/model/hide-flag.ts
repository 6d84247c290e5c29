import { type Report, warning } from '../base/diagnostic.js';
import { memoize } from '../base/lazy.js';
import { intendedWord } from '../base/misspelling.js';
import { fieldValue, placeOf, type RawEntry, type RawField } from '../read/raw.js';
import { isStandardField } from './checks/field-names.js';
import { isTrue } from './fields.js';

/** Gives an entry the hiding field where its owner meant it: under a misspelt name, or as a property of CSL-JSON. */
export function withHideFlags(entries: readonly RawEntry[], hideField: string, report: Report): RawEntry[] {
  const isTypo = memoize((name: string): boolean => {
    // People switch a field off with a prefix or a number, as in `xhidden` and `hidden2`.
    if (name[0] !== hideField[0] || /[\d_]$/.test(name) || name === hideField || isStandardField(name)) return false;
    return (hideField === 'hidden' && name === 'hide') || intendedWord(name, new Set([hideField])) !== undefined;
  });
  const isMisspeltFlag = ({ name, value }: RawField): boolean => isTypo(name) && isTrue(value.replace(/[\s{}]/g, ''));
  return entries.map((entry) => {
    const fields = entry.otherFields ? [...entry.fields, ...entry.otherFields] : entry.fields;
    const flag = entry.otherFields?.find(({ name }) => name === hideField) ?? fields.find(isMisspeltFlag);
    if (!flag || fieldValue(entry, hideField)) return entry;
    if (flag.name !== hideField) {
      const message = `${flag.name} is taken to mean ${hideField}, so this entry is hidden`;
      const fix = hideField === 'hidden' ? 'rename it to hidden' : 'spell the field and the hideField option alike';
      report(warning('misspelt-flag', placeOf(flag), message, fix));
    }
    return { ...entry, fields: [...entry.fields, { ...flag, name: hideField }] };
  });
}
