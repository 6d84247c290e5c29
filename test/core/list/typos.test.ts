import { expect, test } from 'vitest';
import { reportTypos } from '../../../src/core/list/typos/typos.js';
import { catalogOf, entry, WORKS } from '../../support/library.js';

const { library, people } = catalogOf(
  WORKS +
    entry(
      'e',
      { author: 'Quillfeather, Nora', translator: 'Poe, Pat', year: 'in press', yeas: '3', hidden: 'true' },
      'zine',
    ),
);

function typosOf(options) {
  const typos = [];
  reportTypos(options, library.publications, people, ({ message, fix }) => typos.push(`${message}; ${fix}`));
  return typos;
}

test.each([
  [{ groupBy: 'yaer' }, 'groupBy: no entry has a field "yaer"; did you mean "year"?'],
  [{ groupBy: 'year, Types' }, 'did you mean "type"?'],
  [{ groupBy: 'field:projetc' }, 'did you mean "project"?'],
  [{ groupBy: 'authors' }, 'did you mean "author"?'],
  [{ query: '@*[keywordss=robots]' }, 'did you mean "keywords"?'],
  [{ groupBy: 'banana' }, 'no entry has a field "banana"; use the name of a field'],
  [{ sort: 'year,-tilte' }, 'sort: no entry has a field "tilte"; did you mean "title"?'],
  [{ sort: 'bibtx' }, 'did you mean "bibtex"?'],
  [{ labels: 'field:shorthnd' }, 'labels: no entry has a field "shorthnd"'],
  [{ me: 'Nora Quilfeather' }, '"Nora Quilfeather" matches no author or editor; did you mean "Nora Quillfeather"?'],
  [{ me: 'Quillfeather Nora' }, 'did you mean "Nora Quillfeather"?'],
  [{ me: 'Ada Nobody' }, 'me: "Ada Nobody" matches no author or editor; spell the name as your entries do'],
  [{ me: ['Jane Doe', 'Ola Aberk'] }, 'did you mean "Ola Åberg"?'],
  [{ query: '@*[year>=20x1]' }, 'query: "20x1" is not a year; did you mean "2021"?'],
  [{ query: '@*[year=2O19]' }, 'did you mean "2019"?'],
  [{ query: '@*[year>20255]' }, 'write it in digits, as in year>2020'],
  [{ query: '@*[date>=May]' }, '"May" is not a date'],
  [{ query: '@*[yaer>=2020]' }, 'did you mean "year"?'],
  [{ query: '@*[selcted]' }, 'did you mean "selected"?'],
  [{ query: '@artcle' }, 'no entry has the type "artcle"; did you mean "article"?'],
  [{ query: '@*[person=Ola Aberk]' }, 'did you mean "Ola Åberg"?'],
  [{ sections: [{ types: 'bok' }] }, 'sections: no entry has the type "bok"; did you mean "book"?'],
  [{ sections: [{ query: '@*[jornal]' }] }, 'did you mean "journal"?'],
  [{ lists: [{ name: 'new', sort: 'yaer' }] }, 'sort of the list "new": no entry has a field "yaer"'],
  [{ lists: [{ name: 'far', sources: 'other.bib', sort: 'yaer' }] }, 'did you mean "year"?'],
])('%j is a typo', (options, message) => {
  expect(typosOf(options)).toEqual([expect.stringContaining(message)]);
});

test.each([
  { groupBy: 'none', sort: 'file' },
  { groupBy: 'Keyword, kind', sort: '-timestamp, +name, citations' },
  { groupBy: 'project', sort: 'field:yeas' },
  { groupBy: 'award', sort: 'bibtex-alpha', labels: 'field:shorthand' },
  { me: 'J. Doe' },
  { me: 'Pat Poe' },
  { me: ['Jane Doe', 'Ada Newcomer'] },
  { query: '@patent, @zine, !@entry[year=in press || year^=20 || year<10000 || date>=2020-05 && month=mar]' },
  { query: '@*[grant=G1 || person=Ada Newcomer || yeas]' },
  { lists: [{ name: 'broken', query: '@a[' }] },
  { groupBy: 'grant', lists: [{ name: 'far', sources: 'other.bib', me: 'Ada Nobody' }] },
])('%j is none', (options) => {
  expect(typosOf(options)).toEqual([]);
});
