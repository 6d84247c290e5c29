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

type Checked = Pick<Catalog, 'library' | 'publications' | 'options'>;

const endOf = ({ source }: ReadFile): string => contentHash(source.text.trimEnd().slice(-200));

/** Without the folders, which differ between machines, and without a URL's query, which may hold a secret. */
const hashOfName = (name: string): string => contentHash(isRemote(name) ? name.replace(/\?.*/, '') : baseName(name));

/** The sources as they were named, the files that they came to, and how each ended if that was inside an entry. */
export const sourcesOf = ({ library: { files }, options }: Checked): NonNullable<Snapshot['sources']> => ({
  named: sourceNamesOf(options).map(hashOfName),
  read: files.flatMap(({ source: { origin } }) => (origin?.kind === 'file' ? hashOfName(origin.id) : [])),
  cutEnds: files.filter(({ isCutOff }) => isCutOff).map(endOf),
});

/**
 * Throws if a source was cut off and took works with it, and warns if most works are gone for any reason. In a workflow
 * that throws too, since no one reads the warnings of a run that succeeds.
 */
export function guardAgainstLoss(
  catalog: Checked,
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
  // Where the last sources are not known, the works tell: what is left of the same ones is mostly what the site had.
  const isSame = last
    ? isSubset(last.named, now.named) || (last.read.length > 0 && isSubset(last.read, now.read))
    : had - gone >= Math.max(1, publications.length / 2);
  // Other sources are another site, except in a workflow, which only ever builds one.
  if (!isSame && !(last && isInWorkflow(http))) return;

  const cut = library.files.find((file) => file.isCutOff && !last?.cutEnds.includes(endOf(file)));
  // An entry that is hidden, or left out by a query, was not lost with the end of a file.
  const lost = cut ? missingFrom(library.publications) : 0;
  if (cut && lost) {
    const message = `this source ends inside an entry and ${lost} of the site's ${had} works would go, so nothing was changed`;
    const fix = `restore the whole file, or ${howToAcceptLoss(http)}`;
    throw new BibsiteError(error('cut-off-source', cut.source.place(cut.source.text.trimEnd().length), message, fix));
  }
  if (!isLargeLoss(had, gone)) return;
  const loss = `${gone} of the site's ${had} works`;
  if (isInWorkflow(http)) {
    const fix = `if you did not mean that, restore the sources; if you did, ${howToAcceptLoss(http)}`;
    throw new BibsiteError(error('large-loss', {}, `this change would remove ${loss}`, fix));
  }
  const fix = 'if that is not meant, restore the sources and build again; if it is, --accept-loss says so';
  report(urgentWarning('large-loss', { file: site }, `this build removes ${loss}`, fix));
}
