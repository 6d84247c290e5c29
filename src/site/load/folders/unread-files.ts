import { type Diagnostic, warning } from '../../../core/base/diagnostic.js';
import { baseName } from '../../../core/base/paths.js';
import { decodeBytes } from '../../../core/read/encoding.js';
import type { Disk } from '../../host.js';

const EXPORT_AGAIN =
  'export the works as BibTeX or RIS instead, or import this file into Zotero and export them from there';
/** A text file is told by its content. A backup such as `papers.bib.bak` is none of these. */
const TEXT_FILE = /\.txt$|^[^.]+$/i;
const LARGEST_TEXT_BYTES = 20_000_000;

/** Files that people put among their sources and that are not read there. The first row that fits counts. */
const UNREAD_KINDS: readonly { what: string; name?: RegExp; content?: RegExp; fix?: string }[] = [
  { what: 'a config', name: /^bibsite\.config\./i, fix: 'move it up, beside the bib folder' },
  {
    what: 'BibTeX under another ending',
    content: /^[ \t]*@\w+\s*\{[^\s,]*,/m,
    fix: 'to publish it, rename it to end in .bib',
  },
  { what: 'RIS under another ending', content: /^TY {1,2}- /m, fix: 'to publish it, rename it to end in .ris' },
  { what: "in PubMed's format", name: /\.nbib$/i, content: /^PMID- /m },
  { what: "in EndNote's format", name: /\.en(?:w|lx?)$/i, content: /^%0 /m },
  { what: "in Web of Science's format", name: /\.ciw$/i, content: /^FN .*\s+VR /m },
  { what: 'a spreadsheet', name: /\.(?:[ct]sv|xlsx?|ods)$/i },
  { what: 'XML', name: /\.(?:xml|rdf)$/i },
  {
    what: 'a list of DOIs',
    content: /^\s*(?:\S*doi\S{0,5}[:/])?10\.\d{4,}\//i,
    fix: 'to publish these works, rename it to dois.txt',
  },
];

/** Warns of those among the `unread` files that were meant to be read. A file that a source names is an attachment. */
export function unreadFileWarnings(unread: readonly string[], sources: readonly string[], disk: Disk): Diagnostic[] {
  return unread.flatMap((path) => {
    const name = baseName(path);
    const isText = TEXT_FILE.test(name) && !/^readme\b/i.test(name) && disk.sizeOf(path) < LARGEST_TEXT_BYTES;
    const text = isText ? decodeBytes(disk.read(path)).text : '';
    const kind = UNREAD_KINDS.find((row) => row.name?.test(name) || row.content?.test(text));
    if (!kind || sources.some((source) => disk.readText(source).includes(name))) return [];
    const message = `this file is ${kind.what}, and is not read here`;
    return warning('unread-file', { file: disk.displayPath(path) }, message, kind.fix ?? EXPORT_AGAIN);
  });
}
