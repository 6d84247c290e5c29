import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fileHash } from '../../src/node/file-hash.js';
import { work } from '../core/tidy/support.js';
import { describeInBrowser, expectKeys, useBrowser, violationsOn } from '../support/browser.js';
import { listen } from '../support/browser-kit.mjs';
import { BIB, driving, fileOf, PATIENCE } from '../support/editor.js';
import { hostPage } from '../support/embed.js';
import { BIN, bibsite, folderWith, hashesOf, read, write } from '../support/files.js';
import { png } from '../support/images.js';

const CONFIG = '# My site\nme:   Mara Quillon  # me\n';

const PDF = '%PDF-1.4'.padEnd(2000);

async function served(files, args = ['--port', '0']) {
  const folder = typeof files === 'string' ? files : folderWith({ 'bib/a.bib': BIB, ...files });
  const child = spawn(process.execPath, [BIN, 'serve', '--no-search', ...args], { cwd: folder });
  onTestFinished(() => child.kill());
  let output = '';
  child.stdout.on('data', (data) => (output += data));
  await expect.poll(() => output, PATIENCE).toMatch(/Editor at http/);
  const stop = () => child.kill() && once(child, 'exit');
  return { folder, url: /http:\S+/.exec(output)[0], config: () => read(folder, 'bibsite.config.yaml'), stop };
}

const statusOf = (url, headers, body) =>
  new Promise((resolve, reject) => {
    request(url, { method: body ? 'POST' : 'GET', headers }, (reply) => resolve(reply.resume().statusCode))
      .on('error', reject)
      .end(body && JSON.stringify(body));
  });

test("only the editor's own page can read and write, and only the site's own files", async () => {
  const outside = folderWith({ 'secret.txt': 'secret' });
  const { folder, url } = await served({ 'secret.txt': 'secret', 'files/a.pdf': '%PDF-', 'package.json': '{}' });
  symlinkSync(outside, join(folder, 'files/away'), 'junction');
  const before = [hashesOf(folder), hashesOf(outside)];
  const token = /token&quot;:&quot;([\w-]+)/.exec(await (await fetch(`${url}_edit/`)).text())[1];
  const own = { origin: new URL(url).origin, 'bibsite-token': token };
  const save = (headers, path, replaces = '') =>
    statusOf(`${url}_edit/save`, headers, { files: [{ path, base64: btoa('me: X\n'), replaces }] });

  const strangers = [
    { ...own, 'bibsite-token': 'guessed' },
    { 'bibsite-token': token },
    { ...own, origin: 'null' },
    { ...own, origin: 'http://other.example', host: 'other.example' },
  ];
  const refused = [
    ...strangers.flatMap((headers) => [
      save(headers, 'bibsite.config.yaml'),
      statusOf(`${url}_edit/load`, headers, { known: {} }),
    ]),
    ...['empty', 'iframe'].map((use) => statusOf(`${url}_edit/index.html`, { 'sec-fetch-dest': use })),
    statusOf(`${url}bibsite.js`, { 'service-worker': 'script' }),
  ];
  expect(new Set(await Promise.all(refused))).toEqual(new Set([403]));

  const foreign = [
    '../x.md',
    'files/../x.md',
    'files/x.html',
    'templates/entry.njk',
    'bib/other.bib',
    'files/away/x.pdf',
    join(outside, 'x.md'),
  ];
  const forbidden = [
    ...foreign.map((path) => save(own, path)),
    save(own, 'package.json', fileHash('{}')),
    ...['secret.txt', '../x', join(outside, 'secret.txt')].map((path) => statusOf(`${url}_edit/read`, own, { path })),
  ];
  expect(new Set(await Promise.all(forbidden))).toEqual(new Set([409]));
  await save(own, 'bib/a.bib', fileHash('an older state'));
  expect([hashesOf(folder), hashesOf(outside)]).toEqual(before);

  expect(await save(own, 'bibsite.config.yaml')).toBe(200);
  expect(read(folder, 'bibsite.config.yaml')).toBe('me: X\n');
});

test.each([
  ['a source that is not there', { 'bibsite.config.yaml': CONFIG }, ['missing.bib'], 1],
  ['a config that is not there', {}, ['--config', 'missing.yaml'], 2],
  ['a wrong flag', { 'bibsite.config.yaml': CONFIG, 'bib/a.bib': BIB }, ['--page-size', 'many'], 2],
  ['a folder without a site', {}, [], 1],
])('serve ends at %s, which no edit can fix', async (_, files, args, status) => {
  expect(await bibsite(folderWith(files), 'serve', '--port', '0', ...args)).toMatchObject({ status });
});

