import type { Report } from '../core/base/diagnostic.js';
import { withRoot } from '../core/base/site-links.js';
import type { Catalog } from '../site/load/catalog.js';
import type { Site } from '../site/pages/site.js';
import { addCollection } from './collection.js';
import type { EleventyConfig } from './eleventy.js';
import type { FileIn } from './markdown-templates.js';
import { addShortcodes } from './shortcodes/shortcodes.js';
import { SlotFiller } from './shortcodes/slot-filler.js';
import { Slots } from './shortcodes/slots.js';

export interface PluginNeeds {
  catalog: Catalog;
  report: Report;
}

/**
 * Fills in the shortcodes of texts that will share a page. `root` leads from there to the site's root, and `fileIn`
 * lets messages name the user's file, and not our template for it.
 */
export type FillSlots = (texts: readonly string[], root: string, fileIn: FileIn) => Promise<string[]>;

interface AttachedShortcodes {
  fillSlots: FillSlots;
  /** The addresses of the pages that have used `bibFormat`, and so need our style sheet. */
  pagesWithReferences: ReadonlySet<string | false>;
}

/** Gives Eleventy the site's collection and shortcodes. */
export function attachShortcodes(
  config: EleventyConfig,
  site: Site,
  { catalog, report }: PluginNeeds,
): AttachedShortcodes {
  const slots = new Slots();
  const publicationOf = addCollection(config, catalog, site.addresses, report);
  const { options, lists, listSources, styles } = catalog;
  const { renderer, widgets } = site;
  const filler = new SlotFiller({ options, lists, listSources, styles, renderer, widgets, report, publicationOf });
  const pagesWithReferences = new Set<string | false>();
  addShortcodes(config, slots, filler, ({ url }) => pagesWithReferences.add(url));
  const fillSlots: FillSlots = async (texts, root, fileIn) => {
    const found = texts.map((text) => slots.find(text));
    const named = found.flat().map(({ page, ...slot }) => ({
      ...slot,
      page: { ...page, inputPath: fileIn(page.inputPath)?.file ?? page.inputPath },
    }));
    const fillings = (await filler.render(named)).map((markup) => withRoot(markup, root));
    return texts.map((text, index) => slots.fill(text, fillings.splice(0, found[index]?.length), root));
  };
  return { fillSlots, pagesWithReferences };
}
