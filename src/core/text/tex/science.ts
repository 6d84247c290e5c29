import { table } from '../../base/collections.js';
import { TexCursor } from './cursor.js';
import { particleTex } from './particles.js';
import { raise } from './scripts.js';
import { numberText, quantityText, unitText } from './units.js';

/** Reads a command's arguments, and gives TeX that holds in text and in math alike. */
type Rewrite = (cursor: TexCursor) => string;

/** A command of siunitx, with its options, this many arguments, and the text that they give. */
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

/** The older package units has the number in brackets. */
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

/** Rewrites the commands of siunitx, chemformula and particle physics, which papers define and .bib files do not. */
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
    // A formula loses the space at its start, which a unit needs.
    done +=
      tex.slice(from, index) +
      (rewrite ? rewrite(cursor) : `\\ensuremath{${particle}}`.replace('\\ensuremath{\\,', '\\,\\ensuremath{'));
    from = cursor.at;
  }
  return done + tex.slice(from);
}
