import type { Rgb } from '../core/base/color.js';
import type { SiteFile } from '../core/base/site-file.js';

// The interfaces that site/ needs from its host, which is the environment that it runs in. node/ implements them with
// the real disk and network. The editor implements them with files in memory.

/** The files that a site is made from. Paths are absolute, and use the host's own separators. */
export interface Disk {
  /**
   * Joins the parts into an absolute path. A relative path starts at the site's folder, and `..` goes up one folder.
   */
  path(...parts: string[]): string;
  /** The path of a file that ships with bibsite, such as a template. */
  packagePath(...parts: string[]): string;
  /** The form of a path that is shown in messages. */
  displayPath(path: string): string;
  /**
   * The relative path from a folder to a path inside it, with forward slashes. Undefined if the path is outside the
   * folder.
   */
  routeFrom(folder: string, path: string): string | undefined;
  /** The path after following symbolic links. Empty if there is no such file. */
  realPath(path: string): string;
  /**
   * A text that is equal for two paths to the same file, even if they differ by letter case, a symbolic link or a hard
   * link. Empty if there is no such file.
   */
  identityOf(path: string): string;
  /** Also true for a pipe, which is neither a file nor a folder. */
  exists(path: string): boolean;
  isFile(path: string): boolean;
  isFolder(path: string): boolean;
  sizeOf(path: string): number;
  /**
   * Lists the names in a folder (`names`), the files at any depth below it (`tree`), or the matches of a pattern
   * (`glob`). System files such as `Thumbs.db` are left out.
   */
  list(how: 'names' | 'tree' | 'glob', path: string): string[];
  /** Throws a `BibsiteError` if the file cannot be read. */
  read(path: string): Uint8Array;
  /** Reads the file as UTF-8, and removes a byte-order mark. */
  readText(path: string): string;
  /** Like `read`, but the host should not keep the bytes in memory. Use it for attachments and pictures. */
  readLarge(path: string): Uint8Array;
}

/** Stores results that can be computed or fetched again. Losing a result only costs time. */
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
  /** Reads an environment variable, such as the API key of a service. */
  variable(name: string): string | undefined;
}

/**
 * A number is the longest side of the small copy, in pixels. `contain` and `cover` fit the image into the preview card
 * of a shared link, as those values do in CSS.
 */
export type Shape = number | 'contain' | 'cover';

export interface ResizedImage {
  bytes: Uint8Array;
  /** The file extension, such as `webp`. */
  extension: string;
  width: number;
  height: number;
}

export interface Images {
  /** Makes a small copy without metadata. Throws if the bytes are not an image. */
  resize(original: Uint8Array, shape: Shape): Promise<ResizedImage>;
  /** Converts a CSS colour such as `teal` or `rgb(0 128 128)`. Undefined if the text is not a colour. */
  colorOf(typed: string): Promise<Rgb | undefined>;
}

/** The data that Pagefind indexes for one entry. */
export interface SearchRecord {
  url: string;
  title: string;
  text: string;
  identifiers: string[];
  /** Terms from `roleTerms`, which are indexed as they are. */
  roles: string[];
  filters: Record<string, string[]>;
}

/** A running Pagefind process. `files` has one list of files for each shard of the index. */
export interface Indexing {
  files: Promise<SiteFile[][]>;
  /** Stops the process, even if it has not finished. */
  close(): Promise<void>;
}

export interface Host {
  disk: Disk;
  cache: Cache;
  http: Http;
  images: Images;
  /** bibsite's version. */
  version: string;
  /** The current month, such as "2024-03". Queries such as `year>=2 years ago` need it. */
  thisMonth(): string;
  /** Returns undefined if the input exceeds `maxBytes`. A host without standard input lacks this method. */
  readStandardInput?(maxBytes: number): Promise<Uint8Array | undefined>;
  /** A host that cannot run Pagefind lacks this method, and its site has no search. */
  startIndexing?(shards: readonly SearchRecord[][]): Indexing;
}
