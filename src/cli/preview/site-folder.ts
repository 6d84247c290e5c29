import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { attempt } from '../../core/base/attempt.js';
import { quote } from '../../core/base/diagnostic.js';
import { isObject } from '../../core/base/is-object.js';
import { baseName } from '../../core/base/paths.js';
import type { Options } from '../../core/options/schema.js';
import { SOURCE_FOLDER } from '../../core/options/schema.js';
import { isInside, NodeDisk, stampOf } from '../../node/disk.js';
import { fileHash } from '../../node/file-hash.js';
import { packagePath } from '../../node/package.js';
import { writeUserFile } from '../../node/user-files.js';
import type { NodeWorkspace } from '../../node/workspace.js';
import { PREVIEW_MEMORY } from '../../node/workspace.js';
import { refuseEdit } from '../../site/edits/edit.js';
import { ownFolders } from '../../site/edits/site-edits.js';
import { ADDED_FILE } from '../../site/edits/source-edits.js';
import type { FileToSave, FolderListing } from '../../site/edits/store.js';
import { isEditableFileKind, isLoadedAtOnce } from '../../site/edits/store.js';
import { CONFIG_NAMES } from '../../site/load/workspace.js';

/** What the preview was last built from. */
export interface LastRun {
  /** The last workspace whose config could be read. */
  workspace: NodeWorkspace;
  /** The options from the command line. */
  flags: Options;
}

/** Gives the editor of `serve` limited access to the site's folder. */
export class SiteFolder {
  constructor(private readonly lastRun: () => LastRun) {}

  private get home(): string {
    return this.lastRun().workspace.disk.path();
  }

  private get configFile(): string {
    return this.lastRun().workspace.configFile ?? resolve(this.home, CONFIG_NAMES[0]);
  }

  private routeOf(path: string): string {
    return relative(this.home, path).split(sep).join('/');
  }

  /**
   * The files that the editor may read: those that the last build used, and all files in the folders for sources,
   * attachments, pages and news. Maps each path relative to the site's folder to the absolute path.
   */
  private paths(): Map<string, string> {
    const { workspace } = this.lastRun();
    const { observations } = workspace.disk;
    const disk = new NodeDisk(this.home);
    const listed = observations.flatMap(([question, path]) => (question === 'tree' ? path : []));
    const folders = [...listed, SOURCE_FOLDER, ...Object.values(ownFolders(workspace.options))].map((folder) =>
      disk.path(folder),
    );
    const inFolders = folders.flatMap((folder) => disk.list('tree', folder).map((name) => disk.path(folder, name)));
    const isPartOfBibsite = (path: string): boolean =>
      ['dist', 'templates', 'static', 'styles'].some((folder) => isInside(packagePath(folder), path));
    const all = [this.configFile, ...observations.map(([, path]) => path), ...inFolders];
    return new Map(
      all.filter((path) => !isPartOfBibsite(path) && disk.isFile(path)).map((path) => [this.routeOf(path), path]),
    );
  }

  /** A hash that changes when one of the files changes, or when the preview has fetched something new. */
  revision(): string {
    return fileHash([PREVIEW_MEMORY.size, ...this.paths().values()].map((path) => path + stampOf(String(path))).join());
  }

  /**
   * Lists the site's files. `known` maps the path of each file that the editor already has to its version. The content
   * of such a file is sent only if it has changed.
   */
  listing(known: Readonly<Record<string, string>>): FolderListing {
    const { workspace, flags } = this.lastRun();
    const sources = this.sources();
    const files = [...this.paths()].map(([route, path]) => {
      const { size } = statSync(path);
      if (!isLoadedAtOnce(path, size) && path !== this.configFile && !sources.has(path) && !Object.hasOwn(known, route))
        return { path: route, length: size, version: stampOf(path) };
      const content = readFileSync(path);
      const version = fileHash(content);
      return {
        path: route,
        length: size,
        version,
        base64: known[route] === version ? undefined : content.toString('base64'),
      };
    });
    // The editor gets the servers' replies. Items with `nextAt` only record when a service may be asked again, and are
    // left out.
    const answers = [...PREVIEW_MEMORY].filter(([, answer]) => isObject(answer) && !('nextAt' in answer));
    return {
      files,
      home: this.home,
      configFile: this.routeOf(this.configFile),
      flags,
      answers,
      published: workspace.lastSite,
    };
  }

  /** Returns a file's content in base64. */
  read(route: string): string {
    const path = this.paths().get(route) ?? refuseEdit(`${quote(route)} is no longer a file of the site`);
    return new NodeDisk().readLarge(path).toString('base64');
  }

  /** Writes all files or none. Returns false if one of them has changed since the editor loaded it. */
  save(files: readonly FileToSave[]): boolean {
    const targets = files.map((file) => ({ ...file, path: this.writablePath(file.path) }));
    const versionsOf = (path: string): string[] =>
      existsSync(path) ? [stampOf(path), fileHash(readFileSync(path))] : [''];
    if (!targets.every(({ path, replaces }) => versionsOf(path).includes(replaces))) return false;

    const written: [string, Uint8Array | undefined][] = [];
    try {
      // The config is written last, because it may refer to the other files.
      for (const { path, content } of targets.sort(
        (a, b) => Number(a.path === this.configFile) - Number(b.path === this.configFile),
      )) {
        const before = existsSync(path) ? readFileSync(path) : undefined;
        writeUserFile(path, content);
        written.push([path, before]);
      }
    } catch (thrown) {
      for (const [path, before] of written) attempt(() => writeUserFile(path, before), undefined);
      throw thrown;
    }
    return true;
  }

  /** The absolute paths of the bibliography files. */
  private sources(): Set<string> {
    return new Set(this.lastRun().workspace.sources.localFiles());
  }

  /**
   * Returns the absolute path, or throws if the editor may not write this file. It may write the config, the sources,
   * added.bib, and Markdown files, PDFs and pictures in the folders for attachments, pages and news.
   */
  private writablePath(route: string): string {
    const { options, disk } = this.lastRun().workspace;
    const path = disk.path(route);
    if (path === this.configFile || path === disk.path(ADDED_FILE) || this.sources().has(path)) return path;
    const isIn = (folder: string): boolean =>
      isInside(realPathOf(disk.path(folder)), realPathOf(path)) && isInside(this.home, disk.path(folder));

    if (isEditableFileKind(baseName(path)) && Object.values(ownFolders(options)).some(isIn)) return path;
    return refuseEdit(
      `the editor may not write ${quote(route)}`,
      'keep the folders of files, pages and news inside the folder of the site',
    );
  }
}

/** Resolves symbolic links. If the path does not exist yet, resolves them in the part that does exist. */
const realPathOf = (path: string): string =>
  existsSync(path) || dirname(path) === path ? realpathSync(path) : resolve(realPathOf(dirname(path)), baseName(path));
