import { describe, expect, test } from 'vitest';
import { allOf, entry, fragment, headingsOf, linesOf, textOf } from '../../support/library.js';

const ARTICLE = entry('k', {
  author: 'Doe, Jane Q. and van Roe, Rick',
  title: 'On {F}ermat and $x^2$ Ponds',
  journal: 'Mud Letters',
  volume: 4,
  number: 2,
  pages: '101-118',
  year: 2020,
  month: 'September',
  doi: '10.5555/k',
});

describe.each([
  ['default', 'On Fermat and x2 Ponds / Jane Q. Doe and Rick van Roe / Mud Letters 4(2), 101–118, September 2020'],
  ['run-in', 'Jane Q. Doe and Rick van Roe. On Fermat and x2 Ponds. Mud Letters 4(2), 101–118, September 2020.'],
  ['plain', 'Jane Q. Doe and Rick van Roe. On Fermat and x2 ponds. Mud Letters, 4(2):101–118, September 2020.'],
  ['abbrv', 'J. Q. Doe and R. van Roe. On Fermat and x2 ponds. Mud Letters, 4(2):101–118, Sept. 2020.'],
  [
    'apa',
    'Doe, J. Q., & van Roe, R. (2020). On Fermat and x2 Ponds. Mud Letters, 4(2), 101–118. https://doi.org/10.5555/k',
  ],
  ['vancouver', 'Doe JQ, van Roe R. On Fermat and x2 Ponds. Mud Letters. 2020 Sep;4(2):101–18. doi:10.5555/k'],
  [
    'harvard',
    'Doe, J.Q. and van Roe, R. (2020) “On Fermat and x2 Ponds,” Mud Letters, 4(2), pp. 101–118. Available at: https://doi.org/10.5555/k.',
  ],
  [
    'chicago',
    'Doe, Jane Q., and Rick van Roe. 2020. “On Fermat and x2 Ponds.” Mud Letters 4 (2): 101–18. https://doi.org/10.5555/k.',
  ],
])('%s', (style, text) => {
  test('text', async () => expect(linesOf(await fragment(ARTICLE, { style })).join(' / ')).toBe(text));

  test('links the title and co-authors, renders math and marks the owner', async () => {
    const html = await fragment(ARTICLE, {
      style,
      me: 'Jane Doe',
      urls: { 'Rick van Roe': 'https://example.org/rick' },
    });
    expect(html).toMatch(/<a class="bib-title" href="https:\/\/doi.org\/10.5555\/k">[^<]*Fermat and <math>/);
    expect(allOf(html, /bib-me">(.*?)<\/span>/g)).toEqual([expect.stringMatching(/^(?:J.* Doe|Doe,? J.*Q\.?)$/)]);
    expect(allOf(html, /href="https:\/\/example.org\/rick">(.*?)<\/a>/g)).toEqual([
      expect.stringMatching(/^(?:R.* van Roe|van Roe,? R\.?)$/),
    ]);
    expect(html).not.toContain('<br');
  });
});

test('CSL styles say "et al." for "and others", and tell apart the works of one year', async () => {
  const text = ['A', 'B']
    .map((title) => entry(title, { author: 'Doe, J. and others', title, journal: 'M', year: 2020 }))
    .join('');
  expect(linesOf(await fragment(text, { style: 'apa' }))).toEqual([
    'Doe, J., et al. (2020a). A. M.',
    'Doe, J., et al. (2020b). B. M.',
  ]);
});

describe('long author lists', () => {
  const shortened = async (count, options) => {
    const author = Array.from({ length: count }, (_, n) => `Al ${'ABCDEFGHI'[n]}x`).join(' and ');
    const html = await fragment(entry('k', { author, title: 'T' }), { maxAuthors: 2, ...options });
    return linesOf(html.replace(/<\/summary>.*?<\/details>/g, ''))[1];
  };
  test('fold', async () => expect(await shortened(5)).toBe('Al Ax, Al Bx, 3 more'));
  test('never hide just one name', async () => expect(await shortened(3)).toBe('Al Ax, Al Bx, and Al Cx'));
  test('always keep the owner', async () =>
    expect(await shortened(7, { me: 'Al Dx' })).toBe('Al Ax, Al Bx, Al Cx, Al Dx, 3 more'));
});

test.each([
  ['phdthesis', { school: 'Mudford' }, 'PhD thesis, Mudford, 2020'],
  ['techreport', { institution: 'Lab', number: 7 }, 'Technical report 7, Lab, 2020'],
  ['book', { publisher: 'Press', edition: 2 }, '2nd ed., Press, 2020'],
  ['incollection', { booktitle: 'B', editor: 'E. Ed', pages: '1--2' }, 'In E. Ed (ed.), B, pp. 1–2, 2020'],
  ['misc', { eprint: '2001.00001', note: 'https://example.org/x' }, 'arXiv:2001.00001, 2020'],
  ['article', { journal: 'M', note: 'Cited by: 3' }, 'M, 2020'],
])('the source line of @%s', async (type, fields, line) => {
  expect(linesOf(await fragment(entry('k', { title: 'T', year: 2020, ...fields }, type))).at(-1)).toBe(line);
});

test('\\cite in a note links to that entry, and two fragments share no id', async () => {
  const text = entry('a', { title: 'A', year: 2021, note: 'See \\cite{b}' }) + entry('b', { title: 'B', year: 2020 });
  const [first, second] = await Promise.all(['number', 'key'].map((labels) => fragment(text, { labels })));
  const id = / id="([^"]+)"/.exec(first)[1];
  expect(first).toContain(`[<a href="#${id}">2</a>]`);
  expect(second).not.toContain(id);
});

test("a fragment holds nothing that Jekyll's or Hugo's templates would run", async () => {
  const html = await fragment(entry('k', { title: '{{GPU}} \\{\\{ x \\}\\} \\{\\% y' }));
  expect(html).not.toMatch(/\{[{%]/);
  expect(textOf(html)).toContain('GPU {{ x }} {% y');
});

test.each([
  [{ journal: 'Mud Letters', year: 'in press' }, 'Mud Letters, in press'],
  [{ note: 'submitted' }, 'Submitted'],
  [{ note: 'Submitted to Mud Letters' }, 'Submitted to Mud Letters'],
  [{ journal: 'To appear in Mud Letters' }, 'To appear in Mud Letters'],
])('a status is said once: %j', async (fields, line) => {
  expect(linesOf(await fragment(entry('k', { title: 'Silt', ...fields }))).at(-1)).toBe(line);
});

test('without labels, a \\cite in a note shows authors and year, and an unknown one its key', async () => {
  const cited = entry('b', { author: 'Doe, Jane', title: 'B', year: 2020 });
  const html = await fragment(entry('a', { title: 'A', note: 'See \\cite{b} and \\cite{x}' }) + cited);
  expect(textOf(html)).toContain('See [Doe 2020] and [x]');
});

test('a list by type has book reviews apart from articles', async () => {
  const text = entry('r', { title: 'R', journal: 'M' }, 'review') + entry('a', { title: 'A', journal: 'M' });
  expect(headingsOf(await fragment(text, { groupBy: 'type' }))).toEqual(['Journal articles', 'Reviews']);
});
