import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bibsite, filesIn, folderWith, read, write } from '../../support/files.js';
import { png } from '../../support/images.js';
import { entry, fragment, keysOf, linksOf, site } from '../../support/library.js';
import { LACKS } from '../../support/systems.js';

const X = 'https://example.org';

test.each([
  [{ doi: '10.5555/a<b>#', url: 'http://dx.doi.org/10.5555/A%3Cb%3E%23' }, ['DOI https://doi.org/10.5555/a%3Cb%3E%23']],
  [{ eprint: '2001.00001', url: 'http://arxiv.org/abs/2001.00001v2' }, ['arXiv https://arxiv.org/abs/2001.00001']],
  [
    { pmid: '12', hal: 'hal-01', mrnumber: 'MR34 (99a:1)', zbl: '0001.002' },
    [
      'HAL https://hal.science/hal-01',
      'PubMed https://pubmed.ncbi.nlm.nih.gov/12',
      'MathSciNet https://mathscinet.ams.org/mathscinet-getitem?mr=34',
      'zbMATH https://zbmath.org/?q=an:0001.002',
    ],
  ],
  [{ eprint: '12', eprinttype: 'pubmed' }, ['PubMed https://pubmed.ncbi.nlm.nih.gov/12']],
  [
    { code: `${X}/c`, webpdf: `${X}/p`, url: `${X}/c/`, url_Talk_notes: `${X}/t` },
    [`PDF ${X}/p`, `Code ${X}/c`, `Talk notes ${X}/t`],
  ],
  [
    { url: `${X}/a.ps.gz`, ftp: 'ftp://example.org/b', note: `${X}/n and ${X}/a.ps.gz` },
    [`PS ${X}/a.ps.gz`, 'example.org ftp://example.org/b', `Link 2 ${X}/n`],
  ],
  [{ url: 'javascript:alert(1)', website: 'example.org/me' }, [`Website ${X}/me`]],
])('%j', async (fields, links) => expect(linksOf(await fragment(entry('k', fields)))).toEqual(links));

test("local files are copied beside the entry's page, and a missing one warns", async () => {
  const { page, codes } = await site({
    'bib/a.bib': entry('a:1', { supp: 'attachment:Data set.zip', poster: 'gone.pdf', html: 'index.html' }),
    'bib/Data set.zip': 'zip',
    'bib/index.html': 'mine',
    'files/a_1.pdf': 'paper',
    'files/a_1.slides.pdf': 'slides',
  });
  const links = linksOf(page())
    .map((link) => link.split(' ./'))
    .slice(0, -1);
  expect(links.map(([label, path]) => [label, page(path)])).toEqual([
    ['PDF', 'paper'],
    ['Slides', 'slides'],
    ['HTML', 'mine'],
    ['Supplement', 'zip'],
  ]);
  expect(links.every(([, path]) => /^pub\/a-1-\w+\/[\w.-]+$/.test(path))).toBe(true);
  expect(codes).toEqual(['missing-attachment']);
});

test.skipIf(LACKS.symbolicLinks)(
  "nothing outside the site's folders is copied, nor anything hidden or private in them",
  {
    tags: 'process',
  },
  async () => {
    const outer = folderWith({
      'secret.pdf': 'SECRET',
      'site/.env': 'SECRET',
      'site/bibsite.config.yaml': '# SECRET\nuseFileField: true',
      'site/files/ok.pdf': '',
    });
    const home = join(outer, 'site');
    symlinkSync(join(outer, 'secret.pdf'), join(home, 'files/k0.pdf'));
    symlinkSync(outer, join(home, 'up'));
    const paths = [
      '../secret.pdf',
      '../../secret.pdf',
      join(outer, 'secret.pdf'),
      'up/secret.pdf',
      'k0.pdf',
      '.env',
      'bibsite.config.yaml',
      'papers.bib',
      '..\\secret.pdf',
    ];
    const text = paths
      .map((path, n) => entry(`k${n}`, { pdf: path, preview: path, file: path, owner: 'SECRET' }))
      .join('');
    write(home, { 'papers.bib': text });
    const { status, stderr } = await bibsite(home, 'build', 'papers.bib', '--no-search');
    expect([status, stderr.includes('[outside-site]')]).toEqual([0, true]);
    expect(filesIn(join(home, '_site')).filter((name) => read(home, '_site', name).includes('SECRET'))).toEqual([]);
  },
);

