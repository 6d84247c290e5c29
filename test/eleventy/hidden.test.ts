import { beforeAll, expect, test } from 'vitest';
import { entry, keysOf, site, WORKS } from '../support/library.js';
import { citationsOf, pagesOf } from '../support/shortcodes.js';

const secret = (key, more = { hidden: 'true' }) =>
  entry(key, { author: 'Secret, Sue', title: 'Secret plan', year: 2025, ...more });
const files = {
  'bib/a.bib': WORKS + secret('secret1', { hidden: 'true', ids: 'secret0' }),
  'other.bib': secret('secret2') + secret('secret1', {}) + entry('x', { title: 'Elsewhere' }),
};
const TEMPLATES = [
  '{% cite "secret1" %}{% references %}',
  '{% cite secret0 c %}{% references style="apa" %}',
  '{% nocite "secret1" %}{% nocite "*" %}{% references %}',
  '{% cite "secret1" %}{% references sources="bib" %}',
  '{% cite "secret2", "secret1" %}{% nocite "*" %}{% references sources="other.bib" %}',
  '{% reference secret1 %}{% cite_details secret1 %}{% quote secret1 %}Hm{% endquote %}',
  '{% reference "secret2", sources="other.bib" %}',
  '{% bibliography %}{% bibliography sources="other.bib" %}{% bibmenu "author" %}',
  `{% bibtex %}${secret('secret3')}{% endbibtex %}{% cite secret3 %}{% references %}`,
];

let built;
beforeAll(async () => {
  built = await pagesOf([...TEMPLATES, '{% cite secre %}'], { files });
});

test.each(TEMPLATES)('%s prints nothing of a hidden entry', (template) => {
  expect(built.html(template)).not.toMatch(/secret|2025/i);
});

test('the citation leaves a mark and a warning, and its neighbours stay', () => {
  expect(citationsOf(built.html(TEMPLATES[1]))).toEqual(['(Doe, 1999) [?]']);
  expect(keysOf(built.html(TEMPLATES[4]))).toEqual(['x']);
  expect(built.stderr).toContain('liquid-0.liquid: warning: the entry "secret1" is hidden');
  expect(built.stderr).not.toContain('did you mean "secret');
});

test('an entry that is only left out of the lists can be cited', async () => {
  const work = { author: 'Doe, Jane and Roe, Rick', title: 'How the silt of small ponds settles' };
  const { page } = await site(
    {
      'bib/a.bib':
        entry('final', { ...work, journal: 'Mud Letters', year: 2021 }) +
        entry('early', { ...work, journal: 'CoRR', volume: 'abs/2001.00001', year: 2020 }) +
        entry('old', { title: 'Old', year: 1990, hidden: 'false' }),
      'pages/p.md': '{% cite early old %}\n\n{% references %}\n\n{% cite early --file a %}\n\n{% bibliography %}',
    },
    { query: '@*[year>2000]' },
  );
  expect([keysOf(page('p/')), citationsOf(page('p/'))]).toEqual([
    ['early', 'old', 'final'],
    ['[1, 2]', '[1]'],
  ]);
});
