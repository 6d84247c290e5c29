import { attempt } from '../../../core/base/attempt.js';
import { quote } from '../../../core/base/diagnostic.js';
import { joinRoute } from '../../../core/base/paths.js';
import { SOURCE_FOLDER } from '../../../core/options/schema.js';
import { refuseEdit } from '../../../site/edits/edit.js';
import type { StoredSite } from '../../../site/edits/store.js';
import { BIBLIOGRAPHY_FILE, sourceFileName } from '../../../site/load/sources.js';
import { CONFIG_NAMES } from '../../../site/load/workspace.js';

/** A file that the owner has dropped or chosen. In a folder, `path` includes the names of the folders. */
export interface ChosenFile {
  path: string;
  file: Blob;
}

/** The size is limited because the browser holds the whole site in memory, and also stores a copy as a draft. */
const MOST_BYTES = { file: 25 * 2 ** 20, site: 300 * 2 ** 20 };

/** Matches files in folders that tools create and that a build does not read, and a zip file's entries for folders. */
const IGNORED_PATH = /(?:^|\/)(?:node_modules|\.git|_site|\.cache|__MACOSX)\/|\/$/;

function requireSize(name: string, size: number, most: number): void {
  if (size > most)
    refuseEdit(
      `${quote(name)} is ${Math.ceil(size / 2 ** 20)} MB, but the editor's limit is ${most / 2 ** 20} MB`,
      'use a smaller file, or the bibsite command',
    );
}

export async function bytesOfChosen({ path, file }: ChosenFile, most = MOST_BYTES.file): Promise<Uint8Array> {
  requireSize(path, file.size, most);
  return new Uint8Array(await file.arrayBuffer());
}

async function unzipped(chosen: ChosenFile): Promise<[string, Uint8Array][]> {
  const [{ unzipSync }, bytes] = await Promise.all([import('fflate'), bytesOfChosen(chosen, MOST_BYTES.site)]);
  let size = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (IGNORED_PATH.test(name)) return false;
    size += originalSize;
    return size <= MOST_BYTES.site;
  };
  const files =
    attempt(() => unzipSync(bytes, { filter }), undefined) ??
    refuseEdit(`${quote(chosen.path)} cannot be unpacked`, 'download it again');
  requireSize(chosen.path, size, MOST_BYTES.site);
  return Object.entries(files);
}

/**
 * The site in a folder or a zip file. Outer folders that contain all the files are removed from the paths, so
 * `site-main/bib/a.bib` becomes `bib/a.bib`.
 */
function siteInFolder(all: readonly [string, Uint8Array][]): StoredSite {
  let entries = all.map(([path, content]) => [joinRoute(path.replaceAll('\\', '/')), content] as const);
  for (;;) {
    const top = entries[0]?.[0].match(/^[^/]+\//)?.[0];
    if (!top || top === `${SOURCE_FOLDER}/` || !entries.every(([path]) => path.startsWith(top))) break;
    entries = entries.map(([path, content]) => [path.slice(top.length), content]);
  }
  const configFile = CONFIG_NAMES.find((name) => entries.some(([path]) => path === name));
  // Without a config, only bib/ is read. Bibliographies at the top of the folder are therefore moved to bib/.
  const isLoose = (path: string): boolean => !configFile && !path.includes('/') && BIBLIOGRAPHY_FILE.test(path);
  const files = new Map(entries.map(([path, content]) => [isLoose(path) ? `${SOURCE_FOLDER}/${path}` : path, content]));
  if (!configFile && ![...files.keys()].some((path) => path.startsWith(`${SOURCE_FOLDER}/`)))
    refuseEdit('this folder has no bibliography and no bibsite.config.yaml', 'choose your .bib file itself');
  return { files, configFile: configFile ?? CONFIG_NAMES[0] };
}

/** The site that the owner has dropped on the page: bibliographies, or the folder or zip file of a site. */
export async function droppedSite(all: readonly ChosenFile[]): Promise<StoredSite> {
  const chosen = all.filter(({ path }) => !IGNORED_PATH.test(path));
  const [first] = chosen;
  if (!first) refuseEdit('no file was chosen');
  if (/\.zip$/i.test(first.path) && chosen.length === 1) return siteInFolder(await unzipped(first));
  requireSize(
    first.path.replace(/\/.*/, ''),
    chosen.reduce((sum, { file }) => sum + file.size, 0),
    MOST_BYTES.site,
  );
  const contents = await Promise.all(
    chosen.map(async (one): Promise<[string, Uint8Array]> => [one.path, await bytesOfChosen(one, MOST_BYTES.site)]),
  );
  if (chosen.some(({ path }) => path.includes('/') || CONFIG_NAMES.some((name) => name === path)))
    return siteInFolder(contents);
  for (const [path, { length }] of contents) requireSize(path, length, MOST_BYTES.file);
  return newSite(contents.map(([path, content]) => [`${SOURCE_FOLDER}/${sourceFileName(path)}`, content]));
}

export const newSite = (files: readonly [string, Uint8Array][]): StoredSite => ({
  files: new Map(files),
  configFile: CONFIG_NAMES[0],
});
