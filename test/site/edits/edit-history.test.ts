import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BibsiteError } from '../../../src/core/base/diagnostic.js';
import { EditHistory } from '../../../src/site/edits/edit-history.js';
import { nameTable } from '../../../src/site/edits/name-tables.js';
import { rebased } from '../../../src/site/edits/replay.js';
import { setOption } from '../../../src/site/edits/site-edits.js';
import { work } from '../../core/tidy/support.js';
import { CONFIG, chosenFile, edited, filesOf, textsOf, withAction } from '../../support/edits.js';

const BIB =
  work('a', { keywords: 'silt' }) +
  work('b', { doi: '10.5555/b', author: 'Rick Roe' }) +
  work('c', { journal: 'Kelp' });
const CONFIGS = [
  undefined,
  '# Mine\nme:   Mara Quillon   # me\n\ncorrections:\n    # works\n    works:\n        a: {note: x} # why\n\n# end',
  '\ufeffme: Mara Quillon\r\naliases: {Rick Roe: [R. R.]}\r\n',
  '{\n\t"me": "Mara Quillon"\n}',
];

const id = fc.constantFrom('a', 'b', 'c');
const text = fc.constantFrom('', 'Silt: #1', '2020', 'two\nlines', 'Mud Letters');
const action = fc.oneof(
  fc.tuple(fc.constant('editField'), id, fc.constantFrom('title', 'note', 'journal'), text),
  fc.tuple(fc.constant('setFlag'), fc.tuple(id), fc.constantFrom('hidden', 'selected'), fc.boolean()),
  fc.tuple(fc.constant('mergeWorks'), fc.shuffledSubarray(['a', 'b', 'c'], { minLength: 2 }), fc.boolean()),
  fc.tuple(
    fc.constant('joinNames'),
    fc.constant('names'),
    fc.constant(['rick roe']),
    fc.constantFrom('Mara Quillon', 'R. Roe'),
    fc.boolean(),
  ),
  fc.tuple(fc.constant('setOption'), fc.constantFrom(['title'], ['profile', 'intro'], ['me']), fc.constant('It'), text),
  fc.constantFrom(
    ['dropKeywords', ['silt']],
    ['hideField', 'note'],
    ['setMember', 'Rick Roe', 'from', 'From', '2020'],
    ['attachPdf', 'a', chosenFile('a.pdf', '%PDF-')],
    ['addWorks', work('d')],
    ['replaceSource', 'bib/a.bib', chosenFile('b.bib', BIB + work('e'))],
    ['writeText', { kind: 'news', title: '', date: '2025-01-01', body: 'Hi' }],
  ),
);

test('undoing any sequence of edits restores the files byte for byte, and redoing it gives the same files again', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...CONFIGS),
      fc.array(action, { minLength: 4, maxLength: 8 }),
      async (config, actions) => {
        const texts = { 'bib/a.bib': BIB, ...(config && { [CONFIG]: config }) };
        let history = new EditHistory(CONFIG, filesOf(texts));
        const states = [texts];
        for (const one of actions) {
          // An action may be refused, as when its person has been renamed.
          history = await withAction(history, one).catch((thrown) =>
            thrown instanceof BibsiteError && thrown.diagnostic.code === 'bad-edit' ? history : Promise.reject(thrown),
          );
          states.splice(history.edits.length, Infinity, textsOf(history.files));
        }
        for (const comment of config?.match(/#.*\w/g) ?? []) expect(states.at(-1)[CONFIG]).toContain(comment);
        for (const state of states.toReversed().slice(1)) {
          history = history.undo();
          expect(textsOf(history.files)).toEqual(state);
        }
        expect(textsOf(history.files)).toEqual(texts);
        for (const state of states.slice(1)) {
          history = history.redo();
          expect(textsOf(history.files)).toEqual(state);
        }
      },
    ),
    { seed: 20261225, numRuns: 40 },
  ));

test('taking back an earlier answer gives the state without it', async () => {
  const files = {
    'bib/a.bib': ['Pond Days', 'Mud Talks', 'Kelp Week'].map((journal, n) => work(`k${n}`, { journal })).join(''),
  };
  const answer = (...settings) => [
    'apply',
    {
      label: 'Answered',
      changes: settings.map(([name, ...spellings]) => ({ setting: { option: 'venueAliases', name, spellings } })),
    },
  ];
  const [one, two] = [answer(['Pond Days', 'Mud Talks']), answer(['Pond Days'], ['Kelp Week'])];
  const { history, catalog } = await edited(files, one, two);
  expect(nameTable(catalog, 'venues')).toHaveLength(2);
  const after = await edited(textsOf(history.without(0).files));
  expect([after.config, nameTable(after.catalog, 'venues').length]).toEqual([(await edited(files, two)).config, 3]);
});

