import { note, quote, type Report, warning } from '../../base/diagnostic.js';
import { memoize } from '../../base/lazy.js';
import { LIMITS } from '../../base/limits.js';
import { cleanText, collapseSpace } from '../../text/clean.js';
import { braceDepth } from '../../text/tex/braces.js';
import { DOI_PREFIX } from '../../vocabulary/identifiers.js';
import { emptyFile, placeOf, type RawEntry, type RawField, type RawFile } from '../raw.js';
import type { Source } from '../source.js';
import { matchesAt, ValueReader } from './values.js';

/** An entry type: a word, or Semantic Scholar's list of words, as in `@['JournalArticle', 'Review']`. */
const TYPE = String.raw`(?:[a-zA-Z][\w:.-]{0,60}|\[[\w'", ]{0,150}\])`;
/** The certain start of an entry: an @ that is first on its line, or that is followed by a key and a field. */
const BOUNDARY = new RegExp(
  String.raw`@(?:(?<=(?:^|[\n\r])[ \t\ufeff]{0,80}@)[ \t]{0,9}${TYPE}\s{0,80}[{(]|${TYPE}\{[^\s,{}]{1,200},\s{0,80}\w{1,40} ?=)`,
  'g',
);
const HEAD = new RegExp(String.raw`@[ \t]{0,9}(${TYPE})(?:\s{0,80}([{(])|[ \t]+(?=[^\s,]{1,200},\s*\w+\s*=))`, 'y');
/** The "article{" of an entry that has lost its @. */
const HEAD_WITHOUT_AT = String.raw`(?<=^[ \t,＠]{0,80})([a-zA-Z]{3,20}) ?\{(?=[^\s,{}]{1,200},\s{0,80}\w{1,40}[ \t]{0,40}=)`;
/** The "title = {" of an entry that has lost its first line. */
const LONE_FIELD = String.raw`^[ \t]{0,80}\w{1,40}[ \t]{0,40}=[ \t]{0,9}[{"]`;
/** A line with nothing but a DOI, bare or as an address. */
const LONE_DOI = String.raw`^[ \t]{0,80}(?:(?:doi|DOI):? ?|\S{0,15}doi\.org/)?(${DOI_PREFIX}\S{1,300})[ \t]{0,80}$`;
const BETWEEN_ENTRIES = new RegExp(String.raw`@|%[^\n\r]*|${HEAD_WITHOUT_AT}|${LONE_FIELD}|${LONE_DOI}`, 'gm');
const FIELD_NAME = /([^\s=,{}()"#%@][^\n\r=,{}"#%@]{0,100})[\n\r]?\s*=/y;
const FIELD_WITHOUT_EQUALS = /([a-zA-Z][\w-]{0,40})[ \t]*:?[ \t]*(?=[{"])/y;
/**
 * A field that follows a closing brace, which suggests that the brace does not really end the entry. A brace that is
 * first on its line counts only if a comma follows it.
 */
const MORE_FIELDS = /(?:[ \t]{0,80},\s{0,200}|(?<![\n\r][ \t]{0,80}.)\s{0,200})([\w-]{1,80})[ \t]{0,80}=/y;
/** Matches when the file ends in the middle of an entry's type, as in "@arti". */
const CUT_HEAD = /@(?:[a-zA-Z]{0,60}|\[[\w'", ]{0,150}\]?)[\s\0]*$/y;
const SKIPPED = /(?:\s+|%[^\n\r]*){1,1000}/y;

/**
 * Reads BibTeX and biblatex in one pass. A syntax error is repaired or skipped with a warning, and affects only one
 * entry.
 */
export const readBibtex = (source: Source, report: Report): RawFile => new Scanner(source, report).scan();

class Scanner {
  private readonly text: string;
  private readonly values: ValueReader;
  private readonly file: RawFile;
  /** Fields of the same name share one string, to save memory. */
  private readonly nameOf = memoize((typed: string) => typed.trimEnd().toLowerCase());
  private at = 0;
  // The offset at which the next entry starts. Reading the current entry normally stops there.
  private limit = 0;

  constructor(
    private readonly source: Source,
    private readonly report: Report,
  ) {
    this.text = source.text;
    this.values = new ValueReader(source.text);
    this.file = emptyFile(source);
  }

  scan(): RawFile {
    for (;;) {
      const found = this.match(BETWEEN_ENTRIES, this.at);
      if (!found) return this.file;
      this.at = found.index + found[0].length;
      if (found[0] === '@') this.block(found.index);
      else if (found[1]) {
        const fix = 'add the @, or put the entry inside @comment{…} to leave it out';
        this.warn('missing-at', found.index, `an @ is missing before ${found[1]}`, fix);
        this.contents(found.index, found[1], '{');
      } else if (found[2]) {
        const fix = `delete this line, and run: bibsite add ${found[2]}`;
        this.warn('bare-doi', found.index, 'a DOI alone is not an entry, so it is left out', fix);
      } else if (found[0][0] !== '%') {
        const message = 'these fields are not inside an entry, so they are left out';
        this.leaveOut('missing-at', found.index, message, 'start them with @type{key, or delete them');
      }
    }
  }

  private match(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.text);
  }

  private warn(code: string, offset: number, message: string, fix: string): void {
    this.report(warning(code, this.source.place(offset), message, fix));
  }

  /** Reports a warning and skips to the next entry. */
  private leaveOut(code: string, offset: number, message: string, fix: string): void {
    this.warn(code, offset, message, fix);
    this.findLimit();
    this.at = this.limit;
  }

  private findLimit(): void {
    if (this.limit < this.at) this.limit = this.match(BOUNDARY, this.at)?.index ?? this.text.length;
  }

  private block(start: number): void {
    const [head, typed = '', opener] = this.match(HEAD, start) ?? [];
    const startsLine = /(?:^|[\n\r])[ \t]*$/.test(this.text.slice(Math.max(0, start - 80), start));
    if (!head) {
      if (startsLine && matchesAt(CUT_HEAD, this.text, start)) this.file.isCutOff = true;
      if (startsLine && /^@(?!comment)\W{0,3}\w*[^\n\r]*[{,]/i.test(this.text.slice(start, start + 200)))
        this.leaveOut('bad-entry', start, 'this entry cannot be read and is left out', 'start it as @type{key,');
      return;
    }
    // An @ inside a word does not start an entry, as in "write to lab@example.org (any time)".
    if (/\w/.test(this.text[start - 1] ?? '') && opener !== '{') return;
    this.at = start + head.length;
    this.contents(start, typed, opener);
  }

  private contents(start: number, typed: string, opener: string | undefined): void {
    this.findLimit();
    const type = typed.toLowerCase();
    const closer = opener === '(' ? ')' : '}';
    if (!opener) this.warn('missing-brace', this.at, `a { is missing after @${typed}`, 'add it');
    if (type === 'comment') this.comment(start, opener);
    else if (type === 'preamble') {
      this.skip();
      this.addField(this.file.preambles, 'preamble', start);
      this.skip();
      if (this.at >= this.text.length) this.file.isCutOff = true;
    } else if (type === 'string') this.fields(this.file.strings, start, closer);
    else {
      const entry: RawEntry = { type, ...this.key(closer), fields: [], source: this.source, start, end: start };
      if (this.hasOnlyComments(closer)) {
        this.report(
          note('commented-out', placeOf(entry), 'all fields of this entry are commented out, so it is not listed'),
        );
        return;
      }
      this.fields(entry.fields, start, closer);
      entry.end = this.at;
      this.file.entries.push(entry);
    }
  }

  /** Whether the entry has fields, and all of them are commented out with %. */
  private hasOnlyComments(closer: string): boolean {
    const keyEnd = this.at;
    if (this.text[keyEnd] === ',') this.at++;
    this.skip();
    const isEnd = this.at >= this.limit || this.text[this.at] === closer;
    const skipped = this.text.slice(keyEnd, this.at);
    this.at = keyEnd;
    return isEnd && skipped.includes('=');
  }

  private comment(start: number, opener: string | undefined): void {
    const close = opener === '{' ? this.values.partnerOf(this.at - 1, this.limit) : undefined;
    if (close === undefined) return;
    if (close > this.limit) {
      this.report(note('commented-out', this.source.place(start), 'the entries inside this @comment are not read'));
    }
    this.at = close + 1;
  }

  private skip(): void {
    while (this.text[this.at] !== ',' && matchesAt(SKIPPED, this.text, this.at)) this.at = SKIPPED.lastIndex;
  }

  private key(closer: string): Pick<RawEntry, 'key' | 'keySpan'> {
    const window = this.text.slice(this.at, Math.min(this.limit, this.at + 1000));
    const [typed = ''] = (closer === ')' ? /^\s*[^,\n\r]*/ : /^\s*(?:[^,\n\r{}]|\{[^,\n\r{}=]*\})*/).exec(window) ?? [];
    const start = this.at + typed.length - typed.trimStart().length;
    const field = /[^\s=]+(?:\s+=|=\s*(?:[{"]|$)|=\s)/.exec(typed);
    const text = (field ? typed.slice(0, field.index) : typed).trim();
    const key = closer === ')' ? text.replace(/^([^(]*)\)$/, '$1') : text;
    this.at = start + key.length;
    if (/\s/.test(key)) {
      const message = `the key ${quote(key)} has a space, so LaTeX cannot cite it`;
      this.warn('key-with-space', start, message, 'remove the space');
    }
    return { key: collapseSpace(cleanText(key)), keySpan: [start, this.at] };
  }

  private fields(fields: RawField[], blockStart: number, closer: string): void {
    let needsComma = fields !== this.file.strings && !/[{(]\s*$/.test(this.text.slice(blockStart, this.at));
    for (let lastEnd = this.at; ; ) {
      this.skip();
      const char = this.text[this.at];
      if (this.at > this.limit && char !== '@') this.findLimit();
      if (this.at >= this.limit || char === '@') {
        this.warn('unclosed-entry', blockStart, 'this entry is not closed', `add a ${closer} after its last field`);
        if (this.at >= this.text.length) this.file.isCutOff = true;
        this.at = lastEnd;
        return;
      }
      const start = this.at;
      if (char === ',') {
        if (this.text[lastEnd - 1] === ',')
          this.warn('extra-comma', start, 'there are two commas here, which BibTeX rejects', 'remove one');
        needsComma = false;
        lastEnd = ++this.at;
      } else if (char === closer || char === '}') {
        const next = this.match(MORE_FIELDS, ++this.at)?.[1]?.toLowerCase();
        // If the entry already has the next field, that field belongs to another entry whose first line is missing.
        if (!next || fields.slice(0, 100).some(({ name }) => name === next)) return;
        this.warn('extra-brace', start, `this ${char} would close the entry too early, so it is ignored`, 'remove it');
      } else {
        const name = this.fieldName();
        if (name !== undefined) {
          if (needsComma) this.warn('missing-comma', lastEnd, `a comma is missing before ${name}`, 'add it');
          this.addField(fields, name, start);
          needsComma = true;
        } else this.skipStrayText();
        lastEnd = this.at;
      }
    }
  }

  private fieldName(): string | undefined {
    for (const pattern of [FIELD_NAME, FIELD_WITHOUT_EQUALS]) {
      const typed = this.match(pattern, this.at)?.[1];
      if (typed === undefined) continue;
      const name = this.nameOf(typed);
      if (pattern !== FIELD_NAME) this.warn('missing-equals', this.at, `an = is missing after ${name}`, 'add it');
      this.at = pattern.lastIndex;
      if (this.text[this.at] === ' ') this.at++;
      if (this.text[this.at] !== '{') this.skip();
      return name;
    }
    return undefined;
  }

  private skipStrayText(): void {
    const stray = /^.[^,\n\r}]*/s.exec(this.text.slice(this.at, this.limit))?.[0] ?? ' ';
    this.warn('stray-text', this.at, `${quote(stray)} is not a field, so it is left out`, 'write it as name = {value}');
    this.at += stray.length;
  }

  private addField(fields: RawField[], name: string, start: number): void {
    const valueStart = this.at;
    const { tokens, end, repair } = this.values.read(valueStart, Math.max(this.limit, valueStart));
    this.at = end;
    if (repair === 'unclosed') {
      this.warn('unclosed-value', valueStart, `the value of ${name} is not closed`, 'add the missing brace or quote');
      // At the end of the file, the repair may have mistaken a brace inside the value for the entry's closing brace.
      // The file counts as cut off unless that brace is on a line of its own.
      if (this.limit === this.text.length && /^\s*\}[^}]*$/.test(this.text.slice(end)))
        this.file.isCutOff ||= !/^\s*[\n\r]/.test(this.text.slice(end));
    } else if (repair) {
      this.warn('malformed-value', valueStart, `the value of ${name} is not in one pair of braces`, 'check its braces');
    }
    let value = '';
    for (const token of tokens) if (typeof token === 'string') value += token;
    if (value.length > LIMITS.braceDepth && value.includes('{') && braceDepth(value) > LIMITS.braceDepth) {
      const message = `${name} is left out: it exceeds the limit of ${LIMITS.braceDepth} levels of braces`;
      this.warn('brace-limit', valueStart, message, 'remove the unnecessary braces');
      return;
    }
    const field: RawField = { name, value, source: this.source, start, valueStart, end };
    if (tokens.some((token) => typeof token !== 'string')) field.tokens = tokens;
    fields.push(field);
  }
}
