import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { runCommand } from '../../../support/command.js';
import { exportTo, PAPERS } from '../../../support/documents.js';
import { read } from '../../../support/files.js';
import { entry } from '../../../support/library.js';

const ME = 'Nora Quillfeather';
const paragraphs = async (format, bib, config = {}) =>
  (await exportTo(format, bib, config)).stdout.trimEnd().split('\n\n');
const markdown = (bib, config = {}) => paragraphs('markdown', bib, { me: ME, groupBy: 'none', ...config });
const paper = (author, fields = {}, key = 'a') => entry(key, { author, title: 'Silt', year: 2020, ...fields }, 'misc');

test('Markdown lists each work once, with the guessed owner in bold', async () => {
  expect(await paragraphs('markdown', PAPERS)).toEqual([
    '## 2024',
    expect.stringContaining(
      String.raw`Tam Brindlewood\*, **Nora Quillfeather**\*, and Łukasz Dąbnik. H₂O and ¹⁴C in *Lemna minor* for x²≤α. *Mud Letters*`,
    ),
    '## 2021',
    'T. Brindlewood and **N. Quillfeather**. Ponds. In *Pond Days*, 2021.',
    '## 2020',
    '**Nora Quillfeather**, 王小明. 池塘, Пруды, שלום עולם\u200e. 2020.',
    '## 2019',
    '**Nora Quillfeather**. Moss. Example Press, 2019.',
    '## 2018',
    '**Nora Quillfeather**. Newts. *Mud Letters*, 2018.',
  ]);
  expect((await exportTo('markdown', PAPERS, { tidy: false })).stdout).toMatch(/^(?!.*\*\*Nora).*2301\.00001/s);
});

test('text follows lists, sections, labels and the legend', async () => {
  const config = {
    me: ME,
    labels: 'number-desc',
    marks: { '*': 'Equal contribution', '†': 'Unused' },
    lists: [
      { name: 'j', heading: 'Journals', query: '@*[kind=article]', labelPrefix: 'J', groupBy: 'none' },
      { name: 'none', heading: 'Empty', query: '@patent' },
      { name: 'b', query: '@book', groupBy: ['type', 'year'], sections: [{ heading: 'Long', types: 'book' }] },
    ],
  };
  expect(await paragraphs('text', PAPERS, config)).toEqual([
    'Journals',
    expect.stringMatching(/^\[J2\] Tam Brindlewood\*, Nora Quillfeather\*, .* https:\/\/doi.org\/10.5555\/mud_\(1\)$/),
    '[J1] Nora Quillfeather. Newts. Mud Letters, 2018.',
    'Long',
    '2019',
    '[1] Nora Quillfeather. Moss. Example Press, 2019.',
    '* Equal contribution',
  ]);
});

test('headings nest from headingLevel', async () => {
  const lines = await markdown(paper(ME), { heading: 'All', headingLevel: 1, groupBy: ['type', 'year'] });
  expect(lines.slice(0, 3)).toEqual(['# All', '## Other', '### 2020']);
});

