import { memoize } from '../../../core/base/lazy.js';
import { toCoins } from '../../../core/format/meta/coins.js';
import { ReferenceHtml } from '../../../core/format/reference-html.js';
import { linesOf, type Style, type Surroundings } from '../../../core/format/styles/style.js';
import { proseOf } from '../../../core/model/derive/prose.js';
import type { Publication } from '../../../core/model/publication.js';
import { asList } from '../../../core/options/parse.js';
import { type Display, defaultOf, type ListOptions, optionOf } from '../../../core/options/schema.js';
import { escapeHtml } from '../../../core/text/escape.js';
import type { Part, Rich } from '../../../core/text/rich.js';
import type { Browsing } from '../page-data.js';
import type { Rendering } from '../rendering.js';
import type { EntryView, Extra } from '../template-data.js';
import { html } from '../templates.js';
import { bibtexOf } from './citation-files.js';
import { decorationOf, titleLinkOf } from './decoration.js';
import { publicationData } from './publication-data.js';
import { remarksOf } from './remarks.js';

/** The facts about the surrounding list that can change an entry's HTML. */
interface Placement extends Surroundings {
  hasSameAuthors?: boolean;
  cite?(key: string): Rich | undefined;
}

/**
 * Records the names that it prints, so that an author's page can highlight a name without rendering the entry again.
 */
class ListedReference extends ReferenceHtml {
  readonly names = new Map<number, string>();

  override part(part: Part): string | undefined {
    const markup = super.part(part);
    if (markup && part.name === 'name') this.names.set(part.index ?? 0, markup);
    return markup;
  }
}

/** An entry as the pages of a year, type, author, keyword or venue show it. */
interface BrowsedEntry {
  markup: string;
  /** Each name that has a page, with its offset in `markup`, from the end of the markup to its start. */
  names: { page: string; at: number }[];
}

/** All entries of a site are kept in memory in this form, so it holds only what the pages need. */
interface RenderedEntry {
  markup: string;
  /** The HTML of each printed name, by the name's index in the list of authors. */
  names: ReadonlyMap<number, string>;
  /** The template's data with a link in place of the folded abstract, if the entry has one. */
  withoutAbstract?: EntryView;
}

/** Renders entries with one set of list options. An entry that appears on many pages is rendered only once. */
export class EntryRenderer {
  readonly style: Style;
  private readonly shared = memoize((publication: Publication) => this.rendered(publication, {}));
  private readonly browsedWithCoins = memoize((publication: Publication) => this.browsed(publication, true));
  private readonly browsedWithoutCoins = memoize((publication: Publication) => this.browsed(publication, false));

  constructor(
    private readonly rendering: Rendering,
    private readonly options: ListOptions,
  ) {
    this.style = rendering.styles.get(options);
  }

  render(publication: Publication, placement?: Placement, browsing?: Browsing): string {
    const own = placement && this.rendered(publication, placement);
    if (!browsing) return (own ?? this.shared(publication)).markup;
    const hasCoins = optionOf(this.rendering.options, 'coins') !== 'main' || Boolean(browsing.isMember);
    const shared = hasCoins ? this.browsedWithCoins : this.browsedWithoutCoins;
    const { markup, names } = own ? this.browsed(publication, hasCoins, own) : shared(publication);
    const offsets = names.filter(({ page }) => page === browsing.author).map(({ at }) => at);
    return offsets.length ? withHighlightedNames(markup, offsets, publication) : markup;
  }

  /** The reference alone, one string of HTML for each line. */
  lines(
    publication: Publication,
    placement: Placement = {},
    reference = this.reference(publication, placement),
  ): string[] {
    const surroundings = { ...placement, isMe: reference.decoration.isMe, maxAuthors: this.options.maxAuthors };
    const lines = linesOf(this.rendering.lookups.inList(publication), this.style, surroundings);
    return lines.filter(({ length }) => length).map((line) => reference.html(line));
  }

  private rendered(publication: Publication, placement: Placement): RenderedEntry {
    const reference = this.reference(publication, placement);
    const view = this.view(publication, placement, reference);
    return { markup: this.markupOf(view), names: reference.names, withoutAbstract: withAbstractOnDemand(view) };
  }

