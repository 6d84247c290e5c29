import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { validateAction } from '@action-validator/core';
import { decodeHTML } from 'entities';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { workflowsWith } from '../../src/cli/starter/workflow.js';
import { NodeDisk } from '../../src/node/disk.js';
import { PUBLISH_PATH, repositoryFiles, SCHEDULE_PATH, WORKFLOW_PATH } from '../../src/site/repository-files.js';
import { BIN, filesIn, folderWith, ROOT, read, run, succeed, write } from '../support/files.js';
import { entry } from '../support/library.js';
import { LACKS } from '../support/systems.js';
import { describeWith } from '../support/tools.js';
import { runJob } from '../support/workflow.js';

const ADDRESS = 'example/bibsite@v1';
const OWN_REPOSITORY = Object.fromEntries(repositoryFiles(new NodeDisk(), ADDRESS));
const WORKFLOW = OWN_REPOSITORY[WORKFLOW_PATH];
const CHECKBOX = 'tick "Publish even though many works are gone"';
const ourFiles = (...paths) => Object.fromEntries(paths.map((path) => [path, read(ROOT, path)]));

/** Stands for a checkout of bibsite. Its install takes no network, and leads to the command that is already compiled. */
const SMALL_BIBSITE = {
  ...ourFiles('action.yml'),
  'package.json': JSON.stringify({ scripts: { prepare: 'node scripts/compile.mjs' } }),
  'scripts/compile.mjs': `import { mkdirSync, writeFileSync } from 'node:fs';
    for (const folder of ['dist', 'node_modules']) mkdirSync(folder, { recursive: true });
    writeFileSync('dist/bibsite.cjs', ${JSON.stringify(`require(${JSON.stringify(BIN)})`)});
    console.log('COMPILED');`,
};

const works = (count, first = 0) =>
  Array.from({ length: count }, (_, n) =>
    entry(`k${first + n}`, { author: 'Reed, Ann', title: `Silt ${first + n}`, year: 2020 }),
  ).join('');
const git = async (cwd, ...args) =>
  (await succeed('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.org', ...args], { cwd })).stdout.trim();
const unescaped = (markdown) => markdown.replace(/\\(.)/g, '$1');
const editorSettings = (site) => JSON.parse(decodeHTML(/"(\{.*?\})"/.exec(read(site, '_edit/index.html'))[1]));

/** A repository, with a way to push to it as its owner and ways to run its workflow on new machines. */
async function repository(files) {
  const [origin, own, caches] = [folderWith(), folderWith(), new Map()];
  await git(origin, 'init', '--bare', '--initial-branch=main');
  await git(own, 'init', '--initial-branch=main');
  const commit = async (cwd, changed) => {
    await git(write(cwd, changed), 'add', '.');
    await git(cwd, 'commit', '--message=Edit');
  };
  const push = async (changed) => {
    await commit(own, changed);
    await git(own, 'push', origin, 'main');
  };
  const checkout = async (...flags) => {
    const cwd = folderWith();
    await git(cwd, 'clone', ...flags, `file://${origin}`, '.');
    return cwd;
  };
  const env = { ...process.env, npm_config_offline: 'true', npm_config_audit: 'false' };
  const build = (cwd, settings) =>
    runJob(cwd, 'build', { env, caches, download: () => folderWith(SMALL_BIBSITE), ...settings });
  const publish = async (settings) => {
    const built = await build(await checkout(), settings);
    const { artifacts } = built;
    if (!built.isOk) return built;
    const kept = await runJob(await checkout('--depth=1'), 'remember', { file: join(ROOT, PUBLISH_PATH), artifacts });
    return { ...built, isOk: kept.isOk, log: built.log + kept.log, site: artifacts.site };
  };
  const propose = async (changed, settings) => {
    const cwd = await checkout();
    await commit(cwd, changed);
    return build(cwd, { isPullRequest: true, ...settings });
  };
  await push({ [WORKFLOW_PATH]: WORKFLOW, 'bibsite.config.yaml': 'search: false', ...files });
  const commits = async (branch) => Number(await git(origin, 'rev-list', '--count', branch));
  return { origin, caches, push, checkout, build, publish, propose, commits };
}

