import { expect, test } from 'vitest';
import { corrected } from '../../../src/browser/client/typos.js';

const KNOWN = ['robustness', 'pond', 'bond', 'networks', 'silt', 'mud'];

test.each([
  ['robsutness', 'robustness'],
  ['robustnes of pnod', 'robustnes of pond'],
  ['rubustniss', 'robustness'],
  ['fond', 'pond'],
  ['"silt netwroks"', '"silt networks"'],
  ['pond silt', undefined],
  ['networking', undefined],
  ['salty', undefined],
  ['mad', undefined],
  ['pond2', undefined],
])('%s becomes %s', (typed, expected) => expect(corrected(typed, KNOWN)).toBe(expected));
