import type { Report } from '../../core/base/diagnostic.js';
import { FACETS, facetsOf, offeredFacets } from '../../core/list/facets.js';
import { formerGroups } from '../../core/list/former-groups.js';
import { withMembers } from '../../core/list/member-groups.js';
import { relatedWorks } from '../../core/list/related.js';
import { fullName } from '../../core/model/names/name.js';
import { asList, type Locate } from '../../core/options/parse.js';
import { type Options, optionOf } from '../../core/options/schema.js';
import { THEME_PARTS } from '../../core/options/site-options.js';
import { nameFromText } from '../../core/tidy/people/aliases.js';
import type { Language } from '../../core/words/language.js';
import { type EmbedPlan, planEmbeds } from '../embed/embed-files.js';
import type { Disk, Images } from '../host.js';
import type { Catalog } from '../load/catalog.js';
import type { NamedList, StyledList } from '../load/lists.js';
import { MARKDOWN, type PagePathOf, pagePathOf, writtenPageNamed } from '../load/markdown-pages.js';
import type { NewsItem } from '../load/news.js';
import { inLanguage } from '../load/translated-files.js';
import { readWritten, type Written } from '../load/written.js';
import { NEWS_PATH } from '../render/home/news.js';
import type { Frame, FrontPageData, PagePlace, WrittenPage } from '../render/page-data.js';
import { untranslatedTitles } from '../render/untranslated.js';
import { type Filters, filtersOf } from '../search/filters.js';
import { placeAttachments } from './attachments.js';
import { browsePages, browseRedirects, subsetPages } from './browse-pages.js';
import { ownerTest } from './count-line.js';
import { entryPages } from './entry-pages.js';
import { Assets } from './files/assets.js';
import { bibliographyPaths } from './files/bibliography-files.js';
import { themeOf } from './files/theme.js';
import { frontPage, isHomepage } from './home/front-page.js';
import { labPages } from './home/lab-pages.js';
import { newsPage, notFoundPage } from './home/own-pages.js';
import { profileData, sharedImage } from './home/profile.js';
import { requireFreeAddresses, writtenPages } from './home/written-pages.js';
import { type ListPageSpec, Pager, specOf, withoutHeading } from './list-pages.js';
import { menuOf } from './menu.js';
import { oldAddresses } from './old-addresses.js';
import { ownLinks, withOwnLinks } from './own-links.js';
import { fileOf, type Page } from './page.js';
import { SiteAddresses } from './site-addresses.js';
import { Summaries } from './summary.js';
import { Widgets } from './widgets.js';

/** The pages and files of a site before any rendering, for a stand-alone site or for the plugin in a host's site. */
export interface SitePlan {
  language: Language;
  frame: Frame;
  /** The user's pages and news in all languages. `markdownPages` and `news` are those of this language. */
  allWritten?: Written;
  /** The paths of the pages in all languages but the first, from the site's root, such as `en/news/`. */
  languagePaths: readonly string[];
  /**
   * The texts of the config and the page titles that have no translation, each with the language that it is written in.
   */
  untranslated: Options['untranslated'];
  pages: readonly Page[];
  markdownPages: readonly WrittenPage[];
  writtenPath: PagePathOf;
  news: readonly NewsItem[];
  addresses: SiteAddresses;
  assets: Assets;
  facets: Filters;
  widgets: Widgets;
  /** The list of all works. */
  main: StyledList;
  /** Set with the option `embed`. */
  embedding?: EmbedPlan;
}

interface PlanInputs {
  options: Options;
  disk: Disk;
  images: Images;
  report: Report;
  locate: Locate;
}

/**
 * Plans one language of a site. `first` is the plan of the first language, whose assets and attachments all languages
 * share.
 */
