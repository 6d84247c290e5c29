// Usage: npm run score-tidy -- [--show] FILE.bib...
// Scores how well tidying merges the spellings of people and journals in real files. It needs a compiled dist/.
// In every third work, given names are shortened to initials, and MathSciNet's `fjournal` replaces `journal`. Each
// changed name then links to the page of the original name (right), to the page of another person or journal (wrong),
// or to a page of its own (missed). The file is taken as the truth, so variants within it, such as "Mike" and
// "Michael", cause a few wrong results. `--show` lists the wrong and the missed names.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { parse } from '../dist/index.js';

const BIN = fileURLToPath(new URL('../dist/bibsite.cjs', import.meta.url));
const MOST_WORKS = 1000;
const MOST_AUTHORS = 20;

const { values: flags, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { show: { type: 'boolean' } },
});
if (!files.length) {
  console.error('Name the files to score: npm run score-tidy -- [--show] FILE.bib...');
  process.exit(2);
}

const fold = (text) =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
const isPlainName = ({ family, given }) => given && /^[\p{L}\p{M} .'’-]+$/u.test(`${given} ${family}`);
const initials = (given) => given.replace(/(\p{L})[\p{L}\p{M}'’]*\.?/gu, '$1.');

/** Identifies a person by first name and family name. Returns undefined if the first name is only an initial. */
function personOf({ family, given }) {
  const [first] = given.split(' ');
  return /^\p{L}\p{Ll}[^.]*$/u.test(first) ? `${fold(first)} ${fold(family)}` : undefined;
}

/** Rewrites the file's works as BibTeX without identifiers. Each work also has its true people and journal. */
function worksOf(file) {
  const usable = parse(readFileSync(file), { file })
    .entries.map((entry) => ({
      text: (name) => entry.get(name)?.text.replace(/[{}\\%$#&_^~]/g, ' ') ?? '',
      names: entry.names('author'),
    }))
    .filter(
      ({ names, text }) => text('title') && names.length && names.length <= MOST_AUTHORS && names.every(isPlainName),
    );
  return usable.slice(0, MOST_WORKS).map(({ text, names }, index) => {
    const isCut = index % 3 === 0;
    const typed = ({ family, given }) =>
      `${/\s/.test(family) ? `{${family}}` : family}, ${isCut ? initials(given) : given}`;
    const journal = (isCut && text('fjournal')) || text('journal') || text('booktitle');
    return {
      isCut,
      people: names.map(personOf),
      journal: text('journal') && text('fjournal') ? fold(text('fjournal')) : undefined,
      bib: `@article{w${index}, author = {${names.map(typed).join(' and ')}}, title = {${text('title')}}, journal = {${journal}}, year = {${text('year')}}}\n`,
    };
  });
}

/** Builds the works' site in `folder`, and finds the pages to which each work's page links its authors and its journal. */
function mentionsOf(works, folder) {
  writeFileSync(join(folder, 'a.bib'), works.map(({ bib }) => bib).join(''));
  execFileSync(process.execPath, [BIN, 'build', 'a.bib', '--no-search', '--cache-dir', 'cache'], {
    cwd: folder,
    stdio: 'pipe',
  });
  const mentions = { people: [], journals: [] };
  for (const [index, { isCut, people, journal }] of works.entries()) {
    const [html] = /<main\b[\s\S]*<\/main>/.exec(readFileSync(join(folder, `_site/pub/w${index}/index.html`), 'utf8'));
    const linked = (kind) =>
      [...html.matchAll(new RegExp(`href="[./]*(${kind}/[^"/]+)/"`, 'g'))].map(([, page]) => page);
    const authors = linked('author');
    if (authors.length >= people.length)
      mentions.people.push(...people.flatMap((truth, at) => (truth ? { isCut, truth, page: authors[at] } : [])));
    if (journal) mentions.journals.push({ isCut, truth: journal, page: linked('venue')[0] ?? `none ${index}` });
  }
  return mentions;
}

function addScores(sum, mentions) {
  const whole = mentions.filter(({ isCut }) => !isCut);
  const known = new Set(whole.map(({ truth }) => truth));
  const pairs = new Set(whole.map(({ truth, page }) => `${truth} ${page}`));
  const pages = new Set(whole.map(({ page }) => page));
  const verdictOf = ({ truth, page }) => {
    if (pairs.has(`${truth} ${page}`)) return 'right';
    if (pages.has(page)) return 'wrong';
    return known.has(truth) ? 'missed' : undefined;
  };
  for (const mention of mentions.filter(({ isCut }) => isCut)) {
    const verdict = verdictOf(mention);
    if (!verdict) continue;
    sum[verdict]++;
    if (flags.show && verdict !== 'right') console.log(`${verdict}: ${mention.truth} is on ${mention.page}`);
  }
}

const sums = { people: { right: 0, wrong: 0, missed: 0 }, journals: { right: 0, wrong: 0, missed: 0 } };
for (const file of files) {
  const works = worksOf(file);
  if (!works.length) {
    console.error(`${file} has no work with a title and plain author names, and is left out`);
    continue;
  }
  const folder = mkdtempSync(join(tmpdir(), 'bibsite-score-'));
  try {
    for (const [kind, mentions] of Object.entries(mentionsOf(works, folder))) addScores(sums[kind], mentions);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
for (const [kind, { right, wrong, missed }] of Object.entries(sums))
  console.log(`${kind}: ${right} right, ${wrong} wrong, ${missed} missed`);
