import { attempt } from '../../core/base/attempt.js';
import { isObject } from '../../core/base/is-object.js';
import type { Change, Edit } from './edit.js';
import { configTextIn } from './edit.js';
import { EditHistory } from './edit-history.js';
import type { SiteFiles } from './site-files.js';
import { bytesIn, changedFiles, versionOf, withFile } from './site-files.js';
import type { Values } from './yaml-text.js';
import { isSameValue, valueAt, valuesIn } from './yaml-text.js';

// Applies the owner's unsaved edits again after someone else has changed the stored files.

export interface Replayed {
  history: EditHistory;
  /** The edits that were left out, because they would overwrite the other person's change. */
  refused: Edit[];
}

const valuesOf = (files: SiteFiles, configFile: string): Values =>
  attempt(() => valuesIn(configTextIn(files, configFile), configFile), {});

/**
 * The changes that turn the value `before` into `value`. A mapping gets one change for each value in it that differs.
 */
function optionChanges(before: unknown, value: unknown, option: readonly string[] = []): Change[] {
  if (isSameValue(before, value)) return [];
  if (!isObject(value === undefined ? before : value)) return [{ option, value }];
  const names = Object.keys({ ...(before as Values), ...(value as Values) });
  return names.flatMap((name) => optionChanges(valueAt(before, [name]), valueAt(value, [name]), [...option, name]));
}

/** The edits that lead from the saved files to the current files. */
export function unsavedEdits(history: EditHistory, saved: SiteFiles): Edit[] {
  const { configFile, edits, files } = history;
  for (let [earlier, count] = [history, edits.length]; count >= 0; [earlier, count] = [earlier.undo(), count - 1])
    if (!changedFiles(saved, earlier.files).length) return edits.slice(count);
  // A saved edit has been undone, so no steps lead from the saved files to the current ones. The difference becomes one
  // edit.
  const changes = changedFiles(saved, files).flatMap((file): Change[] =>
    file === configFile
      ? optionChanges(valuesOf(saved, file), valuesOf(files, file))
      : [{ file, content: files.has(file) ? bytesIn(files, file) : undefined }],
  );
  return [{ label: 'Your changes since the last save', changes }];
}

/**
 * Takes edits that were made to the files `saved`, and applies them to the files `loaded`. In `saved`, only the config
 * needs its content. For the other files, the version is enough.
 */
export function replayed(edits: readonly Edit[], configFile: string, saved: SiteFiles, loaded: SiteFiles): Replayed {
  const [before, now] = [valuesOf(saved, configFile), valuesOf(loaded, configFile)];
  const overwrites = (change: Change): boolean => {
    if ('setting' in change)
      return 'value' in change.setting && overwrites({ ...change.setting, option: [change.setting.option] });
    if ('member' in change || 'entries' in change || 'item' in change) return false;
    if ('file' in change)
      return ![saved.get(change.file), change.content].map(versionOf).includes(versionOf(loaded.get(change.file)));
    return ![valueAt(before, change.option), change.value].some((value) =>
      isSameValue(value, valueAt(now, change.option)),
    );
  };
  let history = new EditHistory(configFile, loaded);
  const refused: Edit[] = [];
  for (const edit of edits) {
    const next = edit.changes.some(overwrites) ? undefined : attempt(() => history.withAll([edit]), undefined);
    if (next) history = next;
    else refused.push(edit);
  }
  return { history, refused };
}

/**
 * Updates the history after the stored files have changed from `saved` to `loaded`. If no edit touches a changed file,
 * all steps are kept, including those that were saved or undone.
 */
export function rebased(history: EditHistory, saved: SiteFiles, loaded: SiteFiles): Replayed {
  const { configFile, edits, undone } = history;
  const changed = changedFiles(saved, loaded);
  if (!changed.length) return { history, refused: [] };
  const fileOf = (change: Change): string => ('file' in change ? change.file : configFile);
  if ([...edits, ...undone].some(({ changes }) => changes.some((change) => changed.includes(fileOf(change)))))
    return replayed(unsavedEdits(history, saved), configFile, saved, loaded);
  const base = changed.reduce((files, path) => withFile(files, path, loaded.get(path)), history.base);
  return { history: new EditHistory(configFile, base).withAll(edits).withUndone(undone), refused: [] };
}
