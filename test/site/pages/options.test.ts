import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import timers from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cslPlugin } from '../../../src/core/base/citation-js.js';
import { bundledCslStyle } from '../../../src/core/format/styles/csl-engine.js';
import { parseOptions } from '../../../src/core/options/parse.js';
import { optionsSchema } from '../../../src/core/options/schema.js';
import { listen } from '../../support/browser-kit.mjs';
import { folderWith, ROOT, read } from '../../support/files.js';
import { png } from '../../support/images.js';
import {
  entry,
  fragment,
  headingsOf,
  keysOf,
  labelsOf,
  linesOf,
  linksOf,
  metaOf,
  site,
  textOf,
  WORKS,
} from '../../support/library.js';

const bib = { 'bib/a.bib': WORKS };
const built = (options, files = {}) => site({ ...bib, ...files }, options);
const front = async (options, files) => (await built({ selected: false, ...options }, files)).page();
const list = (options, text = WORKS) => fragment(text, options);
const TWO_LISTS = [
  { name: 'j', query: '@article', labelPrefix: 'J' },
  { name: 'c', query: '@inproceedings', labelPrefix: 'C' },
];

/** The options that have a file of tests to themselves. */
const ELSEWHERE = {
  'site/pages/shape': 'listPage menu footer',
  'eleventy/real-pages': 'addToCollections',
  'e2e/editor': 'editor',
  'site/embed/embeds': 'embed',
  'core/format/documents/tables': 'columns',
  'site/pages/visitor': 'summary theme',
  'site/pages/homepage': 'news redirects entryPages',
  'site/pages/languages': 'languages',
  'site/pages/lab': 'members',
  'core/tidy/owner': 'tidy',
  'core/tidy/versions': 'sameWork differentWorks',
  'site/load/corrections': 'corrections keys',
  'core/tidy/venues': 'venueAliases',
  'site/services/enrich': 'enrich',
  'site/services/unattended': 'offline contact',
  'cli/starter/init': 'openalexKey',
  'node/http': 'encoding',
  'node/publish/losses': 'acceptLoss',
  'node/publish/snapshot': 'snapshot',
  'eleventy/scholar-syntax': 'offset',
  'eleventy/hosts': 'collection',
  'eleventy/shortcodes': 'layout base standalone',
};

