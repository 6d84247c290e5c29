import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { main } from '../../src/cli/main.js';
import { Messages } from '../../src/cli/messages.js';
import { folderWith } from '../support/files.js';
import { entry, keysOf, WORKS } from '../support/library.js';
import { outputOf } from '../support/output.js';

const home = (files = {}) => folderWith({ 'bib/a.bib': WORKS, ...files });

/** Runs the command in this process. */
async function bibsite(folder, ...args) {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return await outputOf(() => main(args));
  } finally {
    process.chdir(before);
  }
}

test.each([
  [['bild'], 2, 'did you mean "bibsite build"?'],
  [['build', '--titel', 'x'], 2, 'did you mean --title?'],
  [['build', '--max-authors', 'x'], 2, 'needs a number'],
  [['build', '--out'], 2, 'needs a value'],
  [['export'], 2, 'needs --to'],
  [['render', '--style', 'apaa'], 2, 'did you mean apa?'],
  [['render', '--query', '@a['], 2, '  @a[\n     ^'],
  [['build', '--config', 'typo.yaml'], 2, 'typo.yaml:2:1: error: stlye is not an option; did you mean style?'],
  [['build', '--config', 'broken.yaml'], 2, 'broken.yaml:1:8: error:'],
  [['build', 'gone.bib'], 1, 'gone.bib: error: there is no such file'],
  [['build', 'paper.pdf'], 1, 'this is a PDF, not a bibliography'],
  [['check', 'paper.pdf'], 1, 'this is a PDF'],
  [['export', 'warn.bib', '--to', 'ris', '--strict'], 1, 'warn.bib:1:18: warning:'],
  [['check', '--strict'], 1, 'note:'],
])('%j exits with %i', async (args, status, message) => {
  const folder = home({
    'typo.yaml': 'title: x\nstlye: apa',
    'broken.yaml': 'query: @article',
    'paper.pdf': '%PDF-1.4',
    'warn.bib': '@misc{k, title = what}',
  });
  const result = await bibsite(folder, ...args);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
  expect(existsSync(join(folder, '_site'))).toBe(false);
});

test('flags win over the config', async () => {
  const folder = home({ 'bibsite.config.yaml': 'query: "@book"\ngroupBy: none\nlabels:' });
  expect(keysOf((await bibsite(folder, 'render', '--query', '@article', '--sort', '-key')).stdout)).toEqual(['d', 'a']);
});

test('check shows the line, a caret and the mend, then the counts', async () => {
  const folder = folderWith({
    'a.bib': entry('k', { author: 'A B', title: 'T', year: 2020, abstract: 'x', pages: '9--1' }, 'misc'),
  });
  expect(await bibsite(folder, 'check', 'a.bib')).toEqual({
    status: 0,
    stderr:
      'a.bib:6:11: note: pages "9--1" ends before it starts [reversed-pages]\n 6 |   pages = {9--1},\n   |           ^\n   = put the first page first\n\n',
    stdout: '1 entry, 0 warnings, 1 note\n',
  });
  expect(JSON.parse((await bibsite(folder, 'check', 'a.bib', '--json')).stdout)).toMatchObject({
    entries: 1,
    notes: 1,
    diagnostics: [{ code: 'reversed-pages', file: 'a.bib', line: 6, column: 11 }],
  });
});

test('a build shows the first warnings of a kind and counts the rest', async () => {
  const text = Array.from({ length: 20 }, (_, n) => `@misc{k${n}, title = s${n}}`).join('\n');
  const lines = (await bibsite(folderWith({ 'bib/a.bib': text }), 'build', '--no-search')).stderr.trim().split('\n');
  expect([lines.length, lines.at(-1)]).toEqual([6, expect.stringContaining('15 more of this kind')]);
});

test('progress is shown on a terminal, and only there', () => {
  const written = vi.spyOn(process.stderr, 'write').mockImplementation(() => true);
  const wasTerminal = process.stderr.isTTY;
  vi.useFakeTimers();
  for (const isTerminal of [false, true]) {
    process.stderr.isTTY = isTerminal;
    const messages = new Messages(false);
    messages.progress('early');
    vi.advanceTimersByTime(1000);
    messages.progress('late');
  }
  const calls = written.mock.calls.flat();
  vi.useRealTimers();
  written.mockRestore();
  process.stderr.isTTY = wasTerminal;
  expect(calls).toEqual(['\rlate…\x1b[K']);
});

test.each([['build', '--no-search'], ['render'], ['check'], ['export', '--to', 'ris']])(
  '%s warns of typos in the options and in the name of the config',
  async (...args) => {
    const { status, stderr } = await bibsite(home({ 'bibsite.yaml': 'title: x' }), ...args, '--sort', 'tilte');
    expect(status).toBe(0);
    expect(stderr).toContain('did you mean "title"?');
    expect(stderr).toMatch(/^bibsite\.yaml: warning: this file is not read as the config/m);
  },
);
