import { describe, expect, test } from 'vitest';
import { catalogFrom } from '../../../src/site/load/catalog.js';
import { workspaceWith } from '../../support/library.js';
import { listedKeys, notesOf, tidied, work } from './support.js';

const title = 'Ripples Cancel in Shallow Ponds';
const ARXIV = { title, journal: 'arXiv preprint arXiv:2101.00001' };
const EPRINT = { eprint: '2101.00001v2', archiveprefix: 'arXiv' };
const DOI = { title, doi: '10.5555/mud.1' };
const THREE = 'Quillon, Mara and Brask, Odo and Harl, Pia';

describe('one work', () => {
  test.each([
    ['title and authors', { title }, { ...ARXIV, title: 'Ripples cancel in shallow ponds.', author: 'M. Quillon' }],
    ['an arXiv number under another title', { title: 'Why Ripples Cancel', ...EPRINT }, ARXIV],
    [
      'an old arXiv number with its class',
      { title, eprint: 'math.AG/0601001' },
      { title, journal: 'arXiv:math/0601001' },
    ],
    ['a full version', { title }, { ...ARXIV, title: `${title} (Full Version)` }],
    ['an article more', { title: 'Ripples and the Pond' }, { ...ARXIV, title: 'Ripples \\& Pond' }],
    ['one more author', { title, author: `${THREE} and Sol Dunnet` }, { ...ARXIV, author: THREE }],
    ['a manuscript with no venue', { title }, { title, journal: '' }],
    ['a DOI and a title', { ...DOI, pages: '1--9' }, { ...DOI, doi: '10.5555/MUD.1' }],
    ['online first', { ...DOI, year: 2022, pages: '81--89', volume: 3 }, { ...DOI, pages: '1--9' }],
    ['all but the spelling of the journal', { title, pages: 4 }, { title, journal: 'Mud Lett.' }],
    ['a spelt-out letter', { title: 'Silt and $\\beta$-Reeds' }, { ...ARXIV, title: 'Silt and beta reeds' }],
    [
      'TeX that lost its backslashes',
      { title: 'On mathbb R otimes Silt' },
      { ...ARXIV, title: 'On $\\mathbb{R}\\otimes$ Silt' },
    ],
    ['the pages, under another venue', { ...DOI, pages: '47--60' }, { title, journal: 'Reed Notes', pages: '47-60' }],
    ['all but the authors', { title }, { title, author: '', pages: 3 }],
    ['a year before its volume', { title, year: 2022, volume: 3 }, { title }],
    [
      'a later version with a new title',
      { journal: '', doi: '10.21203/rs.3.rs-1/v2' },
      { journal: '', doi: '10.21203/rs.3.rs-1/v1' },
    ],
    ['versions on arXiv', { journal: 'arXiv:2101.00001v10' }, { journal: 'arXiv:2101.00001v9' }],
    ['versions in F1000Research', { doi: '10.12688/f1000research.1234.2' }, { doi: '10.12688/f1000research.1234.1' }],
    [
      'British spelling',
      { title: 'Modeling Colors of Organized Mud' },
      { ...ARXIV, title: 'Modelling Colours of Organised Mud' },
    ],
    ['a discussion paper', { title }, { title, journal: 'Mud Dynamics Discussions', doi: '10.5555/d' }],
    ['an ISBN', { title, isbn: '978-3-16-148410-0', pages: 3 }, { title, journal: 'Pond Days', isbn: '9783161484100' }],
    ['two servers', { ...ARXIV, pages: 3 }, { title, journal: 'bioRxiv' }],
  ])('%s', (_, main, other) => expect(listedKeys([work('b', other), work('a', main)])).toEqual(['a']));

  test.each([
    ['10.6084/m9.figshare.1234.v2', '10.6084/m9.figshare.1234.v1'],
    ['10.17632/abcde12345.3', '10.17632/abcde12345.1'],
    ['10.5281/zenodo.1000', '10.5281/zenodo.999'],
  ])('the data set %s stands for %s', (late, early) =>
    expect(
      listedKeys([work('b', { title, doi: early }, 'dataset'), work('a', { title, doi: late }, 'dataset')]),
    ).toEqual(['a']),
  );

  test('a preprint goes to the version that follows it, and the other stays', () => {
    const { listed, tidied: decided } = tidied([
      work('journal', { title, year: 2024 }),
      work('meeting', { title }, 'inproceedings'),
      work('preprint', ARXIV),
    ]);
    expect(listed.map(({ key }) => key)).toEqual(['journal', 'meeting']);
    expect([...decided.mainOf.values()].map(({ key }) => key)).toEqual(['meeting']);
  });

  test('a preprint follows its published version into a repeat', () => {
    const { mainOf } = tidied([work('a', DOI), work('b', { ...DOI, pages: 3 }), work('c', ARXIV)]).tidied;
    expect([...mainOf].map(([version, main]) => version.key + main.key)).toEqual(['ab', 'cb']);
  });
});