test('typing on in one field is one step', () => {
  const history = ['P', 'Po', 'Pond'].reduce(
    (all, typed) => all.with(setOption(['title'], 'Title', typed)),
    new EditHistory(CONFIG, new Map()),
  );
  expect([history.edits.map(({ label }) => label), history.undo().files.size]).toEqual([['Set "Title" to "Pond"'], 0]);
});

const SAVED = { 'bib/a.bib': BIB, [CONFIG]: 'title: Old\n', 'pages/a.md': 'old' };
const EDITS = [
  setOption(['title'], 'Title', 'Mine'),
  setOption(['style'], 'Style', 'apa'),
  { label: 'Page', changes: [{ file: 'pages/a.md', content: Buffer.from('mine') }] },
];

test.each([
  [
    'a source',
    { 'bib/a.bib': 'theirs' },
    [],
    { 'bib/a.bib': 'theirs', [CONFIG]: 'title: Mine\nstyle: apa\n', 'pages/a.md': 'mine' },
  ],
  [
    'another option',
    { [CONFIG]: 'title: Old\nme: X # hi\n' },
    [],
    { [CONFIG]: 'title: Mine\nme: X # hi\nstyle: apa\n' },
  ],
  [
    'the same option',
    { [CONFIG]: 'title: Theirs\n' },
    ['Set "Title" to "Mine"'],
    { [CONFIG]: 'title: Theirs\nstyle: apa\n' },
  ],
  [
    'the same file',
    { 'pages/a.md': 'theirs' },
    ['Page'],
    { 'pages/a.md': 'theirs', [CONFIG]: 'title: Mine\nstyle: apa\n' },
  ],
])(
  'when %s has changed elsewhere, the edits are applied again and overwrite nothing',
  (_, theirs, labels, expected) => {
    const saved = filesOf(SAVED);
    const { history, refused } = rebased(
      new EditHistory(CONFIG, saved).withAll(EDITS),
      saved,
      filesOf({ ...SAVED, ...theirs }),
    );
    expect(refused.map(({ label }) => label)).toEqual(labels);
    expect(textsOf(history.files)).toMatchObject(expected);
    expect(textsOf(history.undo().undo().undo().files)).toEqual({ ...SAVED, ...theirs });
  },
);

test('an edit that was saved is not applied again over what someone did to it', () => {
  const history = new EditHistory(CONFIG, filesOf(SAVED)).withAll(EDITS.slice(0, 2));
  const followed = rebased(history, history.undo().files, filesOf({ ...SAVED, [CONFIG]: '# no title\n' }));
  expect([textsOf(followed.history.files)[CONFIG], followed.refused]).toEqual(['# no title\nstyle: apa\n', []]);
});

test('undoing a saved edit still counts after a change elsewhere', () => {
  const history = new EditHistory(CONFIG, filesOf(SAVED)).withAll(EDITS);
  const loaded = filesOf({ ...textsOf(history.files), [CONFIG]: 'title: Mine\nstyle: apa\nme: X\n' });
  expect(textsOf(rebased(history.undo().undo(), history.files, loaded).history.files)).toEqual({
    ...SAVED,
    [CONFIG]: 'title: Mine\nme: X\n',
  });
});

test('undoing a saved translation brings back the single text, after a change elsewhere too', () => {
  const translate = { label: 'Translated', changes: [{ option: ['title'], value: { de: 'Teich', en: 'Pond' } }] };
  const history = new EditHistory(CONFIG, filesOf({ [CONFIG]: 'title: Teich\n' })).with(translate);
  const loaded = filesOf({ [CONFIG]: `${textsOf(history.files)[CONFIG]}me: X\n` });
  expect(textsOf(rebased(history.undo(), history.files, loaded).history.files)[CONFIG]).toBe('title: Teich\nme: X\n');
});

test.each([
  [['hideField', 'note'], ['hideField', 'annote'], 'privateFields: [annote]\n'],
  [
    ['setMember', 'A', 'role', '', 'Head'],
    ['setMember', 'B', 'to', '', '2020'],
    'members:\n  - name: B\n    to: 2020\n',
  ],
])('an item that was added to a list can be taken back after a later one', async (first, second, config) => {
  const { history } = await edited({ 'bib/a.bib': BIB }, first, second);
  expect(textsOf(history.without(0).files)[CONFIG]).toBe(config);
});
