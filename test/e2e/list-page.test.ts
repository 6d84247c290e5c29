import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInBrowser, useBrowser, violationsOn } from '../support/browser.js';
import { serveFolder } from '../support/browser-kit.mjs';
import { entry, site } from '../support/library.js';

const PHONE = { viewport: { width: 390, height: 844 } };
const BIB = Array.from({ length: 40 }, (_, n) =>
  entry(
    `k${n}`,
    { author: `Mara Quillon${n < 12 ? ' and Odo Brask' : ''}`, title: `Silt ${n}`, year: 2020 - Math.floor(n / 4) },
    n < 6 ? 'book' : 'article',
  ),
).join('');

describeInBrowser('the list page', () => {
  const open = useBrowser();
  let server;
  beforeAll(async () => {
    server = await serveFolder((await site({ 'bib/a.bib': BIB }, { search: true, me: 'Mara Quillon' })).folder, '/');
  });
  afterAll(() => server.close());
  const expectChoices = (page, name, labels) =>
    expect
      .poll(() => page.locator(`[name=${name}] option:not([value=""])`).allTextContents(), { timeout: 30_000 })
      .toEqual(labels);

  test('on a phone the first paper starts in the upper half, and the top and the search stay in reach', async () => {
    const page = await open(server.url, PHONE);
    expect((await page.locator('.bib-entry').first().boundingBox()).y).toBeLessThan(422);
    expect(await page.locator('select:visible, .bib-shortcuts:visible').count()).toBe(0);
    await page.locator('.bib-jumps').getByText('2014').click();
    await page.locator('.bib-shortcuts').waitFor();
    expect(await violationsOn(page)).toEqual([]);
    await page.getByRole('link', { name: 'Back to the top' }).click();
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
    await page.locator('.bib-jumps').getByText('2011').click();
    await page.getByRole('link', { name: 'Search' }).click();
    expect((await page.locator('input[name=q]:focus').boundingBox()).y).toBeGreaterThanOrEqual(0);
    await page.keyboard.type('silt');
    await page.getByRole('button', { name: 'Show more' }).scrollIntoViewIfNeeded();
    await page.locator('.bib-shortcuts').waitFor();
  });

  test('the counts of a filter follow the other filters, and give way to typed words', async () => {
    const page = await open(server.url, PHONE);
    await page.getByRole('button', { name: 'Filter' }).click();
    await expectChoices(page, 'type', ['Books (6)', 'Journal articles (34)']);
    await page.selectOption('[name=type]', 'book');
    await expectChoices(page, 'year', ['2020 (4)', '2019 (2)']);
    await page.selectOption('[name=year]', '2019');
    await expectChoices(page, 'type', ['Books (2)', 'Journal articles (2)']);
    await page.getByText('2 results').waitFor();
    expect(await violationsOn(page)).toEqual([]);
    await page.getByRole('searchbox').fill('silt');
    await expectChoices(page, 'type', ['Books', 'Journal articles']);
    await page.getByRole('button', { name: 'Clear' }).click();
    await expectChoices(page, 'type', ['Books (6)', 'Journal articles (34)']);
  });

  test("a shared address opens the filters, which on an author's page count that author's works", async () => {
    const page = await open(`${server.url}author/odo-brask/?type=article`);
    await expectChoices(page, 'year', ['2019 (2)', '2018 (4)']);
    expect(await page.getByRole('button', { name: 'Filter' }).getAttribute('aria-expanded')).toBe('true');
  });
});
