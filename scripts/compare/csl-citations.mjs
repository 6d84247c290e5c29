// Usage: node scripts/compare/csl-citations.mjs STYLE FILE.bib OFFICIAL.csl
// Compares bibsite's in-text citations with those that citeproc makes from the official style.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { plugins } from '@citation-js/core';
import '@citation-js/plugin-csl';
import citeproc from 'citeproc';
import { decodeHTML } from 'entities';

const [style, file, official] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'csl-citations-'));
const bibsite = (command, ...args) =>
  execFileSync(process.execPath, [resolve('dist/bibsite.cjs'), command, resolve(file), ...args], {
    cwd: folder,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
  });
const textOf = (html) => decodeHTML(html.replace(/<[^>]+>/g, '')).normalize('NFKC');

// Each work is cited four times: alone, with a page number, with the next work, and with the next two works.
const items = JSON.parse(bibsite('export', '--to', 'csl-json'));
const ids = items.map(({ id }) => id);
const runsOf = (length) => ids.slice(length - 1).map((_, at) => ids.slice(at, at + length).map((id) => ({ id })));
const citations = [...runsOf(1), ...ids.map((id) => [{ id, locator: '4', label: 'page' }]), ...runsOf(2), ...runsOf(3)];

const tags = citations.map(
  (works) => `{% cite ${works.map(({ id }) => `"${id}"`)} ${works[0].locator ? '-l 4' : ''} %}`,
);
mkdirSync(join(folder, 'pages'));
writeFileSync(join(folder, 'pages/p.md'), [...tags, `{% references style="${style}" %}`].join('\n\n'));
bibsite('build', '--no-search');
const page = readFileSync(join(folder, '_site/p/index.html'), 'utf8');
const ours = [...page.matchAll(/<p>(<span class="bib-citation".*)<\/p>/g)].map(([, html]) => textOf(html));
rmSync(folder, { recursive: true });

const system = {
  retrieveLocale: () => plugins.config.get('@csl').locales.get('en-US'),
  retrieveItem: (id) => items.find((item) => item.id === id),
};
const engine = new citeproc.Engine(system, readFileSync(official, 'utf8'), 'en-US');
engine.updateItems(ids);
const theirs = citations.map((works) => textOf(engine.makeCitationCluster(works)));
const differing = [...theirs.keys()].filter((at) => theirs[at] !== ours[at]);
for (const at of differing) console.log(`citeproc ${theirs[at]}\nours     ${ours[at]}\n`);
console.log(`${theirs.length - differing.length} of ${theirs.length} citations are the same as the official style's`);
