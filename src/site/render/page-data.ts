import type { PageUrls } from '../../core/format/meta/tags.js';
import type { Row } from '../../core/list/arrange.js';
import type { Publication } from '../../core/model/publication.js';
import type { ListOptions } from '../../core/options/schema.js';
import type { MarkdownPage, PagePathOf } from '../load/markdown-pages.js';
import type { NewsItem } from '../load/news.js';
import type { Picture } from './addresses.js';
import type {
  AlternateView,
  MemberCard,
  PageCard,
  PagerView,
  PeopleGroup,
  PersonView,
  WidgetViews,
} from './template-data.js';

// The data of each kind of page, before rendering. template-data.ts has the data that the templates receive.

export interface ListData {
  options: ListOptions;
  /** The rows on this page. */
  rows: readonly Row[];
  idPrefix: string;
}

/** `intro` is Markdown. */
export type ProfileData = PersonView<string>;

/** How the page of a year, type, author, keyword or venue shows its entries. */
export interface Browsing {
  /** On an author's page, the link to that page. */
  author?: string;
  /** Whether that author is a member of the lab. */
  isMember?: boolean;
}

export interface ListPageData {
  kind: 'list';
  heading: string;
  count?: number;
  /** The count in words, such as "12 publications · 3 talks". */
  counts?: string;
  profile?: ProfileData;
  /** What a homepage shows between its profile and its lists. */
  home?: { news: readonly NewsItem[]; members: readonly MemberCard[] };
  /** The schema.org data of the person whom the page is about. */
  person?: object;
  /** Set on the page of a year, type, author, keyword or venue. */
  browsing?: Browsing;
  /** The following values are passed to their templates unchanged. */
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
  /** A card for each page in this page's folder. */
  cards: readonly PageCard[];
  /** The works that `query` or `keys` in the front matter selects. */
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
  /** The full addresses of the page and of its PDF. Undefined without the option `url`. */
  url?: string;
  pdfUrl?: string;
  /** False on the pages of all languages but the first. */
  isCanonical: boolean;
  related: readonly Publication[];
  topics: readonly PageCard[];
  /** The start of the paths of the files beside the page, such as `pub/silt2024/`. */
  beside: string;
  /** The addresses in the record for Zotero. */
  recordUrls: PageUrls;
  /** The entry in each citation format. The texts are made once, for both the page and the files beside it. */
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
  /** Whether the item leads to the index of years, types, authors, keywords or venues. */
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
  /** The full address of the picture for link previews on social media. */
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
  writtenPath: PagePathOf;
  /** Set on a site with several languages. */
  languages?: LanguageLinks;
}

/** How the pages of one language link to the rest of a site with several languages. */
export interface LanguageLinks {
  /** The same page in each language, including the page's own language. */
  alternatesOf(place: PagePlace): AlternateView[];
  /**
   * Points the links to style sheets, attachments and other shared files out of the language's folder, since those
   * files are stored only once.
   */
  withSharedFiles(markup: string): string;
}

/** A page's address, title and position in the site. */
export interface PagePlace {
  /** From the site's root: empty, or ending in `/` or `.html`. */
  path: string;
  /** Plain text. */
  title: string;
  /** The path of the menu item that the page belongs to. */
  section?: string;
  /** `description` and `sharedImage` replace the site's description and its picture for link previews. */
  description?: string;
  sharedImage?: string;
  /** The absolute path of the site's root, for a page on which relative links do not work. */
  root?: string;
  /** The address that search engines should list, if that is not the page's own. */
  canonical?: string;
}