describeInBrowser('the editor of bibsite serve', () => {
  const open = useBrowser();

  test('is linked from each page, saves each change to the folder, and takes it back to the byte', async () => {
    const { folder, url, config } = await served({ 'bibsite.config.yaml': CONFIG });
    const { page, click, box, choose, says } = driving(await open(`${url}pub/d/`));
    await page.getByRole('link', { name: 'Edit this site (1 question)' }).click();
    await choose('Add a PDF', fileOf('x.pdf', PDF));
    await box('Pages').fill('1–9');
    await expect
      .poll(config, PATIENCE)
      .toBe(
        `${CONFIG}corrections:\n  works:\n    d:\n      was: Reeds in Wind (article, 2018)\n      pdf: d.pdf\n      pages: 1–9\n`,
      );
    await expect.poll(async () => (await fetch(`${url}pub/d/d.pdf`)).text(), PATIENCE).toBe(PDF);
    // The editor now meets its own PDF in the folder, which must not count as a change from elsewhere.
    await page.waitForTimeout(1500);
    await click('Undo');
    await says('Undone: Set "Pages"');
    await click('Undo');
    await expect.poll(() => Object.keys(hashesOf(folder)), PATIENCE).toEqual(['bib/a.bib', 'bibsite.config.yaml']);
    await expect.poll(config, PATIENCE).toBe(CONFIG);

    await page.goto(`${url}_review/`);
    await says('1 question for you');
    await page.getByText('Missing attachment').click();
    await says('bib/a.bib, line');
  });

  test('follows changes from elsewhere without wiping a half-typed field, and has the pictures and remote works', async () => {
    const requests = [];
    const remote = await listen(
      (asked, response) => requests.push(asked.url) && response.end(work('r', { title: 'From afar' })),
    );
    onTestFinished(remote.close);
    const start = `sources: [bib, "${remote.origin}/x.bib"]\nprofile: {photo: me.png}\n`;
    const { folder, url, config } = await served({
      'bibsite.config.yaml': start,
      'me.png': Buffer.concat([await png(40, 30), Buffer.alloc(2000)]),
    });
    const { page, preview, tab, box, shows, click } = driving(await open(`${url}_edit/`));
    await shows('From afar');
    expect([await preview.locator('.bib-photo').evaluate((image) => image.naturalWidth), requests]).toEqual([
      40,
      ['/x.bib'],
    ]);
    await tab('Site');
    await click('Add a page');
    await box('Title of the page').fill('Teach');
    write(folder, {
      'bibsite.config.yaml': `${start}title: Theirs # by hand\n`,
      'bib/b.bib': work('n', { title: 'Newcomer' }),
    });
    await shows('Newcomer');
    await page.keyboard.type('ing');
    await click('Put it on the site');
    await box('Font').selectOption('Sans serif');
    await expect.poll(config, PATIENCE).toBe(`${start}title: Theirs # by hand\ntheme:\n  font: sans\n`);
    expect(read(folder, 'pages/teaching.md')).toContain('title: Teaching');
    await tab('Changes');
    await click('Remove: Title: "Theirs"');
    await expect.poll(config, PATIENCE).not.toContain('Theirs');
  });

  test('takes the name of a group, and a typed name for two spellings of a venue', async () => {
    const journals = ['Logica Paludis Nova', 'Logica Paludus Nova', 'Mud Letters', 'Mud Letters', 'Mud Letters'];
    const { url, config } = await served({
      'bib/a.bib': journals.map((journal, n) => work(`k${n}`, { journal })).join('\n'),
      'bibsite.config.yaml': 'language: en\n',
    });
    const { box, says } = driving(await open(`${url}_edit/`));
    const answer = async (label, name) => {
      await box(label).fill(name);
      await box(label).press('Enter');
      await expect.poll(config, PATIENCE).toContain(name);
    };
    await says('One venue: Logica Paludus Nova');
    await answer("A group's site: the name of the group", 'Pond Lab');
    await answer('One venue, under another name', 'Marsh Logic');
    await says('No question is open');
    expect(config()).toContain('me: []\ntitle: Pond Lab\n');
  });

  test('keeps a change while the server is stopped', async () => {
    const { folder, url, config, stop } = await served({ 'bibsite.config.yaml': CONFIG });
    const { page, click, says } = driving(await open(`${url}_edit/`));
    await says('1 question for you');
    await stop();
    await click('One work');
    await says('has stopped');
    await driving(page).rest();
    await served(folder, ['--port', new URL(url).port]);
    await page.reload();
    await says('not saved yet');
    expect(config()).toBe(CONFIG);
    await click('Save them');
    await expect.poll(config, PATIENCE).toContain('sameWork');
  });

  test.each([
    ['titel: Pond Lab\n', 'mean title?'],
    ['title: [Pond Lab\n', 'not closed'],
    ['theme: {font: serif\n', 'not closed'],
    ['style: appa\n', 'is not a style'],
    ['sources: [nofile.bib]\n', 'no such file'],
  ])('starts with the error in %j, and lets the owner fix it', async (typo, message) => {
    const { url, config } = await served({ 'bibsite.config.yaml': typo, 'papers.bib': work('z', { title: 'Mud' }) });
    const [visitor, editor] = [driving(await open(url)), driving(await open(`${url}_edit/`))];
    await visitor.says(message);
    await editor.says(message);
    await editor.box('Fix it here, in bibsite.config.yaml').fill('sources: papers.bib\n');
    await editor.click('Use this text');
    await editor.shows('Mud');
    await visitor.says('Mud');
    expect(config()).toBe('sources: papers.bib\n');
  });

  test('starts with an empty bibliography, and shows it once it has an entry', async () => {
    const { folder, url } = await served({ 'bib/a.bib': '% Nothing yet\n' });
    const editor = driving(await open(`${url}_edit/`));
    await editor.says('has no entries');
    write(folder, { 'bib/a.bib': BIB });
    await editor.shows('Silt at Rest');
  });

  test('an error shows in the editor and on the pages, and a page that is gone comes back', async () => {
    const { folder, url } = await served({ 'bibsite.config.yaml': CONFIG, 'pages/p.md': 'Hello' });
    const [visitor, editor] = [driving(await open(`${url}p/`)), driving(await open(`${url}_edit/`))];
    for (const [typo, message] of [
      ['titel: X', 'mean title?'],
      ['me: [X', 'not closed'],
      ['style: appa', 'mean apa?'],
      ['sources: nowhere', 'no such file'],
    ]) {
      write(folder, { 'bibsite.config.yaml': `${typo}\n` });
      await visitor.says(message);
      await editor.says(message);
    }
    rmSync(join(folder, 'pages/p.md'));
    write(folder, { 'bibsite.config.yaml': CONFIG });
    await visitor.says('no page at this address');
    write(folder, { 'pages/p.md': 'Back again' });
    await visitor.says('Back again');
    await expect.poll(() => editor.page.getByRole('alert').count(), PATIENCE).toBe(0);
  });
});

