import { expect, test } from 'vitest';
import { hashesOf, write } from '../../support/files.js';
import { entry, site, siteFromSnapshot } from '../../support/library.js';

const work = (key, fields, type) =>
  entry(key, { author: 'Jane Doe', title: `On ${key}`, journal: 'Silt', year: 2020, ...fields }, type);
const other = (fields) => work('b', { author: 'Rick Roe', journal: 'Mud', year: 1999, ...fields });
/** Keeps the years and the menu the same, a change to which renders every page. */
const STEADY = work('c', { author: 'Al Poe', journal: 'Reeds', year: 1999 });
const MACRO = '@preamble{"\\def\\see#1{see \\cite{#1}}"}';

test.each([
  ['a related work gets another title', work('a', { related: 'b' }), other(), other({ title: 'Ponds' })],
  ['a related work is hidden', work('a', { related: 'b' }), other(), other({ hidden: 'true' })],
  ['a member of a set appears', work('a', { entryset: 'b' }, 'set'), '', other()],
  ['a work that a macro cites is hidden', MACRO + work('a', { note: '\\see{b}' }), other(), other({ hidden: 'true' })],
  [
    'a venue that it links to loses its page',
    entry(
      'a',
      { author: 'Jane Doe', title: 'On a', year: 2020, booktitle: 'Pond Days', series: 'Pond Days (PODA)' },
      'inproceedings',
    ),
    other({ journal: 'PODA' }),
    other(),
  ],
])('a rebuild is like a first build after %s', async (_, unedited, before, after) => {
  const { home } = await site({ 'bib/a.bib': STEADY + unedited + before });
  const again = await site(write(home, { 'bib/a.bib': STEADY + unedited + after }));
  const fresh = await siteFromSnapshot(again);
  expect(hashesOf(again.folder)).toEqual(hashesOf(fresh.folder));
});

test('a search result gains its letter when a second work of its author and year comes', {
  tags: 'process',
}, async () => {
  // Enough works for several files of results, so that the new work does not share one with the old.
  const others = Array.from({ length: 40 }, (_, n) => work(`o${n}`, { author: `Al Poe${'x'.repeat(n)}` })).join('');
  const options = { style: 'apa', search: true };
  const { home } = await site({ 'bib/a.bib': others + work('a') }, options);
  const again = await site(write(home, { 'bib/a.bib': others + work('a') + work('second') }), options);
  const fresh = await siteFromSnapshot(again, options);
  expect(again.page('index.html')).toContain('2020a');
  expect(hashesOf(again.folder)).toEqual(hashesOf(fresh.folder));
});
