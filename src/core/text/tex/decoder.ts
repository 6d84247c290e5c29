import { memoize } from '../../base/lazy.js';
import { cleanText, collapseSpace, withRealDashes } from '../clean.js';
import { undoExportEscapes } from '../export-escapes.js';
import { repairMojibake } from '../mojibake.js';
import { plainText, type Rich, textRich } from '../rich.js';
import { tidy } from '../rich-builder.js';
import { expandMacros, type Macros, readMacros } from './macros.js';
import { typesetMath } from './math.js';
import { TexParser, type TexProblem } from './parser.js';
import { expandScience } from './science.js';

/** Matches anything other than plain ASCII text with single spaces. A value without a match can be used as it is. */
const NEEDS_CLEANING = /[^ -#%'-;=-[\]-_a-z|]|-[->]|''|"=|:\/\/| {2}/;
const NEEDS_DECODING = /[\\{}$~<&`]|-[->]|''|:\/\//;

/** Turns field values into rich text, with the macros of one bibliography. */
export class TexDecoder {
  private readonly macros: Macros;
  private readonly typeset = memoize(typesetMath);

  constructor(preamble = '') {
    this.macros = readMacros(preamble);
  }

  rich(raw: string, report: (problem: TexProblem) => void = () => {}): Rich {
    const tex = NEEDS_CLEANING.test(raw) ? collapseSpace(withRealDashes(cleanText(repairMojibake(raw)))) : undefined;
    if (tex === undefined || !NEEDS_DECODING.test(tex)) return textRich(tex ?? raw.trim());
    const expanded = expandMacros(tex, this.macros);
    if (expanded === undefined) report({ code: 'macro-limit', subject: tex });
    const context = { typeset: this.typeset, report: expanded === undefined ? () => {} : report };
    const text = undoExportEscapes(expanded === undefined ? tex : collapseSpace(cleanText(expanded)));
    return tidy(new TexParser(text.includes('\\') ? expandScience(text) : text, context).parse());
  }

  text(raw: string): string {
    return raw && plainText(this.rich(raw));
  }

  /**
   * Expands the user's macros without decoding. This is for values, such as name lists, that are split before decoding.
   */
  expand(raw: string): string {
    return expandMacros(raw, this.macros) ?? raw;
  }
}
