import { table } from '../../base/collections.js';
import { quote, type Report, warning } from '../../base/diagnostic.js';
import { LIMITS } from '../../base/limits.js';
import { ENGLISH_MONTHS, MONTH_MACROS, monthNumber } from '../../vocabulary/months.js';
import { placeOf, type RawField, type RawFile } from '../raw.js';

/** The strings that BibTeX's standard styles define. */
const STANDARD = table({
  ...Object.fromEntries(MONTH_MACROS.map((macro, index) => [macro, ENGLISH_MONTHS[index]])),
  acmcs: 'ACM Computing Surveys',
  acta: 'Acta Informatica',
  cacm: 'Communications of the ACM',
  ibmjrd: 'IBM Journal of Research and Development',
  ibmsj: 'IBM Systems Journal',
  ieeese: 'IEEE Transactions on Software Engineering',
  ieeetc: 'IEEE Transactions on Computers',
  ieeetcad: 'IEEE Transactions on Computer-Aided Design of Integrated Circuits',
  ipl: 'Information Processing Letters',
  jacm: 'Journal of the ACM',
  jcss: 'Journal of Computer and System Sciences',
  scp: 'Science of Computer Programming',
  sicomp: 'SIAM Journal on Computing',
  tocs: 'ACM Transactions on Computer Systems',
  tods: 'ACM Transactions on Database Systems',
  tog: 'ACM Transactions on Graphics',
  toms: 'ACM Transactions on Mathematical Software',
  toois: 'ACM Transactions on Office Information Systems',
  toplas: 'ACM Transactions on Programming Languages and Systems',
  tcs: 'Theoretical Computer Science',
});

const MAX_NESTING = 100;

/**
 * Replaces each use of an @string with its value. As in BibTeX, the nearest definition above the use wins. If there is
 * none above, a later definition is used, so the order of the files does not matter.
 */
export function resolveStrings(files: readonly RawFile[], report: Report): void {
  const defined = new Map<string, RawField>();
  for (const definition of files.flatMap((file) => file.strings).reverse()) defined.set(definition.name, definition);
  let budget = LIMITS.sourceBytes;

  const lookUp = (macro: string, start: number, field: RawField, depth: number): string => {
    const name = macro.toLowerCase();
    const definition = defined.get(name);
    if (definition && definition !== field && depth < MAX_NESTING) return resolve(definition, depth + 1);
    const known = STANDARD.get(name) ?? (monthNumber(name) || /^(?:true|false|yes|no)$/.test(name) ? macro : undefined);
    if (known !== undefined) return known;
    const message = `the string ${quote(macro)} is not defined, so its name is shown`;
    report(
      warning('undefined-string', field.source.place(start), message, 'define it with @string, or put it in braces'),
    );
    return macro;
  };

  const resolve = (field: RawField, depth = 0): string => {
    const { tokens } = field;
    if (!tokens) return field.value;
    field.tokens = undefined;
    const texts = tokens.map((token) =>
      typeof token === 'string' ? token : lookUp(token.macro, token.start, field, depth),
    );
    const length = texts.reduce((sum, text) => sum + text.length, 0);
    if (length <= Math.min(LIMITS.stringLength, budget)) {
      budget -= length;
      field.value = texts.join('');
    } else {
      const message = `${field.name} is left out: its strings exceed the limit on @string expansion`;
      report(warning('string-limit', placeOf(field), message, 'look for a @string that uses other strings many times'));
      field.value = '';
    }
    return field.value;
  };

  for (const file of files) {
    const uses = file.preambles.filter(({ tokens }) => tokens);
    for (const { fields } of file.entries) for (const field of fields) if (field.tokens) uses.push(field);
    const definitions = new Set(file.strings);
    for (const field of [...uses, ...definitions].sort((a, b) => a.start - b.start)) {
      resolve(field);
      if (definitions.has(field)) defined.set(field.name, field);
    }
  }
}
