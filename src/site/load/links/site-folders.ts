import { binaryText } from '../../../core/base/bytes.js';
import { LIMITS } from '../../../core/base/limits.js';
import { baseName } from '../../../core/base/paths.js';
import { asList } from '../../../core/options/parse.js';
import type { ReadFile } from '../../../core/read/read.js';
import type { Disk } from '../../host.js';
import { filesNamed } from '../find-file.js';
import { isPrivateName } from './private-names.js';

export interface LocalFile {
  /** The absolute path, after following symbolic links. */
  path: string;
  /** The path from the site's folder, with forward slashes. */
  route: string;
}

/** The folders in which attachments are looked for: bibsite's `files`, and the folders that al-folio uses. */
const USUAL_FOLDERS = ['', 'files', 'assets/pdf', 'assets/html', 'assets/img/publication_preview', 'assets/img'];
const LARGEST_KEY_BYTES = 100_000;

/** The site's own folders. A field in a .bib file can publish a file only if the file is inside them. */
export class SiteFolders {
  /** The folders of the config and of the local sources, and the parent of a `bib` or `_bibliography`. */
  readonly homes: string[];
  readonly fileFolders: string[];
  /** The identities of the local sources and of the config. */
  private readonly inputs: Set<string>;

  constructor(
    private readonly disk: Disk,
    files: readonly ReadFile[],
    setup: { home?: string; configFile?: string; files: readonly string[] },
  ) {
    const sources = files.flatMap(({ source: { origin } }) =>
      origin?.kind === 'file' && origin.id !== '-' ? origin.id : [],
    );
    const folders = sources.map((path) => disk.path(path, '..'));
    const parents = folders
      .filter((folder) => /^(?:bib|_bibliography)$/.test(baseName(folder)))
      .map((folder) => disk.path(folder, '..'));
    this.homes = [...new Set([...asList(setup.home), ...parents, ...folders])];
    const named = setup.files.map((folder) => disk.path(folder));
    this.fileFolders = [...new Set([...named, ...this.homes.map((home) => disk.path(home, 'files'))])];
    this.inputs = new Set([...sources, ...asList(setup.configFile)].map((path) => disk.identityOf(path)));
  }

  /** Finds a file that a field names. `near` is the folder of the .bib file. */
  find(typed: string, near: string | undefined, allowAbsolute = false): LocalFile | 'missing' | 'outside' {
    const { disk } = this;
    const name = typed.replaceAll('\\', '/');
    const folders = [
      ...asList(near),
      ...this.fileFolders,
      ...this.homes.flatMap((home) => USUAL_FOLDERS.map((folder) => disk.path(home, folder))),
    ];
    // Unless absolute paths are allowed, a leading slash means the site's root, as it does in al-folio.
    const isAbsolute = allowAbsolute && /^(?:[a-z]:)?\//i.test(name);
    const searches = [
      isAbsolute ? filesNamed(disk, baseName(name), [disk.path(name, '..')]) : [],
      filesNamed(disk, name, folders),
    ];
    let verdict: 'missing' | 'outside' = 'missing';
    for (const search of searches)
      for (const candidate of search) {
        const file = this.admit(candidate);
        if (file) return file;
        verdict = 'outside';
      }
    return verdict;
  }

  /**
   * Returns the file if it may be published. It must be inside the site's folders. Hidden files, sources, backups, keys
   * and configs are refused even there, because they may hold secrets.
   */
  admit(candidate: string): LocalFile | undefined {
    const { disk } = this;
    const path = disk.realPath(candidate);
    const roots = [...this.homes, ...this.fileFolders].map((folder) => disk.realPath(folder));
    const routes = roots.flatMap((root) => (root && disk.routeFrom(root, path)) || []);
    const route = routes.find((choice) => !/(?:^|\/)\./.test(choice));
    return route && !this.isPrivate(path) ? { path, route } : undefined;
  }

  isTooLarge({ path }: LocalFile): boolean {
    return this.disk.sizeOf(path) > LIMITS.attachmentBytes;
  }

  /** Whether the path leads to a source or to the config, even through a link. */
  isInput(path: string): boolean {
    return this.inputs.has(this.disk.identityOf(path));
  }

  private isPrivate(path: string): boolean {
    if (this.isInput(path) || isPrivateName(baseName(path))) return true;
    // Keynote slides and private keys both end in `.key`. Slides are zip archives, which start with "PK", and keys are
    // never large.
    const mayBeKey = /\.key$/i.test(path) && this.disk.sizeOf(path) < LARGEST_KEY_BYTES;
    return mayBeKey && binaryText(this.disk.readLarge(path), 2) !== 'PK';
  }
}
