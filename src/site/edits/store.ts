import type { Options } from '../../core/options/schema.js';
import { UNPUBLISHED_PATH } from '../load/markdown-pages.js';
import { hasSourceEnding } from '../load/sources.js';
import type { SiteHistory } from '../snapshot.js';
import type { SiteFiles, Unloaded } from './site-files.js';

/** A site's files, and the other data that the editor needs to build the same site as the command does. */
export interface StoredSite {
  files: SiteFiles;
  /** The config's path, whether or not that file exists yet. */
  configFile: string;
  /** The site's folder on the owner's disk. */
  home?: string;
  /** The options on the command line of `serve`, which override the config. */
  flags?: Options;
  /** The replies that servers have already sent, as the entries of `Network.memory`. */
  answers?: readonly (readonly [string, unknown])[];
  /**
   * The record of what the site last published. It lets corrections find their works after a new export, and keeps
   * names stable.
   */
  published?: SiteHistory;
}

/** One file to write, or to remove if there is no content. */
export interface FileToSave {
  path: string;
  content?: Uint8Array;
  /** The result of `versionOf` for the file when it was loaded. */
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
  /**
   * Returns a text that changes whenever the stored files may have changed. A store that must not be polled lacks this
   * method.
   */
  revision?(): Promise<string>;
}

/**
 * Whether the editor loads a file at the start. It loads the files that a site may read as text, and very small files,
 * which may be Git LFS pointers.
 */
export const isLoadedAtOnce = (path: string, size: number): boolean =>
  size < 1024 || hasSourceEnding(path) || /\.(?:md|markdown|txt|ya?ml|csl)$/i.test(path);

/** A `StoredSite` as `bibsite serve` sends it, in JSON. */
export interface FolderListing extends Omit<StoredSite, 'files'> {
  files: (Unloaded & { path: string; base64?: string })[];
}

/**
 * Whether the editor may write a file of this kind. Apart from the config and the sources, it writes only Markdown,
 * PDFs and pictures, and nothing whose name or folder starts with `_` or a dot.
 */
export const isEditableFileKind = (path: string): boolean =>
  !UNPUBLISHED_PATH.test(path) && /\.(?:md|markdown|pdf|jpg|png|webp|gif)$/i.test(path);
