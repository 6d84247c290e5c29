import { siteLink } from '../base/site-links.js';
import { dateText, genreOf, proseOf } from '../format/describe.js';
import { toCoins } from '../format/meta/coins.js';
import { toJsonLd } from '../format/meta/json-ld.js';
import { dublinCoreTags, eprintsTags, type MetaTag, type PageUrls, scholarTags, toTags } from '../format/meta/tags.js';
import { type Decoration, ReferenceHtml } from '../format/reference-html.js';
import { creatorsLine, sourceLine } from '../format/styles/structured.js';
import { textId } from '../list/group.js';
import { doiUrl } from '../model/links/identifiers.js';
import { fullName, type NameList } from '../model/names/name.js';
import type { Options } from '../options/schema.js';
import { publicationData } from '../render/publication-data.js';
import { html } from '../render/templates.js';
import { escapeHtml } from '../text/escape.js';
import { plainText } from '../text/rich.js';
import type { EntryParts } from './entry-parts.js';
import type { EntryPageData } from './page-data.js';
import { remarksOf } from './remarks.js';
import type { Templates } from './templates.js';

const SUMMARY_LENGTH = 200;

const metaHtml = (attribute: 'name' | 'property', tags: readonly MetaTag[]): string =>
  tags.map(({ name, content }) => `<meta ${attribute}="${name}" content="${escapeHtml(content)}">\n`).join('');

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
    const { words } = language;
    const reference = new ReferenceHtml(publication, this.decoration);
    const names = ({ names: list }: NameList): string => list.map((name) => fullName(name)).join(', ');
    const facts = [
      {
        label: words.editors,
        text:
          publication.kind !== 'chapter' && publication.creators !== publication.editors && names(publication.editors),
      },
      { label: words.translators, text: names(publication.names('translator')) },
      {
        label: words.event,
        text: [publication.text('eventtitle'), publication.text('venue')].filter(Boolean).join(', '),
      },
      { label: words.publisher, text: publication.kind === 'article' && publication.text('publisher') },
      { label: 'DOI', text: publication.doi, href: publication.doi && doiUrl(publication.doi) },
      { label: 'ISBN', text: publication.text('isbn') },
      { label: 'ISSN', text: publication.text('issn') },
    ];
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
      facts: facts.filter(({ text }) => text),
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

  head({ publication, url, pdfUrl }: EntryPageData): string {
    const { templates, options } = this;
    const { language } = this.parts;
    const urls: PageUrls = { page: url, pdf: pdfUrl };
    const about =
      publication.text('abstract') ||
      [creatorsLine(publication, language), sourceLine(publication, language)]
        .map(plainText)
        .filter(Boolean)
        .join('. ');
    const description =
      about.length > SUMMARY_LENGTH
        ? `${about
            .slice(0, SUMMARY_LENGTH)
            .replace(/\s+\S*$/, '')
            .toWellFormed()}…`
        : about;
    const named = [
      ...toTags('', { description }),
      ...scholarTags(publication, urls),
      ...dublinCoreTags(publication, language),
      ...(options.eprints ? eprintsTags(publication, urls) : []),
    ];
    // "website" would make Zotero save a book as a web page, and it takes og:description for the abstract.
    const openGraph = toTags('og:', {
      type: 'article',
      title: plainText(publication.heading),
      description: publication.fields.has('abstract') && description,
      url: urls.page,
    });
    return templates.render('entry-head', {
      tags: html(metaHtml('name', named) + metaHtml('property', openGraph)),
      jsonLd: html(toJsonLd(publication, urls)),
    });
  }
}
