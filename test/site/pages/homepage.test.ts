import { describe, expect, test } from 'vitest';
import { iconOf } from '../../../src/site/render/home/profile-icons.js';
import { filesIn } from '../../support/files.js';
import { png } from '../../support/images.js';
import { allOf, entry, keysOf, site, textOf, WORKS } from '../../support/library.js';

const bib = { 'bib/a.bib': WORKS };
const personIn = (html) => JSON.parse(/<script type="application\/ld\+json">(.*?)<\/script>/.exec(html)?.[1] ?? 'null');
const newsIn = (html) => allOf(html, /<div class="bib-news-text">([\s\S]*?)<\/div>\n<\/li>/g);
const item = (front, text) => `---\n${front}\n---\n${text}`;

test.each([
  ['mailto:a@example.org', 'email'],
  ['https://orcid.org/0000-0000-0000-0000', 'orcid'],
  ['https://scholar.google.co.uk/citations?user=x', 'scholar'],
  ['https://www.github.com/x', 'github'],
  ['https://dblp.uni-trier.de/pid/1', 'dblp'],
  ['https://arxiv.org/a/x_1', 'arxiv'],
  ['https://de.linkedin.com/in/x', 'linkedin'],
  ['https://example.social/@x', 'mastodon'],
  ['https://bsky.app/profile/x', 'bluesky'],
  ['https://medium.com/@x', 'other'],
  ['https://github.com.example.org/x', 'other'],
  ['https://example.org/orcid.org/', 'other'],
])('%s gets the icon %s', (href, kind) => expect(iconOf(href)).toEqual({ kind, icon: expect.stringMatching(/^m/i) }));

test('two files of one name that the config names both reach the site, and one that is named twice is there once', async () => {
  const links = { A: 'ann/cv.pdf', B: 'bo/cv.pdf', Again: './ann/cv.pdf', C: 'files/cv.pdf', D: '甲.pdf', E: '乙.pdf' };
  const css = ['ann/site.css', 'bo/site.css'];
  const names = ['ann/cv.pdf', 'bo/cv.pdf', 'files/cv.pdf', '甲.pdf', '乙.pdf', ...css];
  const files = Object.fromEntries(names.map((name) => [name, name]));
  const { page, folder } = await site({ ...bib, ...files }, { profile: { links }, css });
  const linked = allOf(page(), /href="\.\/((?:files|css)\/[^"]*)"/g);
  expect(linked.map((path) => page(path))).toEqual([
    ...css,
    ...Object.values(links).map((name) => name.replace('./', '')),
  ]);
  expect(linked).toEqual(expect.arrayContaining(['css/site.css', 'files/cv.pdf']));
  expect(filesIn(folder).filter((path) => path.endsWith('.pdf'))).toHaveLength(5);
});

test('the front page has the profile, the news, the selected works and the list, in that order', async () => {
  const { page, codes } = await site(
    { ...bib, 'me.png': await png(40, 50), 'n/a.md': item('date: 2024-01-02', 'Hello') },
    {
      me: 'Jane Q. Doe',
      url: 'https://example.org/jane/',
      news: 'n',
      profile: {
        photo: 'me.png',
        affiliation: 'Pond </script> School',
        links: { Code: 'https://github.com/x', Mail: 'j@example.org' },
      },
    },
  );
  expect(codes).toEqual([]);
  expect(page()).toMatch(
    /Jane Q\. Doe<\/h1>[\s\S]*bib-profile-github[\s\S]*Hello[\s\S]*Selected[\s\S]*id="bib-publications"[\s\S]*Zebra/,
  );
  expect(personIn(page())).toEqual({
    '@context': 'https://schema.org',
    '@type': 'Person',
    name: 'Jane Q. Doe',
    url: 'https://example.org/jane/',
    image: expect.stringMatching(/^https:\/\/example\.org\/jane\/images\/\w+\.webp$/),
    affiliation: { '@type': 'Organization', name: 'Pond </script> School' },
    sameAs: ['https://github.com/x'],
  });
  expect(textOf(page('bibsite-icon.svg'))).toBe('JD');
});

test('a site with a title of its own is no person', async () => {
  expect(personIn((await site(bib, { me: 'Jane Q. Doe', title: 'The Pond Lab' })).page())).toBeNull();
});

