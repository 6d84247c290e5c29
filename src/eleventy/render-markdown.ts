import { dirname } from 'node:path';
import type { Report } from '../core/base/diagnostic.js';
import { BibsiteError, error, messageOf } from '../core/base/diagnostic.js';
import { siteLink } from '../core/base/site-links.js';
import { packagePath } from '../node/package.js';
import type { MarkdownPage } from '../site/load/markdown-pages.js';
import type { RenderMarkdown, Site } from '../site/pages/site.js';
import { linkMender } from '../site/pages/written-links.js';
import { attachShortcodes, type FillSlots, type PluginNeeds } from './attach-shortcodes.js';
import type { EleventyConfig } from './eleventy.js';
import { addMarkdown, type FileIn } from './markdown-templates.js';

/**
 * Turns a site's news and pages into HTML by a run of Eleventy. A host's Eleventy renders the pages itself, so the plugin
 * asks only for the news, and for the pages of all languages but the first.
 */
export const eleventyMarkdown =
  (report: Report, isNewsOnly = false): RenderMarkdown =>
  (site, catalog) =>
    renderMarkdown(site, isNewsOnly && !site.addresses.folder ? [] : site.markdownPages, { catalog, report });

async function renderMarkdown(
  site: Site,
  pages: readonly MarkdownPage[],
  needs: PluginNeeds,
): Promise<Map<string, string>> {
  const files = [...pages, ...site.news];
  const rendered = new Map<string, string>();
  // Loading Eleventy takes longer than rendering 150 entries.
  if (!files.length) return rendered;
  let fillSlots: FillSlots | undefined;
  let fileIn: FileIn = () => undefined;
  const results = await runEleventy((config) => {
    ({ fillSlots } = attachShortcodes(config, site, needs));
    fileIn = addMarkdown(config, files, site.renderer.rendering.lookups.math);
  }).catch((thrown) => Promise.reject(explain(thrown, fileIn)));
  const contents = new Map(results.map(({ inputPath, content }) => [fileIn(inputPath), content]));
  const mendLinks = linkMender(site, needs.report);
  // The news share a page, and so the numbers of their citations.
  for (const sharing of [site.news, ...pages.map((page) => [page])]) {
    const texts = sharing.map((file) => mendLinks(contents.get(file) ?? '', file));
    const filled = await fillSlots?.(texts, siteLink(''), fileIn);
    for (const [index, { file }] of sharing.entries()) rendered.set(file, filled?.[index] ?? '');
  }
  return rendered;
}

async function runEleventy(
  config: (config: EleventyConfig) => void,
): Promise<{ inputPath: string; content: string }[]> {
  // Eleventy describes its run there, and a host's run must get its own values back.
  const environment = { ...process.env };
  // That resolver serves only to reload a host's changed modules, and starting its thread takes 0.1 s.
  process.env.ELEVENTY_SKIP_ESM_RESOLVER ??= 'true';
  const { Eleventy } = await import('@11ty/eleventy');
  // Eleventy loses its templates when it runs in the root folder, as it may under cron or systemd.
  if (dirname(process.cwd()) === process.cwd()) process.chdir(packagePath());
  // All templates are virtual. The input folder has none, and nothing is written to the output folder.
  const settings = { configPath: false, quietMode: true, loader: 'esm', config };
  const eleventy = new Eleventy(packagePath('styles'), packagePath('styles', 'unused'), settings);
  eleventy.disableLogger();
  return eleventy.toJSON().finally(() => Object.assign(process.env, environment));
}

const INCLUDE_ADVICE =
  'write {% include "_bio.md" %} with no parameters, for a file in the same folder that is no config and does not include itself';

/** Eleventy wraps an error in several of its own. */
function explain(thrown: unknown, fileIn: FileIn): BibsiteError {
  const chain: unknown[] = [];
  for (
    let link = thrown;
    link instanceof Error && !chain.includes(link);
    link = (link as { originalError?: unknown }).originalError ?? link.cause
  )
    chain.push(link);
  const ours = chain.find((link) => link instanceof BibsiteError);
  if (ours) return ours;
  const messages = chain.map(messageOf).join('\n');
  const file = fileIn(messages)?.file;
  if (messages.includes('Output conflict')) {
    return new BibsiteError(
      error('path-clash', { file }, 'two pages would have the same address', 'rename the page, or change entryPath'),
    );
  }
  const [, line, column] = /line:(\d+), col:(\d+)/.exec(messages) ?? [];
  const reason = messageOf(chain.at(-1) ?? thrown)
    .split('\n')[0]
    ?.replace(/, file:.*/, '');
  const isInclude = /Failed to lookup|illegal file ?(?:path|name)|"include_relative" not found/i.test(messages);
  return new BibsiteError(
    error(
      'bad-page',
      line ? { file, line: Number(line), column: Number(column) } : { file },
      `this page fails: ${isInclude ? 'its include cannot be read' : reason}`,
      isInclude ? INCLUDE_ADVICE : undefined,
    ),
  );
}
