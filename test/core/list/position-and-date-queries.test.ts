import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { runCommand } from '../../support/command.js';
import { exportTo } from '../../support/documents.js';
import { folderWith } from '../../support/files.js';
import { entry, fragment, headingsOf, keysOf, site } from '../../support/library.js';

const me = 'Jane Doe';
const paper = (key, fields) => entry(key, { author: me, title: `On ${key}`, journal: 'Mud', ...fields });
const chosen = async (bib, query, options = {}) =>
  keysOf(await fragment(bib, { query, sort: 'file', groupBy: 'none', ...options })).join(' ');

describe('position', () => {
  const BIB = Object.entries({
    sole: 'Jane Doe',
    lead: 'Jane Doe and Rick Roe',
    shared: 'Rick Roe* and J. Doe* and Ann Poe',
    inner: 'Bo Loe and Jane Doe and Ann Poe',
    senior: 'Cy Toe and Jane Doe',
    absent: 'Rick Roe',
  })
    .map(([key, author]) => paper(key, { author, year: 2020 }))
    .join('');

  test.each([
    ['position=first', 'sole lead shared'],
    ['position=sole', 'sole'],
    ['position=last', 'senior'],
    ['position=middle', 'inner'],
    ['position!=first', 'inner senior absent'],
    ['position~=sole|last', 'sole senior'],
    ['position', 'sole lead shared inner senior'],
  ])('%s keeps %s', async (term, expected) => expect(await chosen(BIB, `@*[${term}]`, { me })).toBe(expected));

  test('follows the legend, the sections and the `me` of a list', async () => {
    expect(await chosen(BIB, '@*[position=middle]', { me, marks: { '*': 'Student' } })).toBe('shared inner');
    const lists = [{ name: 'rick', me: 'Rick Roe', query: '@*[position=last]' }];
    expect(await chosen(BIB, undefined, { me, lists })).toBe('lead');
    const sections = [{ heading: 'Senior', query: '@*[position=last]' }];
    expect(headingsOf(await fragment(BIB, { me, groupBy: 'type', sections }))).toEqual(['Senior', 'Other']);
  });

  test('is that of the owner whom the whole file shows', async () => {
    const { stdout, stderr } = await exportTo('markdown', BIB, { query: '@*[position=last]', groupBy: 'none' });
    expect([stdout, stderr]).toEqual(['Cy Toe and **Jane Doe**. On senior. *Mud*, 2020.\n', '']);
  });

  test("gives way to an entry's own field", async () => {
    expect(await chosen(paper('a', { position: 'keynote' }) + paper('b', {}), '@*[position=keynote]')).toBe('a');
  });

  test.each([
    [{ query: '@*[position=first]' }, 'set "me"'],
    [{ query: '@*[position=frist]', me }, 'use one of sole, first, last, middle'],
    [{ query: '@*[postion=first]', me }, 'did you mean "position"'],
  ])('%j gets a warning', async (config, advice) => {
    expect((await exportTo('bibtex', BIB, config)).stderr).toContain(advice);
  });
});

describe('a relative date, in March 2026', () => {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: new Date(2026, 2, 31) }));
  afterEach(() => void vi.useRealTimers());

  const BIB = [
    paper('old', { year: 2021 }),
    paper('feb22', { date: '2022-02-28' }),
    paper('mar22', { date: '2022-03-01', author: 'Jane Doe and Rick Roe' }),
    paper('in22', { year: 2022 }),
    paper('in25', { year: 2025, month: 'dec', author: 'Jane Doe and Ann Poe' }),
    paper('feb26', { date: '2026-02' }),
    paper('press', { year: 'in press' }),
    paper('undated', {}),
  ].join('');

  test.each([
    ['date>=48 months ago', 'mar22 in22 in25 feb26 press'],
    ['date>=4 years ago', 'mar22 in22 in25 feb26 press'],
    ['date<4 years ago', 'old feb22'],
    ['date=1 month ago', 'feb26'],
    ['year=1 year ago', 'in25'],
    ['year!=4 years ago', 'old in25 feb26 press undated'],
    ['year>4 years ago', 'in25 feb26 press'],
    ['year>=0 years ago', 'feb26 press'],
  ])('%s keeps %s', async (term, expected) => expect(await chosen(BIB, `@*[${term}]`)).toBe(expected));

  test('leaves the owner known, however few works remain', async () => {
    const { stdout, stderr } = await exportTo('coauthors', BIB, { query: '@*[year=1 year ago]' });
    expect([stdout.split('\r\n').slice(1), stderr]).toEqual([['"Poe, Ann",2025,1', ''], '']);
  });

  test("a query for someone else's work does not make it the owner's", async () => {
    expect((await exportTo('markdown', BIB, { query: '@*[person=Ann Poe]' })).stdout).not.toContain('**');
  });

  test('is explained where it is mistyped', async () => {
    expect((await exportTo('text', BIB, { query: '@*[date>=48 months]' })).stderr).toContain('2 years ago');
    const malformed = await runCommand(folderWith({ 'a.bib': BIB }), [
      'render',
      'a.bib',
      '--query=@*[date~=1 year ago]',
    ]);
    expect(malformed).toMatchObject({ status: 2, stderr: expect.stringContaining('before a relative date') });
  });

  test.each([{ query: '@*[date>=48 months ago]' }, { lists: [{ name: 'recent', query: '@*[date>=48 months ago]' }] }])(
    'moves on in a rebuild with %j, though no file has changed',
    async (options) => {
      const first = await site({ 'bib/a.bib': BIB }, options);
      expect(keysOf(first.page())).toContain('mar22');
      vi.setSystemTime(new Date(2026, 3, 1));
      expect(keysOf((await site(first.home, options)).page())).not.toContain('mar22');
    },
  );
});
