import { expect, test } from 'vitest';
import { openWorkspace } from '../../../src/node/workspace.js';
import { loadCatalog } from '../../../src/site/load/catalog.js';
import { planSite } from '../../../src/site/pages/plan.js';
import { folderWith } from '../../support/files.js';
import { WORKS } from '../../support/library.js';

test('the pages of a site and their data can be had with no template that works', async () => {
  const broken = Object.fromEntries(['entry', 'list', 'menu', 'layout'].map((name) => [`templates/${name}.njk`, '{%']));
  const workspace = openWorkspace({ options: {}, home: folderWith({ 'bib/a.bib': WORKS, ...broken }) });
  const { pages } = await planSite(await loadCatalog(workspace), workspace, true);
  const data = new Map(pages.map((page) => [page.path, page.data()]));
  expect(data.get('pub/c/')).toMatchObject({ kind: 'entry', publication: { key: 'c' } });
  expect(data.get('year/2021/').lists[0].rows.map(({ publication }) => publication.key)).toEqual(['a', 'b']);
});
