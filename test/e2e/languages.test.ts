import { HtmlValidate } from 'html-validate';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { BILINGUAL_OPTIONS, bilingualFiles } from '../support/bilingual.js';
import { describeInBrowser, expectKeys, useBrowser, violationsOn } from '../support/browser.js';
import { serveFolder } from '../support/browser-kit.mjs';
import { driving, fileOf, PATIENCE } from '../support/editor.js';
import { hostPage } from '../support/embed.js';
import { entry, site } from '../support/library.js';

let built;
beforeAll(async () => {
  built = await site(await bilingualFiles(), { ...BILINGUAL_OPTIONS, search: true, selected: false, embed: true });
});

test.each(['en/', 'en/people/', 'en/impressum/', 'en/pub/teich/'])('%s is valid HTML', async (path) => {
  const report = await new HtmlValidate({ extends: ['html-validate:standard'] }).validateString(built.page(path));
  expect(report.results.flatMap(({ messages }) => messages.map(({ message }) => message))).toEqual([]);
});

describeInBrowser('a site in two languages', () => {
  const open = useBrowser();
  let server;
  beforeAll(async () => {
    server = await serveFolder(built.folder, '/lab/');
  });
  afterAll(() => server?.close());

  test('switches without JavaScript, and stays in German for a browser that prefers English', async () => {
    const page = await open(`${server.url}pub/teich/`, { javaScriptEnabled: false, locale: 'en-US' });
    expect(await page.locator('h1').textContent()).toBe('Schlamm im Teich');
    await page.getByRole('link', { name: 'English' }).click();
    await page.waitForURL(`${server.url}en/pub/teich/`);
    expect(await page.locator('h1').textContent()).toBe('Sludge in the pond');
    await page.getByRole('link', { name: 'Deutsch' }).click();
    await page.waitForURL(`${server.url}pub/teich/`);
  });

  test.each([
    ['', 'Schlamm', '1 Treffer', 'Aufsätze'],
    ['en/', 'sludge', '1 result', 'Papers'],
    ['en/', 'Schlamm', '1 result', 'Papers'],
  ])('searches in "%s" for %s', async (folder, query, status, section) => {
    const page = await open(server.url + folder);
    await page.getByRole('searchbox').fill(query);
    await page.locator('.bib-results .bib-entry').waitFor();
    await expectKeys(page, ['teich']);
    expect(await page.locator('.bib-search-status').textContent()).toContain(status);
    await page.locator('.bib-filter-toggle').click();
    await expect.poll(() => page.locator('select[name=type]').textContent(), PATIENCE).toContain(section);
    const links = await page.locator('.bib-results a').evaluateAll((all) => all.map(({ href }) => href));
    expect(links).toEqual(
      expect.arrayContaining([`${server.url}${folder}pub/teich/`, `${server.url}pub/teich/teich.pdf`]),
    );
  });

  test('has an embed in each language, and one page can hold both', async () => {
    const scripts = ['', 'en/'].map((folder) => `<script src="${server.url}${folder}embed.js"></script>`);
    const page = await open(await hostPage(scripts.join('')));
    page.allowed.push(new URL(server.url).origin);
    await page.getByRole('link', { name: 'Schlamm im Teich' }).waitFor();
    const english = page.locator('.bib-entry', { hasText: 'Sludge in the pond' });
    const addressOf = (name) => english.getByRole('link', { name }).evaluate(({ href }) => href);
    expect(await addressOf('Sludge in the pond')).toBe(`${server.url}en/pub/teich/`);
    expect(await addressOf('PDF')).toBe(`${server.url}pub/teich/teich.pdf`);
  });

  test('is made with clicks in the editor, whose preview follows the switch', async () => {
    const host = await serveFolder(
      (await site({ 'bib/a.bib': entry('z', { title: 'Z' }) }, { editor: true })).folder,
      '/',
    );
    onTestFinished(host.close);
    const editor = driving(await open(`${host.url}_edit/`, { viewport: { width: 1300, height: 900 } }));
    const { page, preview, tab, box, click, shows } = editor;
    await editor.choose(
      'Choose a file',
      fileOf('a.bib', entry('a', { author: 'Doe, Jane', title: 'Moos', year: 2020 })),
    );
    await tab('Site');
    await box('Language of the site').selectOption('de');
    await shows('Publikation');
    await box('Add another language').selectOption('en');
    await box('Biography (German)').fill('Ich messe Teiche.');
    await shows('Ich messe Teiche.');
    await box('Biography (English)').fill('I measure ponds.');
    await shows('I measure ponds.');

    await click('Add a page');
    await box('Title of the page').fill('Lehre');
    await box('Text').fill('Kurse');
    await click('Put it on the site');
    await shows('Kurse');
    await click('Translate into English');
    await box('Title of the page').fill('Teaching');
    await box('Text').fill('Courses');
    await click('Put it on the site');
    await shows('Courses');
    await preview.getByRole('link', { name: 'Deutsch' }).click();
    await shows('Kurse');
    await preview.getByRole('link', { name: 'English' }).click();
    await shows('Courses');

    await tab('Works');
    await page.getByRole('button', { name: 'Moos' }).click();
    await box('Title (English)').fill('Moss');
    await expect.poll(() => preview.locator('h1').textContent(), PATIENCE).toBe('Moss');
    await preview.getByRole('link', { name: 'Deutsch' }).click();
    await expect.poll(() => preview.locator('h1').textContent(), PATIENCE).toBe('Moos');

    await tab('Embed');
    await box('Allow embedding').check();
    await box('Address of this site').fill('https://example.org/');
    await box('List').selectOption('en/embed/');
    await shows('Moss');
    await editor.says('https://example.org/en/feed.xml');
  });

  test('is accessible and fits a phone', async () => {
    const page = await open(`${server.url}en/teaching/`, { viewport: { width: 320, height: 600 } });
    expect(await violationsOn(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
});
