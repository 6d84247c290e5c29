import { wordTable } from '../../base/collections.js';
import { raise } from './scripts.js';

const PREFIXES =
  wordTable(`yocto y  zepto z  atto a  femto f  pico p  nano n  micro µ  milli m  centi c  deci d  deca da
  hecto h  kilo k  mega M  giga G  tera T  peta P  exa E  zetta Z  yotta Y  kibi Ki  mebi Mi  gibi Gi  tebi Ti`);

/** The units of siunitx. A short form such as \GHz is its own name. */
const UNITS = wordTable(`meter m  metre m  gram g  kilogram kg  second s  ampere A  kelvin K  mole mol  candela cd
  becquerel Bq  degreeCelsius °C  celsius °C  coulomb C  farad F  gray Gy  hertz Hz  henry H  joule J  katal kat
  lumen lm  lux lx  newton N  ohm Ω  pascal Pa  radian rad  siemens S  sievert Sv  steradian sr  tesla T  volt V
  watt W  weber Wb  astronomicalunit au  bel B  dalton Da  day d  decibel dB  degree °  electronvolt eV  hectare ha
  hour h  litre L  liter L  arcminute ′  arcsecond ″  minute min  neper Np  tonne t  angstrom Å  barn b  byte B
  percent %  parsec pc  gauss G  atomicmassunit u  clight c  molar M  Molar M  torr Torr  year yr  knot kn  micron µm
  kohm kΩ  Mohm MΩ  mohm mΩ  um µm  us µs  ug µg  uA µA  uV µV  uW µW  uL µL  ul µl  uJ µJ  uF µF  umol µmol  mu µ
  textmu µ  upmu µ  textdegree °  Omega Ω  AA Å  cdot ·`);

const POWERS_BEFORE = wordTable('square 2  cubic 3');
const POWERS_AFTER = wordTable('squared 2  cubed 3');
const TOKEN = /\\([a-zA-Z]+)\s*(?:\{([^{}]*)\})?|([\^_])(?:\{([^{}]*)\}|(-?\w))|\\[,; ]|[.~ ]|[^\\^_.~ {}]+/g;

/** "\kilo\meter\per\second" gives "km/s", and "m.s^{-1}" gives "m s⁻¹". */
export function unitText(tex: string): string {
  let text = '';
  let power = '';
  let isAfterUnit = false;
  for (const [token, name, argument = '', script, group, single = ''] of tex
    .replace(/\$|(\^\{?\\circ\}? ?)/g, (_, circle) => (circle ? '°' : '{}'))
    .matchAll(TOKEN)) {
    const after = name === 'tothe' ? argument : POWERS_AFTER.get(name ?? '');
    const before = name === 'raiseto' ? argument : POWERS_BEFORE.get(name ?? '');
    if (script) text += raise(group ?? single, script === '^' ? 'sup' : 'sub');
    else if (after) text += raise(after, 'sup');
    else if (before) power = power ? `-${before}` : before;
    else if (name === 'per' && !text) power = '-1';
    else if (name === 'of') text += `(${argument})`;
    else if (!name || name === 'per') {
      text += name ? '/' : /^\\|^[.~ ]/.test(token) ? '\u00a0' : token;
      isAfterUnit = false;
    } else {
      const prefix = PREFIXES.get(name);
      text += (isAfterUnit ? '\u00a0' : '') + (prefix ?? (argument || (UNITS.get(name) ?? name)) + raise(power, 'sup'));
      isAfterUnit = !prefix && !/^(?:(?:text|up)?mu|(?:text)?degree)$/.test(name);
      if (!prefix) power = '';
    }
  }
  return text.trim();
}

/** "1.5e-3" gives "1.5 × 10⁻³". */
export const numberText = (tex: string): string =>
  tex
    .replace(/\s*(?:\+-|\\pm)\s*/g, '\u00a0±\u00a0')
    .replace(/(?<=\d)\s*(?:x|\\times)\s*(?=\d)/g, '\u00a0×\u00a0')
    .replace(
      /(\d?)[eEdD]\+?(-?\d+)/g,
      (_, digit: string, power: string) => `${digit && `${digit}\u00a0×\u00a0`}10${raise(power, 'sup')}`,
    )
    .replace(/\^\{?(-?\d+)\}?/g, (_, power: string) => raise(power, 'sup'))
    .replace(/^\s*-/, '−')
    .trim();

export function quantityText(number: string, unit: string): string {
  const [value, symbol] = [numberText(number), unitText(unit)];
  return value + (value && symbol && !/^[°′″]$/.test(symbol) ? '\u00a0' : '') + symbol;
}
