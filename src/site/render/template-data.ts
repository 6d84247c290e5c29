// The data of each template, as docs/templates.md describes it. Users' templates read these names, so a released name
// must stay. Where possible, a field is `T | undefined` and not optional, so that code which misspells the field does
// not compile.

import type { Badge } from '../load/links/name-links.js';
import type { Picture } from './addresses.js';
import type { PublicationData } from './entry/publication-data.js';

/** HTML that a template prints unchanged. All other values are escaped. */
export type Html = { toString(): string };

/** Undefined where the HTML is empty. */
type Markup = Html | undefined;
type PictureView = Pick<Picture, 'src' | 'width' | 'height' | 'card'>;
type Legend = readonly { mark: string; text: string }[];

interface Link {
  label: string;
  href: string;
}

export interface LinkView extends Link {
  kind: string;
}

export interface Remarks {
  award: { name?: string | Html; text?: Html } | undefined;
  annotation: Markup;
  info: Markup;
  retraction: { label: string; notice: Link | undefined } | undefined;
  citations: { label: string; source: string } | undefined;
}

/**
 * The data that an entry has both in a list and on its own page. badge.njk, preview.njk and remarks.njk read it too.
 */
interface EntryBasics {
  key: string;
  badge: (Pick<Badge, 'text' | 'href' | 'colors'> & { colors?: { background: string; text: string } }) | undefined;
  preview: PictureView | undefined;
  remarks: Remarks | undefined;
  links: readonly LinkView[];
  coins: Markup;
  /** Only made if the user has templates of their own. */
  data: PublicationData | undefined;
}

/** The abstract, keywords, comment or BibTeX of an entry in a list. */
export interface Extra {
  name: string;
  label: string;
  content: Markup;
}

export interface EntryView extends EntryBasics {
  url: string | undefined;
  lines: readonly Markup[];
  shown: readonly Extra[];
  folded: readonly Extra[];
}

export interface Fact {
  label: string;
  text: string;
  /** The language of `text`, if it is the original title of a translated work. */
  language?: string;
  href?: string;
}

interface LinkedWork<Source> {
  title: Markup;
  href: string | undefined;
  source: Source;
}

/** A link or card that leads to a page that the user wrote. */
export interface PageCard {
  title: string;
  href: string;
  description?: string;
  image?: PictureView;
}

export interface EntryPageView extends EntryBasics {
  title: Markup;
  genre: string;
  year: string;
  yearUrl: string | undefined;
  authors: Markup;
  legend: Legend;
  source: Markup;
  versions: { label: string; items: readonly LinkedWork<Markup>[] } | undefined;
  abstract: Markup;
  comment: Markup;
  facts: readonly Fact[];
  keywords: readonly { text: string; href: string | undefined }[];
  related: readonly LinkedWork<string>[];
  topics: readonly PageCard[];
  reference: string;
  citations: readonly { name: string; href: string; filename: string; text: Markup }[];
  allAuthors: (Link & { filename: string }) | '' | undefined;
}

export interface ItemView {
  key: string;
  id: string | undefined;
  label: string | undefined;
  content: Markup;
  backlinks: readonly Link[] | undefined;
}

export interface SectionView {
  heading?: string;
  href?: string;
  id?: string;
  isYear?: boolean;
  /** True for a heading among the years that is not a number, such as "Forthcoming". */
  isWord?: boolean;
  level: number;
  items: ItemView[];
  sections: SectionView[];
}

interface ListView extends Pick<SectionView, 'level' | 'items' | 'sections'> {
  id: string | false | undefined;
  heading: string | undefined;
  classes: string;
  legend: Legend;
}

export interface PersonView<Intro> {
  name: string;
  affiliation: readonly string[];
  photo?: PictureView;
  logo?: PictureView;
  banner?: PictureView;
  links: (LinkView & { icon: string })[];
  intro: Intro;
}

/** `intro` is Markdown. */
export interface MemberCard extends PersonView<string> {
  href: string;
  initials: string;
  about: string;
}

export interface PeopleGroup {
  heading: string;
  members: readonly MemberCard[];
}

export interface MenuItemView {
  label: string;
  count: number;
  href: string | undefined;
  isCurrent: boolean;
}

export interface SummaryItem {
  label: string;
  count?: number;
  href?: string;
  /** On an author's page: the search that narrows the list to these works. */
  filter?: string;
}

export interface SummaryRow {
  name: string;
  label: string;
  items: readonly SummaryItem[];
}

