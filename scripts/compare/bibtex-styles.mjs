// Usage: node scripts/compare/bibtex-styles.mjs FILE.bib
// Compares the text, order and labels of bibsite's four BibTeX styles with the output of `bibtex`.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse, render } from 'bibsite';
import { decodeHTML } from 'entities';

const textOf = (html) =>
  decodeHTML(html.replace(/<[^>]+>/g, ''))
    .replace(/\s+/g, ' ')
    .trim();

function fromBibtex(file, style) {
  const folder = mkdtempSync(join(tmpdir(), 'styles-'));
  copyFileSync(file, join(folder, 'all.bib'));
  writeFileSync(join(folder, 'all.aux'), `\\citation{*}\n\\bibdata{all}\n\\bibstyle{${style}}\n`);
  spawnSync('bibtex', ['all'], { cwd: folder });
  const { entries } = parse(readFileSync(join(folder, 'all.bbl'), 'utf8').replaceAll('%\n', ''), { file: 'all.bbl' });
  rmSync(folder, { recursive: true });
  const labels = new Map(
    entries.map((entry, index) => [
      entry.key.toLowerCase(),
      entry.get('label')?.text.replace('⁺', '+') ?? String(index + 1),
    ]),
  );
  const withLabels = (text) =>
    text.replace(/\[([^\]]+)\]/g, (all, key) => `[${labels.get(key.toLowerCase()) ?? all.slice(1, -1)}]`);
  return entries.map((entry) => ({
    key: entry.key,
    label: labels.get(entry.key.toLowerCase()),
    text: withLabels(textOf(entry.get('text').html)),
  }));
}

async function fromBibsite(file, style) {
  const { html } = await render(file, { style });
  const items = html.matchAll(
    /data-key="([^"]*)"[^>]*><span class="bib-label">(.*?)<\/span>[\s\S]*?<div class="bib-line">(.*)<\/div>/g,
  );
  return [...items].map(([, key, label, line]) => ({ key, label, text: textOf(line) }));
}

for (const style of ['plain', 'unsrt', 'abbrv', 'alpha']) {
  const theirs = fromBibtex(process.argv[2], style);
  const ours = await fromBibsite(process.argv[2], style);
  const same = { order: 0, label: 0, text: 0 };
  theirs.forEach((expected, index) => {
    const own = ours.find(({ key }) => key === expected.key);
    same.order += Number(ours[index] === own);
    for (const part of ['label', 'text']) {
      if (own?.[part] === expected[part]) same[part]++;
      else console.log(`${style} ${expected.key}\n  bibtex ${expected[part]}\n  ours   ${own?.[part]}`);
    }
  });
  console.log(`${style}: of ${theirs.length}, the same place ${same.order}, label ${same.label}, text ${same.text}`);
}
