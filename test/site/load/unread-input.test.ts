import { describe, expect, test } from 'vitest';
import { runCommand } from '../../support/command.js';
import { hosted } from '../../support/eleventy.js';
import { filesIn, folderWith, ROOT, read, write } from '../../support/files.js';
import { entry, site } from '../../support/library.js';
import { article, mockServices } from '../../support/services.js';

const work = (key, fields) =>
  entry(key, { author: 'Jane Doe', title: `Silt ${key}`, journal: 'Mud', year: 2020, ...fields });
const OWN = { 'bib/a.bib': work('a') };
const warningsOf = ({ diagnostics }) =>
  diagnostics
    .filter(({ severity }) => severity === 'warning')
    .map(({ file = '', message, fix }) => `${file.split(/[\\/]/).pop()}: ${message}; ${fix}`);

describe('a file that is not read', () => {
  test.each([
    ['bib/citations.txt', work('b'), /BibTeX.*end in \.bib/],
    ['bib/old/b.bib.txt', Buffer.from(`\ufeff${work('b')}`, 'utf16le'), /BibTeX/],
    ['bib/export', 'TY  - JOUR\nER  - ', /RIS.*end in \.ris/],
    ['bib/works.CSV', 'Title,Year', /spreadsheet.*BibTeX or RIS/],
    ['bib/pubmed.nbib', 'PMID- 1', /PubMed.*BibTeX or RIS/],
    ['bib/scholar.enw', '%0 Book', /EndNote.*BibTeX or RIS/],
    ['bib/ids.txt', 'https://doi.org/10.5555/a', /rename it to dois\.txt/],
    ['bib/bibsite.config.yaml', 'title: Mine', /config.*move it/],
    ['pages/About.MD', '# About', /rename it to About\.md/],
    ['pages/about.md.txt', '# About', /rename it to about\.md$/],
  ])('%s gets one warning, and is not published', async (path, content, advice) => {
    const built = await site({ ...OWN, 'pages/cv.md': '# CV', [path]: content });
    expect(warningsOf(built)).toEqual([expect.stringMatching(advice)]);
    expect(warningsOf(built)[0].split(':')[0]).toBe(path.split('/').pop());
    expect([built.entries, filesIn(built.folder).filter((file) => /about/i.test(file))]).toEqual([1, []]);
  });

  test('a backup, a note, an attachment and a named source get none', async () => {
    const files = {
      'bib/a.bib': work('a', { data: 'results.csv' }),
      'bib/results.csv': 'x,y',
      'bib/a.bib.bak': work('a'),
      'bib/notes.txt': 'Ask jane@example.org (soon)',
      'bib/more.txt': work('b'),
      'top.bib': work('c'),
    };
    const built = await site(files, { sources: ['bib', 'bib/more.txt'] });
    expect([warningsOf(built), built.entries]).toEqual([[], 2]);
  });

  test('is named even if the build then finds no bibliography', async () => {
    const { status, stderr } = await runCommand(folderWith({ 'bib/citations.txt': work('a') }), ['build']);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/citations\.txt: warning.*\n.*no-source/)]);
  });
});

describe.each([
  ['bib/classics.bib', read(ROOT, 'bib/classics.bib')],
  ['bib/papers.bib', read(ROOT, 'starter/papers.bib')],
])('the sample %s', (path, sample) => {
  test.each([
    ['alone', { [path]: sample }, []],
    ['with a .bib file in the top folder', { [path]: sample, 'mine.bib': work('a') }, ['unread-file']],
    ['with a paper pasted in', { [path]: sample + work('a') }, ['edited-sample']],
    ['replaced', { [path]: work('shannon1948') }, []],
  ])('%s', async (_, files, codes) => {
    expect((await site(files)).codes).toEqual(codes);
  });
});

describe('an option without effect', () => {
  test.each([
    ['base: papers/', /yaml:2:1: warning: base has no effect/],
    ['layout: main', /yaml:2:1: warning: layout has no effect/],
    ['collection: works', /yaml:2:1: warning: collection has no effect/],
    ['addToCollections: true', /yaml:2:1: warning: addToCollections has no effect/],
    ['language: fi', /yaml:2:1: warning: .*no words in the language "fi"/],
    ['language: de-AT\nembedCss: true', /^$/],
    ['language: fi\nwords: {publications: Julkaisut}', /^$/],
  ])('%j in the config', async (line, said) => {
    const home = folderWith({ ...OWN, 'bibsite.config.yaml': `search: false\n${line}\n` });
    expect((await runCommand(home, ['build'])).stderr).toMatch(said);
  });

  test.each([
    ['build --no-search --embed-css', /--embed-css has no effect on "bibsite build"/],
    ['render --page-size 5', /--page-size has no effect on "bibsite render"/],
    ['render --embed-css', /^$/],
  ])('bibsite %s', async (line, said) => {
    expect((await runCommand(folderWith(OWN), line.split(' '))).stderr).toMatch(said);
  });

  test("news in a host's site fails a strict build, and base does not", async () => {
    await expect(hosted(OWN, { base: 'papers/', strict: true })).resolves.toBeDefined();
    await expect(hosted(OWN, { news: 'news', strict: true })).rejects.toThrow();
  });
});

describe('bib/dois.txt', () => {
  const start = mockServices();
  const WORKS = [
    article(1),
    article(2, { doi: undefined, arxiv: '2401.00002' }),
    article(3, { doi: undefined, pmid: '333' }),
  ];

  test('lists works by their ids, and warns of any other line', async () => {
    const list =
      '\ufeff# Mine\r\nhttps://doi.org/10.5555/A.1 # new\r\n\r\n2401.00002\r\nSilt (2020)\r\n333\r\n10.5555/a.1';
    const { load } = await start(
      { works: WORKS },
      { 'bib/dois.txt': list, 'bib/papers.bib': read(ROOT, 'starter/papers.bib') },
    );
    const { keys, warnings } = await load({});
    expect(keys).toEqual(['doi:10.5555/a.1', 'arxiv:2401.00002', 'pmid:333']);
    expect(warnings).toMatchObject([{ code: 'not-an-id', line: 5, file: expect.stringContaining('dois.txt') }]);
  });

  test('a build follows the list, and the snapshot serves when nothing can be looked up', async () => {
    const { home } = await start({ works: WORKS }, { 'bib/dois.txt': '10.5555/a.1' });
    const build = async (...flags) =>
      (await runCommand(home, ['build', '--no-search', '--cache-dir', folderWith(), ...flags])).stdout;
    expect(await build()).toContain('1 publication in');
    write(home, { 'bib/dois.txt': '10.5555/a.1\npmid:333' });
    expect(await build()).toContain('2 publications in');
    expect(await build('--offline')).toContain('2 publications in');
  });
});
