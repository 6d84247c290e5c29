import type { Edit } from './edit.js';
import { applyEdit, refuseEdit } from './edit.js';
import type { SiteFiles } from './site-files.js';
import { changedFiles } from './site-files.js';

interface Step {
  edit: Edit;
  /** The files after the edit. Unchanged files are shared with the previous step. */
  files: SiteFiles;
}

/** The owner's edits since the site was opened. The history never changes: each method returns a new one. */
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

  /**
   * Adds an edit. It replaces the last step if both have the same `subject`. An edit that changes nothing is not
   * recorded.
   */
  with(edit: Edit): EditHistory {
    const continuesLastStep = edit.subject !== undefined && edit.subject === this.steps.at(-1)?.edit.subject;
    const earlier = continuesLastStep ? this.upTo(-1) : this;
    const files = applyEdit(earlier.files, edit, this.configFile);
    if (!changedFiles(earlier.files, files).length) return earlier;
    return new EditHistory(this.configFile, this.base, [...earlier.steps, { edit, files }]);
  }

  /** Restores the files of the previous step, so comments and layout come back exactly. */
  undo(): EditHistory {
    return this.upTo(-1).withUndone([...this.edits.slice(-1), ...this.undone]);
  }

  redo(): EditHistory {
    return this.withAll(this.undone.slice(0, 1)).withUndone(this.undone.slice(1));
  }

  withUndone(undone: readonly Edit[]): EditHistory {
    return new EditHistory(this.configFile, this.base, this.steps, undone);
  }

  /**
   * The history as if this step had never been made. The step can be redone. Throws if leaving out the step would change
   * nothing, because a later step has written the same value or file.
   */
  without(index: number): EditHistory {
    const history = this.upTo(index).withAll(this.edits.slice(index + 1));
    if (!changedFiles(this.files, history.files).length)
      refuseEdit('a later change includes or replaces this one', 'take back the later change first');
    return history.withUndone(this.edits.slice(index, index + 1));
  }

  /** Adds each edit as a step of its own, even if neighbouring edits have the same `subject`. */
  withAll(edits: readonly Edit[]): EditHistory {
    return edits.reduce((history: EditHistory, edit) => history.with({ ...edit, subject: undefined }), this);
  }

  private upTo(end: number): EditHistory {
    return new EditHistory(this.configFile, this.base, this.steps.slice(0, end));
  }
}
