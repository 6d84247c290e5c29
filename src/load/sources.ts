import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { BibsiteError, error } from '../base/diagnostic.js';
import { LIMITS } from '../base/limits.js';
import { asList } from '../options/parse.js';
import type { Options } from '../options/schema.js';
import { type Input, tooLarge } from '../read/read.js';
import { type Disk, displayPath } from './files/disk.js';
import type { Network } from './remote/network.js';

export const isUrl = (source: string): boolean => /^https?:\/\//i.test(source);

/** Works from the metadata services: `orcid:ID` or its address, `doi:…`, `arxiv:…` and `pmid:…`. */
export const isServiceSource = (source: string): boolean =>
  /^(?:(?:orcid|doi|arxiv|pmid):|(?:https?:\/\/)?(?:www\.)?orcid\.org\/)/i.test(source);

/** Whether a source is fetched, and so is no path. */
export const isRemote = (source: string): boolean => isUrl(source) || isServiceSource(source);

const BIBLIOGRAPHY_FILE = /\.(?:bib|bibtex|ris|ltb)$/i;
const MAYBE_BIBLIOGRAPHY = /\.(?:json|tex|bbl)$/i;

/** The sources of the site and of its named lists. */
export function sourceNamesOf({ sources, lists }: Pick<Options, 'sources' | 'lists'>): readonly string[] {
  const ofLists = (lists ?? []).map((list) => asList(list.sources));
  const needsDefault = !ofLists.length || ofLists.some(({ length }) => !length);
  return [...asList(sources ?? (needsDefault ? 'bib' : [])), ...ofLists.flat()];
}

interface SourceContext {
  disk: Disk;
  network: Network;
  encoding?: string;
}

/** Turns files, folders, globs, `-` and URLs into inputs. Each is read once, however often it is named. */
export class SourceLoader {
  private readonly loaded = new Map<string, Promise<Input[]>>();

  constructor(private readonly context: SourceContext) {}

  async load(sources: readonly string[]): Promise<Input[]> {
    const inputs: Input[] = [];
    const names = sources.flatMap((source) => (source === '-' || isUrl(source) ? source : this.pathsOf(source)));
    for (const name of new Set(names)) {
      const loading = this.loaded.get(name) ?? this.read(name);
      this.loaded.set(name, loading);
      inputs.push(...(await loading));
    }
    const { encoding } = this.context;
    return encoding ? inputs.map((input) => ({ ...input, encoding })) : inputs;
  }

  private pathsOf(source: string): string[] {
    const { disk } = this.context;
    const path = disk.path(source);
    let paths: string[];
    if (disk.isFolder(path)) {
      const names = disk.list('tree', path).filter((name) => !/(?:^|\/)(?:\.|_site\/)/.test(name));
      paths = names.map((name) => join(path, name)).filter((file) => this.isBibliography(file));
    } else if (!disk.isFile(path) && /[*?[{]/.test(source)) paths = disk.list('glob', path.replaceAll('\\', '/'));
    else if (statSync(path, { throwIfNoEntry: false })) return [path];
    else {
      const fix = source === 'bib' ? 'name your file, as in "bibsite build papers.bib"' : 'check the path';
      throw new BibsiteError(error('no-source', { file: displayPath(path) }, 'there is no such file or folder', fix));
    }
    if (paths.length) return paths.map((found) => resolve(found));
    throw new BibsiteError(
      error('no-source', { file: displayPath(path) }, 'no bibliography is found here', 'add a .bib file'),
    );
  }

  /** A folder may hold JSON and TeX files of other kinds. */
  private isBibliography(path: string): boolean {
    if (!MAYBE_BIBLIOGRAPHY.test(path)) return BIBLIOGRAPHY_FILE.test(path);
    const pattern = /\.json$/i.test(path)
      ? /^\s*(?:\{\s*"items"\s*:\s*)?\[\s*\{[\s\S]*"title"/
      : /\\(?:bibitem\b|bib\*?\s*\{|lit\s*\{)/;
    return pattern.test(this.context.disk.readText(path));
  }

  private async read(name: string): Promise<Input[]> {
    const { disk, network } = this.context;
    if (name === '-')
      return [{ name: '<stdin>', content: await readStandardInput(), origin: { kind: 'file', id: name } }];
    if (isUrl(name)) return (await import('./remote/download.js')).fetchSource(name, network);
    if (statSync(name).size > LIMITS.sourceBytes) throw new BibsiteError(tooLarge(displayPath(name)));
    return [{ name: displayPath(name), content: disk.read(name), origin: { kind: 'file', id: name } }];
  }
}

async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > LIMITS.sourceBytes) throw new BibsiteError(tooLarge('<stdin>'));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
