import { describe, expect, test } from 'vitest';
import { toBibtex } from '../../../../src/core/format/export/bibtex.js';
import { parseYaml } from '../../../../src/core/options/yaml-file.js';
import { plainText } from '../../../../src/core/text/rich.js';
import { catalogFrom } from '../../../../src/site/load/catalog.js';
import { entry, exported, readBib, workspaceWith } from '../../../support/library.js';

function corrected(content, works, options = {}) {
  const workspace = workspaceWith({ corrections: { works }, ...options });
  const { library, publications } = catalogFrom([{ name: 'test.bib', content }], workspace);
  const problems = workspace.problems.all.filter(({ severity }) => severity !== 'note');
  const keysWith = (field) => library.publications.filter((work) => work.fields.has(field)).map(({ id }) => id);
  return { library, work: library.publications[0], shown: publications.map(({ id }) => id), problems, keysWith };
}

const TITLE = 'Silt settles slowly in small ponds';
const SILT = entry('silt', { author: 'Poe, Ann', title: TITLE, journal: 'Mud Letters', year: 2020, note: 'Old' });

describe('fields', () => {
  test('are set from text, numbers, booleans and lists, and removed by null', () => {
    const fields = { Title: 'M\\"ud', year: 2024, selected: true, note: null, author: ['Roe, Bo', 'Cy Doe'] };
    const { work, problems } = corrected(SILT, { silt: fields });
    expect([plainText(work.title), work.date.year, work.flag('selected')]).toEqual(['Müd', 2024, true]);
    expect(work.fields.has('note')).toBe(false);
    expect(work.authors.names.map(({ family }) => family)).toEqual(['Roe', 'Doe']);
    expect(problems).toEqual([]);
  });

  test('keep a number as it is typed in YAML', () => {
    const { value } = parseYaml('limit: 3\ncorrections: {works: {007: {arxiv: 2401.10000}}}', 'config');
    expect(value).toEqual({ limit: 3, corrections: { works: { '007': { arxiv: '2401.10000' } } } });
  });

  test.each([
    ['50% of R&D is #1', '50% of R&D is #1'],
    ['Only $5 for a_b', 'Only $5 for a_b'],
    ['Open { brace', 'Open brace'],
    ['Closed }, note = {x', 'Closed , note = x'],
  ])('%s survives an export', (title, shown) => {
    const { work } = corrected(SILT, { silt: { title } });
    const again = readBib(toBibtex(work));
    expect([work.text('title'), again.first.text('title'), again.first.text('note')]).toEqual([shown, shown, 'Old']);
    expect(again.codes).toEqual([]);
  });

  test('replace the same field under another name, and a part of a date', () => {
    const bib = entry('a', { title: 'A', journaltitle: 'Old', date: '2020-03-05', location: 'Bog', publisher: 'P' });
    const { work } = corrected(bib, { a: { journal: 'New', year: 2021, address: null, school: null } });
    expect(work.date).toMatchObject({ year: 2021, month: 3, day: 5 });
    expect(toBibtex(work)).not.toMatch(/Old|Bog|2020/);
    expect(work.text('publisher')).toBe('P');
  });

  test('reach the children of a crossref, and an inherited one can be removed', () => {
    const child = (key) => entry(key, { title: key, crossref: 'p' }, 'inproceedings');
    const bib = child('a') + child('b') + entry('p', { title: 'Prc', year: 2020, note: 'N' }, 'proceedings');
    const { library, work, keysWith } = corrected(bib, { p: { title: 'Proc' }, a: { note: null } });
    expect(plainText(work.venue)).toBe('Proc');
    expect(keysWith('note')).toEqual(['b', 'p']);
    expect(library.corrections.originalOf(work).raw('booktitle')).toBe('Prc');
  });

  test('stay private, and hide under any name of the hiding field', () => {
    expect(corrected(SILT, { silt: { note: 'Secret' } }, { privateFields: 'note' }).keysWith('note')).toEqual([]);
    expect(corrected(SILT, { silt: { hidden: true } }, { hideField: 'private' }).shown).toEqual([]);
    expect(corrected(SILT, { silt: { hiden: true } }).shown).toEqual([]);
    expect(corrected(entry('a', { title: 'A', hidden: true }), { a: { hidden: false } }).shown).toEqual(['a']);
  });

  test('that translate a private field are private, whatever the languages of the site', () => {
    const bib = entry('a', { title: 'A', note_en: 'Secret', note_pt_br: 'Segredo', note_long: 'Other' });
    const { work } = corrected(bib, { a: { note_fr: 'Secret' } }, { privateFields: 'note' });
    expect([...work.fields.keys()].filter((name) => name.startsWith('note'))).toEqual(['note_long']);
  });

  test.each(['es-419', 'fil', 'zh-Hant-TW'])('that translate a private field into %s are private', (tag) => {
    const bib = entry('a', { title: 'A', [`note_${tag}`]: 'Secret' });
    const { work } = corrected(bib, {}, { privateFields: 'note', languages: ['en', tag] });
    expect([...work.fields.keys()]).toEqual(['title']);
  });

  test('a corrected type outranks what the fields suggest', () => {
    const bib = entry('a', { title: 'A', journal: 'Proceedings of the 3rd Silt Conference' });
    expect(corrected(bib, {}).work.kind).toBe('inproceedings');
    expect(corrected(bib, { a: { entrytype: 'Article' } }).work.kind).toBe('article');
  });

  test('a corrected \\bibitem is not exported as it was read', async () => {
    const tex = '\\begin{thebibliography}{9}\n\\bibitem{a} A. Poe. Mdu.\n\\end{thebibliography}';
    const corrections = { works: { a: { text: 'A. Poe. Mud.' } } };
    expect(await exported(tex, 'bibitem', { corrections }, 'a.tex')).toContain('A. Poe. Mud.');
  });

  test.each([
    [{ titel: 'X' }, 'did you mean title?'],
    [{ entrytype: 'artcle' }, 'did you mean article?'],
    [{ title: 'Silt', 'mud and clay': null }, 'put quotes around a text that has a comma'],
  ])('%j gets a warning', (fields, fix) => {
    expect(corrected(SILT, { silt: fields }).problems).toMatchObject([{ code: 'bad-correction', fix }]);
  });
});

