import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { isUnedited, workflowsWith } from '../../../src/cli/starter/workflow.js';
import { contentHash } from '../../../src/core/base/hash.js';
import { memoize } from '../../../src/core/base/lazy.js';
import { packageVersion } from '../../../src/node/package.js';
import { SCHEDULE_PATH, WORKFLOW_PATH } from '../../../src/site/repository-files.js';
import { runCommand } from '../../support/command.js';
import { filesIn, folderWith, hashesOf, ROOT, read, succeed } from '../../support/files.js';

// A real copy of bibsite would need a registry for its dependencies, so npm gets a small package of that name.
const copy = vi.hoisted(() => ({}));
vi.mock('../../../src/cli/starter/install-origin.js', async (original) => ({
  ...(await original()),
  ownDependency: () => copy,
}));

const workflowWith = (secrets) => workflowsWith(secrets).get(WORKFLOW_PATH);
const released = (version) => read(ROOT, `test/fixtures/workflows/${version}.yml`);
const SECRET = '          ZOTERO_KEY: $' + '{{ secrets.ZOTERO_KEY }}\n';
const withSecret = (workflow) =>
  workflow.replace(/^ +(?:BIBSITE_ANNOTATIONS|OPENALEX_API_KEY).*\n/m, (line) => line + SECRET);

test.each([released('0.1.0'), released('0.2.0'), released('0.3.0'), workflowWith([])])(
  'workflow %# is known unedited',
  (workflow) => {
    const edited = workflow.replace('ubuntu-latest', 'self-hosted');
    const forms = [workflow, workflow.replaceAll('\n', '\r\n'), withSecret(workflow), edited];
    expect(forms.map(isUnedited)).toEqual([true, true, true, false]);
  },
);

test('the workflow of any other release is known by the checksum in it', () => {
  const last = `# "bibsite upgrade" has other words. Checksum: ${contentHash('name: Later')}\n`;
  expect([`name: Later\n${last}`, `name: Mine\n${last}`].map(isUnedited)).toEqual([true, false]);
});

describe('upgrade', { tags: ['process'], timeout: 120_000 }, () => {
  const NEW_COPY = `vendor/bibsite-${packageVersion()}.tgz`;
  const tarballs = memoize((wanted) => {
    const [version, text] = wanted.split(' ');
    const cwd = folderWith({ 'package.json': JSON.stringify({ name: 'bibsite', version }), x: text });
    execSync('npm pack --silent --offline', { cwd });
    return readFileSync(join(cwd, `bibsite-${version}.tgz`));
  });
  const tarballOf = (version, text) => tarballs(`${version} ${text}`);
  const npm = (cwd, ...words) => succeed('npm', [...words, '--no-audit'], { cwd });
  const siteOf = (version, workflow) =>
    folderWith({
      'package.json': JSON.stringify({ dependencies: { bibsite: `file:vendor/bibsite-${version}.tgz` } }),
      [`vendor/bibsite-${version}.tgz`]: tarballOf(version, 'old'),
      [WORKFLOW_PATH]: workflow,
    });
  beforeEach(() => {
    Object.assign(copy, { spec: `file:${NEW_COPY}`, tarball: tarballOf(packageVersion(), 'new') });
    vi.stubEnv('npm_config_offline', 'true');
    vi.stubEnv('npm_config_cache', folderWith());
    return () => vi.unstubAllEnvs();
  });

  test.each([
    ['0.1.0', '0.1.0', '--package-lock-only'],
    [packageVersion(), '0.2.0', '--no-fund'],
    ['0.2.0', '0.3.0', '--no-fund'],
  ])('renews the copy %s, the lockfile and the workflow of %s, once', async (version, release, flag) => {
    const home = siteOf(version, withSecret(released(release)));
    await npm(home, 'install', flag);
    const { status, stdout, stderr } = await runCommand(home, ['upgrade']);
    expect(stderr.includes('[no-history]')).toBe(release !== '0.3.0');
    expect([status, stdout]).toEqual([0, expect.stringMatching(/updated package-lock.json\nupdated .*pages.yml\n/)]);
    expect(filesIn(join(home, 'vendor')).filter((name) => name.endsWith('.tgz'))).toEqual([NEW_COPY.slice(7)]);
    for (const [path, text] of workflowsWith(['ZOTERO_KEY'])) expect(read(home, path)).toBe(text);
    await npm(home, 'ci');
    expect(read(home, 'node_modules/bibsite/x')).toBe('new');
    expect((await runCommand(home, ['upgrade'])).stdout).toMatch(/^This site has .* already/);
  });

  test('keeps an edited workflow, and puts the new one beside it', async () => {
    const edited = `${released('0.2.0')}# Mine\n`;
    const home = siteOf('0.1.0', edited);
    expect((await runCommand(home, ['upgrade', '--quiet'])).stderr).toContain('[edited-workflow]');
    expect([read(home, WORKFLOW_PATH), read(home, `${WORKFLOW_PATH}.new`)]).toEqual([edited, workflowWith([])]);
    expect(filesIn(home).filter((path) => path.startsWith(SCHEDULE_PATH))).toEqual([`${SCHEDULE_PATH}.new`]);
  });

  test('a deleted schedule stays deleted', async () => {
    const home = siteOf('0.1.0', workflowWith([]));
    await runCommand(home, ['upgrade']);
    expect(filesIn(home).filter((path) => path.startsWith(SCHEDULE_PATH))).toEqual([]);
  });

  test('changes nothing if npm fails, the site is newer, or the folder is no site', async () => {
    copy.tarball = Buffer.from('no archive');
    for (const [home, status, message] of [
      [siteOf('0.1.0', released('0.1.0')), 1, 'npm failed'],
      [siteOf('99.0.0', released('0.1.0')), 2, 'run the newer version'],
      [folderWith({ 'package.json': '{}' }), 2, 'no package.json here names bibsite'],
    ]) {
      const before = hashesOf(home);
      expect(await runCommand(home, ['upgrade'])).toMatchObject({ status, stderr: expect.stringContaining(message) });
      expect(hashesOf(home)).toEqual(before);
    }
  });
});
