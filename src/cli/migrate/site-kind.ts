import { BibsiteError, error } from '../../core/base/diagnostic.js';
import { displayPath } from '../../node/disk.js';
import type { JekyllSite } from './jekyll/jekyll-site.js';

/** Other site generators, each with a pattern for the files that only its sites have. */
const GENERATORS = Object.entries({
  Hugo: /^(?:hugo\.(?:toml|ya?ml|json)$|config\/_default\/|archetypes\/|content\/(?:.*\/)?_index\.md$)/,
  Quarto: /^_quarto\.yml$/,
  Hexo: /^scaffolds\/post\.md$/,
  MkDocs: /^mkdocs\.yml$/,
});

const FRAGMENT = '"bibsite render papers.bib --out list.html" makes a list to include in it (see docs/fragments.md)';
/** If this many pages and posts are not copied, the new site cannot replace the old one. */
const MANY_PAGES = 5;

/** Throws unless the site uses Jekyll. For other sites, bibsite cannot tell which files and papers were published. */
export function requireJekyll(site: JekyllSite): void {
  const routes = site.folder.below('');
  const [other] = GENERATORS.find(([, sign]) => routes.some((route) => sign.test(route))) ?? [];
  // A _config.yml alone is weak evidence, since GitHub's theme chooser adds one to any repository.
  if (site.config.scholar || site.below('_bibliography').length || (site.hasConfig && !other)) return;
  const problem = other
    ? `this is a ${other} site, and --from reads only Jekyll sites, such as al-folio`
    : 'this kind of site is not known: there is no _config.yml here';
  const sources = other ? '' : "give --from the folder with a Jekyll site's sources, not the built site. Or ";
  const fix = `${sources}keep the site: ${FRAGMENT}. For a new site, run "bibsite init my-site papers.bib"`;
  throw new BibsiteError(error('no-old-site', { file: displayPath(site.folder.root) }, problem, fix));
}

export function fragmentAdvice(hasBibliography: boolean, lostPages: number): string | undefined {
  if (hasBibliography && lostPages < MANY_PAGES) return undefined;
  const reason = hasBibliography
    ? `${lostPages} of your pages and posts were not copied`
    : 'No publications were copied';
  return `${reason}, so it may be better to keep the old site: ${FRAGMENT}.`;
}
