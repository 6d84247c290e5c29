import { expect, test } from 'vitest';
import { runCommand } from '../../support/command.js';
import { folderWith } from '../../support/files.js';
import { site } from '../../support/library.js';

const files = (more = '') => ({
  'bib/a.bib': `@inproceedings{paper, author = {Jane Doe}, title = {Silt}, crossref = {vol}}
    @proceedings{vol, editor = {Al Poe}, title = {Mud Days}, year = 2020, ${more}}`,
});
const keysIn = (html) => [...html.matchAll(/data-key="(\w+)"/g)].map(([, key]) => key);

test.each([{}, { tidy: false }, { labels: 'number' }])(
  "with me and %j, another's volume is not listed, but keeps its page and its record",
  async (options) => {
    const { page, entries } = await site(files(), { me: 'Jane Doe', ...options });
    expect([keysIn(page()), entries]).toEqual([['paper'], 1]);
    expect(page('pub/vol/')).toContain('Mud Days');
    expect(page('publications.bib')).toContain('@proceedings{vol');
  },
);

test.each([
  ['selected = {true}', {}],
  ['', { tidy: { volumes: false } }],
  ['', { keys: 'vol' }],
])('the volume is listed with %j and %j', async (field, options) => {
  expect(keysIn((await site(files(field), { me: 'Jane Doe', ...options })).page())).toContain('vol');
});

test('with me, a fragment leaves the volume out and an export keeps it', async () => {
  const run = async (...args) => (await runCommand(folderWith(files()), [...args, '--me', 'Jane Doe'])).stdout;
  expect(keysIn(await run('render'))).toEqual(['paper']);
  expect(await run('export', '--to', 'bibtex')).toContain('@proceedings{vol');
});
