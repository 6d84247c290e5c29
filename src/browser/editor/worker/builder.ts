import { utf8Text } from '../../../core/base/bytes.js';
import { isObject } from '../../../core/base/is-object.js';
import { memoizeWeakly } from '../../../core/base/lazy.js';
import { baseName } from '../../../core/base/paths.js';
import { contentTypeOf } from '../../../core/vocabulary/media-types.js';
import type { SiteFiles, Unloaded } from '../../../site/edits/site-files.js';
import type { Build, BuildSettings } from './build.js';
import { buildSite } from './build.js';
import { loadMissingPackages } from './packages.js';
import type { Session } from './session.js';

/** Makes the site from its files, and fetches the packages and files that turn out to be needed for that. */
export class Builder {
  private current?: { files: SiteFiles; build: Build };
  private readonly fetched = new Map<string, Uint8Array>();
  private readonly memory = new Map<string, unknown>();

  constructor(
    readonly session: Session,
    private readonly settings: Omit<BuildSettings, 'memory'>,
  ) {}

  /**
   * Runs some work on the site that these files make. The work may have caught a failure to load something and gone on, so
   * its result counts only if nothing was missed.
   */
  async use<T>(work: (build: Build) => T | Promise<T>, files = this.session.history.files): Promise<T> {
    for (;;) {
      if (this.current?.files !== files) this.current = { files, build: await this.build(files) };
      const { build } = this.current;
      const result = Promise.resolve(build).then(work);
      await result.catch(() => {});
      if (!(await loadMissingPackages()) && !build.disk.missed.size) return result;
      this.current = undefined;
      await this.fetch(files, (path, content) => build.disk.missed.has(content) || isNamedPicture(path, files));
    }
  }

  /** The files with the bytes of all of them, or of those that pass the test. */
  async fetch(
    files = this.session.history.files,
    isWanted: (path: string, content: Unloaded) => boolean = () => true,
  ): Promise<SiteFiles> {
    for (const [path, content] of files) {
      if (content instanceof Uint8Array || this.fetched.has(path + content.version) || !isWanted(path, content))
        continue;
      this.settings.progress(`loading ${path}`);
      this.fetched.set(path + content.version, (await this.session.store?.read(path)) ?? new Uint8Array());
    }
    return this.withFetched(files);
  }

  private withFetched(files: SiteFiles): SiteFiles {
    return new Map(
      [...files].map(([path, content]) => [
        path,
        ('version' in content && this.fetched.get(path + content.version)) || content,
      ]),
    );
  }

  private build(files: SiteFiles): Promise<Build> {
    const { site } = this.session;
    for (const [key, answer] of site.answers ?? []) this.memory.set(key, answer);
    // A service that failed is not asked again in one run, but the owner may try again in the editor.
    for (const [key, state] of this.memory) if (isObject(state) && state.failure) this.memory.delete(key);
    return buildSite({ ...site, files: this.withFetched(files) }, { ...this.settings, memory: this.memory });
  }
}

const textOfFile = memoizeWeakly((bytes: Uint8Array) => utf8Text(bytes));

/** Each missed file costs another attempt, so the pictures that any text names are fetched together. */
const isNamedPicture = (path: string, files: SiteFiles): boolean =>
  contentTypeOf(path).startsWith('image/') &&
  [...files.values()].some((content) => content instanceof Uint8Array && textOfFile(content).includes(baseName(path)));
