import { expect, test } from 'vitest';
import { findMentions } from '../../../src/core/read/latex/citations.js';
import { cslOf, fragment, linesOf, readBib } from '../../support/library.js';

const r = String.raw;

test('CSL-JSON: text is not TeX, and a broken item costs no other', async () => {
  const item = {
    id: 'k',
    type: 'paper-conference',
    title: r`50% of <i>C#</i> \o/ {$x$} a--b`,
    author: [
      { family: 'Berg', given: 'Jan', 'non-dropping-particle': 'van der' },
      { literal: 'Ponds and Marshes, Inc.' },
    ],
    'container-title': 'Pond Workshop',
    issued: { 'date-parts': [[2020, 3, 9]] },
    DOI: '10.5555/a_b',
  };
  const text = `[\n{"id": "bad", oops},\n${JSON.stringify(item)}]`;
  expect(await cslOf(text)).toMatchObject([item]);
  expect(readBib(text).diagnostics).toMatchObject([{ code: 'bad-json', line: 2 }]);
});

test('RIS', async () => {
  const lines = [
    'TY  - JOUR',
    'AU  - van der Berg, Jan',
    'AU  - Pond Survey,',
    'TI  - Silt & sand',
    'at 5%',
    'JO  - Mud Letters',
    'PY  - 2020/03/09/',
    'SP  - 1',
    'EP  - 9',
    'KW  - silt',
    'KW  - sand',
    'DO  - 10.5555/x',
    'ER  - ',
    'TY  - THES',
    'T1  - Clay',
    'PB  - Mudford',
    'Y1  - 2011',
    'ER  - ',
  ];
  expect(await cslOf(lines.join('\r\n'))).toMatchObject([
    {
      type: 'article-journal',
      title: 'Silt & sand at 5%',
      author: [{ family: 'Berg' }, { literal: 'Pond Survey' }],
      'container-title': 'Mud Letters',
      page: '1-9',
      keyword: 'silt, sand',
      DOI: '10.5555/x',
      issued: { 'date-parts': [[2020, 3, 9]] },
    },
    { type: 'thesis', title: 'Clay', publisher: 'Mudford', issued: { 'date-parts': [[2011]] } },
  ]);
  expect(readBib(lines.join('\n')).diagnostics).toEqual([]);
});

test('amsrefs', async () => {
  const text = r`\DefineName{hl}{Larkmoor, Hugh, Jr.}
\DefineJournal{ml}{0000-0000}{Mud Lett.}{Mud Letters}
\DefinePublisher{ep}{EP}{Example Press}{Mudford}
\bib*{vol}{book}{title={A Companion}, editor={Ashgrove, Ines}, publisher={ep}, date={2015}}
% \bib{no}{book}{title={Commented out}}
\bib{a}{article}{author={hl}, author={K\"ohl, J.}, title={Silt}, journal={ml}, date={1999-03}, pages={1\ndash 9}, review={\MR{123 (99a:1)}}}
\bib{b}{article}{author={Doe, J.}, title={Reeds}, xref={vol}}
\bib{c}{article}{title={Ripples}, conference={title={Pond Days}, address={Mudford}}, book={title={Proc.}, series={LN}, date={2001}}}`;
  expect(await cslOf(text, 'refs.ltb')).toMatchObject([
    {
      id: 'a',
      author: [{ family: 'Larkmoor', given: 'Hugh', suffix: 'Jr.' }, { family: 'Köhl' }],
      'container-title': 'Mud Lett.',
      page: '1-9',
      issued: { 'date-parts': [[1999, 3]] },
    },
    {
      id: 'b',
      type: 'chapter',
      'container-title': 'A Companion',
      publisher: 'Example Press',
      'publisher-place': 'Mudford',
      editor: [{ family: 'Ashgrove' }],
    },
    {
      id: 'c',
      type: 'paper-conference',
      'event-title': 'Pond Days',
      'container-title': 'Proc.',
      'collection-title': 'LN',
    },
  ]);
  expect(await fragment(text)).toContain('mathscinet-getitem?mr=123"');
});

