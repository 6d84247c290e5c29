import { expect, test } from 'vitest';
import { SAMPLE, withCurrentSamples } from '../../../scripts/style-samples.js';
import { BIBTEX_STYLES } from '../../../src/core/format/styles/bibtex.js';
import { CSL_NAMES } from '../../../src/core/vocabulary/csl-styles.js';
import { ROOT, read } from '../../support/files.js';

const page = read(ROOT, 'docs/styles.md');

test('the styles page has a sample of every style', () => {
  const shown = [...page.matchAll(SAMPLE)].map(([, , style]) => style);
  expect(shown.sort()).toEqual(['default', 'run-in', ...BIBTEX_STYLES.keys(), ...CSL_NAMES].sort());
});

test('its samples are what the styles print (`npm run docs:styles` updates them)', async () => {
  expect(await withCurrentSamples(page.replace(SAMPLE, '$1'))).toBe(page);
});
