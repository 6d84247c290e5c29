import { groupBy } from '../../../core/base/collections.js';
import { BibsiteError, error, quote, type Report, UsageError, warning } from '../../../core/base/diagnostic.js';
import { siteLink } from '../../../core/base/site-links.js';
import type { Publication } from '../../../core/model/publication.js';
import { parseListOptions } from '../../../core/options/parse.js';
import { optionOf } from '../../../core/options/schema.js';
import { encodePath } from '../../../core/text/url.js';
import type { Disk } from '../../host.js';
import type { Catalog } from '../../load/catalog.js';
import { filesNamed } from '../../load/find-file.js';
import { isOff } from '../../load/folders/front-matter.js';
import type { MarkdownPage } from '../../load/markdown-pages.js';
import { possibleTargetsOf } from '../../load/written.js';
import type { ListData, WrittenPage } from '../../render/page-data.js';
import type { PageCard } from '../../render/template-data.js';
import type { Assets } from '../files/assets.js';
import { fileOf, type Page } from '../page.js';

interface WrittenPageInputs {
  catalog: Catalog;
  assets: Assets;
  disk: Disk;
  report: Report;
  /** The site's title and full address. */
  title: string;
  url: string | undefined;
}

interface WrittenPages {
  pages: WrittenPage[];
  /** The topic pages that list a work or another version of that work. */
  topicsOf(work: Publication): PageCard[];
}

/**
 * The list options that front matter can set. Other names, such as `abstract` and `keywords`, may describe the page
 * itself.
 */
const TOPIC_OPTIONS = ['query', 'keys', 'groupBy', 'sort', 'limit', 'heading', 'labels', 'style'];
/** In pixels. This is twice the displayed size, for high-resolution screens. */
const CARD_SIDE = 800;

/** The list that a page asks for with `query` or `keys` in its front matter. */
function topicOf({ data, locate }: MarkdownPage, { catalog, report }: WrittenPageInputs): ListData | undefined {
  if (!data.query && !data.keys) return undefined;
  const place = locate([data.query ? 'query' : 'keys']);
  // YAML reads a key such as 2041 as a number.
  const typed: typeof data = { ...data, keys: data.keys && [data.keys].flat().map(String) };
  try {
    const own = parseListOptions(Object.fromEntries(TOPIC_OPTIONS.map((name) => [name, typed[name]])), locate);
    const { options, rows } = catalog.lists.topic(own, locate(['keys']));
    if (rows.length) return { options, rows, idPrefix: 'bib-topic' };
    report(warning('empty-list', place, 'the list on this page has no works', 'check its query or keys'));
  } catch (thrown) {
    if (!(thrown instanceof UsageError)) throw thrown;
    // This is only a warning, because the page works without a list, and its front matter may use these names for
    // something else.
    report({ ...place, ...thrown.diagnostic, severity: 'warning' });
  }
  return undefined;
}

/** Finds the file of a page's `image` in the same way as the target of a link in the page's text. */
function imageOf(page: MarkdownPage, { catalog: { options }, assets, disk }: WrittenPageInputs): string | undefined {
  const routes = typeof page.data.image === 'string' ? possibleTargetsOf(page.data.image, page) : [];
  const folders = [disk.path(optionOf(options, 'pages'))];
  return routes
    .flatMap((route) => [...filesNamed(disk, route, folders), assets.fileOf(route)])
    .find((file) => disk.isFile(file));
}

const descriptionOf = ({ data }: MarkdownPage): string | undefined => data.description?.toString();

const linkTo = ({ title, path }: MarkdownPage): PageCard => ({ title, href: siteLink(encodePath(path)) });

async function cardOf(page: MarkdownPage, inputs: WrittenPageInputs): Promise<PageCard> {
  const file = imageOf(page, inputs);
  if (page.data.image && !file) {
    const message = `the image ${quote(String(page.data.image))} was not found`;
    inputs.report(warning('dead-link', page.locate(['image']), message, 'put the file beside the page'));
  }
  const image = file ? await inputs.assets.picture(file, CARD_SIDE) : undefined;
  return { ...linkTo(page), description: descriptionOf(page), image };
}

/**
 * Adds to the user's pages what their front matter asks for. A folder's index page also gets a card for each page in
 * the folder.
 */
export async function writtenPages(typed: readonly MarkdownPage[], inputs: WrittenPageInputs): Promise<WrittenPages> {
  const { catalog, assets, title, url } = inputs;
  const inFolder = groupBy(typed, ({ stem }) => /^.*(?=\/)/.exec(stem) ?? []);
  const pages: WrittenPage[] = [];
  for (const page of typed) {
    const cards: PageCard[] = [];
    for (const inner of isOff(page.data.cards) ? [] : (inFolder.get(page.stem) ?? []))
      cards.push(await cardOf(inner, inputs));
    const image = imageOf(page, inputs);
    pages.push({
      ...page,
      title: page.title || title,
      // A page in a folder belongs to the folder's item in the menu.
      section: page.isInMenu ? undefined : typed.find(({ stem }) => page.stem.startsWith(`${stem}/`))?.path,
      description: descriptionOf(page),
      sharedImage: image && (await assets.card(image, url, 'cover')),
      cards,
      topic: topicOf(page, inputs),
    });
  }
  const mainOf = (work: Publication): Publication => catalog.tidied.mainOf.get(work) ?? work;
  const topics = groupBy(pages, ({ topic }) => [...new Set(topic?.rows.map(({ publication }) => mainOf(publication)))]);
  return { pages, topicsOf: (work) => topics.get(mainOf(work))?.map(linkTo) ?? [] };
}

/**
 * Throws if one of the user's pages has the address of another page. A build would notice the clash when it writes the
 * files, but a preview makes only one page at a time.
 */
export function requireFreeAddresses(written: readonly MarkdownPage[], generated: readonly Page[]): void {
  if (!written.length) return;
  const titles = new Map(
    generated.flatMap(({ path, title, isOptional }) => (isOptional ? [] : [[fileOf(path), title]])),
  );
  for (const { file, path, title } of written) {
    const other = titles.get(fileOf(path));
    if (other !== undefined) {
      const message = `your page ${quote(title)} would have the address /${path}, which the page ${quote(other)} already has`;
      const fix = 'rename the file, or in the editor add your page with another title';
      throw new BibsiteError(error('path-clash', { file }, message, fix));
    }
    titles.set(fileOf(path), title);
  }
}
