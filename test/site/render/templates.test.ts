import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hashesOf, ROOT, read } from '../../support/files.js';
import { png } from '../../support/images.js';
import { entry, site, WORKS } from '../../support/library.js';

const REMARKABLE = entry('r', {
  author: "O'Brien*, Ann and Doe, Jane Q.",
  title: 'Silt <b> \\& "mud" \\textbackslash',
  abbr: 'ML',
  award: 'Best paper',
  preview: 'p.png',
  selected: 'true',
  year: 2020,
});

test.each([
  { profile: { name: 'Jane Doe', links: { Code: 'https://example.org/c' } }, pageSize: 2, marks: { '*': 'Equal' } },
  { members: [{ name: 'Jane Doe', role: 'Head' }], groupBy: ['type', 'year'], labels: 'number', summary: true },
])('the templates that come compiled give what Nunjucks makes of their text (%#)', async (own) => {
  const files = {
    'bib/a.bib': read(ROOT, 'bib/classics.bib') + WORKS + REMARKABLE,
    'bib/p.png': await png(4, 4),
    'news/n.md': '---\ndate: 2024-01-01\n---\nHello',
  };
  const options = { url: 'https://example.org/', news: 'news', ...own };
  // With a comment, a template is no longer one that was compiled.
  const copies = readdirSync(join(ROOT, 'templates'))
    .filter((name) => name.endsWith('.njk'))
    .map((name) => [`templates/${name}`, `${read(ROOT, 'templates', name)}{# mine #}`]);
  const [ours, theirs] = [await site(files, options), await site({ ...files, ...Object.fromEntries(copies) }, options)];
  expect(hashesOf(ours.folder)).toEqual(hashesOf(theirs.folder));
});

test("a user's template that ours includes in a loop has the loop's variables", async () => {
  const badge = '[{{ loop.index }} of {{ loop.length }}: {{ line | striptags }}]';
  const { page } = await site({ 'bib/a.bib': REMARKABLE, 'templates/badge.njk': badge });
  expect(page()).toContain('[3 of 3: 2020]');
});
