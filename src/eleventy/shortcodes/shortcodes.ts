import type { EleventyConfig, EleventyPage } from '../eleventy.js';
import { isOurMarkdown } from '../markdown-templates.js';
import { liquidTag } from './liquid-tag.js';
import { type Nunjucks, nunjucksTag } from './nunjucks-tag.js';
import type { SlotFiller } from './slot-filler.js';
import { asTemplateOutput, type SlotKind, type Slots, slotOf } from './slots.js';
import type { Tag, TagUse } from './tag.js';

/** `yields` marks a name that a host may well use for a shortcode of its own, which then stays. */
const TAGS: readonly (Omit<Tag, 'render'> & { name: SlotKind; yields?: boolean })[] = [
  { name: 'bibliography' },
  { name: 'references' },
  { name: 'bibmenu' },
  { name: 'bibsearch' },
  { name: 'bibchart' },
  { name: 'bibtex', isPaired: true },
  { name: 'cite', takesKeys: true },
  { name: 'nocite', takesKeys: true },
  { name: 'reference', takesKeys: true, yields: true },
  { name: 'cite_details', takesKeys: true, yields: true },
  { name: 'bibliography_count', yields: true },
  { name: 'quote', takesKeys: true, isPaired: true, yields: true },
];

const SHORTCODE_TABLES = ['tags', 'shortcodes', 'pairedShortcodes', 'asyncShortcodes', 'asyncPairedShortcodes'];

const quotation = (content: string, citation: string): string =>
  `<blockquote class="bib-quote"><p>${content.trim().replace(/\n\s*\n/g, '</p><p>')}</p><cite>${citation}</cite></blockquote>`;

/** A raw block, which must stay as it is, or a bibtex block. */
const BLOCKS =
  /\{%-?\s*raw\s*-?%\}[\s\S]*?\{%-?\s*endraw\s*-?%\}|(\{%-?\s*bibtex\b.*?%\})([\s\S]*?)(\{%-?\s*endbibtex\s*-?%\})/g;

/** Registers each shortcode for Nunjucks, Liquid and JavaScript templates. Markdown uses one of the first two. */
export function addShortcodes(
  config: EleventyConfig,
  slots: Slots,
  filler: SlotFiller,
  onFormat: (page: EleventyPage) => void,
): void {
  // Eleventy's `getShortcode` misses a shortcode or tag that was added for one engine only.
  const isHosts = (name: string): boolean =>
    [config.liquid, config.nunjucks].some((engine) => SHORTCODE_TABLES.some((table) => engine[table]?.[name])) ||
    name in config.javascript.functions;
  /** Liquid can wait, so a page can compute with a count. One of citations needs the whole page, and so does an error. */
  const countNow = async (use: TagUse): Promise<string> => {
    const placeholder = slots.add('bibliography_count', use);
    if (use.flags?.some(([flag]) => /^(?:--cited|-c$)/i.test(flag))) return placeholder;
    return filler.render(slots.find(placeholder)).then(String, () => placeholder);
  };
  let runtime: Nunjucks['runtime'] | undefined;
  for (const { yields, ...traits } of TAGS) {
    const { name, isPaired } = traits;
    if (yields && isHosts(name)) continue;
    const render = (use: TagUse): string =>
      name === 'quote' ? quotation(use.content ?? '', slots.add(name, use)) : slots.add(name, use);
    config.addLiquidTag(name, liquidTag({ ...traits, render: name === 'bibliography_count' ? countNow : render }));
    config.addNunjucksTag(name, (nunjucks: Nunjucks) => {
      ({ runtime } = nunjucks);
      return nunjucksTag({ ...traits, render })(nunjucks);
    });
    if (isPaired) continue;
    config.addJavaScriptFunction(name, function (...args) {
      return render({ page: this.page, args });
    });
  }
  config.addFilter('bibFormat', function (item: unknown, style?: string) {
    const use = { page: this.page, args: [item, style] };
    const reference = asTemplateOutput(filler.format(slotOf('format', use)));
    // Markdown would respell the reference's entities. In our own pages, a placeholder holds the text until it has run.
    const output = isOurMarkdown(this.page) ? slots.add('format', use, reference.replace(/<[^>]*>/g, '')) : reference;
    if (this.page) onFormat(this.page);
    return runtime ? new runtime.SafeString(output) : output;
  });
  // BibTeX's {{Title}} would be read as a template variable.
  config.addPreprocessor('bibsite', 'md,njk,liquid,html', (_, content) => {
    if (typeof content !== 'string' || !content.includes('endbibtex')) return undefined;
    return content.replace(BLOCKS, (all, open?: string, body = '', close = '') =>
      open && !/\{%-?\s*raw\b/.test(body) ? `${open}{% raw %}${body}{% endraw %}${close}` : all,
    );
  });
}
