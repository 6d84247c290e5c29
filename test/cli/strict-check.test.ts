import { expect, test } from 'vitest';
import { runCommand } from '../support/command.js';
import { folderWith } from '../support/files.js';
import { entry } from '../support/library.js';

const work = (key, fields) =>
  entry(key, {
    author: 'Jane Doe',
    title: 'Silt settles in small ponds',
    journal: 'Mud',
    year: 2020,
    abstract: 'Silt.',
    ...fields,
  });

test.each([
  ['an open question passes', {}, 0],
  ['other advice fails', { pages: '9--1' }, 1],
])('under check --strict, %s', async (_, fields, expected) => {
  const home = folderWith({ 'bib/a.bib': work('a', fields) + work('b', { journal: 'Clay' }) });
  const { status, stderr } = await runCommand(home, ['check', '--strict']);
  expect(stderr).toMatch(/one work in 2 records.*probable-duplicate/s);
  expect(status).toBe(expected);
});
