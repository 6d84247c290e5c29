import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { NodeDisk } from '../../../src/node/disk.js';
import { readWritten } from '../../../src/site/load/written.js';
import { filesIn, folderWith } from '../../support/files.js';
import { allOf, entry, linksOf, site, textOf, WORKS } from '../../support/library.js';

function written(files, options = {}) {
  const diagnostics = [];
  const report = (diagnostic) => diagnostics.push(diagnostic);
  const found = readWritten(
    'news/',
    { disk: new NodeDisk(folderWith(files)), options, report },
    { isInput: () => false },
  );
  return { ...found, paths: [...found.files.keys()].sort(), diagnostics, codes: diagnostics.map(({ code }) => code) };
}

const DATE = 'date: 2024-01-02';

test.each([
  ['---\npublished: no\n---', []],
  ['---\ndraft: yes\n---', []],
  ['--- \ndraft: true\n--- ', []],
  ['\n---\nDraft: "TRUE"\n...', []],
  ['---\nhidden: 1\n---', []],
  ['---\rpublished: false\r---', []],
  ['---\ndraft: until March\n---', ['unclear-flag']],
  ['---\npublished:\n---', ['unclear-flag']],
  ['---\npublised: false\n---', ['unclear-flag']],
  ['---\ndraft:true\n---', ['unclear-flag']],
  ['---\ndraft: true', ['unclear-flag']],
  ['—\ndraft: true\n—', ['unclear-flag']],
  ['+++\ndraft = true\n+++', ['unclear-flag']],
])('%j keeps a page and a news item out, and their pictures', (head, codes) => {
  for (const folder of ['pages', 'news']) {
    const files = {
      [`${folder}/2024-01-01-a.md`]: `${head}\n\n![](a.png) ![](both.png)`,
      [`${folder}/b.md`]: `---\n${DATE}\n---\n![](both.png)`,
      [`${folder}/a.png`]: '',
      [`${folder}/both.png`]: '',
    };
    const found = written(files, folder === 'news' ? { news: 'news' } : {});
    expect(found[folder].map(({ name }) => name)).toEqual(['b.md']);
    expect([found.paths, found.codes]).toEqual([[folder === 'news' ? 'news/both.png' : 'both.png'], codes]);
  }
});

test.each([
  '---\npublished: yes\ndraft: no\n---',
  '---\npublisher: Pond Press\ncraft: boats\n---',
  '---\nseries:\n  draft: true\n---',
  '---\n---\ndraft: true\n---',
  'Draft: see the next page',
  '# Settings\n\ndraft: true',
])('%j is public', (head) => {
  const { pages, codes } = written({ 'pages/a.md': `${head}\n\nText` });
  expect([pages.length, codes]).toEqual([1, []]);
});

test('only the files that something public links to are published', () => {
  const text = `![](<my a.png>) [b](b%20(1).pdf#page=2 "B") <a href='demo.html'> [c][] <!-- ![](old.png) -->
[d](https://example.org/lab/d.pdf) [e](files/e.pdf) [env](secrets.env) [bib](all.bib) [json](all.json) notes.txt

[c]: /c.pdf`;
  const linked = ['my a.png', 'b (1).pdf', 'c.pdf', 'd.pdf', 'demo.css', 'back.png', 'cv.pdf'];
  const others = ['old.png', 'notes.txt', 'secrets.env', 'all.bib', 'other.bib', 'a.md~', 'next/my a.png', '_a.png'];
  const { paths, diagnostics } = written(
    {
      ...Object.fromEntries([...linked, ...others].map((name) => [`pages/${name}`, ''])),
      'pages/a.md': text,
      'pages/all.json': '[{"Hidden": true}]',
      'pages/demo.html': '<link href="demo.css">',
      'pages/demo.css': 'a { background: url(back.png) }',
      'files/e.pdf': '',
      'files/f.pdf': '',
    },
    { url: 'https://example.org/lab', profile: { links: { CV: 'cv.pdf' } } },
  );
  expect(paths).toEqual([...linked, 'demo.html', 'files/e.pdf'].sort());
  expect(diagnostics.map(({ code, file }) => `${code} ${file.replace(/.*pages./, '')}`)).toEqual([
    'outside-site all.bib',
    'outside-site all.json',
    'unlinked-file next/my a.png',
    'unlinked-file notes.txt',
    'unlinked-file old.png',
    'outside-site secrets.env',
  ]);
});

const ITEM = `---\n${DATE}\ntitle: Prix décerné\n---\nL’été à Besançon`;

test.each([
  ['Windows-1252', iconv.encode(ITEM, 'windows-1252'), ['encoding']],
  ['UTF-16', iconv.encode(ITEM.replaceAll('\n', '\r\n'), 'utf-16'), []],
  ['UTF-8 with CR', `\ufeff${ITEM.replaceAll('\n', '\r')}`, []],
])('news saved as %s is read', (_, bytes, expected) => {
  const { news, codes } = written({ 'n/a.md': bytes }, { news: 'n' });
  expect([news[0].title, news[0].content, codes]).toEqual(['Prix décerné', '\n\n\n\nL’été à Besançon', expected]);
});

test('the encoding option holds for pages, and .markdown is Markdown too', () => {
  const { pages, codes } = written({ 'pages/a.markdown': iconv.encode('# Ил', 'koi8-r') }, { encoding: 'koi8-r' });
  expect([pages[0].path, pages[0].title, codes]).toEqual(['a/', 'Ил', []]);
});

const bib = { 'bib/a.bib': WORKS };
const targetsIn = (html) => allOf(/<main.*<\/main>/s.exec(html)[0], /(?:href|src)="(.*?)"/g);

