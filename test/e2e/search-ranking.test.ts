import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInBrowser, useBrowser } from '../support/browser.js';
import { serveFolder } from '../support/browser-kit.mjs';
import { entry, site } from '../support/library.js';

// The entry that a query means has a long text and an early date, so that Pagefind's own score puts it last.
const abstract = 'Reeds grow along the shore, where the water is shallow. '.repeat(20);
const BIB = Object.entries({
  first: { author: 'van Müller, Mara and Brask, Odo', title: 'Silt', journal: '\\aap', year: 2014, abstract },
  second: { author: 'Brask, Odo and van Müller, Mara', title: 'Müller waves', journal: '\\apjs', year: 2014 },
  later: { author: 'van Müller, Mara', title: 'The Müller flood of 2014', journal: '\\apjl', year: 2016 },
  apj: { title: 'Clay', journal: '\\apj', year: 2001, abstract, doi: '10.5555/pond/a(1)7' },
  spelt: { title: 'Loam', journal: 'Astronomy and Astrophysics', year: 2002, doi: '10.5555/pond.1' },
  initials: { title: 'Peat', journal: 'Geology and Soil Systems', year: 2003, abstract },
  word: { title: 'GSS', journal: 'Mud Letters', year: 2020 },
  long: { title: 'サーバー管理とコンピューター', year: 2004 },
  short: { title: 'サーバ管理とコンピュータ', year: 2005 },
})
  .map(([key, fields]) => entry(key, fields))
  .join('');

describeInBrowser('the order of search results', () => {
  const open = useBrowser();
  let server;
  beforeAll(async () => {
    server = await serveFolder((await site({ 'bib/a.bib': BIB }, { search: true })).folder, '/');
  });
  afterAll(() => server.close());

  test.each([
    ['Müller et al. 2014', ['first'], 3],
    ['van Mueller & Brask (2014a)', ['first'], 2],
    ['Brask and Müller 2014', ['second'], 2],
    ['Müller 2014', ['first'], 3],
    ['Müller', ['later', 'second'], 3],
    ['A&A', ['first', 'spelt'], 2],
    ['A & A 2014', ['first'], 1],
    ['ApJS', ['second'], 1],
    ['apj', ['apj'], 3],
    ['Astrophysical Journal Letters', ['later'], 1],
    ['GSS', ['initials'], 2],
    ['gss', ['word'], 2],
    ['10.5555/pond.1.', ['spelt'], 1],
    ['Loam (doi:10.5555/pond.1).', ['spelt'], 1],
    ['https://example.org/doi/full/10.5555/pond.1?af=R', ['spelt'], 1],
    ['https://example.org/article/10.5555%2Fpond%2Fa(1)7/4321', ['apj'], 1],
    ['10.5555/pond.1.2', [], 0],
    ['10.5555/pond.1/2', [], 0],
    ['コンピューター', ['long', 'short'], 2],
    ['サーバ管理', ['long', 'short'], 2],
  ])('%s starts with %j of %i', async (query, best, count) => {
    const page = await open(`${server.url}?q=${encodeURIComponent(query)}`);
    await page.locator('.bib-search-status:not(:empty)').waitFor();
    const keys = await page
      .locator('.bib-results > li')
      .evaluateAll((items) => items.map(({ dataset }) => dataset.key));
    expect([keys.slice(0, best.length).sort(), keys.length]).toEqual([best, count]);
  });
});
