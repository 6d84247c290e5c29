import { isSubset } from '../../../core/base/collections.js';
import { BibsiteError, error, urgentWarning } from '../../../core/base/diagnostic.js';
import { contentHash } from '../../../core/base/hash.js';
import { isLargeLoss } from '../../../core/base/limits.js';
import { baseName } from '../../../core/base/paths.js';
import type { Publication } from '../../../core/model/publication.js';
import type { ReadFile } from '../../../core/read/read.js';
import type { Catalog } from '../../load/catalog.js';
import { followWorks } from '../../load/published-works.js';
import { isRemote, sourceNamesOf } from '../../load/sources.js';
import type { Workspace } from '../../load/workspace.js';
import type { Snapshot } from '../../snapshot.js';
import { howToAcceptLoss, isInWorkflow } from '../../workflow-run.js';

type CheckedCatalog = Pick<Catalog, 'library' | 'publications' | 'options'>;

const endOf = ({ source }: ReadFile): string => contentHash(source.text.trimEnd().slice(-200));

/** Ignores a file's folders, which differ between machines, and a URL's query, which may contain a secret. */
const hashOfName = (name: string): string => contentHash(isRemote(name) ? name.replace(/\?.*/, '') : baseName(name));

/**
 * What the snapshot stores about the sources, as hashes: their names in the config, the files that were read, and the
 * last characters of each file that ends inside an entry.
 */
export const sourcesOf = ({ library: { files }, options }: CheckedCatalog): NonNullable<Snapshot['sources']> => ({
  named: sourceNamesOf(options).map(hashOfName),
  read: files.flatMap(({ source: { origin } }) => (origin?.kind === 'file' ? hashOfName(origin.id) : [])),
  cutEnds: files.filter(({ isCutOff }) => isCutOff).map(endOf),
});

/**
 * Throws if a source was cut off and works are missing as a result. Warns if most works are gone for any reason. In a
 * GitHub workflow that warning is an error too, because nobody reads the warnings of a successful run.
 */
export function guardAgainstLoss(
  catalog: CheckedCatalog,
  { works, sources: last }: Snapshot,
  site: string,
  { report, http }: Pick<Workspace, 'report' | 'http'>,
): void {
  const { library, publications, options } = catalog;
  const had = works.length;
  const missingFrom = (entries: readonly Publication[]): number => had - followWorks(works, entries).size;
  const gone = options.acceptLoss ? 0 : missingFrom(publications);
  if (!gone) return;
  const now = sourcesOf(catalog);
  // If the snapshot does not list its sources, they count as the same if the last site had at least half of the current
  // works.
  const isSame = last
    ? isSubset(last.named, now.named) || (last.read.length > 0 && isSubset(last.read, now.read))
    : had - gone >= Math.max(1, publications.length / 2);
  // A build from different sources is a different site, except in a workflow, which always builds the same site.
  if (!isSame && !(last && isInWorkflow(http))) return;

  const cut = library.files.find((file) => file.isCutOff && !last?.cutEnds.includes(endOf(file)));
  // An entry that is hidden, or left out by a query, does not count as lost.
  const lost = cut ? missingFrom(library.publications) : 0;
  if (cut && lost) {
    const message = `this source ends inside an entry and ${lost} of the site's ${had} works would be removed, so nothing was changed`;
    const fix = `restore the whole file, or ${howToAcceptLoss(http)}`;
    throw new BibsiteError(error('cut-off-source', cut.source.place(cut.source.text.trimEnd().length), message, fix));
  }
  if (!isLargeLoss(had, gone)) return;
  const loss = `${gone} of the site's ${had} works`;
  if (isInWorkflow(http)) {
    const fix = `if you did not mean that, restore the sources; if you did, ${howToAcceptLoss(http)}`;
    throw new BibsiteError(error('large-loss', {}, `this change would remove ${loss}`, fix));
  }
  const fix =
    'if you did not mean that, restore the sources and build again; if you did, --accept-loss turns this warning off';
  report(urgentWarning('large-loss', { file: site }, `this build removes ${loss}`, fix));
}
