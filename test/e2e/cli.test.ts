import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, bibsite, folderWith, read, run, write } from '../support/files.js';
import { entry, keysOf, WORKS } from '../support/library.js';
import { LACKS } from '../support/systems.js';

const home = (files = {}) => folderWith({ 'bib/a.bib': WORKS, ...files });

test('build needs no configuration, says what needs --url, and ends with what changed', async () => {
  const folder = home();
  const first = await bibsite(folder, 'build');
  expect(first).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/^Give --url.*sitemap.*\n4 publications in _site: \d+ files added\n$/),
  });
  for (const name of ['index.html', 'publications.json', 'publications.bib', 'pagefind/pagefind.js'])
    expect(existsSync(join(folder, '_site', name))).toBe(true);
  expect((await bibsite(folder, 'build')).stdout).toMatch(/nothing changed\n$/);
});

test('the process exits with the status of the command', async () => {
  expect(await bibsite(home(), 'bild')).toMatchObject({ status: 2, stderr: expect.stringContaining('did you mean') });
});

test('render reads standard input, takes a name with a dash after --, and does not load Eleventy', async () => {
  const folder = home({
    '-x.bib': entry('dash', {}),
    // A build needs Eleventy for this page, which shows that the guard works.
    'pages/about.md': 'About',
    'hook.mjs':
      'export const resolve = (name, c, next) => { if (name.includes("11ty")) throw new Error("Eleventy"); return next(name, c); };',
    'guard.mjs': 'import { register } from "node:module"; register("./hook.mjs", import.meta.url);',
  });
  const guarded = (...args) =>
    run(process.execPath, ['--import', './guard.mjs', BIN, ...args], { cwd: folder, input: entry('piped', {}) });
  expect(keysOf((await guarded('render', '--', '-', '-x.bib')).stdout)).toEqual(['piped', 'dash']);
  expect((await guarded('build', '--no-search')).stderr).toContain('Eleventy');
});

test('serve previews on loopback, survives a bad edit and follows a good one', async () => {
  const folder = home();
  const child = spawn(process.execPath, [BIN, 'serve', '--port', '0', '--no-search'], { cwd: folder });
  onTestFinished(() => child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const patience = { timeout: 60_000 };
  await expect.poll(() => output, patience).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
  const get = (path) => fetch(/http:\S+/.exec(output)[0] + path);
  const buildNow = async () => (await (await get('.bibsite-build')).json())[0];
  const build = await buildNow();
  expect(await (await get('pub/c')).text()).toContain(`build !== "${build}"`);
  expect((await get('..%2f..%2fetc%2fpasswd')).status).toBe(404);
  write(folder, { 'bib/a.bib': '' });
  await expect.poll(() => output, patience).toContain('empty file');
  write(folder, { 'bib/a.bib': entry('fresh', {}) });
  await expect.poll(async () => keysOf(await (await get('')).text()), patience).toEqual(['fresh']);
  expect(await buildNow()).not.toBe(build);
  expect(read(folder, 'bib/a.bib')).toBe(entry('fresh', {}));
});

test.skipIf(LACKS.unixShell)('check ends with its counts when both streams go into one slow pipe', async () => {
  const home = folderWith({
    'a.bib': Array.from({ length: 600 }, (_, n) => entry(`k${n}`, { title: `T${n}` })).join(''),
  });
  const line = '"$0" "$1" check a.bib --all 2>&1 | (sleep 1; tail -n 1)';
  const { stdout } = await run('sh', ['-c', line, process.execPath, BIN], { cwd: home });
  expect(stdout).toMatch(/^600 entries, /);
});
