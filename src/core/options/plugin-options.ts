import { flag, identifier, matching, option, optionOr, text } from './shapes.js';

/** The options for bibsite's pages inside the user's own Eleventy site. */
export const PLUGIN_OPTIONS = {
  layout: option(
    text,
    "The layout of your Eleventy site that bibsite's pages use. Default: your `base`, `default`, `layout`, `main` or `page`, otherwise bibsite's own.",
  ),
  base: optionOr(
    'publications/',
    matching(/^\/?(?:[\w-][\w.-]*\/?)*$/, 'a folder, such as publications/'),
    "The folder in your site for bibsite's browse pages, search and assets.",
  ),
  collection: optionOr('publications', identifier, 'The name of the Eleventy collection that holds the entries.'),
  addToCollections: option(flag, "Adds bibsite's pages to `collections.all`, for example for your sitemap."),
  standalone: option(flag, 'The plugin builds the whole site, with front page, feed and sitemap.'),
};
