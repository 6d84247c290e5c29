import fc from 'fast-check';
import { expect, test } from 'vitest';
import { siteLink, withRoot } from '../../../src/core/base/site-links.js';
import { DeferredHtml, decode, encode } from '../../../src/site/render/deferred-html.js';

const partOf = (markup) => ({ text: () => markup, encoded: () => encode(markup) });

test('a page of deferred entries has the bytes that joining their text would give', () => {
  const markup = fc.string({ unit: fc.constantFrom('a', '<', '7', 'é', '葵', '😀', siteLink('')) });
  fc.assert(
    fc.property(fc.array(fc.tuple(markup, markup)), fc.constantFrom('./', '../', '../../../'), (parts, root) => {
      const deferred = new DeferredHtml();
      const page = parts.map(([between, entry]) => between + deferred.placeholder(partOf(entry))).join('');
      const whole = parts.flat().join('');
      expect(decode(encode(whole))).toBe(whole);
      expect(deferred.pageOf(page, root).toString()).toBe(withRoot(whole, root));
    }),
    { seed: 7 },
  );
});

test('a long list streams whole, also where one entry is larger than a chunk', () => {
  const deferred = new DeferredHtml();
  const entries = Array.from({ length: 500 }, (_, index) => `é${index}`.repeat(index === 250 ? 400_000 : 900));
  const chunks = [
    ...deferred.chunksOf(entries.map((entry) => deferred.placeholder(partOf(entry))).join('\n'), (section) =>
      section.toUpperCase(),
    ),
  ];
  expect(chunks.length).toBeGreaterThan(1);
  expect(chunks.join('') === entries.join('\n').toUpperCase()).toBe(true);
});
