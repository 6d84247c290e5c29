import { HtmlBasePlugin, IdAttributePlugin, RenderPlugin } from '@11ty/eleventy';
import { decodeHTML } from 'entities';
import MarkdownIt from 'markdown-it';
import { beforeAll, describe, expect, test } from 'vitest';
import { hosted } from '../support/eleventy.js';
import { allOf, entry, keysOf, labelsOf, site, textOf, WORKS } from '../support/library.js';
import { citationsOf, pagesOf } from '../support/shortcodes.js';

const FILES = { 'bib/a.bib': WORKS, 'other.bib': entry('x', { author: 'Xu, Li', title: 'Elsewhere', year: 1980 }) };
const idsOf = (html) => allOf(html, / id="([^"]*)"/g);

describe('what a filter of the host sees', () => {
  const SEEN = [
    ['{% bibliography query="@book" %}', 'Moss'],
    ['{% bibliography query="@book", labels="number", groupBy="none" %}', '1 Moss'],
    ['{% bibliography "others" %}', 'Elsewhere'],
    ['{% reference c %}', 'J. Doe. Moss. Example Press, 1999.'],
    ['{% cite_details c %}', 'Details'],
    ['{% bibliography_count query="@article[year>2000]" %}', '2'],
    ['{% bibmenu "type" %}', 'Books 1'],
    ['{% bibsearch %}', 'Search'],
    ['{% bibchart %}', '1999'],
  ];
  const STRIP = {
    liquid: (tag) => `{% capture x %}${tag}{% endcapture %}{{ x | strip_html }}`,
    njk: (tag) => `{% macro m() %}${tag}{% endmacro %}{{ m() | striptags }}`,
  };
  let built;
  beforeAll(async () => {
    const pages = Object.entries(STRIP).flatMap(([engine, strip]) =>
      SEEN.map(([tag], at) => [`${engine}-${at}.${engine}`, strip(tag)]),
    );
    built = await hosted(
      {
        ...FILES,
        ...Object.fromEntries(pages),
        'own.liquid': STRIP.liquid(
          '{% bibliography sources="other.bib" %}{% bibtex %}@misc{t, title={Typed}}{% endbibtex %}',
        ),
        'script.11ty.cjs': 'module.exports = function () { return this.bibliography().replace(/<[^>]*>/g, ""); };',
      },
      { sources: 'bib', search: true, lists: [{ name: 'others', sources: ['other.bib'] }] },
    );
  });

  test.each(Object.keys(STRIP).flatMap((engine) => SEEN.map((row, at) => [engine, ...row, at])))(
    'in %s, %s has its text',
    (engine, _tag, text, at) => {
      const seen = built.page(`${engine}-${at}/`);
      expect(seen).not.toMatch(/<|&#10;/);
      expect(textOf(seen)).toContain(text);
    },
  );

  test('Liquid waits for a source of the shortcode, and a JavaScript template gets the list too', () => {
    expect(built.page('own/')).toMatch(/^[^<]*Elsewhere[^<]*Typed[^<]*$/);
    expect(built.page('script/')).toMatch(/^[^<]*Zebra robots[^<]*$/);
  });
});

test("a layout's filters, a feed and an earlier transform get the list", async () => {
  const { page } = await hosted(
    {
      ...FILES,
      '_includes/post.njk': '<meta content="{{ content | striptags | truncate(40) }}">{{ content | safe }}',
      'post.md': '---\nlayout: post.njk\ntags: post\n---\n{% bibliography query="@book", groupBy="none" %}',
      'feed.njk': '---\npermalink: feed.json\n---\n{{ collections.post[0].content | dump | safe }}',
    },
    { url: 'https://example.org' },
    { configure: (config) => config.addTransform('host', (html) => html.replaceAll('Moss', 'Fern')) },
  );
  expect(page('post/')).toMatch(/<meta content="Fern J\. Doe[^"]*">.*>Fern</);
  expect(JSON.parse(page('feed.json'))).toContain('href="https://example.org/pub/c/">Fern<');
  expect(page('post/') + page('feed.json')).not.toMatch(/bibsite-[0-9a-f]{12}/);
});

describe('the text of a field', () => {
  const TITLE = `{{ 6*7 }} {% x %} {# y #} *a* _b_ [c](d) $5 e$ \`f\` | g's example.org café.fr пример.рф (c) :ok: h.. ==i==`;
  const typed = TITLE.replace(/[{}%#$_]/g, '\\$&').replaceAll('`', '\\textasciigrave{}');
  const NOTE = 'One\n\n    two *three*\n\n# four\n- five';
  const BIB = entry('p', { author: 'Doe, Jane', title: typed, pages: '1--2', note: NOTE, year: 2020 });
  const TAGS = '{% reference p %} {% bibliography bibtex="shown" %}';
  const PLACES = {
    block: '{% bibliography bibtex="shown" %}\n\n{% reference p %}',
    paragraph: `A *b ${TAGS} c* $x`,
    item: `- One\n  - ${TAGS}\n- Two`,
    quotation: `> ${TAGS}`,
    cell: `| A | B |\n|---|---|\n| ${TAGS} | b |`,
    indented: `- One\n\n    ${TAGS}`,
  };
  const files = {
    'bib/a.bib': BIB,
    '_includes/liquid.liquid': '{{ content | renderContent: "liquid,md" }}',
    '_includes/njk.njk': '{{ content | renderContent("njk") | safe }}',
    'plain.njk': TAGS,
    'script.11ty.cjs': `module.exports = { data: { templateEngineOverride: '11ty.js,md' },
      render() { return 'A ' + this.reference('p') + this.bibliography({ bibtex: 'shown' }); } };`,
  };
  const CASES = Object.keys(PLACES).flatMap((place) =>
    ['liquid', 'njk'].flatMap((engine) => ['once', 'twice'].map((times) => [place, engine, times])),
  );
  for (const [place, engine, times] of CASES) {
    const layout = times === 'twice' ? `layout: ${engine}.${engine}` : '';
    files[`${place}-${engine}-${times}.md`] =
      `---\ntemplateEngineOverride: ${engine},md\n${layout}\n---\n${PLACES[place]}`;
  }
  /** The text of the reference, of the list's lines and of the BibTeX, and the elements in the list. */
  const shown = (html) => ({
    title: textOf(html).split(TITLE).length - 1,
    bibtex: decodeHTML(/<pre>([\s\S]*?)<\/pre>/.exec(html)[1]),
    tags: /<li class="bib-entry"[\s\S]*?<\/li>/.exec(html)[0].match(/<\w+/g),
  });
  let built;
  let expected;
  beforeAll(async () => {
    const configure = (config) => {
      config.addPlugin(RenderPlugin);
      config.setLibrary('md', new MarkdownIt({ html: true, linkify: true, typographer: true, breaks: true }));
    };
    built = await hosted(files, {}, { configure });
    expected = shown(built.page('plain/'));
  });

  test('is whole without Markdown', () => {
    const { bibtex, title } = expected;
    expect(title).toBe(2);
    expect(bibtex).toContain('*a* \\_b\\_ [c](d)');
    expect(bibtex).toContain('\n  pages = {1--2},\n');
  });

  test.each(CASES)('is the same in a Markdown %s, with %s, rendered %s', (...name) => {
    expect(shown(built.page(`${name.join('-')}/`))).toEqual(expected);
  });

  test('is the same from a JavaScript template', () => expect(shown(built.page('script/'))).toEqual(expected));

  test("is the same in a site's own Markdown pages, where $ starts a formula", async () => {
    const pages = Object.entries(PLACES).map(([place, text]) => [`pages/${place}.md`, text]);
    const { page } = await site({ 'bib/a.bib': BIB, ...Object.fromEntries(pages) });
    for (const place of Object.keys(PLACES)) {
      const { title, bibtex } = shown(page(`${place}/`));
      expect([title, bibtex]).toEqual([2, expected.bibtex]);
    }
  });

  test('ends no formula, if an address has a $ and the text before the shortcode has one too', async () => {
    const { page } = await site({
      'bib/a.bib': entry('p', { title: 'Mud', url: 'https://example.org/a$b', year: 2020 }),
      'pages/a.md': 'Set $HOME first: {% bibliography %}',
    });
    expect(page('a/')).toContain('<p>Set $HOME first: <div');
    expect(decodeHTML(page('a/'))).toContain('href="https://example.org/a$b"');
  });

  test('starts no list or heading', async () => {
    const { page } = await hosted({
      ...FILES,
      'a.md': '{% cite_details x --file ../other --text 1. Mud %}\n\n{% cite_details x --file ../other --text # Mud %}',
      'b.md': 'Mud\n{% cite_details x --file ../other --text = %}',
    });
    expect(page('a/')).toBe('<p>1. Mud</p>\n<p># Mud</p>\n');
    expect(page('b/')).toBe('<p>Mud\n=</p>\n');
  });
});

describe('the finished page', () => {
  const files = { ...FILES, 'bib/b.bib': entry('e', { title: 'Later', note: 'After \\cite{c}', year: 2022 }) };
  const LIST = '{% bibliography labels="number" %}';
  const TEMPLATES = {
    twoLists: LIST + LIST,
    through:
      '{% bibliography query="@book", labels="number" %}{% bibliography query="@article", labels="number", numbering="through" %}',
    countdown:
      '{% bibliography query="@book", labels="number-desc" %}{% bibliography query="@article", labels="number-desc", numbering="through" %}',
    block:
      '{% reference t %} {% reference c %} {% cite t %}{% bibtex %}@misc{t, title={Typed}} @misc{c, title={Mine}}{% endbibtex %}',
    sources: '{% bibliography sources="other.bib" %}',
  };
  let built;
  beforeAll(async () => {
    const configure = (config) => config.addPlugin(IdAttributePlugin, { selector: 'h6' });
    built = await pagesOf(Object.values(TEMPLATES), { engines: ['liquid', 'njk'], files, configure });
  });

  describe.each(['liquid', 'njk'])('in %s', (engine) => {
    const html = (name) => built.html(TEMPLATES[name], engine);

    test('gives each list its own ids', () => {
      expect(idsOf(html('twoLists'))).toEqual(['bib-list1-c', 'bib-list2-c']);
      expect(allOf(html('twoLists'), /href="#([^"]*)"/g)).toEqual(['bib-list1-c', 'bib-list2-c']);
    });

    test('numbers lists through, up or down', () => {
      expect(labelsOf(html('through')).slice(0, 3)).toEqual(['1', '2', '3']);
      expect(labelsOf(html('countdown'))).toEqual(labelsOf(html('through')).reverse());
    });

    test('finds the keys of a bibtex block further down', () => {
      expect(allOf(html('block'), /class="bib-inline">(.*?)\./g)).toEqual(['Typed', 'Mine']);
      expect(citationsOf(html('block'))).toEqual(['(Typed, n.d.)']);
    });

    test("has a list of the shortcode's own sources", () => expect(keysOf(html('sources'))).toEqual(['x']));
  });

  test('has its own links, ids and assets when it includes other pages', async () => {
    const post = (text) => `---\ntags: post\n---\n${text}`;
    const { page } = await hosted(
      {
        ...files,
        'deep/one.md': post(LIST),
        'deep/two.md': post(LIST),
        'index.njk': '{% for post in collections.post %}{{ post.content | safe }}{% endfor %}',
        'deep/three.md': '---\ntags: note\n---\n{% reference x --file ../other %}',
        'notes.njk': '{{ collections.note[0].content | safe }}',
        'count.njk': '{% bibliography_count %}',
      },
      {},
      { configure: (config) => config.addPlugin(HtmlBasePlugin), pathPrefix: '/home/' },
    );
    expect(idsOf(page())).toEqual(['bib-list1-c', 'bib2-list1-c']);
    expect(page()).toContain('href="./pub/c/"');
    expect(page('deep/one/')).toContain('href="../../pub/c/"');
    for (const path of ['', 'deep/one/', 'notes/']) expect(page(path).match(/rel="stylesheet"/g)).toHaveLength(1);
    expect(page('count/')).toBe('5');
  });

  test.each([
    '<script>\n// Count\nlet a = [1] * 2;\n</script>',
    '<pre>one\n\n    *two*\n\n# three</pre>',
    '<a href="/contact/">Ask</a><img src="logo.png" alt="">',
  ])("keeps %j from the user's own template as it is", async (markup) => {
    const configure = (config) => {
      config.ignores.add('own');
      config.addPlugin(HtmlBasePlugin);
    };
    const { page } = await hosted(
      { ...FILES, 'own/search.njk': markup, 'a.md': '- Find: {% bibsearch %}' },
      { templates: 'own', search: true },
      { configure, pathPrefix: '/home/' },
    );
    expect(decodeHTML(page('a/'))).toContain(markup);
  });
});

test.each(['liquid', 'njk'])('in %s, a mistake in a paired shortcode names its page', async (engine) => {
  const block = '{% bibtex style="aap" %}@misc{t, title={T}}{% endbibtex %}';
  await expect(hosted({ ...FILES, [`bad.${engine}`]: block })).rejects.toThrow(`bad.${engine}: error: "aap" is not`);
});
