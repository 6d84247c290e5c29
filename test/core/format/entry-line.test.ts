import { describe, expect, test } from 'vitest';
import { sourceLine } from '../../../src/core/format/styles/source-line.js';
import { Language } from '../../../src/core/words/language.js';
import { factsOf } from '../../../src/site/render/entry/entry-facts.js';
import { entry, fragment, linesOf, readBib, site, textOf } from '../../support/library.js';

const work = (type, fields) => entry('k', { title: 'T', author: 'Doe, Jane', year: 2020, ...fields }, type);
const sourceOf = async (type, fields, options) => linesOf(await fragment(work(type, fields), options)).at(-1);

test.each([
  ['inproceedings', { booktitle: 'In Proceedings of Pond Days' }, 'In Proceedings of Pond Days, 2020'],
  ['inproceedings', { booktitle: 'In: Pond Days' }, 'In Pond Days, 2020'],
  ['incollection', { booktitle: 'In Search of Mud' }, 'In Search of Mud, 2020'],
  ['incollection', { booktitle: 'In Search of Mud', editor: 'E. Ed' }, 'In E. Ed (ed.), In Search of Mud, 2020'],
  ['inproceedings', { booktitle: 'To appear in Pond Days' }, 'To appear in Pond Days, 2020'],
  ['inproceedings', { booktitle: 'Proc. of the Pond Keepers.' }, 'In Proc. of the Pond Keepers, 2020'],
  ['article', { journal: 'Mud Letters.', volume: 2 }, 'Mud Letters 2, 2020'],
  ['article', { journal: 'J. Pond Res.' }, 'J. Pond Res., 2020'],
  ['article', { journal: 'Mud Phys.' }, 'Mud Phys., 2020'],
  ['article', { journal: 'M', volume: 16, number: 0 }, 'M 16, 2020'],
  ['article', { journal: 'M', volume: 'Vol. 1', number: '2-3', pages: 'pp. 4-5' }, 'M 1(2–3), 4–5, 2020'],
  ['article', { journal: 'M', pages: '4-5' }, 'M, pp. 4–5, 2020'],
  ['article', { journal: 'M', series: 3, volume: 15 }, 'M, 3rd series, 15, 2020'],
  ['article', { journal: 'M', note: 'to appear' }, 'M, 2020, to appear'],
  ['article', { journal: 'M', note: 'eLetter 5' }, 'M, 2020. eLetter 5'],
  ['inproceedings', { booktitle: 'Pond Abstracts \\#12', series: 'Pond Abstracts' }, 'In Pond Abstracts #12, 2020'],
  ['inproceedings', { booktitle: 'Pond Days', series: 'Pon' }, 'In Pond Days, Pon, 2020'],
  ['inproceedings', { booktitle: 'Pond Days, May 2, 2020' }, 'In Pond Days, May 2, 2020'],
  ['inproceedings', { booktitle: 'Pond Days 2019' }, 'In Pond Days 2019, 2020'],
  ['inproceedings', { booktitle: 'PD', address: 'Mudford, Fenland' }, 'In PD, Mudford, Fenland, 2020'],
  ['inproceedings', { booktitle: 'PD in Mudford', address: 'Mudford, Fenland' }, 'In PD in Mudford, 2020'],
  ['inproceedings', { booktitle: 'PD', publisher: 'P', address: 'Cham' }, 'In PD, P, 2020'],
  ['inproceedings', { booktitle: 'PD', address: 'New York', location: 'Mudford' }, 'In PD, Mudford, 2020'],
  ['inproceedings', { booktitle: 'PD', venue: 'Conference on Ponds' }, 'In PD, 2020'],
  ['inproceedings', { venue: 'PONDS' }, 'In PONDS, 2020'],
  ['labnote', { institution: 'Mudford Observatory' }, 'Mudford Observatory, 2020'],
  ['article', { reportNumber: 'POND-19' }, 'POND-19, 2020'],
  ['article', { journal: 'M', reportNumber: 'POND-19' }, 'M, 2020'],
  ['techreport', { institution: 'Lab', number: 'Technical Report 7' }, 'Technical Report 7, Lab, 2020'],
  ['misc', { howpublished: 'Cryptology ePrint Archive, Paper 2020/123' }, 'Cryptology ePrint Archive 2020/123, 2020'],
  ['misc', { eprint: '2001.00001', note: 'Preprint' }, 'arXiv:2001.00001, 2020'],
  ['article', { journal: 'Submitted to M', eprint: '2001.00001' }, 'arXiv:2001.00001, Submitted to M, 2020'],
  ['misc', { howpublished: 'Invited talk at Pond Days' }, 'Invited talk at Pond Days, 2020'],
  ['unpublished', { type: 'Keynote', eventtitle: 'PD', venue: 'Mudford' }, 'Keynote, PD, Mudford, 2020'],
  ['misc', { howpublished: 'PD', note: 'Poster' }, 'Poster, PD, 2020'],
  ['article', { journal: 'M', number: 9 }, 'M, no. 9, 2020'],
  ['talk', { event: 'PD', note: '(in Russian)' }, 'Talk, PD, 2020 (in Russian)'],
  ['techreport', { type: 'Invited Presentation', institution: 'Lab' }, 'Invited Presentation, Lab, 2020'],
  ['inproceedings', { eprint: '2001.00001' }, 'arXiv:2001.00001, 2020'],
  ['inproceedings', { booktitle: 'PD', pages: 'to appear' }, 'In PD, 2020, to appear'],
  ['misc', { howpublished: '\\href{https://example.org/a}{https://example.org/a}' }, '2020'],
  ['article', { journal: 'M', volume: 3, number: '05', pages: 'e207--e207' }, 'M 3(5), e207, 2020'],
  ['article', { journal: 'M', volume: 3, pages: 'e01786-19' }, 'M 3, e01786-19, 2020'],
  ['inproceedings', { booktitle: 'PD', publisher: 'ponds.org' }, 'In PD, 2020'],
  ['article', { journal: 'PhD thesis', publisher: 'Mudford' }, 'PhD thesis, Mudford, 2020'],
  ['inproceedings', { booktitle: 'Ponds 32 (PD)', volume: 32, pages: '4 Seiten' }, 'In Ponds 32 (PD), 4 Seiten, 2020'],
  ['inproceedings', { booktitle: 'Ponds 32', volume: 12 }, 'In Ponds 32, vol. 12, 2020'],
  ['poster', { booktitle: 'PD', address: 'Mudford' }, 'Poster, PD, Mudford, 2020'],
  [
    'patent',
    { number: 7, type: 'patrequk', assignee: 'Pondworks' },
    'Patent application 7, United Kingdom, Pondworks, 2020',
  ],
  ['standard', { number: 'PSU 9', organization: 'Union' }, 'Standard PSU 9, Union, 2020'],
  ['book', { translator: 'Roe, Rick', origdate: 1641 }, 'Rick Roe (trans.), 2020 (first published 1641)'],
  ['book', { translator: 'Roe, Rick', editor: 'Roe, Rick' }, 'Rick Roe (ed. and trans.), 2020'],
  ['book', { titleaddon: 'With Maps', volumes: 3 }, 'With Maps. 3 vols., 2020'],
  ['book', { maintitle: 'Works', volume: 7, part: 2, series: 'S', number: 5 }, 'Works, vol. 7, part 2, S, no. 5, 2020'],
  ['book', { edition: 'Second edition' }, 'Second ed., 2020'],
  ['book', { edition: '2., überarb. Aufl.' }, '2., überarb. Aufl., 2020'],
  ['incollection', { maintitle: 'Handbook', volume: 1 }, 'In Handbook, vol. 1, 2020'],
  ['inbook', { booktitle: 'B', bookauthor: 'Roe, Rick', chapter: 'Deep Mud' }, 'In Rick Roe, B, Deep Mud, 2020'],
])('@%s %j', async (type, fields, line) => expect(await sourceOf(type, fields)).toBe(line));

