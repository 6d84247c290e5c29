import { HtmlBasePlugin, InputPathToUrlTransformPlugin } from '@11ty/eleventy';
import { decodeHTML } from 'entities';
import { expect, test } from 'vitest';
import { harmless } from '../../src/eleventy/layout-text.js';
import { hosted } from '../support/eleventy.js';
import { entry, WORKS } from '../support/library.js';

const TITLE = `p<0.05 isn't "enough" & more`;
const bibWith = (fields) => ({ 'bib/a.bib': WORKS + entry('p', { author: 'Doe, Jane', year: 2030, ...fields }) });
const BIB = bibWith({ title: TITLE.replace('&', '\\&'), abstract: 'We "show" that a<b.' });
const between = (html, tag) => decodeHTML(new RegExp(`<${tag}>([^]*?)</${tag}>`).exec(html)[1]);

test.each([
  ['njk', '<p>{{ content | striptags | safe }}</p>'],
  ['liquid', '<p>{{ content | strip_html }}</p>'],
])("a %s layout and the host's transforms get the body", async (engine, layout) => {
  const configure = (config) => config.addTransform('host', (html) => html.replaceAll('Zebra', 'Okapi'));
  const { page } = await hosted({ ...BIB, [`_includes/base.${engine}`]: layout }, {}, { configure });
  expect(between(page('pub/a/'), 'p')).toContain('Okapi robots');
  expect(between(page('publications/year/2030/'), 'p')).toContain(TITLE);
});

test("the host's transforms get a page in our own layout too", async () => {
  const configure = (config) => config.addTransform('host', (html) => html.replace('</body>', 'Counter</body>'));
  expect((await hosted(BIB, {}, { configure })).page('pub/a/')).toContain('Counter</body>');
});

test("the layout gets the entry and its description, and else the host's own data", async () => {
  const { page } = await hosted({
    ...BIB,
    '_data/description.json': '"A lab"',
    '_includes/base.liquid': '<p>{{ publication.key }}|{{ publication.authors[0].family }}|{{ description }}</p>',
  });
  expect(between(page('pub/p/'), 'p')).toBe('p|Doe|We "show" that a<b.');
  expect(between(page('publications/year/2030/'), 'p')).toBe('||A lab');
});

test.each([
  ['njk', '{{ title }}'],
  ['njk', '{{ title | safe }}'],
  ['liquid', '{{ title | escape }}'],
  ['liquid', '{{ title }}'],
])('in %s, %s gives the real title in text and meta tags, and a harmless one in code', async (engine, title) => {
  const layout = `<title>${title}</title><meta name="t" content='${title}'><a onclick="f('${title}')"></a><script>f("${title}")</script>`;
  const html = (await hosted({ ...BIB, [`_includes/base.${engine}`]: layout })).page('pub/p/');
  expect(html).not.toContain('p<0');
  expect(between(html, 'title')).toBe(TITLE);
  expect(decodeHTML(/name="t" content='([^']*)'/.exec(html)[1])).toBe(TITLE);
  expect(between(html, 'script')).toBe('f("p＜0.05 isn’t “enough” & more")');
  expect(decodeHTML(html)).toContain(`onclick="f('p＜0.05 isn’t “enough” & more')"`);
});

test.each([
  [`"Mud" and 'silt' ("wet")`, '“Mud” and ‘silt’ (“wet”)'],
  [`The frogs' 5" pond`, 'The frogs’ 5” pond'],
])('the quotes of %s are paired', (text, paired) => expect(harmless(text)).toBe(paired));

test('addToCollections adds each page but the redirects, and is off by default', async () => {
  const files = {
    ...bibWith({ title: 'Silt', ids: 'former' }),
    '_includes/base.njk': '{{ content | safe }}',
    'map.njk': '{% for item in collections.all %}{{ item.url }} {% endfor %}',
  };
  expect((await hosted(files)).page('map/')).toBe('/map/ ');
  const { page } = await hosted(files, { addToCollections: true });
  expect(page('map/').split(' ')).toEqual(expect.arrayContaining(['/pub/a/', '/pub/p/', '/publications/year/2030/']));
  expect(page('pub/former/')).toContain('refresh');
  expect(page('map/')).not.toContain('former');
});

const LAST = '{% assign item = collections.publications | first %}';

test('other filters can work on the result of bibFormat', async () => {
  const liquid = `${LAST}{{ item | bibFormat: "plain" | strip_html }}`;
  const njk = '{{ collections.publications[0] | bibFormat("plain") | striptags }}';
  const { page } = await hosted({ ...BIB, 'a.njk': njk, 'b.liquid': liquid, 'c.md': liquid });
  const own = await hosted({ ...BIB, 'pages/d.md': liquid }, { standalone: true });
  for (const html of [page('a/'), page('b/'), page('c/'), own.page('d/')]) expect(decodeHTML(html)).toContain(TITLE);
});

test("bibFormat's links lead from each page that shows them, whatever Eleventy's plugins do", async () => {
  const configure = (config) => {
    config.addPlugin(HtmlBasePlugin);
    config.addPlugin(InputPathToUrlTransformPlugin);
  };
  const files = {
    ...BIB,
    'deep/post.md': `---\ntags: post\n---\n${LAST}{{ item | bibFormat }}`,
    'index.njk': '{{ collections.post[0].content | safe }}',
  };
  const { page } = await hosted(files, {}, { configure, pathPrefix: '/home/' });
  expect(page('deep/post/')).toContain('href="../../pub/p/"');
  expect(page()).toContain('href="./pub/p/"');
  expect(page()).toContain('rel="stylesheet"');
});

test('field text is not run as a template, as Markdown or as a placeholder', async () => {
  const text = '{{ 6*7 }} *a* [b](c) data-bibsite="0"';
  const title = text.replace(/[{}]/g, '\\$&');
  const { page } = await hosted({
    ...bibWith({ title, abstract: title }),
    '_includes/base.njk': '<h6>{{ title }}</h6><h5>{{ description }}</h5><main>{{ content | safe }}</main>',
    'post.md': `${LAST}{{ item | bibFormat }} {% cite a %}`,
  });
  for (const tag of ['h6', 'h5', 'main']) expect(between(page('pub/p/'), tag)).toContain(text);
  expect(decodeHTML(page('post/'))).toContain(text);
});
