import type { PageUrls } from '../../core/format/meta/tags.js';
import type { Row } from '../../core/list/arrange.js';
import type { Publication } from '../../core/model/publication.js';
import type { ListOptions } from '../../core/options/schema.js';
import type { MarkdownPage } from '../load/markdown-pages.js';
import type { NewsItem } from '../load/news.js';
import type { Picture } from './addresses.js';
import type { Browsing } from './entry/entry-renderer.js';
import type {
  AlternateView,
  MemberCard,
  PageCard,
  PagerView,
  PeopleGroup,
  PersonView,
  WidgetViews,
} from './template-data.js';

// All that a page shows, as values. docs/templates.md describes what the templates get of it.

export interface ListData {
  options: ListOptions;
  /** The rows on this page. */
  rows: readonly Row[];
  idPrefix: string;
}

/** `intro` is Markdown. */
export type ProfileData = PersonView<string>;

export interface ListPageData {
  kind: 'list';
  heading: string;
  count?: number;
  /** The same in words, such as "12 publications · 3 talks". */
  counts?: string;
  profile?: ProfileData;
  /** What a homepage has between its profile and its lists. */
  home?: { news: readonly NewsItem[]; members: readonly MemberCard[] };
  /** The schema.org data of the person whose page it is. */
  person?: object;
  /** Set on the page of a year, type, author, keyword or venue. */
  browsing?: Browsing;
  /** These go to their templates as they are. */
  summary?: WidgetViews['summary'];
  jumps?: WidgetViews['jumps'];
  chart?: WidgetViews['chart'];
  search?: WidgetViews['search'];
  menu?: WidgetViews['menu'];
  pager?: PagerView;
  selected?: ListData;
  lists?: readonly ListData[];
}

export type HomeData = Pick<ListPageData, 'profile' | 'home' | 'person' | 'selected'>;

/** A homepage whose list is on another page. */
export interface FrontPageData extends HomeData {
  kind: 'front';
  listPath: string;
}

/** A page that the user wrote, and what the site adds to its text. */
export interface WrittenPage extends MarkdownPage, PagePlace {
  front?(): FrontPageData;
  /** The pages in its folder. */
  cards: readonly PageCard[];
  /** The works that its `query` or `keys` choose. */
  topic?: ListData;
}

/** A work in one format, such as BibTeX. */
export interface Citation {
  name: string;
  path: string;
  content: string;
}

export interface EntryPageData {
  kind: 'entry';
  publication: Publication;
  path: string;
  /** The full addresses of the page and of its PDF, if the site's own is known. */
  url?: string;
  pdfUrl?: string;
  /** False on the pages of all languages but the first. */
  isCanonical: boolean;
  related: readonly Publication[];
  topics: readonly PageCard[];
  /** What the paths of the files beside the page start with. */
  beside: string;
  /** The addresses that the record for Zotero gives. */
  recordUrls: PageUrls;
  /** The page shows these, and they are files too. They follow from the rest, and are made once. */
  citations(): Citation[];
}

/** A whole document that needs no layout. */
interface RedirectData {
  kind: 'redirect';
  title: string;
  href: string;
  canonical: string | undefined;
}

interface NewsData {
  kind: 'news';
  heading: string;
  items: readonly NewsItem[];
}

/** One template under a heading. */
type ProseData = { kind: 'prose'; heading: string } & (
  | { template: 'people'; view: { people: readonly PeopleGroup[] } }
  | { template: 'not-found'; view: { root: string } }
);

export interface MenuItem {
  label: string;
  path: string;
  /** Set for the owner's own items, which may lead out of the site. */
  ownLink?: string;
  /** It leads to the years, types, authors, keywords or venues. */
  isBrowsing?: boolean;
}

export type PageData = NewsData | ProseData | FrontPageData | ListPageData | EntryPageData | RedirectData;

/** What the layout shows on every page. */
export interface Frame {
  title: string;
  description?: string;
  /** The site's full address, if it is known. */
  url?: string;
  base: string;
  icon: string;
  logo?: Picture;
  /** The full address of the picture for a shared link. */
  image?: string;
  /** The path of the page with the search box. */
  search?: string;
  /** Whether visitors can choose between light and dark. */
  hasSwitch: boolean;
  /** The metadata services to credit. */
  services: readonly string[];
  isHomepage: boolean;
  hasFeed: boolean;
  menu: readonly MenuItem[];
  /** Set for `theme.layout: sidebar`. */
  sidebar?: ProfileData;
  footer: readonly MenuItem[];
  stylesheets: readonly string[];
  /** Set on a site with several languages. */
  languages?: LanguageLinks;
}

/** How the pages of one language link to the rest of a site with several languages. */
export interface LanguageLinks {
  /** The page in each language, its own included. */
  alternatesOf(place: PagePlace): AlternateView[];
  /** Makes the links to style sheets, attachments and other files leave the language's folder. Such files are stored once. */
  withSharedFiles(markup: string): string;
}

/** Where a page stands in the site. */
export interface PagePlace {
  /** From the site's root: empty, or ending in `/` or `.html`. */
  path: string;
  /** Plain text. */
  title: string;
  /** The path of the menu item that it belongs to. */
  section?: string;
  /** These replace the site's description and its picture for a shared link. */
  description?: string;
  sharedImage?: string;
  /** The way to the site's root, if a relative one will not do. */
  root?: string;
  /** The address that search engines should list, if that is not the page's own. */
  canonical?: string;
}
