import { describe, expect, test } from 'vitest';
import { filesIn } from '../../support/files.js';
import { png } from '../../support/images.js';
import { allOf, entry, keysOf, site, WORKS } from '../../support/library.js';

const bib = { 'bib/a.bib': WORKS };
const written = (front, text = 'Text') => `---\n${front}\n---\n${text}`;
const linksIn = (html, tag) =>
  [
    ...html
      .split(`<${tag}`)[1]
      .split(`</${tag}>`)[0]
      .matchAll(/<a href="([^"]*)"[^>]*>(.*?)<\/a>/g),
  ].map(([, href, label]) => `${label} ${href}`);
const headingsOf = (html) => allOf(html, /<h1[^>]*>(.*?)<\/h1>/g);

describe('listPage', () => {
  const home = { me: 'Jane Q. Doe', news: 'n', profile: { intro: 'I like ponds.' } };
  const files = { ...bib, 'n/a.md': written('date: 2024-01-02', 'Hello') };

  test.each([
    ['papers/', 'papers/'],
    ['/work/papers', 'work/papers/'],
    ['papers.html', 'papers.html'],
  ])('%s moves the list, and the front page keeps the rest', async (listPage, path) => {
    const { page, codes } = await site(files, { ...home, listPage, pageSize: 3 });
    expect(codes).toEqual([]);
    expect(page()).toMatch(/I like ponds[\s\S]*Hello[\s\S]*Selected[\s\S]*All publications[\s\S]*"@type":"Person"/);
    expect(keysOf(page())).toEqual(['b']);
    expect(linksIn(page(), 'nav')).toContain(`Publications ./${path}`);
    expect(headingsOf(page(path))).toEqual(['Publications']);
    expect(page(path)).not.toMatch(/I like ponds|Hello|Selected/);
    expect(keysOf(page(path))).toEqual(['b', 'a', 'd']);
    expect(keysOf(page(`${path.replace('.html', '/')}page/2/`))).toEqual(['c']);
  });

  test('the later pages of a list that was in front lead to its new place', async () => {
    const first = await site(files, { ...home, pageSize: 3 });
    const { page } = await site(first.home, { ...home, pageSize: 3, listPage: 'papers/' });
    expect(page('page/2/')).toContain('url=../../papers/');
  });

  test('"/" leaves the list in front', async () => {
    expect(keysOf((await site(bib, { listPage: '/', selected: false })).page())).toHaveLength(4);
  });

  test.each(['../up/', 'https://example.org/', 'year/'])('%s is refused', async (listPage) => {
    await expect(site(bib, { listPage })).rejects.toThrow(/listPage/);
  });

  test("index.md is headed with the site's title", async () => {
    const { page } = await site({ ...bib, 'pages/index.md': 'Welcome' }, { title: 'The Pond Lab' });
    expect(headingsOf(page())).toEqual(['The Pond Lab']);
    expect(page()).toContain('<title>The Pond Lab</title>');
    expect(page('publications/')).toContain('Selected');
  });

  test('index.md stands below the profile, which has the only main heading', async () => {
    const { page } = await site({ ...files, 'pages/index.md': '# Jane Q. Doe\nWelcome\n# Ponds' }, home);
    expect(headingsOf(page())).toEqual(['Jane Q. Doe']);
    expect(page()).toMatch(/I like ponds[\s\S]*Welcome<\/p>\s*<h2>Ponds<\/h2>[\s\S]*Hello/);
    expect(page()).not.toContain('<h2>Jane');
    expect(page('publications/')).not.toContain('I like ponds');
  });
});

describe('menu and footer', () => {
  const files = {
    ...bib,
    'files/cv.pdf': 'CV',
    'pages/teaching.md': '# Teaching',
    'pages/impressum.md': '# Impressum',
    'pages/secret.md': written('draft: true', 'Unannounced'),
  };

  test('they take pages, files and addresses, and a page that they name leaves its usual place', async () => {
    const menu = { CV: 'cv.pdf', Courses: 'teaching.md', 'A & B': 'https://example.org/', Years: '/year#top' };
    const footer = { Legal: 'pages/impressum.md', Mail: 'j@example.org', All: 'publications.bib' };
    const { page, codes } = await site(files, { title: 'Ponds', menu, footer });
    expect(codes).toEqual([]);
    expect(linksIn(page('teaching/'), 'nav').slice(-4)).toEqual([
      'CV ../files/cv.pdf',
      'Courses ../teaching/',
      'A &amp; B https://example.org/',
      'Years ../year/#top',
    ]);
    expect(linksIn(page(), 'nav').join()).not.toMatch(/Teaching|Impressum/);
    expect(page('teaching/')).toContain('aria-current="true">Courses');
    expect(page('files/cv.pdf')).toBe('CV');
    expect(linksIn(page('pub/a/'), 'footer')).toEqual([
      'Legal ../../impressum/',
      'Mail mailto:j@example.org',
      'All ../../publications.bib',
    ]);
  });

  test.each(['secret/', 'secret.md', 'pages/secret.md', 'bib/a.bib', 'nowhere.pdf', 'javascript:alert(1)'])(
    '%s is left out with a warning',
    async (target) => {
      const { page, codes, folder } = await site(files, { menu: { Odd: target } });
      expect(codes).toEqual(['dead-link']);
      expect(page()).not.toContain('Odd');
      expect(filesIn(folder).join()).not.toMatch(/secret|\ba\.bib/);
    },
  );

  test('the download links are only under lists', async () => {
    const { page } = await site(files, { listPage: 'papers/' });
    const paths = ['', 'papers/', 'year/2021/', 'pub/a/', 'teaching/', '404.html'];
    expect(paths.filter((path) => page(path).includes('publications.ris'))).toEqual(['papers/', 'year/2021/']);
  });
});

