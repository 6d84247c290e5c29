// Usage: npm run mutate -- [--seed 1] [--count 60] [--skip FOLDER]... [--only 3,17] [--list] [FOLDER...]
// Mutation testing: makes one small change at a time in a copy of src/, and reports whether a test fails. Each FOLDER
// is relative to src/. The same seed and source give the same mutations. So after adding tests, use `--only` with the
// numbers of the mutations that survived.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { mutationsOf, withProbes } from './mutate/mutations.mjs';

const IN_PROCESS_TESTS = ['--exclude', 'test/e2e', '--tags-filter', '!process'];
const CLIENT = 'browser/client';
const BROWSER_TESTS = ['test/e2e/browser', 'test/e2e/homepage'];
const ENDLESS_AFTER_MS = 1_800_000;

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '60' },
    skip: { type: 'string', multiple: true, default: [] },
    only: { type: 'string' },
    list: { type: 'boolean' },
  },
});

const projectFiles = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'])
  .toString()
  .split('\0')
  .filter(existsSync);

function drawMutations() {
  const isIn = (file, names) => names.some((name) => file.startsWith(join('src', name)));
  const sortKey = (...parts) => createHash('sha256').update(JSON.stringify(parts)).digest('hex');
  return projectFiles
    .filter((file) => file.endsWith('.ts') && isIn(file, folders.length ? folders : ['']) && !isIn(file, flags.skip))
    .flatMap((file) => {
      const source = readFileSync(file, 'utf8');
      return mutationsOf(source).map((change, at) => ({
        ...change,
        file,
        source,
        sortKey: sortKey(flags.seed, file, at),
      }));
    })
    .sort((a, b) => a.sortKey.localeCompare(b.sortKey))
    .slice(0, Number(flags.count))
    .map((mutation, index) => ({ ...mutation, number: index + 1 }))
    .filter(({ number }) => flags.only?.split(',').includes(String(number)) ?? true);
}

function describe({ number, file, source, start, end, text }) {
  const lines = source.slice(0, start).split('\n');
  const before = source.slice(start, end).replace(/\s+/g, ' ');
  return `${number} ${file}:${lines.length}:${lines.at(-1).length + 1} ${before} -> ${text || '(nothing)'}`;
}

/** Copies the project, with its own home and temporary folder, so that mutated code cannot damage real files. */
function openCopy(scratch) {
  const cwd = join(scratch, 'project');
  const home = join(scratch, 'home');
  mkdirSync(home);
  for (const file of projectFiles) cpSync(file, join(cwd, file));
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'), 'junction');
  const guard = pathToFileURL(resolve('scripts/mutate/loopback-only.mjs'));
  const env = { ...process.env, HOME: home, TMPDIR: home, NO_COLOR: '1', NODE_OPTIONS: `--import=${guard}` };
  const compile = () => execFileSync(process.execPath, ['scripts/compile.mjs'], { cwd });
  compile();

  /** Returns the name of the first test that fails, or undefined. Without `testFiles`, all tests run. */
  function firstFailure(folder, testFiles = []) {
    const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'scripts/mutate/vitest.config.mjs'];
    const tests = folder === CLIENT ? BROWSER_TESTS : [...testFiles, ...IN_PROCESS_TESTS];
    const options = { cwd, env: { ...env, MUTATED_FOLDER: folder }, timeout: ENDLESS_AFTER_MS, maxBuffer: 1 << 28 };
    if (folder === CLIENT) compile();
    const { status, stderr } = spawnSync(process.execPath, [...vitest, ...tests], options);
    return status === 0 ? undefined : (/FAIL +(.*)/.exec(stderr)?.[1] ?? 'a crash or an endless loop');
  }
  return {
    firstFailure,
    write: (file, content) => writeFileSync(join(cwd, file), content),
    read: (file) => readFileSync(join(cwd, file), 'utf8'),
  };
}

/** `src/core/tidy/people/forms.ts` gives `core/tidy`. */
const folderOf = ({ file }) => file.split('/').slice(1, -1).slice(0, 2).join('/');
/**
 * Whether a probe can record which tests reach a mutation. It cannot for code outside functions, which runs once for
 * all test files, or for code that runs in the browser.
 */
const isProbed = (mutation) => mutation.expression && folderOf(mutation) !== CLIENT;

/**
 * Runs the tests once without mutations. Returns pairs of a mutation's number and a test file that reaches its code.
 */
function traceTests(mutations, copy) {
  const probed = mutations.filter(isProbed);
  const hasClient = mutations.some((mutation) => folderOf(mutation) === CLIENT);
  const brokenInBrowser = hasClient ? copy.firstFailure(CLIENT) : undefined;
  copy.write('reached.log', '');
  for (const { file, source } of probed)
    copy.write(
      file,
      withProbes(
        source,
        probed.filter((one) => one.file === file),
      ),
    );
  const broken = brokenInBrowser ?? copy.firstFailure('');
  if (broken) throw new Error(`Without any mutation, this fails: ${broken}`);
  for (const { file, source } of probed) copy.write(file, source);
  return copy
    .read('reached.log')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

function tryAll(mutations, copy) {
  const reached = traceTests(mutations, copy);
  const survivors = [];
  for (const mutation of mutations) {
    const { number, file, source, start, end, text } = mutation;
    const testFiles = reached.flatMap(([seen, testFile]) => (seen === number ? testFile : []));
    const isUnreached = isProbed(mutation) && !testFiles.length;
    copy.write(file, source.slice(0, start) + text + source.slice(end));
    const failure = isUnreached ? undefined : copy.firstFailure(folderOf(mutation), testFiles);
    copy.write(file, source);
    const reason = failure ?? (isUnreached ? 'no test reaches it' : 'no test fails');
    console.log(`${failure ? 'caught  ' : 'SURVIVED'} ${describe(mutation)}  (${reason})`);
    if (!failure) survivors.push(number);
  }
  console.log(`${mutations.length - survivors.length} of ${mutations.length} caught. Survivors: ${survivors}`);
}

if (flags.list) console.log(drawMutations().map(describe).join('\n'));
else {
  const scratch = mkdtempSync(join(tmpdir(), 'bibsite-mutate-'));
  try {
    tryAll(drawMutations(), openCopy(scratch));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
