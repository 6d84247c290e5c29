import { refuseEdit } from '../../../site/edits/edit.js';
import { EditHistory, rebased } from '../../../site/edits/edit-history.js';
import { bytesIn, changedFiles, versionOf } from '../../../site/edits/site-files.js';
import type { Store, StoredSite } from '../../../site/edits/store.js';
import type { Draft } from './drafts.js';
import { forgetDraft, readDraft, writeDraft } from './drafts.js';

const SAVE_ATTEMPTS = 3;

const historyOf = ({ site, base, edits, undone }: Draft): EditHistory =>
  new EditHistory(site.configFile, base).withAll(edits).withUndone(undone);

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

  static async onStore(id: string, store: Store): Promise<Session> {
    const [draft, revision] = await Promise.all([readDraft(id), store.revision?.()]);
    const site = await store.load(draft ? historyOf(draft).files : new Map());
    const session = new Session(id, site, store);
    session.revision = revision;
    if (draft) {
      session.restore(draft);
      session.follow(site);
      session.isRestored = session.isUnsaved;
    }
    return session;
  }

  get isUnsaved(): boolean {
    return changedFiles(this.site.files, this.history.files).length > 0;
  }

  restore(draft: Draft): void {
    [this.site, this.history, this.draftTime] = [draft.site, historyOf(draft), draft.time];
  }

  /** Takes over what has changed in a store that can be asked often, or else in a second tab. */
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
    if (this.store) this.follow(await this.store.load(this.history.files));
  }

  /** Saves to the store. If the files there have changed, the edits are first applied to the new files. */
  async save(): Promise<void> {
    // A second tab may have changed the draft, but this tab's store knows only the files that it has loaded itself.
    if (!this.store?.revision) await this.reload();
    for (let count = 0; this.store && this.isUnsaved; count++) {
      if (count === SAVE_ATTEMPTS) refuseEdit('the files keep changing elsewhere, so nothing was saved', 'try again');
      const [before, { files }] = [this.site.files, this.history];
      const changed = changedFiles(before, files).map((path) => ({
        path,
        content: files.has(path) ? bytesIn(files, path) : undefined,
        replaces: versionOf(before.get(path)),
      }));

      if (await this.store.save(changed)) this.markSaved();
      else await this.reload();
    }
    this.isRestored = false;
  }

  markSaved(): void {
    this.site = { ...this.site, files: this.history.files };
  }

  /** Stores the draft. A site that has a store needs one only while something is unsaved. Returns whether it worked. */
  async keep(title: string): Promise<boolean> {
    if (this.store && !this.isUnsaved) return forgetDraft(this.id).then(() => true);
    const { id, site, history } = this;
    this.draftTime = Math.max(Date.now(), this.draftTime + 1);
    const { base, edits, undone } = history;
    return writeDraft({ id, title, time: this.draftTime, site, base, edits, undone, isDropped: !this.store });
  }

  private follow(site: StoredSite): void {
    const isSame = !changedFiles(this.site.files, site.files).length;
    const { history, refused } = isSame
      ? { history: this.history, refused: [] }
      : rebased(this.history, this.site.files, site.files);
    this.notices.push(
      ...refused.map(
        ({ label }) => `This was changed elsewhere in the meantime, so your change was not made: ${label}`,
      ),
    );
    [this.site, this.history] = [site, history];
  }
}
