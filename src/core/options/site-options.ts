import * as v from 'valibot';
import { LIST_OPTIONS } from './list-options.js';
import {
  flag,
  identifier,
  linkTable,
  matching,
  option,
  optionOr,
  switches,
  text,
  texts,
  textTable,
  translatable,
  translatableText,
  whole,
  withDefault,
} from './shapes.js';

const namedList = v.strictObject({
  name: v.pipe(identifier, v.description('The name of the list, for its address and for shortcodes.')),
  page: option(flag, 'Puts the list on its own page, `list/NAME/`.'),
  ...LIST_OPTIONS,
});

const photo = option(text, 'An image file. The site gets a small copy.');
const links = option(linkTable, 'Maps the label of each link to an address or a file.');

const profile = v.strictObject({
  name: option(translatableText, 'The name at the top of the front page.'),
  affiliation: option(translatable(texts), 'Your position or institution, in one line or several.'),
  photo,
  links,
  logo: option(translatableText, 'An image file for the front page and the header.'),
  banner: option(translatableText, 'A wide image file for the top of the front page.'),
  intro: option(translatableText, 'A short introduction, in Markdown.'),
});

const member = v.strictObject({
  name: v.pipe(text, v.nonEmpty(), v.description('The fullest form of the name that any paper has.')),
  role: option(translatableText, 'Members with the same role are shown together.'),
  from: option(whole(1), 'The first year in the lab.'),
  to: option(whole(1), 'The last year in the lab. Setting it lists the member among the alumni.'),
  photo,
  links,
  bio: option(translatableText, 'A few sentences, in Markdown.'),
  orcid: option(text, "An ORCID iD. Its works from the member's years in the lab are added to the site."),
});

export const THEME_PARTS = {
  accent: option(text, 'The colour of titles and links, such as `teal` or `"#7a1f3d"`.'),
  font: optionOr('serif', v.picklist(['serif', 'sans']), 'The font of the text.'),
  layout: optionOr(
    'column',
    v.picklist(['column', 'sidebar']),
    'With `sidebar`, a wide screen shows the photo, name and links beside every page.',
  ),
  mode: optionOr('auto', v.picklist(['auto', 'light', 'dark']), 'With `auto`, each visitor chooses light or dark.'),
};

/** The parts of the summary above a list, which can be switched on and off separately. */
export const SUMMARY_PARTS = {
  kinds: optionOr(true, flag, 'The number of works of each kind.'),
  venues: optionOr(false, flag, 'The main venues.'),
  coauthors: optionOr(false, flag, 'The main co-authors.'),
  awards: optionOr(true, flag, 'The awards.'),
  citations: optionOr(false, flag, 'The total of the citation counts from `enrich`.'),
  hIndex: optionOr(false, flag, 'The h-index from those counts.'),
};

export const languageTag = matching(
  /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-(?:[A-Z]{2}|\d{3}))?$/,
  'a language tag, such as de or pt-BR',
);

const PLACEHOLDER = ':(?:slug|key|doi|year)';
/** Matches `pub/:slug/` and `:year/:key.html`. The path needs a placeholder that differs for each entry. */
const ENTRY_PATH = new RegExp(
  String.raw`^(?=.*:(?:slug|key|doi))/?(?:(?:[\w-]|${PLACEHOLDER})(?:[\w.-]|${PLACEHOLDER})*/)*(?:[\w-]|${PLACEHOLDER})+(?:/|\.html)$`,
);

