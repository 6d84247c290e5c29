// Usage: node scripts/compare/csl-style.mjs STYLE FILE.bib OFFICIAL.csl
// Compares the references in one of bibsite's CSL styles with those in the official style.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeHTML } from 'entities';

const [name, file, official] = process.argv.slice(2);
const run = (command, ...args) =>
  execFileSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 30, stdio: ['ignore', 'pipe', 'ignore'] });
const bibsite = (...args) => run(process.execPath, 'dist/bibsite.cjs', ...args);

// Letters after a year, as in "2020a", are removed, since bibsite and pandoc order the works of one year differently. A
// leading "[1]" is removed too, since only pandoc writes it.
const textOf = (html) =>
  decodeHTML(html.replace(/<[^>]+>/g, ''))
    .normalize('NFKC')
    .replace(/(\d{4}|n\.d\.)-?[a-z]\./, '$1.')
    .replace(/^\s*\[\d+\]/, '')
    .replace(/\s+/g, ' ')
    .trim();

const folder = mkdtempSync(join(tmpdir(), 'csl-style-'));
writeFileSync(join(folder, 'items.json'), bibsite('export', file, '--to', 'csl-json'));
writeFileSync(join(folder, 'style.csl'), run('cat', official).replace(/subsequent-author-substitute="[^"]*"/, ''));
const theirs = run(
  'pandoc',
  '-f',
  'csljson',
  join(folder, 'items.json'),
  '--citeproc',
  '--csl',
  join(folder, 'style.csl'),
  '--wrap=none',
);
rmSync(folder, { recursive: true });

const byPandoc = new Map(
  [...theirs.matchAll(/<div id="ref-([^"]*)"[^>]*>([\s\S]*?)\n<\/div>/g)].map(([, key, html]) => [key, textOf(html)]),
);
const rendered = (style) =>
  new Map(
    [
      ...bibsite('render', file, '--style', style).matchAll(
        /data-key="([^"]*)"[\s\S]*?<div class="bib-line">(.*)<\/div>/g,
      ),
    ].map(([, key, html]) => [key, textOf(html)]),
  );
const ours = rendered(name);

// The second comparison runs both styles through citeproc, so differences between the CSL processors do not show.
for (const [processor, expected] of Object.entries({ pandoc: byPandoc, citeproc: rendered(official) })) {
  const differing = [...ours].filter(([key, text]) => text !== expected.get(key));
  for (const [key, text] of differing) console.log(`${processor} ${expected.get(key)}\nours     ${text}\n`);
  console.log(
    `${ours.size - differing.length} of ${ours.size} references are the same as the official style's in ${processor}`,
  );
}
