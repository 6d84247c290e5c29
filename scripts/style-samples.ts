// Rewrites the samples in docs/styles.md: `npm run docs:styles`. test/core/format/style-samples.test.ts checks that they are current.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArguments } from '../src/cli/arguments.js';
import { loadSetup } from '../src/cli/config.js';
import { toMarkdown } from '../src/core/format/documents/markdown.js';
import { spansOf } from '../src/core/format/documents/spans.js';
import { linesOf } from '../src/core/format/styles/style.js';
import { isPart, type RichNode } from '../src/core/text/rich.js';
import { openWorkspace } from '../src/node/workspace.js';
import { loadCatalog } from '../src/site/load/catalog.js';

const ENTRIES = /^```bibtex file=samples\.bib\n([\s\S]*?)^```$/m;
/** A sample is the block quote after a comment that names its style. */
export const SAMPLE = /^(<!-- sample: ([\w-]+) -->\n)(?:>.*\n)*/gm;

/** The entries in one style, as a block quote. Unlike `export --to markdown`, it keeps the style's lines and adds no DOI. */
async function sampleOf(style: string, folder: string): Promise<string> {
  const flags = ['--style', style, '--group-by', 'none', '--cache-dir', folder];
  const setup = loadSetup(parseArguments(['render', join(folder, 'samples.bib'), ...flags]));
  const { lists, tidied } = await loadCatalog(openWorkspace(setup), { tidy: true });
  const list = lists.main();
  const withBoldTitle = (node: RichNode): RichNode =>
    list.options.boldTitle && isPart(node, 'title') ? { kind: 'bold', children: node.children } : node;
  const references = list.rows.map(({ publication, label }) =>
    linesOf(tidied.inList(publication), list.style)
      .map((line) => toMarkdown([{ spans: spansOf(line.map(withBoldTitle)), label: label && `[${label}]` }]).trim())
      .join('<br>\n> '),
  );
  return `> ${references.join('\n>\n> ')}\n`;
}

/** The page, with each sample formatted again from the page's own entries. */
export async function withCurrentSamples(page: string): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'bibsite-samples-'));
  try {
    writeFileSync(join(folder, 'samples.bib'), ENTRIES.exec(page)?.[1] ?? '');
    const samples = new Map<string, string>();
    for (const [, , style = ''] of page.matchAll(SAMPLE)) samples.set(style, await sampleOf(style, folder));
    return page.replace(SAMPLE, (_, comment: string, style: string) => comment + samples.get(style));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync('docs/styles.md', await withCurrentSamples(readFileSync('docs/styles.md', 'utf8')));
