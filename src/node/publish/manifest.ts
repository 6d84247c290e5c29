import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BibsiteError, codeOf, type Diagnostic, error, type Report, warning } from '../../core/base/diagnostic.js';
import { isObject } from '../../core/base/is-object.js';
import { displayPath } from '../disk.js';

export const MANIFEST_NAME = '.bibsite-manifest.json';
const VERSION = 1;

/** The files that we wrote, each with the hash of its content. During a publish a file has two, old and new. */
export type Manifest = Map<string, readonly string[]>;

/** Relative, with no way up and out, and none of our own bookkeeping. */
export const isSafePath = (path: string): boolean => !/(?:^|\/)\.{0,2}(?:\/|$)|[\\\0]|^[a-z]:|^\.bibsite-/i.test(path);

/** Refuses a path that is not safe, or that another file of the site has. */
export function requireFree(path: string, taken: { has(path: string): boolean }): string {
  if (isSafePath(path) && !taken.has(path)) return path;
  const fix = 'rename the page or static file, or change entryPath or listPage';
  throw new BibsiteError(error('path-clash', {}, `${path} is not a free place in the site`, fix));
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
        'delete them by hand',
      ),
    );
  }
  return manifest;
}

/** For a folder that holds a site of ours and no list of its files. `outcome` says what comes of that. */
export const lostManifest = (kind: typeof error, folder: string, outcome: string): Diagnostic =>
  kind(
    'lost-manifest',
    { file: displayPath(join(folder, MANIFEST_NAME)) },
    `this manifest of the files that bibsite wrote is missing or damaged, so ${outcome}`,
    'restore it, or delete all but your own files from the folder and build again',
  );

export function manifestText(manifest: Manifest): string {
  const lines = [...manifest.keys()]
    .sort()
    .map((path) => `${JSON.stringify(path)}: "${manifest.get(path)?.join(' ')}"`);
  return `{"version": ${VERSION}, "files": {\n${lines.join(',\n')}\n}}\n`;
}
