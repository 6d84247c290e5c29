import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { decodeHTML } from 'entities';
import { beforeAll, expect, test } from 'vitest';
import { allOf, entry, metaOf, site } from '../../support/library.js';

const common = { author: 'Doe, Jane', title: 'T', year: 2020 };
const KINDS = [
  [
    'article',
    { journal: 'V', number: 2, pages: '1--9' },
    'bib:authors',
    { itemType: 'journalArticle', publicationTitle: 'V', issue: '2', pages: '1-9' },
  ],
  [
    'inproceedings',
    { booktitle: 'V', eventtitle: 'E' },
    'bib:authors',
    { itemType: 'conferencePaper', publicationTitle: 'V', conferenceName: 'E' },
  ],
  ['mastersthesis', { school: 'V' }, 'bib:authors', { itemType: 'thesis', publisher: 'V', type: "Master's thesis" }],
  [
    'misc',
    { eprint: '2001.00001' },
    'bib:authors',
    { itemType: 'preprint', publisher: 'arXiv', number: 'arXiv:2001.00001' },
  ],
  [
    'software',
    { version: '1.2', url: 'https://example.org/s' },
    'z:programmers',
    { itemType: 'computerProgram', versionNumber: '1.2', url: 'https://example.org/s' },
  ],
  [
    'patent',
    { number: 7, holder: 'Pond Inc', location: 'Norway' },
    'z:inventors',
    { itemType: 'patent', number: '7', assignee: 'Pond Inc', country: 'Norway' },
  ],
  [
    'talk',
    { eventtitle: 'E', venue: 'Oslo' },
    'z:presenters',
    { itemType: 'presentation', meetingName: 'E', place: 'Oslo' },
  ],
  [
    'standard',
    { number: 'S 1', organization: 'V' },
    'bib:authors',
    { itemType: 'standard', number: 'S 1', publisher: 'V' },
  ],
];
const CHAPTER = {
  author: 'van der Berg, Jan Willem and {Pond Survey}',
  editor: 'Roe, Rick',
  translator: 'Poe, Pat',
  title: String.raw`C++ \& 1 < 2`,
  booktitle: 'V',
  keywords: 'C++, mud',
  doi: '10.5555/x',
};

let built;
const text = KINDS.map(([type, fields]) => entry(type, { ...common, ...fields }, type)).join('');
const files = { 'bib/a.bib': text + entry('chapter', CHAPTER, 'incollection'), 'files/chapter.pdf': '%PDF' };
beforeAll(async () => {
  built = await site(files, { url: 'https://example.org/lab', description: 'The pond lab' });
});

const fieldsOf = (xml) =>
  Object.fromEntries([...xml.matchAll(/<z:(\w+)>([^<]+)</g)].map(([, name, value]) => [name, decodeHTML(value)]));
const surnames = (xml, role) =>
  allOf(new RegExp(`<${role}>(.*?)</${role}>`, 's').exec(xml)[1], /<foaf:surname>(.*?)</g);

test.each(KINDS)("the record of @%s has Zotero's fields and role", (type, _, role, fields) => {
  const xml = built.page(`pub/${type}/zotero.xml`);
  expect(fieldsOf(xml)).toMatchObject({ title: 'T', date: '2020', ...fields });
  expect(surnames(xml, role)).toEqual(['Doe']);
});

test('a page leads to one record, which is also the list of formats and has what COinS and the tags lose', () => {
  const html = built.page('pub/chapter/');
  expect(html).toContain(
    '<link rel="unapi-server" type="application/xml" title="unAPI" href="../../pub/chapter/zotero.xml">',
  );
  expect(html.match(/<abbr class="unapi-id" title="\w+">/g)).toHaveLength(1);
  expect(html.match(/zotero\.xml/g)).toHaveLength(1);
  const xml = built.page('pub/chapter/zotero.xml');
  expect(xml).toContain('<format name="rdf_zotero"');
  expect(fieldsOf(xml)).toMatchObject({
    title: 'C++ & 1 < 2',
    DOI: '10.5555/x',
    url: 'https://example.org/lab/pub/chapter/',
  });
  expect(['bib:authors', 'bib:editors', 'z:translators'].map((role) => surnames(xml, role))).toEqual([
    ['van der Berg', 'Pond Survey'],
    ['Roe'],
    ['Poe'],
  ]);
  expect(allOf(xml, /<dc:subject>(.*?)</g)).toEqual(['C++', 'mud']);
  expect(allOf(xml, /<eprints:document_url>(.*?)</g)).toEqual(['chapter.pdf']);
});

test('the record finds the PDF from a page that is a file, on a site with no address', async () => {
  const { page, folder } = await site(files, { entryPath: 'papers/:key.html' });
  const [pdf] = allOf(page('papers/chapter-zotero.xml'), /<eprints:document_url>(.*?)</g);
  expect(existsSync(join(folder, 'papers', pdf))).toBe(true);
});

test('a work without an abstract has no description that Zotero would take for one', () => {
  expect(['description', 'og:description'].flatMap((name) => metaOf(built.page('pub/article/'), name))).toEqual([]);
});

test('publications.ris has every entry, with the types and tags that Zotero reads', () => {
  const ris = built.page('publications.ris');
  expect(allOf(ris, /^TY {2}- (.*)/gm).sort()).toEqual('CHAP COMP CONF JOUR PAT SLIDE STAND THES UNPB'.split(' '));
  expect(built.page('pub/inproceedings/citation.ris')).toContain('T2  - V\nC3  - V\n');
  expect(built.page('pub/patent/citation.ris')).toMatch(/SN {2}- 7\n.*PB {2}- Pond Inc\nC3 {2}- Norway\n/s);
  expect(built.page('pub/chapter/citation.ris')).toContain('A2  - Roe, Rick\nA4  - Poe, Pat\n');
});

test('a DOI is in Extra too where older Zotero has no field for it, and a free PDF is attached', async () => {
  const works = [
    entry('book', { ...common, doi: '10.5555/b', openaccess: 'https://example.org/b.pdf?download=1' }, 'book'),
    entry('paper', { ...common, title: 'U', journal: 'V', doi: '10.5555/p', openaccess: 'https://example.org/page' }),
  ];
  const { page } = await site({ 'bib/a.bib': works.join('') });
  const found = (key) => allOf(page(`pub/${key}/zotero.xml`), /<(?:z:DOI|z:extra|eprints:document_url)>(.*?)</g);
  expect(found('book')).toEqual(['10.5555/b', 'DOI: 10.5555/b', 'https://example.org/b.pdf?download=1']);
  expect(found('paper')).toEqual(['10.5555/p']);
});
