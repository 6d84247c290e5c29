import type { SiteFile } from '../base/site-file.js';
import type { Row } from '../list/arrange.js';
import type { StyledList } from '../load/lists.js';
import type { Publication } from '../model/publication.js';
import type { Picture } from './addresses.js';

// All that a page shows, as values. docs/templates.md describes what the templates get of it.

export interface ListData {
  list: StyledList;
  /** The rows on this page. */
  rows: readonly Row[];
  idPrefix: string;
}

export interface ProfileData {
  name: string;
  affiliation: readonly string[];
  photo?: Picture;
  links: { label: string; href: string }[];
  /** Markdown. */
  intro: string;
}

export interface ListPageData {
  kind: 'list';
  heading: string;
  count?: number;
  profile?: ProfileData;
  /** These four go to their templates as they are. */
  chart?: object;
  search?: object;
  menu?: object;
  pager?: object;
  lists?: readonly ListData[];
}

export interface Citation {
  name: string;
  path: string;
  text: string;
}

export interface EntryPageData {
  kind: 'entry';
  publication: Publication;
  path: string;
  /** The full addresses of the page and of its PDF, if the site's own is known. */
  url?: string;
  pdfUrl?: string;
  citations(): readonly Citation[];
  /** The record that Zotero asks for. */
  recordPath: string;
  /** The BibTeX with every author, where the citations name only the first. */
  allAuthorsPath?: string;
  /** The files at these two paths. */
  otherFiles(): SiteFile[];
}

/** A whole document that needs no layout. */
export interface RedirectData {
  kind: 'redirect';
  title: string;
  href: string;
  canonical?: string;
}

export type PageData = ListPageData | EntryPageData | RedirectData;

/** What the layout shows on every page. */
export interface Frame {
  title: string;
  description?: string;
  /** The site's full address, if it is known. */
  url?: string;
  base: string;
  hasFeed: boolean;
  menu: readonly { label: string; path: string }[];
  stylesheets: readonly string[];
}

/** Where a page stands in the site. */
export interface PagePlace {
  /** From the site's root: empty, or ending in `/` or `.html`. */
  path: string;
  /** Plain text. */
  title: string;
  /** The path of the menu item that it belongs to. */
  section?: string;
}
