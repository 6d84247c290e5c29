import { expect, test } from 'vitest';
import { matchesIn } from '../../src/text/search-terms.js';

test.each([
  ['networks', 'A network of Networking subnetworks', ['network', 'Networking']],
  ['muller lukasz', 'Łukasz Müller, M. Mull', ['Łukasz', 'Müller']],
  ['obrien', 'P. O’Brien', ['O’Brien']],
  ['c++', 'C, C++ and C#', ['C++']],
  ['"theory of"', 'Of games: a theory of theory offers', ['theory of']],
  ['花园札', '潮汐花园札记', ['花园札']],
  ['园', 'BERT花园札记', ['园']],
  ['bert', '用BERT花园', ['BERT']],
  ['हिन्दी', 'यह हिन्दी है', ['हिन्दी']],
  ['', 'Anything', []],
  ['"?"', 'Anything?', []],
])('%s in %s', (query, text, expected) =>
  expect(matchesIn(text, query).map((match) => text.slice(...match))).toEqual(expected),
);
