import { HtmlValidate } from 'html-validate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInBrowser, useBrowser, violationsOn } from '../support/browser.js';
import { serveFolder } from '../support/browser-kit.mjs';
import { png } from '../support/images.js';
import { site, WORKS } from '../support/library.js';

const PATHS = ['', 'publications/', 'research/', 'research/robots/', 'pub/a/'];
let built;

beforeAll(async () => {
  const table = `| Term | Course |\n|---|---|\n| Winter | ${'Limnology'.repeat(9)} |`;
  const files = {
    'bib/a.bib': WORKS,
    'me.png': await png(300, 400),
    'news/a.md': '---\ndate: 2024-01-02\n---\nHello',
    'pages/index.md': `Welcome\n\n${table}`,
    'pages/research/index.md': '# Research',
    'pages/research/robots.md': '---\ntitle: Robots\ndescription: Striped.\nimage: /me.png\nkeys: [a, b]\n---\nText',
  };
  const labels = ['Lebenslauf', 'Lehrveranstaltungen', 'Abschlussarbeiten', 'Institut', 'Sprechstunde'];
  built = await site(files, {
    me: 'Jane Q. Doe',
    language: 'de',
    news: 'news',
    profile: { photo: 'me.png', affiliation: 'Pond School', links: { Email: 'a@example.org' } },
    theme: { layout: 'sidebar' },
    menu: Object.fromEntries(labels.map((label) => [label, `https://example.org/${label}`])),
    footer: { Impressum: 'https://example.org/impressum' },
  });
});

test.each(PATHS)('the page "%s" of a homepage with a sidebar is valid HTML', async (path) => {
  const { results } = await new HtmlValidate({ extends: ['html-validate:standard'] }).validateString(built.page(path));
  expect(results.flatMap(({ messages }) => messages.map(({ message }) => message))).toEqual([]);
});

describeInBrowser('a homepage with a sidebar', () => {
  const open = useBrowser();
  let server;
  beforeAll(async () => {
    server = await serveFolder(built.folder, '/jane/');
  });
  afterAll(() => server.close());

  test.each([1280, 390])('axe finds nothing, and the whole menu is in view: %i px', async (width) => {
    const page = await open(server.url, { viewport: { width, height: 844 } });
    for (const path of PATHS) {
      await page.goto(server.url + path);
      expect(await violationsOn(page)).toEqual([]);
      const edges = await page.evaluate(() => [
        document.documentElement.scrollWidth,
        ...Array.from(document.querySelectorAll('.bib-header nav a'), (link) => link.getBoundingClientRect().right),
      ]);
      expect(Math.max(...edges)).toBeLessThanOrEqual(width);
      expect(await page.locator('.bib-photo:visible').count()).toBe(Number(width > 1000 || !path));
    }
  });

  test('the photo is beside the content, and a long heading in the margin keeps to one line', async () => {
    const page = await open(`${server.url}pub/a/`, { viewport: { width: 1280, height: 844 } });
    const [photo, main] = await Promise.all(['.bib-photo', 'main'].map((part) => page.locator(part).boundingBox()));
    expect(photo.x + photo.width).toBeLessThan(main.x);
    const lines = await page.getByRole('heading', { name: 'Zusammenfassung' }).evaluate((heading) => {
      const range = document.createRange();
      range.selectNodeContents(heading);
      return range.getClientRects().length;
    });
    expect(lines).toBe(1);
  });
});
