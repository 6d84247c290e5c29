import { entryPathOf } from '../../core/model/entry-path.js';
import type { Publication } from '../../core/model/publication.js';
import type { Options } from '../../core/options/schema.js';
import { optionOf } from '../../core/options/schema.js';
import { isOn } from '../../site/load/folders/front-matter.js';
import type { JekyllSite, OldPage } from './jekyll/jekyll-site.js';
import { textOf } from './jekyll/loose-yaml.js';
import { routeOf } from './jekyll/old-folder.js';
import { OURS } from './plain-pages.js';
import { areValid } from './valid-options.js';

const PLACEHOLDER = /:([a-z_]+)/g;

type Replaced = Record<'about' | 'list' | 'team' | 'cv', OldPage | undefined> & { news: readonly OldPage[] };

/** The address of the old list, where the old site had it apart from its about page and the new site can keep it. */
export function listPageOf(about: OldPage | undefined, list: OldPage | undefined): string | undefined {
  const listPage = about && list !== about ? list?.address : undefined;
  return listPage && !OURS.test(listPage) && areValid({ listPage }) ? listPage : undefined;
}

/** Redirects for the old pages whose content the new site shows at another address. */
export function pageRedirects(
  { about, list, team, cv, news }: Replaced,
  cvFile: string | undefined,
): Record<string, string> {
  const listPage = listPageOf(about, list) ?? '/';
  const moves = [
    ['/publications/', listPage],
    [list?.address, listPage],
    [about?.address, '/'],
    [team?.address, '/people/'],
    [cv?.address, cvFile],
    // No page links to an inline item's own address.
    ...news.map(({ address, data }) => [address, !isOn(data.inline) && '/news/']),
  ];
  return Object.fromEntries(moves.filter(([from, to]) => from && to && from !== '/' && from !== to));
}

/** Keeps jekyll-scholar's entry pages: at the same address where `entryPath` can give it, else by a redirect. */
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
  // jekyll-scholar makes no entry pages without their layout, and al-folio has none. A site with no layouts at all may get
  // it from its theme.
  if (!hasLayout && site.below('_layouts').length) return { entryPath };
  const moved = publications.flatMap((publication) => {
    const before = routeOf(pattern.replace(PLACEHOLDER, (_, name: string) => placeholder(publication, name)));
    const { id: key, doi, date } = publication;
    const now = entryPathOf(optionOf({ entryPath }, 'entryPath'), { key, doi, date });
    return before === now ? [] : [[`/${before}`, `/${now}`]];
  });
  return { entryPath, redirects: Object.fromEntries(moved) };
}

/** The value of `:name` in `details_permalink`. jekyll-scholar takes any field, and makes Jekyll's "pretty" slug of it. */
function placeholder(publication: Publication, name: string): string {
  const key = publication.key.replace(/[:\s]+/g, '_');
  if (name === 'key' || name === 'doi') return (name === 'doi' && publication.verbatim('doi')) || key;
  return (publication.fields.get(name)?.value ?? '')
    .replace(/[^\p{L}\p{M}\p{N}._~!$&'()+,;=@]+/gu, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase();
}
