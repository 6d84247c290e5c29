import { posix } from 'node:path';
import type { Input } from '../../core/read/read.js';
import type { JekyllSite, OldPage } from './jekyll/jekyll-site.js';
import { resolveLiquid } from './jekyll/liquid.js';
import { LIST_TAG, listPages, listTags } from './jekyll/list-tags.js';
import { textOf } from './jekyll/loose-yaml.js';
import { routeOf } from './jekyll/old-folder.js';
import { matchesPattern } from './jekyll/unpublished.js';
import type { MovedFiles } from './moved-files.js';

const BIB_FILE = /\.bib(?:tex)?$/i;
const TEMPLATE_FILE = /\.(?:md|markdown|html?|liquid)$/i;

/**
 * Copies the .bib files that the old site listed to `bib/`. Other .bib files are not copied, since they may contain
 * drafts or other people's papers.
 */
export function migrateBibliographies(site: JekyllSite, movedFiles: MovedFiles): Input[] {
  const all = site.below('').filter((route) => BIB_FILE.test(route));
  const listed = listedFiles(site, all);
  // assets/bibliography holds the references of al-folio's blog posts.
  const unlisted = all.filter((route) => !listed.includes(route) && !route.includes('assets/bibliography/'));
  if (unlisted.length)
    site.leaveBehind(`bibliographies that no page listed (copy those that you want into bib/): ${unlisted.join(', ')}`);
  return listed.flatMap((route) => {
    const content = site.folder.read(route);
    if (!content.includes('@')) return [];
    const plain = `bib/${posix.basename(route).replace(BIB_FILE, '')}.bib`;
    const name = movedFiles.copy(route, movedFiles.files.has(plain) ? `bib/${route}` : plain);
    return { name, content };
  });
}

function listedFiles(site: JekyllSite, all: readonly string[]): string[] {
  const source = routeOf(textOf(site.scholar.source) || '_bibliography', '/');
  const inSource = site.below(source).filter((route) => BIB_FILE.test(route));
  const main = textOf(site.scholar.bibliography) || 'references';
  const named = (name: string): string[] => {
    if (name.includes('*')) return inSource.filter((route) => matchesPattern(source + name, site.pathOf(route)));
    return ['', '.bib', '.bibtex'].flatMap((ending) => site.find(name + ending, [source]) ?? []).slice(0, 1);
  };
  const mentionedIn = ({ body, data }: OldPage, nameOf: (route: string) => string): string[] => {
    const words = new Set(`${body} ${JSON.stringify(data)}`.match(/[\w.-]+/g));
    return all.filter((route) => words.has(nameOf(route)));
  };
  const listedOn = (page: OldPage): string[] =>
    listTags(site.withTemplates(page))
      .flatMap(({ files }) => (files.length ? files : [main]))
      .flatMap((typed) => {
        const name = resolveLiquid(typed, { site, page });
        // If the name is a loop variable, as in `-f {{ file }}`, use the .bib files whose names occur on the page.
        return name ? named(name) : mentionedIn(page, (route) => posix.parse(route).name);
      });
  const hasTag = (route: string): boolean => TEMPLATE_FILE.test(route) && LIST_TAG.test(site.folder.text(route));

  // The first strategy that finds a file is used.
  const strategies = [
    () => site.pages.flatMap(listedOn),
    () => site.collections.flatMap((name) => site.documents(name)).flatMap(listedOn),
    // A script on the publications page may load the file, as BibBase's does.
    () => listPages(site).flatMap((page) => mentionedIn(page, (route) => posix.basename(route))),
    // If no file has a `{% bibliography %}` tag, assume that an installed theme has it and lists the main .bib file.
    () => (site.below('').some(hasTag) ? [] : inSource.length === 1 ? inSource : named(main)),
  ];
  return [...new Set(strategies.reduce<string[]>((found, strategy) => (found.length ? found : strategy()), []))];
}
