import { binaryText } from '../../../core/base/bytes.js';
import { LIMITS } from '../../../core/base/limits.js';
import { baseName } from '../../../core/base/paths.js';
import { asList } from '../../../core/options/parse.js';
import type { ReadFile } from '../../../core/read/read.js';
import type { Disk } from '../../host.js';
import { filesNamed } from '../find-file.js';
import { isPrivateName } from './private-names.js';

export interface LocalFile {
  /** With symbolic links followed. */
  path: string;
  /** From the site's folder, with forward slashes. */
  route: string;
}

/** Where al-folio keeps files, and our own `files`. */
const USUAL_FOLDERS = ['', 'files', 'assets/pdf', 'assets/html', 'assets/img/publication_preview', 'assets/img'];
const LARGEST_KEY_BYTES = 100_000;

/** The site's own folders: the only place from which a .bib file can have anything published. */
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
    // Otherwise a leading slash means the site's root, as it does in al-folio.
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

  /** Hidden files, the sources, backups, keys and configs may hold secrets, so they are refused even inside. */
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

  /** Whether this is a source or the config, under any name. */
  isInput(path: string): boolean {
    return this.inputs.has(this.disk.identityOf(path));
  }

  private isPrivate(path: string): boolean {
    if (this.isInput(path) || isPrivateName(baseName(path))) return true;
    // Keynote's slides share this ending with private keys. They are zip archives, and no key is large.
    const mayBeKey = /\.key$/i.test(path) && this.disk.sizeOf(path) < LARGEST_KEY_BYTES;
    return mayBeKey && binaryText(this.disk.readLarge(path), 2) !== 'PK';
  }
}
