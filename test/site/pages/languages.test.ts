import { existsSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { BILINGUAL_OPTIONS, bilingualFiles } from '../../support/bilingual.js';
import { runCommand } from '../../support/command.js';
import { hosted } from '../../support/eleventy.js';
import { filesIn, folderWith, read, write } from '../../support/files.js';
import { allOf, entry, metaOf, site, siteFromSnapshot, textOf, WORKS } from '../../support/library.js';
import { page } from '../../support/old-site.js';

const LANGUAGES = { languages: ['de', 'en'] };
const switchOf = (html) => allOf(html, /<a href="([^"]*)" hreflang/g);
const alternatesOf = (html) => [...html.matchAll(/hreflang="([\w-]+)" href="([^"]*)"/g)].map((one) => one.slice(1));
const canonicalOf = (html) => /rel="canonical" href="([^"]*)"/.exec(html)?.[1];
const targetOf = (from, link) =>
  posix.join(posix.dirname(from), link).replace(/\/$/, '/index.html').replace(/^\.\//, '');

describe('a site in German and English', () => {
  let built;
  let files;
  beforeAll(async () => {
    built = await site(await bilingualFiles(), { ...BILINGUAL_OPTIONS, embed: true });
    files = filesIn(built.folder);
  });

  test('builds without a warning, and every link leads to a file', () => {
    expect(built.diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
    const dead = files
      .filter((file) => /(?<!404)\.html$/.test(file))
      .flatMap((file) =>
        allOf(built.page(file), /(?:href|src)="(\.[^"#?]*)/g)
          .map((link) => targetOf(file, link))
          .filter((target) => !files.includes(target))
          .map((target) => `${file}: ${target}`),
      );
    expect(dead).toEqual([]);
  });

  test('a page of one language links to the other only through the switch', () => {
    const links = allOf(built.page('en/pub/teich/'), /<a [^>]*?href="(\.[^"#]*\/)"/g);
    const targets = links.map((link) => targetOf('en/pub/teich/index.html', link));
    expect(targets.filter((target) => !target.startsWith('en/'))).toEqual(['pub/teich/index.html']);
  });

  test('stores attachments, citation files, pictures and assets once', () => {
    expect(files.filter((file) => /^en\/(?!embed)/.test(file) && !file.endsWith('.html'))).toEqual(['en/feed.xml']);
    expect(built.page('notes.txt')).toBe('Notes');
  });

  test('keeps two files of one name apart', () => {
    const cvOn = (path) => built.page(targetOf(path, /href="([^"]*cv[^"]*)"/.exec(built.page(path))[1]));
    expect([cvOn('index.html'), cvOn('en/index.html')]).toEqual(['%PDF Lebenslauf', '%PDF CV']);
  });

  test("shows each language's texts, and marks those without a translation", () => {
    expect(textOf(built.page(''))).toMatch(/Teichlabor.*Wir messen Teiche.*Neuigkeiten.*Ein Preis/s);
    expect(built.page('').match(/ lang="\w+"/g)).toEqual([' lang="de"', ' lang="en"']);
    const english = built.page('en/');
    expect(textOf(english)).toMatch(/Pond Lab.*We measure ponds.*News.*A prize.*Legal/s);
    expect(english).toContain('lang="de">Universität Schlammfurt');
    expect(english).toMatch(/lang="de">\s*<p>Wir ziehen um/);
    expect(built.page('en/people/')).toMatch(/<h2>Head<.*<div lang="de"><p>Mag Teiche/s);
    expect(built.page('en/impressum/')).toContain('<article class="bib-prose" lang="de">');
    expect(built.page('en/teaching/')).toContain('<article class="bib-prose">');
  });

  test.each([
    ['', 'en/'],
    ['page/2/', 'en/page/2/'],
    ['pub/teich/', 'en/pub/teich/'],
    ['lehre/', 'en/teaching/'],
    ['type/aufsatze/', 'en/type/papers/'],
    ['type/aufsatze/page/2/', 'en/type/papers/page/2/'],
    ['author/jane-q-doe/', 'en/author/jane-q-doe/'],
  ])('"%s" and "%s" name each other', (german, english) => {
    for (const [from, to] of [
      [german, english],
      [english, german],
    ]) {
      const html = built.page(from);
      expect(switchOf(html).map((link) => targetOf(`${from}index.html`, link))).toEqual([`${to}index.html`]);
      expect(alternatesOf(html)).toEqual([
        ['de', `https://example.org/lab/${german}`],
        ['x-default', `https://example.org/lab/${german}`],
        ['en', `https://example.org/lab/${english}`],
      ]);
      expect(built.page('sitemap.xml')).toContain(`<loc>https://example.org/lab/${from}</loc>`);
    }
  });

  test('a page that exists only in English switches to the German front page', () => {
    expect(files).not.toContain('visitors/index.html');
    const html = built.page('en/visitors/');
    expect(targetOf('en/visitors/index.html', switchOf(html)[0])).toBe('index.html');
    expect(alternatesOf(html).map(([tag]) => tag)).toEqual(['en']);
  });

  test('each language has its 404 page and its feed', () => {
    expect(switchOf(built.page('404.html'))).toEqual(['/lab/en/']);
    expect(alternatesOf(built.page('en/404.html'))).toEqual([]);
    expect(built.page('en/feed.xml')).toMatch(
      /Sludge in the pond.*href="https:\/\/example.org\/lab\/en\/pub\/teich\/"/s,
    );
  });

  test("only a paper's first page has tags for Google Scholar, and the other names it as canonical", () => {
    const [german, english] = [built.page('pub/teich/'), built.page('en/pub/teich/')];
    expect(metaOf(german, 'citation_title')).toEqual(['Schlamm im Teich']);
    expect(english).not.toMatch(/citation_|name="DC\.|ld\+json/);
    expect([german, english].map(canonicalOf)).toEqual(Array(2).fill('https://example.org/lab/pub/teich/'));
    expect(canonicalOf(built.page('en/year/'))).toBe('https://example.org/lab/en/year/');
    expect(built.page('pub/teich/zotero.xml')).toContain('https://example.org/lab/pub/teich/teich.pdf');
  });

  test('an entry shows its translations, but is cited as it was published', () => {
    const html = built.page('en/pub/teich/');
    expect(html).toContain('bib-title">Sludge in the pond</h1>');
    expect(html).toContain('<bdi lang="de">Über das Sinken.</bdi>');
    expect(textOf(html)).toMatch(/Second version.*Original\s*Schlamm im Teich/s);
    expect(/class="bib-formatted">(.*)/.exec(html)[1]).toContain('Schlamm im Teich');
    expect(built.page('pub/teich/') + built.page('publications.bib')).not.toMatch(/Sludge|Second version/);
  });

  test('an entry that names no language and has no translation is not taken for German', () => {
    expect(built.page('en/pub/a/')).toContain('bib-title">Zebra robots</h1>');
  });

  test('each language has its embed', () => {
    expect(built.page('embed/')).toContain('Schlamm im Teich');
    expect(built.page('en/embed/')).toContain('Sludge in the pond');
    expect(built.page('en/embed/part-1.js')).toContain('\\u0001../pub/teich/teich.pdf');
    expect(files).toContain('en/embed.js');
  });
});

test('without languages, neither a file name nor a field is a translation', async () => {
  const built = await site({ 'bib/a.bib': entry('a', { title: 'Moos', title_en: 'Moss' }), 'pages/x.en.md': 'Text' });
  expect(built.page('x.en/')).toContain('Text');
  expect(built.page('pub/a/') + built.page('bibsite.css')).not.toMatch(/Moss|bib-languages/);
});

test('a tag with a region names its folder, files and fields', async () => {
  const bib = entry('a', { title: 'Mud', 'title_pt-br': 'Lama', title_pt: 'Lodo', note_pt: 'Nota' });
  const files = { 'bib/a.bib': bib, 'pages/x.md': 'Text', 'pages/x.pt-br.md': 'Texto' };
  const built = await site(files, { languages: 'en,pt-BR' });
  expect(textOf(built.page('pt-BR/pub/a/'))).toMatch(/Lama.*Nota/s);
  expect(built.page('pt-BR/x/')).toContain('Texto');
  expect(canonicalOf(built.page('pt-BR/pub/a/'))).toBe('../../../pub/a/');
});

test('a correction can translate a field, and the translation of a private field is private', async () => {
  const bib = entry('a', { title: 'Moos', note: 'Geheim', note_en: 'Secret' }) + entry('b', { title: 'Farn' });
  const corrections = { works: { a: { title_en: 'Moss' }, b: { note_en: 'Secret too' } } };
  const built = await site({ 'bib/a.bib': bib }, { ...LANGUAGES, corrections, privateFields: 'note', search: true });
  expect(built.page('en/pub/a/')).toContain('>Moss</h1>');
  expect(filesIn(built.folder).filter((file) => /secret|geheim/i.test(built.page(file)))).toEqual([]);
});

describe('the translations of a work', () => {
  const built = (bib, options) => site({ 'bib/a.bib': bib }, { ...LANGUAGES, ...options });
  const article = (key, fields) =>
    `@article{${key}, author = {Doe, Jane}, journal = {Teich}, year = 2020, ${fields}}\n`;

  test('are removed with their field, and other fields stay', async () => {
    const bib = article('a', 'title = {T}, abstract = {Alt}, abstract_en = {Outdated}, note = {N}, note_en = {Kept}');
    const html = (await built(bib, { corrections: { works: { a: { abstract: null, note: 'Neu' } } } })).page(
      'en/pub/a/',
    );
    expect([html.includes('Outdated'), html.includes('Kept')]).toEqual([false, true]);
  });

  test('are inherited with their field, but not beside a field of the entry itself', async () => {
    const { page } =
      await built(`@book{b, title = {Sammelband}, title_en = {Collected Volume}, editor = {Roe, R}, year = 2020}
      @incollection{c, title = {Kapitel}, author = {Doe, Jane}, crossref = {b}}
      @incollection{d, title = {Zweites}, author = {Doe, Jane}, booktitle = {Eigener Band}, crossref = {b}}`);
    const venueOf = (key) =>
      new RegExp(`data-key="${key}".*?class="bib-venue"[^>]*>(.*?)</span>`, 's').exec(page('en/'))[1];
    expect(['c', 'd'].map((key) => textOf(venueOf(key)).trim())).toEqual(['Collected Volume', 'Eigener Band']);
  });

  test('come with the abstract of a merged version', async () => {
    const bib = article('a', 'title = {T}') + article('b', 'title = {U}, abstract = {Kurz}, abstract_en = {In brief}');
    expect((await built(bib, { sameWork: [['a', 'b']] })).page('en/pub/a/')).toContain('In brief');
  });

  test.each([
    ['title_en = {Frog}', 'it/', true],
    ['note_en = {Invited}', 'en/', false],
    ['title_de = {Frosch}', 'it/', false],
  ])('with %s, is the title on %s marked as German? %s', async (fields, path, isMarked) => {
    const { page } = await built(article('a', `title = {Rana}, ${fields}`), { languages: ['de', 'en', 'it'] });
    expect(/lang="de"[^>]*>Rana/.test(page(path))).toBe(isMarked);
  });

  test('do not make up for a missing title', async () => {
    const { diagnostics } = await built(article('a', 'title_de = {Frosch}, title_en = {Frog}'));
    expect(diagnostics.filter(({ message }) => message.includes('has a translated title'))).toMatchObject([
      { severity: 'warning', line: 1 },
    ]);
  });
});

test('the translation of a draft is not published, and a draft translation leaves the original', async () => {
  const built = await site(
    {
      'bib/a.bib': WORKS,
      'pages/a.md': page('draft: true', 'Entwurf'),
      'pages/a.en.md': 'Draft',
      'pages/b.md': 'Fertig',
      'pages/b.en.md': page('draft: true', 'Half done'),
    },
    LANGUAGES,
  );
  expect(existsSync(join(built.folder, 'en/a'))).toBe(false);
  expect(built.page('en/b/')).toContain('Fertig');
});

test('a link finds a page whose translation has its own address', async () => {
  const links = '[a](/lehre/) [b](lehre.md) [c](lehre.en.md) [d](/en/teaching/)';
  const files = { 'pages/lehre.md': 'Kurse', 'pages/lehre.en.md': page('permalink: teaching'), 'pages/x.md': links };
  const built = await site({ 'bib/a.bib': WORKS, ...files }, { ...LANGUAGES, footer: { e: 'lehre/' } });
  const targetsOn = (path) =>
    allOf(built.page(path), /href="([^"]*)"[^>]*>[a-e]</g).map((link) => posix.dirname(targetOf(path, link)));
  expect(targetsOn('x/index.html')).toEqual(['lehre', 'lehre', 'lehre', 'en/teaching', 'lehre']);
  expect(targetsOn('en/x/index.html')).toEqual(Array(5).fill('en/teaching'));
});

describe('links to pages', () => {
  const files = {
    'bib/a.bib': WORKS,
    'pages/lehre.md': 'Kurse',
    'pages/lehre.en.md': page('permalink: teaching'),
    'pages/visitors.en.md': 'Welcome',
    'pages/year.en.md': page('permalink: people', 'Team'),
  };
  const targetsOn = (built, path) =>
    allOf(built.page(path), /href="([^"#]*)[^"]*"[^>]*>(?:<svg.*?<\/svg>)?\s*(?:<span[^>]*>)?[a-f]</g).map((link) =>
      posix.dirname(targetOf(`${path}index.html`, link)),
    );

  test.each([
    ['', 'lehre'],
    ['en/', 'en/teaching'],
  ])('from a profile or a bio on "%s" stay in that language', async (folder, target) => {
    const [text, links] = ['[a](/lehre/#top) [b](lehre.md) [c](lehre.en.md)', { d: '/lehre/', e: 'pages/lehre.md' }];
    const { 'pages/year.en.md': _, ...own } = files;
    const people = { profile: { intro: text, links }, members: [{ name: 'Jane Q. Doe', bio: text, links }] };
    const built = await site(own, { ...LANGUAGES, ...people });
    for (const path of ['', 'author/jane-q-doe/'])
      expect(targetsOn(built, folder + path)).toEqual(Array(5).fill(target));
  });

  test('by file name work in a profile of a site with one language', async () => {
    const built = await site(files, { profile: { intro: '[a](lehre.md)' } });
    expect(targetsOn(built, '')).toEqual(['lehre']);
  });

  test('by file name reach a page that only another language has, but an address stays in the language', async () => {
    const options = { languages: 'de,en,it', profile: { intro: '[a](visitors.en.md) [b](/people/)' } };
    const built = await site(
      { ...files, 'pages/x.md': '[c](visitors.en.md)' },
      { ...options, footer: { d: 'visitors.en.md' } },
    );
    expect(built.codes).not.toContain('dead-link');
    expect(targetsOn(built, '')).toEqual(['en/visitors', 'people', 'en/visitors']);
    for (const path of ['x/', 'en/x/', 'it/x/']) expect(targetsOn(built, path)).toEqual(['en/visitors', 'en/visitors']);
  });
});

test("a problem in a translation's TeX is reported", async () => {
  const built = await site({ 'bib/a.bib': entry('a', { title: 'Moos', title_en: '\\mossy{Moss}' }) }, LANGUAGES);
  expect(built.codes).toContain('unknown-macro');
});

test('each problem is reported once', async () => {
  const files = {
    'bib/a.bib': entry('a', { title: 'A', pdf: 'no.pdf' }),
    'pages/x.md': '[](no/)',
    'pages/x.fr.md': 'Texte',
  };
  const built = await site(files, { ...LANGUAGES, menu: { Weg: 'weg/' } });
  const warnings = built.diagnostics.filter(({ severity }) => severity === 'warning').map(({ code }) => code);
  expect(warnings.sort()).toEqual(['dead-link', 'dead-link', 'missing-attachment', 'unlisted-language']);
});

test("a language's folder is refused to a page, and an entry moves aside", async () => {
  await expect(site({ 'bib/a.bib': WORKS, 'pages/en.md': 'Text' }, LANGUAGES)).rejects.toThrow(
    /the address en\/, which the language en needs/,
  );
  const built = await site({ 'bib/a.bib': entry('en', { title: 'Ene' }) }, { ...LANGUAGES, entryPath: ':key/' });
  expect(built.page('en/')).toMatch(/href="\.\/en-\w+\/"/);
});

test('a redirect can lead into another language', async () => {
  const built = await site({ 'bib/a.bib': WORKS }, { ...LANGUAGES, redirects: { '/en/papers.html': '/en/year/' } });
  expect(built.page('en/papers.html')).toContain('url=../en/year/');
});

test('language must not contradict languages in a site', async () => {
  await expect(site({ 'bib/a.bib': WORKS }, { ...LANGUAGES, language: 'en' })).rejects.toThrow(/starts with de/);
});

test('build explains --language, unless the flag names the first language', async () => {
  const home = folderWith({ 'bib/a.bib': WORKS, 'bibsite.config.yaml': 'languages: [de, en]\nsearch: false' });
  const { stderr } = await runCommand(home, ['build', '--language', 'en']);
  expect(stderr).toContain('leave out --language');
  expect(stderr).not.toContain('bibsite.config.yaml');
  await runCommand(home, ['build', '--language', 'de']);
  expect(existsSync(join(home, '_site/en/index.html'))).toBe(true);
});

test.each([
  ['<html><body>{{ content }}</body></html>', true],
  ['{% for other in page.languages %}<a href="{{ other.href }}">{{ other.label }}</a>{% endfor %}', false],
  ['{% extends "bibsite/layout.njk" %}{% block header %}Mine{% endblock %}', false],
])('does the layout %s get a warning that it has no switch? %s', async (layout, isWarned) => {
  const built = await site({ 'bib/a.bib': WORKS, 'templates/layout.njk': layout }, LANGUAGES);
  expect(built.codes.includes('no-language-switch')).toBe(isWarned);
});

test('an original title, a legend and the name of a section are marked with their language', async () => {
  const bib = `@article{a, author = {Doe*, Jane}, title = {Moos}, title_en = {Moss}, journal = {Teich}, year = 2020}`;
  const sections = [{ heading: 'Aufsätze', query: '@article' }, { heading: 'Anderes' }];
  const options = { ...LANGUAGES, marks: { '*': 'Gleicher Beitrag' }, sections, summary: { kinds: true } };
  const built = await site({ 'bib/a.bib': bib + WORKS.replaceAll('{a,', '{z,') }, options);
  expect(built.page('en/pub/a/')).toContain('<dd lang="de">Moos</dd>');
  for (const path of ['en/', 'en/pub/a/'])
    expect(built.page(path)).toContain('lang="de"><sup>*</sup> Gleicher Beitrag');
  expect(built.page('en/')).toMatch(/bib-summary-kinds.*?<span lang="de"><a [^>]*>Aufsätze/s);
  expect(built.page('') + built.page('pub/a/')).not.toMatch(/<(?:span|dd) lang=/);
});

describe('former addresses', () => {
  const refreshOf = (html) => /url=([^"]*)/.exec(html)?.[1];
  const paper = (key) => entry(key, { title: 'Silt settles slowly', doi: '10.5555/1', year: 2020 });

  test('redirect within each language, also in a build from the snapshot alone', async () => {
    const sections = (en) => ({ ...LANGUAGES, sections: [{ heading: { de: 'Alle', en } }] });
    const first = await site({ 'bib/a.bib': paper('old') }, sections('Everything'));
    write(first.home, { 'bib/a.bib': paper('new') });
    const built = await siteFromSnapshot(first, sections('All'));
    expect(refreshOf(built.page('pub/old/'))).toBe('../../pub/new/');
    expect(refreshOf(built.page('en/pub/old/'))).toBe('../../pub/new/');
    expect(refreshOf(built.page('en/type/everything/'))).toBe('../../type/all/');
    expect(existsSync(join(built.folder, 'en/pub/old/citation.bib'))).toBe(false);
  });

  test('of a removed language lead to the root, until the work is gone', async () => {
    const { home } = await site({ 'bib/a.bib': WORKS }, LANGUAGES);
    await site(home, { language: 'en' });
    const built = await site(home, { language: 'en', corrections: { works: { b: { hidden: true } } } });
    expect(refreshOf(built.page('en/pub/a/'))).toBe('../../../pub/a/');
    expect(refreshOf(built.page('en/'))).toBe('../');
    expect(read(built.folder, '.bibsite-snapshot.json')).not.toContain('pub/b/');
  });

  test.each([
    ['removed', { languages: ['de'] }, 'lehre'],
    ['moved to the root', { languages: ['en', 'de'] }, 'teaching'],
  ])('of a language that is %s include its pages, redirects, embeds and feed', async (_, changed, teaching) => {
    const options = { ...LANGUAGES, embed: true, url: 'https://example.org/' };
    const pages = { 'pages/lehre.md': 'Kurse', 'pages/lehre.en.md': page('permalink: teaching') };
    const { home } = await site({ 'bib/a.bib': paper('old'), ...pages }, options);
    write(home, { 'bib/a.bib': paper('new') });
    await site(home, options);
    if (!changed.languages.includes('en')) rmSync(join(home, 'pages/lehre.en.md'));
    await site(home, { ...options, ...changed });
    write(home, { 'bib/b.bib': entry('later', { title: 'Reeds' }), 'pages/neu.md': 'Neu' });
    const built = await site(home, { ...options, ...changed });
    const targets = ['pub/old/', 'pub/new/', 'teaching/', 'embed/', 'embed/selected/'].map((path) =>
      posix.join('en', path, refreshOf(built.page(`en/${path}`))),
    );
    expect(targets).toEqual(['pub/new/', 'pub/new/', `${teaching}/`, 'embed/', 'embed/selected/']);
    expect(built.page('en/feed.xml')).toContain('Reeds');
    expect(built.page('en/embed.js')).toContain(built.page('embed.js'));
    expect(filesIn(built.folder).filter((file) => /^en\/.*(?:later|neu)/.test(file))).toEqual([]);
    expect(refreshOf((await site(home, options)).page('en/pub/old/'))).toBe('../../pub/new/');
  });

  test('stay when a site gains a language', async () => {
    const first = await site({ 'bib/a.bib': WORKS }, { language: 'de' });
    const before = filesIn(first.folder);
    rmSync(first.folder, { recursive: true });
    expect(filesIn((await site(first.home, LANGUAGES)).folder)).toEqual(expect.arrayContaining(before));
  });
});

test('the plugin builds every language of a stand-alone site, and warns in a site of its host', async () => {
  const files = { 'bib/a.bib': WORKS, 'pages/x.md': 'Text', 'pages/x.en.md': 'See {% cite "a" %}' };
  const built = await hosted(files, { ...LANGUAGES, standalone: true });
  expect(built.page('en/x/')).toMatch(/<html lang="en".*See .*href="\.\.\/pub\/a\/"/s);
  expect(switchOf(built.page('pub/a/'))).toEqual(['../../en/pub/a/']);
  expect((await hosted({ 'bib/a.bib': WORKS }, LANGUAGES)).stderr).toContain('languages has no effect');
});

test('export and render use the first language, or the one that --language names', async () => {
  const config = JSON.stringify({ ...LANGUAGES, heading: { de: 'Schriften', en: 'Writings' } });
  const home = folderWith({ ...(await bilingualFiles()), 'bibsite.config.json': config });
  const output = async (...argv) => (await runCommand(home, argv)).stdout;
  expect(await output('export', '--to', 'text')).toMatch(/Schriften.*Schlamm im Teich/s);
  expect(await output('export', '--to', 'text', '--language', 'en')).toMatch(/Writings.*Sludge in the pond/s);
  expect(await output('render', '--language', 'en', '--heading', 'Mine')).toMatch(/Mine.*Sludge in the pond/s);
  expect(await output('export', '--to', 'bibtex', '--language', 'en')).not.toContain('Sludge');
});

test("a link that starts with the site's path prefix is understood in every language", async () => {
  const pages = { 'pages/cv.md': '# CV', 'pages/talks.md': '[CV](/lab/cv/) [All](/lab/publications.bib)' };
  const built = await site({ 'bib/a.bib': WORKS, ...pages }, { ...LANGUAGES, url: 'https://example.org/lab/' });
  expect(built.diagnostics.filter(({ code }) => code === 'dead-link')).toEqual([]);
  expect(built.page('en/talks/')).toContain('<a href="../cv/">CV</a> <a href="../../publications.bib">All</a>');
});
