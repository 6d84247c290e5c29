import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BibsiteError, codeOf, type Diagnostic, error, type Report, warning } from '../../core/base/diagnostic.js';
import { isObject } from '../../core/base/is-object.js';
import { displayPath } from '../disk.js';

export const MANIFEST_NAME = '.bibsite-manifest.json';
const VERSION = 1;

/** The files that we wrote, each with the hash of its content. While files are being moved, a file has two hashes, old and new. */
export type Manifest = Map<string, readonly string[]>;

/** Whether a path stays inside the output folder and is none of our `.bibsite-` files. `../x`, `/x` and `c:x` are not safe. */
export const isSafePath = (path: string): boolean => !/(?:^|\/)\.{0,2}(?:\/|$)|[\\\0]|^[a-z]:|^\.bibsite-/i.test(path);

/** Returns the path. Throws if the path is not safe, or if another file of the site already has it. */
export function requireFree(path: string, taken: { has(path: string): boolean }): string {
  if (isSafePath(path) && !taken.has(path)) return path;
  const fix = 'rename the page or static file, or change entryPath or listPage';
  throw new BibsiteError(
    error('path-clash', {}, `the address ${path} is already used in the site, or is not allowed`, fix),
  );
}

export function readManifest(folder: string, report: Report): Manifest {
  const file = join(folder, MANIFEST_NAME);
  const manifest: Manifest = new Map();
  let stored: unknown;
  try {
    stored = JSON.parse(readFileSync(file, 'utf8'));
  } catch (thrown) {
    if (codeOf(thrown) === 'ENOENT') return manifest;
  }
  const place = { file: displayPath(file) };
  if (isObject(stored) && Number(stored.version) > VERSION) {
    throw new BibsiteError(
      error('newer-manifest', place, 'a newer bibsite made this site', 'upgrade bibsite, or build into another folder'),
    );
  }
  const entries =
    isObject(stored) && stored.version === VERSION && isObject(stored.files) ? Object.entries(stored.files) : undefined;
  for (const [path, hashes] of entries ?? [])
    if (isSafePath(path) && typeof hashes === 'string') manifest.set(path, hashes.split(' '));
  if (manifest.size !== entries?.length) {
    report(
      warning(
        'damaged-manifest',
        place,
        'the list of files that bibsite wrote is damaged, so some old pages may stay',
        'delete the old pages by hand',
      ),
    );
  }
  return manifest;
}

/** The problem to report for a folder that has a site of ours but no manifest. `outcome` describes the consequence. */
export const lostManifest = (kind: typeof error, folder: string, outcome: string): Diagnostic =>
  kind(
    'lost-manifest',
    { file: displayPath(join(folder, MANIFEST_NAME)) },
    `the list of files that bibsite wrote is missing or damaged, so ${outcome}`,
    'restore it, or delete everything in the folder except your own files and build again',
  );

export function manifestText(manifest: Manifest): string {
  const lines = [...manifest.keys()]
    .sort()
    .map((path) => `${JSON.stringify(path)}: "${manifest.get(path)?.join(' ')}"`);
  return `{"version": ${VERSION}, "files": {\n${lines.join(',\n')}\n}}\n`;
}
