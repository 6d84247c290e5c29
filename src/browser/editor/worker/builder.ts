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

/** Builds the site, and fetches the packages and files that the build turns out to need. */
export class Builder {
  private current?: { files: SiteFiles; build: Build };
  private readonly fetched = new Map<string, Uint8Array>();
  /** The replies of the metadata services, which are kept from one build to the next. */
  private readonly memory = new Map<string, unknown>();

  constructor(
    readonly session: Session,
    private readonly settings: Omit<BuildSettings, 'memory'>,
  ) {}

  /**
   * Runs `work` on the site that `files` make. If a package or a file was needed but not loaded, it is fetched and the
   * work is repeated. That also applies if the work succeeded, because it may have caught the error and continued.
   */
  async use<T>(work: (build: Build) => T | Promise<T>, files = this.session.history.files): Promise<T> {
    // A service that has failed is normally not asked again. Forgetting the failure lets the owner try again in the
    // editor.
    for (const [key, state] of this.memory) if (isObject(state) && state.failure) this.memory.delete(key);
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

  /** Fetches the files that are not loaded yet and pass `isWanted`. Returns `files` with the fetched bytes filled in. */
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
    return buildSite({ ...site, files: this.withFetched(files) }, { ...this.settings, memory: this.memory });
  }
}

const textOfFile = memoizeWeakly((bytes: Uint8Array) => utf8Text(bytes));

/**
 * Whether a file is a picture whose name occurs in a loaded file. Each missing file causes another build, so all such
 * pictures are fetched together.
 */
const isNamedPicture = (path: string, files: SiteFiles): boolean =>
  contentTypeOf(path).startsWith('image/') &&
  [...files.values()].some((content) => content instanceof Uint8Array && textOfFile(content).includes(baseName(path)));
