import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, expectKeys, useBrowser, violationsOn } from '../support/browser.js';
import { serveFolder } from '../support/browser-kit.mjs';
import { entry, site } from '../support/library.js';

const nameOf = (n) => `Ann M${[...String(n)].map((digit) => 'abcdefghij'[digit]).join('')}x`;
const BIB = [
  entry('jhep', {
    author: 'Quillon, Mara and Brask, Sören',
    title: 'Robustness of pre-training',
    journal: 'J. High Energy Phys.',
    year: 2018,
    doi: '10.5555/Pond.12',
    abstract: 'We stir mud.',
  }),
  entry('covid', {
    author: 'Mueller, Odo and Quillon, Mara',
    title: "L'harmonie after COVID-19 pretraining",
    journal: 'Mud Letters',
    year: 2021,
    doi: '10.5555/pond.1',
    eprint: '2101.00001v2',
    archiveprefix: 'arXiv',
  }),
  entry('thai', { title: 'การศึกษาพื้นที่ชุ่มน้ำในประเทศไทย', year: 2001 }),
  ...Array.from({ length: 70 }, (_, n) => entry(`k${n}`, { author: nameOf(n), title: `Plain ${n}`, year: 1900 + n })),
].join('');

describeInBrowser('search', () => {
  const open = useBrowser();
  let folder;
  let server;
  beforeAll(async () => {
    ({ folder } = await site(
      { 'bib/a.bib': BIB },
      { search: true, me: 'Mara Quillon', venueAliases: { 'Sludge Notes': 'Mud Letters' } },
    ));
    server = await serveFolder(folder, '/');
  });
  afterAll(() => server.close());

  test('finds what people type, with no correction', async () => {
    const page = await open(server.url);
    for (const [query, keys] of [
      ['10.5555/pond.1', ['covid']],
      ['https://doi.org/10.5555/POND.12', ['jhep']],
      ['2101.00001', ['covid']],
      ['JHEP', ['jhep']],
      ['arXiv:2101.00001v1', ['covid']],
      ['Quillon et al. (2018)', ['jhep']],
      ['covid19', ['covid']],
      ['Sludge Notes', ['covid']],
      ['soeren', ['jhep']],
      ['Müller', ['covid']],
      ['pretraining 2018', ['jhep']],
      ['pre-training 2021', ['covid']],
      ['ชุ่มน้ำ', ['thai']],
      ['harmonie', ['covid']],
      ['10.5555/pond.123', []],
    ]) {
      await page.getByRole('searchbox').fill(query);
      await expectKeys(page, keys);
      expect(await page.textContent('.bib-search-status'), query).toBe(keys.length ? '1 result' : 'Nothing found.');
    }
  });

  test('tries the nearest words, says so, and loads them only then', async () => {
    const page = await open(`${server.url}?q=robust`);
    await expectKeys(page, ['jhep']);
    expect(page.requests.join()).not.toContain('words.json');
    await page.getByRole('searchbox').fill('robsutness');
    await page.getByText('Showing “robustness” instead: 1 result').waitFor();
    expect(await page.locator('mark').allTextContents()).toEqual(['Robustness']);
  });

  test('Back keeps the results that "Show more" had opened, and the place among them', async () => {
    const page = await open(`${server.url}?q=plain`);
    await expect.poll(() => page.locator('.bib-entry:visible').count(), { timeout: 30_000 }).toBe(20);
    await page.getByRole('button', { name: 'Show more' }).click();
    const title = page.locator('.bib-results .bib-title').nth(35);
    await title.click();
    await page.waitForURL(/pub/);
    await page.goBack();
    await expect.poll(() => page.locator('.bib-entry:visible').count(), { timeout: 30_000 }).toBe(40);
    await expect.poll(async () => (await title.boundingBox()).y).toBeLessThan(page.viewportSize().height);
  });

  test('a filter with many authors is typed into, and one finds the owner as last author', async () => {
    const page = await open(server.url);
    const author = page.getByRole('combobox', { name: 'Author', exact: true });
    await page.getByRole('button', { name: 'Filter' }).click();
    await author.focus();
    await expect.poll(() => page.locator('datalist option').first().getAttribute('value')).toBe('Mara Quillon');
    await author.fill('soren b');
    await author.press('Enter');
    await expectKeys(page, ['jhep']);
    expect([await author.inputValue(), page.url()]).toEqual(['Sören Brask', `${server.url}?author=soren-brask`]);
    await page.getByRole('button', { name: 'Clear' }).click();
    await page.selectOption('[name=position]', 'last');
    await expectKeys(page, ['covid']);
  });

  test("an author's page searches that author's works, and opens an abstract in place", async () => {
    const page = await open(`${server.url}author/mara-quillon/`);
    await page.getByRole('link', { name: 'Abstract' }).click();
    await page.getByText('We stir mud.').waitFor();
    expect(page.url()).toBe(`${server.url}author/mara-quillon/`);
    await page.getByRole('searchbox').fill('plain');
    await expectKeys(page, []);
    await page.getByRole('searchbox').fill('harmonie');
    await expectKeys(page, ['covid']);
    expect(await page.textContent('.bib-results .bib-current')).toBe('Mara Quillon');
  });

  test("an author's page says that it searches only their works, and offers all", async () => {
    const page = await open(`${server.url}author/mara-quillon/`);
    const notice = page.getByText('Only this author’s works are searched.');
    expect(await notice.isVisible()).toBe(false);
    await page.getByRole('searchbox').fill('plain 69');
    await notice.waitFor();
    expect(await violationsOn(page)).toEqual([]);
    await page.getByRole('link', { name: 'Search all publications' }).click();
    await expectKeys(page, ['k69']);
    expect([page.url(), await notice.count()]).toEqual([`${server.url}?q=plain+69`, 0]);
  });

  test('a shared search opens at its results, and a plain address at the top', async () => {
    const viewport = { width: 390, height: 300 };
    const page = await open(`${server.url}?q=plain`, { viewport });
    await expect
      .poll(async () => (await page.getByRole('searchbox').boundingBox()).y, { timeout: 30_000 })
      .toBeLessThan(50);
    await page.goto(`${server.url}?from=mail`);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  test.each([
    ['Abstract', 'We stir mud.', (route) => route.abort()],
    ['BibTeX', '@article{jhep', (route) => route.abort()],
    ['BibTeX', '@article{jhep', (route) => route.fulfill({ status: 503 })],
  ])('%s shows that it is loading, fails in place, and can be tried again', async (name, text, fail) => {
    const page = await open(`${server.url}author/soren-brask/`);
    const held = new Promise((resolve) => page.route('**/pub/**', resolve, { times: 1 }));
    await page.locator('.bib-entry').getByRole('link', { name }).click();
    await page.getByText('Loading…').waitFor();
    await fail(await held);
    await page.getByText('This could not be loaded.').waitFor();
    expect(await violationsOn(page)).toEqual([]);
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByText(text).waitFor();
    expect([page.url(), await page.locator('.bib-load-status').count()]).toEqual([
      `${server.url}author/soren-brask/`,
      0,
    ]);
  });

  test("BibTeX leads to the entry's page if the server refuses .bib files", async () => {
    const page = await open(`${server.url}author/soren-brask/`);
    await page.route('**/*.bib', (route) => route.fulfill({ status: 404 }));
    await page.locator('.bib-link-cite').click();
    await page.waitForURL(/pub\/jhep/);
  });

  test('on a phone the menu has one row, the search is one tap away, and a chosen year is whole', async () => {
    const page = await open(`${server.url}pub/jhep/`, { viewport: { width: 390, height: 700 } });
    const tops = await page.locator('.bib-nav a').evaluateAll((links) => links.map(({ offsetTop }) => offsetTop));
    expect(new Set(tops).size).toBe(1);
    await page.getByRole('link', { name: 'Search' }).click();
    await page.locator('input[name=q]:focus').waitFor();
    const year = page.locator('[name=year]');
    await page.getByRole('button', { name: 'Filter' }).click();
    await year.focus();
    await year.selectOption('2018');
    expect((await year.boundingBox()).width).toBeGreaterThan(80);
  });

  const withPolicy = async (policy) => {
    const guarded = await serveFolder(folder, '/', undefined, { 'content-security-policy': policy });
    onTestFinished(guarded.close);
    return open(`${guarded.url}?q=harmonie`);
  };

  test("works under the manual's Content-Security-Policy", async () => {
    await expectKeys(await withPolicy("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"), ['covid']);
  });

  test.each(["default-src 'self'", "connect-src 'none'"])('says that the policy %s blocks it', async (policy) => {
    const page = await withPolicy(policy);
    await page.getByText('Content-Security-Policy').waitFor();
    expect(await page.locator('.bib-entry:visible').count()).toBe(73);
  });
});