describe('news', () => {
  test('the latest five are on the front page, and all are on their own', async () => {
    const files = Object.fromEntries(
      [3, 1, 7, 5, 2, 6, 4].map((day) => [`n/${8 - day}.md`, item(`date: 2024-01-0${day}`, `Day ${day}`)]),
    );
    const { page } = await site({ ...bib, ...files }, { news: 'n' });
    expect(newsIn(page()).join()).toBe('Day 7,Day 6,Day 5,Day 4,Day 3');
    expect(newsIn(page('news/'))).toHaveLength(7);
  });

  test("al-folio's files: a zone does not move the day, and a title leads to the whole text", async () => {
    const { page } = await site(
      {
        ...bib,
        'n/a.md': item('layout: post\ndate: 2015-10-22 23:59:00-0400\ninline: true\ntitle: Unused', 'Short'),
        'n/2014-05-06-b.md': item('title: Long one\ninline: false', 'Whole text'),
      },
      { news: 'n' },
    );
    expect(allOf(page(), /<time datetime="(.*?)"/g)).toEqual(['2015-10-22', '2014-05-06']);
    expect([newsIn(page()), newsIn(page('news/'))]).toEqual([
      ['Short', 'Long one'],
      ['Short', 'Long one Whole text'],
    ]);
    expect(page('news/')).toContain(`id="${/href="\.\/news\/#(.*?)"/.exec(page())[1]}"`);
  });

  test('they can cite, and their links hold on both pages', async () => {
    const text = '{% cite "c" %} ![](p.png) [cv](/cv.pdf) [far](https://example.org/x) [mail](mailto:a@example.org)';
    const files = {
      'n/a.md': item('date: 2024-01-02', text),
      'n/b.md': item('date: 2024-01-01', '{% cite "a" %}'),
      'n/p.png': 'x',
    };
    const { page } = await site({ ...bib, ...files }, { news: 'n' });
    const targets = (html) => allOf(/bib-news-text[\s\S]*?<\/li>/.exec(html)[0], /(?:href|src)="(.*?)"/g);
    const fixed = ['https://example.org/x', 'mailto:a@example.org'];
    expect(targets(page())).toEqual(['./pub/c/', './news/p.png', './cv.pdf', ...fixed]);
    expect(targets(page('news/'))).toEqual(['../pub/c/', '../news/p.png', '../cv.pdf', ...fixed]);
    expect([page('news/p.png'), new Set(allOf(page(), /bib-citation" id="(.*?)"/g)).size]).toEqual(['x', 2]);
  });

  test('a file without a date, a missing folder and a wrong key are each named', async () => {
    const files = { 'n/a.md': 'Undated', 'n/b.md': item('date: 2024', '{% cite "zz" %}') };
    const { diagnostics } = await site({ ...bib, ...files }, { news: 'n' });
    expect(diagnostics.map(({ code, file }) => `${code} ${file.slice(-6)}`)).toEqual([
      'undated-news n/a.md',
      'unknown-key n/b.md',
    ]);
    expect((await site(bib, { news: 'nowhere' })).codes).toEqual(['no-news']);
  });
});

describe('the 404 page and the icon', () => {
  test("its links start at the site's own path, and it is not in the sitemap", async () => {
    const { page } = await site(bib, { url: 'https://example.org/lab/' });
    expect(allOf(page('404.html'), /(?:href|src)="([^#].*?)"/g).filter((href) => !href.startsWith('/lab/'))).toEqual(
      [],
    );
    expect(page('sitemap.xml')).not.toContain('404');
  });

  test.each([
    ['static/404.html', 'mine'],
    ['_site/404.html', 'mine'],
    ['pages/lost.md', item('permalink: /404.html', 'mine')],
  ])("the user's %s wins", async (name, content) => {
    expect((await site({ ...bib, [name]: content })).page('404.html')).toContain('mine');
  });

  test("the user's favicon wins", async () => {
    expect((await site({ ...bib, 'static/favicon.ico': 'x' })).page('pub/a/')).toContain(
      'rel="icon" href="../../favicon.ico"',
    );
  });
});

describe('addresses', () => {
  const targetOf = (html) => /url=(.*?)"/.exec(html)[1];

  test('redirects keep old ones alive, and leave ours alone', async () => {
    const redirects = {
      '/publications/': '/#bib-publications',
      '/bibliography/M%C3%BCller.html': '/pub/a',
      '/cv': '/assets/my cv.pdf',
      '/blog/': 'https://example.org/blog/',
      '/year/': '/',
    };
    const { page, codes } = await site({ ...bib, 'static/assets/my cv.pdf': 'x' }, { redirects });
    expect(['publications/', 'bibliography/Müller.html', 'cv/', 'blog/'].map((path) => targetOf(page(path)))).toEqual([
      '../#bib-publications',
      '../pub/a/',
      '../assets/my%20cv.pdf',
      'https://example.org/blog/',
    ]);
    expect([page('year/').includes('refresh'), codes]).toEqual([false, []]);
  });

  test.each([
    ['/../out/', '/'],
    ['/old/', '/gone/'],
    ['/old/', 'javascript:alert(1)'],
  ])('a redirect from %s to %s gets a warning', async (old, target) => {
    const { codes, home, page } = await site(bib, { redirects: { [old]: target } });
    expect([codes, filesIn(home).filter((name) => name.startsWith('out'))]).toEqual([['bad-redirect'], []]);
    if (old === '/old/') expect(targetOf(page('old/'))).toBe('../');
  });

  test.each([
    ['b/:year/:key.html', { year: 2020 }, 'K:1', 'b/2020/K_1.html'],
    ['b/:year/:key/', {}, 'k', 'b/undated/k/'],
    ['b/:doi/', { doi: '10.5555/a/../<b>' }, 'k', 'b/10.5555/a/_./_b_/'],
    ['b/:doi/', {}, 'k', 'b/k/'],
    ['b/:key.html', {}, 'con', 'b/con_.html'],
    ['b/:key/', {}, 'AUX.1', 'b/AUX_.1/'],
    ['b/:key/', {}, 'control', 'b/control/'],
  ])('entryPath %s, for %o under the key %s', async (entryPath, fields, key, path) => {
    const { page } = await site({ 'bib/a.bib': entry(key, { title: 'Silt', ...fields }) }, { entryPath });
    expect([JSON.parse(page('publications.json'))[0].custom.path, keysOf(page(path))]).toEqual([path, []]);
  });

  test('without entry pages, the lists hold the BibTeX and titles lead to the work', async () => {
    const files = {
      'bib/a.bib': WORKS + entry('e', { title: 'Silt', doi: '10.5555/e', ids: 'old' }),
      'pages/p.md': '{% assign x = collections.publications | bibQuery: "@book" %}{% bibliography x %}',
    };
    const { page, folder } = await site(files, { entryPages: false, url: 'https://example.org/' });
    expect(filesIn(folder).filter((name) => name.startsWith('pub/'))).toEqual([]);
    expect(page()).toMatch(/href="https:\/\/doi.org\/10.5555\/e"[^>]*>Silt[\s\S]*@article\{e,/);
    expect(keysOf(page('p/'))).toEqual(['c']);
    expect(new Set(allOf(page('feed.xml'), /<id>(.*?)<\/id>/g)).size).toBe(6);
  });
});

describe("an entry's page", () => {
  const relatedOn = (html) => allOf(/bib-related"[\s\S]*?<\/ul>/.exec(html)?.[0] ?? '', /href="..\/..\/pub\/(.*?)\//g);
  const work = (key, year, fields) => entry(key, { title: key, year, ...fields });

  test.each([
    [{}, 'Jane Doe. Silt. Mud Letters 3, 2020. https://doi.org/10.5555/k'],
    [{ style: 'apa' }, 'Doe, J. (2020). Silt. Mud Letters, 3. https://doi.org/10.5555/k'],
  ])('has a reference to copy, with %o', async (options, text) => {
    const fields = {
      author: 'Jane Doe',
      title: 'Silt',
      journal: 'Mud Letters',
      volume: 3,
      year: 2020,
      doi: '10.5555/k',
    };
    const { page } = await site({ 'bib/a.bib': entry('k', fields) }, options);
    expect(allOf(page('pub/k/'), /bib-formatted"[^>]*>(.*?)<\/p>/g)).toEqual([text]);
  });

  test('names the works that share most with it, and sharing only the owner is nothing', async () => {
    const text = [
      work('both', 2001, { author: 'Jane Doe and Rick Roe', keywords: 'silt' }),
      work('venue', 2002, { author: 'Jane Doe', journal: 'Mud Letters' }),
      work('alone', 2003, { author: 'Jane Doe' }),
      work('k', 2004, { author: 'Jane Doe and Rick Roe', keywords: 'silt', journal: 'Mud Letters' }),
    ].join('');
    const { page } = await site({ 'bib/a.bib': text }, { me: 'Jane Doe' });
    expect(['k', 'alone', 'both'].map((key) => relatedOn(page(`pub/${key}/`)))).toEqual([['both', 'venue'], [], ['k']]);
  });

  test.each([
    [2030, 0],
    [2010, 2],
  ])('a new work of %i changes the related works of %i others', async (year, changed) => {
    const years = Array.from({ length: 20 }, (_, index) => 2000 + index);
    const text = years.map((own) => work(`k${own}`, own, { keywords: 'silt' })).join('');
    const sites = [
      await site({ 'bib/a.bib': text }),
      await site({ 'bib/a.bib': text + work('new', year, { keywords: 'silt' }) }),
    ];
    const differs = (own) => new Set(sites.map(({ page }) => page(`pub/k${own}/`))).size > 1;
    expect(years.filter(differs)).toHaveLength(changed);
  });
});

test('an empty list of members neither takes the news off the front page nor makes a homepage', async () => {
  const files = { ...bib, 'n/a.md': item('date: 2024-01-02', 'Hello') };
  expect(newsIn((await site(files, { members: [], news: 'n' })).page())).toEqual(['Hello']);
  expect((await site(files, { members: [] })).page()).not.toContain('bib-profile');
});

test("a page's address is percent-encoded in the menu, the canonical link and the sitemap", async () => {
  const built = await site({ 'bib/a.bib': WORKS, 'pages/c# notes.md': '# Notes' }, { url: 'https://example.org/' });
  expect(built.page('')).toContain('<a href="./c%23%20notes/">Notes</a>');
  expect(built.page('c# notes/')).toContain('rel="canonical" href="https://example.org/c%23%20notes/"');
  expect(built.page('sitemap.xml')).toContain('<loc>https://example.org/c%23%20notes/</loc>');
});
