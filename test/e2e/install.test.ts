import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { filesIn, folderWith, hashesOf, ROOT, read, run, succeed, write } from '../support/files.js';
import { WORKS } from '../support/library.js';
import { cloneOfCheckout, commitAll, packCheckout, startRegistry } from '../support/registry.js';
import { LACKS } from '../support/systems.js';
import { runJob } from '../support/workflow.js';

let registry;
let env;
const sources = {};

// On Windows, a step of the test workflow installs the package instead.
beforeAll(async () => {
  if (LACKS.unixShell) return;
  registry = await startRegistry();
  ({ env } = registry);
  const clone = await cloneOfCheckout();
  sources.git = `git+file://${clone}`;
  sources.tarball = await packCheckout(clone, env);
});
afterAll(() => registry?.close());

/** Installs bibsite, and returns the folder and the command. */
async function install(from, scope) {
  const cwd = folderWith({ 'papers.bib': WORKS, 'package.json': '{}' });
  const where = scope === 'globally' ? ['--global', '--prefix', join(cwd, 'global')] : [];
  const permission = from === 'git' ? ['--allow-git=root'] : [];
  const { stderr } = await succeed('npm', ['install', ...where, ...permission, sources[from]], { cwd, env });
  expect(stderr).not.toMatch(/warn tar/);
  const bin = join(cwd, scope === 'globally' ? 'global/bin/bibsite' : 'node_modules/.bin/bibsite');
  return { cwd, bibsite: (...args) => succeed(bin, args, { cwd, env }) };
}

async function runWorkflow(cwd) {
  const { isOk, log } = await runJob(cwd, 'build', { env });
  expect(isOk, log).toBe(true);
  expect(read(cwd, '_site/sitemap.xml')).toContain('<loc>https://example.org/repo/pub/');
  return log;
}

test.skipIf(LACKS.unixShell)(
  'from the tarball, locally: it builds, has types, ships no tests, and is a plugin',
  async () => {
    const { cwd, bibsite } = await install('tarball', 'locally');
    await bibsite('build', 'papers.bib');
    expect(read(cwd, '_site/index.html')).toContain('Zebra robots');
    expect(existsSync(join(cwd, 'node_modules/typescript'))).toBe(false);
    expect(filesIn(join(cwd, 'node_modules/bibsite')).filter((name) => /^(?:test|src|bench)\//.test(name))).toEqual([]);

    write(cwd, {
      'use.mts':
        "import { parse, type Options } from 'bibsite';\nconst line: number | undefined = parse('').entries[0]?.line;\n// @ts-expect-error\nconst options: Options = { maxAuthors: 'x' };",
    });
    await succeed(join(ROOT, 'node_modules/.bin/tsc'), ['--noEmit', '--strict', '--module', 'nodenext', 'use.mts'], {
      cwd,
    });

    rmSync(join(cwd, '_site'), { recursive: true });
    write(cwd, {
      'eleventy.config.cjs':
        "module.exports = (config) => { config.addPlugin(require('bibsite'), { sources: 'papers.bib' }); };",
      'post.md': '{% cite a %}',
    });
    await succeed(process.execPath, ['node_modules/@11ty/eleventy/cmd.cjs', '--output=hosted'], { cwd });
    expect(read(cwd, 'hosted/post/index.html')).toContain('href="../pub/a/"');
  },
);

describe.skipIf(LACKS.unixShell)(
  'from the tarball, globally: the folder from init, in a clean clone on another machine',
  () => {
    const IGNORED = 'vendor\n*.tgz\n';
    let made;
    let cwd;
    let bin;
    let workflowOutput;

    beforeAll(async () => {
      const machine = await install('tarball', 'globally');
      const own = ['w', 'x', 'y'].map((key) => `@misc{${key}, title = what, author = {Jane Q. Doe}, jurnal = {Mud}}\n`);
      write(machine.cwd, { 'site/.gitignore': IGNORED, 'papers.bib': own.join('') + WORKS });
      made = await machine.bibsite('init', 'site', 'papers.bib');
      cwd = folderWith();
      await succeed('git', ['clone', '-q', await commitAll(join(machine.cwd, 'site')), cwd]);
      rmSync(machine.cwd, { recursive: true });
      workflowOutput = await runWorkflow(cwd);
      bin = join(cwd, 'node_modules/.bin/bibsite');
    });

    test('keeps what was there, knows its owner, and is built by its workflow', () => {
      expect(made.stdout).toMatch(/kept +site\/.gitignore[\s\S]*npm install/);
      expect([read(cwd, '.gitignore'), parse(read(cwd, 'bibsite.config.yaml'))]).toEqual([
        IGNORED,
        { me: 'Jane Q. Doe' },
      ]);
      expect(workflowOutput).toMatch(/^::warning file=bib\/papers.bib,line=1,col=18,title=undefined-string::/m);
    });

    test('has the manual, and every dependency', () => {
      const pages = (folder) => readdirSync(join(folder, 'docs')).filter((name) => name.endsWith('.md'));
      expect(pages(join(cwd, 'node_modules/bibsite'))).toEqual(pages(ROOT));
      const needed = Object.keys(JSON.parse(read(ROOT, 'package.json')).dependencies);
      const isInstalled = (name) =>
        ['', 'bibsite/node_modules'].some((at) => existsSync(join(cwd, 'node_modules', at, name)));
      expect(needed.filter((name) => !isInstalled(name))).toEqual([]);
    });

    test.each([
      ['check', 0, /jurnal.*journal/],
      ['render --style apa', 0, /Zebra robots/],
      ['export --to ris', 0, /TI {2}- Moss/],
      ['init ../again', 0, /wrote .*again\/vendor\/bibsite-.*\.tgz/],
      ['build --ulr x', 2, /did you mean --url\?/],
    ])('runs %s', async (command, status, expected) => {
      const result = await run(bin, command.split(' '), { cwd, env });
      expect(result.stdout + result.stderr).toMatch(expected);
      expect(result.status).toBe(status);
    });

    test('runs serve', async () => {
      const child = spawn(bin, ['serve', '--no-search', '--port', '0'], { cwd, env });
      const ended = once(child, 'exit');
      onTestFinished(() => child.kill() && ended);
      let printed = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));
      await expect.poll(() => printed, { timeout: 120_000 }).toMatch(/Preview at \S+ /);
      expect(await (await fetch(/Preview at (\S+)/.exec(printed)[1])).text()).toContain('Zebra robots');
    });
  },
);

