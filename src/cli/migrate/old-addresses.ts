import { entryPathOf } from '../../core/model/entry-path.js';
import type { Publication } from '../../core/model/publication.js';
import type { Options } from '../../core/options/schema.js';
import { optionOf } from '../../core/options/schema.js';
import { isOn } from '../../site/load/folders/front-matter.js';
import type { JekyllSite, OldPage } from './jekyll/jekyll-site.js';
import { textOf } from './jekyll/loose-yaml.js';
import { routeOf } from './jekyll/old-folder.js';
import { RESERVED_ADDRESS } from './plain-pages.js';
import { areValid } from './valid-options.js';

const PLACEHOLDER = /:([a-z_]+)/g;

/** The old pages whose content bibsite shows in pages of its own. */
type ReplacedPages = Record<'about' | 'list' | 'team' | 'cv', OldPage | undefined> & { news: readonly OldPage[] };

/**
 * Returns the address of the old publications page, if that page was separate from the about page and the new site can
 * use the same address.
 */
export function listPageOf(about: OldPage | undefined, list: OldPage | undefined): string | undefined {
  const listPage = about && list !== about ? list?.address : undefined;
  return listPage && !RESERVED_ADDRESS.test(listPage) && areValid({ listPage }) ? listPage : undefined;
}

/** Redirects for the old pages whose content the new site shows at another address. */
export function pageRedirects(
  { about, list, team, cv, news }: ReplacedPages,
  cvFile: string | undefined,
): Record<string, string> {
  const listPage = listPageOf(about, list) ?? '/';
  const moves = [
    ['/publications/', listPage],
    [list?.address, listPage],
    [about?.address, '/'],
    [team?.address, '/people/'],
    [cv?.address, cvFile],
    // An inline news item needs no redirect, since no page links to its address.
    ...news.map(({ address, data }) => [address, !isOn(data.inline) && '/news/']),
  ];
  return Object.fromEntries(moves.filter(([from, to]) => from && to && from !== '/' && from !== to));
}

/**
 * Keeps the addresses of jekyll-scholar's entry pages working: with `entryPath` where possible, else with redirects.
 */
export function entryAddresses(
  site: JekyllSite,
  publications: readonly Publication[],
): Pick<Options, 'entryPath' | 'redirects'> {
  const { details_dir: folder, details_permalink: permalink, details_layout: layout = 'bibtex' } = site.scholar;
  const hasLayout = site.layout(textOf(layout)) !== undefined;
  if (!textOf(folder) && !textOf(permalink) && !hasLayout) return {};
  const pattern = routeOf(
    (textOf(permalink) || ':details_dir/:key:extension')
      .replace(':details_dir', folder === undefined ? 'bibliography' : textOf(folder))
      .replace(':extension', site.extension),
  ).replace(/(?<!\/|\.html)$/, '.html');
  const entryPath = areValid({ entryPath: pattern }) ? pattern : undefined;
  // Without the details layout, as in al-folio, jekyll-scholar made no entry pages, so no redirects are needed. But a
  // site with no layouts at all may get that layout from its theme.
  if (!hasLayout && site.below('_layouts').length) return { entryPath };
  const moved = publications.flatMap((publication) => {
    const before = routeOf(pattern.replace(PLACEHOLDER, (_, name: string) => placeholder(publication, name)));
    const { id: key, doi, date } = publication;
    const now = entryPathOf(optionOf({ entryPath }, 'entryPath'), { key, doi, date });
    return before === now ? [] : [[`/${before}`, `/${now}`]];
  });
  return { entryPath, redirects: Object.fromEntries(moved) };
}

/**
 * The value of a placeholder such as `:title` in `details_permalink`. jekyll-scholar accepts any field, and converts it
 * to Jekyll's "pretty" slug: "Silt at Rest" gives "silt-at-rest".
 */
function placeholder(publication: Publication, name: string): string {
  const key = publication.key.replace(/[:\s]+/g, '_');
  if (name === 'key' || name === 'doi') return (name === 'doi' && publication.verbatim('doi')) || key;
  return (publication.fields.get(name)?.value ?? '')
    .replace(/[^\p{L}\p{M}\p{N}._~!$&'()+,;=@]+/gu, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase();
}
