import type { ShownEntry } from '../model/publication.js';
import { isPart, type Part, plainText, type Rich } from '../text/rich.js';
import { type Direction, directionOfText, hasRightToLeft } from '../words/direction.js';
import type { Language } from '../words/language.js';
import { hasOtherScript, languageOfTitle } from '../words/language-tags.js';

/** Parts that only contain `name` parts. Each name gets its own attributes. */
const NAME_LISTS = new Set(['authors', 'editors', 'translators']);

/** Adds `dir` and `lang` attributes to the text of an entry where its direction or language differs from the page's. */
export class BidiMarkup {
  /** The entry's language tag. Empty if the entry is in the page's language. */
  private readonly lang: string;
  /** The direction of the entry's lines: that of the title on a right-to-left page, and otherwise left to right. */
  private readonly base: Direction;

  constructor(
    private readonly publication: ShownEntry,
    private readonly page: Language,
  ) {
    const title = publication.text('title');
    const tag =
      publication.translation?.language ??
      languageOfTitle(title, publication.raw('langid') || publication.raw('language'));
    this.lang = tag.slice(0, 2) === page.tag.slice(0, 2) ? '' : tag;
    this.base = page.direction === 'rtl' ? directionOfText(title) : 'ltr';
  }

  /** Whether this HTML needs a `dir` or `lang` attribute anywhere. Most entries do not. */
  isNeededFor(html: string): boolean {
    return this.lang !== '' || this.page.direction === 'rtl' || hasRightToLeft(html);
  }

  /** The attributes of a part, with a space before each. */
  attributesOf({ name, children }: Part): string {
    if (NAME_LISTS.has(name)) return '';
    const text = plainText(children);
    // A right-to-left name in a right-to-left line gets no `dir`. That attribute would isolate the name, and the
    // browser would then order the English words on both sides of it as one run.
    const surrounding = name === 'name' && this.base === 'rtl' && hasRightToLeft(text) ? undefined : this.base;
    return this.attributes(text, surrounding, name);
  }

  /** Isolates the HTML of a whole line or field, if its direction or language differs from the page's. */
  isolated(rich: Rich, html: string): string {
    if (!html) return html;
    if (rich.some((node) => isPart(node))) {
      if (this.base === this.page.direction) return html;
      return html.includes('<div') ? `<div class="bib-turned" dir="ltr">${html}</div>` : `<bdi dir="ltr">${html}</bdi>`;
    }
    const { publication } = this;
    const field = rich === publication.heading ? 'title' : rich === publication.rich('abstract') ? 'abstract' : '';
    const attributes = this.attributes(plainText(rich), this.page.direction, field);
    return attributes ? `<bdi${attributes}>${html}</bdi>` : html;
  }

  /**
   * An abstract or a venue may be in English even if the title is not. Such text gets `lang` only if it is in a
   * non-Latin script.
   */
  private attributes(text: string, surrounding: Direction | undefined, field: string): string {
    const dir = surrounding === 'rtl' || (surrounding && hasRightToLeft(text)) ? ` dir="${directionOfText(text)}"` : '';
    const translated = this.publication.translation?.fields;
    // If an entry has some translations, then a title, abstract or note without one is in the entry's own language.
    const isInOwnLanguage = translated ? /^(?:title|abstract|note)$/.test(field) : field === 'title';
    return this.lang && !translated?.has(field) && (isInOwnLanguage || hasOtherScript(text))
      ? `${dir} lang="${this.lang}"`
      : dir;
  }
}