describe('finding the work', () => {
  const award = (was) => ({ award: 'Best', was });

  test.each(['a', 'A', 'former', 'doi:10.5555/MUD.7', 'https://doi.org/10.5555/mud.7'])('by %s', (name) => {
    const bib = SILT + entry('a', { title: 'A', ids: 'former', doi: '10.5555/Mud.7' });
    expect(corrected(bib, { [name]: award() }).keysWith('award')).toEqual(['a']);
  });

  test('a DOI means every entry that has it, unless `was` chooses one', () => {
    const bib = ['One', 'Two'].map((title) => entry(title, { title, doi: '10.5555/book' })).join('');
    expect(corrected(bib, { 'doi:10.5555/book': award() }).keysWith('award')).toEqual(['One', 'Two']);
    expect(corrected(bib, { 'doi:10.5555/book': award('Two') }).keysWith('award')).toEqual(['Two']);
  });

  test('`was` finds a work whose key is gone or belongs to another work', () => {
    const bib = SILT + entry('old', { title: 'Reeds bend in the wind' });
    for (const name of ['gone', 'old'])
      expect(corrected(bib, { [name]: award(TITLE) }).keysWith('award')).toEqual(['silt']);
  });

  test.each([
    ['Silt setles slowly in small ponds', ['silt']],
    ['Silt settles slowly in small ponds: a study of what we know', ['silt']],
    ['Silt settles slowly in small ponds II', []],
    ['Reeds grow slowly in small lakes', []],
  ])('a key whose title was "%s" corrects %j', (was, keys) => {
    const { keysWith, problems } = corrected(SILT, { silt: award(was) });
    expect([keysWith('award'), problems.length]).toEqual([keys, 1 - keys.length]);
  });

  test('a title that two entries share corrects neither, and hides both', () => {
    const bib = SILT + entry('preprint', { title: TITLE }, 'misc');
    expect(corrected(bib, { gone: award(TITLE) }).keysWith('award')).toEqual([]);
    expect(corrected(bib, { gone: { hidden: true, was: TITLE } })).toMatchObject({
      shown: [],
      problems: [{ isUrgent: true }],
    });
  });

  test('a name that matches nothing gets the nearest key, urgently if it hides', () => {
    const [plain, hiding] = corrected(SILT, { slit: award(), sitl: { hidden: true } }).problems;
    expect(plain).toMatchObject({ code: 'unmatched-correction', fix: expect.stringContaining('"silt"') });
    expect([plain.isUrgent, hiding.isUrgent]).toEqual([undefined, true]);
  });
});

