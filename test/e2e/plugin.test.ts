import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, expectKeys, useBrowser } from '../support/browser.js';
import { serveFolder } from '../support/browser-kit.mjs';
import { filesIn, folderWith, ROOT, read, run, succeed, write } from '../support/files.js';
import { hostSite } from '../support/host-site.js';
import { entry, keysOf } from '../support/library.js';

const ELEVENTY = join(ROOT, 'node_modules/@11ty/eleventy/cmd.cjs');

let host;
const output = (path) => read(host, '_site', path);

/** A site that has this checkout as its bibsite. */
function withPackage(files) {
  const folder = folderWith(files);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/bibsite'), 'junction');
  return folder;
}

beforeAll(async () => {
  host = withPackage(hostSite({ url: 'https://example.org' }));
  await succeed(process.execPath, [ELEVENTY, '--quiet'], { cwd: host });
});

test("the host's own pages, feed, sitemap, styles and index stay its own", () => {
  expect(output('index.html')).not.toContain('bib');
  expect([output('own.css'), output('pagefind/pagefind.js')]).toEqual([
    read(host, 'own.css'),
    read(host, 'own/pagefind.js'),
  ]);
  expect(output('sitemap.xml')).not.toContain('/pub');
  expect(output('feed.xml')).toContain(
    '&lt;a class=&quot;bib-title&quot; href=&quot;https://example.org/home/pub/c/&quot;',
  );
});

test('in a CommonJS config, a bad shortcode names its page and the nearest option', async () => {
  const cwd = withPackage({
    'eleventy.config.cjs': "module.exports = (config) => { config.addPlugin(require('bibsite')); };",
    'bib/a.bib': entry('a', { title: 'Mud' }),
    'bad.md': '{% bibliography gruopBy="year" %}',
  });
  expect(await run(process.execPath, [ELEVENTY], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('bad.md: error: gruopBy is not an option; did you mean groupBy?'),
  });
});

test.each([[[]], [['--incremental', '--ignore-initial']]])(
  'under --watch %s, saving a .bib file refreshes pages and search',
  async (flags) => {
    const cwd = withPackage(hostSite({}));
    cpSync(join(host, '_site'), join(cwd, '_site'), { recursive: true });
    const child = spawn(process.execPath, [ELEVENTY, '--watch', '--quiet', ...flags], { cwd });
    onTestFinished(() => child.kill());
    let log = '';
    child.stdout.on('data', (data) => (log += data));
    await expect.poll(() => log, { timeout: 60_000 }).toContain('Watching');
    expect(read(cwd, '_site/pub/a/index.html')).toContain('Zebra robots');
    const index = join(cwd, '_site/publications/pagefind/entries');
    // The watcher needs a moment after its message, so the file is saved until a change is seen.
    const save = () => {
      if (!log.includes('File changed')) write(cwd, { 'bib/a.bib': entry('fresh', { title: 'Fresh' }) });
      return existsSync(join(cwd, '_site/pub/a'));
    };
    await expect.poll(save, { timeout: 60_000, interval: 1000 }).toBe(false);
    expect(keysOf(read(cwd, '_site/papers/index.html'))).toEqual(['fresh']);
    expect(
      filesIn(index)
        .map((name) => read(index, name))
        .join(),
    ).toContain('Fresh');
  },
);

describeInBrowser('the host site under its path prefix', () => {
  const open = useBrowser();
  let server;
  beforeAll(async () => {
    server = await serveFolder(join(host, '_site'), '/home/');
  });
  afterAll(() => server.close());

  test('lists, search, and an entry page with its tags in the head', async () => {
    const papers = await open(`${server.url}papers/`);
    await expectKeys(papers, ['a', 'd']);
    await papers.getByRole('searchbox').fill('aberg');
    await expectKeys(papers, ['b']);
    await papers.click('.bib-results .bib-title');
    await papers.waitForURL(`${server.url}pub/b/`);
    expect([await papers.textContent('header'), await papers.title()]).toEqual(['Host header', 'Ants']);
    const inHead = (selector, name = 'content') => papers.getAttribute(`head ${selector}`, name);
    expect([
      await inHead('[name=citation_conference_title]'),
      await inHead('[name="DC.title"]'),
      await inHead('[rel=canonical]', 'href'),
    ]).toEqual(['Pond Workshop', 'Ants', 'https://example.org/home/pub/b/']);
    expect(await papers.locator('[property="og:type"]').count()).toBe(1);
  });

  test('citations are sorted and compressed, and link both ways', async () => {
    const post = await open(`${server.url}post/`);
    expect(await post.textContent('main > p')).toBe('[1] came first, then [1–4].');
    await expectKeys(post, ['c', 'b', 'a', 'd']);
    await post.click('.bib-citation a');
    await post.locator('[data-key=c]:target .bib-backlinks a').last().click();
    expect(await post.textContent(':target')).toBe('[1–4]');
  });
});
