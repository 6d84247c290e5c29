import { expect, test } from 'vitest';
import { catalogFrom } from '../../../src/site/load/catalog.js';
import { entry, workspaceWith } from '../../support/library.js';

function warningsOf(fields, options) {
  const workspace = workspaceWith(options);
  catalogFrom([{ name: 'a.bib', content: entry('a', { title: 'Mud', ...fields }) }], workspace);
  return workspace.problems.all.map(({ message, fix }) => `${message}; ${fix}`);
}

test.each([
  [
    { hideField: 'darft' },
    'draft is read as darft, so this entry is hidden; use the same spelling in the field and in the hideField option',
  ],
  [{ privateFields: 'ntoe' }, 'privateFields: no entry has a field "ntoe"; did you mean "note"?'],
  [{ privateFields: ['Notes'] }, 'privateFields: no entry has a field "notes"; did you mean "note"?'],
  [{ privateFields: 'note draft' }, 'privateFields: no entry has a field "note draft"; did you mean "note, draft"?'],
])('a typo in %j, which would publish something, is not silent', (options, expected) => {
  expect(warningsOf({ draft: 'true', note: 'Mine' }, options)).toEqual([expected]);
});

test.each([
  ['was there and is dropped', { note: 'For all', notes: 'Mine' }, { privateFields: 'notes' }],
  ['is near none that an entry has', {}, { privateFields: 'notes', hideField: 'draft' }],
  ['is a standard one', { data: 'x' }, { privateFields: 'date' }],
])('a field that %s is no typo', (_, fields, options) => {
  expect(warningsOf(fields, options)).toEqual([]);
});
