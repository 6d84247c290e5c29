import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { attempt } from '../../core/base/attempt.js';
import { BibsiteError, codeOf, error, type Report, UsageError, urgentWarning } from '../../core/base/diagnostic.js';
import { isObject } from '../../core/base/is-object.js';
import { readOptionsOf } from '../../core/model/read-options.js';
import { type Options, optionOf } from '../../core/options/schema.js';
import type { Disk } from '../../site/host.js';
import type { Workspace } from '../../site/load/workspace.js';
import { historyFormat, type Snapshot } from '../../site/snapshot.js';
import { displayPath, isSameFile, reasonOf } from '../disk.js';
import { remove } from '../remove.js';
import { temporaryFor, writeUserFile } from '../user-files.js';
import { isSafePath } from './manifest.js';

const VERSION = 1;

const texts = v.array(v.string());
const address = v.pipe(
  v.string(),
  v.check((path) => path === '' || isSafePath(path.replace(/\/$/, ''))),
);

const history = historyFormat(address);

/** docs/publishing.md describes the format. */
const format = v.object({
  sources: v.optional(v.object({ named: texts, read: texts, cutEnds: texts })),
  ...history.entries,
  lost: v.optional(history),
  services: v.optional(v.unknown()),
  translations: v.optional(v.record(address, v.object({ ...history.entries, lost: v.optional(history) }))),
});

export const snapshotFile = ({ snapshot }: Pick<Options, 'snapshot'>, disk: Disk, outputFolder: string): string =>
  snapshot ? disk.path(snapshot) : join(outputFolder, '.bibsite-snapshot.json');

/** Undefined if there is no snapshot, as before the first build, or if the snapshot is damaged. */
export function readSnapshot(file: string, report: Report): Snapshot | undefined {
  const place = { file: displayPath(file) };
  let stored: unknown;
  try {
    stored = JSON.parse(readFileSync(file, 'utf8'));
  } catch (thrown) {
    if (codeOf(thrown) === 'ENOENT' || codeOf(thrown) === 'ENOTDIR') return undefined;
    if (codeOf(thrown) === 'EISDIR')
      throw new UsageError(
        error('bad-option', place, 'the snapshot is a folder', 'give the path of a file inside that folder'),
      );
  }
  if (isObject(stored) && Number(stored.version) > VERSION) {
    const fix = 'upgrade bibsite, or delete the snapshot';
    throw new BibsiteError(error('newer-snapshot', place, 'a newer bibsite made this snapshot', fix));
  }
  const parsed = v.safeParse(format, stored);
  if (parsed.success && isObject(stored) && stored.version === VERSION) return parsed.output;
  const message = 'this snapshot is damaged, so the build cannot tell which works and addresses the site had';
  report(urgentWarning('damaged-snapshot', place, message, 'restore it, or let the build start a new one'));
  return undefined;
}

/**
 * Adds the last site's works and lists to a run that publishes nothing. With them, a key in the config still finds its
 * work after a reference manager has changed the keys, and people and venues get the same names as in a build.
 */
export function withPublishedWorks<W extends Workspace>(workspace: W, folder = optionOf(workspace.options, 'out')): W {
  const { options, disk, report } = workspace;
  const file = snapshotFile(options, disk, disk.path(folder));
  // An unreadable snapshot is worth a message only if the config names works, since a hidden work could then reappear.
  const namesWorks = options.corrections?.works || readOptionsOf(options).otherNames?.length;
  const last = namesWorks ? readSnapshot(file, report) : attempt(() => readSnapshot(file, () => {}), undefined);
  return { ...workspace, lastSite: last && { works: last.works, lists: last.lists } };
}

/** Throws if the snapshot would overwrite a source or the config, as it could after a mistyped option. */
export function requireOwnFile(file: string, inputs: readonly (string | undefined)[]): void {
  if (!inputs.some((input) => input && isSameFile(input, file))) return;
  const message = 'the site is made from this file, so it cannot hold the snapshot';
  throw new UsageError(
    error('bad-option', { file: displayPath(file) }, message, 'choose another file with --snapshot'),
  );
}

/** The JSON members of a snapshot. Each work and each list has its own line, so that git shows what has changed. */
function membersOf({ sources, works, lists, written, lost, services, translations }: Snapshot): string {
  const lines = (items: readonly object[]): string => `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`;
  const members = [
    sources && `"sources": ${JSON.stringify(sources)}`,
    `"works": ${lines(works)}`,
    `"lists": ${lines(lists)}`,
    written && `"written": ${lines(written)}`,
    lost && `"lost": ${JSON.stringify(lost)}`,
    services !== undefined && `"services": ${JSON.stringify(services, null, 1)}`,
    translations &&
      `"translations": {${Object.entries(translations).map(([folder, own]) => `${JSON.stringify(folder)}: {${membersOf(own)}}`)}}`,
  ];
  return members.filter(Boolean).join(',\n');
}

/** The site is already published, so a failure is only a warning. An unchanged snapshot is not written again. */
export function writeSnapshot(file: string, snapshot: Snapshot, report: Report): void {
  const text = `{"version": ${VERSION},\n${membersOf(snapshot)}}\n`;
  try {
    remove(temporaryFor(file));
    if (attempt(() => readFileSync(file, 'utf8'), '') !== text) writeUserFile(file, text);
  } catch (thrown) {
    const problem =
      thrown instanceof BibsiteError ? thrown.diagnostic.message : `cannot be written: ${reasonOf(thrown)}`;
    const message = `the snapshot ${problem}`;
    report(urgentWarning('no-snapshot', { file: displayPath(file) }, message, 'choose another file with --snapshot'));
  }
}
