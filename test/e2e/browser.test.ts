import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { HtmlValidate } from 'html-validate';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, expectKeys, useBrowser, violationsOn } from '../support/browser.js';
import { serveFolder } from '../support/browser-kit.mjs';
import { BIN, filesIn, folderWith, ROOT, read, succeed, write } from '../support/files.js';
import { png } from '../support/images.js';
import { entry, site, WORKS } from '../support/library.js';

const FILLER = 'silt and mud '.repeat(20);
const EXTRA =
  entry('zh', { author: '欧阳, 星河', title: '潮汐花园札记', year: 2001, preview: 'p.png' }) +
  entry('ja', { title: '干潟の庭について', year: 2001, abstract: 'C++ हिन्दी Пруды' }) +
  entry('long', { title: 'Gardens', year: 2001, abstract: `${FILLER}Hérons wade where a<b \\& c. ${FILLER}` });
const EXAMPLES = ['person', 'lab', 'cv'];
const folders = {};

beforeAll(async () => {
  const files = {
    'bib/a.bib': read(ROOT, 'bib/classics.bib') + EXTRA,
    'bib/p.png': await png(300, 200),
    'pages/notes.md': '# Notes\n\nSee {% cite "karp1972" %}.\n\n{% references %}',
  };
  folders.main = (await site(files, { search: true, url: 'https://example.org/lab/' })).folder;
  for (const name of EXAMPLES) {
    folders[name] = folderWith();
    await succeed(process.execPath, [
      BIN,
      'build',
      '--strict',
      '--config',
      join(ROOT, 'docs/examples', name, 'bibsite.config.yaml'),
      '--out',
      folders[name],
    ]);
  }
});

test('every page is valid HTML, and every class is ours', async () => {
  const validator = new HtmlValidate({ extends: ['html-validate:standard'] });
  for (const folder of Object.values(folders)) {
    for (const name of filesIn(folder).filter((file) => file.endsWith('.html'))) {
      const html = read(folder, name);
      const { results } = await validator.validateString(html);
      expect(results.flatMap(({ messages }) => messages.map(({ message }) => `${name}: ${message}`))).toEqual([]);
      expect(
        [...html.matchAll(/ class="([^"]*)"/g)]
          .flatMap(([, names]) => names.split(' '))
          .filter((word) => !/^bib-|^(?:Z3988|unapi-id)$/.test(word)),
      ).toEqual([]);
    }
  }
});

