import { expect, test } from 'vitest';
import { sourceFileName } from '../../../src/site/load/sources.js';

test.each([
  ['home/papers.bib', 'papers.bib'],
  ['home/dois.txt', 'dois.txt'],
  ['home/citations.txt', 'citations.txt.bib'],
  ['home/my-dois.txt', 'my-dois.txt.bib'],
])('the copy of %s in bib/ is named %s, so that a build reads it', (path, name) => {
  expect(sourceFileName(path)).toBe(name);
});
