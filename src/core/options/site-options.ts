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
  name: v.pipe(identifier, v.description('Names the list in its address and in shortcodes.')),
  page: option(flag, 'Puts the list on its own page, `list/NAME/`.'),
  ...LIST_OPTIONS,
});

const profile = v.strictObject({
  name: option(translatableText, 'The name at the top of the front page.'),
  affiliation: option(translatable(texts), 'One line or several.'),
  photo: option(text, 'An image file, which is resized.'),
  links: option(linkTable, 'Labels and their addresses or files.'),
  logo: option(translatableText, 'An image file for the front page and the header.'),
  banner: option(translatableText, 'A wide image file for the top of the front page.'),
  intro: option(translatableText, 'A short introduction, in Markdown.'),
});

const member = v.strictObject({
  name: v.pipe(text, v.nonEmpty(), v.description('The name, as fully as any paper has it.')),
  role: option(translatableText, 'Members with the same role stand together.'),
  from: option(whole(1), 'The first year in the lab.'),
  to: option(whole(1), 'The last year, which makes them alumni.'),
  photo: option(text, 'An image file, which is resized.'),
  links: option(linkTable, 'Labels and their addresses or files.'),
  bio: option(translatableText, 'A few sentences, in Markdown.'),
  orcid: option(text, 'An ORCID iD, whose works from those years are added.'),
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

export const SUMMARY_PARTS = {
  kinds: optionOr(true, flag, 'The counts by kind.'),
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
const ENTRY_PATH = new RegExp(
  String.raw`^(?=.*:(?:slug|key|doi))/?(?:(?:[\w-]|${PLACEHOLDER})(?:[\w.-]|${PLACEHOLDER})*/)*(?:[\w-]|${PLACEHOLDER})+(?:/|\.html)$`,
);

export const SITE_OPTIONS = {
  out: optionOr('_site', text, 'The output folder. As a flag of `render` or `export`, the file to write.'),
  snapshot: option(
    text,
    'The file in which the site [remembers what it published](publishing.md#the-snapshot). Default: a hidden one in the output folder.',
  ),
  url: option(
    matching(/^https?:\/\/[^\s/?#@]+(?:\/[^\s?#]*)?$/, 'a full address, such as https://example.org/lab/'),
    'Where the site is published. The sitemap, the feed and canonical links need it.',
  ),
  title: option(translatableText, 'The title of the site. Default: the owner\'s name, or "Publications".'),
  description: option(translatableText, 'One sentence for search engines and the feed.'),
  profile: option(profile, 'Makes the front page a homepage.'),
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
  menu: option(linkTable, 'More items for the menu: labels and their pages, files or addresses.'),
  footer: option(linkTable, 'Links at the foot of every page: labels and their pages, files or addresses.'),
  members: option(
    v.array(member),
    'The people of a lab, for `people/`. They are highlighted in the works of their years.',
  ),
  lists: option(
    v.array(namedList),
    'Named lists, each with any list options. They replace the list on the front page.',
  ),
  selected: option(
    flag,
    'A section at the top for entries with `selected = true`. Default: on in a site, off in a fragment.',
  ),
  hideField: optionOr('hidden', text, 'An entry is never published if this field is `true`.'),
  privateFields: option(texts, 'Fields that are dropped on reading, such as `note`.'),
  columns: option(
    texts,
    'The [columns](documents.md#choosing-the-columns) of `export --to xlsx` and `csv`, such as `year,title,members`.',
  ),
  pageSize: optionOr(250, whole(1), 'Entries on one page of a list.'),
  summary: option(
    switches(SUMMARY_PARTS),
    'A [summary](site.md#the-summary) above the list. Default: off. `false` also leaves out the pages in `subset/`.',
  ),
  chart: option(flag, 'The chart of works per year, above the list. Default: on only for the page `year/`.'),
  search: option(flag, 'The search box and its index. Default: on.'),
  marks: option(v.record(text, translatableText), 'What each mark after a name means, for the legend.'),
  urls: option(textTable, 'Names of co-authors, venues and institutions, and their addresses.'),
  coauthors: option(text, "al-folio's co-author file. Default: `_data/coauthors.yml`, if it exists."),
  venues: option(text, "al-folio's venue file. Default: `_data/venues.yml`, if it exists."),
  links: option(v.record(text, translatableText), 'Your own link fields, and their labels.'),
  files: optionOr('files', texts, 'Folders that hold attachments, such as `KEY.pdf`.'),
  useFileField: option(
    flag,
    "Publishes what a reference manager's `file` field names, if it lies in the site's folders.",
  ),
  macros: option(text, 'TeX definitions (`\\newcommand`, `\\def`) for all sources.'),
  language: optionOr(
    'en',
    languageTag,
    'For words, dates and sorting. Words are included for `en`, `de`, `fr`, `es`, `it`, `pt`, `zh` and `ja`.',
  ),
  languages: option(
    texts,
    'Builds the site in [several languages](languages.md), such as `[de, en]`: the first at the root, and each other in a folder such as `en/`.',
  ),
  words: option(
    translatable(v.record(text, translatable(text, 'required'))),
    'Replaces words of the interface, by name.',
  ),
  cslLocale: option(
    translatable(text, 'required'),
    'A CSL locale file, or a folder of them, for languages that citation-js lacks.',
  ),
  theme: option(v.strictObject(THEME_PARTS), 'The look of the site.'),
  css: option(texts, 'Your own style sheets, loaded after ours.'),
  templates: withDefault(
    'templates',
    option(text, "A folder of templates that replace bibsite's own. Default: `templates`, but none in the plugin."),
  ),
  static: optionOr('static', text, 'A folder that is copied into a stand-alone site.'),
  pages: optionOr('pages', text, 'A folder of Markdown pages for a stand-alone site.'),
  entryPath: optionOr(
    'pub/:slug/',
    matching(ENTRY_PATH, 'a path with :slug, :key or :doi that ends in / or .html'),
    "The address of an entry's page, with `:slug`, `:key` or `:doi`, and `:year` if you like.",
  ),
  entryPages: option(flag, 'A page for each entry. Default: on.'),
  redirects: option(textTable, "Addresses of an earlier site, from the site's root, and where each leads now."),
  coins: optionOr(
    'main',
    v.picklist(['main', 'everywhere', 'lists', 'none']),
    'Where [COinS](indexing.md#zotero) goes. `main` leaves out the pages under "Browse", except those of a lab’s members.',
  ),
  eprints: option(flag, 'Adds `eprints.*` tags to entry pages.'),
  editor: option(flag, 'Puts the [editor](editor.md) into the built site, at `_edit/`.'),
  embed: option(flag, 'Writes `embed.js` and `embed/`, for [embedding](embedding.md) the list in another site.'),
  embedCss: option(flag, 'Puts the style sheet into a fragment.'),
  filesUrl: option(text, "What a fragment puts before an attachment's path. Default: nothing."),
  strict: option(flag, 'A warning fails the command. Notes fail `check` too.'),
};
