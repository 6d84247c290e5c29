import { once } from '../../base/lazy.js';
import { balanceBraces } from '../../text/tex/braces.js';
import { DOI_PREFIX } from '../../vocabulary/identifiers.js';
import type { Token } from '../raw.js';

interface Value {
  tokens: Token[];
  end: number;
  repair?: 'unclosed' | 'stray-text';
}

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_+:./-]{0,80}`;
const FIELD_START = String.raw`${NAME}(?: [\w-]{1,20}){0,3}[ \t]*=`;
const SKIPPED = String.raw`(?:\s|%[^\n\r]*(?![^\n\r])){0,400}`;

/** What may follow a complete value. */
const AFTER_VALUE = new RegExp(String.raw`${SKIPPED}(?:[,})#]|;?\s*${FIELD_START})`, 'uy');
/** Text that shows for certain that the value before it is complete: the next field, or the end of the entry. */
const CLEAR_END = new RegExp(String.raw`\s*(?:,${SKIPPED}${FIELD_START}|,?\s*[})][ \t]*(?:[\n\r]|$))`, 'uy');
/** Where a field starts in damaged text: after a comma or on a new line. */
const NEXT_FIELD = new RegExp(
  String.raw`,[ \t]{0,80}${NAME}[ \t]{0,80}=[ \t]{0,80}[{"]|,?[ \t]{0,80}[\n\r][ \t]{0,80}${NAME}[ \t]{0,80}=`,
  'u',
);
const BARE_WORD = /[^\s,#{}()"=%]+/y;
const JOIN = /\s*#\s*/y;
/** A number, a DOI or an address without braces is not the name of an @string. */
const LITERAL = new RegExp(String.raw`^\d[\d./–-]*$|^${DOI_PREFIX}|://`);

export const matchesAt = (pattern: RegExp, text: string, at: number): boolean => {
  pattern.lastIndex = at;
  return pattern.test(text);
};

/**
 * Reads field values. Each search stops at `limit`, where the next entry starts, so a syntax error affects only its own
 * entry. After one search has failed, later searches in that entry stop at the next field, which keeps the time linear.
 */
export class ValueReader {
  private damagedUntil = 0;
  private readonly partners = once(() => this.pairAllBraces());

  constructor(private readonly text: string) {}

  read(start: number, limit: number): Value {
    const isDamaged = start < this.damagedUntil;
    const bound = isDamaged ? this.nextField(start, limit) : limit;
    const strict = this.concatenation(start, bound, false);
    if (strict && this.endsWell(strict, limit)) return strict;
    const other = this.concatenation(start, bound, true) ?? (isDamaged ? undefined : this.aroundEntry(start, limit));
    if (other && (other.end > limit || this.endsWell(other, limit))) return other;
    this.damagedUntil = limit;
    return this.repair(start, limit, strict);
  }

  /** The offset of the brace that closes the one at `open`, even if it lies beyond the limit. */
  partnerOf(open: number, limit: number): number | undefined {
    return (open < this.damagedUntil ? undefined : this.closing(open, limit, false)) ?? this.partners().get(open);
  }

  private endsWell({ end, tokens }: Value, limit: number): boolean {
    const next = this.text[end];
    if (next === ',') return typeof tokens.at(-1) === 'string' || !this.isRunningText(end);
    if (!matchesAt(AFTER_VALUE, this.text, end) || AFTER_VALUE.lastIndex > limit) return false;
    return this.text[AFTER_VALUE.lastIndex - 1] !== '#';
  }

  /** Whether text continues after the comma, as in `author = Doe, Jane and …`, a value typed without braces. */
  private isRunningText(comma: number): boolean {
    return /^, [^\n\r=%}]+(?:[\n\r])/.test(this.text.slice(comma, comma + 300));
  }

  // Reads a value such as `{text} # name # "text"`. With `honourEscapes`, braces after a backslash are not counted.
  private concatenation(start: number, limit: number, honourEscapes: boolean): Value | undefined {
    const tokens: Token[] = [];
    for (let at = start; at < limit; at = JOIN.lastIndex) {
      const char = this.text[at];
      if (char === '{' || char === '"') {
        const close = this.closing(at, limit, honourEscapes);
        if (close === undefined) return undefined;
        tokens.push(this.text.slice(at + 1, close));
        at = close + 1;
      } else if (matchesAt(BARE_WORD, this.text, at)) {
        const word = this.text.slice(at, Math.min(limit, BARE_WORD.lastIndex));
        tokens.push(LITERAL.test(word) ? word : { macro: word, start: at });
        at += word.length;
      } else return tokens.length || char === ',' || char === '}' ? { tokens, end: at } : undefined;
      if (this.text[at] === ',' || !matchesAt(JOIN, this.text, at)) return { tokens, end: at };
    }
    return undefined;
  }

  // The offset of the brace or quotation mark that closes the one at `open`.
  private closing(open: number, limit: number, honourEscapes: boolean): number | undefined {
    const { text } = this;
    const isQuoted = text[open] === '"';
    if (!isQuoted) {
      // Most values contain no brace, and `indexOf` is much faster than the loop below.
      const rest = text.slice(open + 1, limit);
      const close = rest.indexOf('}');
      const inner = rest.slice(0, close);
      if (close >= 0 && !inner.includes('{') && !inner.includes('\\')) return open + 1 + close;
    }
    let depth = 0;
    for (let at = open + 1; at < limit; at++) {
      const char = text[at];
      if (char === '{') depth++;
      else if (char === '}') {
        if (depth-- === 0) return isQuoted ? undefined : at;
      } else if (char === '\\') {
        // BibTeX ends a quoted value at \", but the author usually means an umlaut.
        if (honourEscapes || (text[at + 1] === '"' && !matchesAt(CLEAR_END, text, at + 2))) at++;
      } else if (char === '"' && isQuoted && depth === 0) return at;
    }
    return undefined;
  }

  /**
   * Reads a value that contains a whole BibTeX entry. The scanner has mistaken that inner entry for the next entry of
   * the file, so the value ends after `limit`.
   */
  private aroundEntry(start: number, limit: number): Value | undefined {
    const close = limit < this.text.length && this.text[start] === '{' ? this.partners().get(start) : undefined;
    if (close === undefined || close < limit || !matchesAt(CLEAR_END, this.text, close + 1)) return undefined;
    return { tokens: [this.text.slice(start + 1, close)], end: close + 1 };
  }

  private pairAllBraces(): Map<number, number> {
    const partners = new Map<number, number>();
    const open: number[] = [];
    for (let at = 0; at < this.text.length; at++) {
      if (this.text[at] === '{') open.push(at);
      else if (this.text[at] === '}' && open.length) partners.set(open.pop() ?? 0, at);
    }
    return partners;
  }

  private nextField(start: number, limit: number): number {
    const found = this.text.slice(start, limit).search(NEXT_FIELD);
    return found < 0 ? limit : start + found;
  }

  /** Reads a malformed value: all text up to the next field, or up to the brace that seems to close the entry. */
  private repair(start: number, limit: number, strict: Value | undefined): Value {
    let end = this.nextField(start, limit);
    if (end === limit) {
      const rest = this.text.slice(start, limit);
      const ownLine = rest.search(/[\n\r][ \t]{0,80}[})]/);
      if (ownLine < 0 && strict && /^[ \t]*(?:[\n\r]|$)/.test(rest.slice(strict.end - start))) return strict;
      const closer = ownLine >= 0 ? ownLine : rest.lastIndexOf('}');
      if (closer >= 0) end = start + closer;
    }
    const typed = this.text.slice(start, end).trimEnd().replace(/[,;]$/, '').trimEnd();
    const isDelimited = /^[{"]/.test(typed);
    const inner = isDelimited ? typed.slice(1).replace(typed[0] === '"' ? /"$/ : /\}$/, '') : typed;
    const isUnclosed = isDelimited && (!strict || strict.end > end);
    return {
      tokens: [balanceBraces(inner)],
      end: start + typed.length,
      repair: isUnclosed ? 'unclosed' : 'stray-text',
    };
  }
}
