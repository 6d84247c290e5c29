import { refuseEdit } from '../../../site/edits/edit.js';
import { EditHistory } from '../../../site/edits/edit-history.js';
import type { Replayed } from '../../../site/edits/replay.js';
import { rebased, replayed, unsavedEdits } from '../../../site/edits/replay.js';
import { bytesIn, changedFiles, versionOf } from '../../../site/edits/site-files.js';
import type { FileToSave, Store, StoredSite } from '../../../site/edits/store.js';
import type { Draft } from './drafts.js';
import { forgetDraft, readDraft, writeDraft } from './drafts.js';

const SAVE_ATTEMPTS = 3;

/** The work on one site: its history of edits, the store that it is saved to, and its draft in the browser. */
export class Session {
  history: EditHistory;
  /** What the owner must hear of, such as an edit that met a change from elsewhere. */
  notices: string[] = [];
  /** The unsaved edits come from a draft, and are saved only once the owner has seen them. */
  isRestored = false;
  private draftTime = 0;
  private revision?: string;

  /** `site` is what the store holds. A dropped site has no store, and `site` is what was last downloaded. */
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
    // `serve` may show another folder at the same address tomorrow.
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
    // Any script of the same origin could have written the draft. So the store's own files count, and only the edits are taken.
    if (this.store) this.take(replayed(edits, this.site.configFile, site.files, this.site.files));
    else [this.site, this.history] = [site, new EditHistory(site.configFile, base).withAll(edits).withUndone(undone)];
  }

  /** Loads changes from the served folder, or else from the draft of a second tab. */
  async catchUp(): Promise<void> {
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
    this.take(rebased(this.history, this.site.files, site.files));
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

  /** Stores the draft. A site that has a store needs one only while something is unsaved. Returns whether it worked. */
  async keep(title: string): Promise<boolean | undefined> {
    if (this.store && !this.isUnsaved) return forgetDraft(this.id).then(() => true);
    const { id, site, history } = this;
    this.draftTime = Math.max(Date.now(), this.draftTime + 1);
    const { base, edits, undone } = history;
    const draft = { id, title, time: this.draftTime, site, base, edits, undone, isDropped: !this.store };
    if (!this.store) return writeDraft(draft);
    // Other scripts of the same origin can read a draft, so it holds only the versions of the sources.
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

  private take({ history, refused }: Replayed): void {
    this.history = history;
    for (const { label } of refused)
      this.notices.push(`This was changed elsewhere in the meantime, so your change was not made: ${label}`);
  }
}