test.each([
  ['conference and journal', work('a', { title }), work('b', { title, booktitle: 'Pond Days' }, 'inproceedings')],
  [
    'the same with one arXiv number',
    work('a', { title, ...EPRINT }),
    work('b', { title, booktitle: 'Pond Days', ...EPRINT }, 'inproceedings'),
  ],
  ['parts', work('a', { title: `${title} I` }), work('b', { ...ARXIV, title: `${title} II` })],
  [
    'parts with a copied number',
    work('a', { title: `${title} I`, ...EPRINT }),
    work('b', { ...ARXIV, title: `${title} II` }),
  ],
  ['a sequel with a copied number', work('a', { title, ...EPRINT }), work('b', { ...ARXIV, title: `${title} II` })],
  ['a copied number with other authors', work('a', { author: 'Odo Brask', ...EPRINT }), work('b', ARXIV)],
  ['other authors', work('a', { title, author: 'Odo Brask' }), work('b', ARXIV)],
  ['one author of three', work('a', { title, author: THREE }), work('b', ARXIV)],
  ['namesakes', work('a', { title, author: 'Milo Quillon' }), work('b', ARXIV)],
  ['another arXiv number', work('a', { title, ...EPRINT, eprint: '2202.00002' }), work('b', ARXIV)],
  [
    'another archive',
    work('a', { title, eprint: 'math.AG/0601001' }),
    work('b', { title, journal: 'arXiv:cs/0601001' }),
  ],
  ['a much older work', work('a', { title, year: 2001 }), work('b', ARXIV)],
  ['a thesis', work('a', { title, school: 'Mudford' }, 'phdthesis'), work('b', ARXIV)],
  ['an erratum', work('a', { title: `Erratum: ${title}`, ...EPRINT }), work('b', ARXIV)],
  ['an erratum with the DOI and title', work('a', DOI), work('b', { ...DOI, note: 'Erratum', year: 2022 })],
  ['what is only submitted', work('a', { title, pubstate: 'submitted' }), work('b', ARXIV)],
  ['yearly reports', work('a', DOI, 'techreport'), work('b', { ...DOI, year: 2022 }, 'techreport')],
  ['yearly reports on arXiv', work('a', ARXIV), work('b', { title, journal: 'arXiv:2201.00001', year: 2022 })],
  [
    "chapters with the book's DOI",
    work('a', { doi: DOI.doi }, 'incollection'),
    work('b', { doi: DOI.doi }, 'incollection'),
  ],
  [
    'two introductions in a book',
    work('a', { ...DOI, title: 'Introduction', pages: 1 }, 'incollection'),
    work('b', { ...DOI, title: 'Introduction', pages: 90 }, 'incollection'),
  ],
  ['a book and its title chapter', work('a', DOI, 'book'), work('b', DOI, 'incollection')],
  ['editorials', work('a', { title: 'Editorial' }), work('b', { title: 'Editorial' })],
  ['a monthly column', work('a', { title, month: 1 }), work('b', { title, month: 2 })],
  ['a yearly column', work('a', { title, volume: 1 }), work('b', { title, volume: 2, year: 2022 })],
  [
    'first pages of two venues',
    work('a', { title, pages: '1--8' }),
    work('b', { title, pages: '1--8', journal: 'Reeds' }),
  ],
  ['a short title without authors', work('a', { title: 'Pond News' }), work('b', { title: 'Pond News', author: '' })],
  ['Greek letters', work('a', { title: 'On α-Silt' }), work('b', { ...ARXIV, title: 'On β-Silt' })],
  ['volumes that end a DOI', work('a', { doi: '10.5555/mud.v1' }), work('b', { doi: '10.5555/mud.v2' })],
  ['two records of eLife', work('a', { doi: '10.7554/eLife.10001' }), work('b', { doi: '10.7554/eLife.10002' })],
  [
    'two data sets',
    work('a', { doi: '10.5281/zenodo.1' }, 'dataset'),
    work('b', { doi: '10.5281/zenodo.2' }, 'dataset'),
  ],
  ['a column', work('a', { title, number: 1 }), work('b', { title, number: 2 })],
  ['a talk given twice', work('a', { title }, 'talk'), work('b', { title }, 'talk')],
  ['a paper and its data', work('a', DOI), work('b', DOI, 'dataset')],
  ['Faraday Discussions', work('a', { title }), work('b', { title, journal: 'Faraday Discussions' })],
  [
    'two papers in one book',
    work('a', { title, isbn: '9783161484100', pages: 3 }),
    work('b', { title, isbn: '9783161484100', pages: 90 }),
  ],
  [
    'a discussion paper and another with its DOI',
    work('a', DOI),
    work('b', { doi: DOI.doi, journal: 'Mud Discussions' }),
  ],
])('%s stay apart', (_, a, b) => expect(listedKeys([a, b])).toEqual(['a', 'b']));

