import { describe, expect, test } from 'vitest';
import { catalogFrom } from '../../../src/site/load/catalog.js';
import { entry, workspaceWith } from '../../support/library.js';

function load(...contents) {
  const workspace = workspaceWith();
  const inputs = contents.map((content, at) => ({ name: `${at}.bib`, content }));
  const { publications } = catalogFrom(inputs, workspace);
  const { all } = workspace.problems;
  return { works: publications, keys: publications.map(({ key }) => key), all, codes: all.map(({ code }) => code) };
}

const paper = (key, more) => entry(key, { author: 'Poe, Ann', title: `On ${key}`, year: 2020, ...more });
const SILT = paper('silt', { doi: '10.5555/silt', note: 'Old' });

describe('a stub', () => {
  test.each([
    [[SILT, '@misc{silt, selected = {true}, note = {New}}']],
    [[`@misc{Silt, selected = {true}, note = {New}}${SILT}`]],
    [['@misc{mine, doi = {10.5555/SILT}, selected = {true}}', SILT, '@article{silt, note = {New}}']],
    [[SILT, '@misc{silt, title = {Fixed}, selected = {true}, note = {New}}']],
  ])('adds to the local entry in %j', (files) => {
    const { works, codes } = load(...files);
    expect(works.map((work) => [work.key, work.type, work.flag('selected'), work.text('note')])).toEqual([
      ['silt', 'article', true, 'New'],
    ]);
    expect(codes).toEqual([]);
  });

  test('hides every copy of the work', () => {
    expect(load(SILT + paper('b'), paper('silt', { pages: 1 }), '@misc{silt, hidden = {true}}').keys).toEqual(['b']);
  });

  describe('that hides a work by its title and year', () => {
    const title = 'Silt settles in small ponds';
    const BIB = paper('silt', { title }) + paper('b');

    test.each(['x', 'silt'])('may have the key %s', (key) => {
      const stub = `@misc{${key}, title = {${title}}, year = 2020, hidden = {true}}`;
      expect(load(BIB, stub)).toMatchObject({ keys: ['b'], codes: ['hidden-by-title'] });
    });

    test.each([
      ['Silt setles in small ponds', ['unmatched-addition']],
      ['A draft about reeds', []],
    ])('with the title "%s" hides nothing, and gives the warnings %j', (other, codes) => {
      const stub = `@misc{x, title = {${other}}, year = 2020, hidden = {true}}`;
      expect(load(BIB, stub)).toMatchObject({ keys: ['silt', 'b'], codes });
    });

    test.each([
      'hidden = {true}',
      'year = 2015, hidden = {true}',
      'year = 2020, hidden = {true}, howpublished = {Talk in Mudford}',
      'year = 2020, hidden = {true}, author = {Poe, Ann}',
    ])('is not an entry with %s', (fields) => {
      expect(load(BIB, `@misc{x, title = {${title}}, ${fields}}`).keys).toEqual(['silt', 'b']);
    });
  });

  test.each(['award = {Best paper}', 'pdf = {https://example.org/a.pdf}', 'github = {a/b}'])(
    'with only %s is no work',
    (field) => {
      expect(load(SILT, `@misc{old, ${field}}`)).toMatchObject({ keys: ['silt'], codes: ['unmatched-addition'] });
    },
  );

  test('that matches nothing is left out with a warning', () => {
    const { keys, all } = load(SILT, '@misc{slit, selected = {true}}\n@misc{sitl, hidden = {true}}');
    expect(keys).toEqual(['silt']);
    expect(all).toMatchObject([{ code: 'unmatched-addition' }, { code: 'unmatched-addition', isUrgent: true }]);
  });

  test.each([
    paper('silt', { title: 'Another' }),
    '@misc{silt, title = {A website}, url = {https://example.org}}',
    '@proceedings{book, booktitle = {Mud}, doi = {10.5555/silt}}',
    '@misc{other, url = {https://example.org}, award = {Best site}}',
    '@misc{other, arxiv = {2101.00001}, award = {Best preprint}}',
    '@misc{other, note = {Personal communication}, selected = {true}}',
  ])('is not %s', (other) => {
    expect(load(SILT, other).works).toHaveLength(2);
  });
});

describe('two files', () => {
  const papers = (keys, more) => [...keys].map((key) => paper(key, more)).join('');

  test('that share most of their works get one warning', () => {
    const { all, keys } = load(papers('abcde'), papers('abc') + papers('d', { pages: 1 }) + papers('f'));
    expect(all).toMatchObject([
      { code: 'repeated-file', file: '1.bib', message: expect.stringMatching(/^4 works.*0\.bib/) },
    ]);
    expect(keys.join('')).toBe('abcdedf');
  });

  test('that share few works, or only keys, get a warning for each', () => {
    expect(load(papers('abcdefg'), papers('abcwxyz')).codes).toEqual(Array(3).fill('repeated-entry'));
    expect(load(papers('abc'), papers('abc', { title: 'Other' })).codes).toEqual(Array(3).fill('duplicate-key'));
  });
});
