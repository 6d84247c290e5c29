import { type Report, warning } from '../../core/base/diagnostic.js';
import { memoizeWeakly } from '../../core/base/lazy.js';
import { filePart, type SitePart } from '../../core/base/site-file.js';
import { rootFrom, siteLink, withRoot } from '../../core/base/site-links.js';
import type { Locate } from '../../core/options/parse.js';
import type { ListOptions, Options } from '../../core/options/schema.js';
import type { Language } from '../../core/words/language.js';
import type { Disk } from '../host.js';
import type { Catalog } from '../load/catalog.js';
import { Pager, rowsIn } from '../pages/list-pages.js';
import { fileOf, type Page } from '../pages/page.js';
import type { SiteAddresses } from '../pages/site-addresses.js';
import { ListRenderer } from '../render/list-renderer.js';
import type { ListData, ListPageData } from '../render/page-data.js';
import type { Rendering } from '../render/rendering.js';
import { html } from '../render/templates.js';
import { type Embed, embedsOf, type SiteLists } from './embeds.js';
import { type PartData, partFile } from './part-data.js';

/** How many entries the script shows at first, and adds with each click on "Show more". */
const ENTRIES_IN_A_PART = 50;
/** A list with fewer entries has no filter. */
const FEWEST_FOR_A_FILTER = 15;

/** The files that all embeds share. The key is the path in the site, and the value is the name in dist/. */
const SHARED_FILES = {
  'embed.js': 'embed.js',
  'embed/frame.js': 'embed-frame.js',
  'embed/frame.css': 'embed-frame.css',
};

/** The embeds of a site, and the files that they need. */
export interface EmbedPlan {
  embeds: readonly Embed[];
  paths: readonly string[];
  parts(rendering: Rendering): SitePart[];
}

interface EmbedFile {
  path: string;
  content(rendering: Rendering): string;
}

interface EmbedInputs {
  options: Pick<Options, 'pageSize'>;
  addresses: SiteAddresses;
  /** The files that the site has without its embeds. */
  taken: ReadonlySet<string>;
  disk: Disk;
  report: Report;
  locate: Locate;
}

/**
 * If the site already has a file at the address of an embed's file, the site's file stays, and the owner gets a
 * warning.
 */
export function planEmbeds(catalog: Catalog, siteLists: SiteLists, inputs: EmbedInputs): EmbedPlan {
  const { options, addresses, disk, report, locate } = inputs;
  const { base } = addresses;
  const embeds = embedsOf(catalog, siteLists, addresses);
  const wanted: EmbedFile[] = [
    ...Object.entries(SHARED_FILES).map(([path, name]) => ({
      path: base + path,
      content: () => disk.readText(disk.packagePath('dist', name)),
    })),
    ...embeds.flatMap((embed) => [
      ...pagesOf(embed, catalog.language, options.pageSize).map((page) => framePage(page, base)),
      ...pagesOf(embed, catalog.language, ENTRIES_IN_A_PART).map((page, index, { length }) =>
        scriptPart(embed, page, index + 1, length),
      ),
    ]),
  ];
  // Letter case is ignored, as on macOS and Windows.
  const taken = new Set([...inputs.taken].map((path) => path.toLowerCase()));
  const files = wanted.filter(({ path }) => {
    if (!taken.has(path.toLowerCase())) return true;
    const message = `the site already has a file ${path}, so the embed's file of that name is left out`;
    report(warning('embed-address-taken', locate(['embed']), message, 'give your own page or file another address'));
    return false;
  });
  return {
    embeds,
    paths: files.map(({ path }) => path),
    parts: (rendering) => files.map(({ path, content }) => filePart(path, () => content(rendering))),
  };
}

/** Cuts an embed into pages in the same way as the site's own lists. */
function pagesOf({ path, title, lists }: Embed, language: Language, pageSize: number | undefined): Page[] {
  return new Pager(language, pageSize).lists({ path, title, count: rowsIn(lists), lists: () => lists });
}

/** Embeds leave out COinS, which is large, and which Zotero does not find inside a shadow root. */
const rendererFor = memoizeWeakly(
  (rendering: Rendering) => new ListRenderer({ ...rendering, options: { ...rendering.options, coins: 'none' } }),
);

/**
 * Renders lists with the site's own templates. `overridesOf` gives the list options that differ from those of the site.
 */
export function renderLists(
  lists: readonly ListData[],
  rendering: Rendering,
  overridesOf: (options: ListOptions) => ListOptions,
): string {
  const explained = new Set<string>();
  const rendered = lists.map(({ options, rows, idPrefix }) =>
    // `hasJumps` gives each heading an id, by which the script recognises a group that continues in the next part.
    rendererFor(rendering).render(
      { options: { ...options, ...overridesOf(options) }, rows },
      { idPrefix, explained, hasJumps: true },
    ),
  );
  return rendered.join('');
}

/**
 * The site fetches an entry's BibTeX on a click. Browsers do not let another site do that, so an embed includes the
 * BibTeX.
 */
const withBibtex = ({ bibtex = 'folded' }: ListOptions): ListOptions => ({ bibtex });

function framePage(page: Page, base: string): EmbedFile {
  return {
    path: fileOf(page.path),
    content(rendering) {
      const { lists = [], pager, counts } = page.data() as ListPageData;
      // Links open in the top window, except for a link to another entry of this list.
      const list = renderLists(lists, rendering, withBibtex).replaceAll(' href="#', ' target="_self" href="#');
      const { tag, direction } = rendering.language;
      const embed = { title: page.title, language: tag, direction, folder: siteLink(`${base}embed/`), counts, pager };
      return withRoot(rendering.templates.render('embed-page', { embed, list: html(list) }), rootFrom(page.path));
    },
  };
}

/** A part is a script and not JSON, because a page may load a script from another site without a CORS header. */
function scriptPart(embed: Embed, page: Page, number: number, partCount: number): EmbedFile {
  const path = embed.path + partFile(number);
  return {
    path,
    content(rendering) {
      const { tag, direction, words } = rendering.language;
      const { lists = [], count = 0 } = page.data() as ListPageData;
      const view = { language: tag, direction, hasFilter: count >= FEWEST_FOR_A_FILTER };
      const data: PartData = {
        list: renderLists(lists, rendering, withBibtex),
        controls: number === 1 ? rendering.templates.render('embed', { embed: view }) : undefined,
        partCount,
        root: rootFrom(path),
        link: { path: embed.sitePath, label: words.allPublications },
      };
      // The byte order mark makes a browser read the file as UTF-8, whatever the encoding of the host's page.
      return `\ufeffdocument.currentScript.bibsitePart = ${JSON.stringify(data)};\n`;
    },
  };
}
