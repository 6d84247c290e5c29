import { flag, identifier, matching, option, text } from './shapes.js';

export const PLUGIN_OPTIONS = {
  layout: option(
    text,
    "The host's layout for our pages. Default: its `base`, `default`, `layout`, `main` or `page`, else ours.",
  ),
  base: option(
    matching(/^\/?(?:[\w-][\w.-]*\/?)*$/, 'a folder, such as publications/'),
    "The folder for browse pages, search and assets in a host's site. Default: `publications/`.",
  ),
  collection: option(identifier, 'The name of our collection. Default: `publications`.'),
  standalone: option(flag, 'The plugin makes the whole site, with front page, feed and sitemap.'),
};
