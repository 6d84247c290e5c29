import { type Diagnostic, warning } from '../../../core/base/diagnostic.js';
import { baseName } from '../../../core/base/paths.js';
import { decodeBytes } from '../../../core/read/encoding.js';
import type { Disk } from '../../host.js';

const EXPORT_AGAIN =
  'export the works as BibTeX or RIS instead, or import this file into Zotero and export them from there';
/**
 * Files with these names are recognised by their content. A backup such as `papers.bib.bak` does not match, and gets no
 * warning.
 */
const TEXT_FILE = /\.txt$|^[^.]+$/i;
const LARGEST_TEXT_BYTES = 20_000_000;

/** The kinds of file that people put into the bib folder, but that are not read. The first matching row applies. */
const UNREAD_KINDS: readonly { what: string; name?: RegExp; content?: RegExp; fix?: string }[] = [
  { what: 'a config', name: /^bibsite\.config\./i, fix: 'move it up, beside the bib folder' },
  {
    what: 'BibTeX with another file extension',
    content: /^[ \t]*@\w+\s*\{[^\s,]*,/m,
    fix: 'to publish it, rename it to end in .bib',
  },
  { what: 'RIS with another file extension', content: /^TY {1,2}- /m, fix: 'to publish it, rename it to end in .ris' },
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

/**
 * Warns about the `unread` files that the user probably expects to be read. A file that a source mentions is an
 * attachment, and gets no warning.
 */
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
