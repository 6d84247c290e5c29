import { chunk } from '../base/collections.js';
import { siteLink, withRoot } from '../base/site-links.js';

/** Stands on both sides of the number of a placeholder. No field can hold this control character. */
const FENCE = '\u0002';
const SECTIONS_IN_A_CHUNK = 100;

/** Markup as UTF-8, cut wherever the way to the site's root belongs. */
export type Encoded = readonly Buffer[];

export const encode = (markup: string): Encoded => markup.split(siteLink('')).map((section) => Buffer.from(section));
export const decode = (encoded: Encoded): string => encoded.join(siteLink(''));

/** HTML that can be had as text, or as bytes that many pages share. */
export interface Deferrable {
  text(): string;
  encoded(): Encoded;
}

/**
 * Keeps the entries out of a list's markup until it is written, so that they are not copied by each template around
 * them. On Node 26, `render` of 10,000 entries takes 26% more time without this.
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
      yield Buffer.concat(
        sections.map((section) => Buffer.from(finish(typeof section === 'string' ? section : section.text()))),
      );
  }

  /** A page as UTF-8. `root` leads from it to the site's root. */
  bytesOf(document: string, root: string): Buffer {
    const way = Buffer.from(root);
    const all: Buffer[] = [];
    for (const section of this.sectionsOf(withRoot(document, root))) {
      if (typeof section === 'string') all.push(Buffer.from(section));
      else section.encoded().forEach((bytes, index) => void (index ? all.push(way, bytes) : all.push(bytes)));
    }
    return all.length === 1 ? (all[0] as Buffer) : Buffer.concat(all);
  }

  private sectionsOf(document: string): (string | Deferrable)[] {
    if (!this.deferred.length) return [document];
    return document.split(FENCE).map((section, index) => (index % 2 && this.deferred[Number(section)]) || section);
  }
}
