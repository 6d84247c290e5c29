// npm run bench -- [--rounds 5] [--only cold,render] [--real FILE.bib] [--node OTHER_NODE]
import { execFileSync, spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { firstLoadBytes, hasBrowser, searchTime } from './browser.mjs';
import { editorTimes } from './editor.mjs';
import { generate, generateCollaboration } from './generate.mjs';
import { alternate } from './measure.mjs';
import { editTime } from './preview.mjs';

const text = { type: 'string' };
const { values: flags } = parseArgs({ options: { rounds: text, only: text, real: text, node: text } });
const rounds = Number(flags.rounds ?? 5);
const folder = mkdtempSync(join(tmpdir(), 'bibsite-bench-'));
const path = (name) => join(folder, name);
const place = { cwd: folder, env: { ...process.env, XDG_CACHE_HOME: path('cache') } };
// Where a machine sets this, Node reads certificates for 50 ms before any program starts.
delete place.env.NODE_EXTRA_CA_CERTS;
const measure = (jobs, count = rounds) => alternate(jobs, count, place);
const isInstalled = (program) => !spawnSync(program, ['--version']).error;

function bib(count) {
  writeFileSync(path(`${count}.bib`), generate(count));
  return `${count}.bib`;
}

/** Moves a folder aside. Deleting thousands of files would keep the disk busy during the next run. */
function discard(name) {
  mkdirSync(path(name), { recursive: true });
  renameSync(path(name), join(mkdtempSync(path('old-')), 'content'));
}

let node;
const bibsite = (...args) => [node, resolve('dist/bibsite.cjs'), ...args];
const build = (file, out, ...args) => ({
  command: bibsite('build', file, '--out', out, '--url', 'https://example.org/', ...args),
});
const cold = (file, out = 'site') => ({
  ...build(file, out),
  prepare: () => [out, `${out}-cache`].forEach(discard),
  command: [...build(file, out).command, '--cache-dir', `${out}-cache`],
});
const pandoc = (file) => ({ command: ['pandoc', file, '--citeproc', '-o', 'list.html'] });

const figures = ({ seconds, megabytes }) =>
  `${seconds.toFixed(2)} s${megabytes ? `, ${Math.round(megabytes)} MB` : ''}`;
const row = (work, ours, other, name) =>
  console.log(
    `${work}: ${figures(ours)}${other ? `; ${name} ${figures(other)}; ratio ${(ours.seconds / other.seconds).toFixed(2)}` : ''}`,
  );
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;

const sizeOf = (name) =>
  readdirSync(path(name), { recursive: true })
    .map((file) => statSync(join(path(name), file)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);

async function beside(work, ours, peer) {
  const [name] = peer.command;
  const [own, theirs] = await measure(isInstalled(name) ? [ours, peer] : [ours]);
  row(work, own, theirs, name);
}

const BENCHMARKS = {
  async cold() {
    await beside('cold build, 2,000 entries', cold(bib(2000)), pandoc('2000.bib'));
    const perEntry = sizeOf('site') / 2000;
    console.log(`output: ${kilobytes(perEntry)} an entry, so ${Math.floor(1e9 / perEntry)} entries fit in 1 GB`);
  },
  small: () => beside('cold build, 150 entries', cold(bib(150)), pandoc('150.bib')),
  async real() {
    if (flags.real) await beside(`cold build, ${flags.real}`, cold(resolve(flags.real)), pandoc(resolve(flags.real)));
  },
  render: () =>
    beside(
      'render, 10,000 entries',
      { command: bibsite('render', bib(10_000)) },
      { command: ['bibtex2html', '-q', '10000.bib'] },
    ),
  async again() {
    const original = readFileSync(path(bib(2000)), 'utf8');
    let edits = 0;
    const edit = () => writeFileSync(path('edited.bib'), original.replace('title = {', `title = {Edit ${++edits} `));
    const apa = { ...build('edited.bib', 'apa', '--style', 'apa'), prepare: edit };
    const plain = { ...build('edited.bib', 'plain'), prepare: edit };
    await measure([apa, plain], 1);
    const first = cold('2000.bib');
    const [base, unchanged, edited, styled] = await measure([first, { command: first.command }, plain, apa]);
    row('build again, nothing changed', unchanged, base, 'cold');
    row('build after one edit', edited, base, 'cold');
    row('build --style apa after one edit', styled, base, 'cold');
    const seen = await editTime(bibsite('serve', 'edited.bib', '--port', '0'), path('edited.bib'), rounds, place);
    row("serve, from saving an edit to the entry's page", seen, base, 'cold');
  },
  async collaboration() {
    const jobs = [300, 1000].map((papers) => {
      writeFileSync(path(`pond${papers}.bib`), generateCollaboration(papers, 3000));
      return cold(`pond${papers}.bib`, `pond${papers}`);
    });
    const [base, ...runs] = await measure([cold(bib(2000)), ...jobs], Math.min(rounds, 3));
    for (const [index, papers] of [300, 1000].entries()) {
      const size = Math.round(sizeOf(`pond${papers}`) / 1e6);
      row(`cold build, ${papers} papers of 3,000 authors, a site of ${size} MB`, runs[index], base, '2,000 entries');
    }
  },
  async scale() {
    const [small, large] = await measure([cold(bib(2000)), cold(bib(20_000), 'large')], Math.min(rounds, 3));
    row('cold build, 20,000 entries', large, small, '2,000 entries');
    console.log(`its largest process: ${Math.round(large.largest)} MB`);
  },
  async editor() {
    if (!hasBrowser) return console.log('editor: skipped, since no Chromium is on PATH');
    await measure([build(bib(1), 'editor', '--editor')], 1);
    for (const count of [300, 2000]) {
      const [base] = await measure([cold(bib(count))]);
      const { shown, edited, stall, bytes } = await editorTimes(path('editor'), path(`${count}.bib`), rounds);
      row(`the editor shows ${count} entries`, shown, base, 'cold');
      row('it shows an edit', edited, base, 'cold');
      console.log(`longest stall while typing: ${Math.round(stall)} ms; first load: ${kilobytes(bytes)} gzipped`);
    }
  },
  async browser() {
    if (!hasBrowser) return console.log('browser: skipped, since no Chromium is on PATH');
    await measure([cold(bib(100), 'small'), cold(bib(10_000), 'large')], 1);
    console.log(`first load, 100 entries: ${kilobytes(await firstLoadBytes(path('small')))} gzipped`);
    const word = /title = \{\S+ (\S+)/.exec(readFileSync(path('10000.bib'), 'utf8'))[1];
    for (const pause of [500, 0]) {
      const { milliseconds, fetched } = await searchTime(path('large'), word, pause, rounds);
      console.log(
        `search, 10,000 entries, typing ${pause} ms after entering the box: ${Math.round(milliseconds)} ms, ${kilobytes(fetched)} fetched`,
      );
    }
  },
};

console.log(`${cpus().length} × ${cpus()[0].model}; medians of ${rounds} alternating runs, with peak memory`);
try {
  for (node of [process.execPath, ...(flags.node ? [flags.node] : [])]) {
    console.log(`\nNode ${execFileSync(node, ['--version']).toString().trim()}`);
    for (const name of flags.only?.split(',') ?? Object.keys(BENCHMARKS)) {
      await BENCHMARKS[name]();
      // All the discarded sites together would fill a disk in memory.
      for (const old of readdirSync(folder).filter((one) => one.startsWith('old-')))
        rmSync(path(old), { recursive: true });
    }
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
