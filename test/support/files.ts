import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { fileHash } from '../../src/node/file-hash.js';

export const ROOT = resolve(import.meta.dirname, '../..');
export const BIN = join(ROOT, 'dist/bibsite.cjs');

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const folderWith = (files = {}) => write(mkdtempSync(join(process.env.BIBSITE_TEST_SCRATCH, 'f-')), files);

export const read = (...parts) => readFileSync(join(...parts), 'utf8');

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll(sep, '/'))
    .sort();

export const hashesOf = (folder) =>
  Object.fromEntries(filesIn(folder).map((name) => [name, fileHash(readFileSync(join(folder, name)))]));

export const timesOf = (folder) =>
  Object.fromEntries(filesIn(folder).map((name) => [name, statSync(join(folder, name)).mtimeMs]));

export function run(program, args, { input = '', ...options } = {}) {
  // On Windows, npm is a batch file, which only a shell can start.
  if (program === 'npm' && process.platform === 'win32')
    return run(`npm "${args.join('" "')}"`, [], { input, ...options, shell: true });
  return new Promise((done) => {
    const child = execFile(program, args, { maxBuffer: 1 << 28, ...options }, (failure, stdout, stderr) =>
      done({ status: failure ? (failure.signal ?? failure.code) : 0, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

export const bibsite = (cwd, ...args) => run(process.execPath, [BIN, ...args], { cwd });

/** Runs a program that must succeed. */
export async function succeed(program, args, options) {
  const result = await run(program, args, options);
  if (result.status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${result.stdout}${result.stderr}`);
  return result;
}