/** The parts of a page whose template gets its data under its own name: chart.njk gets `chart`. */
export interface WidgetViews {
  cards: readonly PageCard[];
  chart: {
    bars: readonly { x: number; y: number; height: number; href: string | undefined; label: string }[];
    first: number;
    last: number;
    width: number;
    barWidth: number;
    height: number;
  };
  jumps: readonly Link[];
  menu: {
    facet: string;
    label: string;
    isInline: boolean;
    blocks: readonly { letter: string; items: readonly MenuItemView[] }[];
    frequent: readonly MenuItemView[];
    allLabel: string;
  };
  profile: PersonView<Markup>;
  search: {
    /** The page that searches the whole site. */
    all?: string;
    isLarge: boolean;
    author: string | undefined;
    root: string;
    index: string;
    filters: readonly string[];
    typed: readonly string[];
    classes: string;
  };
  summary: { rows: readonly SummaryRow[] };
}

export interface PagerView {
  previous: string | undefined;
  next: string | undefined;
  pages: readonly { number: number; href: string | undefined; isCurrent: boolean; afterGap: boolean }[];
}

export type SiteMenu = readonly (Link & { path: string; isCurrent: boolean; isBrowsing?: boolean; ownLink?: string })[];

export interface SiteView {
  title: string;
  description: string | undefined;
  language: string;
  direction: string | undefined;
  root: string;
  base: string;
  icon: string;
  logo: PictureView | undefined;
  imageTags: Markup;
  hasSwitch: boolean;
  credit: string | undefined;
  hasFeed: boolean;
  menu: SiteMenu;
  mainMenu: SiteMenu;
  browseMenu: SiteMenu;
  footer: SiteMenu;
  isListInFront: boolean;
  sidebar: PersonView<string> | undefined;
}

/** A page in one of the site's languages. */
export interface AlternateView extends Link {
  language: string;
  /** The full address. Undefined without the option `url`, or if that language lacks the page. */
  url: string | undefined;
  isCurrent: boolean;
}

interface PageView {
  languages: readonly AlternateView[] | undefined;
  title: string;
  isHome: boolean;
  hasList: boolean;
  description: string | undefined;
  imageTags: Markup;
  canonical: string | undefined;
  head: Markup;
  search: string | undefined;
}

interface ListPageView {
  heading: string;
  count: string | undefined;
  /** The address of the page with the site's search box. */
  searchPage: string | undefined;
  pager: PagerView | undefined;
  browse: SiteMenu | undefined;
  profile: Markup;
  home: Markup;
  aside: Markup;
  search: Markup;
  summary: Markup;
  jumps: Markup;
  menu: Markup;
  selected: Markup;
  otherLists: Markup;
  lists: Markup;
}

interface EmbedPageView {
  title: string;
  language: string;
  direction: string;
  /** The address of `embed/`, which has the script and the style sheet. */
  folder: string;
  /** Such as "0 publications". */
  counts: string | undefined;
  pager: PagerView | undefined;
}

interface NewsView {
  id: string | undefined;
  title: string | undefined;
  /** Set if the item has no translation into the page's language. */
  language: string | undefined;
  isoDate: string;
  date: string;
  href: string | undefined;
  content: Markup;
}

interface FeedView {
  title: string;
  description: string | undefined;
  url: string | undefined;
  updated: string;
  entries: readonly {
    id: string | undefined;
    title: string;
    url: string | undefined;
    updated: string;
    authors: readonly string[];
    summary: string;
  }[];
}

type WidgetData = { [Name in keyof WidgetViews]: Record<Name, WidgetViews[Name]> };
type WithMarkdown<Data> = Data & { markdown(text?: string): Markup };

/**
 * The data of each template, by its name without `.njk`. A template that is only included gets the data of the template
 * that includes it.
 */
export interface TemplateData extends WidgetData {
  assets: { stylesheets: readonly string[]; script: string };
  embed: { embed: { language: string; direction: string; hasFilter: boolean } };
  'embed-page': { embed: EmbedPageView; list: Markup };
  entry: { entry: EntryView };
  'entry-head': { tags: Markup; jsonLd: Markup };
  'entry-page': { entry: EntryPageView };
  feed: { feed: FeedView };
  'front-page': Record<'profile' | 'content' | 'home' | 'selected', Markup> & { allPublications: string };
  home: { news: Markup; allNews: string; members: readonly MemberCard[] };
  icon: { letters: string; color: string | undefined };
  layout: { site: SiteView; page: PageView; assets: Markup; content: Markup };
  list: { list: ListView };
  'list-page': ListPageView;
  'markdown-page': { title: string; content: Markup; language: string | undefined };
  news: { news: readonly NewsView[] };
  'not-found': WithMarkdown<{ root: string }>;
  people: WithMarkdown<{ people: readonly PeopleGroup[] }>;
  redirect: { title: string; language: string; href: string; canonical: string | undefined };
  sitemap: { urls: readonly (string | undefined)[] | undefined; isIndex?: boolean };
}
