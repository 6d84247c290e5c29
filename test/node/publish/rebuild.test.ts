import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';

import { folderWith, hashesOf, write } from '../../support/files.js';
import { png } from '../../support/images.js';
import { entry, site, siteFromSnapshot } from '../../support/library.js';

const MANY_AUTHORS = Array.from(
  { length: 205 },
  (_, n) => `Member${'abcdefghijklmno'[n % 15]}${'x'.repeat(n / 15)}, A.`,
).join(' and ');

/** Few values, so that entries often meet: as versions, namesakes, neighbours, parents or cited works. */
const VALUES = {
  title: ['Silt settles slowly in small ponds', 'Reeds remember dry summers', 'On \\pond{} life', '$x^$ and \\what'],
  author: [
    'Jane Doe and Rick Roe',
    'J. Doe',
    'John Doe and R. Roe',
    'Doe*, Jane and Jörn Köhlwitz',
    'Jorn Kohlwitz',
    `${MANY_AUTHORS} and J. Doe`,
  ],
  editor: ['', '', 'Rick Roe'],
  translator: ['', '', '', 'Ann Poe, Bo Roe, Cy Doe'],
  journal: ['', 'Mud Letters', 'Mud Lett.', 'arXiv preprint arXiv:2001.00001', 'Journal of Invented Results'],
  booktitle: ['', '', 'Proc. of the 3rd Pond Workshop, Mudford, May 2020', '4th Pond Workshop'],
  publisher: ['', '', 'Mud Letters'],
  year: ['2020', '2020', '2021', 'in press'],
  keywords: ['', 'silt', 'Silt, reeds', '12345'],
  doi: ['', '', '10.5555/a', '10.5555/b'],
  note: ['', '', 'After \\cite{k1}', 'See \\cite{old}', 'cited By 12'],
  crossref: ['', '', '', '', 'k0'],
  ids: ['', '', '', 'old'],
  pdf: ['', '', 'one.pdf'],
  preview: ['', '', '', 'p.png'],
  abstract: ['', 'About mud.'],
  selected: ['', '', 'true'],
  hidden: ['', '', '', '', '', 'true'],
  type: ['article', 'inproceedings', 'misc', 'book'],
};

const FILES = {
  'bib/head.bib': [
    '@preamble{"\\def\\pond{pond}"}',
    '@preamble{"\\def\\pond{lake}"} @string{hp_RickRoe = {https://example.org/r}}',
  ],
  'files/one.pdf': ['one', 'two', undefined],
  'files/k1.pdf': ['slides', undefined],
  'files/p.png': [await png(4, 4), await png(4, 4, '#f00')],
  'templates/remarks.njk': ['mine', undefined],
  'templates/entry.njk': ['{{ entry.data.title }}{% include "bibsite/entry.njk" %}', undefined],
  '_data/coauthors.yml': ['roe: [{firstname: [Rick], url: "https://example.org/x"}]', undefined],
  'pages/a.md': ['{% cite "k2" %}', '# Other', undefined],
  'news/n.md': ['---\ndate: 2024-01-01\n---\n{% cite "k1" %}', '---\ndate: 2024-01-01\n---\nHello'],
};

const CONFIGS = [
  {},
  { me: 'Jane Doe', news: 'news', marks: { '*': 'Equal share' } },
  { style: 'alpha', pageSize: 3 },
  { style: 'harvard', dashRepeated: true },
  { members: [{ name: 'Jane Doe', from: 2021 }, { name: 'John Doe' }], entryPath: 'p/:year/:key.html' },
  { lists: [{ name: 'r', me: 'Rick Roe', labels: 'number' }], tidy: false },
];

const work = fc.record(
  Object.fromEntries(Object.entries(VALUES).map(([name, all]) => [name, fc.constantFrom(...all)])),
);
const edit = fc.oneof(
  { weight: 12, arbitrary: fc.record({ at: fc.nat(7), work, field: fc.constantFrom(...Object.keys(VALUES)) }) },
  { weight: 3, arbitrary: fc.record({ at: fc.nat(7), work: fc.option(work) }) },
  { weight: 3, arbitrary: fc.record({ file: fc.constantFrom(...Object.keys(FILES)), at: fc.nat(5) }) },
  { weight: 1, arbitrary: fc.record({ config: fc.constantFrom(...CONFIGS) }) },
);

/** Builds after each edit, and compares with a build that has neither the output nor the cache. */
async function follow(first, start, edits, extra) {
  const works = [...start];
  let config = first;
  const home = folderWith(
    Object.fromEntries(Object.entries(FILES).flatMap(([name, all]) => (all.at(-1) ? [[name, all[0]]] : []))),
  );
  for (const [step, change] of [{}, ...edits].entries()) {
    if (change.config) config = change.config;
    else if (change.file) {
      const content = FILES[change.file][change.at % FILES[change.file].length];
      if (content) write(home, { [change.file]: content });
      else rmSync(join(home, change.file), { force: true });
    } else if (change.field)
      works[change.at] = { ...(works[change.at] ?? change.work), [change.field]: change.work[change.field] };
    else if (step) works[change.at] = change.work;
    const typed = works.map((one, at) => {
      const { type, ...fields } = one ?? {};
      return one ? entry(`k${at}`, Object.fromEntries(Object.entries(fields).filter(([, value]) => value)), type) : '';
    });
    write(home, { 'bib/a.bib': typed.join('') + entry('always', { title: 'Always there' }) });
    const options = { url: 'https://example.org/', acceptLoss: true, ...config, ...extra };
    const again = await site(home, options);
    const fresh = await siteFromSnapshot(again, options);
    expect(hashesOf(again.folder)).toEqual(hashesOf(fresh.folder));
    expect(again.diagnostics).toEqual(fresh.diagnostics);
    // Files that have not reached the disk yet are quick to delete.
    rmSync(fresh.folder, { recursive: true });
  }
}

const works = fc.array(work, { minLength: 6, maxLength: 6 });
const edits = (length) => fc.array(edit, { minLength: length, maxLength: length });

const settings = { seed: 20261221, numRuns: 1, endOnFailure: true };

test.each(CONFIGS.map((config, index) => [index, config]))(
  'after random edits, a rebuild gives the bytes and warnings of a first build (%i)',
  { tags: 'rounds' },
  (index, config) =>
    fc.assert(
      fc.asyncProperty(works, edits(6), (start, changes) => follow(config, start, changes)),
      { ...settings, seed: settings.seed + index },
    ),
);

test('the same with the search index', { tags: 'process' }, () =>
  fc.assert(
    fc.asyncProperty(works, edits(3), (start, changes) => follow({}, start, changes, { search: true })),
    settings,
  ),
);
