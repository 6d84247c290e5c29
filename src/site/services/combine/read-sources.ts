import type { Report } from '../../../core/base/diagnostic.js';
import { type Combine, type CorrectionContext, type Library, readLibrary } from '../../../core/model/library.js';
import type { Publication } from '../../../core/model/publication.js';
import { readOptionsOf } from '../../../core/model/read-options.js';
import type { Options } from '../../../core/options/schema.js';
import { hideFieldOf } from '../../../core/options/schema.js';
import type { Input } from '../../../core/read/read.js';
import { plainText } from '../../../core/text/rich.js';
import { factsKeyOf, isServiceInput, type ServiceInput } from '../service-input.js';
import { applyOverlays, type OverlaySettings } from './overlay.js';

export interface SourceLibrary extends Library {
  /** The name on the ORCID record, if the sources include the record of exactly one person. */
  recordOwner?: string;
  /** The services whose data is used. The site's footer credits them. */
  services: readonly string[];
  /** Whether an entry that has only an id gets its other fields from the services. */
  completesEntries?: boolean;
  /** The remote works come from the snapshot, which has no hidden works. */
  lacksHiddenWorks?: boolean;
}

/** Reads local and remote sources as one library. A work that is in several sources becomes one entry. */
export function readSources(
  inputs: readonly Input[],
  report: Report,
  options: Options,
  context?: CorrectionContext,
): SourceLibrary {
  const fetched = inputs.filter(isServiceInput);
  const fetchedNames = new Set(fetched.map(({ name }) => name));
  // The user cannot fix what a service sent, so problems in it are only notes, and do not fail a strict build.
  const lenient: Report = (diagnostic) =>
    report(fetchedNames.has(diagnostic.file ?? '') ? { ...diagnostic, severity: 'note' } : diagnostic);
  const flags = {
    completesEntries: fetched.some((input) => input.completesEntries),
    lacksHiddenWorks: fetched.some((input) => input.lacksHiddenWorks),
  };
  const combine = combiner(inputs, { ...flags, hideField: hideFieldOf(options) });
  const library = readLibrary(inputs, lenient, { ...readOptionsOf(options, context), combine });
  return {
    ...library,
    ...flags,
    recordOwner: ownerOf(fetched),
    services: [...new Set(fetched.flatMap(({ services }) => services))].sort(),
  };
}

/**
 * Reads the sources before the catalog is built, to find out which entries may be sent to a service. Problems are not
 * reported here, because the catalog reports them later.
 */
export function readAhead(inputs: readonly Input[], options: Options): { library: Library; visible: Publication[] } {
  const library = readSources(inputs, () => {}, options);
  return { library, visible: library.visible() };
}

const combiner =
  (inputs: readonly Input[], settings: Omit<OverlaySettings, 'roleOf' | 'decode' | 'report'>): Combine =>
  (read, { report, decoder }) => {
    const roles = new Map(
      inputs.map((input, index) => [read[index]?.source, isServiceInput(input) ? input.role : undefined]),
    );
    const files = read.filter(({ source }) => roles.get(source) !== 'facts');
    const facts = read.find(({ source }) => roles.get(source) === 'facts')?.entries ?? [];
    const factsByKey = new Map(facts.map((entry) => [entry.key, entry]));
    const overlaid = applyOverlays(
      files.flatMap((file) => file.entries),
      {
        ...settings,
        roleOf: ({ source }) => roles.get(source),
        decode: (tex) => plainText(decoder.rich(tex, () => {})),
        report,
      },
    );
    return { ...overlaid, files, additionsTo: facts.length ? (id) => factsByKey.get(factsKeyOf(id)) : undefined };
  };

function ownerOf(inputs: readonly ServiceInput[]): string | undefined {
  const records = inputs.flatMap(({ record }) => record ?? []);
  return new Set(records.map(({ orcid }) => orcid)).size === 1 ? records.find(({ owner }) => owner)?.owner : undefined;
}