test.skipIf(LACKS.unixShell)(
  'from a git URL, locally: init depends on that URL, and its folder builds at once',
  async () => {
    const { cwd, bibsite } = await install('git', 'locally');
    await bibsite('init', 'site');
    expect(JSON.parse(read(cwd, 'site/package.json')).dependencies.bibsite).toContain(sources.git);
    expect((await bibsite('build', '--strict', '--config', 'site/bibsite.config.yaml')).stdout).toContain(
      '1 publication in site/_site',
    );
    // The site's .npmrc lets npm fetch it.
    await succeed('npm', ['install', '--package-lock-only', '--ignore-scripts'], { cwd: join(cwd, 'site'), env });
    expect(read(cwd, 'site/package-lock.json')).toContain(sources.git);
  },
);

test.skipIf(LACKS.unixShell)("the README's line installs a copy of a clone, which can then be deleted", async () => {
  const [clone, cwd] = [await cloneOfCheckout(), folderWith({ 'papers.bib': WORKS })];
  const [line] = /^npm ci && npm install .*/m.exec(read(ROOT, 'README.md'));
  await succeed('npm', ['install', '--package-lock-only', '--ignore-scripts'], { cwd: clone, env });
  await succeed('sh', ['-c', line], { cwd: clone, env: { ...env, npm_config_prefix: join(cwd, 'global') } });
  rmSync(clone, { recursive: true });
  const { stdout } = await succeed(join(cwd, 'global/bin/bibsite'), ['build', 'papers.bib'], { cwd, env });
  expect(stdout).toContain('4 publications');
});

test.skipIf(LACKS.unixShell)('from a git URL, globally', async () => {
  const { bibsite } = await install('git', 'globally');
  expect((await bibsite('build', 'papers.bib')).stdout).toContain('4 publications');
});

test.skipIf(LACKS.unixShell)(
  "this repository's workflow builds its site, and .eleventy.ts gives the same",
  async () => {
    const cwd = await cloneOfCheckout();
    await succeed('npm', ['install', '--package-lock-only', '--ignore-scripts'], { cwd, env });
    await runWorkflow(cwd);
    rmSync(join(cwd, '_site'), { recursive: true });
    await succeed('npm', ['run', 'build'], { cwd, env });
    const built = hashesOf(join(cwd, '_site'));
    rmSync(join(cwd, '_site'), { recursive: true });
    await succeed('npm', ['run', 'eleventy'], { cwd, env });
    expect(built).toHaveProperty(['pagefind/pagefind.js']);
    expect(hashesOf(join(cwd, '_site'))).toEqual(built);

    // As in a fork, whose owner uploads a file and changes none of ours.
    const printed = await runWorkflow(write(cwd, { 'bib/mine.bib': WORKS }));
    expect([printed.includes('4 publications'), printed.includes('::warning')]).toEqual([true, false]);
  },
);