describe.skipIf(LACKS.unixShell)("a site's own repository", { timeout: 180_000 }, () => {
  test('is published with its editor; a second run compiles and commits nothing; a cut-off source stops it', async () => {
    const { origin, push, publish, commits } = await repository({ 'bib/a.bib': works(9) });
    const [first, second] = [await publish(), await publish()];
    expect(first.summary).toMatch(/^## The site was built with 9 publications\n/);
    expect(first.summary).toContain('[open the editor](<https://example.org/repo/_edit/>)');
    expect(editorSettings(first.site)).toMatchObject({
      repository: { name: 'ann/papers', branch: 'main', folder: '' },
      action: ADDRESS,
    });
    expect([first, second].map(({ isOk, log }) => [isOk, log.includes('COMPILED')])).toEqual([
      [true, true],
      [true, false],
    ]);
    expect(await git(origin, 'ls-tree', '--name-only', 'bibsite-snapshot')).toBe('snapshot.json');
    expect([await commits('main'), await commits('bibsite-snapshot')]).toEqual([1, 1]);

    await push({ 'bib/a.bib': `${works(7)}@article{k7, title = {Si` });
    const stopped = await publish();
    expect([stopped.isOk, stopped.log]).toEqual([false, expect.stringContaining('cut-off-source')]);
    expect(unescaped(stopped.summary)).toMatch(
      /^## The site was not updated\n\n\[bib\/a.bib, line (\d+)\]\(<https:\/\/github.example\/ann\/papers\/blob\/abc\/bib\/a.bib#L\1>\)/,
    );
    await publish({ inputs: { accept_loss: true } });
    expect(await commits('bibsite-snapshot')).toBe(2);
  });

  test('names the works that came and went, and stops if most are gone, also with another list of sources', async () => {
    const { push, publish } = await repository({ 'bib/a.bib': works(9) });
    await publish();
    await push({ 'bib/a.bib': works(8, 2) });
    const { summary } = await publish();
    expect(summary).toMatch(/^## The site was built with 8 publications: 1 added, 2 removed\n/);
    expect(summary).toContain('### Removed\n\n- Ann Reed. **Silt 0**. 2020\n- Ann Reed. **Silt 1**. 2020\n\n');
    expect(summary).toContain('### Added\n\n- Ann Reed. **Silt 9**. 2020\n');

    await push({ 'b.bib': works(1, 2), 'bibsite.config.yaml': 'search: false\nsources: b.bib' });
    const stopped = await publish();
    expect([stopped.isOk, stopped.artifacts]).toEqual([false, {}]);
    expect(unescaped(stopped.summary)).toContain("would remove 7 of the site's 8 works");
    for (const text of [unescaped(stopped.summary), stopped.log])
      expect([text.includes(CHECKBOX), text.includes('--accept-loss')]).toEqual([true, false]);
  });

  test('checks a pull request against its base, and keeps nothing of it', async () => {
    const old = `${works(8)}@misc{old, title = before}\n`;
    const { caches, propose } = await repository({
      'bib/a.bib': old,
      'bibsite.config.yaml': 'search: false\nstrict: true',
    });
    const { isOk, summary, log, artifacts } = await propose({
      'bib/a.bib': `${old.replace(works(1), '')}@misc{new, title = after}\n`,
    });
    expect([isOk, artifacts, caches.size]).toEqual([true, {}, 0]);
    expect(summary).toMatch(/^## With this pull request, the site would have 9 publications: 1 added, 1 removed\n/);
    expect(summary).toContain('### Removed\n\n- Ann Reed. **Silt 0**. 2020\n');
    for (const text of [summary.split('### New warnings')[1], log])
      expect([/after/.test(text), /"before"/.test(unescaped(text))]).toEqual([true, false]);

    const loss = await propose({ 'bib/a.bib': works(2) });
    expect([loss.isOk, unescaped(loss.summary)]).toEqual([
      false,
      expect.stringContaining('merge, then choose Actions'),
    ]);
  });

  test('keeps a source that needs a secret out of the cache, and out of a pull request', async () => {
    const asked = [];
    const server = createServer(({ url }, response) => {
      asked.push(url);
      response.end(url.includes('key=') ? works(9, 10) : works(1, 30));
    });
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    onTestFinished(() => server.close());
    const host = `http://127.0.0.1:${server.address().port}`;
    const { caches, publish, propose } = await repository({
      'bib/a.bib': works(1),
      'bibsite.config.yaml': `search: false\nsources: [bib, "${host}/open.bib", "${host}/a.bib?key=\${OPENALEX_API_KEY}"]`,
    });
    const secrets = { OPENALEX_API_KEY: 'hush' };
    expect((await publish({ secrets })).summary).toContain('11 publications');
    const stored = [...caches.values()].flatMap((folder) =>
      filesIn(folder).flatMap((name) => (name.includes('/source-') ? read(folder, name) : [])),
    );
    expect(stored).toEqual([expect.stringContaining(btoa(works(1, 30)))]);

    asked.length = 0;
    const { isOk, summary } = await propose({ 'bib/a.bib': works(2) }, { secrets });
    expect([isOk, new Set(asked)]).toEqual([true, new Set(['/open.bib'])]);
    expect(summary).toMatch(/: 1 added\n[\s\S]*gets no secrets/);
  });

  test("a refused push only warns, and the config's url and editor win", async () => {
    const config = 'search: false\neditor: false\nurl: https://own.example/';
    const { origin, publish } = await repository({ 'bib/a.bib': works(1), 'bibsite.config.yaml': config });
    chmodSync(join(write(origin, { 'hooks/pre-receive': '#!/bin/sh\nexit 1\n' }), 'hooks/pre-receive'), 0o755);
    const { site, log, summary } = await publish({ url: 'http://own.example' });
    expect(log).toContain('::warning::The site is published');
    expect(read(site, 'sitemap.xml')).toContain('<loc>https://own.example/pub/k0/');
    expect([existsSync(join(site, '_edit')), summary.includes('_edit')]).toEqual([false, false]);
  });

  test('explains a run that fails before the build, or on its config', async () => {
    const { build, checkout } = await repository({
      'bib/a.bib': works(1),
      'bibsite.config.yaml': 'title: A\nserch: no',
    });
    const broken = () => folderWith({ ...SMALL_BIBSITE, 'scripts/compile.mjs': 'process.exit(1)' });
    for (const [flags, settings, words] of [
      [[], { url: '' }, 'ann/papers/settings/pages'],
      [['--depth=1'], {}, 'fetch-depth: 0'],
      [[], { download: broken }, 'npm could not install'],
      [[], {}, 'bibsite.config.yaml#L2'],
    ]) {
      const { isOk, summary } = await build(await checkout(...flags), settings);
      expect([isOk, summary]).toEqual([false, expect.stringContaining(words)]);
    }
  });

  test("may be a folder of another project, and is built by the bibsite in that folder's package.json", async () => {
    const { build, checkout } = await repository({
      [WORKFLOW_PATH]: WORKFLOW.replace(
        /accept_loss: \$.*/,
        'folder: ./my web/\n          out: public/papers\n          pages: false',
      ),
      'my web/bib/a.bib': works(1),
      'my web/bibsite.config.yaml': 'search: false',
      'my web/package.json': JSON.stringify({ devDependencies: { bibsite: 'file:own' } }),
      'my web/own/package.json': '{"name": "bibsite", "version": "1.0.0"}',
      'my web/own/dist/bibsite.cjs': `console.log('OWN COPY'); require(${JSON.stringify(BIN)})`,
    });
    const cwd = await checkout();
    const { isOk, log, artifacts } = await build(cwd, { url: '', caches: undefined });
    expect([isOk, artifacts, log.includes('OWN COPY'), log.includes('COMPILED')]).toEqual([true, {}, true, false]);
    expect(editorSettings(join(cwd, 'public/papers')).repository.folder).toBe('my web');
  });

  test("bibsite's own site gives the editor its address, and a fork gives its repository", async () => {
    const { build, checkout } = await repository({ ...SMALL_BIBSITE, ...ourFiles(WORKFLOW_PATH, 'bib/classics.bib') });
    const settings = async (isFork) => editorSettings((await build(await checkout(), { isFork })).artifacts.site);
    const [own, fork] = [await settings(false), await settings(true)];
    expect([own.action, own.repository]).toEqual(['ann/papers@main', undefined]);
    expect([fork.action, fork.repository.name]).toEqual([undefined, 'ann/papers']);
  });
});

test.skipIf(LACKS.unixShell)("the manual's GitLab job builds the site where GitLab looks for it", async () => {
  const { pages } = parse(/^pages:\n[^`]*/m.exec(read(ROOT, 'docs/installing.md'))[0]);
  const cwd = folderWith({ 'bib/a.bib': works(1), 'node_modules/.bin/.keep': '' });
  symlinkSync(BIN, join(cwd, 'node_modules/.bin/bibsite'));
  const env = { ...process.env, CI_PAGES_URL: 'https://example.org/ann' };
  await succeed('bash', ['-c', pages.script.at(-1)], { cwd, env });
  expect(read(cwd, pages.artifacts.paths[0], 'sitemap.xml')).toContain('<loc>https://example.org/ann/pub/k0/');
  expect(filesIn(join(cwd, pages.cache.paths[0]))).toContain('snapshot.json');
});

test('this repository has the workflows that it gives to others', () => {
  for (const path of [WORKFLOW_PATH, SCHEDULE_PATH])
    expect(read(ROOT, path)).toBe(read(ROOT, path.replace('.github', 'starter')));
});

test('only a job after the deployment may write, and it runs only git', () => {
  const { build, publish } = parse(WORKFLOW).jobs;
  expect(Object.values(build.permissions)).not.toContain('write');
  expect(publish.if).toBe("github.event_name != 'pull_request'");
  const { jobs } = parse(read(ROOT, PUBLISH_PATH));
  expect(Object.keys(jobs).filter((name) => jobs[name].permissions.contents === 'write')).toEqual(['remember']);
  expect(jobs.remember.needs).toBe('deploy');
  expect(JSON.stringify(jobs.remember)).not.toMatch(/\b(?:np[mx]|node)\b/);
});

test("action.yml fits GitHub's schema", () => {
  expect(validateAction(read(ROOT, 'action.yml')).errors).toEqual([]);
  expect(validateAction(read(ROOT, 'action.yml').replace('shell:', 'shel:')).errors).not.toEqual([]);
});

describeWith('actionlint', spawnSync('actionlint', ['-version']).status === 0)('actionlint', () => {
  /** actionlint reads no steps of an action, so it gets them as those of a workflow. */
  function actionAsWorkflow() {
    const { inputs, runs } = parse(read(ROOT, 'action.yml'));
    for (const input of Object.values(inputs)) input.type = 'string';
    const jobs = { build: { 'runs-on': 'ubuntu-latest', steps: runs.steps } };
    return { [WORKFLOW_PATH]: JSON.stringify({ on: { workflow_call: { inputs } }, jobs }, null, 1) };
  }
  const lint = (files) => run('actionlint', [], { cwd: folderWith({ '.git/HEAD': '', ...files }) });

  test.each([
    [
      'this repository',
      ourFiles('action.yml', WORKFLOW_PATH, SCHEDULE_PATH, PUBLISH_PATH, '.github/workflows/test.yml'),
    ],
    ["a site's own repository", OWN_REPOSITORY],
    ['a site from init', Object.fromEntries(workflowsWith(['ZOTERO_KEY']))],
    ['the steps of the action', actionAsWorkflow()],
  ])('accepts %s, and would find a mistake there', async (_, files) => {
    expect(await lint(files)).toMatchObject({ status: 0, stdout: '' });
    const mistaken = files[WORKFLOW_PATH].replace('github.event_name', 'github.event_nam');
    expect((await lint({ ...files, [WORKFLOW_PATH]: mistaken })).stdout).toContain('event_nam');
  });
});