  private browsed(publication: Publication, hasCoins: boolean, entry = this.shared(publication)): BrowsedEntry {
    const whole = entry.withoutAbstract ? this.markupOf(entry.withoutAbstract) : entry.markup;
    const markup = hasCoins ? whole : withoutCoins(whole);
    const pages = this.rendering.lookups.authorPages(publication, ...asList(this.options.me));
    const names: BrowsedEntry['names'] = [];
    let at = -1;
    for (const [index, sought] of entry.names) {
      const page = pages.get(index);
      if (!page) continue;

      // Search after the previous name first, since two authors can have the same name. Then search from the start,
      // since a user's template may change the order.
      const next = markup.indexOf(sought, at + 1);
      at = next < 0 ? markup.indexOf(sought) : next;
      if (at >= 0) names.push({ page, at });
    }
    return { markup, names: names.sort((a, b) => b.at - a.at) };
  }

  private markupOf(entry: EntryView): string {
    return this.rendering.templates.render('entry', { entry }).trim();
  }

  private reference(publication: Publication, { cite, hasSameAuthors }: Placement): ListedReference {
    const { lookups } = this.rendering;
    const usual = decorationOf(publication, this.options, this.rendering);
    const decoration = cite ? { ...usual, cite: (key: string) => cite(key) ?? usual.cite(key) } : usual;
    return new ListedReference(lookups.inList(publication), decoration, {
      title: titleLinkOf(publication, lookups),
      allAuthors: lookups.page(publication),
      hasSameAuthors,
    });
  }

  /** The data of entry.njk. docs/templates.md describes it. */
  private view(publication: Publication, placement: Placement, reference: ListedReference): EntryView {
    const { lookups, language, options } = this.rendering;
    const { words } = language;
    const url = lookups.page(publication);
    const {
      abstract = 'folded',
      keywords = defaultOf('keywords'),
      comment = defaultOf('comment'),
      bibtex = url ? 'hidden' : 'folded',
    } = this.options;
    const extras: Record<Display, Extra[]> = { shown: [], folded: [], hidden: [] };
    const add = (name: string, display: Display, label: string, markupOf: () => string): void => {
      const content = display !== 'hidden' && html(markupOf());
      if (content) extras[display].push({ name, label, content });
    };
    const shown = lookups.shown(publication);
    const translated = lookups.translated(publication);
    add('abstract', abstract, words.abstract, () => reference.html(proseOf(shown, 'abstract')));
    add('keywords', keywords, words.keywords, () => escapeHtml(shown.keywords.join(', ')));
    add('comment', comment, words.comment, () => reference.html(translated.rich('comment')));
    add('bibtex', bibtex, 'BibTeX', () => `<pre>${escapeHtml(bibtexOf(publication).trimEnd())}</pre>`);
    const links = [...lookups.links(publication)];
    if (url && !this.options.bibtex) links.push({ kind: 'cite', label: 'BibTeX', href: `${url}#bib-cite` });
    return {
      key: publication.key,
      url,
      lines: this.lines(publication, placement, reference).map(html),
      badge: lookups.badge(publication.text('abbr')),
      preview: lookups.preview(publication),
      remarks: remarksOf(translated, language),
      links,
      shown: extras.shown,
      folded: extras.folded,
      coins:
        options.coins === 'none'
          ? undefined
          : html(toCoins(publication, language, 'list', lookups.fullUrl(publication))),
      data: this.rendering.templates.hasOverrides ? publicationData(publication, url) : undefined,
    };
  }
}

/**
 * Replaces a folded abstract with a link to the entry's page, from which the browser fetches the abstract on a click.
 */
function withAbstractOnDemand(view: EntryView): EntryView | undefined {
  const abstract = view.folded.find(({ name }) => name === 'abstract');
  if (!abstract || !view.url) return undefined;
  const link = { kind: 'abstract', label: abstract.label, href: `${view.url}#bib-abstract` };
  return { ...view, links: [...view.links, link], folded: view.folded.filter((extra) => extra !== abstract) };
}

export const withoutCoins = (markup: string): string => markup.replace(/<span class="Z3988"[^>]*><\/span>\n?/, '');

const FOLD = '<details class="bib-more"';

/**
 * Highlights the names at these offsets. If one of them is inside a closed `<details>`, that element is opened, unless
 * the author list is very long.
 */
function withHighlightedNames(markup: string, offsets: readonly number[], { hasLongAuthorList }: Publication): string {
  const withMarks = offsets.reduce(
    (text, at) => text.slice(0, at) + text.slice(at).replace('bib-name', 'bib-name bib-current'),
    markup,
  );
  const isFolded = (at: number): boolean => markup.lastIndexOf(FOLD, at) > markup.lastIndexOf('</details>', at);
  const folded = hasLongAuthorList || !markup.includes(FOLD) ? undefined : offsets.find(isFolded);
  return folded ? withMarks.slice(0, folded).replaceAll(FOLD, `${FOLD} open`) + withMarks.slice(folded) : withMarks;
}