test.each(['default', 'run-in', 'plain', 'abbrv', 'alpha', 'apa', 'vancouver', 'harvard', 'chicago', 'ieee', 'mla'])(
  'the style %s has the owner in bold, the mark, and one link to the DOI',
  async (style) => {
    const [line] = await markdown(paper(`${ME}† and Tam Brindlewood`, { doi: '10.5555/silt' }), { style });
    expect(line).toMatch(/\*\*[^*]*Quillfeather[^*]*\*\*(?:&#8288;)?†/);
    expect(line.match(/[<(]https:\/\/doi.org\/10.5555\/silt[>)]/g)).toHaveLength(1);
  },
);

test('a CSL style links the whole of a DOI that ends in a parenthesis', async () => {
  const [line] = await markdown(paper(ME, { doi: '10.5555/mud_(1)' }), { style: 'apa' });
  expect(line).toMatch(/ <https:\/\/doi.org\/10.5555\/mud_\(1\)>$/);
});

test('an author-year style tells two works of one year apart', async () => {
  const lines = await markdown(paper(ME) + paper(ME, { title: 'Moss' }, 'b'), { style: 'apa' });
  expect(lines.map((line) => /\(2020.\)/.exec(line)[0])).toEqual(['(2020a)', '(2020b)']);
});

test.each([
  ['A B C', 'Al A, Al B, and Al C.'],
  ['A B C D', 'Al A, Al B, et al.'],
  ['A B C D others', 'Al A, Al B, et al.'],
  ['A B C me', 'Al A, Al B, Al C, and **Nora Quillfeather**.'],
  ['A B C D me', 'Al A, Al B, …, **Nora Quillfeather**.'],
  ['A B C D me F', 'Al A, Al B, …, **Nora Quillfeather**, Al F.'],
  ['A B C D me F G', 'Al A, Al B, …, **Nora Quillfeather**, et al.'],
])('cut to two, the authors %s are %s', async (letters, expected) => {
  const names = letters.split(' ').map((name) => ({ me: ME, others: name })[name] ?? `${name}, Al`);
  expect(await markdown(paper(names.join(' and ')), { maxAuthors: 2 })).toEqual([`${expected} Silt. 2020.`]);
});

test('a long author list goes by its collaboration', async () => {
  const names = [...Array.from({ length: 60 }, (_, index) => `Al Name${'x'.repeat(index)}`), ME];
  expect(await markdown(paper(names.join(' and '), { collaboration: 'POND Collaboration' }))).toEqual([
    'POND Collaboration, including **Nora Quillfeather**. Silt. 2020.',
  ]);
});

test('a dash, a shown abstract, a cited label, a retraction and the members of a lab are kept', async () => {
  const bib =
    paper(ME, { abstract: 'It settles.', keywords: 'mud' }) +
    paper(ME, { title: 'Moss', note: String.raw`See \cite{a}`, retracted: 'true' }, 'b');
  const config = { me: [], members: [{ name: ME }], dashRepeated: true, abstract: 'shown', labels: 'number' };
  expect(await markdown(bib, config)).toEqual([
    String.raw`\[1\] **Nora Quillfeather**. Silt. 2020.`,
    'Abstract: It settles.',
    String.raw`\[2\] ———. Moss. 2020. See \[1\]. (Retracted)`,
  ]);
});

test.each(['markdown', 'text', 'csv', 'coauthors'])('%s has no hidden entry and no private field', async (format) => {
  const bib =
    paper(`${ME} and Tam Brindlewood`, { note: 'Secret', volume: 'Secret' }) +
    paper(`${ME} and Al Secret`, { title: 'Secret', hidden: 'true' }, 'b');
  const { stdout } = await exportTo(format, bib, { me: ME, hideField: 'hidden', privateFields: ['note', 'volume'] });
  expect(stdout).toContain('Brindlewood');
  expect(stdout).not.toContain('Secret');
});

describe('a Word file', () => {
  const bytesOf = async (bib, config = {}) =>
    readFileSync(join((await exportTo('docx', bib, config, '--out', 'cv.docx')).folder, 'cv.docx'));
  const partOf = (bytes, name) => strFromU8(unzipSync(bytes)[`word/${name}.xml`]);

  test('has the same bytes on another day', async () => {
    const first = await bytesOf(PAPERS);
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2040, 5, 6) });
    onTestFinished(() => vi.useRealTimers());
    expect(await bytesOf(PAPERS)).toEqual(first);
  });

  test('leaves fonts, sizes and indents to its styles', async () => {
    const bytes = await bytesOf(PAPERS, { labels: 'number' });
    const document = partOf(bytes, 'document');
    expect(new Set(document.match(/(?<=pStyle w:val=")\w+/g))).toEqual(new Set(['Heading2', 'Publication']));
    expect(document).not.toMatch(/<w:(?:ind|sz|rFonts|spacing)\b/);
    expect(partOf(bytes, 'styles')).toMatch(/"Publication"\/><w:basedOn w:val="Normal".*w:hanging="\d+"/s);
  });

  test('marks right-to-left text, and only that', async () => {
    const document = partOf(await bytesOf(PAPERS), 'document');
    expect(document.match(/(?<=<w:rtl\/><\/w:rPr><w:t [^>]*>)[^<]*/g)).toEqual(['שלום עולם']);
  });

  test.each([
    ['שלום (עולם) again', ['שלום (עולם)']],
    ['In [שלום] עולם', ['[שלום] עולם']],
    ['שלום (עולם GIS)', ['שלום (עולם', ')']],
    ['Silt (שלום) (2)', ['שלום']],
  ])('gives both brackets of a pair in %j one direction', async (title, expected) => {
    const document = partOf(await bytesOf(`@misc{a, title = {${title}}}`), 'document');
    expect(document.match(/(?<=<w:rtl\/><\/w:rPr><w:t [^>]*>)[^<]*/g)).toEqual(expected);
  });

  test.each([
    ['en', 11906, ''],
    ['en-US', 12240, ''],
    ['es-MX', 12240, ''],
    ['ca', 11906, ''],
    ['ja', 11906, ' w:eastAsia="ja"'],
    ['he', 11906, ' w:bidi="he"'],
  ])('has the paper size and the language slots of %s', async (language, width, slot) => {
    const bytes = await bytesOf(PAPERS, { language });
    expect(partOf(bytes, 'document')).toContain(`<w:pgSz w:w="${width}"`);
    expect(partOf(bytes, 'styles')).toContain(`<w:lang w:val="${language}"${slot}/>`);
  });

  test.each([
    [{ lists: [{ name: 'a', heading: 'All' }] }, ['1 Works', '2 All']],
    [{}, ['2 Works']],
  ])('has the top-level heading once under %j', async (config, expected) => {
    const document = partOf(await bytesOf(PAPERS, { heading: 'Works', groupBy: 'none', ...config }), 'document');
    const headings = [...document.matchAll(/"Heading(\d)".*?preserve">([^<]*)/g)];
    expect(headings.map(([, level, text]) => `${level} ${text}`)).toEqual(expected);
  });

  test('is not written to a terminal', async () => {
    const { isTTY } = process.stdout;
    process.stdout.isTTY = true;
    onTestFinished(() => void Object.assign(process.stdout, { isTTY }));
    const refused = { status: 2, stdout: '', stderr: expect.stringContaining('--out publications.docx') };
    expect(await exportTo('docx', PAPERS)).toMatchObject(refused);
    expect(await exportTo('docx', PAPERS, {}, '--out', 'cv.docx')).toMatchObject({ status: 0, stdout: '' });
  });
});

describe('--out', () => {
  test("replaces an earlier export, and is not the config's out", async () => {
    const { folder, stdout } = await exportTo('text', PAPERS, { out: 'site' });
    expect(existsSync(join(folder, 'site'))).toBe(false);
    for (const to of ['csv', 'text']) await runCommand(folder, ['export', 'papers.bib', '--to', to, '-o', 'list']);
    expect(read(folder, 'list')).toBe(stdout);
  });

  test.each(['papers.bib', 'bibsite.config.json'])('does not overwrite %s', async (name) => {
    const { folder, status } = await exportTo('text', PAPERS, {}, '--out', name);
    expect([status, read(folder, 'papers.bib'), read(folder, 'bibsite.config.json')]).toEqual([2, PAPERS, '{}']);
  });

  test('says why a file cannot be written', async () => {
    const { status, stderr } = await exportTo('text', PAPERS, {}, '--out', '.');
    expect([status, stderr]).toEqual([1, expect.stringContaining('cannot be written: it is a folder')]);
  });
});
