import { error, UsageError } from '../../core/base/diagnostic.js';
import { memoize } from '../../core/base/lazy.js';
import { siteLink } from '../../core/base/site-links.js';
import { decodeEntities } from '../../core/text/escape.js';
import { encodePath, percentDecoded } from '../../core/text/url.js';
import { SITE_LINK } from '../render/markdown.js';
import type { LanguageLinks, PagePlace } from '../render/page-data.js';
import { fileOf, isRegularPage } from './page.js';
import type { SitePlan } from './plan.js';

/**
 * Gives each page a name that is the same in all languages. The name is usually the page's path. There are two
 * exceptions: a translated Markdown page can have its own `permalink`, and a page under `type/` has its translated
 * heading in its path.
 */
function namedPages({ pages, markdownPages }: SitePlan): [name: string, path: string][] {
  let typePages = 0;
  return [
    ...pages
      .filter(isRegularPage)
      .map(({ path, section }): [string, string] => [section === 'type/' ? `type ${typePages++}` : path, path]),
    ...markdownPages.map(({ name, path }): [string, string] => [path && `file ${name}`, path]),
  ];
}

/**
 * Makes the links between the languages of a site. `plans` has one plan for each language, in the order of the config.
 */
export function languageLinksOf(plans: readonly SitePlan[]): (plan: SitePlan) => LanguageLinks {
  const pathsByName = memoize((plan: SitePlan) => new Map(namedPages(plan)));
  return (own) => {
    const { addresses } = own;
    const names = new Map([...pathsByName(own)].map(([name, path]) => [path, name]));
    const ownFiles = new Set(
      [...own.pages, ...own.markdownPages]
        .map(({ path }) => path)
        .concat('feed.xml', addresses.searchFolder, own.embedding?.paths ?? [])
        .map(fileOf),
    );
    requireFreeFolder(plans[0] ?? own, addresses.folder, ownFiles);
    const isOwn = (path: string): boolean => ownFiles.has(fileOf(path)) || ownFiles.has(fileOf(`${path}/`));
    const fromOwnFolder = memoize((link: string) =>
      siteLink(link.startsWith('../') || isOwn(percentDecoded(decodeEntities(link))) ? link : `../${link}`),
    );
    return {
      alternatesOf: ({ path }: PagePlace) =>
        plans.map((plan) => {
          const same = names.has(path) ? pathsByName(plan).get(names.get(path) ?? '') : undefined;
          // If the other language does not have this page, the language switch leads to that language's front page.
          const target = encodePath(same ?? '');
          return {
            language: plan.language.tag,
            label: plan.language.ownName(),
            href: addresses.linkAtRoot(plan.addresses.folder + target),
            url: same === undefined ? undefined : plan.addresses.absolute(target),
            isCurrent: plan === own,
          };
        }),
      withSharedFiles: (markup) =>
        addresses.folder ? markup.replace(SITE_LINK, (_, path) => fromOwnFolder(path)) : markup,
    };
  };
}

/**
 * Throws if one of the user's pages or files, such as `pages/en.md`, has an address that the language in `folder`
 * needs.
 */
function requireFreeFolder({ markdownPages, assets }: SitePlan, folder: string, files: ReadonlySet<string>): void {
  const users = [...markdownPages, ...assets.paths.map((path) => ({ path, file: undefined }))];
  const clash = users.find(
    ({ path }) => folder && path.startsWith(folder) && files.has(fileOf(path.slice(folder.length))),
  );
  if (!clash) return;
  const message = `one of your pages or files has the address ${clash.path}, which the language ${folder.slice(0, -1)} needs`;
  const fix = `rename it. The translation of a page such as talks.md is named talks.${folder.slice(0, -1)}.md`;
  throw new UsageError(error('path-clash', { file: clash.file }, message, fix));
}
