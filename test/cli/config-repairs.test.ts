import { expect, test } from 'vitest';
import { parseOptions } from '../../src/core/options/parse.js';
import { cutValues, parseYaml } from '../../src/core/options/yaml-file.js';
import { runCommand } from '../support/command.js';
import { folderWith, ROOT, read } from '../support/files.js';
import { png } from '../support/images.js';
import { fragment, site, textOf, WORKS } from '../support/library.js';

function problemIn(text) {
  try {
    const { value, locate } = parseYaml(text, 'c.yaml');
    parseOptions(value, locate);
  } catch (thrown) {
    return thrown.diagnostic;
  }
}

test.each([
  ['title: Ponds\n\n# Who\n me: Nora', 4, /^remove it$/],
  [' me: Nora\n\ntitle: Ponds', 1, /^remove it$/],
  ['me: Nora\n profile:\n   intro: Hello\nstyle: apa', 2, /^remove it, also in line 3$/],
  ['profile:\n  intro: Hello\n style: apa', 3, /^remove it$/],
  ['profile:\n style: apa', 2, /style belongs at the top level/],
  ['title: Ponds\n  me: Nora', 2, /remove the spaces/],
  ['me: Nora\n# profile:\n  intro: Hello', 2, /remove the #/],
  ['# profile:\n  intro: Hello', 2, /did you mean profile.intro/],
  ['profile:\n\tintro: Hello', 2, /two spaces/],
  ['title: Ponds\nme:Nora\nstyle: apa', 2, /write me: Nora$/],
  ['me: A\nprofile:\n  intro: My research: algebra', 3, /write intro: 'My research: algebra'$/],
  ['me: [A, B]\ntitle: Ponds: a site\ndescription: Also: more', 2, /write title: 'Ponds: a site'$/],
  ["me: A\ntitle: Nora's topics:\nstyle: apa", 2, /write title: 'Nora''s topics:'$/],
  ['me: A\nquery: @book', 2, /write query: '@book'$/],
  ['me: A\nprofile:\n  intro: **Hello** there', 3, /write intro: '\*\*Hello\*\* there'$/],
  ['me: A\nprofile:\n  intro: *Hello*', 3, /write intro: '\*Hello\*'$/],
  ['profile:\n  intro: [Ponds](https://example.org) are fun', 2, /write intro: '\[Ponds\]/],
  ['title: "Ponds\nme: A\nstyle: apa', 1, /write title: 'Ponds'$/],
  ['me: A\nout: "C:\\Users\\site"', 2, /write out: 'C:\\Users\\site'$/],
  ['me: [A, B\nstyle: apa', 1, /end it with ]/],
  ['title: "Ponds"\n  and more', 2, /check the indentation/],
  ['me: A\nme: B', 2, /keep one/],
  ['title: 2024', 1, /in quotes/],
  ['profile:\n  bio: Hello', 2, /^did you mean intro\?$/],
  ['color: teal', 1, /^did you mean theme.accent\?/],
  ['theme:\n  colour: teal', 2, /^did you mean accent\?$/],
  ['group_by: year', 1, /^did you mean groupBy\?$/],
  ['photo: me.jpg', 1, /profile.photo/],
  ['fonts_dir: x', 1, /^docs\/options.md lists/],
  ['profile:\n  phone: 12', 2, /^the names here are name, /],
])('%j is repaired in line %i', (text, line, fix) => {
  expect(problemIn(text)).toMatchObject({ line, fix: expect.stringMatching(fix) });
});

test('whichever # of the starter is removed without its space, the error names that line', () => {
  const lines = `${read(ROOT, 'starter/config.yaml')}\nchart: true`.split('\n');
  const settings = [...lines.entries()].filter(([index, line]) => index > 0 && /^# [a-z]\w*:/.test(line));
  expect(settings.length).toBeGreaterThan(5);
  for (const [index, line] of settings) {
    const text = lines.with(index, line.slice(1)).join('\n');
    expect(problemIn(text)).toMatchObject({ line: index + 1, fix: 'remove it' });
    expect(problemIn(`search: true\n${text}`)).toMatchObject({ line: index + 2, fix: 'remove it' });
  }
});

test.each([
  ['intro: I am ranked #1', ["write intro: 'I am ranked #1'"]],
  ['- {a: 1}\n- bio: Fond of #ponds and mud', ["write bio: 'Fond of #ponds and mud'"]],
  ['accent: #a35 # red', ["write accent: '#a35'"]],
  ['title: Ponds # the short one', []],
  ['style: apa #ieee', []],
  ['intro: "I am ranked #1"', []],
  ['intro: I write C#', []],
  ['intro: |\n  ranked #1', []],
  ['title: # none', []],
])('what a # cuts from %j', (text, fixes) => {
  expect(cutValues(text, 'c.yaml').map(({ fix }) => fix)).toEqual(fixes);
});

test('a command warns of a cut value', async () => {
  const folder = folderWith({ 'bib/a.bib': WORKS, 'bibsite.config.yaml': 'profile:\n  intro: I am ranked #1' });
  expect((await runCommand(folder, ['render'])).stderr).toMatch(/^bibsite.config.yaml:2:\d+: warning: "#1" is read as/);
});

const dependent = (parent, more = '') =>
  `<style ${more}><info><link rel="independent-parent" href="http://www.zotero.org/styles/${parent}"/></info></style>`;
const inStyle = (files) => fragment(WORKS, { style: `${folderWith(files)}/journal.csl` });

test.each([
  ['apa', 'apa'],
  ['nlm-citation-sequence', 'vancouver'],
  ['chicago-author-date', 'chicago'],
])('a dependent style of %s is %s', async (parent, style) => {
  expect(textOf(await inStyle({ 'journal.csl': dependent(parent) }))).toBe(textOf(await fragment(WORKS, { style })));
});

test('a dependent style has its own language, and a parent that we lack can lie beside it', async () => {
  expect(await inStyle({ 'journal.csl': dependent('ieee', 'default-locale="de-DE"') })).toContain(' und ');
  const files = { 'journal.csl': dependent('ponds') };
  await expect(inStyle(files)).rejects.toThrow(/save ponds.csl from .* beside it/);
  await expect(inStyle({ ...files, 'ponds.csl': dependent('journal') })).rejects.toThrow(/not a CSL style/);
  const ieee = read(ROOT, 'styles/ieee.csl');
  expect(await inStyle({ ...files, 'ponds.csl': ieee })).toBe(await inStyle({ 'journal.csl': ieee }));
});

test.each(['me.png', '/files/me.png', 'files/me.png'])(
  'a photo in files/ is found as %s, and so is a CV',
  async (photo) => {
    const files = { 'bib/a.bib': WORKS, 'files/me.png': await png(20, 20), 'files/cv.pdf': 'cv' };
    const { page, codes } = await site(files, { profile: { photo, links: { CV: photo.replace('me.png', 'cv.pdf') } } });
    expect(page()).toMatch(/<img [^>]*src="\.\/images\/.*href="\.\/files\/cv.pdf"/s);
    expect(codes).toEqual([]);
  },
);

test.each([
  ['title: Ponds\nprofile:\n  photo: me.jpg', '3:10: error: me.jpg'],
  ['members:\n  - name: Nora Quill\n  - {name: Rick Roe, photo: lab/rick.png}', '3:29: error: lab/rick.png'],
  ['chart: true\ncss: [mine.css]', '2:7: error: mine.css'],
])('a missing file in %j is reported on its line', async (config, told) => {
  const { stderr } = await runCommand(folderWith({ 'bib/a.bib': WORKS, 'bibsite.config.yaml': config }), ['build']);
  expect(stderr).toContain(`bibsite.config.yaml:${told} cannot be read: it does not exist`);
});
