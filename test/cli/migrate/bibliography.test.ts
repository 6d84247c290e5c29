import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { folderWith, hashesOf, write } from '../../support/files.js';
import { moved, page, paper } from '../../support/old-site.js';
import { LACKS } from '../../support/systems.js';

const scholar = (settings, files = {}) => moved({ '_config.yml': `scholar: {${settings}}`, ...files });
const listing = (body) => ({ 'works.md': page('permalink: /works/', body) });

const SELECTED = {
  '_layouts/about.html': '---\nlayout: frame\n---\n{% if page.selected %}{% include selected.html %}{% endif %}',
  '_includes/selected.html': '{% bibliography -f talks %}',
};

test.each([
  ['a tag with no file', listing('{% bibliography %}'), 'main'],
  ['tags with files', listing('{% bibliography -f main_old %}{% bibliography --file talks.bib %}'), 'main_old talks'],
  ['a flag with =', listing('{% bibliography --file=talks %}'), 'talks'],
  ['a setting as the name', listing('{% bibliography -f {{ site.scholar.bibliography }} %}'), 'main'],
  ['a pattern', listing('{% bibliography -f main* %}'), 'main main_old'],
  ['a loop', { 'a.md': page('of: [talks]', '{% for f in page.of %}{% bibliography -f {{f}} %}{% endfor %}') }, 'talks'],
  ['an include of the layout', { ...SELECTED, 'a.md': page('layout: about\nselected: true') }, 'talks'],
  ['an include that is switched off', { ...SELECTED, 'a.md': page('layout: about\nselected: false') }, ''],
  ['a comment', listing('{% bibliography %}<!-- {% bibliography -f talks %} -->'), 'main'],
  ['an unpublished page', { 'a.md': page('published: false', '{% bibliography %}') }, ''],
  ['references of a page', listing('{% cite a %}{% bibliography --cited %}'), ''],
  ['a script', { 'papers.md': page('', '<script src="https://example.org/?bib=/refs/talks.bib"></script>') }, 'talks'],
  ['a theme that is not in the folder', {}, 'main'],
])('only the .bib files that the old site listed come, with %s', (_, files, expected) => {
  const names = ['main', 'main_old', 'talks'];
  const bibs = Object.fromEntries(names.map((name) => [`refs/${name}.bib`, paper(name)]));
  const { paths, left } = scholar('source: ./refs, bibliography: main', { ...bibs, ...files });
  const brought = paths.flatMap((path) => /^bib\/(.*)\.bib/.exec(path)?.[1] ?? []);
  expect(brought.join(' ')).toBe(expected);
  expect(names.filter((name) => !left.includes(`refs/${name}.bib`))).toEqual(brought);
});

test('a stray .bib file is not taken for the list', () => {
  const { paths, left, advice } = moved({}, folderWith({ '_config.yml': '', 'talks/refs.bib': paper('a') }));
  expect(paths).toEqual([]);
  expect(left).toContain('talks/refs.bib');
  expect(advice).toMatch(/^No publications were copied, so it may be better to keep the old site/);
});

test.each([
  [['@article', '@book[year>2000]*'], '@article, @book[year>2000]'],
  [['@article[year={{y}}]*', '@book[note=x && year={{ y }}]'], '@article, @book[note=x]'],
  [['@article', '@*[year={{y}}]'], undefined],
  [['@article', '@{{ type }}'], undefined],
])('entries that no list showed stay out: %j', (queries, expected) => {
  const tags = queries.map((query) => `{% bibliography -q ${query} %}`);
  expect(scholar('bibliography: papers', listing(tags.join('\n'))).config.query).toBe(expected);
});