test('a status keeps the capital of its noun', async () =>
  expect(await sourceOf('article', { journal: 'M', year: 'in press' }, { language: 'de' })).toBe('M, im Druck'));

test('no "and" stands between Japanese names, but one does before a name in Latin letters', async () => {
  const authorsOf = async (author) => linesOf(await fragment(work('misc', { author })))[1];
  expect(await authorsOf('霧島葵 and 沼田蓮')).toBe('霧島葵, 沼田蓮');
  expect(await authorsOf('Xiaolan Zhou (周晓兰)')).toBe('Xiaolan Zhou (周晓兰)');
  expect(await authorsOf('霧島葵 and Jane Doe')).toBe('霧島葵 and Jane Doe');
});

test('a translator can be the owner', async () =>
  expect(await fragment(work('book', { editor: 'E. Ed', translator: 'Roe, Rick' }), { me: 'Rick Roe' })).toContain(
    'bib-me">Rick Roe<',
  ));

test('a review and a volume without titles go by the book and the set', async () => {
  const text = `${work('mvbook', { title: 'Ponds' })}@book{v, crossref = {k}, volume = 2}
    @review{r, related = {k}, relatedtype = {reviewof}, journal = {M}}`;
  expect(linesOf(await fragment(text, { query: '@review' }))).toEqual(['Review of Jane Doe, Ponds', 'M']);
  expect(linesOf(await fragment(text, { query: '@*[volume=2]' }))).toEqual(['Ponds', 'Jane Doe', 'vol. 2, 2020']);
});

test("an entry's page links to related entries, but names no hidden one", async () => {
  const others = entry('a', { title: 'Shown' }) + entry('b', { title: 'Secret', hidden: 'true' });
  const { page } = await site({ 'bib/a.bib': work('book', { related: 'a, b', relatedtype: 'reprintof' }) + others });
  expect(page('pub/k/')).toMatch(/Reprint of<\/dt><dd><a href="[^"]*\/a\/">Shown/);
  expect(page('pub/k/')).not.toContain('Secret');
});

