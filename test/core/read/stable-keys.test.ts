import { expect, test } from 'vitest';
import { readBib } from '../../support/library.js';

const RECORD = 'TY  - JOUR\nAU  - Köhlwitz, Jörn\nTI  - Étude de la vase\nPY  - 2021\nER  - \n';

test.each([
  ['a title', RECORD],
  ['no title', RECORD.replace('TI  -', 'JO  -')],
  ['an ID', RECORD.replace('PY', 'ID  - Köhlwitz 21\nPY')],
])('the key of an RIS record with %s does not depend on how its accents and spaces are stored', (_, record) => {
  const plain = readBib(record, 'a.ris').first;
  expect(plain.formerKeys).toEqual([]);
  for (const variant of [record.normalize('NFD'), record.replaceAll(' ', '\u00a0')]) {
    const { key, formerKeys } = readBib(variant, 'a.ris').first;
    expect(key).toBe(plain.key);
    // The address that an earlier release gave it redirects.
    expect(formerKeys).toHaveLength(1);
  }
});

test('a title with another letter gets another key', () => {
  expect(readBib(RECORD.replace('É', 'E'), 'a.ris').first.key).not.toBe(readBib(RECORD, 'a.ris').first.key);
});
