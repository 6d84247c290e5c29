import { memoize } from '../../../core/base/lazy.js';
import { MOST_AUTHORS } from '../../../core/base/limits.js';
import { siteLink } from '../../../core/base/site-links.js';
import { legendOf } from '../../../core/format/authors.js';
import { dateText, genreOf, titleOf } from '../../../core/format/describe.js';
import { toCoins } from '../../../core/format/meta/coins.js';
import { type Decoration, ReferenceHtml } from '../../../core/format/reference-html.js';
import { referenceText } from '../../../core/format/reference-text.js';
import { creatorsLine, listedCreators } from '../../../core/format/styles/people-line.js';
import { sourceLine } from '../../../core/format/styles/source-line.js';
import type { Style } from '../../../core/format/styles/style.js';
import { proseOf } from '../../../core/model/derive/prose.js';
import { fullName, type Name } from '../../../core/model/names/name.js';
import type { Publication, ShownEntry } from '../../../core/model/publication.js';
import { asList } from '../../../core/options/parse.js';
import { optionOf } from '../../../core/options/schema.js';
import { escapeHtml } from '../../../core/text/escape.js';
import { plainText } from '../../../core/text/rich.js';
import { toHtml } from '../../../core/text/to-html.js';
import { textId } from '../../../core/tidy/text-id.js';
import type { EntryPageData } from '../page-data.js';
import type { Rendering } from '../rendering.js';
import type { EntryPageView } from '../template-data.js';
import { html } from '../templates.js';
import { allAuthorsPathOf } from './citation-files.js';
import { decorationOf } from './decoration.js';
import { factsOf } from './entry-facts.js';
import { publicationData } from './publication-data.js';
import { remarksOf } from './remarks.js';

/** Renders the content of an entry's own page. */
export class EntryPageRenderer {
  private readonly nameHtml = memoize((name: Name) => escapeHtml(fullName(name)));

  /** The style of the reference that visitors copy. */
  private readonly style: Style;

  constructor(private readonly rendering: Rendering) {
    const { options, styles } = rendering;
    this.style = styles.get({ ...options, style: options.style?.replace(/^default$/, 'run-in') ?? 'run-in' });
  }

  body(data: EntryPageData): string {
    const { publication, related, path, url } = data;
    const { templates, lookups, language, options } = this.rendering;
    const allAuthorsPath = allAuthorsPathOf(data);
    const shown = lookups.shown(publication);
    const translated = lookups.translated(publication);
    const reference = new ReferenceHtml(shown, this.decoration(publication));
    const source = sourceLine(shown, language);
    const stem = path
      .replace(/\/$|\.html$/, '')
      .split('/')
      .at(-1);
    const entry: EntryPageView = {
      key: publication.key,
      title: html(reference.html(titleOf(shown, language))),
      genre: genreOf(translated, language) || (publication.kind === 'other' ? '' : language.form(publication.category)),
      year: dateText(publication, language, 'none'),
      yearUrl: lookups.groupPage('year', String(publication.date?.year)),
      badge: lookups.badge(publication.text('abbr')),
      authors: html(this.byline(shown, reference)),
      legend: legendOf([shown], options.marks),
      source: html(reference.html(source)),
      versions: this.versions(publication),
      remarks: remarksOf(translated, language),
      preview: lookups.preview(publication),
      links: lookups.links(publication),
      abstract: html(reference.html(proseOf(shown, 'abstract'))),
      comment: optionOf(options, 'comment') === 'hidden' ? undefined : html(reference.html(translated.rich('comment'))),
      facts: factsOf(shown, source, language, lookups),
      keywords: shown.keywords.map((text) => ({ text, href: lookups.groupPage('keyword', textId(text)) })),
      related: related.map((work) => ({
        ...this.linkTo(work),
        source: [plainText(lookups.inList(work).venue), work.date?.year].filter(Boolean).join(', '),
      })),
      topics: data.topics,
      // The reference is not translated, because a work must be cited by the title under which it was published.
      reference: referenceText(shown.translation?.original ?? shown, this.style, language),
      citations: data.citations().map(({ name, path: file, content }, index) => ({
        name,
        href: siteLink(file),
        filename: stem + file.slice(file.lastIndexOf('.')),
        // Our template includes only the first format's text. The browser fetches the others when they are needed.
        text: index && !templates.hasOverrides ? undefined : html(escapeHtml(content.trimEnd())),
      })),
      allAuthors: allAuthorsPath && {
        label: language.say('allAuthors', publication.authors.names.length),
        href: siteLink(allAuthorsPath),
        filename: `${stem}-all-authors.bib`,
      },
      coins: ['main', 'everywhere'].includes(optionOf(options, 'coins'))
        ? html(toCoins(publication, language, 'page', url))
        : undefined,
      data: templates.hasOverrides ? publicationData(publication, siteLink(path)) : undefined,
    };
    return templates.render('entry-page', { entry });
  }

  /**
   * The authors. A very long list links only its first names, and is followed by all names as plain text in a closed
   * `<details>`.
   */
  private byline(publication: ShownEntry, usual: ReferenceHtml): string {
    const { language } = this.rendering;
    const { names } = publication.authors;
    if (names.length <= MOST_AUTHORS.inMarkup) return usual.html(creatorsLine(publication, language));
    const short = new ReferenceHtml(
      publication,
      { ...this.decoration(publication.typed), maxAuthors: 10 },
      { allAuthors: publication.groupName ? undefined : '#bib-authors' },
    );
    const summary = `<summary>${escapeHtml(language.say('allAuthors', names.length))}</summary>`;
    const all = `<p id="bib-authors" dir="auto">${names.map(this.nameHtml).join(', ')}</p>`;
    return `${short.html(listedCreators(publication, language))}<details class="bib-everyone">${summary}${all}</details>`;
  }

  private linkTo(work: Publication) {
    const { lookups } = this.rendering;
    return { title: html(toHtml(lookups.shown(work).heading, { insideLink: true })), href: lookups.page(work) };
  }

  /** The main version that this entry is listed under, or else the other versions that are listed under this entry. */
  private versions(publication: Publication): EntryPageView['versions'] {
    const { lookups, language } = this.rendering;
    const { words } = language;
    const main = lookups.mainOf(publication);
    const others = main ? [main] : lookups.versionsOf(publication);
    if (!others) return undefined;
    const isPublished = publication.kind === 'preprint' && main?.kind !== 'preprint';
    return {
      label: main ? (isPublished ? words.publishedAs : words.listedAs) : words.versions,
      items: others.map((other) => ({
        ...this.linkTo(other),
        source: html(toHtml(sourceLine(lookups.inList(other), language))),
      })),
    };
  }

  /** Names and venues link to their pages on this site, unless the user has given them another address. */
  private decoration(publication: Publication): Decoration {
    const { lookups, options } = this.rendering;
    const decoration = decorationOf(publication, { me: options.me }, this.rendering);
    const authorPages = lookups.authorPages(publication, ...asList(options.me));
    const { personUrl, venueUrl } = decoration;
    decoration.personUrl = (index) => personUrl(index) ?? authorPages.get(index);
    decoration.venueUrl = (text) => venueUrl(text) ?? lookups.venuePage(text);
    return decoration;
  }
}
