import { expect, test, vi } from 'vitest';
import { facetsOf } from '../../../src/core/list/facets.js';
import { Cache } from '../../../src/node/cache.js';
import { filtersOf } from '../../../src/site/search/filters.js';
import { recordsOf } from '../../../src/site/search/records.js';
import { resultBuckets } from '../../../src/site/search/result-buckets.js';
import { SearchIndex } from '../../../src/site/search/search-index.js';
import { folderWith } from '../../support/files.js';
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

async function indexOf(text, cache) {
  const [works, filters, language, tidied] = partsOf(text);
  const index = new SearchIndex(works, filters, language, { cache, site: 'test', tidied });
  const files = {};
  for (const { path, content } of await index.files('pagefind/')) files[path] = Buffer.from(content).toString('base64');
  await index.close();
  return files;
}

test('only a changed shard is indexed again, and the bytes are those of a first build', {
  tags: 'process',
}, async () => {
  const text = Array.from({ length: 400 }, (_, n) => entry(`k${n}`, { title: `Silt ${n}.`, year: 1600 + n })).join('');
  const edited = text.replace('Silt 399.', 'Reed');
  const cache = new Cache(folderWith());
  const writes = vi.spyOn(cache, 'write');
  const counts = [];
  const versions = [];
  for (const version of [text, text, edited]) {
    versions.push(await indexOf(version, cache));
    counts.push(writes.mock.calls.splice(0).length);
  }
  expect(counts).toEqual([2, 0, 1]);
  expect(versions[1]).toEqual(versions[0]);
  expect(versions[2]).toEqual(await indexOf(edited, new Cache(folderWith())));
  expect(versions[2]['pagefind/shards.json']).not.toBe(versions[0]['pagefind/shards.json']);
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
  const [bucket] = resultBuckets(partsOf(WORKS)[0], 'pagefind/', htmlOf);
  expect([bucket.path, bucket.publications.length, htmlOf.mock.calls]).toEqual(['pagefind/entries/0.json', 4, []]);
  expect(JSON.parse(bucket.content())['0/a']).toEqual(['a', '<p>', 'About stripes.']);
  htmlOf.mockReturnValue(['<p class="bib-abstract">']);
  expect(bucket.content()).not.toContain('stripes');
});
