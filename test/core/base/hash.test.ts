import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contentHash, shortHash } from '../../../src/core/base/hash.js';
import { fileHash } from '../../../src/node/file-hash.js';

test('the hashes in addresses, snapshots and manifests are those that every release has used', () => {
  expect([shortHash('abc'), contentHash('abc')]).toEqual(['ba7816', 'ungWv48Bz-pBQUDeXa4i']);
  const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.constant('a lone \ud800 surrogate'));
  fc.assert(
    fc.property(anyText, (text) => {
      const digest = createHash('sha256').update(text).digest();
      const long = digest.toString('base64url').slice(0, 20);
      expect([shortHash(text), contentHash(text), fileHash(text)]).toEqual([digest.toString('hex', 0, 3), long, long]);
    }),
    { seed: 1 },
  );
});
