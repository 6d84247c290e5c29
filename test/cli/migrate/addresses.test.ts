import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { png } from '../../support/images.js';
import { keysOf, linksOf, site, textOf } from '../../support/library.js';
import { moved, page, paper } from '../../support/old-site.js';

async function built(files) {
  const old = moved(files);
  const result = await site(Object.fromEntries(old.files), old.config);
  /** The path at which a visitor of an old address ends up. */
  const follow = (address) => {
    const target = /http-equiv="refresh" content="0; ?url=([^"]*)"/.exec(result.page(address.slice(1)))?.[1];
    return target ? decodeURI(new URL(target, `https://example.org${address}`).pathname) : address;
  };
  return { ...result, follow, left: old.left };
}

test('an al-folio site builds without a warning, and its addresses live', async () => {
  const {
    codes,
    page: html,
    follow,
    folder,
    left,
  } = await built({
    '_config.yml':
      'title: blank\nfirst_name: Nora\nlast_name: Quill\nurl: https://example.org\nbaseurl: /home\ncollections: {news: {}, projects: {}}\nscholar: {bibliography: papers}',
    '_pages/about.md': page('layout: about\npermalink: /\nprofile: {image: me.png}', 'See [my courses](/teaching/).'),
    '_pages/publications.md': page('permalink: /publications/', '{% bibliography %}{% bibliography -f talks %}'),
    '_pages/cv.md': page('layout: cv\npermalink: /cv/\ncv_pdf: cv.pdf'),
    '_pages/teaching.md': page(
      'layout: page\npermalink: /teaching/\ntitle: Courses',
      '[Ponds 101](/talks/b.pdf) {% cite a %}',
    ),
    '_pages/projects.md': page('layout: page\npermalink: /projects/', 'Mine: {% include projects.html %}'),
    '_pages/news.md': page('layout: page\npermalink: /news/', '{% include news.html %}'),
    '_projects/one.md': page('title: One'),
    '_news/prize.md': page('date: 2024-03-01\ntitle: A prize', 'For {% cite a %}.'),
    '_news/move.md': page('date: 2024-04-01 10:00:00-0400\ninline: true', 'We moved.'),
    '_bibliography/papers.bib': paper('a', { pdf: 'a.pdf', preview: 'a.png' }),
    '_bibliography/talks.bib': paper('b', { year: 2020, slides: '/talks/b.pdf' }),
    '_data/coauthors.yml': 'roe: [{firstname: [Rick], url: "https://roe.example/"}]',
    'assets/img/me.png': await png(40, 40),
    'assets/img/publication_preview/a.png': await png(30, 20),
    'assets/pdf/a.pdf': '%PDF-a',
    'assets/pdf/cv.pdf': '%PDF-cv',
    'talks/b.pdf': '%PDF-b',
  });
  expect(codes).toEqual([]);
  const list = html('publications/');
  expect([keysOf(html()), keysOf(list)]).toEqual([[], ['a', 'b']]);
  expect(linksOf(list)).toEqual(expect.arrayContaining(['PDF ../pub/a/a.pdf', 'Slides ../pub/b/b.pdf']));
  expect(list).toContain('href="https://roe.example/"');
  expect(textOf(html())).toMatch(/Nora Quill.*See my courses.*We moved.*A prize/);
  for (const href of ['./publications/', './teaching/', './assets/pdf/cv.pdf'])
    expect(html()).toContain(`href="${href}"`);
  expect((html() + list).match(/<img [^>]*src="\.+\/images\//g)).toHaveLength(2);
  expect(['/publications/', '/cv/', '/news/prize/', '/teaching/'].map(follow)).toEqual([
    '/publications/',
    '/assets/pdf/cv.pdf',
    '/news/',
    '/teaching/',
  ]);
  expect(html('teaching/')).toContain('href="../talks/b.pdf"');
  expect([html('assets/pdf/a.pdf'), existsSync(join(folder, 'projects'))]).toEqual(['%PDF-a', false]);
  expect(left).toMatch(
    /^pages .*: \/cv\/ \(the text of _pages\/cv.md\), \/news\/ .*, \/projects\/\n.*: _projects\/one.md$/,
  );
});

test.each([
  ['', '/bibliography/Quill_21.html', '/bibliography/DBLP_conf/x/Müller20.html'],
  [
    'permalink: pretty\nscholar: {details_dir: publications}',
    '/publications/Quill_21/',
    '/publications/DBLP_conf/x/Müller20/',
  ],
  [
    'scholar: {details_permalink: "/:year/:doi:extension"}',
    '/2021/10.1234/Mud.1.html',
    '/2020/DBLP_conf/x/Müller20.html',
  ],
  ['scholar: {details_permalink: "/p/:title/"}', '/p/on-quill-21/', '/p/on-dblp-conf-x-müller20/'],
])("jekyll-scholar's entry pages live, with %j", async (settings, plain, odd) => {
  const {
    codes,
    page: html,
    follow,
  } = await built({
    '_config.yml': settings,
    '_layouts/bibtex.html': '{{ page.entry.title }}',
    '_bibliography/papers.bib':
      paper('Quill:21', { doi: '10.1234/Mud.1' }) + paper('DBLP:conf/x/Müller20', { year: 2020 }),
  });
  const titleAt = (address) => textOf(/<h1.*?<\/h1>/s.exec(html(follow(address).slice(1)))[0]);
  expect([titleAt(plain), titleAt(odd), codes]).toEqual(['On Quill:21', 'On DBLP:conf/x/Müller20', []]);
});

test('entry pages that never existed get no redirect', () => {
  const { config } = moved({
    '_config.yml': 'scholar: {details_dir: bibliography}',
    '_layouts/bib.html': '',
    '_bibliography/papers.bib': paper('a/b'),
  });
  expect(config.redirects).toEqual({ '/publications/': '/' });
});

test.each([
  ['/papers.html', '/papers.html', { '/publications/': '/papers.html' }],
  ['/', undefined, { '/publications/': '/', '/about/': '/' }],
  ['/year/', undefined, { '/publications/': '/', '/year/': '/' }],
])('a list at %s, apart from the about page, gives listPage %s', (address, listPage, redirects) => {
  const { config } = moved({
    '_pages/about.md': page(`permalink: ${address === '/' ? '/about/' : '/'}`, 'I study ponds.'),
    '_pages/list.md': page(`permalink: ${address}`, '{% bibliography %}'),
  });
  expect([config.listPage, config.redirects]).toEqual([listPage, redirects]);
});
