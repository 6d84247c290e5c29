import { expect, test } from 'vitest';
import { entry, fragment, linesOf, readBib } from '../../support/library.js';

const STYLES = 'default run-in plain abbrv alpha apa vancouver harvard chicago ieee mla'.split(' ');
const paper = (key, fields, type) => entry(key, { title: `On ${key}`, year: 2020, ...fields }, type);
const textOf = async (bib, options) => linesOf(await fragment(bib, options)).join('\n');

test.each(STYLES)(
  '%s keeps Chinese, Japanese and Korean names whole, and finds the owner among them',
  async (style) => {
    const bib = paper('a', { author: '霧島, 葵 and 김, 민준', editor: '霍, 岚清', booktitle: 'Mud' }, 'incollection');
    const html = await fragment(bib, { style, me: '김민준' });
    expect(linesOf(html).join()).toMatch(/霧島葵.*김민준.*霍岚清/);
    expect(html).toMatch(/class="[^"]*bib-me[^"]*"[^>]*>김민준</);
  },
);

test.each([
  ['José Carlos Quilhão Filho', 'Quilhão Filho'],
  ["Rui Brask J{\\'u}nior", 'Brask Júnior'],
  ['Rui da Brask Neto', 'Brask Neto'],
  ['Ana Neto', 'Neto'],
  ['Ana B. Neto', 'Neto'],
  ['Neto, Ana Maria', 'Neto'],
])('the family name of %s is %s', (author, family) =>
  expect(readBib(paper('a', { author })).first.authors.names[0].family).toBe(family),
);

test('the order by author follows sortname, and ignores ayn and hamza', async () => {
  const bib =
    paper('c', { author: 'Zell, Anna' }) +
    paper('b', { author: '李岚', sortname: 'Li, Lan' }) +
    paper('a', { author: 'ʿAbdwick, Karim' });
  expect((await fragment(bib, { sort: 'author', groupBy: 'none' })).match(/(?<=data-key=")\w/g)).toEqual([...'abc']);
});

test.each([
  [{ note: 'BSc thesis, in German' }, /BSc thesis.*in German/, /Master/],
  [{ note: 'Diplomarbeit' }, /Diplomarbeit/, /Master|Diplomarbeit.*Diplomarbeit/],
  [{ note: "Bachelor's thesis prize" }, /Master.*prize/, /^$/],
  [{ note: 'Honours thesis', type: 'Project report' }, /Project report.*Honours thesis/, /Master/],
])('a @mastersthesis with %j', async (fields, shown, absent) => {
  const text = await textOf(paper('a', { school: 'Mudford', ...fields }, 'mastersthesis'), { style: 'run-in' });
  expect(text).toMatch(shown);
  expect(text).not.toMatch(absent);
});

test("the meeting in Pure's note is shown only where the entry names it nowhere else", async () => {
  const note = 'Thanks to the Fund.; 5th Pond Days ; Conference date: 02-11-2022 Through 06-11-2022';
  const shown = (fields) => textOf(paper('a', { note, ...fields }, 'inproceedings'), { tidy: true });
  expect(await shown({ booktitle: 'Proceedings' })).toMatch(/Thanks to the Fund\.(?!.*5th)/s);
  expect(await shown({})).toContain('Thanks to the Fund. 5th Pond Days');
});
