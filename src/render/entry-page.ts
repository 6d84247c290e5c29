import { siteLink } from '../base/site-links.js';
import { dateText, genreOf, proseOf } from '../format/describe.js';
import { toCoins } from '../format/meta/coins.js';
import { type Decoration, ReferenceHtml } from '../format/reference-html.js';
import { creatorsLine, sourceLine } from '../format/styles/structured.js';
import { textId } from '../list/group.js';
import type { Options } from '../options/schema.js';
import { publicationData } from '../render/publication-data.js';
import { html } from '../render/templates.js';
import { escapeHtml } from '../text/escape.js';
import { factsOf } from './entry-facts.js';
import { entryHead } from './entry-head.js';
import type { EntryParts } from './entry-parts.js';
import type { EntryPageData } from './page-data.js';
import { remarksOf } from './remarks.js';
import type { Templates } from './templates.js';

/** Renders the content and the tags of an entry's own page. */
export class EntryPageRenderer {
  private readonly decoration: Decoration;

  constructor(
    private readonly templates: Templates,
    private readonly parts: EntryParts,
    private readonly options: Pick<Options, 'me' | 'comment' | 'eprints'>,
  ) {
    const inLists = parts.decoration({ me: options.me });
    this.decoration = {
      ...inLists,
      personUrl: (name) => inLists.personUrl(name) ?? parts.authorPage(name),
      outletUrl: (text) => inLists.outletUrl(text) ?? parts.addresses.group?.('venue', textId(text)),
    };
  }

  body({ publication, path, url, citations }: EntryPageData): string {
    const { templates, parts, options } = this;
    const { addresses, language } = parts;
    const reference = new ReferenceHtml(publication, this.decoration);
    const stem = path
      .replace(/\/$|\.html$/, '')
      .split('/')
      .at(-1);
    const entry = {
      key: publication.key,
      title: html(reference.html(publication.heading)),
      genre: genreOf(publication, language) || (publication.kind === 'other' ? '' : language.form(publication.kind)),
      year: dateText(publication, language, 'none'),
      yearUrl: addresses.group?.('year', String(publication.date?.year)),
      badge: parts.badge(publication),
      authors: html(reference.html(creatorsLine(publication, language))),
      legend: parts.legend([publication]),
      source: html(reference.html(sourceLine(publication, language))),
      remarks: remarksOf(publication, language),
      preview: parts.preview(publication),
      links: parts.links(publication),
      abstract: html(reference.html(proseOf(publication, 'abstract'))),
      comment:
        (options.comment ?? 'hidden') === 'hidden' ? undefined : html(reference.html(publication.rich('comment'))),
      facts: factsOf(publication, language),
      keywords: publication.keywords.map((text) => ({ text, href: addresses.group?.('keyword', textId(text)) })),
      citations: citations().map(({ name, path: file, text }) => ({
        name,
        href: siteLink(file),
        filename: `${stem}.${file.split('.').at(-1)}`,
        text: html(escapeHtml(text.trimEnd())),
      })),
      coins: parts.coins === 'everywhere' ? html(toCoins(publication, language, 'page', url)) : undefined,
      data: templates.hasOverrides ? publicationData(publication, siteLink(path)) : undefined,
    };
    return templates.render('entry-page', { entry });
  }

  head(data: EntryPageData): string {
    return entryHead(data, this.templates, this.parts.language, this.options);
  }
}
