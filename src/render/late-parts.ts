import { chunk } from '../base/collections.js';
import { siteLink, withRoot } from '../base/site-links.js';

/** Stands on both sides of a part's number. No field can hold this control character. */
const FENCE = '\u0002';
const PIECES_IN_A_CHUNK = 100;

/** Markup as UTF-8, cut wherever the way to the site's root belongs. */
type Encoded = readonly Buffer[];

export const encode = (markup: string): Encoded => markup.split(siteLink('')).map((piece) => Buffer.from(piece));
export const decode = (encoded: Encoded): string => encoded.join(siteLink(''));

/** HTML that can be had as text, or as bytes that many pages share. */
export interface LatePart {
  text(): string;
  encoded(): Encoded;
}

/**
 * Keeps the entries out of a list's markup until it is written, so that they are not copied by each template around
 * them. On Node 26, `render` of 10,000 entries takes 26% more time without this.
 */
export class LateParts {
  private readonly parts: LatePart[] = [];

  /** Text that stands for the part. */
  later(part: LatePart): string {
    return `${FENCE}${this.parts.push(part) - 1}${FENCE}`;
  }

  /** A long document as UTF-8, bit by bit. Each part is made just before its turn, and `finish` sees each piece. */
  *chunksOf(document: string, finish: (piece: string) => string): Generator<Buffer> {
    for (const pieces of chunk(this.piecesOf(document), PIECES_IN_A_CHUNK))
      yield Buffer.concat(pieces.map((piece) => Buffer.from(finish(typeof piece === 'string' ? piece : piece.text()))));
  }

  /** A page as UTF-8. `root` leads from it to the site's root. */
  bytesOf(document: string, root: string): Buffer {
    const way = Buffer.from(root);
    const all: Buffer[] = [];
    for (const piece of this.piecesOf(withRoot(document, root))) {
      if (typeof piece === 'string') all.push(Buffer.from(piece));
      else piece.encoded().forEach((bytes, index) => void (index ? all.push(way, bytes) : all.push(bytes)));
    }
    return all.length === 1 ? (all[0] as Buffer) : Buffer.concat(all);
  }

  private piecesOf(document: string): (string | LatePart)[] {
    if (!this.parts.length) return [document];
    return document.split(FENCE).map((piece, index) => (index % 2 && this.parts[Number(piece)]) || piece);
  }
}
