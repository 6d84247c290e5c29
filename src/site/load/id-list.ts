import { quote, type Report, warning } from '../../core/base/diagnostic.js';
import { decodeBytes } from '../../core/read/encoding.js';
import { pastedId } from '../../core/vocabulary/work-ids.js';
import type { Disk } from '../host.js';

/** Matches the path of a `dois.txt`, which is a source with one DOI, arXiv id or PMID on each line. */
export const ID_LIST = /(?:^|[\\/])dois\.txt$/i;

/** Reads a `dois.txt`, and returns each id as the name of a source, such as `doi:10.1234/abc`. */
export function readIdList(path: string, disk: Disk, report: Report): string[] {
  const lines = decodeBytes(disk.read(path)).text.split(/\r\n?|\n/);
  return lines.flatMap((line, index) => {
    // A # without a space before it may be part of a DOI or an address.
    const text = line.replace(/(?:^|\s)#.*/, '').trim();
    const id = pastedId(text);
    if (text && !id) {
      const place = { file: disk.displayPath(path), line: index + 1, column: 1 };
      const message = `${quote(text)} is not a DOI, arXiv id or PMID, so it is left out`;
      report(warning('not-an-id', place, message, 'write one id on each line, and put # before a comment'));
    }
    return id ?? [];
  });
}
