import { expect, test } from 'vitest';
import { applyEdit } from '../../../src/site/edits/edit.js';
import { privatePartsOf, withoutPrivateParts } from '../../../src/site/edits/private-parts.js';
import { work } from '../../core/tidy/support.js';
import { CONFIG, edited, textsOf } from '../../support/edits.js';

const PUBLIC = { note: 'In German', url: 'https://example.org/home/mara/a.pdf', pdf: 'a.pdf' };
const FILES = {
  'bib/a.bib': [
    work('a', {
      ...PUBLIC,
      annote: 'weak',
      file: String.raw`Full Text:C\:\\Users\\Mara\\a.pdf`,
      owner: 'mq',
      localfile: '/Users/mara/a.pdf',
    }),
    work('b', { title: 'Secret in the file', hidden: 'true' }),
    work('c', { title: 'Secret by a correction' }),
  ].join(''),
  'bib/b.ris': 'TY  - JOUR\nTI  - Secret in RIS\nDO  - 10.5555/r\nER  - \n',
  [CONFIG]:
    'privateFields: owner\nsameWork: [[a, c]]\ncorrections:\n  works:\n    c: {hidden: true, was: Secret by a correction}\n    doi:10.5555/r: {hidden: true}\n',
};

test('hidden works, private notes and local paths are named, and can be left out of BibTeX files', async () => {
  const { catalog, workspace, files } = await edited(FILES);
  const parts = privatePartsOf(catalog, workspace.disk);
  expect({ ...parts, fields: parts.fields.map(({ name }) => name) }).toEqual({
    hiddenWorks: ['Secret in the file', 'Secret by a correction', 'Secret in RIS'],
    fields: ['annote', 'file', 'owner', 'localfile'],
    uneditableFiles: ['bib/b.ris'],
  });
  expect(textsOf(applyEdit(files, withoutPrivateParts(catalog, workspace.disk), CONFIG))).toEqual({
    'bib/a.bib': work('a', PUBLIC),
    'bib/b.ris': FILES['bib/b.ris'],
    [CONFIG]: 'privateFields: owner\ncorrections:\n  works:\n    doi:10.5555/r: {hidden: true}\n',
  });
});

test('a comment that the site shows, and a stub that hides a remote work, stay', async () => {
  const { catalog, workspace } = await edited({
    'bib/a.bib': `${work('a', { comment: 'Read me' })}@misc{x, doi = {10.5555/x}, hidden = {true}}`,
    [CONFIG]: 'comment: shown',
  });
  expect(privatePartsOf(catalog, workspace.disk)).toEqual({ hiddenWorks: [], fields: [], uneditableFiles: [] });
});
