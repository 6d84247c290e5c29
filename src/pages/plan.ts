import type { Report } from '../base/diagnostic.js';
import type { Facets } from '../list/facets.js';
import { FACETS, facetsOf } from '../list/facets.js';
import { formerGroups } from '../list/former-groups.js';
import type { Catalog } from '../load/catalog.js';
import type { Cache } from '../load/files/cache.js';
import type { Disk } from '../load/files/disk.js';
import type { StyledList } from '../load/lists.js';
import type { MarkdownPage } from '../load/markdown-pages.js';
import { readPagesFolder } from '../load/markdown-pages.js';
import { fullName } from '../model/names/name.js';
import { asList } from '../options/parse.js';
import type { Options } from '../options/schema.js';
import type { Frame } from '../render/page-data.js';
import { nameFromText } from '../tidy/people.js';
import type { Language } from '../words/language.js';
import { placeAttachments } from './attachments.js';
import { browsePages, browseRedirects } from './browse-pages.js';
import { entryPages } from './entry-pages.js';
import { Assets } from './files/assets.js';
import { frontPage } from './front-page.js';
import { Pager, specOf } from './list-pages.js';
import type { Page } from './page.js';
import { FACET_WORDS, Pieces } from './pieces.js';
import { SiteAddresses } from './site-addresses.js';

/** Which pages and files a site has, whether it stands alone or lives inside a host's. None is rendered yet. */
export interface SitePlan {
  isStandalone: boolean;
  frame: Frame;
  pages: readonly Page[];
  markdownPages: readonly MarkdownPage[];
  addresses: SiteAddresses;
  assets: Assets;
  facets: Facets;
  pieces: Pieces;
  /** The list of everything. */
  main: StyledList;
}

interface Needs {
  options: Options;
  disk: Disk;
  cache: Cache;
  report: Report;
}

export async function planSite(catalog: Catalog, needs: Needs, isStandalone: boolean): Promise<SitePlan> {
  const { publications, listed, language, lists, links } = catalog;
  const { options, disk, report } = needs;
  const main = lists.main();
  const facets = facetsOf(listed, options, catalog);
  const addresses = new SiteAddresses(publications, facets, options, isStandalone);
  const { base } = addresses;
  const assets = new Assets(needs, base, isStandalone);
  await placeAttachments(publications, { links, addresses, assets, report });
  const pieces = new Pieces({ facets, addresses, language, options, look: main.options });
  const pager = new Pager(language, options.pageSize);
  const title = siteTitle(options, language);
  const named = await lists.named();
  const written = isStandalone ? readPagesFolder(disk, disk.path(options.pages ?? 'pages')) : { pages: [], files: [] };
  for (const [path, file] of written.files) assets.add(path, file);

  const specs = named
    .filter(({ hasOwnPage }) => hasOwnPage)
    .map((list) =>
      specOf(`${base}list/${list.name}/`, list.options.heading ?? list.name, [
        { ...list, options: { ...list.options, heading: undefined } },
      ]),
    );
  const menu = [
    ...specs.map(({ title: label, path }) => ({ label, path })),
    ...MENU_ORDER.filter((facet) => facets[facet].length).map((facet) => ({
      label: language.words[FACET_WORDS[facet]],
      path: `${base}${facet}/`,
    })),
    ...written.pages
      .filter(({ isInMenu, path }) => isInMenu && path)
      .map(({ title: label, path }) => ({ label, path })),
  ];
  if (isStandalone) {
    // The user's own index.md takes the front page.
    const path = written.pages.some((page) => page.path === '') ? 'publications/' : '';
    const shown = named.filter(({ hasOwnPage }) => !hasOwnPage);
    const spec = specOf(path, title, shown.length ? shown : [main]);
    specs.unshift(await frontPage(spec, { lists, pieces, assets, options }));
    menu.unshift({ label: language.words.publications, path });
  }
  const pages = [
    ...specs.flatMap((spec) => pager.lists(spec)),
    ...FACETS.flatMap((facet) =>
      browsePages(facet, facets[facet], { publications: listed, lists, addresses, pieces, pager, language }),
    ),
    ...browseRedirects(formerGroups(catalog, options), addresses, language),
    ...publications.flatMap((publication) => entryPages(publication, { addresses, links, language })),
  ];
  const url = addresses.absolute('');
  const hasFeed = isStandalone && url !== undefined;
  const frame = { title, description: options.description, url, base, hasFeed, menu, stylesheets: assets.stylesheets };
  return { isStandalone, frame, pages, markdownPages: written.pages, addresses, assets, facets, pieces, main };
}

const MENU_ORDER = ['type', 'year', 'author', 'keyword', 'venue'] as const;

function siteTitle({ title, profile, me }: Options, language: Language): string {
  const [owner, second] = asList(me);
  return title ?? profile?.name ?? (owner && !second ? fullName(nameFromText(owner)) : language.words.publications);
}
