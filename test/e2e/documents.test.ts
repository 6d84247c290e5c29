import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodeHTML } from 'entities';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toMarkdown } from '../../src/core/format/documents/markdown.js';
import { toText } from '../../src/core/format/documents/text.js';
import { onPath } from '../support/browser-kit.mjs';
import { PAPERS } from '../support/documents.js';
import { BIN, folderWith, read, succeed, write } from '../support/files.js';
import { entry } from '../support/library.js';
import { describeWith } from '../support/tools.js';

const MARKUP_TITLE = 'R&D </w:t> "ponds"';

/** Through standard output, which must carry the bytes unchanged. */
async function wordFile() {
  const awkward = entry('x', { author: 'Nora Quillfeather', title: 'R\\&D </w:t> "ponds"', year: 2017 });
  const cwd = folderWith({ 'papers.bib': PAPERS + awkward });
  const args = [BIN, 'export', 'papers.bib', '--to', 'docx', '--labels', 'number', '--heading', MARKUP_TITLE];
  const { stdout } = await succeed(process.execPath, args, { cwd, encoding: 'buffer' });
  return write(cwd, { 'cv.docx': stdout });
}

describeWith('pandoc', onPath('pandoc'))('pandoc', () => {
  test('reads the headings, emphasis, links and scripts of a Word file', async () => {
    const { stdout } = await succeed('pandoc', ['cv.docx', '--to', 'html', '--wrap', 'none'], {
      cwd: await wordFile(),
    });
    expect(decodeHTML(/<h2[^>]*>(.*)<\/h2>/.exec(stdout)[1])).toBe(MARKUP_TITLE);
    expect(stdout).toMatch(/<h3[^>]*>2024<\/h3>\n<p>\[1\] Tam Brindlewood<sup>\*<\/sup>, <strong>Nora Quillfeather</);
    expect(stdout).toContain('H<sub>2</sub>O and <sup>14</sup>C in <em>Lemna minor</em> for x²≤α');
    expect(stdout).toContain('<a href="https://doi.org/10.5555/mud_(1)">');
    expect(stdout).toMatch(/池塘, Пруды, <span dir="rtl">שלום עולם</);
  });
});

describeWith('LibreOffice', onPath('soffice'))('LibreOffice', () => {
  test('opens a Word file, and finds real headings and a hanging indent', async () => {
    const cwd = await wordFile();
    const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, 'profile'))}`;
    await succeed('soffice', [profile, '--headless', '--convert-to', 'fodt', 'cv.docx'], { cwd });
    const text = read(cwd, 'cv.fodt');
    expect(text).toMatch(/<text:h [^>]*text:outline-level="3"[^>]*>2024</);
    expect(/style:name="Publication".*?<\/style:style>/s.exec(text)[0]).toMatch(/fo:text-indent="-\d/);
    expect(text.match(/<text:p text:style-name="Publication">\[\d\]<text:tab\/>/g)).toHaveLength(7);
    expect(text).toContain('xlink:href="https://doi.org/10.5555/mud_(1)"');
    expect(text).toContain('王小明');
  });
});

// Linux packages each part of LibreOffice by itself, and only Calc brings the command `localc`.
const hasCalc = onPath(process.platform === 'linux' ? 'localc' : 'soffice');

describeWith('LibreOffice Calc', hasCalc)('LibreOffice Calc', () => {
  test('opens a workbook, and makes no number, date or formula of its text', async () => {
    const cwd = folderWith({ 'a.bib': entry('a', { title: '=1+1', volume: '12/13', pages: '054033', year: 2020 }) });
    await succeed(process.execPath, [BIN, 'export', 'a.bib', '--to', 'xlsx', '--out', 'a.xlsx'], { cwd });
    const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, 'profile'))}`;
    await succeed('soffice', [profile, '--headless', '--convert-to', 'csv', 'a.xlsx'], { cwd });
    expect(read(cwd, 'a.csv')).toMatch(/^2020,[^,]+,=1\+1,,,,12\/13,054033,,$/m);
  });
});

const READERS = {
  // Quarto reads pandoc's own dialect.
  pandoc: async (input) => (await succeed('pandoc', ['--from', 'markdown', '--wrap', 'none'], { input })).stdout,
  'cmark-gfm': async (input) =>
    (await succeed('cmark-gfm', ['-e', 'autolink', '-e', 'strikethrough', '-e', 'table'], { input })).stdout,
  async hugo(input) {
    const cwd = folderWith({
      'config.toml': 'baseURL = "https://example.org/"',
      'layouts/_default/single.html': '{{ .Content }}',
      'content/list.md': `---\ntitle: List\n---\n${input}`,
    });
    await succeed('hugo', ['--quiet'], { cwd });
    return read(cwd, 'public/list/index.html');
  },
};

const TEXTS = [
  ...'\\`*_[]<>{}#|~^$@&!\'"()+-=:%.,;†¹✉《》池é',
  ...[' ', ' ', 'silt', 'Doe, J.', '1. ', 'iv. ', '(a) ', 'A) ', 'J. ', '--', '...', '&amp;', '<b>', '{{< x >}}'],
  ...['www.example.org/a_b', 'https://example.org/a_b', '$x$', '[^1]', '@doe'],
];
const span = fc.record({
  text: fc.array(fc.constantFrom(...TEXTS), { minLength: 1, maxLength: 3 }).map((texts) => texts.join('')),
  formatting: fc.constantFrom(
    {},
    {},
    { bold: true },
    { italic: true },
    { bold: true, italic: true },
    { sup: true },
    {
      href: 'https://example.org/a_(b)?c=1&copy;={{d}}',
    },
  ),
});
const block = fc.record({
  spans: fc.array(span, { minLength: 1, maxLength: 5 }).map((spans) => [...spans, { text: ' end', formatting: {} }]),
  kind: fc.constantFrom({}, {}, { level: 2 }, { label: '[1]' }),
});
const BLOCKS = fc.sample(block, { seed: 1, numRuns: 500 }).map(({ spans, kind }) => ({ spans, ...kind }));

const visible = (text) => text.replace(/[\s\u2060]/g, '');
const textIn = (html) => visible(decodeHTML(html.replace(/<[^>]+>/g, '')));
const within = (html, tag) => textIn(html.match(new RegExp(`<${tag}\\b.*?</${tag}>`, 'gs'))?.join('') ?? '');

for (const [name, toHtml] of Object.entries(READERS)) {
  describeWith(name, onPath(name))(name, () => {
    test('reads the text, the emphasis and the links of Markdown as they were meant', async () => {
      const paragraphs = (await toHtml(toMarkdown(BLOCKS))).trim().split('\n');
      for (const [index, block] of BLOCKS.entries()) {
        const html = paragraphs[index];
        const having = (look) => visible(toText([{ spans: block.spans.filter((span) => span.formatting[look]) }]));
        expect(
          [textIn(html), within(html, 'strong'), within(html, 'em'), within(html, 'a')],
          toMarkdown([block]),
        ).toEqual([visible(toText([block])), having('bold'), having('italic'), having('href')]);
        expect(html).toMatch(block.level ? /^<h2/ : /^<p>/);
      }
    });
  });
}
