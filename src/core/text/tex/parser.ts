import { LIMITS } from '../../base/limits.js';
import { decodeEntities } from '../escape.js';
import { GREATER } from '../export-escapes.js';
import { ATTRIBUTE, TAGS } from '../publisher-markup.js';
import { link, plainText, type Rich, type RichNode } from '../rich.js';
import { append } from '../rich-builder.js';
import { safeUrl, unescapeVerbatim } from '../url.js';
import { DECLARATIONS, DROPS_ARGUMENT, ENCLOSING, FORMATTING, SILENT, SPACES } from './commands.js';
import { TexCursor } from './cursor.js';
import { toCyrillic } from './cyrillic.js';
import type { MathResult } from './math.js';
import { formulaFromMathml } from './mathml.js';
import { ACCENTS, LETTERS, symbolOf } from './symbols.js';

export interface TexProblem {
  code: 'unknown-macro' | 'bad-math' | 'macro-limit';
  /** The macro's name, or the formula. */
  subject: string;
}

interface ParserContext {
  typeset(tex: string): MathResult;
  report(problem: TexProblem): void;
}

const ORDINARY = /(?:[^\\{}$~<&`'\-^_hf]|h(?!ttps?:\/\/)|f(?!tp:\/\/)){1,5000}/y;
const BARE_URL = /(?:https?|ftp):\/\/(?:[^\s<>"{}\\]|\\[_%&#~$](?:\{\})?|\{\\[_%&#~]\}){0,2000}/y;
const TAG = new RegExp(String.raw`<(\/?)(?:\w+:)?([a-zA-Z][\w-]*)((?:${ATTRIBUTE}){0,10})\s?\/?>`, 'y');
const DIMENSION = /\s*=?\s*[-+]?[\d.]*\s*(?:pt|em|ex|mm|cm|in|mu|sp|bp)\s?/y;
const ENTITY = /(?:amp;)*(?:\\?#|\{\\#\})?\w{1,32};/y;
/** What follows the first hyphen of "->" or "--->". The ">" may be escaped, as in `{\textgreater}`. */
const REST_OF_ARROW = new RegExp(`-{0,2}(?:>|${GREATER})`, 'y');
/** Matches code such as `node->next`, in which "->" must not become an arrow. */
const MEMBER_ACCESS = /^[a-z]->[a-z_]{2}/;
/** Matches a formula that only sets words in a font: `$\textit{Gaia}$` or `${\it Gaia}$`. */
const WORDS_IN_A_FONT = /^\{?\\(?:text(?:it|bf|sc|sf|tt|rm)|emph|it|em)\b ?\{?\p{L}{3}[\p{L}\d .,:'-]*\}{0,2}$/u;
const DOTTED: Readonly<Record<string, string>> = { ı: 'i', ȷ: 'j' };

/** Converts a field's TeX, and any HTML in it, to rich text in a single pass. */
export class TexParser extends TexCursor {
  private readonly lastIndexes = new Map<string, number>();
  private readonly openTags: string[] = [];
  private inSingleQuotes = false;

  constructor(
    text: string,
    private readonly context: ParserContext,
    private depth = 0,
  ) {
    super(text);
  }

  parse(): Rich {
    const nodes: RichNode[] = [];
    while (this.at < this.text.length) {
      append(nodes, this.sequence());
      this.at++;
    }
    return nodes;
  }

  /** Reads up to the end of the current group or HTML element. The closing brace or end tag is not consumed. */
  private sequence(): Rich {
    const nodes: RichNode[] = [];
    if (this.depth > LIMITS.braceDepth) return [this.take(/[^}]*/y)?.[0].replaceAll('{', '') ?? ''];
    this.depth++;
    while (this.at < this.text.length && this.text[this.at] !== '}' && !this.atOpenTagEnd()) {
      const next = this.next();
      dropPlainCopy(nodes, next[0]);
      append(nodes, next);
    }
    this.depth--;
    return nodes;
  }

  private next(): Rich {
    const run = this.take(ORDINARY);
    if (run) return [run[0]];
    const char = this.text[this.at] ?? '';
    if (char === 'h' || char === 'f') return this.bareUrl();
    if (char === '<') return this.tag();
    this.at++;
    switch (char) {
      case '\\':
        return this.command();
      case '{':
        return this.protectedGroup();
      case '$':
        return this.dollar();
      case '&':
        return this.ampersand();
      case '-':
        return [this.dash()];
      case '~':
        // A tilde between a space and a number means "about", as in "took ~5 days". Any other tilde is a no-break
        // space.
        return [/^[ (]?~\d/.test(this.text.slice(Math.max(0, this.at - 2), this.at + 1)) ? '~' : '\u00a0'];
      case '^':
      case '_':
        return this.text[this.at] === '{' ? [{ kind: char === '^' ? 'sup' : 'sub', children: this.operand() }] : [char];
      default:
        return [this.quotation(char)];
    }
  }

  private dash(): string {
    const isCode = MEMBER_ACCESS.test(this.text.slice(this.at - 2, this.at + 3));
    if (!isCode && this.take(REST_OF_ARROW)) return '→';
    return this.take(/--/y) ? '—' : this.take(/-/y) ? '–' : '-';
  }

  /** TeX's quotation marks. An apostrophe stays as typed. */
  private quotation(char: string): string {
    if (char === '`') {
      if (this.take(/`/y)) return '“';
      this.inSingleQuotes = true;
      return '‘';
    }
    if (this.take(/'/y)) return '”';
    if (!this.inSingleQuotes || /\p{L}/u.test(this.text[this.at] ?? '')) return "'";
    this.inSingleQuotes = false;
    return '’';
  }

  private restOfGroup(): Rich {
    const children = this.sequence();
    this.take(/\}/y);
    return children;
  }

  private protectedGroup(): Rich {
    if (this.take(/\\&\}/y)) return this.ampersand();
    const isProtecting = this.depth === 1 && this.text[this.at] !== '\\';
    const children = this.restOfGroup();
    return isProtecting ? [{ kind: 'nocase', children }] : children;
  }

  /** A command's argument, as rich text. */
  private operand(): Rich {
    this.skipSpace();
    if (this.take(/\{/y)) return this.restOfGroup();
    if (this.depth > LIMITS.braceDepth || !this.take(/\\/y)) return [this.take(/[^}\\]/uy)?.[0] ?? ''];
    this.depth++;
    const nodes = this.command();
    this.depth--;
    return nodes;
  }

  private nested(tex: string): Rich {
    return new TexParser(tex, this.context, this.depth + 50).parse();
  }

  private command(): Rich {
    const start = this.at - 1;
    const word = this.take(/[a-zA-Z]+/y)?.[0];
    // LaTeX also writes three accents as \a', \a` and \a=.
    const name = (word === 'a' && this.take(/['`=]/y)?.[0]) || (word ?? this.take(/./suy)?.[0] ?? '');
    const accent = ACCENTS.get(name);
    if (accent) return this.accented(name, accent);
    const symbol = symbolOf(name) ?? SPACES.get(name);
    if (symbol !== undefined) {
      // TeX drops the space after any command. We keep it after a word such as \LaTeX, and after a dash or bullet that
      // also has a space before it.
      const isSpacedOut = this.text[start - 1] === ' ' && '–—|•·×©'.includes(symbol);
      if (word && symbol.length === 1 && !isSpacedOut) this.skipSpace();
      return [symbol];
    }
    const formatting = FORMATTING.get(name);
    if (formatting) return [{ kind: formatting, children: this.operand() }];
    const declaration = DECLARATIONS.get(name);
    if (word && (declaration || SILENT.has(name))) this.skipSpace();
    if (declaration) return [{ kind: declaration, children: this.sequence() }];
    if (SILENT.has(name)) return [];
    if (DROPS_ARGUMENT.has(name)) {
      this.take(/\*/y);
      this.argument();
      return [];
    }
    const [open, close] = ENCLOSING.get(name) ?? '';
    if (open && close) {
      this.take(/\*/y);
      return [open, ...this.operand(), close];
    }
    return this.special(name) ?? (word ? this.unknown(word, start) : [name]);
  }

  private accented(name: string, mark: string): Rich {
    const [base, ...rest] = plainText(this.operand());
    if (base === undefined) return [/^[a-zA-Z]/.test(name) ? '' : name];
    return [((DOTTED[base] ?? base) + mark + rest.join('')).normalize('NFC')];
  }

  private special(name: string): Rich | undefined {
    switch (name) {
      case '&':
        return this.ampersand();
      case '(':
      case '[':
        return this.mathUntil(name === '(' ? '\\)' : '\\]') ?? [name];
      case 'frac':
        return this.math(`\\frac{${this.argument()}}{${this.argument()}}`);
      case 'ensuremath':
        return this.math(this.argument());
      case 'url':
      case 'path':
      case 'nolinkurl': {
        const address = unescapeVerbatim(this.argument());
        return link(safeUrl(address), [address]);
      }
      case 'href':
        return link(safeUrl(unescapeVerbatim(this.argument())), this.operand());
      case 'doi': {
        // Some files give the whole address instead of the DOI.
        const doi = unescapeVerbatim(this.argument()).replace(/^(?:\S*?doi\.org\/|doi: ?)/i, '');
        return link(safeUrl(`https://doi.org/${doi.replace(/[#?]/g, encodeURIComponent)}`), [`doi:${doi}`]);
      }
      case 'verb':
        return [{ kind: 'code', children: [this.take(/(\S)(.{0,500}?)\1/y)?.[2] ?? ''] }];
      case 'cyr':
        this.skipSpace();
        return [toCyrillic(plainText(this.sequence()))];
      case 'ion':
        return [...this.operand(), '\u00a0', ...this.operand()];
      case 'hspace':
        this.take(/\*/y);
        return [/^\s*(?:-|0\s*[a-z])/.test(this.argument()) ? '' : ' '];
      case 'kern':
      case 'hskip':
      case 'raise':
      case 'lower':
        this.take(DIMENSION);
        return [];
      case 'penalty':
      case 'spacefactor':
        this.take(/\s*=?-?\d*\s?/y);
        return [];
      case 'char':
      case 'symbol':
      case 'unicode': {
        const [, hex, decimal] = this.take(/\s*\{?(?:["x]([\da-fA-F]{1,6})|(\d{1,7}))\}?/y) ?? [];
        return hex || decimal ? [decodeEntities(hex ? `&#x${hex};` : `&#${decimal};`)] : undefined;
      }
      default:
        return /^(?:paren|text|auto)?cite[pt]?$/.test(name) ? this.citation() : undefined;
    }
  }

  private citation(): Rich {
    const locator = this.optional();
    const keys = this.argument().split(',');
    const cite: RichNode = { kind: 'cite', keys: keys.map((key) => key.trim()).filter(Boolean) };
    return locator ? [cite, ', ', ...this.nested(locator)] : [cite];
  }

  // Handles a command that is in none of our tables. It may still be a math command, such as \alpha in text.
  private unknown(name: string, start: number): Rich {
    const takesArgument = /^\{[^}]/.test(this.text.slice(this.at, this.at + 2));
    const asMath = this.context.typeset(`\\${name}${takesArgument ? '{x}' : ''}`);
    if (asMath.formula?.text && !asMath.unknownMacros.length) {
      return takesArgument ? this.math(`\\${name}{${this.argument()}}`) : [asMath.formula.text];
    }
    this.context.report({ code: 'unknown-macro', subject: name });
    // As in \textquotedblleftSilt: an exporter left out the space after a symbol's command.
    const [, symbol = '', rest = ''] = /^(text(?:quote(?:dbl)?(?:left|right)|e[mn]dash))(.+)/.exec(name) ?? [];
    if (rest) return [symbolOf(symbol) + rest];
    if (takesArgument) return this.operand();
    // As in M\oller: a letter's command has run into the rest of the word.
    const letter = /\p{L}/u.test(this.text[start - 1] ?? '') && /^(?:cprime|ss|ae|oe|aa|[oli])/.exec(name)?.[0];
    if (letter) return [LETTERS.get(letter) + name.slice(letter.length)];
    const isDeclaration = this.text[start - 1] === '{' && this.take(/ (?=[^}])/y);
    return isDeclaration ? [] : [name];
  }

  private dollar(): Rich {
    if (this.take(/\$/y)) return this.mathUntil('$$') ?? ['$$'];
    const start = this.at;
    const [, tex] = this.take(/((?:[^$\\]|\\.){1,10000})\$/sy) ?? [];
    if (tex !== undefined && looksLikeMath(tex, this.text[this.at] ?? '')) return this.math(tex);
    this.at = start;
    return ['$'];
  }

  private mathUntil(end: string): Rich | undefined {
    if (!this.comesLater(end)) return undefined;
    const close = this.text.indexOf(end, this.at);
    const tex = this.text.slice(this.at, close);
    this.at = close + end.length;
    return this.math(tex);
  }

  private math(tex: string): Rich {
    if (WORDS_IN_A_FONT.test(tex)) return this.nested(tex);
    const { formula, unknownMacros } = this.context.typeset(tex);
    if (!formula) {
      this.context.report({ code: 'bad-math', subject: tex });
      return this.nested(tex.replaceAll('$', ''));
    }
    for (const subject of unknownMacros) this.context.report({ code: 'unknown-macro', subject });
    return formula.text ? [formula] : [' '];
  }

  // Whether `needle` occurs in the rest of the text. The last index is cached so that reading stays linear.
  private comesLater(needle: string): boolean {
    const last = this.lastIndexes.get(needle) ?? this.text.lastIndexOf(needle);
    this.lastIndexes.set(needle, last);
    return last >= this.at;
  }

  private ampersand(): Rich {
    const start = this.at;
    const entity = this.take(ENTITY)?.[0].replace(/^(?:amp;)+(?=.)|[\\{}]/g, '');
    const decoded = entity && decodeEntities(`&${entity}`);
    if (decoded !== undefined && decoded !== `&${entity}`) return [decoded];
    this.at = start;
    this.take(/amp;/y);
    return ['&'];
  }

  private bareUrl(): Rich {
    const typed = this.take(BARE_URL)?.[0] ?? '';
    const trailing = (typed.includes('(') ? /[.,;:!?'\]]{1,9}$/ : /[.,;:!?'\])]{1,9}$/).exec(typed)?.[0] ?? '';
    const address = unescapeVerbatim(typed.slice(0, typed.length - trailing.length));
    return [...link(safeUrl(address), [address]), trailing];
  }

  private atOpenTagEnd(): boolean {
    return this.text[this.at] === '<' && this.openTags.some((end) => this.text.startsWith(end, this.at));
  }

  private tag(): Rich {
    if (this.take(/<-{1,3}>/y)) return ['↔'];
    const start = this.at;
    const [opening = '', closing, typedName = '', attributes = ''] = this.take(TAG) ?? [];
    const name = typedName.toLowerCase();
    const kind = TAGS.get(name);
    if (kind === 'block' && (closing || name === 'br' || name === 'p')) return [' '];
    const end = (kind || name === 'math') && !closing && `</${/[\w:-]+/.exec(opening)?.[0]}>`;
    if (!end || !this.comesLater(end)) {
      this.at = start + 1;
      return ['<'];
    }
    if (!kind) {
      this.at = this.text.indexOf(end, this.at) + end.length;
      return [formulaFromMathml(this.text.slice(start, this.at))];
    }
    this.openTags.push(end);
    const children = this.sequence();
    this.openTags.pop();
    if (this.text.startsWith(end, this.at)) this.at += end.length;
    if (kind === 'block') return [' ', ...children, ' '];
    if (kind !== 'inline') return [{ kind, children }];
    if (attributes.includes('small-caps')) return [{ kind: 'smallcaps', children }];
    return link(safeUrl(unescapeVerbatim(/href=["'`]*((?<=")[^"]*|[^"'\s]*)/i.exec(attributes)?.[1] ?? '')), children);
  }
}

/** Wiley and Springer put a plain copy right before a formula, as in "L2$L^2$". This removes the copy from `nodes`. */
function dropPlainCopy(nodes: RichNode[], next: RichNode | undefined): void {
  const before = nodes.at(-1);
  if (typeof before !== 'string' || typeof next !== 'object' || next.kind !== 'math') return;
  const copy = next.text.normalize('NFKC').replace(/[\s^_]/g, '');
  const rest = before.slice(0, -copy.length);
  if (before.endsWith(copy) && !/[\p{L}\d]/u.test(rest.slice(-1)) && /\p{L}/u.test(copy))
    nodes[nodes.length - 1] = rest;
}

/**
 * Whether the text between two dollar signs is a formula. False for prices, as in "$5 or $6", and for text whose braces
 * do not match.
 */
function looksLikeMath(tex: string, following: string): boolean {
  let depth = 0;
  for (const [token] of tex.matchAll(/\\.|[{}]/g)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth < 0) return false;
  }
  const isPrice = /^ ?\d/.test(tex) && !/\\[a-zA-Z]|[\^_=]/.test(tex) && /\d$| [a-zA-Z]{2}/.test(tex + following);
  // As in "costs $5 if $n$ is odd": the second sign opens a formula.
  const endsAtOpening = / [a-zA-Z]{2}/.test(tex) && tex.endsWith(' ') && /[\w\\]/.test(following);
  return depth === 0 && !isPrice && !endsAtOpening;
}
