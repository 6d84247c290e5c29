import { join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { NodeDisk } from '../../../src/node/disk.js';
import { folderWith } from '../../support/files.js';

const NAMES = ['a.bib', 'b.bib', 'old (2020)/c.bib'];

test.each(['Dropbox (MIT)', 'Papers [old]', '{a,b}', '!new+(x)'])('patterns work below a folder named %s', (name) => {
  const home = join(folderWith(Object.fromEntries(NAMES.map((file) => [`${name}/${file}`, '']))), name);
  const matches = (pattern) =>
    new NodeDisk()
      .list('glob', `${home.replaceAll(sep, '/')}/${pattern}`)
      .map((path) => relative(home, path).replaceAll(sep, '/'));
  expect(['**/*.bib', '[ab].bib', '(a|x)*.bib', '* (2020)/*.bib', 'none/*.bib'].map(matches)).toEqual([
    NAMES,
    ['a.bib', 'b.bib'],
    ['a.bib'],
    ['old (2020)/c.bib'],
    [],
  ]);
});
