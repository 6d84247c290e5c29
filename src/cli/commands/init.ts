import { resolve } from 'node:path';
import { asList, parseFlags } from '../../core/options/parse.js';
import { SOURCE_FOLDER } from '../../core/options/schema.js';
import { writeNewUserFile } from '../../node/user-files.js';
import { openWorkspace } from '../../node/workspace.js';
import { catalogFrom, loadCatalog, requireEntries } from '../../site/load/catalog.js';
import type { Workspace } from '../../site/load/workspace.js';
import { SCHEDULE_PATH, WORKFLOW_PATH } from '../../site/repository-files.js';
import { type MovedSite, readOldSite } from '../migrate/move-in.js';
import { configText, unsavedOptionsOf } from '../starter/config-text.js';
import { initReport } from '../starter/init-report.js';
import { type InitFlags, initRequest } from '../starter/init-request.js';
import { contentOf, ownDependency } from '../starter/install-origin.js';
import { starterFiles } from '../starter/starter-files.js';
import { isCallable } from '../starter/workflow.js';

/** `bibsite init`: makes a site folder. A file that is already there is left alone. */
export async function init(
  positionals: readonly string[],
  flags: InitFlags,
  say: (line: string) => void,
): Promise<void> {
  const request = initRequest(positionals, flags);
  const { folder, local, remote } = request;
  const flagOptions = parseFlags(flags.options);
  const old = flags.from === undefined ? undefined : readOldSite(resolve(flags.from));
  const workspace = openWorkspace({ options: { me: old?.options.me, ...flagOptions, sources: [...local, ...remote] } });
  const me = await ownerOf(workspace, old);
  const copied = (await workspace.sources.load(local)).flatMap(({ origin }) => origin?.id ?? []);

  const dependency = ownDependency(folder);
  const files = starterFiles({ local: copied, remote }, old?.files, dependency);
  const sources = remote.length ? [...remote, SOURCE_FOLDER] : undefined;
  files.set(request.config, configText({ ...flagOptions, me, sources }, old?.options));
  // nightly.yml calls pages.yml. If the folder already has a pages.yml that cannot be called, it would fail each night.
  const workflow = contentOf(resolve(folder, WORKFLOW_PATH));
  if (workflow && !isCallable(workflow.toString())) files.delete(SCHEDULE_PATH);

  const kept = new Set(
    [...files].flatMap(([path, content]) => (writeNewUserFile(resolve(folder, path), content) ? [] : path)),
  );
  const unsavedOptions = unsavedOptionsOf(flagOptions);
  for (const line of initReport({ request, paths: [...files.keys()], kept, dependency, me, old, unsavedOptions }))
    say(line);
}

/** Returns the owner's names: those from `--me` or the old site, or else the name that a build would guess. */
async function ownerOf(workspace: Workspace, old: MovedSite | undefined): Promise<readonly string[]> {
  const { sources, me } = workspace.options;
  if (!sources?.length) return old ? asList(catalogFrom(old.inputs, workspace, true).options.me) : asList(me);
  const catalog = await loadCatalog(workspace, { tidy: true });
  requireEntries(catalog, workspace.problems);
  return asList(catalog.options.me);
}
