import type { EleventyConfig } from '../eleventy.js';
import { liquidTag } from './liquid-tag.js';
import { type Nunjucks, nunjucksTag } from './nunjucks-tag.js';
import type { SlotKind } from './slots.js';
import type { Tag, TagUse } from './tag.js';

/** Gives the text that a template prints for one use of a shortcode. */
interface ShortcodePrinter {
  print(kind: SlotKind, use: TagUse): string;
  /** For Liquid, which can wait while the shortcode's own sources are loaded. */
  loadAndPrint(kind: SlotKind, use: TagUse): Promise<string>;
}

/** `hasCommonName` marks a name that a host may already use. The host's shortcode then stays, and ours is not added. */
const TAGS: readonly (Omit<Tag, 'render'> & { name: SlotKind; hasCommonName?: boolean })[] = [
  { name: 'bibliography' },
  { name: 'references' },
  { name: 'bibmenu' },
  { name: 'bibsearch' },
  { name: 'bibchart' },
  { name: 'bibtex', isPaired: true },
  { name: 'cite', takesKeys: true },
  { name: 'nocite', takesKeys: true },
  { name: 'reference', takesKeys: true, hasCommonName: true },
  { name: 'cite_details', takesKeys: true, hasCommonName: true },
  { name: 'bibliography_count', hasCommonName: true },
  { name: 'quote', takesKeys: true, isPaired: true, hasCommonName: true },
];

const SHORTCODE_TABLES = ['tags', 'shortcodes', 'pairedShortcodes', 'asyncShortcodes', 'asyncPairedShortcodes'];

const quotation = (content: string, citation: string): string =>
  `<blockquote class="bib-quote"><p>${content.trim().replace(/\n\s*\n/g, '</p><p>')}</p><cite>${citation}</cite></blockquote>`;

/** Matches a `raw` block, which must stay as it is, or a `bibtex` block with its opening tag, text and closing tag. */
const RAW_OR_BIBTEX_BLOCK =
  /\{%-?\s*raw\s*-?%\}[\s\S]*?\{%-?\s*endraw\s*-?%\}|(\{%-?\s*bibtex\b.*?%\})([\s\S]*?)(\{%-?\s*endbibtex\s*-?%\})/g;

/** Registers each shortcode for Nunjucks, Liquid and JavaScript templates. Markdown uses one of the first two. */
export function addShortcodes(config: EleventyConfig, { print, loadAndPrint }: ShortcodePrinter): void {
  // Eleventy's `getShortcode` misses a shortcode or tag that was added for one engine only.
  const isTakenByHost = (name: string): boolean =>
    [config.liquid, config.nunjucks].some((engine) => SHORTCODE_TABLES.some((table) => engine[table]?.[name])) ||
    name in config.javascript.functions;
  let runtime: Nunjucks['runtime'] | undefined;
  for (const { hasCommonName, ...traits } of TAGS) {
    const { name, isPaired } = traits;
    if (hasCommonName && isTakenByHost(name)) continue;
    const render = (use: TagUse): string =>
      name === 'quote' ? quotation(use.content ?? '', print(name, use)) : print(name, use);
    const renderInLiquid = name === 'quote' ? render : (use: TagUse) => loadAndPrint(name, use);
    config.addLiquidTag(name, liquidTag({ ...traits, render: renderInLiquid }));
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
    const output = print('format', { page: this.page, args: [item, style] });
    return runtime ? new runtime.SafeString(output) : output;
  });
  // Wraps the text of each `bibtex` block in `raw`, because a template engine would read {{Title}} as a variable.
  config.addPreprocessor('bibsite', 'md,njk,liquid,html', (_, content) => {
    if (typeof content !== 'string' || !content.includes('endbibtex')) return undefined;
    return content.replace(RAW_OR_BIBTEX_BLOCK, (all, open?: string, body = '', close = '') =>
      open && !/\{%-?\s*raw\b/.test(body) ? `${open}{% raw %}${body}{% endraw %}${close}` : all,
    );
  });
}