test.each([
  ['sort_by: "year,month", order: descending, group_by: year, group_order: descending, query: "@*"', {}],
  ['sort_by: "year,name", order: "descending,ascending"', { sort: ['-date', 'author'] }],
  ['sort_by: title, group_by: year, group_order: descending', { sort: ['-year', 'title'] }],
  ['group_by: year, group_order: ascending', { sort: 'date' }],
  ['group_by: year, group_order: Ascending', { sort: 'date' }],
  ['sort_by: title, order: Descending', { sort: '-title' }],
  ['group_by: none, query: "@*[year>2000]*"', { groupBy: 'none', query: '@*[year>2000]' }],
  ['style: modern-language-association, locale: pt_br', { style: 'mla', language: 'pt-BR' }],
  ['style: styles/IEEE-with-url.csl', { style: 'ieee' }],
  ['style: apa, bibliography_template: bib, locale: en', {}],
  ['style: _includes/own.csl', { style: 'own.csl' }],
  [
    'group_by: "type,year", type_order: [thesis, book], type_names: {book: Monographs}',
    {
      groupBy: ['type', 'year'],
      sections: [{ types: ['thesis', 'phdthesis', 'mastersthesis'] }, { heading: 'Monographs', types: 'book' }],
    },
  ],
])('scholar: %s', (settings, expected) => {
  const { config, left } = scholar(settings, { '_includes/own.csl': '<style/>' });
  expect([config, left]).toEqual([{ ...expected, redirects: { '/publications/': '/' } }, '']);
});

test('a style that only starts like one of ours is left to the owner', () => {
  const { config, left } = scholar('style: modern-humanities-research-association');
  expect(config.style).toBeUndefined();
  expect(left).toContain('modern-humanities-research-association: save its .csl file');
});

test('a setting that has no counterpart is told, and the config stays valid', () => {
  const { config, left } = moved({
    '_config.yml': 'url: not an address\nlang: english\nscholar: {style: nature, month_names: [a], query: "@*[year"}',
  });
  expect(Object.keys(config)).toEqual(['redirects']);
  for (const name of ['style nature', 'month_names', 'url', 'query']) expect(left).toContain(name);
});

test("the publications page's tags outrank the settings", () => {
  const configOf = (body) => scholar('sort_by: year, order: ascending', listing(body)).config;
  expect(configOf('{% bibliography --group_by type -q @book %}')).toMatchObject({
    groupBy: 'type',
    query: '@book',
    sort: 'date',
  });
  expect(configOf('{% for y in page.years %}{% bibliography -q @*[year={{y}}]* %}{% endfor %}')).toEqual({
    redirects: { '/publications/': '/', '/works/': '/' },
  });
  expect(
    configOf('## Books\n{% bibliography -q @book %}\n<h2>Late</h2>\n{% bibliography --query @*[year > 2000] %}')
      .sections,
  ).toEqual([
    { heading: 'Books', query: '@book' },
    { heading: 'Late', query: '@*[year > 2000]' },
  ]);
  expect(configOf('{% cite a %}\n{% bibliography --cited %}').redirects).toEqual({ '/publications/': '/' });
});

test.each([
  ['--query=@book', { query: '@book' }],
  ['-q@book', { query: '@book' }],
  ['--query "@book" --group-by=none', { query: '@book', groupBy: 'none' }],
  ['-g type -O book', { groupBy: 'type', sections: [{ types: 'book' }] }],
])('the flags of a tag count in each spelling: %s', (flags, expected) => {
  expect(scholar('', listing(`{% bibliography ${flags} %}`)).config).toMatchObject(expected);
});

test('the files that entries name come, and no others', () => {
  const names = 'pdf/a.pdf pdf/talk.pdf pdf/by-url.pdf pdf/hidden.pdf pdf/unnamed.pdf img/publication_preview/a.png';
  const { config, paths, left } = moved({
    '_config.yml': 'url: https://example.org\nscholar: {repository: /papers, bibliography_template: bib}',
    '_layouts/bib.html':
      '<a href="{{ entry.pdf }}">Paper</a><a href="{{ entry.oral | prepend: \'/assets/pdf/\' }}">[Oral]</a><a href="{{ entry.unused }}">U</a>',
    '_bibliography/papers.bib':
      paper('a:1', { pdf: 'a.pdf', oral: 'talk.pdf', preview: 'a.png', slides: 'gone.pdf' }) +
      paper('b', { url: 'https://example.org/assets/pdf/by-url.pdf' }) +
      paper('c', { pdf: 'hidden.pdf', hidden: 'true' }),
    ...Object.fromEntries(names.split(' ').map((name) => [`assets/${name}`, name])),
    'papers/a_1.slides.pdf': 'slides',
    'papers/a_10.pdf': 'another',
  });
  expect(paths).toEqual([
    'bib/papers.bib',
    'files/a.png',
    'static/assets/pdf/a.pdf',
    'static/assets/pdf/by-url.pdf',
    'static/assets/pdf/talk.pdf',
    'static/papers/a_1.slides.pdf',
  ]);
  expect([config.files, config.links]).toEqual([['static/assets/pdf', 'static/papers'], { oral: 'Oral' }]);
  expect(left).toMatch(/missing from the old site: gone.pdf$/);
});

