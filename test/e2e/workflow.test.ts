import { chmodSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { BIN, folderWith, ROOT, read, succeed, write } from '../support/files.js';
import { entry } from '../support/library.js';
import { LACKS } from '../support/systems.js';
import { runJob } from '../support/workflow.js';

const WORKFLOW = read(ROOT, 'starter/pages.yml');
const works = (count) =>
  Array.from({ length: count }, (_, n) => entry(`k${n}`, { title: `Silt ${n}`, year: 2020 })).join('');
const git = async (cwd, ...args) =>
  (await succeed('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.org', ...args], { cwd })).stdout.trim();

/** A repository, with a way to push to it as its owner and a way to run its workflow on new machines. */
async function repository(files) {
  const [origin, own] = [folderWith(), folderWith()];
  await git(origin, 'init', '--bare', '--initial-branch=main');
  await git(own, 'init', '--initial-branch=main');
  const push = async (changed) => {
    await git(write(own, changed), 'add', '.');
    await git(own, 'commit', '--message=Edit');
    await git(own, 'push', origin, 'main');
  };
  const checkout = async (...flags) => {
    const cwd = folderWith();
    await git(cwd, 'clone', ...flags, `file://${origin}`, '.');
    return cwd;
  };
  const run = async (values) => {
    const cwd = await checkout();
    mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
    symlinkSync(BIN, join(cwd, 'node_modules/.bin/bibsite'));
    await runJob(cwd, 'build', { values, without: ['Install'] });
    const artifact = { '.snapshot/snapshot.json': read(cwd, '.snapshot/snapshot.json') };
    return { site: join(cwd, '_site'), said: await runJob(write(await checkout('--depth=1'), artifact), 'remember') };
  };
  await push({ '.github/workflows/pages.yml': WORKFLOW, 'bibsite.config.yaml': 'search: false', ...files });
  return { origin, push, run, commits: async (branch) => Number(await git(origin, 'rev-list', '--count', branch)) };
}

test.skipIf(LACKS.unixShell)(
  'the snapshot gets a branch, and commits only for changes; it stops a cut-off source until a run accepts that',
  async () => {
    const { origin, push, run, commits } = await repository({ 'bib/a.bib': works(9) });
    await run();
    await run();
    expect(await git(origin, 'ls-tree', '--name-only', 'bibsite-snapshot')).toBe('snapshot.json');
    expect([await commits('main'), await commits('bibsite-snapshot')]).toEqual([1, 1]);

    await push({ 'bib/a.bib': `${works(2)}@article{k2, title = {Si` });
    await expect(run()).rejects.toThrow('cut-off-source');
    await run({ 'inputs.accept_loss': 'true' });
    expect(await commits('bibsite-snapshot')).toBe(2);
  },
);

test.skipIf(LACKS.unixShell)("a refused push only warns, and the config's url wins over GitHub's", async () => {
  const config = 'search: false\nurl: https://own.example/';
  const { origin, run } = await repository({ 'bib/a.bib': works(1), 'bibsite.config.yaml': config });
  chmodSync(join(write(origin, { 'hooks/pre-receive': '#!/bin/sh\nexit 1\n' }), 'hooks/pre-receive'), 0o755);
  const { site, said } = await run({ 'steps.pages.outputs.base_url': 'http://own.example' });
  expect(said).toContain('::warning::The site is published');
  expect(read(site, 'sitemap.xml')).toContain('<loc>https://own.example/pub/k0/');
});

test.each(['starter/pages.yml', '.github/workflows/pages.yml'])(
  'in %s, only a job after the deployment may write, and it runs only git',
  (file) => {
    const { jobs } = parse(read(ROOT, file));
    expect(Object.keys(jobs).filter((name) => jobs[name].permissions.contents === 'write')).toEqual(['remember']);
    expect(jobs.remember).toEqual(parse(WORKFLOW).jobs.remember);
    expect(jobs.remember.needs).toBe('deploy');
    expect(JSON.stringify(jobs.remember)).not.toMatch(/\b(?:np[mx]|node)\b/);
  },
);
