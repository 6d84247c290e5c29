import { dirname } from 'node:path';
import { BibsiteError, error, messageOf } from '../base/diagnostic.js';
import { packagePath } from '../load/files/package.js';
import type { Site } from '../pages/site.js';
import { attach, MARKDOWN_TEMPLATE, type PageSink, type PluginNeeds } from './attach.js';
import type { EleventyConfig } from './eleventy.js';

/** Eleventy's bookkeeping for one turn of its pagination costs a third of what our page does. */
const PAGES_IN_A_BATCH = 100;

/** Renders all pages of a stand-alone site, by running the plugin in Eleventy. */
export async function runEleventy(site: Site, needs: PluginNeeds, take: PageSink['take']): Promise<void> {
  // That resolver serves only to reload a host's changed modules, and starting its thread takes 0.1 s.
  process.env.ELEVENTY_SKIP_ESM_RESOLVER ??= 'true';
  const { Eleventy } = await import('@11ty/eleventy');
  // Eleventy loses its templates when it runs in the root folder, as it may under cron or systemd.
  if (dirname(process.cwd()) === process.cwd()) process.chdir(packagePath());
  // All templates are virtual. The input folder has none, and nothing is written to the output folder.
  const eleventy = new Eleventy(packagePath('styles'), packagePath('styles', 'unused'), {
    configPath: false,
    quietMode: true,
    loader: 'esm',
    config: (config: EleventyConfig) => attach(config, site, needs, { take, batchSize: PAGES_IN_A_BATCH }),
  });
  eleventy.disableLogger();
  try {
    await eleventy.toJSON();
  } catch (thrown) {
    throw explain(thrown, site);
  }
}

/** Eleventy wraps an error in several of its own. */
function explain(thrown: unknown, { markdownPages }: Site): BibsiteError {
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
  const file = markdownPages[Number(MARKDOWN_TEMPLATE.exec(messages)?.[1])]?.file;
  if (messages.includes('Output conflict')) {
    return new BibsiteError(
      error('path-clash', { file }, 'two pages would have the same address', 'rename the page, or change entryPath'),
    );
  }
  const [, line, column] = /line:(\d+), col:(\d+)/.exec(messages) ?? [];
  const reason = messageOf(chain.at(-1) ?? thrown)
    .split('\n')[0]
    ?.replace(/, file:.*/, '');
  return new BibsiteError(
    error(
      'bad-page',
      line ? { file, line: Number(line), column: Number(column) } : { file },
      `this page fails: ${reason}`,
    ),
  );
}
