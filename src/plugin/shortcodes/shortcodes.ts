import { html } from '../../render/templates.js';
import type { EleventyConfig } from '../eleventy.js';
import { type Handler, liquidTag } from './liquid-tag.js';
import type { SlotKind, Slots } from './slots.js';

const SINGLE: readonly SlotKind[] = [
  'bibliography',
  'cite',
  'nocite',
  'references',
  'bibmenu',
  'bibsearch',
  'bibchart',
];

/** A raw block, which must stay as it is, or a bibtex block. */
const BLOCKS =
  /\{%-?\s*raw\s*-?%\}[\s\S]*?\{%-?\s*endraw\s*-?%\}|(\{%-?\s*bibtex\b.*?%\})([\s\S]*?)(\{%-?\s*endbibtex\s*-?%\})/g;

/** Registers each shortcode for Nunjucks, Liquid and JavaScript templates. Markdown uses one of the first two. */
export function addShortcodes(config: EleventyConfig, slots: Slots): void {
  const handler =
    (kind: SlotKind): Handler =>
    (page, values, content) =>
      slots.add(kind, page, values, content);
  for (const kind of SINGLE) {
    config.addLiquidTag(kind, liquidTag(kind, handler(kind), false));
    for (const register of ['addNunjucksShortcode', 'addJavaScriptFunction'] as const) {
      config[register](kind, function (...values) {
        return slots.add(kind, this.page, values);
      });
    }
  }
  config.addLiquidTag('bibtex', liquidTag('bibtex', handler('bibtex'), true));
  config.addPairedNunjucksShortcode('bibtex', function (content, ...values) {
    return slots.add('bibtex', this.page, values, content);
  });
  config.addFilter('bibFormat', function (item: unknown, style?: string) {
    return html(slots.add('format', this.page, [item, style]));
  });
  // BibTeX's {{Title}} would be read as a template variable.
  config.addPreprocessor('bibsite', 'md,njk,liquid,html', (_, content) => {
    if (typeof content !== 'string' || !content.includes('endbibtex')) return undefined;
    return content.replace(BLOCKS, (all, open?: string, body = '', close = '') =>
      open && !/\{%-?\s*raw\b/.test(body) ? `${open}{% raw %}${body}{% endraw %}${close}` : all,
    );
  });
}