test('an al-folio site works as it is', { tags: 'process' }, async () => {
  const fields = {
    author: 'Doe*, Jane and Köhl*, Jörn',
    title: 'Silt',
    year: 2020,
    abbr: 'ML',
    selected: 'true',
    preview: 'p.png',
    pdf: 'a.pdf',
    award: 'For **mud**',
    award_name: 'Best paper',
    annotation: '* Equal<br>share',
    additional_info: '. *Oral*',
  };
  const home = folderWith({
    '_bibliography/papers.bib': `---\n---\n${entry('k', fields)}`,
    '_data/coauthors.yml': '"kohl":\n  - firstname: ["Jörn", "J."]\n    url: https://example.org/jk',
    '_data/venues.yml': '"ML":\n  url: https://example.org/ml\n  color: "#00369f"',
    'assets/pdf/a.pdf': '%PDF',
    'assets/img/publication_preview/p.png': await png(1200, 600),
  });
  expect(await bibsite(home, 'build', '_bibliography/papers.bib', '--strict', '--no-search')).toMatchObject({
    status: 0,
    stderr: '',
  });
  const html = read(home, '_site/index.html');
  expect(keysOf(html)).toEqual(['k', 'k']);
  for (const part of [
    'href="https://example.org/jk"',
    'href="https://example.org/ml" style="background:#00369f;color:#fff"',
    'width="400" height="200" loading="lazy"',
    '<b>Best paper</b> For <b>mud</b>',
    '* Equal share',
    '<i>Oral</i>',
    '/a.pdf">PDF',
  ]) {
    expect(html).toContain(part);
  }
});

test('a paper with 4,000 authors makes neither 4,000 pages nor a huge list', async () => {
  const author = Array.from({ length: 4000 }, (_, n) => `Name${n}x, A.`).join(' and ');
  const { folder, page } = await site({ 'bib/a.bib': entry('k', { author, title: 'T' }) }, { me: 'A. Name3000x' });
  expect(filesIn(join(folder, 'author'))).toHaveLength(52);
  expect(page()).toMatch(/href=".\/pub\/k\/">2990 more<\/a>, <span class="bib-name bib-me">/);
  expect(page('pub/k/')).toContain('A. Name3999x');
});

test('a link can name a page of a local PDF, and a # can be part of a name', async () => {
  const { page, codes } = await site({
    'bib/a.bib': entry('k', { pdf: 'book.pdf\\#page=3', slides: 'C#.pdf' }),
    'bib/book.pdf': 'book',
    'bib/C#.pdf': 'slides',
  });
  expect(linksOf(page()).slice(0, 2)).toEqual([
    'PDF ./pub/k/book.pdf#page=3',
    expect.stringMatching(/^Slides [^#]*\.pdf$/),
  ]);
  expect([page('pub/k/book.pdf'), codes]).toEqual(['book', []]);
});

test.each([
  [String.raw`fileDirectory:my\\papers`, { useFileField: true }, true, []],
  ['fileDirectory-nora-laptop:./my/papers/', { useFileField: true }, true, []],
  ['fileDirectory:my/papers', {}, false, []],
  ['fileDirectory:../../private', { useFileField: true }, false, ['outside-site']],
])("JabRef's %s under %j", async (setting, options, isPublished, expected) => {
  const outer = folderWith({
    'site/bib/a.bib': `${entry('k', { file: ':silt.pdf:PDF' })}\n@Comment{jabref-meta: ${setting};}`,
    'site/bib/my/papers/silt.pdf': 'paper',
    'private/silt.pdf': 'SECRET',
  });
  const { page, codes } = await site(join(outer, 'site'), options);
  expect([page().includes('silt.pdf'), codes]).toEqual([isPublished, expected]);
});
