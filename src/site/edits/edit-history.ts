import { attempt } from '../../core/base/attempt.js';
import type { Change, Edit } from './edit.js';
import { applyEdit, configTextIn } from './edit.js';
import type { SiteFiles } from './site-files.js';
import { changedFiles, versionOf, withFile } from './site-files.js';
import { isSameValue, valueAt, valuesIn } from './yaml-text.js';

interface Step {
  edit: Edit;
  /** The files after the edit. Files that it did not change are shared with the step before. */
  files: SiteFiles;
}

/** The owner's edits of one sitting. The history never changes: each method returns a new one. */
export class EditHistory {
  constructor(
    readonly configFile: string,
    /** The files before the first edit. */
    readonly base: SiteFiles,
    private readonly steps: readonly Step[] = [],
    /** The edits that were undone. The next to be redone comes first. */
    readonly undone: readonly Edit[] = [],
  ) {}

  get files(): SiteFiles {
    return this.steps.at(-1)?.files ?? this.base;
  }

  get edits(): Edit[] {
    return this.steps.map(({ edit }) => edit);
  }

  /** An edit that changes nothing is not recorded. */
  with(edit: Edit): EditHistory {
    const isTypedOn = edit.subject !== undefined && edit.subject === this.steps.at(-1)?.edit.subject;
    const earlier = isTypedOn ? this.upTo(-1) : this;
    const files = applyEdit(earlier.files, edit, this.configFile);
    if (!changedFiles(earlier.files, files).length) return earlier;
    return new EditHistory(this.configFile, this.base, [...earlier.steps, { edit, files }]);
  }

  /** Puts the earlier files back, so comments and layout return exactly. */
  undo(): EditHistory {
    return this.upTo(-1).withUndone([...this.edits.slice(-1), ...this.undone]);
  }

  redo(): EditHistory {
    return this.withAll(this.undone.slice(0, 1)).withUndone(this.undone.slice(1));
  }

  withUndone(undone: readonly Edit[]): EditHistory {
    return new EditHistory(this.configFile, this.base, this.steps, undone);
  }

  /** The history as if this step had never been made. */
  without(index: number): EditHistory {
    return this.upTo(index).withAll(this.edits.slice(index + 1));
  }

  /** These edits were separate steps, and stay so. */
  withAll(edits: readonly Edit[]): EditHistory {
    return edits.reduce((history: EditHistory, edit) => history.with({ ...edit, subject: undefined }), this);
  }

  private upTo(end: number): EditHistory {
    return new EditHistory(this.configFile, this.base, this.steps.slice(0, end));
  }
}

/** The edits that are not yet in the saved files. */
function unsavedEdits(history: EditHistory, saved: SiteFiles): Edit[] {
  const unsaved: Edit[] = [];
  for (
    let earlier = history;
    changedFiles(saved, earlier.files).length && earlier.edits.length;
    earlier = earlier.undo()
  )
    unsaved.unshift(...earlier.edits.slice(-1));
  return unsaved;
}

/**
 * Follows a change that was made elsewhere: the store held `saved` and now holds `loaded`. Unsaved edits are applied to the
 * new files. An edit that would overwrite the other change is left out, and returned in `refused`.
 */
export function rebased(
  history: EditHistory,
  saved: SiteFiles,
  loaded: SiteFiles,
): { history: EditHistory; refused: Edit[] } {
  const { configFile, edits, undone } = history;
  const changed = changedFiles(saved, loaded);
  const fileOf = (change: Change): string => ('file' in change ? change.file : configFile);
  if (![...edits, ...undone].some(({ changes }) => changes.some((change) => changed.includes(fileOf(change))))) {
    const base = changed.reduce((files, path) => withFile(files, path, loaded.get(path)), history.base);
    return { history: new EditHistory(configFile, base).withAll(edits).withUndone(undone), refused: [] };
  }

  const [before, now] = [saved, loaded].map((files) =>
    attempt(() => valuesIn(configTextIn(files, configFile), configFile), {}),
  );
  const overwrites = (change: Change): boolean => {
    if ('file' in change)
      return (
        !('entries' in change) &&
        changed.includes(change.file) &&
        versionOf(change.content) !== versionOf(loaded.get(change.file))
      );
    if ('setting' in change)
      return 'value' in change.setting && overwrites({ ...change.setting, option: [change.setting.option] });
    const value = valueAt(now, change.option);
    return !isSameValue(value, valueAt(before, change.option)) && !isSameValue(value, change.value);
  };
  let replayed = new EditHistory(configFile, loaded);
  const refused: Edit[] = [];
  for (const edit of unsavedEdits(history, saved)) {
    const next = edit.changes.some(overwrites) ? undefined : attempt(() => replayed.withAll([edit]), undefined);
    if (next) replayed = next;
    else refused.push(edit);
  }
  return { history: replayed, refused };
}
