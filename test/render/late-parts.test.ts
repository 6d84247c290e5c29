import { expect, test } from 'vitest';
import { LateParts } from '../../src/render/late-parts.js';

test('a long list streams whole, also where one entry is larger than a chunk', () => {
  const late = new LateParts();
  const entries = Array.from({ length: 500 }, (_, index) => `é${index}`.repeat(index === 250 ? 400_000 : 900));
  const chunks = [...late.chunksOf(entries.map((entry) => late.later(() => entry)).join('\n'))];
  expect(chunks.length).toBeGreaterThan(1);
  expect(chunks.join('') === entries.join('\n')).toBe(true);
});
