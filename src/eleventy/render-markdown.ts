import { dirname } from 'node:path';
import type { Report } from '../core/base/diagnostic.js';
import { BibsiteError, error, messageOf } from '../core/base/diagnostic.js';
import { siteLink } from '../core/base/site-links.js';
import { packagePath } from '../node/package.js';
import type { MarkdownPage } from '../site/load/markdown-pages.js';
import type { RenderMarkdown, Site } from '../site/pages/site.js';
import { linkFixer } from '../site/pages/written-links.js';
import { type AttachedShortcodes, attachShortcodes, type PluginInputs } from './attach-shortcodes.js';
import type { EleventyConfig } from './eleventy.js';
import { addMarkdown, type FindMarkdownFile } from './markdown-templates.js';

/**
 * Turns a site's news and pages into HTML by running Eleventy. The plugin sets `isNewsOnly`, because the host's
 * Eleventy renders the pages itself. The host renders only the pages of the first language, so the pages of other
 * languages are still rendered here.
 */
export const eleventyMarkdown =
  (report: Report, isNewsOnly = false): RenderMarkdown =>
  (site, catalog) =>
    renderMarkdown(site, isNewsOnly && !site.addresses.folder ? [] : site.markdownPages, { catalog, report });

async function renderMarkdown(
  site: Site,
  pages: readonly MarkdownPage[],
  inputs: PluginInputs,
): Promise<Map<string, string>> {
  const files = [...pages, ...site.news];
  const rendered = new Map<string, string>();
  // Eleventy is slow to load, so a site without Markdown files does not load it.
  if (!files.length) return rendered;
  let shortcodes: AttachedShortcodes | undefined;
  let findMarkdownFile: FindMarkdownFile = () => undefined;
  const results = await runEleventy(async (config) => {
    findMarkdownFile = addMarkdown(config, files, site.renderer.rendering.lookups.math);
    shortcodes = await attachShortcodes(config, site, inputs, findMarkdownFile);
  }).catch((thrown) => Promise.reject(asPageError(thrown, findMarkdownFile)));
  const contents = new Map(results.map(({ inputPath, content }) => [findMarkdownFile(inputPath), content]));
  const fixLinks = linkFixer(site, inputs.report);
  // All news items are on one page, so their citations are numbered together.
  for (const filesOfPage of [site.news, ...pages.map((page) => [page])]) {
    const texts = filesOfPage.map((file) => fixLinks(contents.get(file) ?? '', file));
    const finished = await shortcodes?.finish(texts, siteLink(''));
    for (const [index, { file }] of filesOfPage.entries()) rendered.set(file, finished?.[index] ?? '');
  }
  return rendered;
}

async function runEleventy(
  config: (config: EleventyConfig) => Promise<void>,
): Promise<{ inputPath: string; content: string }[]> {
  // Eleventy sets environment variables such as ELEVENTY_RUN_MODE. A host's Eleventy must get its own values back.
  const environment = { ...process.env };
  // Eleventy's ESM resolver only reloads a host's changed modules, and its thread is slow to start.
  process.env.ELEVENTY_SKIP_ESM_RESOLVER ??= 'true';
  const { Eleventy } = await import('@11ty/eleventy');
  // Eleventy loses its templates when it runs in the root folder, as it may under cron or systemd.
  if (dirname(process.cwd()) === process.cwd()) process.chdir(packagePath());
  // All templates are virtual. Eleventy still needs an input folder, so it gets one without templates. Nothing is written.
  const settings = { configPath: false, quietMode: true, loader: 'esm', config };
  const eleventy = new Eleventy(packagePath('styles'), packagePath('styles', 'unused'), settings);
  eleventy.disableLogger();
  return eleventy.toJSON().finally(() => Object.assign(process.env, environment));
}

const INCLUDE_ADVICE =
  'write {% include "_bio.md" %} with no parameters. The file must be in the same folder, must not be a config file, and must not include itself';

/** Turns a failure of Eleventy into an error that names the user's file. Eleventy wraps the cause in several errors. */
function asPageError(thrown: unknown, findMarkdownFile: FindMarkdownFile): BibsiteError {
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
  const file = findMarkdownFile(messages)?.file;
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
      `this page cannot be built: ${isInclude ? 'a file that it includes cannot be read' : reason}`,
      isInclude ? INCLUDE_ADVICE : undefined,
    ),
  );
}