test('co-author tables of every age take the present form', () => {
  const { file } = moved({
    '_data/coauthors.yml':
      'Roe: {url: "https://roe.example"}\nAda Reed: {url: "https://reed.example"}\nNobody: {url: "https://no.example"}\nfen:\n  - {firstname: [Al, A.], url: "https://old.example"}\nfen:\n  - {firstname: [Al, A.], url: "https://fen.example"}',
  });
  expect(parse(file('_data/coauthors.yml'))).toEqual({
    Roe: [{ firstname: ['Rick'], url: 'https://roe.example' }],
    Reed: [{ firstname: ['Ada'], url: 'https://reed.example' }],
    fen: [{ firstname: ['Al', 'A.'], url: 'https://fen.example' }],
  });
});

test.skipIf(LACKS.symbolicLinks)(
  'no path and no link leads out of the old site or to what it kept private, and it is not changed',
  () => {
    const home = folderWith({
      'secret.pdf': 'SECRET',
      'secret.bib': paper('SECRET'),
      'secret.yml': 'github_username: SECRET',
      'old/.env': 'SECRET',
      'old/deploy.pem': 'SECRET',
      'old/_drafts/a.pdf': 'SECRET',
      'old/private/a.pdf': 'SECRET',
      'old/_data/x': '',
      'old/_config.yml':
        'exclude: [private]\nscholar: {repository: .., style: ../secret.pdf, bibliography: ../../secret.bib}',
      'old/_pages/about.md': page(
        'permalink: /\ncv_pdf: ../../../secret.pdf\nprofile: {image: ../../../secret.pdf}',
        '[a](../secret.pdf) [b](/%2e%2e/secret.pdf) [c](/.env) [d](/up/secret.pdf) [e](/_drafts/a.pdf)',
      ),
      'old/_pages/out.md': page('permalink: /../../out/', 'Text'),
    });
    const old = join(home, 'old');
    const fields = { pdf: '../secret.pdf', slides: join(home, 'secret.pdf'), poster: 'link.pdf', supp: 'env.pdf' };
    const more = { pdf: 'private/a.pdf', code: 'deploy.pem', preview: '_drafts/a.pdf' };
    write(old, { '_bibliography/papers.bib': paper('secret', fields) + paper('b', more) });
    const links = {
      'link.pdf': 'secret.pdf',
      'env.pdf': 'old/.env',
      '_bibliography/b.bib': 'secret.bib',
      '_data/socials.yml': 'secret.yml',
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(join(home, target), join(old, name));
    const before = hashesOf(home);
    symlinkSync(home, join(old, 'up'));
    const { files, paths, text, left } = moved({}, old);
    rmSync(join(old, 'up'));
    expect(paths).toEqual(['bib/papers.bib', 'pages/out.md']);
    expect([text, left, ...files.values()].join()).not.toContain('SECRET');
    expect(left).toContain('_bibliography/b.bib, _data/socials.yml, env.pdf, link.pdf, up');
    expect(hashesOf(home)).toEqual(before);
  },
);

test('a folder that is no such site gets a message', () => {
  expect(() => moved({}, folderWith({ 'index.html': '' }))).toThrow(/no _config.yml here; .*not the built site/);
  const hugo = { 'hugo.toml': '', '_config.yml': 'theme: minima', 'content/post/refs.bib': paper('a') };
  expect(() => moved({}, folderWith(hugo))).toThrow(/this is a Hugo site.*bibsite render.*fragments/);
  expect(() => moved({}, folderWith({ 'refs.bib': paper('a') }))).toThrow(/not known.*fragments/);
  expect(() => moved({}, join(folderWith(), 'none'))).toThrow(/cannot be read: it does not exist/);
  expect(moved({ '_config.yml': 'name: Nora Quill\nx: [\n' })).toMatchObject({
    config: { me: 'Nora Quill' },
    left: expect.stringMatching(/^_config.yml:\d is not valid YAML/),
  });
});
