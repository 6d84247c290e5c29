import { groupBy } from '../../base/collections.js';
import { type Place, quote, type Report, warning } from '../../base/diagnostic.js';
import { once } from '../../base/lazy.js';
import type { Library } from '../../model/library.js';
import type { Publication } from '../../model/publication.js';
import type { Options } from '../../options/schema.js';
import { valuePlaceOf } from '../../read/raw.js';
import type { AreKeptApart, Merge } from './merge.js';

export interface ManualMerges {
  merges: Merge[];
  areKeptApart: AreKeptApart;
}

/**
 * Reads the merges and separations that the user asked for with `sameWork`, `differentWorks` and the field
 * `published_as`.
 */
export function readManualMerges(
  publications: readonly Publication[],
  { sameWork = [], differentWorks = [] }: Pick<Options, 'sameWork' | 'differentWorks'>,
  library: Pick<Library, 'find' | 'hides'>,
  report: Report,
): ManualMerges {
  // Where entries share a key, only the id tells them apart.
  const byId = once(() => new Map(publications.map((work) => [work.id, work])));
  const find = (key: string, where: string, place: Partial<Place> = {}): Publication | undefined => {
    const found = library.find(key) ?? byId().get(key);
    if (!found && !library.hides(key))
      report(warning('unknown-key', place, `${where} names ${quote(key)}, but no entry has that key`, 'check the key'));
    return found;
  };
  const keptApart = differentWorks.map((keys) => keys.flatMap((key) => find(key, 'differentWorks') ?? []));
  const groupsOf = groupBy(keptApart, (works) => works);
  const areKeptApart: AreKeptApart = (a, b) => groupsOf.get(a)?.some((works) => works.includes(b)) ?? false;

  const joined = sameWork.flatMap((keys) => {
    const [main, ...versions] = keys.flatMap((key) => find(key, 'sameWork') ?? []);
    return main ? versions.map((version) => ({ version, main })) : [];
  });
  const marked = publications.flatMap((version) => {
    const field = version.fields.get('published_as');
    const main = field && find(version.verbatim('published_as'), 'published_as', valuePlaceOf(field));
    return main && !areKeptApart(version, main) ? { version, main } : [];
  });
  return { merges: [...joined, ...marked], areKeptApart };
}
