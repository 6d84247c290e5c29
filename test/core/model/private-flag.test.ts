import { expect, test } from 'vitest';
import { parse } from '../../../src/index.js';
import { catalogFrom } from '../../../src/site/load/catalog.js';
import { filesIn } from '../../support/files.js';
import { catalogOf, entry, site, workspaceWith } from '../../support/library.js';

test.each([
  ['hidden', { privateFields: ['note', 'hidden'] }],
  ['private', { privateFields: 'private', hideField: 'Private' }],
])('an entry stays hidden where its flag %s is among the private fields', (flag, options) => {
  const text = entry('a', { title: 'Shown' }) + entry('b', { title: 'Draft', [flag]: 'true' });
  expect(catalogOf(text, options).publications.map(({ key }) => key)).toEqual(['a']);
});

const keysShown = ({ publications }) => publications.map(({ key }) => key);

function read(text, options = {}, name = 'a.bib') {
  const workspace = workspaceWith(options);
  const keys = keysShown(catalogFrom([{ name, content: text }], workspace));
  return [keys, workspace.problems.all.map(({ code }) => code)];
}

test.each(['hiden', 'hiddne', 'hiddden', 'hiddenn', 'hide'])('%s hides an entry, with a warning', (name) => {
  expect(read(entry('a', { title: 'Shown' }) + entry('b', { title: 'Draft', [name]: 'true' }))).toEqual([
    ['a'],
    ['misspelt-flag'],
  ]);
});

test.each([
  { xhidden: 'true' },
  { hidden2: 'true' },
  { hiden: 'false' },
  { hiden: 'true', hidden: 'false' },
  { holden: 'true' },
])('%j does not', (fields) => expect(read(entry('a', { title: 'Shown', ...fields }))).toEqual([['a'], []]));

test('editing sees a misspelt flag as it was typed', () => {
  const text = entry('a', { title: 'Draft', hiden: 'true' });
  const bibliography = parse(text);
  bibliography.get('a').set('hidden', 'true');
  expect(bibliography.toString()).toMatch(/hiden = \{true\},\s+hidden = \{true\}/);
});

test.each([
  [{ hidden: true }, {}, false],
  [{ Hidden: 'yes' }, {}, false],
  [{ hidden: 'until March' }, {}, false],
  [{ hiden: true }, {}, false],
  [{ custom: { hidden: true } }, {}, false],
  [{ note: 'A note\ntex.hidden: true' }, {}, false],
  [{ private: 1 }, { hideField: 'private' }, false],
  [{ hidden: false }, {}, true],
  [{ hidden: null }, {}, true],
  [{ note: 'Hidden: the story of a pond' }, {}, true],
  [{ hidden: true }, { hideField: 'private' }, true],
])('a CSL-JSON item with %j under %j is shown: %s', (more, options, isShown) => {
  const text = JSON.stringify([{ id: 'a', type: 'book', title: 'Silt', ...more }]);
  expect(read(text, options, 'a.json')[0].includes('a')).toBe(isShown);
});

test('a hidden entry does not show through a @set', async () => {
  const text = [
    entry('both', { entryset: 'b, a', crossref: 'b' }, 'set'),
    entry('only', { entryset: 'b,c' }, 'set'),
    entry('loop', { entryset: 'loop,a' }, 'set'),
    entry('a', { title: 'Shown', author: 'Roe, Rick', year: 2020 }),
    entry('b', { title: 'Secret', author: 'Secret, Sam', journal: 'Secret Letters', hidden: 'true' }),
    entry('c', { title: 'Secret too', xdata: 'drafts' }),
    entry('drafts', { hidden: 'true' }, 'xdata'),
  ].join('');
  expect(keysShown(catalogOf(text))).toEqual(['both', 'loop', 'a']);
  const { folder, page } = await site({ 'bib/a.bib': text });
  expect(page('pub/both/')).toContain('Shown');
  expect(filesIn(folder).filter((name) => /secret/i.test(name + page(name)))).toEqual([]);
});