/** One test for each of the others. */
const TESTS = {
  sources: async () =>
    expect(
      keysOf(
        await front(
          { sources: ['x/*.bib', 'y.ris'] },
          { 'x/1.bib': entry('x', {}), 'y.ris': 'TY  - GEN\nID  - y\nER  - ' },
        ),
      ),
    ).toEqual(['x', 'y']),
  query: async () => expect((await built({ query: '@book' })).entries).toBe(1),
  citedIn: async () =>
    expect(
      keysOf(
        await front(
          { citedIn: 'm.tex' },
          { 'm.tex': '\\cite{c}\\input{s/n}\\cite{a,c}', 's/n.tex': '\\citet{d}\\input{m}' },
        ),
      ),
    ).toEqual(['c', 'd', 'a']),
  limit: async () => expect(keysOf(await list({ limit: 2 }))).toEqual(['b', 'a']),
  groupBy: async () => expect(headingsOf(await list({ groupBy: 'none' }))).toEqual([]),
  async sections() {
    const html = await list({
      groupBy: 'type',
      sections: [
        { heading: 'Refereed', types: ['article', 'inproceedings'] },
        { heading: 'Rest' },
        { types: 'preprint' },
      ],
    });
    expect([headingsOf(html), keysOf(html)]).toEqual([
      ['Refereed', 'Rest', 'Preprints'],
      ['b', 'a', 'c', 'd'],
    ]);
  },
  yearCutoff: async () => expect(headingsOf(await list({ yearCutoff: 2021 }))).toEqual(['2021', 'Before 2021']),
  sort: async () => expect(keysOf(await list({ sort: ['-year', 'key'] }))).toEqual(['a', 'b', 'd', 'c']),
  labels: async () => expect(labelsOf(await front({ labels: 'number-desc' }))).toEqual(['4', '3', '2', '1']),
  labelPrefix: async () =>
    expect(labelsOf(await list({ labels: 'number', lists: TWO_LISTS }))).toEqual(['J1', 'J2', 'C1']),
  numbering: async () =>
    expect(labelsOf(await list({ labels: 'number-desc', numbering: 'through', lists: TWO_LISTS }))).toEqual([
      'J3',
      'J2',
      'C1',
    ]),
  heading: async () => expect(await list({ heading: 'A & B' })).toMatch(/<h2[^>]*>A &amp; B<\/h2>[\s\S]*<h3/),
  headingLevel: async () => expect(await list({ headingLevel: 4 })).toContain('<h4 class="bib-heading">2021</h4>'),
  idPrefix: async () => expect(await list({ idPrefix: 'x' })).toContain('data-key="a" id="x-a"'),
  async style() {
    const html = await front(
      { style: 'own.csl', language: 'de', query: '@*[key=a]' },
      { 'own.csl': bundledCslStyle('harvard1') },
    );
    expect(linesOf(html)).toEqual([expect.stringContaining('Doe, J.Q. und Roe, R. (2021) „Zebra robots')]);
  },
  async me() {
    const dblp =
      entry('p', { author: 'Jane Doe', title: 'P', crossref: 'v' }, 'inproceedings') +
      entry('v', { editor: 'Ed Itor', title: 'V' }, 'proceedings');
    expect((await list({ me: ['Jane Doe', 'Ola Aberg'] })).match(/bib-me/g)).toHaveLength(3);
    expect([keysOf(await list({ me: 'Jane Doe' }, dblp)), keysOf(await list({ me: 'Ed Itor' }, dblp))]).toEqual([
      ['p'],
      ['p', 'v'],
    ]);
  },
  maxAuthors: async () =>
    expect(
      await list({ maxAuthors: 1, style: 'apa' }, entry('k', { author: 'A Aa and B Bb and C Cc', title: 'T' })),
    ).toContain('<span>2 more</span>'),
  dashRepeated: async () =>
    expect(
      linesOf(
        await list(
          { dashRepeated: true, style: 'run-in' },
          ['A', 'B'].map((title) => entry(title, { author: 'Jo Doe', title })).join(''),
        ),
      ),
    ).toEqual(['Jo Doe. A.', '———. B.']),
  months: async () => expect(textOf(await list({ months: 'short' }))).toContain('Mud Letters, Mar 2021'),
  boldTitle: async () =>
    expect([await list({}), await list({ boldTitle: false })].map((html) => html.includes('bib-bold-titles'))).toEqual([
      true,
      false,
    ]),
  colorLines: async () => expect(await list({ colorLines: true })).toContain('bib-color-lines'),
  async abstract() {
    const forms = await Promise.all(['shown', 'folded', 'hidden'].map((abstract) => list({ abstract })));
    expect(forms.map((html) => [html.includes('About stripes'), html.includes('<summary>Abstract')])).toEqual([
      [true, false],
      [true, true],
      [false, false],
    ]);
  },
  keywords: async () => expect(await list({ keywords: 'shown' })).toContain('bib-keywords">robots, zebras<'),
  comment: async () =>
    expect([await list({}), await list({ comment: 'folded' })].map((html) => html.includes('Read me'))).toEqual([
      false,
      true,
    ]),
  bibtex: async () =>
    expect([await list({}), await list({ bibtex: 'hidden' })].map((html) => html.includes('@book{c,'))).toEqual([
      true,
      false,
    ]),

  out: async () => expect(existsSync(join((await built({ out: 'www' })).home, 'www/index.html'))).toBe(true),
  url: async () =>
    expect((await built({ url: 'https://example.org/~me' })).page('pub/a/')).toContain(
      'rel="canonical" href="https://example.org/~me/pub/a/"',
    ),
  title: async () => expect(await front({ title: 'Pond Lab' })).toContain('<title>Pond Lab</title>'),
  description: async () => expect(metaOf(await front({ description: 'Ponds.' }), 'description')).toEqual(['Ponds.']),
  async profile() {
    const profile = {
      name: 'Jane',
      affiliation: 'Mudford',
      photo: 'me.png',
      intro: 'I *study* mud.',
      links: { Mail: 'j@example.org', CV: 'cv.pdf', Bad: 'javascript:x' },
    };
    const html = await front({ profile }, { 'me.png': await png(800, 1000), 'cv.pdf': '%PDF' });
    for (const part of [
      '>Jane</h1>',
      'Mudford',
      'width="416" height="520"',
      '<em>study</em>',
      'href="mailto:j@example.org"',
      'href="./files/cv.pdf"',
    ])
      expect(html).toContain(part);
    expect(html).not.toContain('javascript:');
  },
  async lists() {
    const { page } = await built(
      {
        selected: false,
        sources: 'bib',
        lists: [
          { name: 'b', query: '@book' },
          { name: 'talks', heading: 'Talks', sources: 't.bib', page: true },
        ],
      },
      { 't.bib': entry('t', {}) },
    );
    expect([keysOf(page()), keysOf(page('list/talks/'))]).toEqual([['c'], ['t']]);
    expect(page()).toContain('href="./list/talks/">Talks<');
  },
  selected: async () => expect(headingsOf((await built({})).page())[0]).toBe('Selected'),
  async hideField() {
    const { page, folder } = await built({ hideField: 'selected' });
    expect([page('publications.bib').includes('Ants'), existsSync(join(folder, 'pub/b'))]).toEqual([false, false]);
  },
  privateFields: async () =>
    expect((await built({ privateFields: 'abstract' })).page('publications.json')).not.toContain('stripes'),
  async pageSize() {
    const { page } = await built({ pageSize: 3, selected: false, labels: 'number' });
    expect([keysOf(page()), labelsOf(page('page/2/'))]).toEqual([['b', 'a', 'd'], ['4']]);
    expect(page()).toContain('rel="next" href="./page/2/"');
  },
  chart: async () =>
    expect(
      [await front({ chart: true }), await front({})].map((html) =>
        html.includes('<a href="./year/2021/" aria-label="2021: 2 publications">'),
      ),
    ).toEqual([true, false]),
  search: async () =>
    expect(
      [await built({ search: true }), await built({})].map(({ folder }) =>
        existsSync(join(folder, 'pagefind/pagefind.js')),
      ),
    ).toEqual([true, false]),
  aliases: async () =>
    expect(keysOf((await built({ aliases: { 'Jane Q. Doe': 'Doe, J.' } })).page('author/jane-q-doe/'))).toEqual([
      'a',
      'c',
    ]),
  async marks() {
    const html = await list({ marks: { '*': 'Equal share', '†': 'Unused' } }, entry('k', { author: 'Doe*, Jane' }));
    expect([
      html.includes('<sup class="bib-mark">*</sup>'),
      html.includes('Equal share'),
      html.includes('Unused'),
    ]).toEqual([true, true, false]);
  },
  urls: async () =>
    expect(await list({ urls: { 'Mud Letters': 'https://example.org/ml' } })).toContain(
      '<a class="bib-venue" href="https://example.org/ml">',
    ),
  coauthors: async () =>
    expect(
      await front({ coauthors: 'c.yml' }, { 'c.yml': 'aberg:\n- firstname: [Ola]\n  url: https://example.org/ola' }),
    ).toContain('https://example.org/ola">Ola Åberg'),
  venues: async () =>
    expect(
      await front({ venues: 'v.yml' }, { 'bib/a.bib': entry('k', { abbr: 'ML' }), 'v.yml': 'ML: {color: "#ffee00"}' }),
    ).toContain('style="background:#ffee00;color:#000">ML'),
  links: async () =>
    expect(
      linksOf(await list({ links: { errata: 'Errata' } }, entry('k', { errata: 'https://example.org/e' }))),
    ).toEqual(['Errata https://example.org/e']),
  files: async () =>
    expect(linksOf(await front({ files: 'docs' }, { 'docs/c.pdf': '%PDF' }))).toContain('PDF ./pub/c/c.pdf'),
  async useFileField() {
    const files = {
      'bib/a.bib': entry('k', { file: 'Full text:store/x.pdf:application/pdf' }),
      'bib/store/x.pdf': '%PDF',
    };
    expect(
      [await front({}, files), await front({ useFileField: true }, files)].map((html) => html.includes('pub/k/x.pdf')),
    ).toEqual([false, true]);
  },
  macros: async () =>
    expect(linesOf(await list({ macros: '\\def\\sys{Pond}' }, entry('k', { title: '\\sys' })))).toEqual(['Pond']),
  async language() {
    const expected = { de: 'März 2021', fr: 'mars 2021', es: 'marzo de 2021', zh: '2021年3月', ja: '2021年3月' };
    for (const [language, date] of Object.entries(expected)) {
      const html = await front({ language });
      expect([
        html.includes(date),
        html.includes(`lang="${language}"`),
        /Abstract<|Keywords|Skip to|>Search/.test(html),
      ]).toEqual([true, true, false]);
    }
  },
  async words() {
    expect(await list({ words: { abstract: 'Gist' } })).toContain('<summary>Gist<');
    await expect(list({ words: { abstrakt: 'x' } })).rejects.toThrow('did you mean abstract?');
  },
  async cslLocale() {
    const english = cslPlugin().config.get('@csl').locales.get('en-US');
    const locale = english.replace('en-US', 'it-IT').replace('<term name="and">and<', '<term name="and">e<');
    expect(textOf(await front({ style: 'chicago', cslLocale: 'it.xml' }, { 'it.xml': locale }))).toContain(
      'Doe, Jane Q., e Rick Roe',
    );
  },
  css: async () =>
    expect((await built({ css: 'my.css' }, { 'my.css': 'a{}' })).page('pub/a/')).toMatch(
      /bibsite.css">\n<link rel="stylesheet" href="..\/..\/css\/my.css"/,
    ),
  async templates() {
    const files = {
      't/entry.njk': '<p>{{ entry.data.year }} {{ entry.data.fields.project }}</p>',
      't/layout.njk': '{% extends "bibsite/layout.njk" %}{% block footer %}Mine{% endblock %}',
    };
    expect(await front({ templates: 't' }, files)).toMatch(/<p>2021 P1<\/p>[\s\S]*Mine/);
  },
  static: async () => expect((await built({ static: 's' }, { 's/.htaccess': 'x' })).page('.htaccess')).toBe('x'),
  async pages() {
    const { page } = await built(
      { pages: 'p' },
      { 'p/about.md': '---\ntitle: About\n---\nSee {% cite "c" %}.\n\n{% references %}' },
    );
    expect(textOf(page('about/'))).toMatch(/About See \[1\]\. 1 J\. Doe\. Moss/);
    expect(page()).toContain('href="./about/">About<');
  },
  async entryPath() {
    const { page } = await built(
      { entryPath: 'bibliography/:key.html' },
      { 'bib/a.bib': entry('Doe:20', { ids: 'old' }) },
    );
    expect(page('bibliography/Doe_20.html')).toContain('href="../bibliography/Doe_20-citation.bib"');
    expect(page('bibliography/old.html')).toContain('content="0; url=../bibliography/Doe_20.html"');
  },
  async coins() {
    const { page } = await built({ coins: 'lists' });
    expect([page(), page('pub/a/'), await list({ coins: 'none' })].map((html) => html.includes('Z3988'))).toEqual([
      true,
      false,
      false,
    ]);
  },
  eprints: async () =>
    expect(metaOf((await built({ eprints: true })).page('pub/a/'), 'eprints.publication')).toEqual(['Mud Letters']),
  embedCss: async () =>
    expect(await list({ embedCss: true })).toContain(`<style>\n${read(ROOT, 'static/bibsite-list.css')}</style>`),
  async filesUrl() {
    const files = folderWith({ 'k.pdf': '%PDF' });
    expect(linksOf(await list({ files, filesUrl: '/papers' }, entry('k', {})))).toEqual(['PDF /papers/k.pdf']);
  },
  async timeout() {
    const silent = await listen(() => {});
    const pauses = vi.spyOn(timers, 'setTimeout').mockResolvedValue();
    onTestFinished(() => pauses.mockRestore());
    await expect(built({ sources: silent.origin, timeout: 0.05 }).finally(silent.close)).rejects.toThrow(
      'within 0.05 s',
    );
  },
  cacheDir: async () => expect(readdirSync(join((await built({ cacheDir: 'kept' })).home, 'kept'))).toHaveLength(1),
  strict: () =>
    expect(built({ strict: true }, { 'bib/b.bib': '@misc{x, title = undefined}' })).rejects.toThrow('1 warning fails'),
};

test('every option has its test', () => {
  const elsewhere = Object.entries(ELSEWHERE).flatMap(([file, names]) =>
    names.split(' ').filter((name) => read(ROOT, `test/${file}.test.ts`).includes(name)),
  );
  expect([...Object.keys(TESTS), ...elsewhere].sort()).toEqual(Object.keys(optionsSchema.entries).sort());
});

for (const name of Object.keys(TESTS)) test(name, { tags: name === 'search' ? 'process' : [] }, () => TESTS[name]());

test.each([
  [{ gropuBy: 'year' }, 'did you mean groupBy?'],
  [{ lists: [{ name: 'a', qery: '' }] }, 'lists.0.qery is not an option; did you mean query?'],
  [{ maxAuthors: 'five' }, 'maxAuthors must be a number'],
  [{ url: 'example.org' }, 'a full address'],
  [{ entryPath: '../:slug/' }, 'entryPath must be'],
  [{ lists: [{}] }, 'lists.0.name is missing'],
])('%j is refused', (options, message) => expect(() => parseOptions(options)).toThrow(message));
