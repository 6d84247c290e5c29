import { expect, test, vi } from 'vitest';
import { facetsOf } from '../../../src/core/list/facets.js';

import { filtersOf } from '../../../src/site/search/filters.js';
import { recordsOf } from '../../../src/site/search/records.js';
import { resultBuckets } from '../../../src/site/search/result-buckets.js';
import { shardsOf } from '../../../src/site/search/search-index.js';
import { catalogOf, entry, WORKS } from '../../support/library.js';

function partsOf(text, options = {}) {
  const catalog = catalogOf(text, options);
  return [
    catalog.listed,
    filtersOf(facetsOf(catalog.listed, options, catalog), catalog),
    catalog.language,
    catalog.tidied,
  ];
}

test.each([
  [1, [1]],
  [1000, [1000]],
  [1001, [501, 500]],
])('%i records are cut into shards of %j, oldest first', (count, lengths) => {
  const text = Array.from({ length: count }, (_, n) => entry(`k${n}`, { title: `Silt ${n}`, year: 1000 + n })).join('');
  const shards = shardsOf(...partsOf(text));
  expect(shards.map(({ length }) => length)).toEqual(lengths);
  expect(shards.flat().map(({ title }) => title)).toEqual(Array.from({ length: count }, (_, n) => `Silt ${n}`));
});

test("a long author list's record has its first authors, its collaboration and the owner", () => {
  const letters = (n) => [...String(n)].map((digit) => 'abcdefghij'[digit]).join('');
  const author = Array.from({ length: 500 }, (_, n) => `Ann M${letters(n)}x`).join(' and ');
  const text = entry('k', { title: 'Silt', author, collaboration: 'POND' });
  const [works, filters, , tidied] = partsOf(text, { me: 'Ann Meaax' });
  const [record] = recordsOf(works, filters, tidied);
  expect(['Max', 'POND', 'Meaax', 'Meabx'].map((word) => record.text.includes(word))).toEqual([
    true,
    true,
    true,
    false,
  ]);
  expect(record.filters.author.length).toBeLessThan(60);
});

test("a record has its venue's other spellings but not their years, and its preprint's number", () => {
  const text =
    entry('a', { title: 'Silt', journal: 'Mud Letters 2019', year: 2019 }) +
    entry('b', { title: 'Reed', journal: 'Journal of Pond Research', year: 2021, doi: '10.5555/b' }) +
    entry('c', { title: 'Reed', eprint: '2101.00001', archiveprefix: 'arXiv' }, 'misc');
  const venueAliases = { Ponds: ['Mud Letters 2019', 'Journal of Pond Research'] };
  const [works, filters, , tidied] = partsOf(text, { tidy: true, venueAliases, sameWork: [['b', 'c']] });
  const [a, b] = recordsOf(works, filters, tidied);
  expect([/JPR/.test(a.text), /Mud Letters/.test(b.text), /2019/.test(b.text)]).toEqual([true, true, false]);
  expect(b.identifiers).toEqual(['10.5555/b', '2101.00001']);
});

test('a bucket renders only on request, and carries an abstract only if the HTML lacks it', () => {
  const htmlOf = vi.fn((found) => found.map(() => '<p>'));
  const [bucket] = resultBuckets(partsOf(WORKS)[0], 'pagefind/', htmlOf, (work) => work.text('abstract'));
  expect([bucket.prefix, htmlOf.mock.calls]).toEqual(['pagefind/entries/0.json', []]);
  expect(JSON.parse(bucket.files()[0].content)['0/a']).toEqual(['a', '<p>', 'About stripes.']);
  htmlOf.mockReturnValue(['<p class="bib-abstract">']);
  expect(bucket.files()[0].content).not.toContain('stripes');
});
