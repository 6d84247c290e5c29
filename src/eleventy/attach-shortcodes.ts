import type { Report } from '../core/base/diagnostic.js';
import { withRoot } from '../core/base/site-links.js';
import type { Catalog } from '../site/load/catalog.js';
import type { Site } from '../site/pages/site.js';
import { addCollection } from './collection.js';
import type { EleventyConfig } from './eleventy.js';
import type { FindMarkdownFile } from './markdown-templates.js';
import { withoutFlags } from './shortcodes/scholar-flags.js';
import { ShortcodeRenderer, withPageNamed } from './shortcodes/shortcode-renderer.js';
import { addShortcodes } from './shortcodes/shortcodes.js';
import { type Slot, type SlotKind, Slots, slotOf } from './shortcodes/slots.js';
import type { TagUse } from './shortcodes/tag.js';
import { asTemplateOutput, canProtect, RUN_ID, withoutMarks } from './shortcodes/template-output.js';

export interface PluginInputs {
  catalog: Catalog;
  report: Report;
}

export interface AttachedShortcodes {
  /**
   * Completes the citations, ids and links of texts that will share a page. `root` is the path from that page to the
   * site's root.
   */
  finish(texts: readonly string[], root: string): Promise<string[]>;
  /**
   * The addresses of the pages that have used `bibFormat`. They need our style sheet, but may not contain `RUN_ID`,
   * which is how other such pages are recognised.
   */
  pagesWithReferences: ReadonlySet<string | false>;
}

/** Gives Eleventy the site's collection and shortcodes. */
export async function attachShortcodes(
  config: EleventyConfig,
  site: Site,
  { catalog, report }: PluginInputs,
  findMarkdownFile: FindMarkdownFile,
): Promise<AttachedShortcodes> {
  const slots = new Slots();
  const publicationOf = addCollection(config, catalog, site.addresses, report);
  const { renderer, widgets } = site;
  const shortcodes = new ShortcodeRenderer({ ...catalog, renderer, widgets, report, publicationOf });
  await shortcodes.loadConfiguredSources();
  const pagesWithReferences = new Set<string | false>();

  function read(kind: SlotKind, use: TagUse): Slot {
    // A filter has no page when a host calls it from its config. Messages name the user's file, not our virtual template.
    const { inputPath = '', url = false, ...rest } = use.page ?? {};
    const page = { ...rest, url, inputPath: findMarkdownFile(inputPath)?.file ?? inputPath };
    return withoutFlags(slotOf(kind, { ...use, page }), catalog.listSources.whole.library.files, report);
  }

  /** Returns the shortcode's HTML, or a placeholder if the HTML can be made only for the finished page. */
  function print(slot: Slot): string {
    if (slot.kind === 'format') pagesWithReferences.add(slot.page.url);
    try {
      const printed = shortcodes.renderAlone(slot, slots.temporaryIdPrefix);
      if (!printed || !canProtect(printed.markup)) return slots.add(slot);
      const output = asTemplateOutput(printed.markup);
      // A page gets our style sheet if it contains `RUN_ID`. Most output has `RUN_ID` in its links, but a reference may
      // have no link. A list always keeps its slot, because the finished page gives the list its ids.
      const keepsSlot = printed.list || (slot.kind === 'reference' && !output.includes(RUN_ID));
      return keepsSlot ? output + slots.add({ ...slot, printed: { list: printed.list } }) : output;
    } catch (thrown) {
      throw withPageNamed(thrown, slot);
    }
  }

  addShortcodes(config, {
    print: (kind, use) => print(read(kind, use)),
    async loadAndPrint(kind, use) {
      const slot = read(kind, use);
      await shortcodes.loadSources(slot).catch((thrown) => Promise.reject(withPageNamed(thrown, slot)));
      return print(slot);
    },
  });

  return {
    pagesWithReferences,
    async finish(texts, root) {
      const found = texts.map((text) => slots.find(text));
      const fillings = await shortcodes.renderPage(found.flat());
      for (const filling of fillings) filling.markup &&= withRoot(filling.markup, root);
      return texts.map((text, index) => slots.fill(withoutMarks(text, root), fillings.splice(0, found[index]?.length)));
    },
  };
}
