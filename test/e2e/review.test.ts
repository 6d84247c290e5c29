import { spawn } from 'node:child_process';
import { request } from 'node:http';
import { HtmlValidate } from 'html-validate';
import { expect, onTestFinished, test } from 'vitest';
import { work } from '../core/tidy/support.js';
import { describeInBrowser, useBrowser, violationsOn } from '../support/browser.js';
import { BIN, filesIn, folderWith, read } from '../support/files.js';
import { keysOf, site } from '../support/library.js';

const PATIENCE = { timeout: 60_000 };
const CONFIG = '# My site\nme:   Mara Quillon\n';
const BIB = [
  work('a', { title: 'Ripples Cancel in Shallow Ponds <img src=x> {{ 7 * 7 }}' }),
  work('b', { title: 'Ripples Vanish in Shallow Ponds <img src=x> {{ 7 * 7 }}', journal: 'arXiv:2101.00001' }),
  work('c', { title: 'Silt at Rest', pdf: '<script>.pdf' }),
  work('d', { title: 'Silt at Rest', journal: 'arXiv:2101.00002' }),
  ...['e', 'f', 'g'].map((key) => work(key)),
].join('');

async function served(files) {
  const folder = folderWith({ 'bib/a.bib': BIB, ...files });
  const child = spawn(process.execPath, [BIN, 'serve', '--port', '0', '--no-search'], { cwd: folder });
  onTestFinished(() => child.kill());
  let output = '';
  child.stdout.on('data', (data) => (output += data));
  await expect.poll(() => output, PATIENCE).toMatch(/questions? for you: http/);
  const url = /http:\S+_review\//.exec(output)[0];
  return {
    folder,
    url,
    listed: async () =>
      keysOf(await (await fetch(new URL('/', url))).text())
        .filter((key) => key < 'e')
        .sort(),
  };
}

const statusOf = (url, headers, body) =>
  new Promise((resolve, reject) => {
    const method = body ? 'POST' : 'GET';
    request(url, { method, headers }, (reply) => resolve(reply.resume().statusCode))
      .on('error', reject)
      .end(body);
  });

test('only its own page can answer, and that makes the config and no other file', async () => {
  const { folder, url } = await served();
  const page = await (await fetch(url)).text();
  expect(page).not.toMatch(/<img|<script>\.pdf|Ponds[^<]*49/);
  expect(page).toMatch(/a\.bib, line 18:.*is not found.*put the file in the files folder/s);
  const { results } = await new HtmlValidate({ extends: ['html-validate:standard'] }).validateString(page);
  expect(results.flatMap(({ messages }) => messages)).toEqual([]);

  const token = /name="token" value="(.*?)"/.exec(page)[1];
  const form = `id=${/id="(q-[\w-]+)-text"[^>]*>Is &quot;Ripples/.exec(page)[1]}&answer=0&token=`;
  const { origin } = new URL(url);
  const refused = await Promise.all([
    statusOf(url, { origin }, `${form}guessed`),
    statusOf(url, {}, form + token),
    statusOf(url, { origin: 'https://other.example' }, form + token),
    statusOf(url, { origin: 'http://other.example', host: 'other.example' }, form + token),
    statusOf(url, { origin }, `${form}${token}&text=${'x'.repeat(9000)}`),
    statusOf(url, { 'sec-fetch-dest': 'empty' }),
  ]);
  expect(new Set(refused)).toEqual(new Set([403]));
  expect(filesIn(folder)).toEqual(['bib/a.bib']);
  expect(await statusOf(url, { origin }, form + token)).toBe(303);
  expect(filesIn(folder).sort()).toEqual(['bib/a.bib', 'bibsite.config.yaml']);
  expect(read(folder, 'bibsite.config.yaml')).toBe('sameWork:\n  - [a, b]\n');
});

test('a built site has no review page', async () => {
  const { folder } = await site({ 'bib/a.bib': BIB });
  expect(filesIn(folder).filter((file) => /_review|bib-question/.test(file + read(folder, file)))).toEqual([]);
});

describeInBrowser('the review page', () => {
  const open = useBrowser();

  test('is answered, taken back and undone by keyboard, and the preview follows', async () => {
    const { folder, url, listed } = await served({ 'bibsite.config.yaml': CONFIG });
    const page = await open(url);
    const config = () => read(folder, 'bibsite.config.yaml');
    const focused = () => page.evaluate(() => document.activeElement.textContent.trim());
    const tabTo = async (label) => {
      for (let presses = 0; presses < 12 && !(await focused()).startsWith(label); presses++)
        await page.keyboard.press('Tab');
      expect(await focused()).toContain(label);
    };
    const press = async (label) => {
      await tabTo(label);
      await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
    };

    await press('One work');
    expect([config(), await listed()]).toEqual([`${CONFIG}sameWork:\n  - [a, b]\n`, ['a', 'c']]);
    await expect.poll(focused).toContain('Saved: One work');
    expect(await page.title()).toBe('Review: No question is open');
    await press('Take back');
    expect([config(), await listed()]).toEqual([CONFIG, ['a', 'b', 'c']]);

    await tabTo('Works that are listed once');
    await page.keyboard.press('Enter');
    await press('Different works');
    expect(await listed()).toEqual(['a', 'b', 'c', 'd']);

    await page.getByText('Its title').click();
    await page.getByLabel('Another title').fill('Mud: the #1 lab');
    await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
    expect(config()).toContain('title: "Mud: the #1 lab"\n');

    await page.evaluate(() => document.querySelectorAll('details').forEach((one) => void one.setAttribute('open', '')));
    for (const [colorScheme, width] of [
      ['light', 1200],
      ['dark', 390],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 900 });
      expect(await violationsOn(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  });
});
