import { beforeAll, describe, expect, test } from 'vitest';
import { hosted } from '../support/eleventy.js';
import { entry, headingsOf, keysOf, textOf, WORKS } from '../support/library.js';
import { citationsOf, pagesOf } from '../support/shortcodes.js';

const ODD_KEYS = ['DBLP:conf/mud/Ash20', 'ash:reeds', 'ash-2020', 'Ash+20', '007', 'ash.2020', 'müller', 'page'];
const files = {
  'bib/works.bib': WORKS,
  'bib/odd.bib': ODD_KEYS.map((key) => entry(key, { author: 'Ash, Ines', title: 'Reeds', year: 1900 }, 'misc')).join(
    '',
  ),
  'shelf/other.bib': entry('x', { author: 'Xu, Li', title: 'Elsewhere', year: 1980 }),
};
const frontMatter = 'one: c\nmany: [b, d]\nnested: {key2: a}\nyear: 2020\nnone_yet: []';
const CITED = '{% bibliography --cited %}';

const CITATIONS = [
  ['{% cite c %}', ['(Doe, 1999)']],
  ['{%- cite c b -%}', ['(Doe, 1999; Åberg, 2021)']],
  ['{% cite c,b, "d" %}', ['(Doe, 1999; Åberg, 2021; Doe, 2020)']],
  ['{% cite c, locator="see -A here" %}', ['(Doe, 1999, see -A here)']],
  [
    '{% cite one %}{% cite many %}{% cite nested.key2 %}',
    ['(Doe, 1999)', '(Åberg, 2021; Doe, 2020)', '(Doe and Roe, 2021)'],
  ],
  ['{% cite many[0] %}{% cite one, many[0] %}', ['(Åberg, 2021)', '(Doe, 1999; Åberg, 2021)']],
  ['{% for key in many %}{% cite key %}{% endfor %}', ['(Åberg, 2021)', '(Doe, 2020)']],
  ['{% cite {{ one }} %}', ['(Doe, 1999)']],
  ['{% cite page.one nested.unset %}', ['(Doe, 1999)']],
  ['{% cite none_yet %}', ['']],
  [`{% cite ${ODD_KEYS.join(' ')} %}${CITED}`, ['[1–8]']],
  ['{% cite c -A %}{% cite c --suppress_author --locator 12-3 %}', ['(1999)', '(1999, pp. 12–3)']],
  ['{% cite c b -l 2 -L page --label figure --locator 4 & 5 %}', ['(Doe, 1999, p. 2; Åberg, 2021, fig. 4 & 5)']],
  ['{% cite c b --label chapter -l 2 %}', ['(Doe, 1999, ch. 2; Åberg, 2021)']],
  ['{% cite x --file ../shelf/other %}', ['(Xu, 1980)']],
  ['{% cite a --style modern-language-association -l 7 %}', ['(Doe and Roe 7)']],
  ['{% quote c %}Green.{% endquote %}', ['(Doe, 1999)']],
];
const LISTS = [
  ['{% bibliography --query @book --max 5 %}', ['c']],
  ['{% bibliography -f works -q @*[year >= {{ year }} && year < 2021] %}', ['d']],
  ['{% bibliography --file works.bib --query="!@article" %}', ['b', 'c']],
  ['{% bibliography -f works --offset 1 --max 2 %}', ['a', 'd']],
  ['{% bibliography -f works -f ../shelf/other --offset 3 %}', ['c', 'x']],
  ['{% bibliography -f {{ site.scholar.bibliography }} -q @*[year={{page.year}}]* %}', ['d']],
  ['{% bibliography -f works -g none --sort_by year,title --order descending %}', ['a', 'b', 'd', 'c']],
  ['{% bibliography limit=1 -f works %}', ['b']],
  ['{% bibliography -f odd --remove_duplicates %}', [ODD_KEYS[0]]],
  ['{% bibliography -f works -r year %}', ['a', 'd', 'c']],
  ['{% cite d %}{% nocite c b %}{% bibliography --cited_in_order --style apa %}', ['d', 'c', 'b']],
  ['{% bibliography -f works -q @book --style apa-6th-edition %}', ['c']],
  ['{% bibliography -f works -q @book --style nlm-citation-sequence %}', ['c']],
  ['{% cite d %}{% bibliography -c --clear %}{% cite c d %}{% bibliography -c %}', ['d', 'c', 'd']],
  ['{% cite d -p two %}{% cite c -p one %}{% bibliography -c -p one %}{% bibliography -c -p two %}', ['c', 'd']],
];
const HEADINGS = [
  ['{% bibliography -q @*[year={{year}}]* %}', []],
  ['{% bibliography -q @*[year=2020 || year=1999] %}', ['2020', '1999']],
  ['{% bibliography -f works --group_by none %}', []],
  ['{% bibliography -f works --group_by year --group_order ascending %}', ['1999', '2020', '2021']],
  ['{% bibliography -f works --type_order inproceedings,book %}', ['Conference papers', 'Books', 'Other']],
];
const TEXTS = [
  ['See {% reference c %} Next', 'See J. Doe. Moss. Example Press, 1999. Next'],
  ['{% reference "c", style="mla" %}', 'Doe, J. Moss. Example Press, 1999.'],
  ['{% bibliography_count -f works %} {% bibliography_count -q @book %}', '4 1'],
  ['{% nocite a c %}{% bibliography_count --cited %}', '2'],
  ["{% cite_details c %}, {% cite_details c --text Doe's <book> %}", "Details, Doe's <book>"],
  ['{% quote c %}Green.\n\nSoft.{% endquote %}', 'Green.Soft.(Doe, 1999)'],
];
const TYPOS = [
  ['{% cite cc %}', '[cc?]', 'no entry has the key "cc"; did you mean "c"?'],
  ['{% reference ash:reed %}', '[ash:reed?]', 'no entry has the key "ash:reed"; did you mean "ash:reeds"?'],
  [
    '{% bibliography_count -q @book -f {{ shelf }} %}',
    '1',
    'in {% bibliography_count %}, -f has no effect; set the variable shelf',
  ],
  ['{% cite many[7] %}', '', 'a {% cite %} has no key'],
  ['{% bibliography_count -q @book -T bib %}', '1', 'in {% bibliography_count %}, -T has no effect'],
];

