import { table } from '../../base/collections.js';
import { TexCursor } from './cursor.js';
import { particleTex } from './particles.js';
import { raise } from './scripts.js';
import { numberText, quantityText, unitText } from './units.js';

/** Reads a command's arguments, and returns TeX that is valid both in text and in math. */
type Rewrite = (cursor: TexCursor) => string;

/**
 * Builds the rewrite for a siunitx command. It skips the options, reads `count` arguments and passes them to `toText`.
 */
const measure =
  (count: number, toText: (...values: string[]) => string): Rewrite =>
  (cursor) => {
    const values = Array.from({ length: count }, () => {
      cursor.optional();
      return cursor.argument();
    });
    return `\\text{${toText(...values).replace(/(?<!\\)%/g, '\\%')}}`;
  };

const listText = (numbers = ''): string => numbers.split(';').map(numberText).join(', ');
const angleText = (parts = ''): string =>
  parts
    .split(';')
    .map((part, index) => part && numberText(part) + '°′″'.charAt(index))
    .join('');

const quantity = measure(2, quantityText);
const quantityRange = measure(3, (from = '', to = '', unit = '') => `${numberText(from)}–${quantityText(to, unit)}`);
const quantityList = measure(2, (numbers, unit = '') => `${listText(numbers)}\u00a0${unitText(unit)}`);

/** In siunitx, the brackets of \unit hold options. In the older `units` package they hold the number: \unit[5]{m}. */
const unit: Rewrite = (cursor) => {
  const option = cursor.optional() ?? '';
  return measure(1, (name = '') => quantityText(option.includes('=') ? '' : option, name))(cursor);
};

const chemistry: Rewrite = (cursor) => {
  cursor.optional();
  return `\\ensuremath{\\ce{${cursor.argument()}}}`;
};

const isotope: Rewrite = (cursor) => {
  const [mass = '', number = ''] = [cursor.optional(), cursor.optional()];
  return `\\text{${raise(mass, 'sup')}${raise(number, 'sub')}${cursor.argument()}}`;
};

const fraction: Rewrite = (cursor) => `{${cursor.argument()}}/{${cursor.argument()}}`;

const REWRITES = table<Rewrite>({
  SI: quantity,
  qty: quantity,
  qtyproduct: quantity,
  SIrange: quantityRange,
  qtyrange: quantityRange,
  SIlist: quantityList,
  qtylist: quantityList,
  si: measure(1, unitText),
  unit,
  num: measure(1, numberText),
  numproduct: measure(1, numberText),
  numlist: measure(1, listText),
  numrange: measure(2, (from = '', to = '') => `${numberText(from)}–${numberText(to)}`),
  ang: measure(1, angleText),
  ch: chemistry,
  chemformula: chemistry,
  isotope,
  nicefrac: fraction,
  sfrac: fraction,
});

/**
 * Rewrites the commands of siunitx, chemformula and particle physics. A paper loads the packages that define them, but
 * its .bib file does not.
 */
export function expandScience(tex: string): string {
  const cursor = new TexCursor(tex);
  let done = '';
  let from = 0;
  for (const { index, 0: command, 1: name } of tex.matchAll(/\\(?:([a-zA-Z]{2,})|.)/g)) {
    if (!name || index < from) continue;
    cursor.at = index + command.length;
    // Without a group after it, \ch is the hyperbolic cosine and \qty a bracket.
    const rewrite = /^ ?[[{]/.test(tex.slice(cursor.at, cursor.at + 2)) && REWRITES.get(name);
    const particle = !rewrite && particleTex(name);
    if (!rewrite && !particle) continue;
    // A space at the start of a formula is lost, so the thin space before a unit is moved out of the formula.
    done +=
      tex.slice(from, index) +
      (rewrite ? rewrite(cursor) : `\\ensuremath{${particle}}`.replace('\\ensuremath{\\,', '\\,\\ensuremath{'));
    from = cursor.at;
  }
  return done + tex.slice(from);
}
