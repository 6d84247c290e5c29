import type { Options } from '../../core/options/schema.js';
import { SET_ASIDE } from '../load/markdown-pages.js';
import { hasSourceEnding } from '../load/sources.js';
import type { SiteHistory } from '../snapshot.js';
import type { SiteFiles, Unloaded } from './site-files.js';

/** A site's files, and what else is needed to make the site as its own builds do. */
export interface StoredSite {
  files: SiteFiles;
  /** The config's path, whether or not that file exists yet. */
  configFile: string;
  /** The site's folder on the owner's disk. */
  home?: string;
  /** The options on the command line of `serve`, which outrank the config. */
  flags?: Options;
  /** What servers have already answered, as `Network.memory` holds it. */
  answers?: readonly (readonly [string, unknown])[];
  /** What the site last published, by which corrections follow a new export and names stay the same. */
  published?: SiteHistory;
}

/** One file to write, or to remove if there is no content. */
export interface FileToSave {
  path: string;
  content?: Uint8Array;
  /** What `versionOf` gave for the file when it was loaded. */
  replaces: string;
}

/** Where the editor loads a site from and saves it to. */
export interface Store {
  /** `known` holds the files of an earlier load, which need not be transferred again. */
  load(known: SiteFiles): Promise<StoredSite>;
  /** The bytes of a file that `load` left unloaded. */
  read(path: string): Promise<Uint8Array>;
  /** Saves all files or none. Returns false if one of them has changed elsewhere since it was loaded. */
  save(files: readonly FileToSave[]): Promise<boolean>;
  /** Differs whenever the stored files may have changed. Missing if asking often would be wrong. */
  revision?(): Promise<string>;
}

/** Files that a site may read as text are loaded at once. So are very small ones, which may be Git LFS pointers. */
export const isLoadedAtOnce = (path: string, size: number): boolean =>
  size < 1024 || hasSourceEnding(path) || /\.(?:md|markdown|txt|ya?ml|csl)$/i.test(path);

/** A `StoredSite` as `bibsite serve` sends it, in JSON. */
export interface FolderListing extends Omit<StoredSite, 'files'> {
  files: (Unloaded & { path: string; base64?: string })[];
}

/** Besides the config and the sources, the editor writes only Markdown, PDFs and pictures, and none that is set aside. */
export const isOwnKind = (path: string): boolean =>
  !SET_ASIDE.test(path) && /\.(?:md|markdown|pdf|jpg|png|webp|gif)$/i.test(path);
