import { BibsiteError, type Diagnostic, error, urgentWarning, warning } from '../../core/base/diagnostic.js';
import { memoize, once } from '../../core/base/lazy.js';
import { LIMITS } from '../../core/base/limits.js';
import { baseName } from '../../core/base/paths.js';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { SOURCE_FOLDER } from '../../core/options/schema.js';
import { type Input, tooLarge } from '../../core/read/read.js';
import { bareOrcid, DOI_PREFIX, ORCID_ID } from '../../core/vocabulary/identifiers.js';
import { idOfAddress } from '../../core/vocabulary/work-ids.js';
import type { Disk, Host } from '../host.js';
import type { Network } from '../http/network.js';
import type { readSources } from '../services/combine/read-sources.js';
import type { Published } from '../services/facts-in-use.js';
import { editedSampleWarnings, isSample } from './folders/samples.js';
import { unreadFileWarnings } from './folders/unread-files.js';
import { ID_LIST, readIdList } from './id-list.js';

export const isUrl = (source: string): boolean => /^https?:\/\//i.test(source);

export const isGlob = (source: string): boolean => /[*?[{]/.test(source);

/**
 * Whether a source names works in a metadata service: `orcid:ID`, `doi:…`, `arxiv:…`, `pmid:…`, or the web address of
 * an ORCID record or a work.
 */
export const isServiceSource = (source: string): boolean =>
  /^(?:(?:orcid|doi|arxiv|pmid):|(?:https?:\/\/)?(?:www\.)?orcid\.org\/)/i.test(source) ||
  idOfAddress(source) !== undefined;

/** Whether a source is fetched from the network, and so is not a path. */
export const isRemote = (source: string): boolean => isUrl(source) || isServiceSource(source);

/** The file extensions of bibliographies, as part of a regular expression. */
export const BIBLIOGRAPHY_ENDING = String.raw`\.(?:bib|bibtex|ris|ltb)`;
export const BIBLIOGRAPHY_FILE = new RegExp(`${BIBLIOGRAPHY_ENDING}$`, 'i');
const MAYBE_BIBLIOGRAPHY = /\.(?:json|tex|bbl)$/i;

export const hasSourceEnding = (path: string): boolean => BIBLIOGRAPHY_FILE.test(path) || MAYBE_BIBLIOGRAPHY.test(path);

/**
 * The file name for a copy of a source in bib/. `.bib` is added to a name that a build would skip, such as Google
 * Scholar's `citations.txt`.
 */
export const sourceFileName = (path: string): string =>
  baseName(path).replace(/^\.+/, '') + (hasSourceEnding(path) || ID_LIST.test(path) ? '' : '.bib');

const MISSING_SOURCE_ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^bib$/, 'name your file, as in "bibsite build papers.bib"'],
  [new RegExp(`${ORCID_ID}$`), 'put "orcid:" before an ORCID iD'],
  [new RegExp(`(?:^|/)${DOI_PREFIX}`), 'put "doi:" before a DOI'],
];

/** The sources of the site and of its named lists. The default folder is left out if every list has its own sources. */
export function sourceNamesOf({ sources, lists }: Pick<Options, 'sources' | 'lists'>): readonly string[] {
  const ofLists = (lists ?? []).map((list) => asList(list.sources));
  const needsDefault = !ofLists.length || ofLists.some(({ length }) => !length);
  return [...asList(sources ?? (needsDefault ? SOURCE_FOLDER : [])), ...ofLists.flat()];
}

export function unreadSource(file: string): Diagnostic {
  const message = 'this file is not among the sources, so it has no effect on the site';
  return urgentWarning('unread-source', { file }, message, 'add bib to "sources" in the config');
}

/**
 * A remote input carries the function that merges it with the other inputs. That way, a run with only local files never
 * loads the code of the services.
 */
export interface SourceInput extends Input {
  readAll?: typeof readSources;
}

async function asRemote(inputs: readonly Input[]): Promise<SourceInput[]> {
  const { readSources: readAll } = await import('../services/combine/read-sources.js');
  return inputs.map((input) => ({ ...input, readAll }));
}

interface SourceContext extends Pick<Host, 'disk' | 'readStandardInput'> {
  network: Network;
  options: Options;
  configFile?: string;
  /** The last snapshot. Its `services` property is the result of `factsInUse` in that build. */
  lastSite?: { services?: unknown };
}

/**
 * Adds the ORCID records of a lab's members to `sources`, each as `orcid:ID@FROM..TO`. If there are such records, the
 * default folder need not exist.
 */
