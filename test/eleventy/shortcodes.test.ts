import { beforeAll, expect, test } from 'vitest';
import { hosted } from '../support/eleventy.js';
import { hostSite } from '../support/host-site.js';
import { allOf, headingsOf, keysOf, labelsOf, metaOf, textOf } from '../support/library.js';

const page = (body) => `---\nlayout: base.liquid\n---\n${body}`;
const CITING =
  '{% cite "a" %} {% cite "e", locator="p. 5" %} {% cite "a", textual=true %} {% cite "zebra" %} {% nocite "c" %} {% references style="apa" %}';
const PAGES = {
  'year.njk': page(CITING),
  'year-liquid.liquid': page(CITING),
  'two.njk': page(
    '{% cite "a", "x" %} {% cite "a", list="more" %} {% cite "x" %} {% references heading="Own" %} {% references "more", heading="More", sources=["bib", "other.bib"], order="alphabetical" %}',
  ),
  'restart.md': page(
    '{% cite "a", list="p" %} {% cite "b", list="q" %}\n\n{% references "p" %}\n\n{% references "q", numbering="restart", labelPrefix="Q" %}',
  ),
  'typed.md': page(
    '{% bibtex labels="key" %}\n@misc{t, title = {{GPU} mud}, note = {{Double}}}\n{% endbibtex %}\n\n{% cite "t" %}',
  ),
  'filters.njk': page(
    '{% for group in collections.publications | bibQuery("@*[year>2000]") | bibSort("title") | bibGroup("year") %}[{{ group.heading }}:{% for item in group.items %} {{ item.key }}{% endfor %}]{% endfor %} {{ collections.publications[0] | bibFormat("abbrv") }} {% bibliography collections.publications | bibQuery("@book") %}',
  ),
  'filters-liquid.liquid': page(
    '{% assign books = collections.publications | bibQuery: "@book" %}{{ books[0].title }} {{ books[0].url }} {{ books[0].authors[0].family }} {{ books[0].fields.publisher }}',
  ),
};

let built;
const output = (path) => built.page(path);
const citationsIn = (path) => allOf(output(path), /class="bib-citation"[^>]*>(.*?)<\/span>/g);

beforeAll(async () => {
  built = await hosted({ ...hostSite(), ...PAGES });
});

test('a title stays text, even in a layout that does not escape', () => {
  expect(output('pub/e/index.html')).not.toMatch(/<script>|42|<em>/);
  expect(metaOf(output('pub/e/index.html'), 'citation_title')).toEqual(['<script>{{ 6*7 }} *not* emphasis']);
});

test.each(['year', 'year-liquid'])('author-year citations in %s', (name) => {
  const html = output(`${name}/index.html`);
  expect(citationsIn(`${name}/index.html`)).toEqual([
    '(Doe & Roe, 2021b)',
    '(Doe & Roe, 2021a, p. 5)',
    'Doe and Roe (2021b)',
    '[zebra?]',
  ]);
  expect(keysOf(html)).toEqual(['c', 'e', 'a']);
  expect(textOf(html)).toContain('(2021b). Zebra robots');
  expect(built.stderr).toMatch(new RegExp(`${name}\\.\\w+: warning: no entry has the key "zebra"; did you mean`));
});

test('several bibliographies have their own sources, and are numbered through or from 1', () => {
  const html = output('two/index.html');
  expect([headingsOf(html), keysOf(html), labelsOf(html)]).toEqual([
    ['Own', 'More'],
    ['a', 'a', 'x'],
    ['1', '2', '3'],
  ]);
  expect(citationsIn('two/index.html')).toEqual(['[1, 3]', '[2]', '[3]']);
  expect(citationsIn('restart/index.html')).toEqual(['[1]', '[Q1]']);
});

test('a bibtex block renders its entries, which can be cited', () => {
  expect(textOf(output('typed/index.html'))).toMatch(/t GPU mud Double.*\(GPU mud, n\.d\.\)/);
});

test('the collection and its filters', () => {
  expect(textOf(output('filters/index.html'))).toContain(
    '[2021: b e a][2020: d] O. Åberg. Ants. In Pond Workshop, Nov. 2021.',
  );
  expect(keysOf(output('filters/index.html'))).toEqual(['c']);
  expect(textOf(output('filters-liquid/index.html'))).toContain('Moss /pub/c/ Doe Example Press');
});

test('layout, base and entryPath place our pages', async () => {
  const { page } = await hosted(
    { ...hostSite(), '_includes/paper.njk': '<html><head></head><body>Paper {{ content | safe }}</body></html>' },
    { layout: 'paper.njk', base: 'research', entryPath: 'papers/:slug/' },
  );
  expect(page('papers/a/')).toMatch(/research\/bibsite.css[\s\S]*citation_title[\s\S]*<\/head><body>Paper <article/);
  expect(page('research/year/2021/')).toContain('<body>Paper <div class="bib-hosted">');
});

test('standalone makes the whole site', async () => {
  const { 'index.md': _index, ...files } = hostSite();
  expect((await hosted(files, { standalone: true })).page()).toContain('class="bib-site"');
});
