import { memoize } from '../../base/lazy.js';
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
import { pageUrl } from '../addresses.js';
import { decode, encode, type LatePart } from '../late-parts.js';
import { type Html, html, type Templates } from '../templates.js';
import type { EntryParts } from './entry-parts.js';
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
  private readonly encoded = memoize((publication: Publication) => encode(this.renderAnew(publication, {})));

  constructor(
    private readonly templates: Templates,
    private readonly parts: EntryParts,
    private readonly style: Style,
    private readonly options: ListOptions,
  ) {}

  render(publication: Publication, placement?: Placement): string {
    return placement ? this.renderAnew(publication, placement) : decode(this.encoded(publication));
  }

  late(publication: Publication): LatePart {
    return { text: () => this.renderAnew(publication, {}), encoded: () => this.encoded(publication) };
  }

  /** The reference alone, one string of HTML for each line. */
  lines(
    publication: Publication,
    placement: Placement = {},
    reference = this.reference(publication, placement),
  ): string[] {
    const lines = publication.type === 'bibitem' ? asWritten(publication) : this.style.format(publication, placement);
    return lines.filter(({ length }) => length).map((line) => reference.html(line));
  }

  private renderAnew(publication: Publication, placement: Placement): string {
    return this.templates.render('entry', this.view(publication, placement)).trim();
  }

  private reference(publication: Publication, { cite, hasSameAuthors }: Placement): ReferenceHtml {
    const page = this.parts.addresses.page(publication);
    const usual = this.parts.decoration(this.options, publication);
    const decoration = cite ? { ...usual, cite: (key: string) => cite(key) ?? usual.cite(key) } : usual;
    return new ReferenceHtml(publication, decoration, {
      title: page ?? this.parts.mainLink(publication),
      allAuthors: page,
      hasSameAuthors,
    });
  }

  /** The data of entry.njk. docs/templates.md describes it. */
  private view(publication: Publication, placement: Placement): object {
    const { parts } = this;
    const { addresses, language } = parts;
    const { words } = language;
    const url = addresses.page(publication);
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
      add(abstract, 'abstract', words.abstract, reference.html(proseOf(parts.tidied.shown(publication), 'abstract')));
    if (keywords !== 'hidden')
      add(keywords, 'keywords', words.keywords, escapeHtml(parts.tidied.shown(publication).keywords.join(', ')));
    if (comment !== 'hidden') add(comment, 'comment', words.comment, reference.html(publication.rich('comment')));
    if (bibtex !== 'hidden')
      add(
        bibtex,
        'bibtex',
        'BibTeX',
        `<pre>${escapeHtml(toBibtex(publication, { withAbstract: false, authors: firstAuthors(publication) }).trimEnd())}</pre>`,
      );
    const links = parts.links(publication);
    if (url && !this.options.bibtex) links.push({ kind: 'cite', label: 'BibTeX', href: `${url}#bib-cite` });
    const entry = {
      key: publication.key,
      url,
      lines: this.lines(publication, placement, reference).map(html),
      badge: parts.badge(publication),
      preview: parts.preview(publication),
      remarks: remarksOf(publication, language),
      links,
      shown: extras.shown,
      folded: extras.folded,
      coins:
        parts.coins === 'none'
          ? undefined
          : html(toCoins(publication, language, 'list', pageUrl(addresses, publication))),
      data: this.templates.hasOverrides ? publicationData(publication, url) : undefined,
    };
    return { entry };
  }
}
