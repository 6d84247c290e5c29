import type { Rgb } from '../core/base/color.js';
import type { SiteFile } from '../core/base/site-file.js';

// What site/ needs from the place where it runs. node/ implements these interfaces with the real disk and network, and the
// editor with files in memory.

/** The files that a site is made from. Paths are absolute, and in the host's own spelling. */
export interface Disk {
  /** Joins the parts to an absolute path. A relative path starts at the site's folder, and `..` goes up. */
  path(...parts: string[]): string;
  /** The path of a file that ships with bibsite, such as a template. */
  packagePath(...parts: string[]): string;
  /** A path as messages show it. */
  displayPath(path: string): string;
  /** The way from a folder to a path inside it, with forward slashes. Undefined if the path lies outside. */
  routeFrom(folder: string, path: string): string | undefined;
  /** With symbolic links followed. Empty if there is no such file. */
  realPath(path: string): string;
  /**
   * Equal for two paths that lead to the same file, whether through another letter case, a symbolic link or a hard link.
   * Empty if there is no such file.
   */
  identityOf(path: string): string;
  /** Also true for a pipe, which is neither a file nor a folder. */
  exists(path: string): boolean;
  isFile(path: string): boolean;
  isFolder(path: string): boolean;
  sizeOf(path: string): number;
  /**
   * The names in a folder, the files at any depth below it, or the matches of a pattern. What `isSystemFile` matches, such
   * as `Thumbs.db`, is left out.
   */
  list(how: 'names' | 'tree' | 'glob', path: string): string[];
  /** Throws a `BibsiteError` if the file cannot be read. */
  read(path: string): Uint8Array;
  /** As UTF-8, without a byte-order mark. */
  readText(path: string): string;
  /** For attachments and pictures, which the host should not keep in memory. */
  readLarge(path: string): Uint8Array;
}

/** Results that can be computed or fetched again. Losing one only costs time. */
export interface Cache {
  readJson<T>(kind: string, key: string): T | undefined;
  /** Returns whether the content was stored. */
  write(kind: string, key: string, content: string): boolean;
}

export interface Http {
  /** Sends one request, as `fetch` does. */
  send(url: URL, request: RequestInit): Promise<Response>;
  wait(milliseconds: number): Promise<void>;
  isProxied(): boolean;
  /** An environment variable, such as a service's key. */
  variable(name: string): string | undefined;
}

/** The longest side of a small copy, or how the image is fitted into a card for shared links. */
export type Shape = number | 'contain' | 'cover';

export interface ResizedImage {
  bytes: Uint8Array;
  /** The file name's ending, such as `webp`. */
  extension: string;
  width: number;
  height: number;
}

export interface Images {
  /** A small copy without metadata. Throws if the bytes are no image. */
  resize(original: Uint8Array, shape: Shape): Promise<ResizedImage>;
  /** The colour that CSS means by a name such as `teal`, or by `rgb(…)`. Undefined if there is none. */
  colorOf(typed: string): Promise<Rgb | undefined>;
}

/** What Pagefind is told of an entry. */
export interface SearchRecord {
  url: string;
  title: string;
  text: string;
  identifiers: string[];
  /** Terms from `roleTerms`, which are indexed as they are. */
  roles: string[];
  filters: Record<string, string[]>;
}

/** A run of Pagefind, which gives the files of each shard. */
export interface Indexing {
  files: Promise<SiteFile[][]>;
  /** Ends the run, whether or not it is finished. */
  close(): Promise<void>;
}

export interface Host {
  disk: Disk;
  cache: Cache;
  http: Http;
  images: Images;
  /** bibsite's version. */
  version: string;
  /** Such as "2024-03", for queries like `year>=2 years ago`. */
  thisMonth(): string;
  /** Undefined if the input is larger than the limit. Missing where there is no standard input. */
  readStandardInput?(maxBytes: number): Promise<Uint8Array | undefined>;
  /** Missing where Pagefind cannot run. The site then has no search. */
  startIndexing?(shards: readonly SearchRecord[][]): Indexing;
}
