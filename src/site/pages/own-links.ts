import { quote, type Report, warning } from '../../core/base/diagnostic.js';
import { joinRoute } from '../../core/base/paths.js';
import { siteLink } from '../../core/base/site-links.js';
import type { Locate } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { encodePath } from '../../core/text/url.js';
import type { Disk } from '../host.js';
import { MARKDOWN_IN_ANY_SPELLING, type PagePathOf } from '../load/markdown-pages.js';
import { isPrivate } from '../load/written.js';
import type { MenuItem } from '../render/page-data.js';
import { type Assets, outsideLink } from './files/assets.js';
import { findTarget } from './old-addresses.js';

interface LinkTargets {
  /** The files that the site has so far. */
  taken: ReadonlySet<string>;
  writtenPath: PagePathOf;
  assets: Assets;
  disk: Disk;
  options: Options;
  locate: Locate;
  report: Report;
}

/** The items of the option `menu` or `footer`. An item that leads nowhere, or to a draft, is left out with a warning. */
export function ownLinks(option: 'menu' | 'footer', targets: LinkTargets): MenuItem[] {
  const { taken, writtenPath, assets, disk, options, locate, report } = targets;
  return Object.entries(options[option] ?? {}).flatMap(([label, target]) => {
    const { to, rest } = findTarget(writtenPath(joinRoute(target)) ?? target, taken);
    const file = assets.fileOf(target);
    const isPublicFile = (): boolean =>
      disk.isFile(file) && !MARKDOWN_IN_ANY_SPELLING.test(file) && !isPrivate(file, false, targets);
    const href =
      outsideLink(target) ??
      (to === undefined ? isPublicFile() && assets.link(target) : siteLink(encodePath(to) + rest));
    if (href) return { label, ownLink: href, path: rest || to === undefined ? href : to };
    const message = `${option}: ${quote(target)} is not a public page or file of the site, so ${quote(label)} is left out`;
    const fix = 'check the path. The address of another site must start with https://';
    report(warning('dead-link', locate([option, label]), message, fix));
    return [];
  });
}

/**
 * The default menu, followed by the owner's items. A page that the owner names in `menu` or `footer` is removed from
 * the default menu. The items for browsing always stay. The item for a list on the front page also stays, because it
 * leads further down the page than `/` does.
 */
export const withOwnLinks = (usual: readonly MenuItem[], menu: MenuItem[], footer: MenuItem[]): MenuItem[] => [
  ...usual.filter(
    ({ path, isBrowsing }) => !path || isBrowsing || ![...menu, ...footer].some((item) => item.path === path),
  ),
  ...menu,
];
