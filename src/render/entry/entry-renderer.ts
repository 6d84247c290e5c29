import { proseOf } from '../../format/describe.js';
import { toBibtex } from '../../format/export/bibtex.js';
import { firstAuthors } from '../../format/export/long-author-lists.js';
import { toCoins } from '../../format/meta/coins.js';
import { ReferenceHtml } from '../../format/reference-html.js';
import { asWritten, type Style, type Surroundings } from '../../format/styles/style.js';
import type { Publication } from '../../model/publication.js';
import type { Display, ListOptions } from '../../options/schema.js';
import { escapeHtml } from '../../text/escape.js';
import type { Rich } from '../../text/rich.js';
import { type Deferrable, decode, encode } from '../deferred-html.js';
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

/** Renders entries in one look. An entry that many pages list is rendered once. */
export class EntryRenderer {
  readonly style: Style;
  private readonly encoded;

  constructor(
    private readonly rendering: Rendering,
    private readonly options: ListOptions,
  ) {
    this.style = rendering.styles.get(options);
    this.encoded = rendering.log.memoize((publication) => encode(this.renderAnew(publication, {})));
  }

  render(publication: Publication, placement?: Placement): string {
    return placement ? this.renderAnew(publication, placement) : decode(this.encoded(publication));
  }

  deferred(publication: Publication): Deferrable {
    return { text: () => this.renderAnew(publication, {}), encoded: () => this.encoded(publication) };
  }

  /** The reference alone, one string of HTML for each line. */
  lines(
    publication: Publication,
    placement: Placement = {},
    reference = this.reference(publication, placement),
  ): string[] {
    const lines =
      publication.type === 'bibitem'
        ? asWritten(publication)
        : this.style.format(this.rendering.lookups.inList(publication), placement);
    return lines.filter(({ length }) => length).map((line) => reference.html(line));
  }

  private renderAnew(publication: Publication, placement: Placement): string {
    return this.rendering.templates.render('entry', this.view(publication, placement)).trim();
  }

  private reference(publication: Publication, { cite, hasSameAuthors }: Placement): ReferenceHtml {
    const { lookups } = this.rendering;
    const usual = decorationOf(publication, this.options, this.rendering);
    const decoration = cite ? { ...usual, cite: (key: string) => cite(key) ?? usual.cite(key) } : usual;
    return new ReferenceHtml(publication, decoration, {
      title: titleLinkOf(publication, lookups),
      allAuthors: lookups.page(publication),
      hasSameAuthors,
    });
  }

  /** The data of entry.njk. docs/templates.md describes it. */
  private view(publication: Publication, placement: Placement): object {
    const { lookups, language, options } = this.rendering;
    const { words } = language;
    const url = lookups.page(publication);
    const {
      abstract = 'folded',
      keywords = 'hidden',
      comment = 'hidden',
      bibtex = url ? 'hidden' : 'folded',
    } = this.options;
    const reference = this.reference(publication, placement);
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
    return { entry };
  }
}
