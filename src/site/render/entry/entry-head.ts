import { siteLink } from '../../../core/base/site-links.js';
import { toJsonLd } from '../../../core/format/meta/json-ld.js';
import {
  dublinCoreTags,
  eprintsTags,
  type MetaTag,
  type PageUrls,
  scholarTags,
  toTags,
} from '../../../core/format/meta/tags.js';
import type { AnyEntry } from '../../../core/model/publication.js';
import { escapeHtml } from '../../../core/text/escape.js';
import { plainText } from '../../../core/text/rich.js';
import { CARD } from '../../load/pictures.js';
import type { EntryPageData } from '../page-data.js';
import type { Rendering } from '../rendering.js';
import { html } from '../templates.js';
import { recordPathOf } from './citation-files.js';

const SUMMARY_LENGTH = 200;

function metaHtml(attribute: 'name' | 'property', tags: readonly MetaTag[]): string {
  let markup = '';
  for (const { name, content } of tags) markup += `<meta ${attribute}="${name}" content="${escapeHtml(content)}">\n`;
  return markup;
}

/** The tags that name the picture for link previews on social media. */
export const imageTags = (image: string | undefined): string =>
  image
    ? metaHtml('property', toTags('og:', { image, 'image:width': `${CARD.width}`, 'image:height': `${CARD.height}` })) +
      metaHtml('name', toTags('twitter:', { card: 'summary_large_image' }))
    : '';

/** The start of the abstract, cut after a whole word. */
export function descriptionOf(publication: AnyEntry): string {
  const text = publication.text('abstract');
  if (text.length <= SUMMARY_LENGTH) return text;
  const start = text.slice(0, SUMMARY_LENGTH).replace(/\s+\S*$/, '');
  return `${start.toWellFormed()}…`;
}

/** The tags that indexes and reference managers read on an entry's page. */
export function entryHead(
  data: EntryPageData,
  { templates, language, options, lookups }: Rendering,
  siteImage?: string,
): string {
  const { publication, url, pdfUrl, isCanonical } = data;
  const shown = lookups.translated(publication);
  const urls: PageUrls = { page: url, pdf: pdfUrl };
  // Zotero saves a page's description as the abstract, so a work without an abstract gets no description.
  const description = descriptionOf(shown);
  const forIndexes = [
    ...scholarTags(publication, urls),
    ...dublinCoreTags(publication, language),
    ...(options.eprints ? eprintsTags(publication, urls) : []),
  ];
  // The type "website" would make Zotero save a book as a web page.
  const openGraph = toTags('og:', {
    type: 'article',
    title: plainText(shown.heading),
    description,
    url: urls.page,
  });
  // Zotero prefers an unAPI record to COinS and to meta tags. Only that record can carry the PDF, editors and keywords
  // together.
  const unApi = `<link rel="unapi-server" type="application/xml" title="unAPI" href="${escapeHtml(siteLink(recordPathOf(data)))}">\n`;
  return templates.render('entry-head', {
    tags: html(
      metaHtml('name', [...toTags('', { description }), ...(isCanonical ? forIndexes : [])]) +
        metaHtml('property', openGraph) +
        imageTags(lookups.preview(publication)?.card ?? siteImage) +
        unApi,
    ),
    jsonLd: isCanonical ? html(toJsonLd(publication, urls)) : undefined,
  });
}
