import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, ROOT, read } from './support/files.js';

/** The parts of src/, and which other parts each may import. */
const MAY_IMPORT = {
  core: [],
  site: ['core'],
  node: ['core', 'site'],
  eleventy: ['core', 'site', 'node'],
  cli: ['core', 'site', 'node', 'eleventy'],
  browser: ['core', 'site'],
};
const partOf = (file) => file.split('/')[0];

const FILES = filesIn(`${ROOT}/src`).filter((file) => file !== 'index.ts' && /(?<!\.d)\.tsx?$/.test(file));
const source = (file) => read(ROOT, 'src', file);
const ownFile = (path) => FILES.find((file) => file.replace(/\.tsx?$/, '.js') === path) ?? path;
/** Imports of types count too. */
const importsOf = (file) =>
  [...source(file).matchAll(/(?:\bfrom |\bimport\(|^import )'([^']+)'/gm)].map(([, name]) =>
    name.startsWith('.') ? ownFile(posix.join(posix.dirname(file), name)) : name,
  );
const isOwn = (name) => FILES.includes(name);

/** The files that remain when those that import nothing left are taken away, again and again. */
function inCycles(imports) {
  const left = new Map(imports);
  for (let before = -1; before !== left.size; ) {
    before = left.size;
    for (const [file, names] of left) if (!names.some((name) => left.has(name))) left.delete(file);
  }
  return [...left.keys()];
}

test('every file is in one of the six parts, and imports only from the parts that it may', () => {
  expect(FILES.filter((file) => !(partOf(file) in MAY_IMPORT))).toEqual([]);
  const forbidden = FILES.flatMap((file) =>
    importsOf(file)
      .filter((name) => isOwn(name) && ![partOf(file), ...MAY_IMPORT[partOf(file)]].includes(partOf(name)))
      .map((name) => `${file} imports ${name}`),
  );
  expect(forbidden).toEqual([]);
});

test('no file imports itself by way of others', () => {
  expect(inCycles(Object.entries({ a: ['b'], b: ['c', 'a'], c: [] }))).toEqual(['a', 'b']);
  expect(inCycles(FILES.map((file) => [file, importsOf(file)]))).toEqual([]);
});

test("a site's script reaches no package", () => {
  const reached = new Set(['browser/client/main.ts']);
  for (const file of reached) if (isOwn(file)) for (const name of importsOf(file)) reached.add(name);
  expect(reached).toContain('browser/client/search-box.ts');
  expect([...reached].filter((name) => !isOwn(name))).toEqual([]);
});
