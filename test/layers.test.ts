import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { groupBy } from '../src/base/collections.js';
import { filesIn, ROOT, read } from './support/files.js';

/** The order of the table in the architecture page. */
const LAYERS = [...read(ROOT, 'docs/architecture.md').matchAll(/^\| `(\w+)\/` \|/gm)].map(([, name]) => name);
const layerOf = (file) => file.split('/')[0];
const rank = (file) => LAYERS.indexOf(layerOf(file));

const FILES = filesIn(join(ROOT, 'src')).filter((file) => file !== 'index.ts');
const source = (file) => read(ROOT, 'src', file);
/** Imports of types count too. */
const importsOf = (file) =>
  [...source(file).matchAll(/(?:\bfrom |\bimport\(|^import )'([^']+)'/gm)].map(([, name]) =>
    name.startsWith('.') ? join(dirname(file), name).replace(/\.js$/, '.ts') : name,
  );
const isOwn = (name) => name.endsWith('.ts');

/** The files that remain when those that import nothing left are taken away, again and again. */
function inCycles(imports) {
  const left = new Map(imports);
  for (let before = -1; before !== left.size; ) {
    before = left.size;
    for (const [file, names] of left) if (!names.some((name) => left.has(name))) left.delete(file);
  }
  return [...left.keys()];
}

test('every file is in a layer, and imports only from that one or those above', () => {
  expect(FILES.filter((file) => rank(file) < 0)).toEqual([]);
  const downward = FILES.flatMap((file) =>
    importsOf(file).flatMap((name) =>
      isOwn(name) && (rank(name) > rank(file) || rank(name) < 0) ? `${file} imports ${name}` : [],
    ),
  );
  expect(downward).toEqual([]);
});

test('no file imports itself by way of others', () => {
  expect(inCycles(Object.entries({ a: ['b'], b: ['c', 'a'], c: [] }))).toEqual(['a', 'b']);
  expect(inCycles(FILES.map((file) => [file, importsOf(file)]))).toEqual([]);
});

test('no layer holds over a quarter of the code, and no folder over 16 files side by side', () => {
  const size = (files) => files.reduce((sum, file) => sum + source(file).length, 0);
  const layers = [...groupBy(FILES, (file) => [layerOf(file)])];
  expect(layers.filter(([, files]) => size(files) > size(FILES) / 4).map(([name]) => name)).toEqual([]);
  const folders = [...groupBy(FILES, (file) => [dirname(file)])];
  expect(folders.filter(([, files]) => files.length > 16).map(([name]) => name)).toEqual([]);
});

test('each folder of tests is named after a layer', () => {
  const folders = new Set(filesIn(join(ROOT, 'test')).flatMap((file) => (file.includes('/') ? layerOf(file) : [])));
  expect([...folders].filter((name) => !LAYERS.includes(name))).toEqual(['e2e', 'fixtures', 'support']);
});

test('nothing above io/ touches the disk, the network, the console or the process', () => {
  const core = FILES.filter((file) => rank(file) < LAYERS.indexOf('io'));
  expect(core.length).toBeGreaterThan(50);
  const touchesOutside = /'node:(?:fs|child_process|http)|\b(?:console|process)\.\w|\bfetch\(/;
  expect(core.filter((file) => touchesOutside.test(source(file)))).toEqual([]);
});

test('the browser script reaches no package and nothing from Node', () => {
  const reached = new Set(['client/main.ts']);
  for (const file of reached) if (isOwn(file)) for (const name of importsOf(file)) reached.add(name);
  expect(reached).toContain('client/search-box.ts');
  expect([...reached].filter((name) => !isOwn(name))).toEqual([]);
});
