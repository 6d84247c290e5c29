import { toBibtex } from '../../format/export/bibtex.js';
import { firstAuthors } from '../../format/export/long-author-lists.js';
import { toCoins } from '../../format/meta/coins.js';
import { ReferenceHtml } from '../../format/reference-html.js';
import { linesOf, personAt, type Style, type Surroundings } from '../../format/styles/style.js';
import { proseOf } from '../../model/derive/prose.js';
import type { Publication } from '../../model/publication.js';
import { asList } from '../../options/parse.js';
import type { Display, ListOptions } from '../../options/schema.js';
import { escapeHtml } from '../../text/escape.js';
import type { Part, Rich } from '../../text/rich.js';
import { type Deferrable, decode, type Encoded, encode } from '../deferred-html.js';
import type { LinkView } from '../lookups.js';
import type { Rendering } from '../rendering.js';
import { type Html, html } from '../templates.js';
import { decorationOf, titleLinkOf } from './decoration.js';
import { publicationData } from './publication-data.js';
import { remarksOf } from './remarks.js';

/** What an entry's HTML depends on in the list around it. */
export interface Placement extends Surroundings {
  hasSameAuthors?: boolean;
  cite?(key: string): Rich | undefined;
}

interface Extra {
  name: string;
  label: string;
  content: Html | undefined;
}

/** How the page of a year, type, author, keyword or venue shows its entries. */
export interface Browsing {
  /** The address of the author's page, if it is one. */
  author?: string;
}

interface EntryView {
  url: string | undefined;
  links: readonly LinkView[];
  folded: readonly Extra[];
}

/** Notes the HTML of each name, so that an author's page can mark one without rendering the entry again. */
class ListedReference extends ReferenceHtml {
  readonly names = new Map<number | undefined, string>();

  override part(part: Part): string | undefined {
    const markup = super.part(part);
    if (markup && part.name === 'name') this.names.set(part.index, markup);
    return markup;
  }
}

/** Renders entries in one look. An entry that many pages list is rendered once. */
export class EntryRenderer {
  readonly style: Style;
  private readonly shared;
  private readonly authorPages;

  constructor(
    private readonly rendering: Rendering,
    private readonly options: ListOptions,
  ) {
    const { styles, log, lookups } = rendering;
    this.style = styles.get(options);
    this.shared = log.memoize((publication) => this.made(publication, {}));
    this.authorPages = log.memoize((publication) => lookups.authorPages(publication, ...asList(options.me)));
  }

  render(publication: Publication, placement?: Placement, browsing?: Browsing): string {
    return decode(this.encoded(publication, placement, browsing));
  }

  deferred(publication: Publication, browsing?: Browsing): Deferrable {
    return {
      text: () => this.markupOf(this.view(publication, {})),
      encoded: () => this.encoded(publication, undefined, browsing),
    };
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

  private encoded(publication: Publication, placement?: Placement, browsing?: Browsing): Encoded {
    const { whole, light, names } = placement ? this.made(publication, placement) : this.shared(publication);
    if (!browsing?.author) return browsing ? light : whole;
    const pages = this.authorPages(publication);
    let markup = decode(light);
    for (const [index, nameHtml] of names) {
      const name = personAt(this.rendering.lookups.shown(publication), index);
      if (name && pages.get(name) === browsing.author) markup = marked(markup, nameHtml, publication);
    }
    return encode(markup);
  }

  private made(publication: Publication, placement: Placement) {
    const reference = this.reference(publication, placement);
    const view = this.view(publication, placement, reference);
    const whole = encode(this.markupOf(view));
    const lighter = withAbstractOnDemand(view);
    return { whole, light: lighter ? encode(this.markupOf(lighter)) : whole, names: reference.names };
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
  private view(
    publication: Publication,
    placement: Placement,
    reference = this.reference(publication, placement),
  ): EntryView {
    const { lookups, language, options } = this.rendering;
    const { words } = language;
    const url = lookups.page(publication);
    const {
      abstract = 'folded',
      keywords = 'hidden',
      comment = 'hidden',
      bibtex = url ? 'hidden' : 'folded',
    } = this.options;
    const extras: Record<Display, Extra[]> = { shown: [], folded: [], hidden: [] };
    const add = (display: Display, name: string, label: string, markup: string): void => {
      if (markup) extras[display].push({ name, label, content: html(markup) });
    };
    if (abstract !== 'hidden')
      add(abstract, 'abstract', words.abstract, reference.html(proseOf(lookups.shown(publication), 'abstract')));
    if (keywords !== 'hidden')
      add(keywords, 'keywords', words.keywords, escapeHtml(lookups.shown(publication).keywords.join(', ')));
    if (comment !== 'hidden') add(comment, 'comment', words.comment, reference.html(publication.rich('comment')));
    if (bibtex !== 'hidden')
      add(
        bibtex,
        'bibtex',
        'BibTeX',
        `<pre>${escapeHtml(toBibtex(publication, { withAbstract: false, authors: firstAuthors(publication) }).trimEnd())}</pre>`,
      );
    const links = [...lookups.links(publication)];
    if (url && !this.options.bibtex) links.push({ kind: 'cite', label: 'BibTeX', href: `${url}#bib-cite` });
    const entry = {
      key: publication.key,
      url,
      lines: this.lines(publication, placement, reference).map(html),
      badge: lookups.badge(publication.text('abbr')),
      preview: lookups.preview(publication),
      remarks: remarksOf(publication, language),
      links,
      shown: extras.shown,
      folded: extras.folded,
      coins:
        options.coins === 'none'
          ? undefined
          : html(toCoins(publication, language, 'list', lookups.fullUrl(publication))),
      data: this.rendering.templates.hasOverrides ? publicationData(publication, url) : undefined,
    };
    return entry;
  }
}

/** A folded abstract becomes a link to the entry's page, from which the browser fetches it. */
function withAbstractOnDemand(view: EntryView): EntryView | undefined {
  const abstract = view.folded.find(({ name }) => name === 'abstract');
  if (!abstract || !view.url) return undefined;
  const link = { kind: 'abstract', label: abstract.label, href: `${view.url}#bib-abstract` };
  return { ...view, links: [...view.links, link], folded: view.folded.filter((extra) => extra !== abstract) };
}

const FOLD = '<details class="bib-more"';

/** Marks a name, and opens the fold that hides it, unless that holds a long author list. */
function marked(markup: string, nameHtml: string, { hasLongAuthorList }: Publication): string {
  const at = markup.indexOf(nameHtml);
  if (at < 0) return markup;
  const [before, after] = [markup.slice(0, at), markup.slice(at).replace('bib-name', 'bib-name bib-current')];
  const isFolded = !hasLongAuthorList && before.lastIndexOf(FOLD) > before.lastIndexOf('</details>');
  return (isFolded ? before.replaceAll(FOLD, `${FOLD} open`) : before) + after;
}