export function withMemberSources(options: Options, disk: Disk): Options {
  const records = (options.members ?? []).flatMap(({ orcid, from = '', to = '' }) =>
    orcid ? `orcid:${bareOrcid(orcid)}@${from}..${to}` : [],
  );
  if (!records.length) return options;
  const own =
    options.sources ??
    (sourceNamesOf(options).includes(SOURCE_FOLDER) && disk.isFolder(disk.path(SOURCE_FOLDER)) ? SOURCE_FOLDER : []);
  return { ...options, sources: [...asList(own), ...records] };
}

/**
 * Turns files, folders, globs, `-`, URLs and ids into inputs. Each source is read once, even if it is named several
 * times.
 */
export class SourceLoader {
  private readonly loaded = new Map<string, Input[]>();
  /** Maps the identity of each local file to the path under which the file was first named. */
  private readonly spellings = new Map<string, string>();
  private enriched: Input[] = [];
  readonly client = once(async () => {
    const { network, options, lastSite } = this.context;
    return new (await import('../services/client.js')).Client(network, options, lastSite?.services);
  });
  /** Loads run one after another, because several pages can ask at once and a service accepts one request at a time. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly context: SourceContext) {}

  load(sources: readonly string[]): Promise<Input[]> {
    const loading = this.queue.then(() => this.loadNow(sources));
    this.queue = loading.catch(() => {});
    return loading;
  }

  /** Loads all sources, and the data that `enrich` adds to them. */
  readonly loadEnriched = once(async (): Promise<Input[]> => {
    const { options } = this.context;
    const inputs = await this.load(sourceNamesOf(options));
    const { enrichment } = await import('../services/enrich/enrich.js');
    this.enriched = await asRemote(await enrichment(inputs, options, await this.client()));
    return [...inputs, ...this.enriched];
  });

  /** The paths of the files that have been read as sources. */
  localFiles(): string[] {
    return [...this.loaded.keys()].filter((name) => name !== '-' && !isRemote(name));
  }

  /**
   * The facts from the services that the loaded works use, as JSON for the snapshot. Undefined if no service is used.
   */
  async factsInUse(published: Published): Promise<object | undefined> {
    if (!this.enriched.length && ![...this.loaded.keys()].some(isServiceSource)) return undefined;
    const inputs = [...this.loaded.values(), this.enriched].flat();
    const { factsInUse } = await import('../services/facts-in-use.js');
    return factsInUse((await this.client()).remembered, inputs, this.context.options, published);
  }

  /** Replaces each folder and glob by its files, and each `dois.txt` by its ids. */
  expand(sources: readonly string[]): string[] {
    const { disk, network } = this.context;
    const local = (name: string): string[] =>
      this.pathsOf(name).flatMap((path) =>
        ID_LIST.test(path) ? readIdList(path, disk, network.report) : this.firstSpellingOf(path),
      );
    return [...new Set(sources.flatMap((name) => (name === '-' || isRemote(name) ? name : local(name))))];
  }

  private async loadNow(sources: readonly string[]): Promise<Input[]> {
    const { loaded } = this;
    const { options } = this.context;
    const { encoding } = options;
    const names = this.expand(sources);
    const missing = names.filter((name) => !loaded.has(name));
    for (const name of missing.filter((name) => !isServiceSource(name))) {
      const inputs = await this.read(name);
      loaded.set(name, encoding ? inputs.map((input) => ({ ...input, encoding })) : inputs);
    }
    const ids = missing.filter(isServiceSource);
    if (ids.length) {
      const { loadWorks } = await import('../services/sources/works.js');
      const works = await loadWorks(ids, [...loaded.values()].flat(), options, await this.client());
      for (const input of await asRemote(works)) loaded.set(input.name, [input]);
    }
    return names.flatMap((name) => loaded.get(name) ?? []);
  }

  /** `papers.bib` and `Papers.bib` may be one file, and so may a file and a link to it. */
  private firstSpellingOf(path: string): string {
    return memoize(() => path, this.spellings)(this.context.disk.identityOf(path) || path);
  }

