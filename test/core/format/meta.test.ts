import { decodeHTML } from 'entities';
import { beforeAll, expect, test } from 'vitest';
import { entry, exported, metaOf, site } from '../../support/library.js';

const common = { author: 'Doe, Jane and {Pond Survey}', title: 'C++ & "co"', year: 2020, month: 5, doi: '10.5555/x' };
const KINDS = [
  [
    'article',
    { journal: 'V', pages: '1--9', number: 2 },
    'journal_title',
    'journalArticle',
    { mtx: 'journal', atitle: common.title, jtitle: 'V', issue: '2', spage: '1', epage: '9' },
  ],
  [
    'inproceedings',
    { booktitle: 'V' },
    'conference_title',
    'conferencePaper',
    { mtx: 'book', genre: 'proceeding', atitle: common.title, btitle: 'V' },
  ],
  ['incollection', { booktitle: 'V' }, 'inbook_title', 'bookSection', { mtx: 'book', genre: 'bookitem', btitle: 'V' }],
  ['book', { publisher: 'V' }, undefined, 'book', { mtx: 'book', genre: 'book', btitle: common.title, pub: 'V' }],
  [
    'phdthesis',
    { school: 'V' },
    'dissertation_institution',
    'thesis',
    { mtx: 'dissertation', title: common.title, inst: 'V', degree: 'PhD thesis' },
  ],
  [
    'techreport',
    { institution: 'V' },
    'technical_report_institution',
    'report',
    { mtx: 'book', genre: 'report', pub: 'V' },
  ],
  ['misc', { eprint: '2001.00001' }, undefined, 'preprint', { mtx: 'dc', type: 'preprint', publisher: 'arXiv' }],
  ['software', {}, undefined, 'computerProgram', { mtx: 'dc', type: 'computerProgram' }],
  ['dataset', {}, undefined, 'dataset', { mtx: 'dc', type: 'dataset' }],
];
const TYPE_TRIGGERS = [
  'journal_title',
  'conference_title',
  'inbook_title',
  'book_title',
  'dissertation_institution',
  'technical_report_institution',
];

let page;
beforeAll(async () => {
  const extra =
    entry('sole', { author: 'van der Berg, Jan Willem', title: 'T', date: '2020-05-12', abstract: 'Whole abstract.' }) +
    entry('twins', { author: 'Wang, Y. and Wang, Y. and King, Jr., Martin' });
  const text = KINDS.map(([type, fields]) => entry(type, { ...common, ...fields }, type)).join('') + extra;
  ({ page } = await site({ 'bib/a.bib': text, 'files/sole.pdf': '%PDF' }, { url: 'https://example.org/lab' }));
});

test.each(KINDS)(
  '@%s has the tags and COinS from which Zotero derives its type',
  (type, _, trigger, zoteroType, { mtx, ...keys }) => {
    const html = page(`pub/${type}/`);
    expect(TYPE_TRIGGERS.flatMap((name) => metaOf(html, `citation_${name}`).map((value) => [name, value]))).toEqual(
      trigger ? [[trigger, 'V']] : [],
    );
    expect([metaOf(html, 'z.itemType'), metaOf(html, 'og:type'), metaOf(html, 'citation_publication_date')]).toEqual([
      [zoteroType],
      ['article'],
      ['2020'],
    ]);
    expect(metaOf(html, 'citation_author')).toEqual(['Doe, Jane', 'Pond Survey,']);

    const query = decodeHTML(/class="Z3988" title="([^"]*)"/.exec(html)[1]);
    expect(query).toMatch(/^(?:[\w.]+=[^&+ ]+(?:&(?!$)|$))+$/);
    const coins = new URLSearchParams(query);
    expect(coins.get('rft_val_fmt')).toBe(`info:ofi/fmt:kev:mtx:${mtx}`);
    expect(coins.getAll('rft_id')).toEqual(['info:doi/10.5555/x', `https://example.org/lab/pub/${type}/`]);
    expect(coins.getAll(mtx === 'dc' ? 'rft.creator' : 'rft.au')).toEqual(['Doe, Jane', 'Pond Survey,']);
    for (const [key, value] of Object.entries(keys)) expect(coins.get(`rft.${key}`)).toBe(value);
    expect(JSON.parse(/ld\+json">(.*?)<\/script>/.exec(html)[1])).toMatchObject({
      name: common.title,
      author: [{ '@type': 'Person' }, { '@type': 'Organization' }],
    });
  },
);

test('names that Zotero would split, merge or cut are guarded', () => {
  expect(metaOf(page('pub/sole/'), 'citation_author')).toEqual(['van der Berg, Jan Willem;']);
  expect(metaOf(page('pub/twins/'), 'citation_author')).toEqual(['Wang, Y.', 'Y. Wang', 'King, Martin Jr.']);
});

test('Google Scholar gets a full date, and the PDF in the folder of the page', () => {
  expect(metaOf(page('pub/sole/'), 'citation_publication_date')).toEqual(['2020/5/12']);
  expect(metaOf(page('pub/sole/'), 'citation_pdf_url')).toEqual(['https://example.org/lab/pub/sole/sole.pdf']);
});

test('the feed and the sitemap hold full addresses, and dates from the entries', () => {
  expect(page('feed.xml')).toContain('<updated>2020-05-12T00:00:00Z</updated>');
  expect(page('sitemap.xml')).toContain('<loc>https://example.org/lab/author/jane-doe/</loc>');
});

test('exported BibTeX stands alone and holds nothing private', async () => {
  const text = String.raw`@preamble{"\def\sys{Pond}"} @string{p = "Press"}
    @inproceedings{c, author = {Köhl*, Jörn}, title = {\sys{} at 5% <i>x</i>}, crossref = {v}, month = "3",
      file = {:/home/me/c.pdf:PDF}, owner = {me}, annote = {dull}, selected = {true}, url = {/home/me/c.html}}
    @proceedings{v, title = {V}, publisher = p, date = {2020}}`;
  expect(await exported(text, 'bibtex', { query: '@inproceedings' })).toBe(String.raw`@inproceedings{c,
  author = {K{\"o}hl, J{\"o}rn},
  title = {Pond at 5\% \emph{x}},
  month = mar,
  publisher = {Press},
  date = {2020},
  booktitle = {V},
  year = {2020},
}
`);
});