test('emphasis inside an italic title is upright', async () =>
  expect(await fragment(work('incollection', { booktitle: 'On \\emph{Rana}' }))).toContain(
    '<i>On <i class="bib-upright">Rana</i></i>',
  ));

describe('a long author list of authors', () => {
  const many = (count, fields) =>
    work('article', { author: Array.from({ length: count }, (_, n) => `Name${n}x, A.`).join(' and '), ...fields });

  test('goes by its name in a list, with the owner and a link to all', async () => {
    const { page } = await site({ 'bib/a.bib': many(300, { collaboration: 'POND' }) }, { me: 'A. Name250x' });
    expect(linesOf(page())[1]).toBe('POND Collaboration, including A. Name250x (all 300 authors)');
    expect(page()).toContain('href="./pub/k/">all 300 authors');
  });

  test('is folded where no page has it, unless it is huge', async () => {
    const line = async (count) => linesOf(await fragment(many(count, { collaboration: 'POND' })))[1];
    expect(await line(60)).toContain('A. Name59x');
    expect(await line(300)).toBe('POND Collaboration');
  });

  test.each([
    [50, { collaboration: 'POND' }, {}],
    [60, {}, {}],
    [60, { collaboration: 'POND' }, { maxAuthors: 0 }],
  ])('of %i with %j and %j starts with its first author', async (count, fields, options) =>
    expect(linesOf(await fragment(many(count, fields), options))[1]).toMatch(/^A\. Name0x, A\. Name1x/),
  );
});

describe('direction and language', () => {
  const HEBREW = { author: 'אגמון, נועה and Doe, Jane', title: 'GIS בבריכות הגליל', journal: 'Mud', langid: 'hebrew' };

  test('right-to-left text is set apart in an English page, by most of its words', async () => {
    const html = await fragment(work('article', HEBREW));
    expect(html).toContain('<span class="bib-title" dir="rtl" lang="he">GIS');
    expect(html).toContain('<span class="bib-name" dir="rtl" lang="he">נועה');
    expect(html).toContain('<span class="bib-name">Jane Doe');
  });

  test("so it is on the entry's page and in menus", async () => {
    const { page } = await site({ 'bib/a.bib': work('article', HEBREW) });
    expect(page('pub/k/')).toContain('<bdi dir="rtl" lang="he">GIS');
    expect(page('author/').match(/dir="auto">[^<]*/g)).toEqual(['dir="auto">נועה אגמון']);
  });

  test('an English entry keeps its order in a mirrored page', async () =>
    expect(await fragment(work('article', { journal: 'Mud' }), { language: 'he' })).toContain(
      '<bdi dir="ltr"><span class="bib-venue">',
    ));

  test.each([
    [{ langid: 'ngerman' }, 'de'],
    [{ title: 'ため池' }, 'ja'],
    [{ language: 'English' }, undefined],
    [{ language: 'Russian' }, undefined],
    [{ language: '" onclick="x' }, undefined],
  ])('%j marks its title as %s', async (fields, tag) => {
    const html = await fragment(work('misc', fields), { bibtex: 'hidden' });
    expect(/class="bib-title" lang="(.*?)"/.exec(html)?.[1]).toBe(tag);
    expect(textOf(html)).toContain('Jane Doe');
  });
});

test.each([
  ['book', { editora: 'Roe, Rick', afterword: 'Poe, Ann' }, ['Contributors: Rick Roe', 'Afterword: Ann Poe']],
  ['book', { origlanguage: 'german', origpublisher: 'Teich' }, ['Original: Teich', 'Original language: German']],
  ['book', { pagetotal: 90, language: 'langlatin and langgerman' }, ['Length: 90 pages', 'Language: Latin, German']],
  ['book', { publisher: 'P', address: 'Mudford', language: 'english', editor: 'E. Ed' }, []],
  ['incollection', { booktitle: 'B', publisher: 'P', address: 'Mudford' }, ['Publisher: P, Mudford']],
  ['inproceedings', { booktitle: 'B', eventtitle: 'PD', eventdate: '2020-05-02' }, ['Event: PD, May 2, 2020']],
  ['article', { journal: 'M', issuetitle: 'Silt', reportnumber: 'R-1' }, ['Issue: Silt', 'Report number: R-1']],
])('the details of @%s %j', (type, fields, expected) => {
  const [entry, language] = [readBib(work(type, fields)).first, new Language()];
  const facts = factsOf(entry, sourceLine(entry, language), language);
  expect(facts.map(({ label, text }) => `${label}: ${text}`)).toEqual(expected);
});

test.each([
  ['Тульвина, М. and Жорвин, О.', 'М. Тульвина, О. Жорвин'],
  ['Doe, Jane and Жорвин, О.', 'Jane Doe and О. Жорвин'],
])('an English "and" stands only in a list with Latin names: %s', async (author, line) => {
  expect(linesOf(await fragment(entry('k', { author, title: 'T' })))[1]).toBe(line);
});
