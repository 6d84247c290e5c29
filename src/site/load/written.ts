import { warning } from '../../core/base/diagnostic.js';
import { baseName, joinRoute } from '../../core/base/paths.js';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { hideFieldOf, optionOf } from '../../core/options/schema.js';
import { decodeBytes } from '../../core/read/encoding.js';
import { percentDecoded, siteRootOf } from '../../core/text/url.js';
import { withoutComments } from './folders/front-matter.js';
import { isPrivateName } from './links/private-names.js';
import type { SiteFolders } from './links/site-folders.js';
import {
  MARKDOWN,
  MARKDOWN_IN_ANY_SPELLING,
  type MarkdownInputs,
  type MarkdownPage,
  readPagesFolder,
  UNPUBLISHED_PATH,
} from './markdown-pages.js';
import { type NewsItem, readNews } from './news.js';
import { BIBLIOGRAPHY_FILE } from './sources.js';

/** The user's pages and news in all languages, and the files that they link to. */
export interface Written {
  pages: MarkdownPage[];
  news: NewsItem[];
  /** Maps the path of each linked file in the site to its path on the disk. */
  files: Map<string, string>;
}

interface WrittenInputs extends MarkdownInputs {
  options: Options;
}

/**
 * A text that may link to files. `name` is the path of its file and `path` is the address of its page. Both start at
 * the site's root.
 */
interface LinkingText {
  content: string;
  name: string;
  path?: string;
}

