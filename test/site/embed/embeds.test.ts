import { gzipSync } from 'node:zlib';
import { HtmlValidate } from 'html-validate';
import { beforeAll, describe, expect, test } from 'vitest';
import { hosted } from '../../support/eleventy.js';
import { partIn } from '../../support/embed.js';
import { filesIn } from '../../support/files.js';
import { entry, headingsOf, keysOf, labelsOf, site, WORKS } from '../../support/library.js';

const URL = 'https://example.org/lab/';
const PAPER = { author: 'Doe, Jane Q. and Roe, Rick', title: 'Ripples cancel in shallow ponds', doi: '10.5555/r' };
const BIB = [
  WORKS,
  entry('paper', { ...PAPER, journal: 'Mud Letters', year: 2022 }),
  entry('repeat', { ...PAPER, journal: 'Mud Letters', year: 2022 }),
  entry('secret', { title: 'Secret', year: 2022, hidden: true }),
].join('');

const embedFiles = ({ folder }) => filesIn(folder).filter((path) => path.startsWith('embed'));

/** The keys that the page for an iframe lists, which must also be the keys that the script gets. */
function keysIn(built, path) {
  const keys = keysOf(built.page(path));
  expect(keysOf(partIn(built.page(`${path}part-1.js`)).list)).toEqual(keys);
  return keys;
}

test('a site has no embed unless it asks for one', async () => {
  expect(embedFiles(await site({ 'bib/a.bib': BIB }))).toEqual([]);
});

describe('a lab with named lists', () => {
  let built;
  beforeAll(async () => {
    const lists = [
      { name: 'selected', query: '@article', heading: 'Articles' },
      { name: 'rick-roe', query: '@book', labels: 'number', page: true },
      { name: 'page', query: '@inproceedings', heading: 'Talks' },
    ];
    const members = [{ name: 'Rick Roe' }, { name: 'Una Newcomer' }];
    built = await site({ 'bib/a.bib': BIB }, { embed: true, url: URL, lists, members });
  });

  test('each embed lists what the site lists, without merged and hidden works', () => {
    expect(keysIn(built, 'embed/')).toEqual(['paper', 'a', 'd', 'b']);
    expect(keysOf(built.page(''))).toEqual(['b', ...keysIn(built, 'embed/')]);
    expect(keysIn(built, 'embed/selected/')).toEqual(['b']);
    expect(keysIn(built, 'embed/list/selected/')).toEqual(['paper', 'a', 'd']);
    expect(keysIn(built, 'embed/list/page/')).toEqual(['b']);
    expect(keysIn(built, 'embed/list/rick-roe/')).toEqual(keysOf(built.page('list/rick-roe/')));
    expect(labelsOf(built.page('embed/list/rick-roe/'))).toEqual(['1']);
    expect(keysIn(built, 'embed/author/rick-roe/')).toEqual(keysOf(built.page('author/rick-roe/')));
  });

  test('several lists keep their headings, and a single list leaves its heading to the host', () => {
    expect(headingsOf(built.page('embed/'))).toEqual(['Articles', '2022', '2021', '2020', 'Talks', '2021']);
    expect(headingsOf(built.page('embed/list/selected/'))).toEqual(['2022', '2021', '2020']);
  });

  test('a member without works has an embed, so that their snippet can be pasted already', () => {
    expect(keysIn(built, 'embed/author/una-newcomer/')).toEqual([]);
    expect(built.page('embed/author/una-newcomer/')).toContain('0 publications');
  });

  test('the link below an embed leads to the page of the site with that list', () => {
    const paths = ['', 'list/page/', 'list/rick-roe/', 'author/rick-roe/'];
    const links = paths.map((path) => partIn(built.page(`embed/${path}part-1.js`)).link.path);
    expect(links).toEqual(['', '', 'list/rick-roe/', 'author/rick-roe/']);
  });

  test('search engines are kept away from the pages for an iframe', () => {
    const pages = embedFiles(built).filter((path) => path.endsWith('.html'));
    expect(pages).toHaveLength(7);
    for (const path of pages) expect(built.page(path)).toContain('<meta name="robots" content="noindex');
    expect(built.page('sitemap.xml')).not.toContain('embed');
  });

  test('the page for an iframe is valid HTML', async () => {
    const validator = new HtmlValidate({ extends: ['html-validate:standard'] });
    const { results } = await validator.validateString(built.page('embed/'));
    expect(results.flatMap(({ messages }) => messages.map(({ message }) => message))).toEqual([]);
  });

  test('the script, with its styles, is under 5 KB gzipped', () => {
    expect(built.page('embed.js')).toContain('.bib-entry{');
    expect(gzipSync(built.page('embed.js')).length).toBeLessThan(5000);
  });
});

test("a member's embed keeps its address when a paper spells the name more fully", async () => {
  const bib = entry('a', { author: 'Roe, Rick', title: 'Silt', year: 2020 });
  const built = await site({ 'bib/a.bib': bib }, { embed: true, members: [{ name: 'R. Roe' }] });
  expect(partIn(built.page('embed/author/r-roe/part-1.js')).link.path).toBe('author/rick-roe/');
});

test("the owner's own page at embed/ stays, with a warning, and the script still has its data", async () => {
  const built = await site({ 'bib/a.bib': WORKS, 'pages/embed.md': '# My embeddings' }, { embed: true });
  expect(built.page('embed/')).toContain('My embeddings');
  expect(built.codes).toContain('embed-address-taken');
  expect(keysOf(partIn(built.page('embed/part-1.js')).list)).toHaveLength(4);
});

test('a page of the owner beside the files of the embed gives no warning', async () => {
  const built = await site({ 'bib/a.bib': WORKS, 'pages/embed/words.md': '# Words' }, { embed: true });
  expect(built.codes).not.toContain('embed-address-taken');
  expect(keysIn(built, 'embed/')).toHaveLength(4);
});

test("an embed uses the owner's templates and the site's language", async () => {
  const files = { 'bib/a.bib': WORKS, 'templates/entry.njk': '<p class="mine">{{ entry.key }}</p>' };
  const built = await site(files, { embed: true, language: 'de' });
  const { list, controls, link } = partIn(built.page('embed/part-1.js'));
  expect(list).toContain('<p class="mine">a</p>');
  expect(controls).toContain('lang="de"');
  expect(link.label).toBe('Alle Publikationen');
});

test("the plugin writes the embed into its own folder, without the host's layout or collections", async () => {
  const files = {
    'bib/a.bib': WORKS,
    '_includes/base.liquid': '<html><head></head><body>Host header {{ content }}</body></html>',
    'pages.liquid': '{% for page in collections.all %}{{ page.url }} {% endfor %}',
  };
  const built = await hosted(files, { embed: true, base: 'papers/', layout: 'base.liquid', addToCollections: true });
  expect(keysIn(built, 'papers/embed/')).toEqual(['b', 'a', 'd', 'c']);
  expect(partIn(built.page('papers/embed/part-1.js'))).toMatchObject({
    root: '../../',
    link: { path: 'papers/type/' },
  });
  expect(built.page('papers/embed.js')).toContain('bibsitePart');
  expect(built.page('papers/type/')).toContain('Host header');
  expect(built.page('papers/embed/')).not.toContain('Host header');
  expect(built.page('pages/')).not.toContain('embed');
});
