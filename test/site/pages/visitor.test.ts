import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { contrast, hexOf, rgbOf } from '../../../src/core/base/color.js';
import { themeOf } from '../../../src/site/pages/files/theme.js';
import { png } from '../../support/images.js';
import {
  allOf,
  entry,
  fragment,
  keysOf,
  linksOf,
  metaOf,
  site,
  textOf,
  WORKS,
  workspaceWith,
} from '../../support/library.js';

const nameOf = (n) => `Ann M${[...String(n)].map((digit) => 'abcdefghij'[digit]).join('')}x`;
const many = (count, fieldsOf, prefix = 'k') =>
  Array.from({ length: count }, (_, n) => entry(prefix + n, { title: `Silt ${prefix}${n}`, ...fieldsOf(n) })).join('');
const CAREER = many(20, (n) => ({
  author: `Mara Quillon and ${n < 12 ? 'Odo Brask and ' : ''}${nameOf(n)}`,
  journal: n < 15 ? 'Mud Letters' : `Journal of ${nameOf(n)}`,
  year: 2020 - Math.floor(n / 5),
  citations: 20 - n,
  citations_source: 'OpenAlex',
  ...(n === 3 && { award: 'Best Paper Award' }),
}));
const ME = { me: 'Mara Quillon', summary: { venues: true, coauthors: true } };
const within = (html, name, tag) => new RegExp(`<${tag} class="${name}[\\s\\S]*?</${tag}>`).exec(html)?.[0] ?? '';
const summaryOf = (html) => allOf(within(html, 'bib-summary', 'section'), /<dd[^>]*>([\s\S]*?)<\/dd>/g);
const hrefsOf = (html) => allOf(html, /href="([^"]*)"/g);

describe('the summary', () => {
  test('has kinds, venues, co-authors and awards that recur, each a link to its page', async () => {
    const { page } = await site({ 'bib/a.bib': CAREER }, ME);
    expect(summaryOf(page())).toEqual(['Journal articles 20', 'Mud Letters 15', 'Odo Brask 12', 'Best Paper Award']);
    expect(hrefsOf(within(page(), 'bib-summary', 'section'))).toEqual([
      './type/article/',
      './venue/mud-letters/',
      './author/odo-brask/',
      './pub/k3/',
    ]);
    expect(summaryOf(page('author/odo-brask/'))[2]).toBe('Mara Quillon 12');
    expect(page('author/ann-max/')).not.toContain('bib-summary');
  });

  test('names a venue by its badge, unless another has the same', async () => {
    const venuesWith = async (badges) => {
      const works = many(20, (n) => ({
        author: 'Mara Quillon',
        journal: n < 12 ? 'Mud' : 'Silt',
        abbr: badges[+(n >= 12)],
      }));
      return summaryOf((await site({ 'bib/a.bib': works }, ME)).page())[1];
    };
    expect([await venuesWith('MS'), await venuesWith('XX')]).toEqual(['M 12 S 8', 'Mud 12 Silt 8']);
  });

  test('adds citations and drops rows on request, and is off unless asked for', async () => {
    const summary = { citations: true, hIndex: true, venues: false, coauthors: false, awards: false };
    const asked = await site({ 'bib/a.bib': CAREER }, { ...ME, summary });
    expect(summaryOf(asked.page())).toEqual(['Journal articles 20', 'Total 210 h-index 10']);
    expect((await site({ 'bib/a.bib': CAREER }, {})).page()).not.toContain('bib-summary');
    expect(summaryOf((await site({ 'bib/a.bib': CAREER }, { summary: true })).page())).toEqual([
      'Journal articles 20',
      'Best Paper Award',
    ]);
    expect((await site({ 'bib/a.bib': WORKS })).page()).not.toMatch(/bib-summary|bib-jumps/);
  });

  test("tells own papers from a collaboration's, but not for a few large papers", async () => {
    const author = [...Array.from({ length: 60 }, (_, n) => nameOf(n + 100)), 'Mara Quillon'].join(' and ');
    const large = (count) => many(count, () => ({ author, collaboration: 'POND', year: 2021 }), 'c');
    const { page } = await site({ 'bib/a.bib': CAREER + large(3) }, ME);
    expect(summaryOf(page())).toEqual(expect.arrayContaining(['Own papers 20 POND Collaboration 3', 'Odo Brask 12']));
    expect([keysOf(page('subset/own/')).length, keysOf(page('subset/collaboration/'))]).toEqual([
      20,
      ['c0', 'c1', 'c2'],
    ]);
    expect((await site({ 'bib/a.bib': CAREER + large(2) }, ME)).page()).not.toContain('Own papers');
  });

  test("counts what the linked page lists, and takes no collaboration's first name for a co-author", async () => {
    const more = [
      many(14, () => ({ author: 'Abe Aad and Mara Quillon', collaboration: 'POND', year: 2021 }), 'c'),
      many(14, () => ({ author: 'Bo Baab and others', year: 2021 }), 'd'),
      many(2, () => ({ author: 'Odo Brask and others', year: 2021 }), 'e'),
    ];
    const { page } = await site({ 'bib/a.bib': CAREER + more.join('') }, ME);
    expect(summaryOf(page())).toContain('Odo Brask 14');
    expect(keysOf(page('author/odo-brask/'))).toHaveLength(14);
  });

  test("a count of only some of a page's works links to a search, or to nothing", async () => {
    const venueLinks = (html) => hrefsOf(within(html, 'bib-summary-venues', 'dd'));
    const lists = [{ name: 'new', query: '@*[year>=2019]' }];
    const plain = await site({ 'bib/a.bib': CAREER }, { ...ME, lists, search: false });
    expect(summaryOf(plain.page())).toContain('Mud Letters 10');
    expect([plain.page(), plain.page('author/odo-brask/')].map(venueLinks)).toEqual([[], []]);
    const { page } = await site({ 'bib/a.bib': CAREER }, { ...ME, search: true });
    expect(venueLinks(page('author/odo-brask/'))).toEqual(['?venue=mud-letters']);
  });
});

