import { wordTable } from '../../base/collections.js';

export type LatexFormat = 'bibitem' | 'amsrefs' | 'litbib';

/** Commands for characters that LaTeX's default font encoding lacks. */
const T1_COMMANDS =
  /\\(k|dj|DJ|th|TH|dh|DH|ng|NG|guillemot(?:left|right)|guilsingl(?:left|right)|quote(?:dbl|singl)base)(?![a-zA-Z])/g;

/** Commands of the packages url, amsmath and amssymb, each with a fallback for a document without the package. */
const FALLBACKS = wordTable(String.raw`
  url \def\url{\begingroup\catcode37=12\relax\catcode35=12\relax\bibsiteurl}\def\bibsiteurl#1{\texttt{\detokenize{#1}}\endgroup}
  mathbb \let\mathbb\mathbf
  mathfrak \let\mathfrak\mathbf  text \let\text\mbox  operatorname \let\operatorname\mathrm
  boldsymbol \let\boldsymbol\mathbf  leqslant \let\leqslant\leq  geqslant \let\geqslant\geq
  lesssim \let\lesssim\leq  gtrsim \let\gtrsim\geq  mod \let\mod\bmod`);

/**
 * Definitions that let the items compile in a document without packages. They have no effect if the packages are
 * loaded.
 */
export function fallbackDefinitions(items: string): string {
  const letters = [...new Set(items.match(T1_COMMANDS))].map(
    (command) =>
      `\\ProvideTextCommandDefault{${command}}{\\UseText${command === '\\k' ? 'Accent' : 'Symbol'}{T1}{${command}}}\n`,
  );
  const commands = [...FALLBACKS]
    .filter(([name]) => new RegExp(`\\\\${name}(?![a-zA-Z])`).test(items))
    .map(([name, definition]) => `\\ifdefined\\${name}\\else${definition}\\fi\n`);
  return [...letters, ...commands].join('');
}

/** Wraps items in their format's environment. `heading` and `widestLabel` are TeX. */
export function latexEnvironment(format: LatexFormat, heading: string, widestLabel: string, items: string): string {
  const wrap = (name: string, argument = '', content = `\n${items}\n`): string =>
    `\\begin{${name}}${argument}\n${content}\\end{${name}}\n`;
  if (format === 'litbib') return wrap('litbib', heading && `[{${heading}}]`);
  if (format === 'amsrefs')
    return heading ? `\\section*{${heading}}\n${wrap('biblist')}` : wrap('bibdiv', '', wrap('biblist'));
  const rename = heading && `\\def\\refname{${heading}}\\def\\bibname{${heading}}\n`;
  return rename + wrap('thebibliography', `{${widestLabel}}`);
}