export async function planSite(
  catalog: Catalog,
  inputs: PlanInputs,
  isStandalone: boolean,
  first?: SitePlan,
): Promise<SitePlan> {
  const { publications, listed, language, lists, links, lab } = catalog;
  const { options, report } = inputs;
  const main = lists.main();
  const facets = filtersOf(withMembers(facetsOf(listed, options, catalog), listed, catalog), catalog);
  const addresses = new SiteAddresses(publications, facets, options, isStandalone, first?.addresses);
  const { base } = addresses;
  const assets = first?.assets ?? new Assets(inputs, base, isStandalone, await themeOf(options.theme, inputs.images));
  if (!first) await placeAttachments(publications, { links, addresses, assets, report });
  const offered = offeredFacets(facets, options);
  const widgets = new Widgets({ facets, offered, addresses, language, options, listOptions: main.options });
  const summaries = new Summaries(catalog, facets, addresses);
  const pager = new Pager(language, options.pageSize);
  const { title, isPersonal, hasOwnersName } = siteIdentity(options, language);
  const url = addresses.absolute('');
  const rootUrl = addresses.absoluteAtRoot('');
  const allWritten = first?.allWritten ?? (isStandalone ? readWritten(NEWS_PATH, inputs, catalog.folders) : undefined);
  const [firstTag] = asList(options.languages);
  const writtenIn = (tag: string) => inLanguage(allWritten?.pages ?? [], tag, firstTag);
  const written = writtenIn(language.tag);
  const writtenPath: PagePathOf = (link) => {
    const named = (pages = written) => writtenPageNamed(link, pages, optionOf(options, 'pages'));
    const own = named();
    if (own || !MARKDOWN.test(link)) return own?.path;
    // A file such as `visitors.en.md` without an original is a page only in its own language.
    const other = named(allWritten?.pages ?? []);
    return other && `${other.language}/${other.path}`;
  };
  const news = inLanguage(allWritten?.news ?? [], language.tag, firstTag);
  for (const [path, file] of allWritten?.files ?? []) assets.add(path, file);
  const people = await labPages(lab, { addresses, assets, language, title, writtenPath });
  const profileConfig = { name: title, ...(isStandalone && options.profile) };
  const profile = await profileData(profileConfig, assets, writtenPath);

  const named = await lists.named();
  const specs = named.filter(({ hasOwnPage }) => hasOwnPage).map((list) => ownPageOf(list, base, summaries));
  const onListPage = named.filter(({ hasOwnPage }) => !hasOwnPage);
  const mainLists = onListPage.length ? onListPage : [main];
  const sections = [...people.pages, ...(news.length ? [newsPage(news, language)] : [])];
  const inMenu: PagePlace[] = [...specs, ...sections];
  // If the user wrote an index.md, that file is the front page, and the list moves to `publications/`.
  const hasIndex = written.some((page) => page.path === '');
  const path = pagePathOf(options.listPage ?? '') || (hasIndex ? 'publications/' : '');
  let front: (() => FrontPageData) | undefined;
  if (isStandalone) {
    const spec = specOf(path, path ? language.words.publications : title, mainLists, summaries);
    if (hasOwnersName) spec.namesOwner = ownerTest(catalog);
    const home = frontPage(spec, {
      lists,
      widgets,
      addresses,
      profile,
      options,
      news,
      members: people.current,
      isPersonal,
    });
    specs.unshift(home.list);
    front = home.front;
    inMenu.unshift({ title: language.words.publications, path });
  }
  const { pages: completed, topicsOf } = await writtenPages(written, {
    ...inputs,
    catalog,
    assets,
    title,
    url: rootUrl,
  });
  const markdownPages = completed.map((page) => (page.path ? page : { ...page, front }));
  const related = relatedWorks(facets, { people: catalog.people, me: asList(options.me) }, catalog.tidied.isPending);
  const browsing = {
    publications: listed,
    lists,
    addresses,
    widgets,
    summaries,
    pager,
    language,
    memberProfiles: people.memberProfiles,
  };
  const pages: Page[] = [
    ...(front && !hasIndex ? [{ path: '', title, data: front }] : []),
    ...specs.flatMap((spec) => pager.lists(spec)),
    ...sections,
    ...FACETS.flatMap((facet) => browsePages(facet, facets[facet], browsing)),
    ...subsetPages(summaries.subsets, browsing),
    ...browseRedirects(formerGroups(catalog, options), addresses, language),
    ...(options.entryPages === false ? [] : publications).flatMap((publication) =>
      entryPages(publication, { addresses, links, language, related, topicsOf, shown: catalog.tidied.shown }),
    ),
  ];
  requireFreeAddresses(markdownPages, pages);
  const hasFeed = isStandalone && url !== undefined;
  const taken = new Set([
    ...[...pages, ...markdownPages].map(({ path }) => fileOf(path)),
    ...assets.paths,
    ...addresses.copies.keys(),
    ...bibliographyPaths(base),
    ...(hasFeed ? ['feed.xml', 'sitemap.xml'] : []),
  ]);
  const listPath = isStandalone ? path : `${base}type/`;
  const siteLists = { mainLists, named, authors: facets.author, listPath };
  const embedding = options.embed ? planEmbeds(catalog, siteLists, { ...inputs, addresses, taken }) : undefined;
  for (const file of embedding?.paths ?? []) taken.add(file);
  if (isStandalone && !taken.has('404.html')) pages.push(notFoundPage(url, language));
  // The owner's links may lead into another language. bibsite makes the same pages there as in this language.
  const languagePaths = addresses.languageFolders.flatMap((folder) =>
    [...pages, ...writtenIn(folder.slice(0, -1))].map(({ path }) => folder + path),
  );
  for (const path of languagePaths) taken.add(fileOf(path));
  if (!first) pages.push(...oldAddresses(options.redirects ?? {}, { taken, addresses, report }));

  const linksOf = (option: 'menu' | 'footer') =>
    isStandalone ? ownLinks(option, { ...inputs, taken, writtenPath, assets }) : [];
  const footer = linksOf('footer');
  const frame = {
    title,
    description: options.description,
    url,
    base,
    icon: assets.icon,
    logo: profile.logo,
    image: await sharedImage(profileConfig, profile, assets, rootUrl),
    search: options.search === false ? undefined : listPath,
    hasSwitch: (options.theme?.mode ?? THEME_PARTS.mode.byDefault) === 'auto',
    services: catalog.library.services,
    isHomepage: isStandalone && isHomepage(options),
    hasFeed,
    menu: withOwnLinks(menuOf(inMenu, markdownPages, { offered, base, language }), linksOf('menu'), footer),
    footer,
    sidebar: isStandalone && options.theme?.layout === 'sidebar' ? profile : undefined,
    stylesheets: assets.stylesheets,
    writtenPath,
  };
  const untranslated = { ...options.untranslated, ...untranslatedTitles(written, language) };
  return {
    language,
    allWritten,
    languagePaths,
    writtenPath,
    untranslated,
    frame,
    pages,
    markdownPages,
    news,
    addresses,
    assets,
    facets,
    widgets,
    main,
    embedding,
  };
}

const ownPageOf = (list: NamedList, base: string, summaries: Summaries): ListPageSpec =>
  specOf(`${base}list/${list.name}/`, list.options.heading ?? list.name, [withoutHeading(list)], summaries);

/**
 * The site's title. `isPersonal` means that the site belongs to one person, and `hasOwnersName` that its title names
 * that person.
 */
function siteIdentity(
  { title, profile, members, me: typed }: Options,
  { words }: Language,
): { title: string; isPersonal: boolean; hasOwnersName: boolean } {
  const me = asList(typed);
  const owner = me.length === 1 && !members?.length ? fullName(nameFromText(me[0] ?? '')) : undefined;
  const isPersonal = owner !== undefined && (profile?.name !== undefined || title === undefined || title === owner);
  const hasOwnersName = isPersonal || Boolean(owner && title?.includes(owner));
  return { title: title ?? profile?.name ?? owner ?? words.publications, isPersonal, hasOwnersName };
}