export const SITE_OPTIONS = {
  out: optionOr('_site', text, 'The output folder. For `render` and `export`, the flag names the file to write.'),
  snapshot: option(
    text,
    'The file that [records what was published](publishing.md#the-snapshot). Default: a hidden file in the output folder.',
  ),
  url: option(
    matching(/^https?:\/\/[^\s/?#@]+(?:\/[^\s?#]*)?$/, 'a full address, such as https://example.org/lab/'),
    'The address of the published site. The sitemap, the feed and canonical links need it.',
  ),
  title: option(translatableText, 'The title of the site. Default: the owner\'s name, or "Publications".'),
  description: option(translatableText, 'One sentence about the site, for search engines and the feed.'),
  profile: option(profile, 'Your name, photo and links, which turn the front page into a homepage.'),
  // Only the editor uses this default, for the first news item. A build reads no news unless the option is set.
  news: withDefault(
    'news',
    option(
      text,
      'The folder with your news. Each item is a Markdown file with a `date`. Without this option, the site has no news.',
    ),
  ),
  listPage: option(
    matching(/^\/?(?:[\w\u00c0-\uffff-]+(?:\/|$|\.html$))*$/, 'an address within the site, such as publications/'),
    'Moves the list to this address, such as `publications/`. The front page keeps the profile, news and selected works.',
  ),
  menu: option(linkTable, 'More items for the menu. Maps each label to a page, file or address.'),
  footer: option(linkTable, 'Links at the bottom of every page. Maps each label to a page, file or address.'),
  members: option(
    v.array(member),
    'The members of a lab, for the page `people/`. Each is highlighted in the works from their years in the lab.',
  ),
  lists: option(
    v.array(namedList),
    'Several lists instead of the one on the front page. Each can have any list option.',
  ),
  selected: option(
    flag,
    'Shows the entries with `selected = true` in a section at the top. Default: on in a site, off in a fragment.',
  ),
  hideField: optionOr('hidden', text, 'An entry is never published if this field is `true`.'),
  privateFields: option(texts, 'Fields that are never published, such as `note`.'),
  columns: option(
    texts,
    'The [columns](documents.md#choosing-the-columns) of `export --to xlsx` and `csv`, such as `year,title,members`.',
  ),
  pageSize: optionOr(250, whole(1), 'The number of entries on each page of a list.'),
  summary: option(
    switches(SUMMARY_PARTS),
    'Shows a [summary](site.md#the-summary) above the list. Default: off. `false` also removes the pages in `subset/`.',
  ),
  chart: option(flag, 'Shows a chart of the works per year above the list. Default: on only for the page `year/`.'),
  search: option(flag, 'Adds the search box and its index. Default: on.'),
  marks: option(
    v.record(text, translatableText),
    'Maps each mark after a name, such as `*`, to its meaning in the legend.',
  ),
  urls: option(textTable, 'Maps names of co-authors, venues and institutions to their web addresses.'),
  coauthors: option(text, "al-folio's co-author file. Default: `_data/coauthors.yml`, if it exists."),
  venues: option(text, "al-folio's venue file. Default: `_data/venues.yml`, if it exists."),
  links: option(v.record(text, translatableText), 'Maps your own link fields to their labels.'),
  files: optionOr('files', texts, 'Folders that hold attachments, such as `KEY.pdf`.'),
  useFileField: option(
    flag,
    "Publishes the files that a reference manager's `file` field names, if they are in the site's folders.",
  ),
  macros: option(text, 'TeX definitions (`\\newcommand`, `\\def`) for all sources.'),
  language: optionOr(
    'en',
    languageTag,
    'The language of headings, labels, dates and sorting. Words are included for `en`, `de`, `fr`, `es`, `it`, `pt`, `zh` and `ja`.',
  ),
  languages: option(
    texts,
    "Builds the site in [several languages](languages.md), such as `[de, en]`. The first is at the site's root. Each other gets a folder such as `en/`.",
  ),
  words: option(
    translatable(v.record(text, translatable(text, 'required'))),
    'Replaces [headings and labels](options.md#words) with your own words.',
  ),
  cslLocale: option(
    translatable(text, 'required'),
    'A CSL locale file, or a folder of them, for languages that citation-js lacks.',
  ),
  theme: option(v.strictObject(THEME_PARTS), 'The look of the site.'),
  css: option(texts, "Your own style sheets, which are loaded after bibsite's."),
  templates: withDefault(
    'templates',
    option(text, "A folder of templates that replace bibsite's own. Default: `templates`, but none in the plugin."),
  ),
  static: optionOr('static', text, 'A folder whose files are copied unchanged into a stand-alone site.'),
  pages: optionOr('pages', text, 'A folder of Markdown pages for a stand-alone site.'),
  entryPath: optionOr(
    'pub/:slug/',
    matching(ENTRY_PATH, 'a path with :slug, :key or :doi that ends in / or .html'),
    "The address of an entry's page. It must contain `:slug`, `:key` or `:doi`, and may contain `:year`.",
  ),
  entryPages: option(flag, 'Makes a page for each entry. Default: on.'),
  redirects: option(textTable, 'Maps the addresses of an earlier site, starting at its root, to their new addresses.'),
  coins: optionOr(
    'main',
    v.picklist(['main', 'everywhere', 'lists', 'none']),
    'Which pages have [COinS](indexing.md#zotero) data for Zotero. `main` leaves out the pages under "Browse", except those of lab members.',
  ),
  eprints: option(flag, 'Adds `eprints.*` tags to entry pages.'),
  editor: option(flag, 'Puts the [editor](editor.md) into the built site, at `_edit/`.'),
  embed: option(flag, 'Writes `embed.js` and `embed/`, for [embedding](embedding.md) the list in another site.'),
  embedCss: option(flag, 'Puts the style sheet into a fragment.'),
  filesUrl: option(text, 'The address that a fragment puts before the path of each attachment.'),
  strict: option(flag, 'The command fails if there is a warning. `check` also fails if there is a note.'),
};