describe('the line of counts', () => {
  const MIXED = [
    many(3, () => ({ author: 'Quillon, M. and Odo Brask', year: 2020 })),
    entry('edited', { editor: 'Mara Quillon', title: 'Ponds' }, 'book'),
    entry('talk', { author: 'Mara Quillon', title: 'Reeds', note: 'Vortrag', year: 2020 }, 'misc'),
    entry('nameless', { title: 'Rushes' }, 'talk'),
    entry('team', { author: 'Abe Aad and others', title: 'Mud' }),
    many(2, () => ({ author: 'Odo Brask' }), 'o'),
  ].join('');
  const countsOf = (html) => allOf(html, /class="bib-total">(.*)</g).join(' | ');

  test.each([
    [{ me: 'Mara Quillon' }, '4 publications · 1 collaboration paper · 2 talks · 2 other works'],
    [{ me: 'Mara Quillon', profile: {} }, '4 publications | 1 collaboration paper · 2 talks · 2 other works'],
    [
      { me: 'Mara Quillon', title: 'Papers by Mara Quillon' },
      '4 publications · 1 collaboration paper · 2 talks · 2 other works',
    ],
    [{ me: 'Mara Quillon', title: 'Quillon Lab' }, '7 publications · 2 talks'],
    [{ me: 'Nobody Here' }, '7 publications · 2 talks'],
    [{ me: [], language: 'de' }, '7 Publikationen · 2 Vorträge'],
  ])('with %o reads %s', async (options, expected) => {
    expect(countsOf((await site({ 'bib/a.bib': MIXED }, options)).page())).toBe(expected);
  });

  test('counts talks apart on browse pages too, and the whole list on each of its pages', async () => {
    const { page } = await site({ 'bib/a.bib': MIXED }, { pageSize: 2 });
    expect(['year/2020/page/2/', 'type/talk/'].map(page).map(countsOf)).toEqual(['3 publications · 1 talk', '2 talks']);
  });
});

