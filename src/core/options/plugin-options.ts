import { flag, identifier, matching, option, optionOr, text } from './shapes.js';

export const PLUGIN_OPTIONS = {
  layout: option(
    text,
    "The host's layout for our pages. Default: its `base`, `default`, `layout`, `main` or `page`, else ours.",
  ),
  base: optionOr(
    'publications/',
    matching(/^\/?(?:[\w-][\w.-]*\/?)*$/, 'a folder, such as publications/'),
    "The folder for browse pages, search and assets in a host's site.",
  ),
  collection: optionOr('publications', identifier, 'The name of our collection.'),
  addToCollections: option(flag, "Adds our pages to the host's `collections.all`, for example for its sitemap."),
  standalone: option(flag, 'The plugin makes the whole site, with front page, feed and sitemap.'),
};
