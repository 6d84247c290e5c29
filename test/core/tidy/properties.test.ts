import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainText } from '../../../src/core/text/rich.js';
import { notesOf, tidied, work } from './support.js';

const pick = (...values) => fc.constantFrom(...values);
const VENUE_WORDS = [
  'Proc. of the',
  '3rd',
  'Conference',
  'Workshop on',
  'Silt',
  'SYST',
  '2015',
  ',',
  '(',
  ')',
  ' - ',
  'May 2',
  'UK',
  'IEEE',
  'J.',
  'arXiv:2101.00001',
];
const venue = fc.array(pick(...VENUE_WORDS), { minLength: 1, maxLength: 7 }).map((words) => words.join(' '));
const record = fc.tuple(
  fc.record({
    title: pick('Ripples', 'The ripples.', 'Ripples II', 'Preface', ''),
    author: pick('Mara Quillon', 'M. Quillon and others', 'Mara Quilon', '{Quillon, Mara}', '{}', '霧島 葵', ''),
    journal: venue,
    booktitle: venue,
    doi: pick('10.5555/1', ''),
    published_as: pick('k0', 'k1', '', '', ''),
  }),
  pick('article', 'inproceedings', 'misc'),
);

test('whatever the entries, each is listed or merged into one that is', () =>
  fc.assert(
    fc.property(fc.array(record, { minLength: 2, maxLength: 8 }), (records) => {
      const catalog = tidied(records.map(([fields, type], n) => work(`k${n}`, fields, type)));
      const { mainOf, inList } = catalog.tidied;
      for (const publication of catalog.publications) {
        expect(catalog.listed).toContain(mainOf.get(publication) ?? publication);
        expect(plainText(inList(publication).venue) === '').toBe(plainText(publication.venue) === '');
      }
      for (const note of notesOf(catalog)) expect(note.fix).toBeTruthy();
    }),
    { seed: 1, numRuns: 60 },
  ));
