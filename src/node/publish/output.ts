import type { Catalog } from '../../site/load/catalog.js';
import { requireEntries } from '../../site/load/catalog.js';
import { withLastSite } from '../../site/load/workspace.js';
import type { SiteResult } from '../../site/make-site.js';
import { guardAgainstLoss } from '../../site/pages/history/loss-guard.js';
import { baseOf } from '../../site/pages/site-addresses.js';
import type { Snapshot } from '../../site/snapshot.js';
import { displayPath } from '../disk.js';
import type { NodeWorkspace } from '../workspace.js';
import { snapshotOfEarlierSite } from './earlier-site.js';
import { outputFolder } from './output-folder.js';
import { readSnapshot, requireOwnFile, snapshotFile, writeSnapshot } from './snapshot.js';

/** An output folder, and the snapshot of what was last published there. */
export class Output {
  readonly snapshotFile: string;
  /** The workspace that the constructor was given, with the last snapshot added. */
  workspace: NodeWorkspace;

  constructor(
    workspace: NodeWorkspace,
    readonly folder = outputFolder(workspace.options, workspace.disk),
    private readonly isStandalone = true,
  ) {
    this.snapshotFile = snapshotFile(workspace.options, workspace.disk, folder);
    this.workspace = withLastSite(workspace, this.lastSite(workspace));
  }

  /** Call it after waiting for the lock, since the run that held the lock may have published. */
  readSnapshotAgain(): void {
    this.workspace = { ...this.workspace, lastSite: this.lastSite(this.workspace) };
  }

  private lastSite({ options, report }: NodeWorkspace): Snapshot | undefined {
    return (
      readSnapshot(this.snapshotFile, report) ?? snapshotOfEarlierSite(this.folder, baseOf(options, this.isStandalone))
    );
  }

  /** Throws if publishing this catalog would lose works by accident, or write the snapshot over an input. */
  readonly guard = (catalog: Catalog): void => {
    const { configFile, lastSite, problems } = this.workspace;
    requireEntries(catalog, problems);
    requireOwnFile(this.snapshotFile, [configFile, ...catalog.library.files.map(({ source }) => source.origin?.id)]);
    if (lastSite) guardAgainstLoss(catalog, lastSite, displayPath(this.folder), this.workspace);
  };

  /** Call it once the site is published. */
  async remember(made: SiteResult): Promise<void> {
    writeSnapshot(this.snapshotFile, await made.snapshot(), this.workspace.report);
  }
}