describe('by hand', () => {
  const PAIR = [work('a', { title }), work('b', ARXIV)];
  const UNLIKE = [work('a'), work('b')];

  test('sameWork lists the first, even without tidying', () =>
    expect(listedKeys(UNLIKE, { tidy: false, sameWork: [['b', 'a']] })).toEqual(['b']));
  test('sameWork outranks a guess the other way', () =>
    expect(listedKeys(PAIR, { sameWork: [['b', 'a']] })).toEqual(['b']));
  test('published_as needs no tidying', () =>
    expect(listedKeys([work('a'), work('b', { published_as: 'a' })], { tidy: false })).toEqual(['a']));
  test('a repeat of the chosen entry merges into it, though it is fuller', () =>
    expect(listedKeys([work('a', DOI), work('b', { ...DOI, pages: 3 }), work('c', { published_as: 'a' })])).toEqual([
      'a',
    ]));
  test('a circle leaves one listed', () =>
    expect(listedKeys([work('a', { published_as: 'b' }), work('b', { published_as: 'a' })])).toEqual(['b']));
  test('nothing merges into a hidden entry', () =>
    expect(listedKeys([work('a', { title, hidden: true }), work('b', { ...ARXIV, published_as: 'a' })])).toEqual([
      'b',
    ]));
  test('differentWorks parts two, and ends the advice on them', () => {
    const catalog = tidied([work('a', DOI), work('b', DOI)], { differentWorks: [['b', 'a']] });
    expect(catalog.listed).toHaveLength(2);
    expect(notesOf(catalog)).toEqual([]);
  });
  test('nor do they meet under a third', () =>
    expect(listedKeys([...PAIR, work('c', { title, journal: 'bioRxiv' })], { differentWorks: [['b', 'c']] })).toEqual([
      'a',
      'c',
    ]));
  test('an unknown key is a warning', () => {
    const workspace = workspaceWith({ sameWork: [['a', 'gone']] });
    catalogFrom([{ name: 'test.bib', content: work('a', { published_as: 'lost' }) }], workspace);
    expect(workspace.problems.all).toMatchObject([{ code: 'unknown-key' }, { code: 'unknown-key', line: 6 }]);
  });
  test('the note tells how to overrule the guess', () =>
    expect(notesOf(tidied(PAIR))).toMatchObject([
      { code: 'guess-preprint', line: 8, fix: 'to list both, set differentWorks: [[a, b]]' },
    ]));
  test('the advice of the note also works for two entries with one key', () => {
    const entries = [work('a', { title }), work('a', ARXIV)];
    const { fix } = notesOf(tidied(entries)).find(({ code }) => code === 'guess-preprint');
    const keys = /\[\[(.+)\]\]/.exec(fix)[1].split(', ');
    expect(listedKeys(entries)).toHaveLength(1);
    expect(listedKeys(entries, { differentWorks: [keys] })).toHaveLength(2);
  });
});

