import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { load } from '../../src/index.js';
import { listen } from '../support/browser-kit.mjs';
import { runCommand } from '../support/command.js';
import { folderWith } from '../support/files.js';
import { entry } from '../support/library.js';
import { skipWaits } from '../support/waits.js';

skipWaits();

test('a Zotero library that changes between two pages is not taken for whole', async () => {
  let version = 0;
  const { origin, close } = await listen((request, response) => {
    const next = request.url.includes('start=') ? {} : { link: `<${origin}/users/1/items?start=100>; rel="next"` };
    response.writeHead(200, { 'last-modified-version': ++version, ...next }).end(entry(`a${version}`, {}));
  });
  onTestFinished(close);
  await expect(load(`${origin}/users/1/items`)).rejects.toThrow('changed during the download');
});

test('a folder is read twenty levels deep', async () => {
  const folder = folderWith({ [`bib/${'d/'.repeat(20)}a.bib`]: entry('deep', { title: 'Silt' }) });
  expect((await load(join(folder, 'bib'))).entries.map(({ key }) => key)).toEqual(['deep']);
});

test('a fault in the YAML names its place once, and does not repeat the file', async () => {
  const { stderr } = await runCommand(folderWith({ 'bibsite.config.yaml': 'title: Ponds\nquery: @book\n' }), ['check']);
  expect(stderr).toMatch(/^bibsite.config.yaml:2:8: error: /);
  expect(stderr).not.toMatch(/line 2|Ponds/);
});
