import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXPORT_FORMATS } from '../../../src/cli/commands/export.js';
import { textToTex } from '../../../src/core/text/to-tex.js';
import { parse } from '../../../src/index.js';
import { filesIn } from '../../support/files.js';
import { cslOf, entry, exported, fragment, readBib, site } from '../../support/library.js';

const seeded = (numRuns) => ({ seed: 20261220, numRuns });
const soup = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((list) => list.join(''));

const SYNTAX = [
  ...'{}"@#=,%\\$()~^_&<> \n',
  '@article{',
  '@string{',
  '@comment{',
  '@preamble{',
  'title = ',
  'author = ',
  'date = ',
  'crossref = ',
  'k',
  ' and ',
  '\\bib{',
  '\\lit{',
  '\\bibitem',
  'TY  - JOUR\n',
  '[{"title":',
  '\\emph',
  "\\'",
  '\\def\\a',
  '\\a',
  '<i>',
  '</i>',
  '<math>',
  '</math>',
  'é',
  '\ud800',
  '1999',
  'constructor',
  '__proto__',
];

test('any bytes give entries or diagnostics, never a throw, and are written back as they were', {
  tags: 'rounds',
}, () => {
  const check = (content) => {
    const bibliography = parse(content);
    for (const { fields } of bibliography.entries) for (const { text } of fields) expect(text).toBeTypeOf('string');
    expect(Buffer.from(bibliography.toBytes())).toEqual(Buffer.from(content));
  };
  fc.assert(fc.property(fc.uint8Array({ maxLength: 200 }), check), seeded(300));
  fc.assert(fc.property(soup(SYNTAX, 60), check), seeded(2000));
});

test('any field values can be rendered and exported', { tags: 'rounds' }, async () => {
  const values = fc.array(
    soup(
      SYNTAX.filter((piece) => !/[{}@]/.test(piece)),
      8,
    ),
    { minLength: 6, maxLength: 6 },
  );
  await fc.assert(
    fc.asyncProperty(
      values,
      fc.constantFrom('default', 'plain', 'alpha'),
      async ([title, author, year, url, keywords, note], style) => {
        const text = entry('k', { title, author, year, url, keywords, note });
        expect(await fragment(text, { style })).toContain('data-key="k"');
        for (const format of EXPORT_FORMATS) expect(await exported(text, format)).toContain('k');
      },
    ),
    seeded(150),
  );
});

test('writing and then reading is the identity', { tags: 'rounds' }, async () => {
  const text = soup([...'abZ éŁçő&%$#_{}\\~^<>|-"', "'", '–', '“', '漢', 'α'], 20).map((value) =>
    `x${value}x`.replace(/ +/g, ' '),
  );
  await fc.assert(
    fc.asyncProperty(text, text, async (title, journal) => {
      const bibliography = parse('@article{k, author = {Doe, Jane}}');
      bibliography.get('k').set('title', textToTex(title));
      bibliography.get('k').set('journal', textToTex(journal));
      const written = bibliography.toString();
      expect(parse(written).get('k').get('title').text).toBe(title);
      for (const format of ['bibtex', 'csl-json', 'ris', 'amsrefs', 'litbib']) {
        expect(await cslOf(await exported(written, format)), format).toMatchObject([
          { title, 'container-title': journal },
        ]);
      }
    }),
    seeded(150),
  );
});

test('damage to one entry leaves the others unchanged', { tags: 'rounds' }, () => {
  const [before, victim, after] = ['a', 'b', 'c'].map((key) =>
    entry(key, { author: 'D{\\"o}e, J.', title: `The {${key}} "x"`, year: 2020 }),
  );
  const others = (text) =>
    readBib(text)
      .publications.filter(({ key }) => key === 'a' || key === 'c')
      .map(({ entry: { fields } }) => fields.map(({ name, value }) => [name, value]));
  const expected = others(before + after);
  fc.assert(
    fc.property(fc.nat(victim.length - 1), fc.nat(12), soup([...'{}"@#=,%\\() \n'], 4), (at, length, inserted) => {
      const damaged = victim.slice(0, at) + inserted + victim.slice(at + length);
      expect(others(`${before}${damaged}\n${after}`)).toEqual(expected);
    }),
    seeded(3000),
  );
});

test('no field value becomes markup, a script link or a path outside the site', { tags: 'rounds' }, async () => {
  const attacks = [
    '<script>EVIL</script>',
    '"><img src=x onerror=EVIL>',
    "' onload='EVIL",
    '</script><EVIL>',
    'javascript:EVIL',
    '\\href{javascript:EVIL}{x}',
    '\\url{javascript:EVIL}',
    '$\\href{javascript:EVIL}{x}$',
    '[x](javascript:EVIL)',
    '&lt;EVIL&gt;',
    '&#1;',
    '\\{\\{ 6*7111 \\}\\}',
    '../../EVIL',
    '/EVIL',
    ']]><EVIL>',
    ' ',
  ];
  const fields =
    'title author journal abstract keywords note url pdf doi code url_x abbr award annotation additional_info preview ids volume pages year'.split(
      ' ',
    );
  const values = fc.sample(
    fc.array(soup(attacks, 2), { minLength: fields.length + 1, maxLength: fields.length + 1 }),
    seeded(40),
  );
  const text = values
    .map(([key, ...rest], index) =>
      entry(`${key.replace(/[{},= ]/g, '')}${index}`, Object.fromEntries(fields.map((name, at) => [name, rest[at]]))),
    )
    .join('');
  const { folder, page, entries, home } = await site(
    { 'bib/a.bib': text },
    { url: 'https://example.org/', keywords: 'shown', eprints: true },
  );
  expect(entries).toBe(40);
  expect(filesIn(home).filter((name) => !name.startsWith('_site/'))).toEqual(['bib/a.bib']);
  const documents = filesIn(folder)
    .filter((name) => /\.(?:html|xml)$/.test(name))
    .map(page);
  for (const document of [...documents, await fragment(text), await fragment(text, { style: 'apa' })]) {
    for (const [tag] of document.matchAll(/<[a-zA-Z/](?:"[^"]*"|[^>"])*>/g)) {
      expect(tag.replace(/"[^"]*"/g, '""')).not.toMatch(/EVIL|\son\w+=|^<img/);
      expect(tag).not.toMatch(/(?:href|src)="\s*javascript:/i);
    }
    expect(document).not.toMatch(/<script>|42666/);
  }
});
