// What differs on Windows and macOS. Where the system at hand does not differ, its disk or network is made to.
import { existsSync, linkSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { workflowsWith } from '../../src/cli/starter/workflow.js';
import { runCommand } from '../support/command.js';
import { ignoreCaseIn, refusal, wrapDisk } from '../support/disks.js';
import { filesIn, folderWith, ROOT, read, write } from '../support/files.js';
import { png } from '../support/images.js';

const work = (fields = '', key = 'silt') =>
  `@article{${key}, author = {Quillon, Mara}, title = {Silt}, year = 2020, ${fields}}\n`;
const HIDDEN = '@article{secret, title = {UNPUBLISHED}, hidden = {true}}\n';
const build = (cwd, ...args) => runCommand(cwd, ['build', 'papers.bib', '--no-search', ...args]);
const published = (cwd, pattern) => filesIn(join(cwd, '_site')).filter((name) => pattern.test(name));
const contents = (cwd, pattern) => published(cwd, pattern).map((name) => read(cwd, '_site', name));

describe.each([
  ['another letter case', 'Papers.bib', ignoreCaseIn],
  ['a hard link', 'notes.txt', (cwd) => linkSync(join(cwd, 'papers.bib'), join(cwd, 'notes.txt'))],
])('a source that is reached through %s', (_, alias, prepare) => {
  const source = work(`supp = {${alias}}`) + HIDDEN;
  function folder() {
    const cwd = folderWith({ 'papers.bib': source });
    prepare(cwd);
    return cwd;
  }

  test('is no attachment', async () => {
    const cwd = folder();
    expect((await build(cwd)).stderr).toContain('[outside-site]');
    expect(contents(cwd, /./).join()).not.toContain('UNPUBLISHED');
  });

  test.each([
    ['export', '--to', 'text', '--out'],
    ['build', '--no-search', '--snapshot'],
  ])('is not overwritten by %s', async (command, ...flags) => {
    const cwd = folder();
    const { status, stderr } = await runCommand(cwd, [command, 'papers.bib', ...flags, alias]);
    expect([status, read(cwd, 'papers.bib')]).toEqual([2, source]);
    expect(stderr).toContain('made from');
  });

  test('is read once', async () => {
    const { stdout, stderr } = await runCommand(folder(), ['export', 'papers.bib', alias, '--to', 'bibtex']);
    expect([stdout.match(/@article/g).length, stderr]).toEqual([1, '']);
  });
});

test('a page cannot publish a hard link to a source, but can publish another file', async () => {
  const cwd = folderWith({ 'papers.bib': work() + HIDDEN, 'pages/a.md': '[A](a.txt) [B](b.txt)', 'pages/b.txt': 'B' });
  linkSync(join(cwd, 'papers.bib'), join(cwd, 'pages/a.txt'));
  await build(cwd);
  expect(published(cwd, /^\w\.txt/)).toEqual(['b.txt']);
});

test('an output folder or a new site inside an input folder is refused in any letter case', async () => {
  const cwd = folderWith({ 'papers.bib': work(), 'static/a.txt': '', 'old/_config.yml': '' });
  ignoreCaseIn(cwd);
  expect((await build(cwd, '--out', 'STATIC/new/site')).stderr).toContain('the output folder is inside static');
  expect((await runCommand(cwd, ['init', 'OLD/new', '--from', 'old'])).stderr).toContain('inside the old one');
  expect((await build(cwd, '--out', 'STATIC-2')).status).toBe(0);
});

describe.each([
  ['this disk', () => {}],
  ['a disk that ignores letter case', ignoreCaseIn],
])('on %s', (_, prepare) => {
  test.each([
    ['CASE.PDF', 'files/case.pdf', 'case.pdf'],
    ['Talks\\Case.pdf', 'talks/case.pdf', 'case.pdf'],
    ['thèse.pdf', 'files/the\u0300se.pdf', 'these.pdf'],
    ['the\u0300se.pdf', 'files/thèse.pdf', 'these.pdf'],
    ['these.pdf', 'files/thèse.pdf', undefined],
  ])('pdf = {%s} with the file %s publishes %s', async (typed, file, name) => {
    const cwd = folderWith({ 'papers.bib': work(`pdf = {${typed}}`), [file]: '%PDF-' });
    prepare(cwd);
    await build(cwd);
    expect(published(cwd, /pdf$/i)[0]?.split('/').at(-1)).toBe(name);
  });
});

test('the exact name wins over another letter case in an earlier folder', async () => {
  const cwd = folderWith({ 'papers.bib': work('pdf = {a.pdf}'), 'A.pdf': 'other', 'files/a.pdf': 'exact' });
  await build(cwd);
  expect(contents(cwd, /pdf$/)).toEqual(['exact']);
});

test('of two files that differ only in letter case, neither is guessed', async ({ skip }) => {
  const cwd = folderWith({ 'papers.bib': work('pdf = {AB.pdf}'), 'files/ab.pdf': '1', 'files/Ab.pdf': '2' });
  skip(readdirSync(join(cwd, 'files')).length < 2, 'this disk cannot hold both files');
  expect((await build(cwd)).stderr).toContain('[missing-attachment]');
});

test('files that a key, a page or the config names are found with decomposed accents', async () => {
  const cwd = folderWith({
    'papers.bib': work('', 'müller'),
    'files/mu\u0308ller.pdf': 'by key',
    'pages/a.md': '[A](résumé.pdf) [B](cafe\u0301.pdf)',
    'pages/re\u0301sume\u0301.pdf': 'by page',
    'pages/cafe\u0301.pdf': 'as typed',
    'files/jose\u0301.png': await png(9, 9),
    'bibsite.config.yaml': 'profile: {photo: José.PNG}',
  });
  expect((await build(cwd, '--strict')).status).toBe(0);
  expect(contents(cwd, /pdf$/).sort()).toEqual(['as typed', 'by key', 'by page']);
  expect(['résumé.pdf', 'cafe\u0301.pdf'].every((name) => existsSync(join(cwd, '_site', name)))).toBe(true);
});

test('what a system leaves in a folder is neither read nor published, and similar names are', async () => {
  const junk = ['Thumbs.db', 'a/Desktop.ini', '._cv.pdf', '~$cv.docx', '.DS_Store', '__MACOSX/a', '.~lock.cv.odt#'];
  const kept = ['.htaccess', 'a~$b', 'my-thumbs.db', 'thumbs.db.html', '~cv.docx'];
  const cwd = folderWith({
    ...Object.fromEntries([...junk, ...kept].map((name) => [`static/x/${name}`, 'text'])),
    'bib/papers.bib': work(),
    'bib/~$papers.bib': '\x05owner',
    'pages/a.md': 'Text',
    'pages/Thumbs.db': '',
  });
  expect((await runCommand(cwd, ['build', 'bib', 'bib/*.bib', '--no-search', '--strict'])).status).toBe(0);
  expect(filesIn(join(cwd, '_site/x'))).toEqual(kept);
});

test('a file of the site that another program holds is named', async () => {
  const cwd = folderWith({ 'papers.bib': work(), 'static/cv.pdf': 'old' });
  await build(cwd);
  write(cwd, { 'static/cv.pdf': 'new' });
  wrapDisk(['readFileSync'], (real, path, ...rest) => {
    if (/_site.cv\.pdf$/.test(path)) throw Object.assign(refusal('EBUSY'), { path });
    return real(path, ...rest);
  });
  expect((await build(cwd)).stderr).toMatch(/^_site.cv\.pdf: error: .*another program has it open/m);
});

test('a package with CRLF line ends writes the same workflow, with its secrets', () => {
  const expected = workflowsWith(['ZOTERO_KEY']);
  wrapDisk(['readFileSync'], (real, path, encoding) => {
    const text = real(path, 'utf8').replace(/\r?\n/g, '\r\n');
    return encoding ? text : Buffer.from(text);
  });
  expect(workflowsWith(['ZOTERO_KEY'])).toEqual(expected);
  expect(expected.get('.github/workflows/pages.yml')).toContain('secrets.ZOTERO_KEY');
});

test('no source uses the functions of Node that crash on Windows for a user called José', () => {
  const users = filesIn(join(ROOT, 'src')).filter((name) => /\b(?:cp|rm)Sync\(/.test(read(ROOT, 'src', name)));
  expect(users).toEqual([]);
});
