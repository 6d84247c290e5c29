import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { refusal, wrapDisk } from '../support/disks.js';
import { BIN, bibsite, folderWith, hashesOf, ROOT, read, run, succeed, write } from '../support/files.js';
import { entry, site, WORKS } from '../support/library.js';
import { LACKS } from '../support/systems.js';

const NEXT =
  WORKS.replace('{c,', '{renamed,').replace('Moss', 'Ferns').replace('Ants', 'Bees') +
  entry('new', { author: 'New, Comer', year: 2024 });
const MANIFEST = '.bibsite-manifest.json';

let start;
let before;
let after;
let steps;

function copyOfStart() {
  const home = folderWith();
  cpSync(start, home, { recursive: true });
  return home;
}

const faulty = (home, fault) =>
  run(process.execPath, ['-r', join(ROOT, 'test/support/fault.cjs'), BIN, 'build', '--no-search', '--quiet'], {
    cwd: home,
    env: { ...process.env, FAULT: fault },
  });

const spread = (from, to, count) =>
  Array.from({ length: count }, (_, index) => Math.round(from + ((to - from) * index) / (count - 1)));

beforeAll(async () => {
  start = (await site({ 'bib/a.bib': WORKS, '_site/mine.txt': 'mine' })).home;
  before = hashesOf(join(start, '_site'));
  write(start, { 'bib/a.bib': NEXT });
  const home = copyOfStart();
  steps = JSON.parse((await faulty(home, 'count')).stdout);
  after = hashesOf(join(home, '_site'));
});

test.skipIf(LACKS.signals)(
  'after kill -9 at 24 points every served file is whole, and the next run repairs the rest',
  async () => {
    const points = new Set([...spread(2, steps.firstRename - 1, 5), ...spread(steps.firstRename, steps.changes, 19)]);
    expect(points.size).toBe(24);
    const killed = copyOfStart();
    expect((await faulty(killed, `kill ${[...points].join(' ')}`)).status).toBe('SIGKILL');
    for (const point of points) {
      const home = folderWith({ 'bib/a.bib': NEXT });
      renameSync(join(killed, point === steps.changes ? '_site' : `at-${point}`), join(home, '_site'));
      const served = hashesOf(join(home, '_site'));
      for (const [name, hash] of Object.entries(served))
        if (!name.startsWith('.bibsite-')) expect([before[name], after[name]], `${name} at ${point}`).toContain(hash);
      for (const name of Object.keys(before)) if (name in after) expect(served).toHaveProperty([name]);
      // Going back to the old input is the harder repair: it must also clear what the killed run added.
      const isUndone = point % 2 === 0;
      if (isUndone) write(home, { 'bib/a.bib': WORKS });
      expect((await site(home)).codes).toEqual([]);
      expect(hashesOf(join(home, '_site'))).toEqual(isUndone ? before : after);
    }
  },
);

test('a full disk leaves the last good site as it was', async () => {
  for (const point of [...spread(2, steps.firstRename, 4), steps.firstRename + 2]) {
    const home = copyOfStart();
    let changes = 0;
    const restore = wrapDisk(['writeFileSync', 'mkdirSync', 'renameSync'], (real, path, ...rest) => {
      if (path.includes('_site') && ++changes === point) throw refusal('ENOSPC');
      return real(path, ...rest);
    });
    await expect(site(home)).rejects.toThrow(/_site: error: .*the disk is full/);
    restore();
    expect(hashesOf(join(home, '_site'))).toEqual(before);
  }
  const home = copyOfStart();
  expect(await faulty(home, `full ${steps.firstRename - 1}`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^_site: error: .*the disk is full.*\n$/),
  });
  expect(hashesOf(join(home, '_site'))).toEqual(before);
});

test.skipIf(LACKS.signals)('Ctrl-C leaves the site as it was and nothing else, not even a new folder', async () => {
  const [live, fresh] = [copyOfStart(), folderWith({ 'bib/a.bib': WORKS })];
  const runs = await Promise.all([faulty(live, 'SIGINT 10'), faulty(fresh, 'SIGTERM 10')]);
  expect(runs.map(({ status, stderr }) => status + stderr)).toEqual(['SIGINT', 'SIGTERM']);
  expect([hashesOf(join(live, '_site')), readdirSync(fresh)]).toEqual([before, ['bib']]);
  expect(readdirSync(join(live, '_site'))).toEqual(readdirSync(join(start, '_site')));
});