test('litbib', async () => {
  const text = r`\begin{litbib}\lit{
    authors = {Doe, J.Q., Roe, R.}, % a comment
    year = 1936, title = {Silt, Sand}, inTitle = Mud Letters, inVolume = 42, inIssue = 1, inPages = 230-265,
    inDoi = 10.5555/x, addInetSrc = \protect\url{https://example.org/a}, addNote = Fine
  }{doe}\end{litbib}`;
  expect(await cslOf(text, 'refs.tex')).toMatchObject([
    {
      id: 'doe',
      author: [{ family: 'Doe', given: 'J.Q.' }, { family: 'Roe' }],
      title: 'Silt, Sand',
      'container-title': 'Mud Letters',
      volume: '42',
      issue: '1',
      page: '230-265',
      DOI: '10.5555/x',
      URL: 'https://example.org/a',
      note: 'Fine',
    },
  ]);
});

test('a bibitem is shown as written, with nothing guessed', async () => {
  const text = r`\begin{thebibliography}{9}
\bibitem[D]{doe} J.~Doe. \newblock {\em Silt}, 1999. % private
\end{thebibliography}`;
  expect(linesOf(await fragment(text, { style: 'apa' }))).toEqual(['J. Doe. Silt, 1999.']);
  expect(readBib(text).first).toMatchObject({ date: undefined, authors: { names: [] } });
});

test('citations in LaTeX', () => {
  const tex = r`\cite{a, b} % \cite{no}
    50\% \citep[see][p.~2]{c} \Textcite*{d} \parencites(x)(y)[1]{e}[2]{f} \citesec{g} \nocite{h} \input{ch1}
    \newcites{sec}{More} \verb|\cite{no}| \begin{verbatim}\cite{no}\end{verbatim} \newcommand{\mine}[1]{\cite{#1}}`;
  expect(findMentions(tex).map(({ name }) => name)).toEqual([...'abcdefgh', 'ch1']);
});

test.each(['\u00a0\u00a0-\u00a0', ' – '])('RIS whose tags a mail program has changed to "%s"', async (dash) => {
  const text = ['TY_JOUR', 'TI_Silt', 'KW_sand', 'AB_We stir.', 'ER_'].join('\n').replaceAll('_', dash);
  expect(await cslOf(text)).toMatchObject([{ title: 'Silt', keyword: 'sand', abstract: 'We stir.' }]);
});

test.each([
  [[null, 3], undefined, []],
  [['n/a', 3], undefined, ['bad-date']],
  [['2020', null, 9], { 'date-parts': [[2020]] }, []],
])('CSL-JSON: in the date %j no part takes the place of a missing one', async (parts, issued, codes) => {
  const text = JSON.stringify([{ id: 'k', title: 'Silt', issued: { 'date-parts': [parts] } }]);
  expect((await cslOf(text))[0].issued).toEqual(issued);
  expect(readBib(text).diagnostics.map(({ code }) => code)).toEqual(codes);
});

test('CSL-JSON after a comment or in a Markdown fence', async () => {
  const text = '// exported\n```json\n[{"id": "k", "title": "Silt"}]\n```\n';
  expect(await cslOf(text, 'a.json')).toMatchObject([{ title: 'Silt' }]);
});

test("CSL-JSON from a script: NaN is no value, and a type's case does not matter", async () =>
  expect(await cslOf('[{"type": "Book ", "title": "A: NaN", "volume": NaN}]')).toEqual([
    { id: expect.any(String), 'citation-key': expect.any(String), type: 'book', title: 'A: NaN' },
  ]));

test.each(['TY  - SLIDE\nTI  - Silt\0\nER  - ', '[{"type": "speech", "title": "Silt"}]'])('%j is a talk', (text) =>
  expect(readBib(text).first.kind).toBe('talk'),
);
