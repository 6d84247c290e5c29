import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { work } from '../core/tidy/support.js';
import { describeInBrowser, useBrowser, violationsOn } from '../support/browser.js';
import { listen, serveFolder } from '../support/browser-kit.mjs';
import { BIB, driving, fileOf, PATIENCE } from '../support/editor.js';
import { bibsite, filesIn, folderWith, hashesOf, read } from '../support/files.js';
import { png } from '../support/images.js';
import { keysOf, site } from '../support/library.js';
import { ADA, article, articles, mockServices } from '../support/services.js';

const startMock = mockServices();

test('only with the option editor does a site have the editor, which holds nothing of that site', async () => {
  const files = { 'bib/a.bib': BIB };
  expect(filesIn((await site(files)).folder).filter((file) => file.startsWith('_'))).toEqual([]);
  const [one, other] = [
    await site(files, { editor: true, title: 'Mine' }),
    await site({ 'bib/b.bib': work('z') }, { editor: true }),
  ];
  expect(hashesOf(join(one.folder, '_edit'))).toEqual(hashesOf(join(other.folder, '_edit')));
  expect([one.page('_edit/').includes('noindex'), one.page().includes('_edit')]).toEqual([true, false]);
});

describeInBrowser('the editor of a built site', () => {
  const open = useBrowser();

  async function editorWith(...files) {
    const server = await serveFolder((await site({ 'bib/a.bib': work('z') }, { editor: true })).folder, '/lab/');
    onTestFinished(server.close);
    const editor = driving(await open(`${server.url}_edit/`, { viewport: { width: 1300, height: 900 } }));
    if (files.length) await editor.choose('Choose a file', files);
    return editor;
  }

  test('loads at most 500 KB gzipped before it shows a site without math', async () => {
    let bytes = 0;
    const { folder } = await site({ 'bib/a.bib': work('z') }, { editor: true });
    const server = await serveFolder(folder, '/', (body) => {
      bytes += gzipSync(body).length;
    });
    onTestFinished(server.close);
    const { choose, shows } = driving(await open(`${server.url}_edit/`));
    await choose('Choose a file', fileOf('a.bib', work('z')));
    await shows('Notes on pond z');
    expect(bytes).toBeGreaterThan(100_000);
    expect(bytes).toBeLessThan(500_000);
  });

  test('takes a file, is corrected by clicks, and gives a folder that builds the same site', async () => {
    const { page, preview, click, tab, box, choose, entry, shows, lacks, says, rest, download } = await editorWith(
      fileOf('citations.txt', BIB),
    );
    await shows('Ripples Cancel in Shallow Ponds <img src=x>');
    await click('One work');
    await lacks('Ripples Vanish');

    await entry('d').getByRole('button', { name: 'Edit' }).click();
    await box('Title').fill('Reeds in 50% of Winds');
    await shows('Reeds in 50% of Winds');
    await says('The file says: Reeds in Wind');
    await box('Award').fill('Best paper');
    await choose('Add a PDF', fileOf('x.pdf', '%PDF-1.4'));
    await expect.poll(() => entry('d').innerText(), PATIENCE).toMatch(/Best paper.*PDF/s);

    await entry('d').getByText('Kelp Leters').click();
    await page.getByRole('checkbox', { name: 'Mud Letters' }).check();
    await click('Join');
    await says('Joined Kelp Leters with Mud Letters');
    await entry('c').getByText('Odo Brask').click();
    await box('New name').fill('Otto Brask');
    await page.keyboard.press('Enter');
    await shows('Otto Brask');

    await entry('e').getByRole('link', { name: 'Notes on pond e' }).click();
    await preview.getByRole('link', { name: 'junk' }).click();
    await click('Drop from every work');
    await shows('silt');
    await lacks('junk');

    await tab('Works');
    await page.getByRole('checkbox', { name: 'Check Notes on pond g' }).check();
    await page.keyboard.press('Enter');
    await page.keyboard.press('Enter');
    await tab('Site');
    await click('Front page');
    await box('Biography').fill('I study *mud*.');
    const isChecked = (name) => page.getByRole('checkbox', { name }).isChecked();
    expect([await isChecked('A chart'), await isChecked('A summary')]).toEqual([false, false]);
    await page.getByRole('checkbox', { name: 'A summary' }).click();
    expect([await isChecked('Counts by kind'), await isChecked('Main venues')]).toEqual([true, false]);
    await page.getByRole('checkbox', { name: 'Main venues' }).click();
    await preview.locator('.bib-summary-venues').waitFor();
    await box('Citation style').selectOption('IEEE');
    await box('Language of the site').selectOption('Deutsch');
    await click('Add a news item');
    await box('Text').fill('A new pond.');
    await tab('Changes');
    await says('Set "Biography"');
    await rest();
    await page.reload();
    await tab('Site');
    await click('Put it on the site');
    await shows('A new pond.');
    await shows('I study mud.');
    await lacks('Notes on pond g');

    await click('Add a page');
    await box('Title of the page').fill('Research');
    await click('Put it on the site');
    await click('Add a page');
    await box('Title of the page').fill('Sediments');
    await box('List the works with the keyword').selectOption({ index: 1 });
    await box('Link to it from').selectOption('Research');
    await box('The page in one sentence').fill('What sinks.');
    await click('Put it on the site');
    await lacks('I study mud.');
    await shows('Notes on pond f');
    await lacks('Notes on pond g');
    await preview.getByRole('link', { name: 'Research' }).click();
    await shows('What sinks.');

    await tab('Publish');
    const [folder, finished] = [
      unzipSync(await download("Download the site's folder")),
      unzipSync(await download('Download the finished pages')),
    ];
    expect(strFromU8(folder['bib/citations.txt.bib'])).toBe(BIB);
    const home = folderWith(folder);
    expect((await bibsite(home, 'build', '--no-search')).status).toBe(0);
    const { 'README.txt': readme, ...pages } = finished;
    const built = Object.entries(hashesOf(join(home, '_site'))).filter(([path]) => !path.startsWith('.bibsite'));
    expect(hashesOf(folderWith(pages))).toEqual(Object.fromEntries(built));
    expect([strFromU8(readme).includes('no search'), read(home, '_site/pub/d/d.pdf')]).toEqual([true, '%PDF-1.4']);

    await box('From the year').fill('2018');
    await box('To the year').fill('2019');
    const word = strFromU8(unzipSync(await download('Download for Word'))['word/document.xml']);
    expect(['Otto', 'Brask', 'Ripples', 'pond e'].map((text) => word.includes(text))).toEqual([
      false,
      true,
      false,
      false,
    ]);
    expect(
      Object.values(unzipSync(await download('Download for Excel')))
        .map((bytes) => strFromU8(bytes))
        .join(),
    ).toContain('Silt at Rest');
  });

  test('changes only the edited entries of a long list, and keeps the place in it', async () => {
    const keys = Array.from({ length: 80 }, (_, at) => `w${at}`);
    const bib = keys.map((key, at) => work(key, { year: 2020 - (at >> 2), abstract: `About ${key}` })).join('');
    const { page, preview, entry, shows, lacks } = await editorWith(fileOf('a.bib', bib));
    const listed = () => preview.locator('.bib-entry').evaluateAll((all) => all.map(({ dataset }) => dataset.key));
    await entry('w61').getByText('Abstract').click();
    const before = await listed();
    await entry('w60').getByRole('button', { name: 'Edit' }).click();
    const { y } = await entry('w60').boundingBox();

    await page.getByLabel('Title', { exact: true }).fill('Eels at Night');
    await shows('Eels at Night');
    await page.getByLabel('among the selected').check();
    await shows('Selected');
    expect(await entry('w61').locator('details[open]').count()).toBe(1);
    expect(Math.abs((await entry('w60').boundingBox()).y - y)).toBeLessThan(30);
    await page.getByLabel('Hide it from the site').check();
    await lacks('Eels at Night');
    expect(await listed()).toEqual(before.filter((key) => key !== 'w60'));
    await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
    await shows('Eels at Night');
    expect((await listed()).sort()).toEqual([...keys, 'w60'].sort());
    expect(await preview.locator('.bib-edit').count()).toBe(keys.length + 1);
  });

  test('lists the guesses that are not questions, and turns one kind off', async () => {
    const bib = `${BIB}${work('x', { note: 'Conference Code: 12' })}`;
    const { page, click, shows, lacks, says } = await editorWith(fileOf('a.bib', bib));
    await shows('Notes on pond x');
    await lacks('Conference Code');
    await page.getByText('Left-over text from an export that is not shown').click();
    await says('The note "Conference Code: 12" is not shown.');
    await click('Turn this guess off');
    await shows('Conference Code: 12');
  });

  test('keeps its work over a reload, shares it with a second tab, and undoes it by keyboard', async () => {
    const { page, tab, box, shows, lacks, says, choose, preview, rest } = await editorWith(fileOf('a.bib', BIB));
    await tab('Site');
    await box('Title of the site').fill('Mud: the #1 lab');
    await choose('Add a photo', fileOf('me.png', await png(900, 600)));
    await expect.poll(() => preview.locator('.bib-photo').evaluate((image) => image.naturalWidth), PATIENCE).toBe(520);
    await shows('Mud: the #1 lab');
    await says('not yet downloaded');
    await rest();
    await page.reload();
    await shows('Mud: the #1 lab');

    const second = driving(await page.context().newPage());
    await second.page.goto(page.url());
    await second.box('Position and institution').fill('Pond College');
    await second.says('Set "Position and institution"');
    await second.rest();
    await box('Biography').fill('Hello');
    await shows('Hello');
    await shows('Pond College');

    await tab('Changes');
    await says('Set "Title of the site" to "Mud: the #1 lab"');
    await page.keyboard.press('Control+z');
    await lacks('Hello');
    await page.keyboard.press('Control+Shift+z');
    await shows('Hello');
    await page.getByRole('button', { name: 'Take back: Set "Title of the site"' }).click();
    await lacks('the #1 lab');
    await shows('Hello');
  });

  test('makes no edit for an arrow key in a menu of actions, and refuses to take back a language that is in use', async () => {
    const { page, tab, box, says, rest } = await editorWith(fileOf('a.bib', BIB));
    await tab('Site');
    await box('Add another language').press('ArrowDown');
    await page.keyboard.press('Escape');
    await rest();
    expect(await page.getByRole('main').innerText()).not.toContain('Also in');
    await box('Add another language').selectOption('de');
    await box('Title of the site (German)').fill('Teich');
    await says('to "Teich"');
    await tab('Changes');
    await page.getByRole('button', { name: 'Take back: Added German' }).click();
    await says('for each language');
    expect(await page.locator('.banners').innerText()).toBe('');
  });

  test('says nothing if Ctrl+Z has nothing to undo', async () => {
    const { page, tab, shows, rest } = await editorWith(fileOf('a.bib', BIB));
    await shows('Silt at Rest');
    await tab('Changes');
    await page.keyboard.press('Control+z');
    await rest();
    expect(await page.getByRole('status').textContent()).toBe('');
  });

  test.each([
    [1200, 760, 1],
    [768, 1024, 2],
  ])('at %i x %i px, shows the first answers at once, and its tabs do not move', async (width, height, rows) => {
    const { page, click, says } = await editorWith(fileOf('a.bib', BIB));
    await page.setViewportSize({ width, height });
    const answer = await page.locator('.card').first().locator('.buttons, form').last().boundingBox();
    expect(answer.y + answer.height).toBeLessThan(height);
    const tabs = page.getByRole('navigation').getByRole('button');
    const places = () => tabs.evaluateAll((all) => all.map((tab) => [tab.offsetTop, tab.offsetLeft]));
    const before = await places();
    await click('One work');
    await says('Changes 1');
    expect([await places(), new Set(before.map(([top]) => top)).size]).toEqual([before, rows]);
  });

  test('refuses a wrong file and a wrong value with a reason, and keeps what was typed', async () => {
    const { page, tab, box, choose, says, shows } = await editorWith(fileOf('cv.pdf', '%PDF-1.4'));
    await says('This is a PDF, not a bibliography');
    await choose('Choose a file', fileOf('a.bib', BIB));
    await shows('Silt at Rest');
    await tab('Site');
    await box('The address that the site will have').fill('my page');
    await page.keyboard.press('Tab');
    await says('must be a full address');
    await box('Font').selectOption('Sans serif');
    await says('Set "Font"');
    expect(await box('The address that the site will have').inputValue()).toBe('my page');
  });

  test('compares a newer export first, and keeps the corrections', async () => {
    const { tab, box, click, choose, entry, says, shows } = await editorWith(fileOf('a.bib', BIB));
    await entry('d').getByRole('button', { name: 'Edit' }).click();
    await box('Award').fill('Best paper');
    await tab('Add');
    await choose(
      'Choose a newer export',
      fileOf('a (1).bib', BIB.replace('{d,', '{fenn2018,').replace(/@article\{g,.*/s, work('h', { title: 'Kelp' }))),
    );
    await says('New: 1 work');
    await says('Gone: 1 work');
    await click('Replace the file');
    await shows('Kelp');
    await expect.poll(() => entry('fenn2018').innerText(), PATIENCE).toContain('Best paper');
  });

  test('asks a service only for an ORCID iD or a DOI that the owner gives', async () => {
    const { requests } = await startMock({ works: [...articles(3), article(9, { records: [] })] });
    const { page, box, click, tab, shows, says, rest } = await editorWith();
    page.allowed = [process.env.BIBSITE_SERVICES];
    await page.getByLabel('Your ORCID iD').fill('0000-0000-5555-0018');
    await click('Ask ORCID for my works');
    await says('is mistyped');
    expect(requests).toEqual([]);
    await page.getByLabel('Your ORCID iD').fill(`https://orcid.org/${ADA}`);
    await click('Ask ORCID for my works');
    await shows('Lichen survey of plot 3');
    await tab('Add');
    await says('no file to replace');
    await box('Paste a DOI, an arXiv address or BibTeX').fill('https://doi.org/10.5555/a.9');
    const add = () => page.getByRole('main').getByRole('button', { name: 'Add' }).click();
    await page.context().setOffline(true);
    await add();
    await says('Check the internet connection');
    await rest();
    await page.context().setOffline(false);
    await add();
    await shows('Lichen survey of plot 9');
  });

  test('refuses a page at the address of the members, and shows an urgent warning above the preview', async () => {
    const config = 'members: [{name: Mara Quillon}]\ncorrections: {works: {gone: {hidden: true}}}\n';
    const zip = zipSync({ 'bib/a.bib': Buffer.from(BIB), 'bibsite.config.yaml': Buffer.from(config) });
    const { page, tab, click, box, says } = await editorWith(fileOf('site.zip', zip));
    await expect.poll(() => page.locator('.banners').innerText(), PATIENCE).toContain('hides nothing');
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      expect(await violationsOn(page)).toEqual([]);
    }
    await tab('Site');
    await click('Add a page');
    await box('Title of the page').fill('People');
    await click('Put it on the site');
    await says('would have the address /people/');
  });

  test("runs nothing from a site's folder, lets its pages ask no server, and shows an error in its config", async () => {
    const asked = [];
    const { origin, close } = await listen((request, response) => asked.push(request.url) && response.end());
    onTestFinished(close);
    const run = `parent.postMessage({ link: '${origin}/ran' }, '*'); fetch('${origin}/ran')`;
    const files = {
      'bib/a.bib': BIB,
      'bibsite.config.yaml': `sources: [bib, "${origin}/x.bib"]\ncolour: teal\n`,
      'templates/entry.njk': `{{ range.constructor("fetch('${origin}/template')")() }}`,
      'pages/evil.md': `Evil {% cite "a" %}<script>${run}</script><img src="${origin}/i" onerror="${run}"><meta http-equiv="refresh" content="0;${origin}/m"><style>p{background:url(${origin}/s)}</style>\n\n<a href="javascript:${run}">Run</a>`,
    };
    const zip = zipSync(
      Object.fromEntries(Object.entries(files).map(([path, text]) => [`site-main/${path}`, Buffer.from(text)])),
    );
    const { page, preview, click, says, shows } = await editorWith(fileOf('site.zip', zip));
    await says('bibsite.config.yaml, line 2');
    await says('Did you mean theme.accent?');
    await page.getByLabel('Fix it here').fill(`sources: [bib, "${origin}/x.bib"]\n`);
    await click('Use this text');
    for (const text of ['its own templates', 'cannot fetch the source at 127.0.0.1', 'pages/evil.md has tags'])
      await says(text);
    page.allowed = [origin];
    await preview.getByRole('link', { name: 'evil' }).click();
    await shows('Evil […]');
    await preview.getByRole('link', { name: 'Run' }).click();
    await click('Front page');
    await shows('Silt at Rest');
    expect([asked, page.context().pages().length, await page.locator('iframe').getAttribute('sandbox')]).toEqual([
      [],
      1,
      'allow-scripts',
    ]);
  });

  test.each([
    ['light', 1300],
    ['dark', 768],
  ])('is clean under axe in %s at %i px', async (colorScheme, width) => {
    const { page, click, tab, entry, shows } = await editorWith();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 1000 });
    await page.getByText('Choose a file').waitFor();
    const violations = await violationsOn(page);
    const check = async () => {
      await driving(page).rest();
      violations.push(...(await violationsOn(page)));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    };
    await click('Try the sample');
    await shows('Shannon');
    for (const name of ['Questions', 'Works', 'People', 'Keywords', 'Site', 'Add', 'Changes', 'Publish'])
      await tab(name).then(check);
    const key = keysOf(await page.frames()[1].content())[0];
    await entry(key).getByRole('button', { name: 'Edit' }).press('Enter');
    await page.getByLabel('Title', { exact: true }).fill('New');
    await shows('New');
    await check();
    await entry(key).locator('.bib-name').first().click();
    await page.getByLabel('New name').waitFor().then(check);
    expect(violations).toEqual([]);
  });
});