test.skipIf(LACKS.unixShell).each([
  ['before it has read anything', 'exit 1'],
  ['while it works', 'head -c 1 > /dev/null; kill -9 $$'],
])('if Pagefind dies %s, there is one message and the site stays', async (_, script) => {
  const home = write(copyOfStart(), { pagefind: `#!/bin/sh\n${script}\n` });
  chmodSync(join(home, 'pagefind'), 0o755);
  const env = { ...process.env, PAGEFIND_EXTENDED_BINARY_PATH: join(home, 'pagefind') };
  expect(await run(process.execPath, [BIN, 'build'], { cwd: home, env })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^bibsite: error: Pagefind cannot .*\n$/),
  });
  expect(hashesOf(join(home, '_site'))).toEqual(before);
});

test('running out of memory gives one message and the site stays', async () => {
  const home = write(copyOfStart(), { 'bib/b.bib': entry('many', { title: 'Silt', year: 2000 }).repeat(100_000) });
  const args = ['--max-old-space-size=24', BIN, 'build', '--no-search'];
  expect(await run(process.execPath, args, { cwd: home })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^bibsite: error: .* out of memory.*\n$/),
  });
  expect(hashesOf(join(home, '_site'))).toEqual(before);
  expect(readdirSync(join(home, '_site'))).toEqual(readdirSync(join(start, '_site')));
});

test('the preview answers only to loopback names', async () => {
  const preview = spawn(process.execPath, [BIN, 'serve', '--no-search', '--quiet', '--port', '0'], { cwd: start });
  onTestFinished(() => preview.kill());
  const [url] = /http\S+/.exec(await once(preview.stdout, 'data'));
  const statusFor = async (host) => (await once(get(url, { headers: { host } }), 'response'))[0].resume().statusCode;
  const hosts = [
    'localhost:8080',
    '127.0.0.1',
    '[::1]:80',
    'example.org',
    'localhost.example.org',
    '127.0.0.1.example',
  ];
  expect(await Promise.all(hosts.map(statusFor))).toEqual([200, 200, 200, 403, 403, 403]);
});

test('overlapping runs do not mix', async () => {
  const home = write(copyOfStart(), { 'old.bib': WORKS });
  const runs = await Promise.all(
    ['bib', 'old.bib', 'bib'].map((source) => bibsite(home, 'build', source, '--no-search')),
  );
  expect(runs.map(({ status, stderr }) => [status, stderr])).toEqual([
    [0, ''],
    [0, ''],
    [0, ''],
  ]);
  // The snapshot names the sources of the last run.
  const served = (hashes) => ({ ...hashes, '.bibsite-snapshot.json': undefined });
  expect([before, after].map(served)).toContainEqual(served(hashesOf(join(home, '_site'))));
  expect(readdirSync(join(home, '_site')).filter((name) => name.startsWith('.'))).toEqual([
    MANIFEST,
    '.bibsite-snapshot.json',
  ]);
});

test('the same input gives the same bytes, whatever the clock, time zone, locale or folder', async () => {
  const files = {
    'bib/a.bib': read(ROOT, 'bib/classics.bib') + WORKS,
    'bibsite.config.json': '{"url": "https://example.org/", "sort": "-date,author"}',
  };
  const [here, there] = [
    folderWith(files),
    folderWith({
      ...files,
      'clock.cjs':
        'const Real = Date; Date = class extends Real { constructor(...a) { super(...(a.length ? a : [4e12])); } static now() { return Real.now() + 2e12; } };',
    }),
  ];
  await succeed(process.execPath, [BIN, 'build'], { cwd: here });
  // As from cron: another working folder, and next to no environment.
  const env = { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8', XDG_CACHE_HOME: join(there, 'cache') };
  const cron = await succeed(
    process.execPath,
    ['-r', join(there, 'clock.cjs'), BIN, 'build', '--quiet', '--config', join(there, 'bibsite.config.json')],
    { cwd: '/', env },
  );
  expect(cron.stdout + cron.stderr).toBe('');
  expect(hashesOf(join(there, '_site'))).toEqual(hashesOf(join(here, '_site')));
});

test.skipIf(LACKS.symbolicLinks)('another version of bibsite does not reuse the last build', async () => {
  const copy = folderWith({ 'package.json': read(ROOT, 'package.json') });
  for (const part of ['dist', 'templates', 'static', 'styles', 'words'])
    cpSync(join(ROOT, part), join(copy, part), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const home = folderWith({ 'bib/a.bib': WORKS });
  const build = () => succeed(process.execPath, [join(copy, 'dist/bibsite.js'), 'build', '--no-search'], { cwd: home });
  await build();
  const chunk = readdirSync(join(copy, 'dist')).find(
    (name) => name.startsWith('command-') && read(copy, 'dist', name).includes('bib-style-'),
  );
  write(copy, {
    'package.json': read(ROOT, 'package.json').replace(/"version": ".*"/, '"version": "99.0.0"'),
    [`dist/${chunk}`]: read(copy, 'dist', chunk).replaceAll('bib-style-', 'bib-changed-'),
  });
  await build();
  expect(read(home, '_site/index.html')).toContain('bib-changed-default');
});
