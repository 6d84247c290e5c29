import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { describeInBrowser, expectKeys, useBrowser, violationsOn } from '../support/browser.js';
import { serveFolder } from '../support/browser-kit.mjs';
import { hostPage } from '../support/embed.js';
import { entry, keysOf, site } from '../support/library.js';

const MARKUP = '</script><img src=x onerror="document.title=1"> style="a" {{ 7 * 7 }}';
const BIB = [
  entry('first', {
    author: 'Åberg, Ola',
    title: String.raw`Ripples at $\sqrt{x^2}$ in Łódź`,
    journal: 'Mud Letters',
    abbr: 'MUD',
    year: 2024,
    abstract: `About silt ${MARKUP}`,
    selected: true,
  }),
  ...Array.from({ length: 119 }, (_, at) =>
    entry(`w${at}`, {
      author: 'Roe, Rick',
      title: at === 118 ? 'Émus in a bog' : at === 117 ? "Müller's marsh" : `Pond number ${at}`,
      journal: 'Mud Letters',
      volume: at + 1,
      year: 2023 - Math.floor(at / 40),
    }),
  ),
].join('');

const BOOTSTRAP = '<link rel="stylesheet" href="/bootstrap.css">';
const HARSH_RESET = `<style>* { margin: 0; padding: 0 } ul, li, details { display: none !important }
  div { border: 3px solid red } main { text-align: center; white-space: nowrap; font-family: monospace }</style>`;

const styleOf = (locator, name) => locator.first().evaluate((element, own) => getComputedStyle(element)[own], name);