test('links in a page lead where they were meant to, under a path prefix too, and a dead one is a warning', async () => {
  const links = {
    'files/x.pdf': '../../files/x.pdf',
    'beside.pdf#page=2': '../../talks/beside.pdf#page=2',
    '../beside.pdf': '../../talks/beside.pdf',
    '/top.pdf': '../../top.pdf',
    '/lab/top.pdf': '../../top.pdf',
    '../cv.md': '../../cv/',
    '/cv': '../../cv/',
    '/cv/': '../../cv/',
    '/cv/index.html': '../../cv/index.html',
    '/404': '../../404.html',
    '/year/2021/index.html': '../../year/2021/',
    '/pub/a': '../../pub/a/',
    '/pub/a/citation.bib': '../../pub/a/citation.bib',
    '/publications.bib': '../../publications.bib',
    '/sitemap.xml': '../../sitemap.xml',
    '/': '../../',
    '#top': '#top',
    'https://example.org/x': 'https://example.org/x',
    'gone.pdf': 'gone.pdf',
    '/draft/': '/draft/',
  };
  const { page, diagnostics } = await site(
    {
      ...bib,
      'pages/talks/a.md': `${Object.keys(links)
        .map((link) => `[a](${link})\n`)
        .join('')}<!-- <a href='old.pdf'> -->`,
      'pages/talks/beside.pdf': 'beside',
      'pages/cv.md': 'Text',
      'pages/draft.md': '---\ndraft: true\n---',
      'files/x.pdf': 'x',
      'static/top.pdf': 'top',
    },
    { url: 'https://example.org/lab/' },
  );
  expect(targetsIn(page('talks/a/'))).toEqual(Object.values(links));
  expect([page('files/x.pdf'), page('talks/beside.pdf')]).toEqual(['x', 'beside']);
  expect(diagnostics.map(({ code, line }) => [code, line])).toEqual([
    ['dead-link', 19],
    ['dead-link', 20],
  ]);
});

test('a page includes a file beside it, and the menu has the order and labels that the pages give', async () => {
  const { page, codes, folder } = await site({
    ...bib,
    'pages/a.md':
      '{% include "_bio.md" %} {% include_relative part.html %} {% raw %}{% include "_bio.md" %}{% endraw %}',
    'pages/_bio.md': '---\n---\n*Born* ![](me.png)',
    'pages/part.html': '<b>here</b>',
    'pages/me.png': '',
    'pages/z.md': '---\ntitle: Join the lab\nmenuTitle: Join\nmenuOrder: 1\n---',
  });
  expect(textOf(page('a/'))).toContain('Born here {% include "_bio.md" %}');
  expect([targetsIn(page('a/')), codes]).toEqual([['../me.png'], []]);
  expect(filesIn(folder)).not.toContain('part.html');
  expect(allOf(page(), /href="\.\/[az]\/"[^>]*>(.*?)</g)).toEqual(['Join', 'a']);
});

test.each(['"gone.md"', '"../bib/a.bib"', '"secrets.env"', '"a.md"', 'gone.md'])(
  'an include of %s says why it fails',
  async (name) => {
    const files = { ...bib, 'pages/a.md': `Text\n{% include ${name} %}`, 'pages/secrets.env': '' };
    await expect(site(files)).rejects.toThrow(
      /a\.md:2:1: error: .*includes cannot be read; write .* in the same folder/,
    );
  },
);

test('a Git LFS pointer is published as no kind of file, and the warning says what to do', async () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 12345\n`;
  const names = ['files/a.pdf', 'files/talk.pdf', 'files/a.png', 'photo.jpg', 'cv.pdf', 'static/b.zip', 'pages/c.png'];
  const { page, diagnostics, folder } = await site(
    {
      ...Object.fromEntries(names.map((name) => [name, pointer])),
      'bib/a.bib': entry('a', { title: 'Silt', slides: 'talk.pdf', preview: 'a.png' }),
      'pages/c.md': '![](c.png)',
      'static/about-lfs.txt': `A pointer reads:\n${pointer}`,
    },
    { profile: { photo: 'photo.jpg', links: { CV: 'cv.pdf' } } },
  );
  expect(filesIn(folder).filter((name) => page(name).includes('git-lfs'))).toEqual(['about-lfs.txt']);
  expect(linksOf(page()).join()).not.toContain('.pdf');
  const told = diagnostics.filter(({ code }) => code === 'lfs-pointer');
  expect([told.length, told[0].fix]).toEqual([names.length, expect.stringContaining('git lfs pull')]);
});

test('a picture is not published by a link in a comment, or in a file that is set aside', () => {
  const { paths } = written({
    'pages/a.md': '![](shown.png)\n\n[//]: # (![](commented.png))\n\n[Soon](_drafts/b.html)',
    'pages/_drafts/b.html': '<img src="../draft.png">',
    'pages/shown.png': '',
    'pages/commented.png': '',
    'pages/draft.png': '',
  });
  expect(paths).toEqual(['shown.png']);
});

test('a linked bibliography is withheld in each format that a folder of sources reads, and a page about one is not', () => {
  const names = ['a.bib', 'a.bibtex', 'a.ris', 'a.ltb', 'a.ltb.1', 'a-old.ltb', 'a-old.bibtex', 'a.ltb.pdf', 'ltb.txt'];
  const files = Object.fromEntries(names.map((name) => [`pages/${name}`, '']));
  const { paths } = written({ ...files, 'pages/a.md': names.map((name) => `[a](${name})`).join(' ') });
  expect(paths).toEqual(['a.ltb.pdf', 'ltb.txt']);
});
