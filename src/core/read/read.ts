import { bytesOf } from '../base/bytes.js';
import { type Diagnostic, error, quote, type Report, warning } from '../base/diagnostic.js';
import { LIMITS, SOURCE_LIMIT_TEXT } from '../base/limits.js';
import { findMojibake } from '../text/mojibake.js';
import { readBibtex } from './bibtex/scanner.js';
import { readCslJson } from './csl-json.js';
import { type Decoded, decodeBytes } from './encoding.js';
import { encodingNamed } from './encodings/codecs.js';
import { LATEX_ITEM, readLatex } from './latex/latex.js';
import { emptyFile, type RawFile } from './raw.js';
import { RIS_RECORD } from './ris/records.js';
import { readRis } from './ris/ris.js';
import { Source } from './source.js';

export interface Input {
  name: string;
  content: string | Uint8Array;
  /** The encoding that the user or the server has named. */
  encoding?: string;
  origin?: Source['origin'];
}

type Format = 'bibtex' | 'csl-json' | 'ris' | 'latex';

export interface ReadFile extends RawFile {
  format: Format;
  decoded: Decoded;
}

const READERS: Readonly<Record<Format, (source: Source, report: Report) => RawFile>> = {
  bibtex: readBibtex,
  'csl-json': readCslJson,
  ris: readRis,
  latex: readLatex,
};

const notABibliography = (source: Source, what: string): Diagnostic =>
  error('not-a-bibliography', source.place(0), `this is ${what}`, 'use a BibTeX, CSL-JSON, RIS or LaTeX bibliography');

export const tooLarge = (name: string): Diagnostic =>
  error('size-limit', { file: name }, `this source is larger than ${SOURCE_LIMIT_TEXT}`, 'split it into several files');

/** Reads one input of any format. It reports problems and never throws. */
export function readInput({ name, content, encoding, origin }: Input, report: Report): ReadFile {
  const isTooLarge = content.length > LIMITS.sourceBytes;
  const decoded = decodeBytes(bytesOf(isTooLarge ? '' : content), encoding);
  const source = new Source(name, decoded.text, origin);
  const format = formatOf(source);
  const refuse = (problem: Diagnostic, isCutOff?: boolean): ReadFile => {
    report(problem);
    return { ...emptyFile(source), isCutOff, format, decoded };
  };
  if (isTooLarge) return refuse(tooLarge(name));
  const other = otherKind(source.text);
  if (other) return refuse(notABibliography(source, `${other}, not a bibliography`));
  reportConflicts(source, report);
  const file = READERS[format](source, report);
  const hasContent = file.entries.length || file.strings.length || (format === 'bibtex' && file.preambles.length);
  if (!hasContent && !/^\s*%|@comment/i.test(source.text))
    return refuse(notABibliography(source, 'not a bibliography: it has no entries'), file.isCutOff);
  reportEncoding(source, decoded, encoding, report);
  reportMojibake(source, report);
  return { ...file, format, decoded };
}

/** Decodes a file that is not a bibliography, such as a Markdown page, with the same encoding rules as a source. */
export function decodeText({ name, content, encoding }: Input, report: Report): string {
  const decoded = decodeBytes(bytesOf(content), encoding);
  reportEncoding(new Source(name, decoded.text), decoded, encoding, report);
  return decoded.text;
}

function reportEncoding(source: Source, { guess }: Decoded, given: string | undefined, report: Report): void {
  if (!guess) return;
  const unknown = given && !encodingNamed(given) ? ` and the encoding ${quote(given)} is unknown` : '';
  const what = guess.isPartial ? 'some bytes in this file are' : 'this file is';
  const fix = 'if letters look wrong, name the right encoding with --encoding, or save the file as UTF-8';
  const message = `${what} not UTF-8${unknown}, so ${guess.encoding} is assumed`;
  report(warning('encoding', source.place(guess.offset), message, fix));
}

/** Git leaves these lines around two versions of a text that it could not merge. */
const CONFLICT_MARKER = /^(?:<{7}|>{7})(?: .*)?$/m;

function reportConflicts(source: Source, report: Report): void {
  const at = source.text.search(CONFLICT_MARKER);
  if (at < 0) return;
  const fix = 'keep one version, and delete the other and the lines with <<<<<<<, ======= and >>>>>>>';
  report(warning('merge-conflict', source.place(at), 'this file has a merge conflict, so both versions are read', fix));
}

function reportMojibake(source: Source, report: Report): void {
  const garbled = findMojibake(source.text);
  if (garbled < 0) return;
  const typed = /^\P{ASCII}{1,6}/u.exec(source.text.slice(garbled, garbled + 6))?.[0] ?? '';
  const message = `text in this file was encoded as UTF-8 twice, as in ${quote(typed)}, and has been repaired`;
  report(warning('encoding', source.place(garbled), message, 'check the accents, and export the file again'));
}

/** Describes the file for a message if it is clearly not a bibliography. */
function otherKind(text: string): string | undefined {
  const start = text.slice(0, 2000);
  if (!text.trim()) return 'an empty file';
  if (start.startsWith('%PDF-')) return 'a PDF';
  if (start.startsWith('PK\x03\x04')) return 'a zip archive or an office document';
  if (start.startsWith('{\\rtf')) return 'an RTF document';
  if (/^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[\s\S]*?-->\s*)?<(?:!doctype html|html|head|body)\b/i.test(start))
    return 'an HTML page';
  return start.includes('\0') && !/@\w+\s*\{|^TY {1,2}- /m.test(text) ? 'a binary file' : undefined;
}

/** Detects the format mainly from the content, because URLs and standard input have no file extension. */
function formatOf({ name, text }: Source): Format {
  if (/^\s*(?:\[\s*[{\]]|\{\s*")/.test(text.slice(0, 2000))) return 'csl-json';
  if (/\.(?:tex|ltb|bbl)$/i.test(name) && LATEX_ITEM.test(text)) return 'latex';
  if (/^[ \t]{0,80}@(?:\w{1,60}|\[.{0,150}\])\s{0,80}[{(]/m.test(text)) return 'bibtex';
  if (text.search(RIS_RECORD) >= 0) return 'ris';
  if (/\.json$/i.test(name) && text.includes('{')) return 'csl-json';
  return LATEX_ITEM.test(text) ? 'latex' : 'bibtex';
}
