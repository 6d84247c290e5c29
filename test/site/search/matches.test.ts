import { expect, test } from 'vitest';
import { matchesIn } from '../../../src/core/text/search-terms.js';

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
  ['soeren', 'Sören and Sorin', ['Sören']],
  ['covid19', 'Anti-COVID-19 or covid', ['Anti-COVID-19']],
  ['training', 'Pre-training', ['training']],
  ['harmonie', 'L’harmonie', ['L’harmonie']],
  ['Quillon et al. 2018a', 'Quillon et alii, 2018', ['Quillon', '2018']],
  ['ชุ่มน้ำ', 'พื้นที่ชุ่มน้ำไทย', ['ชุ่มน้ำ']],
  ['A&A', 'A map, A&A and ARA&A', ['A&A']],
  ['R&D', 'R & D rules', ['R & D']],
  ['Li&Wu', 'Li and Wu', ['Li', 'Wu']],
  ['ApJS', 'ApJ, ApJS', ['ApJS']],
  ['サーバー', 'サーバの管理', ['サーバ']],
  ['サーバ管理', 'サーバー管理', ['サーバー管理']],
  ['ビール', 'ビルの管理', []],
  ['', 'Anything', []],
  ['"?"', 'Anything?', []],
])('%s in %s', (query, text, expected) =>
  expect(matchesIn(text, query).map((match) => text.slice(...match))).toEqual(expected),
);
