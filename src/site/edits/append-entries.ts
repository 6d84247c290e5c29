import { joinBytes } from '../../core/base/bytes.js';
import { BibsiteError, error } from '../../core/base/diagnostic.js';
import { decodeBytes } from '../../core/read/encoding.js';
import { lettersToTex } from '../../core/text/to-tex.js';

/**
 * Appends BibTeX entries to a source, after an empty line and in the source's own encoding and line endings. The
 * existing bytes are not changed. Letters that the encoding lacks are written as TeX commands. If TeX has no command
 * for a letter, a `BibsiteError` is thrown. `file` is the name in that error, and `encoding` is the user's option
 * `encoding`.
 */
export function appendEntries(
  bytes: Uint8Array,
  entries: string,
  { file, encoding }: { file?: string; encoding?: string } = {},
): Uint8Array {
  const { text, encode } = decodeBytes(bytes, encoding);
  const gap = !text ? '' : /[\r\n]$/.test(text) ? '\n' : '\n\n';
  const added = (gap + entries).replace(/\r?\n/g, /\r\n?|\n/.exec(text)?.[0] ?? '\n');
  for (const spelling of [added, lettersToTex(added)]) {
    const encoded = encode(spelling);
    const joined = encoded && joinBytes([bytes, encoded]);
    // New letters could change which encoding is detected, and so change the text of the existing entries.
    if (joined && decodeBytes(joined, encoding).text === text + spelling) return joined;
  }
  const message = "this file's encoding cannot hold the letters of the new entry";
  throw new BibsiteError(error('encoding', { file }, message, 'save the file as UTF-8, and add the entry again'));
}