describeInBrowser('an embed in the page of another site', () => {
  const open = useBrowser();
  let server;
  let keys;
  beforeAll(async () => {
    // The site is built without `url`, and its server sends no CORS header.
    const files = { 'bib/a.bib': BIB, '_data/venues.yml': 'MUD: {color: "#005500"}' };
    const built = await site(files, { embed: true, pageSize: 100 });
    keys = [...keysOf(built.page('')).slice(1), ...keysOf(built.page('page/2/'))];
    server = await serveFolder(built.folder, '/lab/');
  });
  afterAll(() => server.close());

  const script = (attributes = '') => `<script async src="${server.url}embed.js" ${attributes}></script>`;
  const snippet = (attributes) => `<a class="bib-embed-link" href="${server.url}">My papers</a>${script(attributes)}`;
  async function visit(body, host, options) {
    const page = await open(await hostPage(body, host), options);
    page.allowed.push(new URL(server.url).origin);
    return page;
  }

  test('the list loads in parts, has each heading once, and ends as the list of the site', async () => {
    const page = await visit(`${snippet()}<p id="after">Office hours</p>`);
    await expectKeys(page, keys.slice(0, 50));
    expect(page.requests.filter((address) => address.includes('part-'))).toHaveLength(1);
    const more = page.getByRole('button', { name: 'Show more' });
    await more.press('Enter');
    await expectKeys(page, keys.slice(0, 100));
    await expect.poll(() => page.locator('.bib-entry:focus').getAttribute('data-key')).toBe(keys[50]);
    await more.click();
    await expectKeys(page, keys);
    expect(keys).toHaveLength(120);
    expect(await more.count()).toBe(0);
    expect(await page.locator('.bib-heading').allTextContents()).toEqual(['2024', '2023', '2022', '2021']);
    const [last, after] = await Promise.all(
      ['.bib-entry', '#after'].map((one) => page.locator(one).last().boundingBox()),
    );
    expect(after.y).toBeGreaterThan(last.y + last.height);
  });

  test('the filter covers the works that are not loaded yet, but not their BibTeX', async () => {
    const page = await visit(snippet());
    const filter = page.getByRole('searchbox');
    await filter.pressSequentially('BOG emus');
    await expectKeys(page, ['w118']);
    await expect.poll(() => page.getByRole('status').textContent()).toBe('1 result');
    expect(await page.locator('.bib-heading:visible').allTextContents()).toEqual(['2021']);
    await filter.fill('journal');
    await page.getByText('Nothing found.').waitFor();
    await filter.fill('');
    await expectKeys(page, keys);
  });

  test("keys typed into the filter do not run the host's shortcuts, but Escape reaches the host", async () => {
    const shortcuts = `<script>seen = []; for (const type of ['keydown', 'keypress', 'keyup'])
      document.addEventListener(type, (event) => { seen.push(event.key); event.preventDefault() })</script>`;
    const page = await visit(shortcuts + snippet());
    await page.getByRole('searchbox').pressSequentially('emus');
    await expectKeys(page, ['w118']);
    await page.keyboard.press('Escape');
    expect(await page.evaluate('seen')).toEqual(['Escape', 'Escape']);
  });

  test('the filter treats straight and curly apostrophes alike', async () => {
    const page = await visit(snippet());
    for (const typed of ['müller’s', "muller's", '‘marsh’', '“marsh”']) {
      await page.getByRole('searchbox').fill('bog');
      await expectKeys(page, ['w118']);
      await page.getByRole('searchbox').fill(typed);
      await expectKeys(page, ['w117']);
    }
  });

  test("a script finds its link in another paragraph, and leaves another script's link alone", async () => {
    const link = `<a class="bib-embed-link" href="${server.url}">My papers</a>`;
    const selected = script('data-list="selected"');
    const page = await visit(
      `<p>${link}</p><p>${selected}</p>${link}<script type="text/plain" src="/blocked.js"></script>${selected}`,
    );
    await expectKeys(page, ['first', 'first']);
    expect(await page.locator('p > .bib-embed-link').count()).toBe(0);
    expect(await page.getByRole('link', { name: 'My papers' }).count()).toBe(1);
  });

  test('abstracts and BibTeX open in place as text, and links lead to the site', async () => {
    // The host's encoding must not decide how the list is read.
    const page = await visit(snippet(), { headers: { 'content-type': 'text/html; charset=windows-1252' } });
    const first = page.locator('[data-key=first]');
    await first.getByText('Abstract', { exact: true }).press('Enter');
    await first.getByText('BibTeX').click();
    expect(await first.locator('.bib-abstract').innerText()).toContain('<img src=x onerror=');
    expect(await first.locator('pre').innerText()).toContain('@article{first,');
    expect(await first.locator('.bib-title').innerText()).toContain('Łódź');
    expect([await page.title(), await first.locator('img').count()]).toEqual(['Host', 0]);
    expect((await first.locator('msqrt').boundingBox()).width).toBeGreaterThan(10);
    await first.locator('a.bib-title').click();
    await page.waitForURL(`${server.url}pub/first/`);
  });

  test('a citation of another entry moves the focus there, and a legend is not repeated in later parts', async () => {
    const works = Array.from({ length: 60 }, (_, at) =>
      entry(`w${at}`, {
        author: 'Roe*, Rick',
        title: `Pond ${at}`,
        year: 2060 - at,
        note: at ? '' : String.raw`\cite{w9}`,
      }),
    );
    const options = { embed: true, labels: 'number', marks: { '*': 'Equal contribution' } };
    const own = await serveFolder((await site({ 'bib/a.bib': works.join('') }, options)).folder, '/');
    onTestFinished(own.close);
    const page = await visit(`<script src="${own.url}embed.js"></script>`);
    page.allowed.push(new URL(own.url).origin);
    await page.locator('.bib-entry a[href^="#"]').click();
    expect([await page.locator('.bib-entry:focus').getAttribute('data-key'), new URL(page.url()).hash]).toEqual([
      'w9',
      '',
    ]);
    await page.getByRole('button', { name: 'Show more' }).click();
    await page.locator('[data-key=w59]').waitFor();
    expect(await page.locator('.bib-legend').count()).toBe(1);
  });

  test('the script of a removed language shows the list at the root', async () => {
    const { home } = await site({ 'bib/a.bib': entry('a', { title: 'Moos' }) }, { embed: true, languages: 'de,en' });
    const own = await serveFolder((await site(home, { embed: true, language: 'de' })).folder, '/lab/');
    onTestFinished(own.close);
    const page = await visit(`<script async src="${own.url}en/embed.js"></script>`);
    page.allowed.push(new URL(own.url).origin);
    expect(await page.locator('a.bib-title').getAttribute('href')).toBe(`${own.url}pub/a/`);
  });

  test('a page can hold several embeds, each with its own filter', async () => {
    const page = await visit(script('data-list="selected"') + snippet() + snippet());
    await expectKeys(page, ['first', ...keys.slice(0, 50), ...keys.slice(0, 50)]);
    await page.getByRole('searchbox').first().fill('bog');
    await expectKeys(page, ['first', 'w118', ...keys.slice(0, 50)]);
  });

  test.each([
    ['light', 1100, 'rgb(13, 110, 253)'],
    ['dark', 360, 'rgb(110, 168, 254)'],
  ])(
    "it takes the font and colours of Bootstrap's %s theme, and axe finds nothing",
    async (theme, width, linkColor) => {
      const host = { head: BOOTSTRAP, attributes: `data-bs-theme="${theme}"` };
      const page = await visit(snippet(), host, { viewport: { width, height: 800 } });
      await page.getByText('BibTeX').first().click();
      for (const name of ['color', 'fontFamily'])
        expect(await styleOf(page.locator('.bib-authors'), name)).toBe(await styleOf(page.locator('main'), name));
      expect(await styleOf(page.locator('a.bib-title'), 'color')).toBe(linkColor);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      expect(await violationsOn(page)).toEqual([]);
    },
  );

  test('the links follow when the host switches to its dark theme', async () => {
    const page = await visit(snippet(), { head: BOOTSTRAP });
    await page.locator('.bib-entry').first().waitFor();
    await page.evaluate(() => document.documentElement.setAttribute('data-bs-theme', 'dark'));
    await expect.poll(() => styleOf(page.locator('a.bib-title'), 'color')).toBe('rgb(110, 168, 254)');
  });

  test('titles can be read on a dark page that gives links no colour', async () => {
    const page = await visit(snippet(), { head: '<style>body { background: #111; color: #eee }</style>' });
    await page.locator('.bib-entry').first().waitFor();
    expect(await violationsOn(page)).toEqual([]);
  });

  test("the host's rules do not reach the list, and its rules do not reach the host", async () => {
    const page = await visit(`<p class="bib-me">Host</p>${snippet()}`, { head: HARSH_RESET });
    await expectKeys(page, keys.slice(0, 50));
    const line = page.locator('.bib-line');
    const styles = await Promise.all(['textAlign', 'whiteSpace', 'borderTopWidth'].map((name) => styleOf(line, name)));
    expect(styles).toEqual(['start', 'normal', '0px']);
    expect(await styleOf(page.locator('p.bib-me'), 'fontWeight')).toBe('400');
  });

  test.each([
    ["the site's origin", () => new URL(server.url).origin],
    ['a nonce', () => "'nonce-abc'"],
  ])('a Content-Security-Policy has to allow only scripts, by %s', async (_, source) => {
    const headers = { 'content-security-policy': `default-src 'none'; script-src ${source()}` };
    const page = await visit(snippet('nonce="abc"'), { headers });
    await page.getByRole('searchbox').fill('ripples');
    await page.getByText('1 result').waitFor();
    expect(await styleOf(page.locator('.bib-list'), 'listStyleType')).toBe('none');
    expect(await styleOf(page.locator('.bib-badge'), 'backgroundColor')).toBe('rgb(0, 85, 0)');
  });

  test.each([
    ['the script is blocked', () => snippet(), { 'content-security-policy': "script-src 'none'" }],
    ['the list does not exist', () => snippet('data-list="list/gone"')],
    ['the list does not exist, and the snippet has no link', () => script('data-list="list/gone"')],
  ])('a link to the site remains if %s', async (_, body, headers) => {
    const page = await visit(body(), { headers });
    await page.waitForLoadState('networkidle');
    expect(await page.getByRole('link').getAttribute('href')).toBe(server.url);
  });

  test('a part that fails is reported and can be tried again, and no work is missed or repeated', async () => {
    const page = await visit(snippet());
    await page.route('**/part-2.js*', (route) => route.abort(), { times: 1 });
    await page.getByRole('searchbox').fill('o');
    await page.getByText('This could not be loaded.').waitFor();
    expect(await page.getByRole('link', { name: 'All publications' }).getAttribute('href')).toBe(server.url);
    await page.getByRole('button', { name: 'Try again' }).click();
    await expectKeys(page, keys);
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('the iframe starts with the first paper, is light, and opens links in the top window', async () => {
    const page = await visit(`<iframe src="${server.url}embed/" width="700"></iframe>`, {}, { colorScheme: 'dark' });
    const frame = page.frameLocator('iframe');
    const first = frame.locator('.bib-entry').first();
    expect(await first.evaluate((element) => element.getBoundingClientRect().top)).toBeLessThan(60);
    expect(await styleOf(frame.locator('html'), 'backgroundColor')).toBe('rgb(255, 255, 255)');
    await first.locator('a.bib-title').click();
    await page.waitForURL(`${server.url}pub/first/`);
  });

  test('the iframe is dark and opens new windows if asked, on its next page too', async () => {
    const page = await visit(`<iframe src="${server.url}embed/?theme=dark&amp;links=new" width="700"></iframe>`);
    const frame = page.frameLocator('iframe');
    await page.waitForLoadState('load');
    await frame.getByRole('link', { name: 'Next' }).click();
    await frame.getByRole('link', { name: 'Previous' }).waitFor();
    expect(await styleOf(frame.locator('html'), 'color')).toBe('rgb(255, 255, 255)');
    const [opened] = await Promise.all([
      page.context().waitForEvent('page'),
      frame.getByText('Émus in a bog').first().click(),
    ]);
    await opened.waitForURL(`${server.url}pub/w118/`);
  });

  test.each(['', '?theme=dark'])('axe finds nothing in the page embed/%s', async (query) => {
    expect(await violationsOn(await open(`${server.url}embed/${query}`))).toEqual([]);
  });
});
