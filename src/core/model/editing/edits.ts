import { joinBytes } from '../../base/bytes.js';
import { BibsiteError, error } from '../../base/diagnostic.js';
import type { Span } from '../../read/raw.js';
import type { ReadFile } from '../../read/read.js';
import { lettersToTex } from '../../text/to-tex.js';

/** Replaces a range of the source with new text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The edit that removes a field or an entry. If nothing else is on its line, the line is removed too. */
export function removal({ source: { text }, start, end }: Span, withComma: boolean): Edit {
  const after = (withComma ? /^\s{0,200},/.exec(text.slice(end, end + 201))?.[0].length : 0) ?? 0;
  const indent = /(?<=^|[\n\r])[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0];
  const lineEnd = /^[ \t]*(?:\r\n?|\n)/.exec(text.slice(end + after, end + after + 200))?.[0];
  const isAlone = indent !== undefined && lineEnd !== undefined;
  return { start: start - (isAlone ? indent.length : 0), end: end + after + (isAlone ? lineEnd.length : 0), text: '' };
}

const inOrder = (edits: readonly Edit[]): Edit[] => edits.toSorted((a, b) => a.start - b.start || a.end - b.end);

export function editedText({ source, decoded }: ReadFile, edits: readonly Edit[]): string {
  let text = decoded.skipped ? '\ufeff' : '';
  let done = 0;
  for (const edit of inOrder(edits)) {
    text += source.text.slice(done, edit.start) + edit.text;
    done = Math.max(done, edit.end);
  }
  return text + source.text.slice(done);
}

const CANNOT_ENCODE = "the file's encoding cannot represent the new text";

/** Applies edits to a file's bytes. The parts that were not edited are copied unchanged, whatever their encoding. */
export function editedBytes({ source, decoded }: ReadFile, original: Uint8Array, edits: readonly Edit[]): Uint8Array {
  const chunks = [original.subarray(0, decoded.skipped)];
  let done = 0;
  let offset = decoded.skipped;
  for (const edit of inOrder(edits)) {
    const start = Math.max(done, edit.start);
    const kept = decoded.byteLength(done, start);
    const added = decoded.encode(edit.text) ?? decoded.encode(lettersToTex(edit.text));
    if (!added)
      throw new BibsiteError(
        error('encoding', source.place(start), CANNOT_ENCODE, 'use toString() and save it as UTF-8'),
      );
    chunks.push(original.subarray(offset, offset + kept), added);
    offset += kept + decoded.byteLength(start, Math.max(start, edit.end));
    done = Math.max(start, edit.end);
  }
  return joinBytes([...chunks, original.subarray(offset)]);
}