  private pathsOf(source: string): string[] {
    const { disk, options } = this.context;
    const path = disk.path(source);
    const fail = (message: string, fix: string): never => {
      throw new BibsiteError(error('no-source', { file: disk.displayPath(path) }, message, fix));
    };
    let paths: string[];
    if (disk.isFolder(path)) {
      paths = this.bibliographiesIn(path);
      // The sample in bib/ is skipped as soon as the owner has any other source. In that case bib/ may also be empty.
      const own = paths.filter((file) => !isSample(file, disk));
      const named = new Set(sourceNamesOf(options).map((name) => disk.path(name)));
      if (baseName(path) === SOURCE_FOLDER && named.has(path)) {
        this.warnOfUnread(path, paths, own);
        if (own.length || named.size > 1) return own;
        if (paths.length) this.warnOfSourcesBeside(path);
      }
    } else if (!disk.isFile(path) && isGlob(source)) paths = this.matchesOf(path);
    else if (disk.exists(path)) return [path];
    else {
      const advice = MISSING_SOURCE_ADVICE.find(([pattern]) => pattern.test(source.replaceAll('\\', '/')));
      return fail('there is no such file or folder', advice?.[1] ?? 'check the path');
    }
    return paths.length ? paths : fail('no bibliography is found here', 'add a .bib file');
  }

  private matchesOf(glob: string): string[] {
    const { disk } = this.context;
    return disk.list('glob', glob.replaceAll('\\', '/')).map((path) => disk.path(path));
  }

  /** Warns about files in bib/ that look like bibliographies but are not read, and about an edited sample. */
  private warnOfUnread(folder: string, sources: readonly string[], own: readonly string[]): void {
    const { disk, options, configFile = [], network } = this.context;
    const named = sourceNamesOf(options).flatMap((name) => (isRemote(name) ? [] : disk.path(name)));
    const globbed = named.filter(isGlob).flatMap((glob) => this.matchesOf(glob));
    const read = new Set([sources, named, globbed, configFile].flat().map((path) => disk.path(path)));
    const unread = this.filesIn(folder).filter((path) => !read.has(path));
    [...unreadFileWarnings(unread, own, disk), ...editedSampleWarnings(own, disk)].forEach(network.report);
  }

  /** Warns about bibliographies next to a bib folder that holds only the sample. */
  private warnOfSourcesBeside(folder: string): void {
    const { disk, network } = this.context;
    for (const name of disk.list('names', disk.path(folder, '..')).filter((name) => BIBLIOGRAPHY_FILE.test(name))) {
      const file = disk.displayPath(disk.path(folder, '..', name));
      const message = 'this file is not read, so the sample is published';
      network.report(warning('unread-file', { file }, message, 'move it into the bib folder'));
    }
  }

  bibliographiesIn(folder: string): string[] {
    return this.filesIn(folder).filter((file) => this.isBibliography(file));
  }

  private filesIn(folder: string): string[] {
    const { disk } = this.context;
    const names = disk.isFolder(folder) ? disk.list('tree', folder) : [];
    return names.filter((name) => !/(?:^|\/)(?:\.|_site\/)/.test(name)).map((name) => disk.path(folder, name));
  }

  /** Warns about the owner's files in bib/ if the config names only remote sources. */
  unreadFiles(): Diagnostic[] {
    const { disk, options } = this.context;
    const paths = sourceNamesOf(options).every(isRemote) ? this.bibliographiesIn(disk.path(SOURCE_FOLDER)) : [];
    return paths.filter((path) => !isSample(path, disk)).map((path) => unreadSource(disk.displayPath(path)));
  }

  /**
   * JSON and TeX files are recognised by their content, because a folder may also hold such files for other purposes.
   */
  private isBibliography(path: string): boolean {
    if (!MAYBE_BIBLIOGRAPHY.test(path)) return BIBLIOGRAPHY_FILE.test(path) || ID_LIST.test(path);
    const pattern = /\.json$/i.test(path)
      ? /^\s*(?:\{\s*"items"\s*:\s*)?\[\s*\{[\s\S]*"title"/
      : /\\(?:bibitem\b|bib\*?\s*\{|lit\s*\{)/;
    return pattern.test(this.context.disk.readText(path));
  }

  private async read(name: string): Promise<Input[]> {
    const { disk, network } = this.context;
    if (isUrl(name)) return asRemote(await (await import('../http/download.js')).fetchSource(name, network));
    const file = name === '-' ? '<stdin>' : disk.displayPath(name);
    const maxBytes = LIMITS.sourceBytes;
    const content =
      name === '-'
        ? await this.context.readStandardInput?.(maxBytes)
        : disk.sizeOf(name) <= maxBytes && disk.read(name);
    if (!content) throw new BibsiteError(tooLarge(file));
    return [{ name: file, content, origin: { kind: 'file', id: name } }];
  }
}
