import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, read } from '../support/files.js';

/** The modules that loading these loads too. Imports of types, and those made on demand, do not count. */
function loadedWith(...files) {
  const loaded = new Set(files);
  for (const file of loaded) {
    for (const [, name] of read(ROOT, 'src', file).matchAll(/^(?:im|ex)port (?!type )[^;]*?from '(\.[^']+)\.js'/gm))
      loaded.add(posix.join(posix.dirname(file), `${name}.ts`));
  }
  return [...loaded];
}

test('build and render load nothing that only services, init or serve need', () => {
  const loaded = loadedWith(
    'cli/bin.ts',
    'cli/commands/build.ts',

    'cli/commands/render.ts',
  );
  expect(loaded).toContain('site/load/catalog.ts');
  expect(loaded.filter((file) => /^(?:site\/services|cli\/(?:migrate|starter|preview))\//.test(file))).toEqual([]);
});
