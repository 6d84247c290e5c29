import { quote, type Report, warning } from '../../core/base/diagnostic.js';
import { type CorrectionContext, readLibrary } from '../../core/model/library.js';
import type { Publication } from '../../core/model/publication.js';
import { readOptionsOf } from '../../core/model/read-options.js';
import type { Options } from '../../core/options/schema.js';
import { hideFieldOf } from '../../core/options/schema.js';
import { placeOf } from '../../core/read/raw.js';
import type { Input } from '../../core/read/read.js';
import type { SourceLibrary } from '../services/combine/read-sources.js';
import { isServiceSource, isUrl, type SourceInput, sourceNamesOf } from './sources.js';
import type { Workspace } from './workspace.js';

/** Loads all sources of the site, and the data that `enrich` adds. */
export const loadInputs = ({ sources, options }: Workspace): Promise<Input[]> =>
  options.enrich ? sources.loadEnriched() : sources.load(sourceNamesOf(options));

/**
 * The inputs that come from URLs, services or standard input. A look at the disk cannot tell whether these have
 * changed.
 */
export async function streamedInputs(workspace: Workspace): Promise<Input[]> {
  const { sources, options } = workspace;
  const names = sourceNamesOf(options);
  if (!options.enrich && !sources.expand(names).some(isServiceSource))
    return sources.load(names.filter((source) => source === '-' || isUrl(source)));
  // The local files decide which works are looked up in the services, so everything has to be loaded.
  return (await loadInputs(workspace)).filter(({ origin }) => origin?.kind === 'url' || origin?.id === '-');
}

/** Reads the inputs into one library, and warns about entries that have an id such as a DOI but no title or author. */
export function libraryOf(
  inputs: readonly SourceInput[],
  report: Report,
  options: Options,
  context?: CorrectionContext,
): SourceLibrary {
  const library = inputs.find(({ readAll }) => readAll)?.readAll?.(inputs, report, options, context) ?? {
    ...readLibrary(inputs, report, readOptionsOf(options, context)),
    services: [],
  };
  for (const work of library.completesEntries ? [] : library.publications.filter(isOnlyAnId)) {
    if (work.isHiddenBy(hideFieldOf(options)) || isServiceSource(work.entry.source.name)) continue;
    const message = `${quote(work.key)} has an id but no title, so it is listed under its key`;
    report(warning('only-an-id', placeOf(work.entry), message, 'set "enrich: true" to look up the other fields'));
  }
  return library;
}

const isOnlyAnId = (work: Publication): boolean =>
  !['title', 'author', 'editor', 'text'].some((name) => work.fields.has(name)) &&
  Boolean(work.doi || work.arxiv || work.verbatim('pmid'));