test('every page has each of the four Open Graph tags once', async () => {
  const { page } = await site(
    { ...bib, 'me.png': await png(40, 50), 'pages/teaching.md': 'Text' },
    { url: 'https://example.org/j/', profile: { photo: 'me.png' }, listPage: 'papers/' },
  );
  for (const path of ['', 'papers/', 'year/', 'pub/a/', 'teaching/']) {
    expect(allOf(page(path), /property="og:(title|type|url|image)"/g).sort()).toEqual([
      'image',
      'title',
      'type',
      'url',
    ]);
    expect(page(path)).toContain(`"og:url" content="https://example.org/j/${path}"`);
  }
});

describe('a topic page', () => {
  const hidden = entry('h', { title: 'Covert', keywords: 'robots', hidden: 'true' });
  const topic = (front, options) =>
    site({ 'bib/a.bib': WORKS + hidden, 'pages/t.md': written(`title: Robots\n${front}`) }, options);
  const topicsOf = (html) => allOf(/bib-topics[\s\S]*?<\/section>/.exec(html)?.[0] ?? '', /href="([^"]*)"/g);

  test('lists what its query finds under its text, and those works link back', async () => {
    const { page, codes } = await topic('query: "@*[keyword=Robots]"\nkeywords: ponds');
    expect(codes).toEqual([]);
    expect(keysOf(page('t/'))).toEqual(['b', 'a']);
    expect(page('t/')).toMatch(/<p>Text<\/p>[\s\S]*Publications[\s\S]*Ants/);
    expect(['a', 'b', 'c'].map((key) => topicsOf(page(`pub/${key}/`)))).toEqual([['../../t/'], ['../../t/'], []]);
  });

  test('a keyword is matched whole', async () => {
    const { page, codes } = await topic('query: "@*[keyword=robot]"');
    expect([keysOf(page('t/')), codes]).toEqual([[], ['empty-list']]);
  });

  test("keeps the order of its keys, whatever the site's order is, and never shows a hidden work", async () => {
    const { page, diagnostics } = await topic('keys: [c, h, a, zz, d]', {
      sort: 'title',
      corrections: { works: { d: { hidden: true } } },
    });
    expect(keysOf(page('t/'))).toEqual(['c', 'a']);
    expect(page('t/')).not.toContain('Covert');
    expect(
      diagnostics.filter(({ file }) => file).map(({ code, file, line }) => `${code} ${file.split('/').at(-1)}:${line}`),
    ).toEqual(['unlisted-key t.md:3', 'unknown-key t.md:3', 'unlisted-key t.md:3']);
  });

  test('takes the options of a list', async () => {
    const { page } = await topic('query: "@*"\nsort: title\nlimit: 2\nheading: Key papers\nlabels: number');
    expect(keysOf(page('t/'))).toEqual(['b', 'd']);
    expect(page('t/')).toMatch(/Key papers[\s\S]*bib-label/);
  });

  test('with a malformed query keeps its text, and the warning names the line', async () => {
    const { page, diagnostics } = await topic('query: robots');
    expect(page('t/')).toContain('<p>Text</p>');
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'bad-query', line: 3 }]);
  });

  test('that is a draft gets no link', async () => {
    expect((await topic('keys: a\ndraft: true')).page('pub/a/')).not.toContain('Robots<');
  });
});

describe("a folder's index page", () => {
  const cardsOf = (html) => allOf(html, /<li class="bib-card">([\s\S]*?)<\/li>/g);
  const files = async (index = 'research/index.md', front = '') => ({
    ...bib,
    'pages/index.md': 'Welcome',
    [`pages/${index}`]: written(`title: Research\n${front}`),
    'pages/research/silt.md': written('title: Silt\ndescription: Mud & <b>more</b>\nimage: silt.png'),
    'pages/research/silt.png': await png(80, 50),
    'pages/research/reeds/index.md': written('title: Reeds\nmenuOrder: 1'),
    'pages/research/reeds/deep.md': written('title: Deep'),
    'pages/research/secret.md': written('title: Secret\ndraft: true\nimage: secret.png'),
    'pages/research/secret.png': await png(81, 50),
  });

  test.each(['research/index.md', 'research.md'])('%s shows its public pages as cards', async (index) => {
    const { page, codes, folder } = await site(await files(index));
    expect(codes).toEqual([]);
    expect(allOf(page('research/'), /<h2><a href="([^"]*)"/g)).toEqual(['../research/reeds/', '../research/silt/']);
    expect(page('research/')).toMatch(/<img src="\.\.\/images\/\w+\.webp"[\s\S]*Mud &amp; &lt;b&gt;more/);
    expect(filesIn(folder).filter((path) => /\.(?:webp|png)$/.test(path))).toHaveLength(1);
    expect(cardsOf(page('research/reeds/'))).toEqual(['Deep']);
    expect(cardsOf(page())).toEqual([]);
    expect(page('research/silt/')).toContain('aria-current="true">Research');
  });

  test('shows none with cards: false', async () => {
    expect(cardsOf((await site(await files(undefined, 'cards: false'))).page('research/'))).toEqual([]);
  });

  test("a page's description and image describe a shared link, and a missing image is a warning", async () => {
    const lost = { 'pages/research/lost.md': written('image: https://example.org/a.png') };
    const { page, diagnostics } = await site({ ...(await files()), ...lost }, { url: 'https://example.org/' });
    expect(page('research/silt/')).toMatch(
      /og:image" content="https:\/\/example\.org\/images\/[\s\S]*"description" content="Mud &amp;/,
    );
    expect(diagnostics).toMatchObject([{ code: 'dead-link', line: 2 }]);
  });
});
