import { fewOf } from './attachments.js';
import { type JekyllSite, PAGE_FILE } from './jekyll/jekyll-site.js';
import { dataOf, textOf } from './jekyll/loose-yaml.js';
import { routeOf } from './jekyll/old-folder.js';

/** Settings for what a page would load from another host. */
const EMBEDS = /^(?:google_analytics|cronitor_analytics|pirsch_analytics|openpanel_analytics)$/;

/** The parts of a site that bibsite has no place for. `kept` holds the addresses that still lead somewhere. */
export function leftovers(site: JekyllSite, kept: readonly string[], links: ReadonlyMap<string, string>): string[] {
  const { config, folder } = site;
  const bare = (address: string): string => address.replace(/(?:\/index)?\.html$|\/$/, '');
  const alive = new Set(kept.map(bare));
  const isGone = (address: string): boolean => !alive.has(bare(address));
  const pages = site.pages.filter(({ address }) => isGone(address) && !/^\/(?:404\b|_)/.test(address));
  const collections = ['posts', ...Object.keys(dataOf(config.collections))].flatMap((name) => {
    const files = site
      .below(routeOf(textOf(config.collections_dir), `_${name}`))
      .filter((route) => PAGE_FILE.test(route));
    return files.length && name !== 'news' && name !== 'pages' ? `_${name} (${files.length})` : [];
  });
  const domain = folder.text(site.find('CNAME')).trim();
  const rows: [names: string[], line: (names: string) => string][] = [
    [
      [...new Set(pages.map(({ address }) => address))],
      (names) => `the pages ${names}: Markdown files in pages/ can take their place`,
    ],
    [collections, (names) => `posts and collections: ${names}`],
    [[...links.keys()].filter(isGone), (names) => `what the introduction or the news link to: ${names}`],
    [folder.refused, (names) => `links to folders, or to files outside the old site: ${names}`],
    [
      Object.keys(config).filter((name) => EMBEDS.test(name) && /^(?!.*XXX)./.test(textOf(config[name]))),
      (names) => `${names}: pages load nothing from another host`,
    ],
    [domain ? [domain] : [], (names) => `the domain ${names}: on GitHub, enter it under Settings > Pages`],
  ];
  return rows.flatMap(([names, line]) => (names.length ? line(fewOf(names)) : []));
}
