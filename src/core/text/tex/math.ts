import { table } from '../../base/collections.js';
import { messageOf } from '../../base/diagnostic.js';
import { lazyPackage } from '../../base/lazy.js';
import { LIMITS } from '../../base/limits.js';
import type { Formula } from '../rich.js';
import { formulaFromMathml } from './mathml.js';
import { symbolOf } from './symbols.js';

const temml = lazyPackage<typeof import('temml').default>('temml');

/** Plain TeX and AMS-TeX names, common in MathSciNet, and what LaTeX calls them. */
const OLD_NAMES = table({
  sp: '^',
  sb: '_',
  Bbb: '\\mathbb',
  bold: '\\mathbf',
  Cal: '\\mathcal',
  scr: '\\mathcal',
  germ: '\\mathfrak',
  frak: '\\mathfrak',
  roman: '\\mathrm',
  ssf: '\\mathsf',
  ensuremath: '',
  less: '<',
  greater: '>',
  // An asterisk that was escaped for Markdown.
  '*': '*',
});

export interface MathResult {
  /** Missing if the TeX is not valid math. */
  formula?: Formula;
  unknownMacros: readonly string[];
}

/** Commands of mhchem and upgreek. A visitor's LaTeX may lack these packages, so exports hold such a formula as text. */
const NEEDS_PACKAGE = /\\(?:ce|pu|up(?!arrow|downarrow|lus|silon|harpoon|uparrows)[a-z]+)(?![a-zA-Z])/;
const MAX_UNKNOWN_MACROS = 20;

/**
 * Converts a TeX formula to MathML. An unknown command is replaced by its name or argument, and the formula is tried
 * again.
 */
export function typesetMath(source: string): MathResult {
  const unknownMacros: string[] = [];
  if (source.length > LIMITS.formulaLength) return { unknownMacros };
  let tex = source.replace(/\\([a-zA-Z]+|.)|%/g, (all, name?: string) =>
    name === undefined ? '\\%' : (OLD_NAMES.get(name) ?? all),
  );
  // Some tools drop the backslash of \infty.
  tex = tex.replace(/(?<![\\a-z])infty\b/g, '\\infty');
  const { renderToString } = temml();
  for (let attempt = 0; attempt <= MAX_UNKNOWN_MACROS; attempt++) {
    try {
      const mathml = renderToString(tex.replace(/\\[hm]box\b/g, '\\text'), {
        throwOnError: true,
        wrap: 'none',
      });
      return { formula: formulaFromMathml(mathml, NEEDS_PACKAGE.test(tex) ? '' : tex), unknownMacros };
    } catch (thrown) {
      const name = /(?:Unsupported function name|Undefined control sequence): \\([a-zA-Z]+)/.exec(
        messageOf(thrown),
      )?.[1];
      if (!name) break;
      const symbol = symbolOf(name);
      if (symbol === undefined) unknownMacros.push(name);
      tex = tex.replace(new RegExp(`\\\\${name}(?![a-zA-Z])(\\{(?!\\}))?`, 'g'), (_, brace = '') =>
        brace && symbol === undefined ? brace : `\\text{${symbol?.replace(/[&$%#_{}]/g, '\\$&') ?? name}}${brace}`,
      );
    }
  }
  return { unknownMacros };
}
