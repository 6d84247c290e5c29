import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NodeDisk, stillHolds } from '../../../src/node/disk.js';
import { hasUntrackedInput } from '../../../src/site/load/markdown-pages.js';
import { folderWith, write } from '../../support/files.js';

test('a file that could not be read counts as changed once it can be', () => {
  const [folder, disk] = [folderWith(), new NodeDisk()];
  expect(() => disk.read(join(folder, 'a.bib'))).toThrow('cannot be read');
  expect(disk.observations.every(stillHolds)).toBe(true);
  write(folder, { 'a.bib': 'text' });
  expect(disk.observations.every(stillHolds)).toBe(false);
});

test.each([
  ['{% bibliography sources=library %}', true],
  ['{% bibliography style: "apa", sources: "https://example.org/a%20b.bib" %}', true],
  ['{% bibliography sources="orcid.org/0000-0000-0000-0000" %}', true],
  ['{% bibliography sources = "bib/talks.bib" %}', false],
  ['{% cite "a" %} Our sources: many.', false],
])('whether a page with %s must be built every time: %s', (content, expected) => {
  expect(hasUntrackedInput({ content })).toBe(expected);
});