test("only a page on this machine may load the embed's data from the preview", async () => {
  const { url } = await served({ 'bibsite.config.yaml': 'embed: true' });
  const asScript = { 'sec-fetch-dest': 'script', 'sec-fetch-site': 'cross-site' };
  const pages = [{ referer: 'http://localhost:3000/' }, { referer: 'https://example.org/' }, {}];
  const statuses = pages.map((page) => statusOf(`${url}embed/part-1.js`, { ...asScript, ...page }));
  expect(await Promise.all(statuses)).toEqual([200, 403, 403]);
  for (const path of ['embed/part-1.js', '_edit/'])
    expect((await fetch(url + path)).headers.has('access-control-allow-origin')).toBe(false);
});

describeInBrowser("the editor's page for embedding", () => {
  const open = useBrowser();

  test('switches the embed on, asks for the address, and gives snippets that work in another site', async () => {
    const { url, config } = await served({ 'bibsite.config.yaml': 'members: [{name: Ida Fenn}]\n' });
    const { page, preview, click, tab, box, shows, lacks, says } = driving(await open(`${url}_edit/`));
    const copy = async (label) => {
      await click(`Copy ${label}`);
      await says(`Copied ${label}`);
      return page.evaluate(() => navigator.clipboard.readText());
    };
    await tab('Embed');
    await box('Allow embedding').check();
    await says("Enter the site's address");
    await preview.locator('main.bib-embed').waitFor();
    await shows('Silt at Rest');
    await box('Address of this site').fill(url);
    await expect.poll(config, PATIENCE).toContain(`embed: true\nurl: ${url}`);
    await box('List').selectOption('Ida Fenn');
    await lacks('Silt at Rest');

    const [script, iframe] = [await copy('the script'), await copy('the iframe')];
    expect(await copy("the feed's address")).toBe(`${url}feed.xml`);
    await page.getByText('Plain HTML').click();
    const plain = await copy('the HTML');
    expect(plain).toContain(`href="${url}pub/d/"`);
    expect(plain).not.toMatch(/<(?:script|style|details)/);
    expect(await violationsOn(page)).toEqual([]);
    await tab('Works');
    await preview.locator('.bib-header').waitFor();

    await expect.poll(async () => (await fetch(`${url}feed.xml`)).status, PATIENCE).toBe(200);
    const host = await open(await hostPage(script + plain + iframe));
    host.allowed.push(new URL(url).origin);
    await expectKeys(host, ['d', 'd']);
    const framed = await host.frameLocator('iframe').locator('body').innerText();
    expect(framed).toContain('Reeds in Wind');
    expect(framed).not.toContain('Edit this site');
  });
});

describeInBrowser('the words of a language in the editor', () => {
  const open = useBrowser();

  test('come from the files in words/, as those of the command do', async () => {
    const { url } = await served({ 'bibsite.config.yaml': 'language: pt-PT\n' });
    const { shows } = driving(await open(`${url}_edit/`));
    // The first word is in pt.json, and the second in pt-PT.json.
    await shows('publicações');
    await shows('Descarregar');
  });
});
