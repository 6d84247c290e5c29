import { tableByValue, wordSet, wordTable } from '../../base/collections.js';
import type { Emphasis } from '../rich.js';
import { ACCENTS, symbolOf } from './symbols.js';

/** Commands that format their argument. */
export const FORMATTING = tableByValue<Emphasis>({
  italic: 'emph textit textsl mathit mkbibemph mkbibitalic',
  bold: 'textbf mathbf bold boldsymbol mkbibbold',
  smallcaps: 'textsc',
  code: 'texttt mathtt code',
  underline: 'underline uline',
  sup: 'textsuperscript tsup romsup asup sp up mkbibsuperscript',
  sub: 'textsubscript tsub sb',
});

/** Commands that format the rest of their group. */
export const DECLARATIONS = tableByValue<Emphasis>({
  italic: 'em it sl itshape slshape',
  bold: 'bf bfseries',
  smallcaps: 'sc scshape',
  code: 'tt ttfamily',
});

/** Commands that print nothing themselves. A group that follows such a command is read as ordinary text. */
export const SILENT = wordSet(`
  - / @ ! relax protect unskip ignorespaces leavevmode allowbreak nobreak nolinebreak noindent xspace sloppy null
  rm sf rmfamily sffamily upshape mdseries normalfont selectfont boldmath unboldmath centering cal
  tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge
  text textrm textsf textup textmd textnormal mathrm mathsf mbox hbox fbox makebox smash ensuretext rom upn
  NoCaseChange autocap acro textgreek textcyrillic cyrchar cyrtext cyrillictext textlatin bibstring natexlab oldstylenums
  textcompwordmark textcapitalcompwordmark textascendercompwordmark cwm isdot nopunct midsentence
  BIBentryALTinterwordspacing BIBentrySTDinterwordspacing begingroup endgroup bgroup egroup fi`);

/** Commands whose first argument is not printed. */
export const DROPS_ARGUMENT = wordSet(`
  noopsort noop sortnoop SortNoop NOOP nosort label index hyphenation vspace phantom hphantom vphantom footnote thanks
  color textcolor colorbox raisebox foreignlanguage selectlanguage BIBforeignlanguage begin end fontencoding
  bibinfo bibfield orcidlink nocite`);

/** Commands that print a space, or a few fixed characters. */
export const SPACES = new Map([
  [' ', ' '],
  ...tableByValue({
    ' ': `\\ ; : > space addspace enspace enskip quad qquad hfill par newline linebreak newblock break item
      smallskip medskip bigskip`,
    '\u00a0': ', thinspace nobreakspace addnbspace',
    '. ': 'adddotspace',
    '———': 'bysame',
    'et al.': 'etal',
  }),
]);

/** Commands that put a pair of marks around their argument. */
export const ENCLOSING = wordTable('enquote “”  mkbibquote “”  textquote “”  qq “”  q ‘’  lara ⟨⟩  mkbibparens ()');

/** Commands that the parser handles itself, and that a \providecommand in a preamble must not replace. */
const SPECIAL = wordSet('url href path nolinkurl doi cite ensuremath');

export const isBuiltIn = (name: string): boolean =>
  symbolOf(name) !== undefined ||
  [ACCENTS, FORMATTING, DECLARATIONS, SILENT, DROPS_ARGUMENT, SPACES, ENCLOSING, SPECIAL].some((set) => set.has(name));