const LINKS = [
  // [CV](cv.pdf "Title") and [CV](<my cv.pdf>)
  /\]\(\s*(?:<([^>\n]+)>|((?:[^\s()]|\([^\s()]*\))+))/g,
  // [CV]: cv.pdf
  /^ *\[[^\]\n]+\]: *<?([^\s>]+)/gm,
  // src="a.png", fetch('a.json'), {{ "a.png" | url }} and import "a.js"
  /(?:[=(]|\{\{-?|\b(?:import|from))\s*(?:"([^"\n]+)"|'([^'\n]+)')/g,
  // src=a.png and url(a.png)
  /(?:\b(?:src|href)=|\burl\()([^\s"'()<>]+)/g,
  // Each picture in srcset="a.png 1x, b.png 2x"
  /([^\s"',]+) \d[\d.]*[xw](?=[,"'])/g,
];
/** The kinds of file that can link to further files. */
const CAN_LINK = /\.(?:html?|css|m?js|svg)$/i;

/**
 * The paths that a link may mean, best first: relative to the page's address, as a browser reads it; relative to the
 * file; and relative to the site's root.
 */
export function possibleTargetsOf(link: string, { name, path = name }: Omit<LinkingText, 'content'>): string[] {
  const target = percentDecoded(link.replace(/[?#].*/s, ''));
  const folders = target.startsWith('/') ? [''] : [path, name, ''].map((from) => from.replace(/[^/]*$/, ''));
  return folders.map((folder) => {
    const route = joinRoute(folder, target);
    return route && `${folder}/${target}`.endsWith('/') ? `${route}/` : route;
  });
}

/**
 * Reads the pages and news, and finds the files that they link to. Another file in their folders is published only if a
 * public text links to it, because it might belong to a draft.
 */
export function readWritten(newsPath: string, inputs: WrittenInputs, folders: Pick<SiteFolders, 'isInput'>): Written {
  const { disk, options, report } = inputs;
  const [pagesFolder, newsFolder] = [disk.path(optionOf(options, 'pages')), disk.path(options.news ?? '')];
  const pages = readPagesFolder(pagesFolder, inputs);
  const news = options.news ? readNews(newsFolder, inputs) : { documents: [], drafts: [], included: new Set() };
  const inNews = (item: LinkingText): LinkingText => ({ ...item, name: newsPath + item.name });
  const texts = [
    ...pages.documents,
    ...news.documents.map(inNews),
    ...[options, ...(options.translations ?? [])].flatMap(configTexts),
  ];
  // macOS may store the é in a file name as e plus an accent, while a link to that file has é as one character.
  const asLinked = (path: string): string =>
    path === path.normalize() ||
    texts.some(({ content }) => content.includes(baseName(path)) || content.includes(encodeURI(baseName(path))))
      ? path
      : path.normalize();
  const filesIn = (folder: string, prefix: string): [string, string][] =>
    disk
      .list('tree', folder)
      .flatMap((name) =>
        UNPUBLISHED_PATH.test(prefix + name) ? [] : [[asLinked(prefix + name), disk.path(folder, name)]],
      );
  // A folder called "pages" without any Markdown file probably has another purpose, so its files are ignored.
  const besidePages = new Map([
    ...(pages.documents.length ? filesIn(pagesFolder, '') : []),
    ...(news.documents.length ? filesIn(newsFolder, newsPath) : []),
  ]);
  const attachments = (texts.length ? asList(optionOf(options, 'files')) : []).flatMap((folder) =>
    filesIn(disk.path(folder), `${baseName(folder)}/`),
  );
  const known = new Map([...attachments, ...besidePages]);
  const linked = linkedFrom(texts, known, inputs);
  // A page's `image` is published as a small copy.
  const images = [...pages.documents, ...pages.drafts].map((page) => ({
    ...page,
    content: `[](<${page.data.image}>)`,
  }));
  const usedOtherwise = linkedFrom([...pages.drafts, ...news.drafts.map(inNews), ...images], known, inputs);

  const files = new Map<string, string>();
  for (const [path, file] of known) {
    const isIncluded = pages.included.has(file) || news.included.has(file);
    if (MARKDOWN.test(path) || ((isIncluded || MARKDOWN_IN_ANY_SPELLING.test(path)) && !linked.has(path))) continue;
    const fix = 'to publish it, move it to static/';
    const leaveOut = (code: string, reason: string): void =>
      report(warning(code, { file: disk.displayPath(file) }, `${reason}, so it is left out`, fix));
    if (linked.has(path)) {
      if (isPrivate(file, folders.isInput(file), inputs)) leaveOut('outside-site', 'this kind of file may be private');
      else files.set(path, file);
    } else if (besidePages.has(path) && !usedOtherwise.has(path) && !isPrivate(file, folders.isInput(file), inputs))
      leaveOut('unlinked-file', 'no page links to this file');
  }
  return { pages: pages.documents, news: news.documents, files };
}

/**
 * The texts in the config that can link to files. An address is wrapped as a Markdown link, so that `LINKS` finds it.
 */
function configTexts({ profile, members = [], redirects, menu, footer }: Options): LinkingText[] {
  const targets = [profile?.links, ...members.map(({ links }) => links), redirects, menu, footer].flatMap((table) =>
    Object.values(table ?? {}),
  );
  const texts = [profile?.intro, ...members.map(({ bio }) => bio), ...targets.map((target) => `[](<${target}>)`)];
  return texts.flatMap((content) => (content ? { content, name: '' } : []));
}

/**
 * The paths of the known files that these texts link to, directly or through an HTML file, a style sheet or a script.
 */
function linkedFrom(
  start: readonly LinkingText[],
  known: ReadonlyMap<string, string>,
  { disk, options }: WrittenInputs,
): Set<string> {
  const linked = new Set<string>();
  const texts = [...start];
  const ownAddress = siteRootOf(options.url ?? '');
  for (const text of texts) {
    const content = withoutComments(text.content).replaceAll(ownAddress, '/');
    for (const [, first, second] of LINKS.flatMap((pattern) => [...content.matchAll(pattern)])) {
      const path = possibleTargetsOf(first ?? second ?? '', text).find((meaning) => known.has(meaning));
      if (!path || linked.has(path)) continue;
      linked.add(path);
      if (CAN_LINK.test(path)) texts.push({ name: path, content: decodeBytes(disk.read(known.get(path) ?? '')).text });
    }
  }
  return linked;
}

/**
 * Whether a file must not be published: a key, a config, a backup, or a bibliography, which may hold hidden entries and
 * private fields.
 */
export function isPrivate(
  file: string,
  isInput: boolean,
  { disk, options }: Pick<WrittenInputs, 'disk' | 'options'>,
): boolean {
  if ([file, disk.realPath(file)].some((path) => isPrivateName(baseName(path)))) return true;
  if (BIBLIOGRAPHY_FILE.test(file)) return true;
  if (!/\.json$/i.test(file)) return isInput;
  const json = disk.readText(file).toLowerCase();
  // A CSL-JSON file may hide an entry with a property, or with a line in Zotero's Extra field.
  return json.includes(`"${hideFieldOf(options)}"`) || json.includes(`${hideFieldOf(options)}: true`);
}