describeInBrowser('a site under a path prefix', () => {
  const open = useBrowser();
  let server;
  beforeAll(async () => {
    server = await serveFolder(folders.main, '/lab/');
  });
  afterAll(() => server.close());

  test('search, filter, go back, open an entry and copy its BibTeX', async () => {
    const page = await open(server.url);
    expect(page.requests.filter((address) => address.includes('pagefind'))).toEqual([]);
    await page.getByRole('searchbox').pressSequentially('shannon');
    await expect.poll(() => page.textContent('.bib-search-status'), { timeout: 30_000 }).toBe('2 results');
    await page.getByRole('button', { name: 'Filter' }).click();
    await page.selectOption('select[name=type]', 'thesis');
    await expectKeys(page, ['shannon1940']);
    expect(page.url()).toBe(`${server.url}?q=shannon&type=thesis`);
    await page.goBack();
    await expect.poll(() => page.locator('.bib-entry:visible').count(), { timeout: 30_000 }).toBe(2);
    await page.click('.bib-results [data-key=shannon1948] .bib-title');
    await page.waitForURL(`${server.url}pub/shannon1948/`);
    await page.getByRole('button', { name: 'Copy BibTeX' }).click();
    await page.getByText('Copied').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      read(folders.main, 'pub/shannon1948/citation.bib'),
    );
    await page.goBack();
    expect(await page.inputValue('input[name=q]')).toBe('shannon');
    await page.goBack();
    await expect.poll(() => page.locator('.bib-entry:visible').count(), { timeout: 30_000 }).toBe(28);
  });

  test('a shared address gives its results', async () => {
    const page = await open(server.url);
    for (const [query, keys] of [
      ['q=muller', ['bednorz1986']],
      ['q=lukasz', ['vaswani2017']],
      ['q=Łukasz', ['vaswani2017']],
      ['q=花园札', ['zh']],
      ['q=庭につい', ['ja']],
      ['q=Debrecen', ['erdos1959']],
      ['q=Debre', ['erdos1959']],
      ['q=spheres', ['viazovska2017']],
      ['q=theory+games', ['neumann1944']],
      ['q="mathematical+theory"', ['shannon1948']],
      ['q=C%2B%2B', ['ja']],
      ['q=हिन्दी', ['ja']],
      ['q=Пруд', ['ja']],
      ['q=ceramic', ['bednorz1986']],
      ['keyword=physics', ['abbott2016', 'bednorz1986', 'einstein1905']],
      ['author=donald-e-knuth&year=1974', ['knuth1974']],
    ]) {
      await page.goto(`${server.url}?${query}`);
      await expectKeys(page, keys);
    }
  });

  test('no entry is found that has only a part of the query', async () => {
    const page = await open(server.url);
    for (const query of ['Kowalski', 'Knuthson', 'Knuth Kowalski', '潮水', '"theory mathematical"']) {
      await page.goto(`${server.url}?q=${query}`);
      await page.locator('.bib-search-status:not(:empty)').waitFor();
      const counts = [await page.locator('.bib-searching').count(), await page.locator('.bib-entry:visible').count()];
      expect(counts, query).toEqual([1, 0]);
    }
  });

  test('/ goes to the box, and results show what matched, as text', async () => {
    const page = await open(server.url);
    await page.keyboard.type('/garden/ heron');
    await expectKeys(page, ['long']);
    expect(await page.inputValue('input[name=q]')).toBe('garden/ heron');
    await expect.poll(() => page.locator('mark:visible').allTextContents()).toEqual(['Gardens', 'Hérons']);
    expect(await page.textContent('.bib-excerpt')).toMatch(/^…(\w+ )+Hérons wade where a<b & c\. (\w+ )+\w+…$/);
  });

  test('a page that was open during a rebuild loads the index again', async () => {
    const { home, folder } = await site({ 'bib/a.bib': WORKS }, { search: true });
    const live = await serveFolder(folder, '/');
    onTestFinished(live.close);
    const page = await open(`${live.url}?q=moss`);
    await expectKeys(page, ['c']);
    await page.getByRole('button', { name: 'Filter' }).click();
    await page.locator('option[value="2021"]').waitFor({ state: 'attached' });
    await site(write(home, { 'bib/a.bib': WORKS + entry('new', { title: 'Lichen', year: 2030 }) }), { search: true });
    await page.getByRole('searchbox').fill('lichen');
    await expectKeys(page, ['new']);
    await page.locator('option[value="2030"]').waitFor({ state: 'attached' });
  });

  test('a large site starts its index before the visitor enters the box', async () => {
    const search = read(ROOT, 'templates/search.njk').replace('if search.isLarge', 'if true');
    const live = await serveFolder(
      (await site({ 'bib/a.bib': WORKS, 'templates/search.njk': search }, { search: true })).folder,
      '/',
    );
    onTestFinished(live.close);
    const page = await open(live.url);
    await expect.poll(() => page.requests.join(), { timeout: 30_000 }).toContain('pagefind/pagefind.js');
  });

  test('from file:// it says that search cannot load, and the list works', async () => {
    const page = await open(pathToFileURL(join(folders.main, 'index.html')).href);
    await page.getByRole('searchbox').fill('knuth');
    await page.getByText('Search could not be loaded').waitFor();
    await page.click('[data-key=knuth1984] .bib-title');
    expect(await page.textContent('h1')).toBe('The TeXbook');
  });

  test('without JavaScript the expander and the menus work, by keyboard', async () => {
    const page = await open(server.url, { javaScriptEnabled: false });
    expect(await page.getByText('Clemens Meyer').isVisible()).toBe(false);
    await page.locator('.bib-more summary').press('Enter');
    expect(await page.getByText('Clemens Meyer').isVisible()).toBe(true);
    await page.getByRole('link', { name: 'Browse' }).press('Enter');
    await page.getByRole('link', { name: 'Authors' }).press('Enter');
    await page.getByRole('link', { name: 'Claude Elwood Shannon' }).press('Enter');
    await page.waitForURL(/shannon/);
    expect(await page.locator('.bib-entry').count()).toBe(2);
  });

  test.each(['en', 'de', 'fr'])('a word among the years stays in the margin: %s', async (language) => {
    const text = ['to appear', 'under review', '2020']
      .map((year, n) => entry(`k${n}`, { title: 'Silt', year }))
      .join('');
    const { folder } = await site({ 'bib/a.bib': text }, { language });
    const page = await open(pathToFileURL(join(folder, 'index.html')).href);
    const spill = (headings) => headings.map(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth);
    expect(await page.locator('.bib-heading').evaluateAll(spill)).toEqual([0, 0, 0]);
  });

  test('the printed list starts on the first sheet', async () => {
    const sheet = await (await open(server.url)).pdf({ pageRanges: '1' });
    // Each title is a link.
    expect(sheet.toString('latin1').match(/\/Subtype \/Link/g)?.length).toBeGreaterThan(5);
  });

  test('print leaves out the controls', async () => {
    const page = await open(server.url);
    await page.emulateMedia({ media: 'print' });
    expect([
      await page.locator('nav:visible, input:visible, .bib-link:visible').count(),
      await page.locator('.bib-entry:visible').count(),
    ]).toEqual([0, 28]);
  });

  test.each([
    ['light', 1200],
    ['dark', 360],
  ])('axe finds nothing and nothing overflows: %s, %i px', async (colorScheme, width) => {
    const examples = await Promise.all(EXAMPLES.map((name) => serveFolder(folders[name], '/')));
    onTestFinished(() => Promise.all(examples.map(({ close }) => close())));
    const own = ['', '?q=network', 'type/', 'year/', 'author/', 'pub/viazovska2017/', 'notes/'].map(
      (path) => server.url + path,
    );
    let page;
    for (const url of [...own, ...examples.map((example) => example.url)]) {
      if (url.startsWith(server.url) && page) await page.goto(url);
      else page = await open(url, { colorScheme, viewport: { width, height: 900 } });
      if (url.includes('?')) await page.locator('.bib-results .bib-entry').first().waitFor();
      expect(await violationsOn(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  });

  test('an index in several shards is searched as one', async () => {
    const text = Array.from({ length: 1001 }, (_, n) =>
      entry(`k${n}`, {
        title: n % 500 ? 'Plain' : `Rare ${n ? 'reed' : 'moss'}`,
        year: 1000 + n,
        keywords: n % 500 ? 'even' : 'odd',
      }),
    ).join('');
    const { folder } = await site({ 'bib/a.bib': text }, { search: true, yearCutoff: 1990 });
    expect(JSON.parse(read(folder, 'pagefind/shards.json'))).toHaveLength(2);
    const large = await serveFolder(folder, '/x/');
    onTestFinished(large.close);
    await expectKeys(await open(`${large.url}?keyword=odd`), ['k1000', 'k500', 'k0']);
    await expectKeys(await open(`${large.url}?q=rare+moss`), ['k0']);
    const page = await open(`${large.url}?q=plain`);
    await page.getByRole('button', { name: 'Show more' }).waitFor();
    await expect.poll(() => page.locator('.bib-entry:visible').count()).toBe(20);
    await page.getByRole('button', { name: 'Show more' }).click();
    await expect.poll(() => page.locator('.bib-entry:visible').count()).toBe(40);
    expect(await page.textContent('.bib-search-status')).toBe('998 results');
  });
});
