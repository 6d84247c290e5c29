import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { optionsPage } from '../../scripts/options-page.js';
import { parseArguments } from '../../src/cli/arguments.js';
import { build } from '../../src/cli/commands/build.js';
import { loadSetup } from '../../src/cli/config.js';
import { parseOptions } from '../../src/core/options/parse.js';
import { openWorkspace } from '../../src/node/workspace.js';
import { onPath } from '../support/browser-kit.mjs';
import { BIN, folderWith, ROOT, read, succeed, write } from '../support/files.js';
import { png } from '../support/images.js';
import { LACKS } from '../support/systems.js';
import { describeWith } from '../support/tools.js';

const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const TOOLS = ['hugo', 'jekyll', 'pdflatex'];
const BLOCK = /^```(\w+) ?(.*)\n([\s\S]*?)^```$/gm;

const blocksOf = (page) =>
  [...read(ROOT, page).matchAll(BLOCK)].map(([, language, mark, text]) => ({ language, mark, text }));

/** A reader's folder: bibsite is installed, and the files that the examples take for granted are there. */
async function readersFolder() {
  const cwd = folderWith({
    'papers.bib': read(ROOT, 'docs/examples/example.bib'),
    'photo.jpg': await png(60, 80),
    'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    'pond.jpg': await png(80, 20),
    'files/cv.pdf': '%PDF-',
    'config.toml': 'baseURL = "https://example.org/"',
    'layouts/_default/single.html': '{{ .Content }}',
  });
  const links = {
    bibsite: ROOT,
    '@11ty/eleventy': join(ROOT, 'node_modules/@11ty/eleventy'),
    '.bin/bibsite': BIN,
    '.bin/eleventy': join(ROOT, 'node_modules/.bin/eleventy'),
  };
  for (const [name, target] of Object.entries(links)) {
    mkdirSync(dirname(join(cwd, 'node_modules', name)), { recursive: true });
    symlinkSync(target, join(cwd, 'node_modules', name));
  }
  write(cwd, { 'package.json': '{}', '.eleventyignore': 'layouts' });
  return cwd;
}

/** Runs one block, and gives what it printed. */
async function runBlock({ language, mark, text }, cwd) {
  const PATH = join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH;
  const options = { cwd, env: { ...process.env, PATH, npm_config_offline: 'true' } };
  if (mark.startsWith('file=')) return void write(cwd, { [mark.slice(5)]: text });
  if (mark === 'remote') return void parseOptions(parse(text));
  if (language === 'js') return succeed(process.execPath, ['--input-type=module', '--eval', text], options);
  if (language === 'sh') return succeed('bash', ['-eo', 'pipefail', '-c', text], options);
  if (language === 'yaml') {
    write(cwd, { 'example.yaml': text });
    // In this process, which has Eleventy loaded already.
    const args = ['build', join(cwd, 'papers.bib'), '--config', join(cwd, 'example.yaml'), '--strict'];
    return void (await build(openWorkspace(loadSetup(parseArguments([...args, '--no-search']))), () => {}));
  }
  expect(language).toBe('crontab');
  write(cwd, { 'site/bibsite.config.yaml': 'sources: ../papers.bib' });
  const command = text.split('\n')[1].split(' ').slice(5).join(' ');
  expect(await succeed('sh', ['-c', command], { cwd: '/', env: { PATH, HOME: cwd } })).toMatchObject({ stdout: '' });
  expect(read(cwd, 'public_html/index.html')).toContain('PondKit');
}

for (const page of PAGES.filter((name) => blocksOf(name).length)) {
  const blocks = blocksOf(page).filter(({ mark }) => mark !== 'manual');
  const tools = TOOLS.filter((tool) => blocks.some(({ mark }) => mark === tool));
  (tools.length ? describeWith(tools.join(' and '), tools.every(onPath)) : describe)(page, () => {
    test.skipIf(LACKS.unixShell)('its examples run, and print what it says', async () => {
      const cwd = await readersFolder();
      let printed: { stdout: string; stderr: string } | undefined;
      for (const block of blocks) {
        if (block.mark === 'output') expect(printed.stderr + printed.stdout).toBe(block.text);
        else printed = await runBlock(block, cwd);
      }
    });
  });
}

test.each(PAGES)('the links in %s lead to files and headings that exist', (page) => {
  const targets = [
    ...read(ROOT, page)
      .replace(BLOCK, '')
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g),
  ];
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.+)/gm)].map(([, text]) =>
      text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = targets.filter(([, path, anchor]) => {
    const file = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the options page is what the schema gives', () => {
  expect(read(ROOT, 'docs/options.md')).toBe(optionsPage());
});

test('the templates page names every template and CSS variable', () => {
  const css = readdirSync(join(ROOT, 'static')).map((name) => read(ROOT, 'static', name));
  const names = [...readdirSync(join(ROOT, 'templates')), ...new Set(css.join('').match(/--bib-[\w-]+/g))];
  expect(names.filter((name) => !read(ROOT, 'docs/templates.md').includes(`\`${name}\``))).toEqual([]);
});

/** Syntax that Command Prompt lacks or reads differently: single quotes, `$`, `~/`, a comment, a pipe, `>` and a continued line. */
const UNIX_ONLY = /['$|<>]|\s(?:~\/|#)|\\$/;
const commandsOf = (page) =>
  [...read(ROOT, page).matchAll(/(?:^ *|`)((?:bibsite|npm|npx|git|gh|cd) [^`\n]*)/gm)].map(([, command]) => command);

test.each(['README.md', 'docs/start.md', 'docs/recipes.md', 'docs/installing.md', 'starter/README.md'])(
  'the commands in %s also work in Command Prompt',
  (page) => {
    expect(commandsOf(page).length).toBeGreaterThan(2);
    expect(commandsOf(page).filter((command) => UNIX_ONLY.test(command.replace(/"[^"$]*"/g, '')))).toEqual([]);
  },
);

test('no page puts a flag’s value in single quotes, which Command Prompt would pass on', () => {
  expect(PAGES.flatMap(commandsOf).filter((command) => /^bibsite [^|]*--[\w-]+ '/.test(command))).toEqual([]);
});
