import { chmodSync, mkdirSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Lock } from '../../../src/node/publish/lock.js';
import { ignoreCaseIn, refusal, wrapDisk } from '../../support/disks.js';
import { folderWith, hashesOf, timesOf, write } from '../../support/files.js';
import { entry, site, siteFromSnapshot, WORKS } from '../../support/library.js';
import { LACKS } from '../../support/systems.js';

const MANIFEST = '.bibsite-manifest.json';
const NEXT = { 'bib/a.bib': WORKS.replace('Ants', 'Bees').replace('{c,', '{new,') };
const fresh = async (files, options) => hashesOf((await site(files, options)).folder);

test.each([
  ['replaced', 'pub/b'],
  ['added', 'pub'],
  ['removed', 'pub/c'],
])('a folder in which a file cannot be %s is found before the first change', async (_, name) => {
  const { home, folder } = await site({ 'bib/a.bib': WORKS });
  const before = timesOf(folder);
  // Permissions do not bind root, which tests may run as.
  wrapDisk(['accessSync'], (real, path, mode) => {
    if (join(path) === join(folder, name)) throw refusal('EACCES');
    return real(path, mode);
  });
  await expect(site(write(home, NEXT))).rejects.toThrow(`_site/${name}: error: the site cannot be written: permission`);
  expect(timesOf(folder)).toEqual(before);
});

test.skipIf(LACKS.fileModes).each([
  [0o755, '755', '644'],
  [0o710, '750', '640'],
  [0o700, '700', '600'],
])('under umask 077 a replaced file keeps its mode, and new ones follow the folder: %i', async (mode, ...expected) => {
  const { home, folder } = await site({ 'bib/a.bib': WORKS });
  chmodSync(folder, mode);
  for (const name of ['index.html', MANIFEST]) chmodSync(join(folder, name), 0o664);
  const umask = process.umask(0o077);
  onTestFinished(() => process.umask(umask));
  await site(write(home, NEXT));
  const modeOf = (name) => (statSync(join(folder, name)).mode & 0o777).toString(8);
  expect(['index.html', MANIFEST, 'pub/new', 'pub/new/index.html'].map(modeOf)).toEqual(['664', '664', ...expected]);
});

test.skipIf(LACKS.renamingByCase).each([
  ['ignores', ignoreCaseIn],
  ['minds', () => () => {}],
])('a change of letter case alone loses nothing on a disk that %s case', async (_, prepare) => {
  const files = (key, name) => ({ 'bib/a.bib': entry(key, { title: 'Silt' }), [`static/${name}`]: 'same' });
  const options = { entryPath: 'pub/:key/' };
  const { home, folder } = await site(files('Silt', 'CV.pdf'), options);
  rmSync(join(home, 'static/CV.pdf'));
  const restore = prepare(folder);
  const { codes } = await site(write(home, files('silt', 'cv.pdf')), options);
  restore();
  // The snapshot differs from that of a first build, since it keeps the former address as the work's id in the feed.
  const expected = { ...(await fresh(files('silt', 'cv.pdf'), options)), '.bibsite-snapshot.json': expect.any(String) };
  expect([codes, hashesOf(folder)]).toEqual([[], expected]);
});

test.each(['EPERM', 'EBUSY'])('a change that is refused for a moment with %s is tried again', async (code) => {
  const { home, folder } = await site({ 'bib/a.bib': WORKS });
  let calls = 0;
  wrapDisk(['renameSync', 'unlinkSync'], (real, path, ...rest) => {
    if (path.startsWith(folder) && ++calls % 2) throw refusal(code);
    return real(path, ...rest);
  });
  await site(write(home, NEXT));
  expect(calls).toBeGreaterThan(10);
  expect(hashesOf(folder)).toEqual(hashesOf((await siteFromSnapshot({ home, folder })).folder));
});

test('a lost manifest is named as the cause, with the way out', async () => {
  const { home, folder } = await site({ 'bib/a.bib': WORKS });
  rmSync(join(folder, MANIFEST));
  expect((await site(home, { strict: true })).codes).toEqual(['lost-manifest']);
  expect((await site(home, { strict: true })).codes).toEqual([]);
  rmSync(join(folder, MANIFEST));
  const before = timesOf(folder);
  await expect(site(write(home, NEXT))).rejects.toThrow(/manifest\.json: error: .* missing .* restore it, or delete/);
  expect(timesOf(folder)).toEqual(before);
});

test.skipIf(LACKS.processAges).each([
  ['with /proc', false, (name) => name.replace(/-\d*(-\d+)$/, '-1$1')],
  ['without /proc', true, (name) => name],
])('%s, a live run holds the lock and a reused process id does not', { tags: 'process' }, (_, hidesProc, earlier) => {
  wrapDisk(['readFileSync'], (real, path, ...rest) => {
    if (hidesProc && String(path).startsWith('/proc/')) throw refusal('ENOENT');
    return real(path, ...rest);
  });
  const folder = folderWith();
  const [first, second, third] = [1, 2, 3].map(() => new Lock(folder));
  expect([first.tryToAcquire(), second.tryToAcquire()]).toEqual([true, false]);
  first.release();
  second.release();
  const left = join(folder, earlier(basename(first.runFolder)));
  const beforeThisProcess = Date.now() / 1000 - process.uptime() - 30;
  mkdirSync(left);
  utimesSync(left, beforeThisProcess, beforeThisProcess);
  expect(third.tryToAcquire()).toBe(true);
  third.release();
  expect(readdirSync(folder)).toEqual([]);
});
