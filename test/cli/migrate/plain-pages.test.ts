import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { moved, page } from '../../support/old-site.js';

test.each([
  ['publications', 'teaching and talks', 'Teaching and talks'],
  ['publications', 'cv', 'CV'],
  ['publications', 'arXiv notes', 'arXiv notes'],
  ['Publications', 'pondkit', 'pondkit'],
])('beside a list titled "%s", the page "%s" is titled "%s"', (list, title, expected) => {
  const { file } = moved({
    '_pages/list.md': page(`permalink: /publications/\ntitle: ${list}`, '{% bibliography %}'),
    '_pages/more.md': page(`permalink: /more/\ntitle: ${title}`, 'Some words.'),
  });
  expect(file('pages/more.md')).toContain(`title: ${expected}\n`);
});

const PAGES = {
  'README.md': page('title: About this theme', 'Fork it.'),
  'index.md': page('title: Home', 'Hello.'),
  'join.md': page('title: Join us', 'Some words.'),
  'talks.md': page('title: Talks', 'Some words.'),
  'terms.md': page('title: Terms', 'Some words.'),
};

test.each([
  [{ '_config.yml': 'header_pages: [talks.md, join.md]' }, 'talks join'],
  [{ '_config.yml': 'navbar-links: {Talks: talks, More: [{Jobs: join}]}' }, 'talks join:Jobs'],
  [{ '_data/navigation.yml': 'main: [{title: Jobs, url: /join/}]\nfooter: [{url: /terms/}]' }, 'join:Jobs'],
  [
    { '_includes/nav.html': `<a href="{{ "/talks" | relative_url }}">Talks</a><!-- <a href="/join">J</a> -->` },
    'talks',
  ],
  [
    { 'talks.md': page('nav: true\nnav_order: 1', 'Text'), 'join.md': page('nav: true\nnav_order: 2', 'Text') },
    'talks join',
  ],
  [{ 'more.md': page('nav: true\ndropdown: true\nchildren: [{title: Talks, permalink: /talks/}]') }, 'talks'],
  [{}, 'join talks terms'],
])('the menu follows the old menu: %j', (files, expected) => {
  const { paths, file } = moved({ ...PAGES, ...files });
  const pages = paths.filter((path) => path.startsWith('pages/'));
  const items = pages.map((path) => ({ name: path.slice(6, -3), ...parse(file(path).split('---')[1]) }));
  const menu = items.filter(({ menu }) => menu).sort((a, b) => a.menuOrder - b.menuOrder);
  expect(menu.map(({ name, menuTitle }) => name + (menuTitle ? `:${menuTitle}` : '')).join(' ')).toBe(expected);
  expect(pages).toEqual(['pages/join.md', 'pages/talks.md', 'pages/terms.md']);
});

test('the file of what stayed behind names all of it, and a site with many posts is advised to stay', () => {
  const posts = (title) =>
    Object.fromEntries(Array.from({ length: 30 }, (_, day) => [`_posts/2020-01-${day + 1}-a.md`, page(title, 'Text')]));
  const { file, advice } = moved(posts('title: On ponds'));
  expect(file('left-behind.txt').match(/_posts\/2020/g)).toHaveLength(30);
  expect(advice).toMatch(/^30 of your pages and posts were not copied, so it may be better to keep the old site/);
  expect(moved(posts('title: a post with math')).advice).toBeUndefined();
});

test('posts in any folder, a second language, unlinked documents and a CV page that became a redirect are named', () => {
  const lost = {
    'blog/_posts/2020-01-01-a.md': page('title: A', 'Text'),
    '_posts/2020-01-02-b.md': 'No front matter.',
    '_posts/2020-01-03-c.Rmd': page('title: C', 'Text'),
    '_pages/de/lehre.md': page('permalink: /lehre/', 'Text'),
    '_pages/cv.md': page('permalink: /cv/\ncv_pdf: cv.pdf', 'My life.'),
    '_pages/bare.md': page('title: No permalink', 'Text'),
    '_tabs/talks.md': page('title: Talks', 'Text'),
    'demo/index.html': '<p>As it is.</p>',
    'assets/pdf/slides.pdf': '%PDF',
  };
  const unnamed = {
    '_pages/join.md': page('permalink: /join/', 'Text'),
    'assets/pdf/cv.pdf': '%PDF',
    '_layouts/page.html': '{{ content }}',
    'README.md': 'A theme.',
  };
  const { left } = moved({ '_config.yml': 'languages: [en, de]', ...lost, ...unnamed });
  for (const route of Object.keys(lost)) expect(left).toContain(route.replace('bare.md', 'bare'));
  for (const route of Object.keys(unnamed)) expect(left).not.toContain(route);
  expect(left).toContain('languages other than the main one: de');
});

test.each([
  ['', '<div id="map"></div>', false],
  ['', '<a href="#" onclick="show()">More</a>', false],
  ['', '<canvas></canvas>', false],
  ['ext-js: [https://example.org/map.js]', 'Our map:', false],
  ['chart: {plotly: true}', 'Our chart:', false],
  ['map: false', '<div id="top">Turn it on=off.</div>', true],
])('a page with %j and %j is brought: %s', (setting, body, isBrought) => {
  const { paths, left } = moved({ '_pages/more.md': page(`permalink: /more/\n${setting}`, body) });
  expect([paths.includes('pages/more.md'), left.includes('/more/')]).toEqual([isBrought, !isBrought]);
});