describe('a second entry with the title of a hidden work', () => {
  const HIDING = { silt: { hidden: true, was: TITLE } };
  const second = (key, fields, type) => entry(key, { title: TITLE, year: 2020, ...fields }, type);

  test.each([
    [SILT + second('copy', { pages: '1--2' }), HIDING],
    [SILT + second('silt', { journal: '{Mud} letters' }), HIDING],
    [SILT + second('copy'), { silt: { hidden: true, was: `${TITLE} (article, 2020)` } }],
    [second('a', { doi: '10.5555/a' }) + second('copy'), { 'doi:10.5555/a': { hidden: true } }],
  ])('is hidden too if it is a copy: %s', (bib, works) => {
    const { shown, problems } = corrected(bib, works);
    expect(shown).toEqual([]);
    expect(problems.at(-1)).toMatchObject({ code: 'hidden-namesake', message: expect.stringContaining('also hides') });
  });

  test.each([
    second('other', { journal: 'Pond Review' }),
    second('other', { eprint: '2001.00001' }),
    second('other', { author: 'Roe, Bo' }),
    second('other', { year: 2021 }),
    second('other', {}, 'misc'),
  ])('stays public with an urgent warning, until it has a correction, if it may be another work: %s', (other) => {
    expect(corrected(SILT + other, HIDING)).toMatchObject({
      shown: ['other'],
      problems: [{ code: 'hidden-namesake', isUrgent: true }],
    });
    const decided = { ...HIDING, other: { hidden: false } };
    expect(corrected(SILT + other, decided)).toMatchObject({ shown: ['other'], problems: [] });
  });

  test('gets that warning after a correction by DOI only if it may be a copy', () => {
    const first = second('a', { doi: '10.5555/a', journal: 'Mud Letters' });
    const codesWith = (fields) =>
      corrected(first + second('b', fields), { 'doi:10.5555/a': { hidden: true } }).problems.map(({ code }) => code);
    expect(codesWith({ journal: 'Mud Lett.' })).toEqual(['hidden-namesake']);
    expect([codesWith({ doi: '10.5555/b' }), codesWith({ year: 2022 })]).toEqual([[], []]);
  });

  test('stays public if its file says so', () => {
    expect(corrected(SILT + second('copy', { hidden: 'false' }), HIDING)).toMatchObject({
      shown: ['copy'],
      problems: [],
    });
  });

  test.each([{ silt: { hidden: true } }, { ...HIDING, copy: { hidden: false } }])('stays public under %j', (works) => {
    expect(corrected(SILT + second('copy'), works)).toMatchObject({ shown: ['copy'], problems: [] });
  });

  test('gets no other correction of the hidden work', () => {
    const works = { silt: { ...HIDING.silt, award: 'Best' } };
    expect(corrected(SILT + second('copy'), works).keysWith('award')).toEqual(['silt']);
  });
});

describe('the name for a new correction', () => {
  const library = (keys) =>
    [
      entry(keys[0], { title: TITLE, year: 2020 }),
      entry(keys[1], { title: TITLE, year: 2019 }, 'misc'),
      entry(keys[2], { title: 'Editorial', year: 2020 }),
      entry(keys[3], { title: 'Editorial', year: 2021 }),
      entry(keys[4], { title: 'Reeds', doi: '10.5555/reeds' }),
      entry(keys[5], { title: 'The {M}\\"uller pond at 50\\% for $\\alpha$ \\$5 or \\$6 --- a\\_b \\{c\\}' }),
    ].join('');

  test.each([0, 1, 2, 3, 4, 5])('finds entry %i after an export has shuffled the keys', (at) => {
    const before = corrected(library('abcdef'), {}).library;
    const { name, was } = before.corrections.nameFor(before.publications[at]);
    const after = corrected(library('badcfe'), { [name]: { hidden: true, was } });
    expect([after.keysWith('hidden'), after.problems]).toEqual([['badcfe'[at]], []]);
    const { corrections, publications } = after.library;
    expect(corrections.namesOf(publications[at])).toEqual([name]);
    expect(new Set(publications.map((work) => corrections.nameFor(work).name)).size).toBe(6);
    expect(corrections.nameFor(publications[at]).name).toBe(name);
  });
});