describe('questions', () => {
  const asked = (entries, options) =>
    tidied(entries, options)
      .tidied.guesses.flatMap((guess) => guess.questions?.() ?? [])
      .filter(({ about }) => about === 'works');
  const RETITLED = { ...ARXIV, title: 'Ripples Vanish in Shallow Ponds' };

  test.each([
    ['a retitled preprint', [work('b', RETITLED), work('a', { title })], false],
    ['a book twice', [work('a', DOI, 'book'), work('b', { title }, 'book')], false],
    ['entries with one key', [work('a', { title }), work('a', RETITLED)], false],
    ['a merged preprint', [work('a', { title }), work('b', ARXIV)], true],
    ['a repeat with a preprint', [work('a', { ...DOI, pages: 3 }), work('b', DOI), work('c', ARXIV)], true],
  ])('each answer on %s works, and is not asked again', (_, entries, isAssumed) => {
    const [question, ...others] = asked(entries);
    expect([others, question.answers[0].isAssumed ?? false]).toEqual([[], isAssumed]);
    const [one, apart] = question.answers.map(({ settings: [{ option, keys }] }) => ({ [option]: [keys] }));
    expect(listedKeys(entries, one)).toEqual(['a']);
    expect(listedKeys(entries, apart)).toHaveLength(entries.length);
    expect([asked(entries, one), asked(entries, apart)]).toEqual([[], []]);
  });

  test('what is listed under an entry follows it', () => {
    const entries = [work('a', { ...DOI, journal: 'Reeds' }), work('b', { title }), work('c', { ...ARXIV })];
    entries.push(work('d', { title, journal: 'Mud Lett.' }));
    expect(listedKeys(entries, { sameWork: [asked(entries)[0].answers[0].settings[0].keys] })).toEqual(['a']);
  });

  test.each([
    ['other authors', work('a', { title, author: 'Odo Brask' }), work('b', RETITLED)],
    ['another subject', work('a', { title: 'Reeds Grow in Deep Ponds' }), work('b', RETITLED)],
    ['a copied DOI', work('a', DOI), work('b', { doi: DOI.doi, title: 'Silt at Rest' })],
    ['a talk given twice', work('a', { title }, 'talk'), work('b', { title }, 'talk')],
  ])('none on %s', (_, a, b) => expect(asked([a, b])).toEqual([]));
});

describe('crossref parents', () => {
  const own = [work('a'), work('b'), work('c'), work('p', { crossref: 'v', booktitle: '' }, 'inproceedings')];
  const volume = (fields) => work('v', { author: '', editor: 'Odo Brask', ...fields }, 'proceedings');

  test.each([
    ["others' volume", {}, {}, false],
    ["the owner's", { editor: 'Odo Brask and M. Quillon' }, {}, true],
    ["a regular author's, with no owner", { editor: 'M. Quillon' }, { tidy: { volumes: true } }, true],
    ["a member's", {}, { members: [{ name: 'Odo Brask' }] }, true],
    ['a selected one', { selected: true }, {}, true],
    ['in a numbered list', {}, { labels: 'number' }, true],
  ])('%s', (_, fields, options, isListed) =>
    expect(listedKeys([...own, volume(fields)], options).includes('v')).toBe(isListed),
  );

  test('a volume that nothing refers to is listed', () =>
    expect(listedKeys([work('a'), volume({})])).toEqual(['a', 'v']));
});