describe('finding the way', () => {
  test.each([{}, { profile: {} }])(
    'one item leads to the ways to browse, which their pages list: %o',
    async (options) => {
      const { page } = await site({ 'bib/a.bib': CAREER }, { ...ME, ...options });
      const labelsOf = (html, name) => allOf(within(html, name, 'nav'), /<a [^>]*>(.*)<\/a>/g);
      expect(labelsOf(page(), 'bib-nav')).toEqual(['Publications', 'Browse']);
      expect(page()).not.toContain('bib-browse');
      expect(page('venue/')).toContain('href="../year/" aria-current="true">Browse');
      expect(labelsOf(page('venue/'), 'bib-nav bib-browse')).toEqual(['Years', 'By type', 'Authors', 'Venues']);
    },
  );

  test.each([
    ['two of eight works share one', 8, (n) => (n < 2 ? 'Silt' : ''), {}, true],
    ['two of nine works share one', 9, (n) => (n < 2 ? 'Silt' : ''), {}, false],
    ['each work has its own', 8, nameOf, {}, false],
    ['the owner shows them', 8, nameOf, { keywords: 'folded' }, true],
    ['the owner groups by them', 8, nameOf, { groupBy: 'keyword' }, true],
  ])('keywords are offered, or not, where %s', async (_, count, keywordOf, options, isOffered) => {
    const { page } = await site({ 'bib/a.bib': many(count, (n) => ({ keywords: keywordOf(n) })) }, options);
    expect(page('year/').includes('href="../keyword/"')).toBe(isOffered);
    expect(page('keyword/')).toContain(keywordOf(0));
  });

  test("browse pages have COinS on request, and a member's page always", async () => {
    const paths = ['', 'pub/k0/', 'author/mara-quillon/', 'author/odo-brask/', 'year/2020/'];
    const withCoins = async (options) => {
      const { page } = await site({ 'bib/a.bib': CAREER }, { members: [{ name: 'Mara Quillon' }], ...options });
      return paths.filter((path) => page(path).includes('Z3988'));
    };
    expect([await withCoins({}), await withCoins({ coins: 'everywhere' })]).toEqual([paths.slice(0, 3), paths]);
  });

  test('the row of years skips none', async () => {
    const { page } = await site({ 'bib/a.bib': many(70, (n) => ({ year: 1950 + n })) });
    expect(hrefsOf(within(page(), 'bib-jumps', 'nav'))).toHaveLength(70);
  });

  test('jumps lead to each year, on whichever page it starts', async () => {
    const { page } = await site({ 'bib/a.bib': CAREER }, { pageSize: 8 });
    expect(hrefsOf(within(page(), 'bib-jumps', 'nav'))).toEqual([
      '#bib-1-group-2020',
      '#bib-1-group-2019',
      './page/2/#bib-1-group-2018',
      './page/2/#bib-1-group-2017',
    ]);
    expect(page('page/2/')).toContain('id="bib-1-group-2018"');
  });

  test('with several lists they lead to their headings', async () => {
    const lists = [2020, 2019, 2018].map((year) => ({
      name: `y${year}`,
      heading: `In ${year}`,
      query: `@*[year=${year}]`,
    }));
    const { page } = await site({ 'bib/a.bib': CAREER }, { lists });
    expect(hrefsOf(within(page(), 'bib-jumps', 'nav'))).toEqual(['#bib-1', '#bib-2', '#bib-3']);
    expect(page()).toContain('id="bib-2">In 2019<');
  });

  test('a long menu leads with what recurs, and folds all of it', async () => {
    const [open, folded] = (await site({ 'bib/a.bib': CAREER })).page('author/').split('<details');
    expect(allOf(open, /<li>(.*)<\/li>/g)).toEqual(['Mara Quillon 20', 'Odo Brask 12']);
    expect(allOf(folded, /<li>(.*)<\/li>/g)).toHaveLength(22);
  });

  test("an author's page marks that author and no namesake, even in a fold", async () => {
    const author = ['Li Wang', 'Wei Wang', ...Array.from({ length: 12 }, (_, n) => nameOf(n))].join(' and ');
    const { page } = await site({ 'bib/a.bib': entry('a', { author, title: 'Silt', year: 2020 }) });
    const markedIn = (path) => [allOf(page(path), /bib-current">(.*?)</g), page(path).includes('"bib-more" open')];
    expect(['author/wei-wang/', 'author/ann-mbbx/', 'year/2020/'].map(markedIn)).toEqual([
      [['Wei Wang'], false],
      [['Ann Mbbx'], true],
      [[], false],
    ]);
  });

  test('it marks each place of the name, after letters outside ASCII too', async () => {
    const fields = { author: '欧阳, 星河 and Jörn Roe and Jörn Roe', editor: 'Jörn Roe', booktitle: 'Mud', title: 'Š' };
    const { page } = await site({ 'bib/a.bib': entry('a', fields, 'incollection') }, { tidy: false });
    expect(allOf(page('author/jorn-roe/'), /"bib-name bib-current">(.*?)</g)).toEqual(Array(3).fill('Jörn Roe'));
  });

  test.each([{}, { profile: { name: 'Jane Doe' } }])('no page says "Publications" three times: %o', async (options) => {
    const { page } = await site({ 'bib/a.bib': WORKS }, options);
    expect(textOf(page().replace(/<(head|svg)\b[\s\S]*?<\/\1>/g, '')).match(/publications/gi)).toHaveLength(2);
  });

  test('a browse page links to a folded abstract, and holds one that is shown or has no page', async () => {
    const { page } = await site({ 'bib/a.bib': WORKS });
    expect(linksOf(page('year/2021/'))).toContain('Abstract ../../pub/a/#bib-abstract');
    expect(['', 'pub/a/', 'year/2021/', 'type/'].map((path) => page(path).includes('About stripes'))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    for (const options of [{ abstract: 'shown' }, { entryPages: false }])
      expect((await site({ 'bib/a.bib': WORKS }, options)).page('year/2021/')).toContain('About stripes');
  });
});

test.each([
  [{ award: 'Best Paper Award' }, ['Best Paper Award']],
  [{ award: 'true' }, ['Awarded']],
  [{ award: 'false' }, []],
  [{ award: '[Best Paper](https://example.org/)' }, ['Best Paper']],
  [{ award_name: 'Oral', award: 'Top tenth' }, ['Oral Top tenth']],
  [{ award_name: 'Best Paper', award: 'Best Paper Award at POND' }, ['Best Paper Award at POND']],
])('the award %o reads %o', async (fields, expected) => {
  expect(allOf(await fragment(entry('a', { title: 'Silt', ...fields })), /bib-award">(.*)<\/div>/g)).toEqual(expected);
});

test('math in pages, news and the intro is typeset, and money and code are not', async () => {
  const plain = ['$5 and $10', '$5-$10', '$5 a head, or 10$', '$HOME/$USER', '`$x^2$`', '\\$x\\$'];
  const text = `Is $\\sqrt{a_1 * b_2 * \\half}$ small? ${plain.join('\n\n')}\n\n$$\\frac12$$`;
  const files = { 'bib/a.bib': WORKS, 'pages/notes.md': text, 'news/2024-01-02-a.md': text };
  const { page } = await site(files, { news: 'news', profile: { intro: text }, macros: '\\def\\half{h}' });
  for (const html of [page('notes/'), page('news/'), within(page(), 'bib-intro', 'div')]) {
    expect(allOf(html, /class="bib-math[^>]*>(.*?<\/math>)/g)).toEqual(['a1∗b2∗h', '12']);
    expect(html).toContain('bib-math-display');
    for (const typed of plain) expect(textOf(html)).toContain(typed.replace(/[`\\]/g, ''));
  }
});

describe("a look of one's own", () => {
  test('any accent can be read in both modes', () =>
    fc.assert(
      fc.asyncProperty(fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255)), async (rgb) => {
        const { accent } = await themeOf({ accent: hexOf(rgb) });
        expect(contrast(rgbOf(accent.light), rgbOf('#f3f0e9'))).toBeGreaterThan(4.5);
        expect(contrast(rgbOf(accent.dark), rgbOf('#262422'))).toBeGreaterThan(4.5);
      }),
      { seed: 1, examples: [[[0, 0, 0]], [[255, 255, 255]], [[255, 255, 0]], [[0, 0, 255]]] },
    ));

  test('an accent that can be read stays, a name will do, and anything else is refused', async () => {
    expect((await themeOf({ accent: '#7a1f3d' })).accent.light).toBe('#7a1f3d');
    expect((await themeOf({ accent: 'navy' }, workspaceWith().images)).accent.light).toBe('#000080');
    await expect(themeOf({ accent: 'red;}' }, workspaceWith().images)).rejects.toThrow('must be a colour');
  });

  test('a lab has its logo, banner and bios, and a shared link a picture', async () => {
    const files = {
      'bib/a.bib': WORKS + entry('p', { title: 'Seen', preview: 'p.png' }),
      'bib/p.png': await png(60, 90),
      'logo.png': await png(80, 80),
      'banner.png': await png(900, 200),
    };
    const options = {
      title: 'The Pond Lab',
      profile: { logo: 'logo.png', banner: 'banner.png' },
      members: [{ name: 'Jane Q. Doe', bio: 'Likes **mud**.' }],
    };
    const { page, folder } = await site(files, { ...options, url: 'https://example.org/lab/' });
    expect(allOf(page(), /<img class="(.*?)"/g)).toEqual(['bib-banner', 'bib-logo', 'bib-preview']);
    for (const path of ['people/', 'author/jane-q-doe/'])
      expect(page(path)).toMatch(/bib-logo[\s\S]*Likes <strong>mud/);
    const [home, plain, own] = ['', 'pub/a/', 'pub/p/'].map((path) => metaOf(page(path), 'og:image'));
    expect([home.length, plain, own[0] === home[0]]).toEqual([1, home, false]);
    for (const [address] of [home, own]) {
      const bytes = readFileSync(join(folder, address.replace('https://example.org/lab/', '')));
      expect(await sharp(bytes).metadata()).toMatchObject({ format: 'jpeg', width: 1200, height: 630 });
    }
    expect((await site(files, options)).page('pub/p/')).not.toContain('og:image');
  });
});
