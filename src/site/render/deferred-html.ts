import { chunk } from '../../core/base/collections.js';
import { withRoot } from '../../core/base/site-links.js';
import { transientUtf8 } from '../../core/base/utf8.js';

/** Stands on both sides of the number of a placeholder. No field can hold this control character. */
const FENCE = '\u0002';
const SECTIONS_IN_A_CHUNK = 100;

/** Markup as UTF-8, with one character for each byte. It can be searched and joined, and is not encoded for each page again. */
export type Encoded = string;

export const encode = (markup: string): Encoded => transientUtf8(markup).toString('latin1');
export const decode = (encoded: Encoded): string => Buffer.from(encoded, 'latin1').toString();

/** HTML that can be had as text, or in the encoded form that many pages share. */
export interface Deferrable {
  text(): string;
  encoded(): Encoded;
}

/**
 * Keeps the entries out of a list's markup until it is written, so that they are not copied by each template around
 * them. On Node 26, a first build of KWARC's 7,768 entries takes 11% more time without this.
 */
export class DeferredHtml {
  private readonly deferred: Deferrable[] = [];

  /** Text that stands for the HTML until the page is written. */
  placeholder(html: Deferrable): string {
    return `${FENCE}${this.deferred.push(html) - 1}${FENCE}`;
  }

  /** A long document as UTF-8, bit by bit. Each entry is made just before its turn, and `finish` sees each section. */
  *chunksOf(document: string, finish: (section: string) => string): Generator<Buffer> {
    for (const sections of chunk(this.sectionsOf(document), SECTIONS_IN_A_CHUNK))
      yield Buffer.from(
        sections.map((section) => encode(finish(typeof section === 'string' ? section : section.text()))).join(''),
        'latin1',
      );
  }

  /** A whole page. `root` leads from it to the site's root. */
  pageOf(document: string, root: string): string | Buffer {
    if (!this.deferred.length) return withRoot(document, root);
    const toRoot = encode(root);
    let page = '';
    for (const section of this.sectionsOf(encode(document)))
      page += withRoot(typeof section === 'string' ? section : section.encoded(), toRoot);
    return Buffer.from(page, 'latin1');
  }

  private sectionsOf(document: string): (string | Deferrable)[] {
    if (!this.deferred.length) return [document];
    return document.split(FENCE).map((section, index) => (index % 2 && this.deferred[Number(section)]) || section);
  }
}
