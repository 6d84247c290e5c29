import type { JekyllSite, OldPage } from './jekyll/jekyll-site.js';
import { textOf } from './jekyll/loose-yaml.js';
import { bareAddress } from './jekyll/menu.js';
import { isPlaceholder } from './placeholders.js';

/** Settings for what a page would load from another host. */
const EMBEDS = /^(?:google_analytics|cronitor_analytics|pirsch_analytics|openpanel_analytics)$/;

interface Leftovers {
  lines: string[];
  /** How many pages, posts and the like the owner wrote that the new site lacks. */
  lostPages: number;
}

/** The parts of a site that bibsite has no place for. `kept` holds the addresses that still lead somewhere. */
export function leftovers(site: JekyllSite, kept: readonly string[], links: ReadonlySet<string>): Leftovers {
  const { config, folder } = site;
  const alive = new Set(kept.map(bareAddress));
  const isGone = (address: string): boolean => !alive.has(bareAddress(address));
  const pages = site.pages.filter(({ address }) => isGone(address) && !/^\/(?:404\b|_)/.test(address));
  const documents = ['posts', ...site.collections]
    .filter((name) => name !== 'news' && name !== 'pages')
    .flatMap((name) => site.documents(name))
    .filter(({ address }) => isGone(address));
  const embeds = Object.keys(config).filter((name) => EMBEDS.test(name) && /^(?!.*XXX)./.test(textOf(config[name])));
  const rows: [what: string, names: string[]][] = [
    ['pages (Markdown files in pages/ can take their place)', pages.map(({ address }) => address)],
    ['posts and collections', documents.map(({ route }) => route)],
    ['drafts, and what Jekyll did not publish', [...site.keptBack]],
    ['what the introduction, news and pages link to', [...links].filter(isGone)],
    ['links to folders, or to files outside the old site', folder.refused],
    ['analytics (pages load nothing from another host)', embeds],
    ['the domain (on GitHub, enter it under Settings > Pages)', folder.text(site.find('CNAME')).match(/\S+/g) ?? []],
  ];
  const isOwn = ({ data, body }: OldPage): boolean => !isPlaceholder(textOf(data.title)) && !isPlaceholder(body);
  // A page with a loop only lists posts or a collection, which are counted by themselves.
  const isWritten = ({ body }: OldPage): boolean => body !== '' && !/\{%-?\s*for\b/.test(body);
  return {
    lines: rows.flatMap(([what, names]) => (names.length ? `${what}: ${[...new Set(names)].join(', ')}` : [])),
    lostPages: [...pages.filter(isWritten), ...documents].filter(isOwn).length,
  };
}
