import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { runCommand } from './support/command.js';
import { filesIn, folderWith, read } from './support/files.js';
import { allOf, textOf } from './support/library.js';

// The inputs are invented and the expected values are model-labelled. A case has its file in `bib` (saved in
// `encoding`) or in `bibBase64`, and any of:
//   count, expect  the items of `export --to csl-json`
//   warns          whether there is a warning with a place
//   render         what `render` shows, given its `args`
//   site           what the pages of `build` show, by path, or by "@KEY" for an entry's page
//   nowhere        text that no file of the site holds
//   check          `maxLines` and `lacks` for the output of `check`

const casesIn = (name) => JSON.parse(readFileSync(new URL(`fixtures/cases/${name}.json`, import.meta.url), 'utf8'));

describe.each(['syntax', 'reading', 'exports', 'site', 'evidence', 'formats', 'harm'])('%s', (name) => {
  test.each(casesIn(name))('$id', async (example) => {
    const folder = folderWith({ 'case.bib': bytesOf(example) });
    const run = async (command, ...args) => {
      const result = await runCommand(folder, [command, 'case.bib', ...args]);
      expect(result.status, result.stderr).toBe(0);
      return result;
    };
    const { render, site, nowhere, check, args = [] } = example;
    expectExport(await run('export', '--to', 'csl-json'), example);
    if (render) expectPage((await run('render', ...(render.args ?? []))).stdout, render);
    if (site || nowhere) {
      await run('build', '--url', 'https://example.org/', '--no-search', ...args);
      expectSite(join(folder, '_site'), example);
    }
    if (check) expectReport(await run('check'), check);
  });
});

const bytesOf = ({ bib, bibBase64, encoding = 'utf8' }) =>
  bibBase64 ? Buffer.from(bibBase64, 'base64') : iconv.encode(bib, encoding);

const bare = (text = '') => String(text).replace(/<\/?(?:i|b|su[bp]|span)\b[^>]*>/g, '');
const person = (name) => ({
  family: name.literal ?? name.family,
  given: name.given,
  particle: name.particle ?? name['non-dropping-particle'],
  suffix: name.suffix,
});

function expectExport({ stdout, stderr }, { count, warns, expect: expected = [] }) {
  const items = JSON.parse(stdout);
  expect(items).toHaveLength(count);
  if (warns !== undefined) expect(/^case\.bib:\d+:\d+: warning: /m.test(stderr), stderr).toBe(warns);
  for (const { key, titleIncludes = [], titleExcludes = [], ...fields } of expected) {
    const item = items.find((candidate) => candidate['citation-key'] === key);
    const [year, month, day] = item.issued?.['date-parts'][0] ?? [];
    expectText(bare(item.title), { has: titleIncludes, lacks: titleExcludes });
    for (const [name, value] of Object.entries(fields)) {
      if (name === 'author' || name === 'editor') expect((item[name] ?? []).map(person)).toEqual(value.map(person));
      else expect({ year, month, day, keywords: item.keyword?.split(', ') }[name] ?? bare(item[name])).toEqual(value);
    }
  }
}

function expectText(text, { has = [], lacks = [] }) {
  for (const part of has) expect(text).toContain(part);
  for (const part of lacks) expect(text).not.toContain(part);
}

/** `has` and `lacks` are visible text, `html` and `notHtml` patterns, `keys` the entries, and `menu` a count. */
function expectPage(page, { html = [], notHtml = [], keys, menu, ...text }) {
  expectText(textOf(page.replace(/<(pre|script|svg)\b.*?<\/\1>/gs, '')), text);
  for (const pattern of html) expect(page).toMatch(new RegExp(pattern));
  for (const pattern of notHtml) expect(page).not.toMatch(new RegExp(pattern));
  if (keys) expect(new Set(allOf(page, /data-key="([^"]*)"/g))).toEqual(new Set(keys));
  if (menu !== undefined)
    expect(/<nav class="bib-menu.*?<\/nav>/s.exec(page)?.[0].match(/<li\b/g) ?? []).toHaveLength(menu);
}

function expectSite(folder, { site = {}, nowhere }) {
  const items = JSON.parse(read(folder, 'publications.json'));
  for (const [name, expected] of Object.entries(site)) {
    const item = items.find((candidate) => `@${candidate['citation-key']}` === name);
    const page = read(folder, item ? `${item.custom.path}index.html` : name);
    expectPage(/<main\b.*<\/main>/s.exec(page)?.[0] ?? page, expected);
  }
  if (nowhere) for (const file of filesIn(folder)) expectText(read(folder, file), { lacks: nowhere });
}

function expectReport({ stdout, stderr }, { maxLines = Infinity, lacks }) {
  expect((stdout + stderr).trim().split('\n').length).toBeLessThanOrEqual(maxLines);
  expectText(stdout + stderr, { lacks });
}
