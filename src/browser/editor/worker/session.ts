import { refuseEdit } from '../../../site/edits/edit.js';
import { EditHistory } from '../../../site/edits/edit-history.js';
import type { Replayed } from '../../../site/edits/replay.js';
import { rebased, replayed, unsavedEdits } from '../../../site/edits/replay.js';
import { bytesIn, changedFiles, versionOf } from '../../../site/edits/site-files.js';
import type { FileToSave, Store, StoredSite } from '../../../site/edits/store.js';
import type { Draft } from './drafts.js';
import { forgetDraft, readDraft, writeDraft } from './drafts.js';

const SAVE_ATTEMPTS = 3;

/**
 * The state of one open site: its history of edits, its store (a folder or a repository), and its draft in the browser.
 */
export class Session {
  history: EditHistory;
  /** Messages for the owner, such as that an edit conflicted with a change made elsewhere. */
  notices: string[] = [];
  /** The unsaved edits were restored from a draft. They are saved only after the owner confirms them. */
  isRestored = false;
  private draftTime = 0;
  private revision?: string;

  /**
   * `site` has the files as they are in the store. A dropped site has no store, and `site` has the files that were last
   * downloaded.
   */
  constructor(
    readonly id: string,
    public site: StoredSite,
    readonly store?: Store,
  ) {
    this.history = new EditHistory(site.configFile, site.files);
  }

  static async onStore(address: string, store: Store): Promise<Session> {
    const revision = await store.revision?.();
    const site = await store.load(new Map());
    // The id includes the folder's path, because `serve` may later show another folder at the same address.
    const session = new Session(`${address} ${site.home ?? ''}`, site, store);
    session.revision = revision;
    const draft = await readDraft(session.id);
    if (draft) session.restore(draft);
    session.isRestored = session.isUnsaved;
    return session;
  }

  get unsavedFiles(): FileToSave[] {
    const [saved, { files }] = [this.site.files, this.history];
    return changedFiles(saved, files).map((path) => ({
      path,
      content: files.has(path) ? bytesIn(files, path) : undefined,
      replaces: versionOf(saved.get(path)),
    }));
  }

  get isUnsaved(): boolean {
    return this.unsavedFiles.length > 0;
  }

  restore({ site, base, edits, undone, time }: Draft): void {
    this.draftTime = time;
    // Any script of the same origin could have written the draft. So if there is a store, the files come from the
    // store, and only the edits come from the draft.
    if (this.store) this.useReplayed(replayed(edits, this.site.configFile, site.files, this.site.files));
    else [this.site, this.history] = [site, new EditHistory(site.configFile, base).withAll(edits).withUndone(undone)];
  }

  /**
   * Loads the changes in the folder of `serve`. For other sites, loads the changes that a second browser tab has stored
   * in the draft.
   */
  async sync(): Promise<void> {
    if (!this.store?.revision) {
      const draft = await readDraft(this.id);
      if (draft && draft.time > this.draftTime) this.restore(draft);
      return;
    }
    const revision = await this.store.revision();
    if (revision === this.revision) return;
    await this.reload();
    this.revision = revision;
  }

  /** Loads the store's files again, and applies the unsaved edits to them. */
  async reload(): Promise<void> {
    if (!this.store) return;
    const site = await this.store.load(new Map([...this.site.files, ...this.history.files]));
    this.useReplayed(rebased(this.history, this.site.files, site.files));
    this.site = site;
  }

  /** Saves to the store. If the files there have changed, the edits are first applied to the new files. */
  async save(): Promise<void> {
    for (let count = 0; this.store && this.isUnsaved; count++) {
      if (count === SAVE_ATTEMPTS) refuseEdit('the files keep changing elsewhere, so nothing was saved', 'try again');
      if (await this.store.save(this.unsavedFiles)) this.markSaved();
      else await this.reload();
    }
    this.isRestored = false;
  }

  markSaved(): void {
    this.site = { ...this.site, files: this.history.files };
  }

  /**
   * Stores the draft, and returns true if that succeeded. For a site with a store, the draft is removed once everything
   * is saved.
   */
  async saveDraft(title: string): Promise<boolean | undefined> {
    if (this.store && !this.isUnsaved) return forgetDraft(this.id).then(() => true);
    const { id, site, history } = this;
    this.draftTime = Math.max(Date.now(), this.draftTime + 1);
    const { base, edits, undone } = history;
    const draft = { id, title, time: this.draftTime, site, base, edits, undone, isDropped: !this.store };
    if (!this.store) return writeDraft(draft);
    // Other scripts of the same origin can read a draft. So it holds the content of the config only, and just the
    // length and version of every other file.
    const { configFile } = site;
    const files = new Map(
      [...site.files].map(([path, content]) => [
        path,
        path === configFile ? content : { length: content.length, version: versionOf(content) },
      ]),
    );
    return writeDraft({
      ...draft,
      site: { configFile, files },
      base: files,
      edits: unsavedEdits(history, site.files),
      undone: [],
    });
  }

  private useReplayed({ history, refused }: Replayed): void {
    this.history = history;
    for (const { label } of refused)
      this.notices.push(`Your change was not made, because the same thing was changed elsewhere: ${label}`);
  }
}