let built;
beforeAll(async () => {
  const templates = [...CITATIONS, ...LISTS, ...HEADINGS, ...TEXTS, ...TYPOS].map(([template]) => template);
  built = await pagesOf(templates, { engines: ['liquid', 'njk'], files, frontMatter });
});

describe.each(['liquid', 'njk'])('in %s', (engine) => {
  const html = (template) => built.html(template, engine);
  test.each(CITATIONS)('%s', (template, expected) => expect(citationsOf(html(template))).toEqual(expected));
  test.each(LISTS)('%s', (template, expected) => expect(keysOf(html(template))).toEqual(expected));
  test.each(HEADINGS)('%s', (template, expected) => expect(headingsOf(html(template))).toEqual(expected));
  test.each(TEXTS)('%s', (template, expected) => expect(textOf(html(template))).toBe(expected));
  test.each(TYPOS)('%s is not silent', (template, expected, message) => {
    expect(textOf(html(template))).toBe(expected);
    expect(built.stderr).toContain(`.${engine}: warning: ${message}`);
  });
});

test('a prefix gives the anchors that jekyll-scholar gave', () =>
  expect(built.html(LISTS.at(-1)[0])).toMatch(/href="#two-d".*id="one-c".*id="two-d"/s));

test('nothing else warns', () => expect(built.stderr.split('\n')).toHaveLength(TYPOS.length * 2));

test("each engine's own expressions stay its own", async () => {
  const { page } = await hosted(
    {
      ...files,
      'n.njk': `---\n${frontMatter}\n---\n{% cite many | first %}{% cite unset or one %}{% cite "b" if one else "c" %}{% set k %}d{% endset %}{% cite k %}{% set stem = "ash:" %}{% set end = "reeds" %}{% cite stem+end %}{% cite stem ~ end %}`,
      'count.liquid': '{% capture n %}{% bibliography_count -f works %}{% endcapture %}{{ n | plus: 1 }}',
      'l.liquid': '{% assign my-key = "c" %}{% cite my-key, locator: "p. 1" %}{% cite b list:"x" %}',
    },
    {},
    { configure: (config) => config.setLiquidOptions({ strictVariables: true }) },
  );
  expect(citationsOf(page('n/')).join('')).toBe(
    '(Åberg, 2021)(Doe, 1999)(Åberg, 2021)(Doe, 2020)(Ash, 1900)(Ash, 1900)',
  );
  expect(page('count/')).toBe('5');
  expect(citationsOf(page('l/'))).toEqual(['(Doe, 1999, p. 1)', '(Åberg, 2021)']);
});

test.each([
  ['{% bibliography --qeury @book %}', '--qeury is not a flag; did you mean --query?'],
  ['{% bibliography --max %}', '--max needs a value'],
  ['{% cite -A c %}', '-A takes no value; put c before the flags'],
])('%s stops with the page and the reason', async (template, message) => {
  const failure = hosted({ ...files, 'bad.md': template });
  await expect(failure).rejects.toThrow(new RegExp(`bad.md: error: .*${message.replace('?', '\\?')}`));
});

test("a host's own quote and reference stay its own", async () => {
  const configure = (config) => {
    config.addPairedShortcode('quote', (content) => `<q>${content}</q>`);
    config.addShortcode('reference', () => 'own');
  };
  const template = '{% quote %}Hi{% endquote %}{% reference %}';
  const { html } = await pagesOf([template], { engines: ['liquid', 'njk'], files, configure });
  expect([html(template, 'liquid'), html(template, 'njk')]).toEqual(['<q>Hi</q>own', '<q>Hi</q>own']);
});
