import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, ROOT, read, run, succeed } from '../support/files.js';
import { cslOf, entry, exported, WORKS } from '../support/library.js';
import { describeWith } from '../support/tools.js';

const r = String.raw;
const AWKWARD = entry(
  'awk:1',
  {
    author: r`Dąbnik, Łukasz and King, Jr., Martin and {R&D Group} and others`,
    title: r`50% of C# & snake_case cost $5 in <i>α</i>-helices ~1 ^ $\mathbb{R}^n$`,
    booktitle: 'Pond & Mud',
    editor: 'Ed Itor',
    publisher: 'Press',
    year: 2020,
    pages: '1–9',
    doi: '10.5555/a_b',
    url: 'https://example.org/a_b%20c#d',
    note: 'At https://example.org/x%20y#z',
  },
  'incollection',
);
const SAMPLE = read(ROOT, 'bib/classics.bib') + AWKWARD;
/** What a first run of LaTeX would leave for BibTeX. */
const CITE_ALL = '\\citation{*}\n\\bibstyle{plain}\n\\bibdata{list}\n';
const sampleItems = cslOf(SAMPLE);

test.each(['amsrefs', 'litbib', 'bibtex', 'csl-json', 'ris'])('%s reads back the same', async (format) => {
  const essentials = (items) =>
    items.map((item) => ({
      id: item.id,
      author: item.author,
      editor: item.editor,
      title: item.title.replace(/<.*?>/g, ''),
      venue: item['container-title'],
      year: item.issued['date-parts'][0][0],
      page: item.page,
      volume: item.volume,
      DOI: item.DOI,
    }));
  expect(essentials(await cslOf(await exported(SAMPLE, format, { sort: 'file' })))).toEqual(
    essentials(await sampleItems),
  );
});

test('a thebibliography file is reordered, and keeps its text, preamble and postamble', async () => {
  const [head, b, a, tail] = [
    '% mine\n\\begin{thebibliography}{9}\n',
    '\\bibitem{b} Zed, {\\em Last}. % keep\n',
    '\\bibitem[X]{a}\n  Abel, $x$.\n',
    '\\end{thebibliography}\n% end\n',
  ];
  const citedIn = join(folderWith({ 'main.tex': '\\cite{a} % \\cite{b}\n\\cite{b}' }), 'main.tex');
  const reorder = (options) => exported(`${head}${b}\n${a}\n${tail}`, 'bibitem', options, 'refs.tex');
  for (const options of [{ citedIn }, { sort: 'author' }])
    expect(await reorder(options)).toBe(`${head}${a}\n${b}\n${tail}`);
  for (const options of [{}, { citedIn, sort: 'file' }])
    expect(await reorder(options)).toBe(`${head}${b}\n${a}\n${tail}`);
});

test('the list options make a CV', async () => {
  const tex = await exported(WORKS, 'bibitem', {
    me: 'Jane Doe',
    labels: 'number-desc',
    lists: [{ name: 'j', heading: 'R&D', query: '@article', labelPrefix: 'J' }],
  });
  expect(tex).toContain(r`\def\refname{R\&D}`);
  expect(tex).toContain(
    `${r`\bibitem[{J2}]{a}`}\n${r`\textbf{Jane Q. Doe} and Rick Roe. Zebra robots. \emph{Mud Letters}, March 2021.`}`,
  );
});

describeWith('LaTeX with amsrefs', spawnSync('kpsewhich', ['amsrefs.sty']).status === 0)('real LaTeX', () => {
  const errorsOf = async (cwd) =>
    (await run('pdflatex', ['-interaction=nonstopmode', '-draftmode', 'main'], { cwd })).stdout.match(/^!.*/gm);
  const document = (packages, body) => r`\documentclass{article}${packages}\begin{document}${body}\end{document}`;

  test.each([
    ['bibitem', '', {}],
    ['bibitem', '', { style: 'alpha' }],
    ['bibitem', r`\usepackage{hyperref}`, { style: 'apa', groupBy: 'type', labels: 'number' }],
    ['amsrefs', r`\usepackage{amsrefs}`, {}],
  ])('compiles %s with "%s" and %j', async (format, packages, options) => {
    const folder = folderWith({
      'list.tex': await exported(SAMPLE, format, options),
      'main.tex': document(packages, r`\input{list}`),
    });
    expect(await errorsOf(folder)).toBeNull();
    expect(read(folder, 'main.aux').match(/^\\bibcite\{/gm)).toHaveLength(26);
  });

  test("plain.bst prints where each of biblatex's types appeared, with no warning", async () => {
    const folder = folderWith({
      'list.bib': await exported(read(ROOT, 'test/fixtures/biblatex-types.bib'), 'bibtex'),
      'main.aux': CITE_ALL,
    });
    expect((await succeed('bibtex', ['main'], { cwd: folder })).stdout).not.toContain('Warning');
    const items = read(folder, 'main.bbl')
      .replace(/\\(?:newblock|em|url|end.*)|[{}]/g, '')
      .replace(/[\s~]+/g, ' ')
      .split('\\bibitem')
      .slice(1)
      .map((item) => item.trim().split(/ (?:Jane Doe|Rick Roe, editor)\. /));
    expect(Object.fromEntries(items)).toEqual({
      article: 'Ripples: A count. Mud Letters, May 2020.',
      doctor: 'Ponds. PhD thesis, Marsh University, Oslo, 2019.',
      master: "Puddles. Master's thesis, Fen College, 2015.",
      bachelor: "Drops. Bachelor's thesis, Fen College, 2013.",
      report: 'Depths. Technical Report 7, Pond Survey, 2018.',
      collection: 'Wetlands. Reed Press, Bergen, 2017.',
      inbook: 'Frogs. In Pond Life: A Guide. Reed Press, 2016.',
      inreference: 'Newt. In Dictionary of Mud. Reed Press, 2014.',
      mvbook: 'Collected Works. Reed Press, 2021.',
      volume: 'Early Papers, volume 1 of Collected Works. Reed Press, 2021.',
      paper: 'Silt. In Pond Workshop, 2012.',
      page: 'Pond atlas. https://example.org/atlas, 2022.',
      preprint: 'Algae. arXiv:2001.00001, 2020.',
      patent: 'Pump. Patent EP 123, 2011.',
      standard: 'Sampling. Standard 42, Pond Council, 2010.',
      talk: 'Why ponds. Pond Day, Oslo, 2023.',
    });
  });

  test('compiles the exported BibTeX, and its styles give our text, order and labels', async () => {
    const folder = folderWith({
      'list.bib': await exported(SAMPLE, 'bibtex'),
      'main.aux': CITE_ALL,
      'main.tex': document(
        r`\usepackage[T1]{fontenc}\usepackage{amssymb,url}`,
        r`\nocite{*}\bibliographystyle{plain}\bibliography{list}`,
      ),
    });
    await succeed('bibtex', ['main'], { cwd: folder });
    expect(await errorsOf(folder)).toBeNull();
    const { stdout } = await succeed(
      process.execPath,
      ['scripts/compare/bibtex-styles.mjs', 'test/fixtures/all-types.bib'],
      { cwd: ROOT },
    );
    expect(stdout).toBe(
      ['plain', 'unsrt', 'abbrv', 'alpha']
        .map((style) => `${style}: of 15, the same place 15, label 15, text 15\n`)
        .join(''),
    );
  });
});
