import { expect, test } from 'vitest';
import { runCommand } from '../../support/command.js';
import { filesIn, folderWith, read } from '../../support/files.js';
import { entry, site } from '../../support/library.js';

const open = (fields) => entry('open', { author: 'Jane Doe', title: 'Open ponds', year: 2020, ...fields });
const secret = (fields) =>
  entry('k2', { author: 'Cy Covert', title: 'Covert ponds', url: 'https://example.org/covert', year: 1987, ...fields });
const tracesIn = ({ folder }) => filesIn(folder).filter((path) => /covert|1987/i.test(path + read(folder, path)));

const WAYS = [
  ['a \\cite', open({ note: 'see \\cite{k2}' }), {}],
  ['a \\cite in another letter case', open({ note: 'see \\cite{K2}' }), { style: 'plain' }],
  ['related', open({ related: 'k2' }), {}],
  ['a review', '@review{open, author = {Jane Doe}, related = {k2}, relatedtype = {reviewof}}', {}],
  ['a set', `${open()}@set{both, entryset = {open, k2}}`, {}],
  ['published_as', open({ published_as: 'k2' }), {}],
  ['sameWork', open(), { sameWork: [['open', 'k2']] }],
  ['sameWork, as the listed version', open(), { sameWork: [['k2', 'open']] }],
];

test.each(WAYS)('%s does not reach a hidden entry', async (_, text, options) => {
  const byField = await site({ 'bib/a.bib': text + secret({ hidden: 'true' }) }, options);
  const corrections = { works: { k2: { hidden: true } } };
  const byCorrection = await site({ 'bib/a.bib': text + secret() }, { ...options, corrections });
  for (const built of [byField, byCorrection]) {
    expect(tracesIn(built)).toEqual([]);
    expect(built.page('pub/open/')).toContain('Doe');
    expect(built.codes).not.toContain('unknown-key');
  }
});

test('a \\cite still shows an entry that is public', async () => {
  const built = await site({ 'bib/a.bib': open({ note: 'see \\cite{k2}' }) + secret() });
  expect(built.page('pub/open/')).toMatch(/Covert.{0,9}1987/);
});

test.each(['render', 'export --to text', 'export --to markdown', 'export --to csv', 'export --to bibitem'])(
  '%s prints nothing of a hidden entry that a note cites',
  async (command) => {
    const home = folderWith({ 'bib/a.bib': open({ note: 'see \\cite{k2}' }) + secret({ hidden: 'true' }) });
    const { stdout } = await runCommand(home, command.split(' '));
    expect(stdout).toMatch(/Open ponds/);
    expect(stdout).not.toMatch(/covert|1987/i);
  },
);

test('a chapter keeps what it inherits from a hidden volume, and nothing else of it', async () => {
  const text = `@incollection{open, author = {Jane Doe}, title = {Open ponds}, crossref = {vol}}
    @book{vol, title = {All ponds}, year = 2020, abstract = {Covert}, url = {https://example.org/covert}, hidden = {true}}`;
  const built = await site({ 'bib/a.bib': text });
  expect([built.page('pub/open/').includes('All ponds'), tracesIn(built)]).toEqual([true, []]);
});
