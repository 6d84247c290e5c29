import { closingBrace } from './braces.js';

const COMMAND = /\\(?:[a-zA-Z]+|[^a-zA-Z]|$)/uy;

/** Reads TeX commands and their arguments from a text. */
export class TexCursor {
  /** Set once a search for `]` has failed, so that many `[` cannot make reading quadratic. */
  private bracketsExhausted = false;

  constructor(
    readonly text: string,
    public at = 0,
  ) {}

  /** Consumes a match of a sticky pattern. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  skipSpace(): void {
    this.take(/\s+/y);
  }

  /** The next argument, without its braces: a group, a command or one character. */
  argument(): string {
    this.skipSpace();
    return this.group() ?? (this.take(COMMAND) ?? this.take(/[^}]/uy))?.[0] ?? '';
  }

  /** The content of a braced group, if one comes next. */
  group(): string | undefined {
    if (!this.take(/\s*(?=\{)/y)) return undefined;
    const close = closingBrace(this.text, this.at);
    const content = this.text.slice(this.at + 1, close);
    this.at = Math.min(close + 1, this.text.length);
    return content;
  }

  /** The content of an argument in square brackets, if one comes next. */
  optional(): string | undefined {
    const start = this.at;
    if (this.bracketsExhausted || !this.take(/\s*\[/y)) return undefined;
    for (let at = this.at; at < this.text.length; at++) {
      if (this.text[at] === '{') at = closingBrace(this.text, at);
      else if (this.text[at] === '\\') at++;
      else if (this.text[at] === ']') {
        const content = this.text.slice(this.at, at);
        this.at = at + 1;
        return content;
      }
    }
    this.bracketsExhausted = true;
    this.at = start;
    return undefined;
  }
}

/** Replaces `%` comments with spaces, so that all offsets stay the same. A `%` in a URL does not start a comment. */
export const blankComments = (tex: string): string =>
  tex.replace(/\\(?:url|href)\{[^{}\n]*\}|https?:\/\/[^\s{}]+|\\.|%[^\n\r]*/g, (match) =>
    match[0] === '%' ? ' '.repeat(match.length) : match,
  );
