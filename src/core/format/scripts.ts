import type { ShownEntry } from '../model/publication.js';
import { isPart, type Part, plainText, type Rich } from '../text/rich.js';
import { type Direction, directionOfText, hasRightToLeft } from '../words/direction.js';
import type { Language } from '../words/language.js';
import { hasOtherScript, languageOfTitle } from '../words/language-tags.js';

/** Parts that only hold others. */
const GROUPS = new Set(['authors', 'editors', 'translators']);

/** Marks the text of one entry that differs from the page in direction or language. */
export class Scripts {
  /** The entry's language, if it is not the page's. */
  private readonly lang: string;
  /** The direction of the entry's lines. Only on a mirrored page does it follow the title. */
  private readonly base: Direction;

  constructor(
    private readonly publication: ShownEntry,
    private readonly page: Language,
  ) {
    const title = publication.text('title');
    const tag = languageOfTitle(title, publication.raw('langid') || publication.raw('language'));
    this.lang = tag.slice(0, 2) === page.tag.slice(0, 2) ? '' : tag;
    this.base = page.direction === 'rtl' ? directionOfText(title) : 'ltr';
  }

  /** Whether this HTML needs a `dir` or `lang` anywhere. Most entries need none. */
  concerns(html: string): boolean {
    return this.lang !== '' || this.page.direction === 'rtl' || hasRightToLeft(html);
  }

  /** The attributes of a part, with a space before each. */
  attributesOf({ name, children }: Part): string {
    if (GROUPS.has(name)) return '';
    const text = plainText(children);
    // On a right-to-left page, the English words on both sides of an isolated name would be ordered as one run.
    const around = name === 'name' && this.base === 'rtl' && hasRightToLeft(text) ? undefined : this.base;
    return this.attributes(text, around, name === 'title');
  }

  /** Sets a whole line or field apart from the page, where it differs. */
  isolated(rich: Rich, html: string): string {
    if (!html) return html;
    if (rich.some((node) => isPart(node))) {
      if (this.base === this.page.direction) return html;
      return html.includes('<div') ? `<div class="bib-turned" dir="ltr">${html}</div>` : `<bdi dir="ltr">${html}</bdi>`;
    }
    const attributes = this.attributes(plainText(rich), this.page.direction, rich === this.publication.heading);
    return attributes ? `<bdi${attributes}>${html}</bdi>` : html;
  }

  /** An abstract or a venue may be in English whatever the title is in, so only its script tells. */
  private attributes(text: string, around: Direction | undefined, isTitle: boolean): string {
    const dir = around === 'rtl' || (around && hasRightToLeft(text)) ? ` dir="${directionOfText(text)}"` : '';
    return this.lang && (isTitle || hasOtherScript(text)) ? `${dir} lang="${this.lang}"` : dir;
  }
}
