import { messageOf } from '../../core/base/diagnostic.js';
import { baseName } from '../../core/base/paths.js';
import { escapeHtml } from '../../core/text/escape.js';
import type { Change } from '../../site/edits/edit.js';
import type { EditorSettings } from '../../site/pages/files/editor.js';
import type { EngineLink } from './engine-link.js';
import { startEngine } from './engine-link.js';
import type { ActionArguments, ActionName } from './worker/actions.js';
import type { SiteToOpen, Status } from './worker/engine.js';
import type { PageView } from './worker/views/page.js';

export const TABS = {
  questions: 'Questions',
  works: 'Works',
  names: 'People',
  venues: 'Venues',
  keywords: 'Keywords',
  site: 'Site',
  add: 'Add',
  changes: 'Changes',
  publish: 'Publish',
  embed: 'Embed',
};

export type Tab = keyof typeof TABS;

export interface EditorState {
  /** Missing until a site is open. */
  status?: Status;
  page?: PageView;
  /** Increases with each change to the site. The panels then load their data again. */
  revision: number;
  tab: Tab;
  /** The id of the work, person, venue or keyword that is open on the tab. */
  chosen?: string;
  /** The key of the work whose form is open. The preview highlights that work. */
  editedKey?: string;
  /** The message about the last change or error. */
  message?: { text: string; isError?: boolean; canUndo?: boolean };
  /**
   * What the worker is doing, such as "loading photo.jpg". Empty for work without a name, and undefined when it is
   * idle.
   */
  activity?: string;
}

const POLL_MS = 1000;

/** Holds the state of the editor's interface, and has the methods that change the state and call the worker. */
export class Editor {
  state: EditorState = { revision: 0, tab: tabInAddress() };
  onChange = (): void => {};
  readonly engine: EngineLink;
  /** Under `serve`, each edit is saved to the site's folder at once. */
  readonly isServed: boolean;

  /**
   * The number of edits that were typed or started, but are not stored yet. The browser warns before the page is
   * closed.
   */
  pendingEdits = 0;

  constructor(readonly settings: EditorSettings) {
    this.isServed = settings.token !== undefined;
    this.engine = startEngine(settings.services, (activity) => this.set({ activity }));
    addEventListener('beforeunload', (event) => this.pendingEdits > 0 && event.preventDefault());
    addEventListener('hashchange', () => this.set({ tab: tabInAddress(), chosen: undefined }));
  }

  /** For use while a site is open. Before that, `state.status` is undefined. */
  get status(): Status {
    return this.state.status as Status;
  }

  set(changes: Partial<EditorState>): void {
    this.state = { ...this.state, ...changes };
    this.onChange();
  }

  /**
   * Opens the site that this page belongs to: the folder of `serve`, the draft named in the address, or the site's
   * repository.
   */
  async resume(): Promise<void> {
    const { token, repository } = this.settings;
    const query = new URLSearchParams(location.search);
    const draft = query.get('site');
    if (token) await this.open({ folder: new URL('.', location.href).href, token });
    else if (draft) await this.open({ draft });
    else if (repository && !query.has('new')) await this.open({ repository });
  }

  async open(start: SiteToOpen): Promise<void> {
    await this.attempt(async () => {
      await this.engine.open(start);
      this.set({ message: undefined });
      await this.refresh(new URLSearchParams(location.search).get('page') ?? '');
      const { github, id } = this.status;
      history.replaceState(null, '', (this.isServed || github ? location.pathname : `?site=${id}`) + location.hash);
      const { page } = this.state;
      if (page?.subject) this.go(page.subject.kind, page.subject.id);
      await this.engine.save(false);
      void this.watch();
    });
  }

  /** Opens a tab. `chosen` is the id of the work or name to open there. */
  go(tab: Tab, chosen?: string): void {
    history.replaceState(null, '', `#${tab}`);
    this.set({ tab, chosen });
  }

  /** Shows the work's own page in the preview, unless the current page already lists the work or the work is hidden. */
  async showWork({ id, key }: { id: string; key: string }): Promise<void> {
    this.set({ editedKey: key });
    if (this.state.page?.html?.includes(`data-key="${escapeHtml(key)}"`)) return;
    const path = await this.engine.pathOf({ kind: 'works', id });
    if (path) await this.showPage((this.state.page?.folder ?? '') + path);
  }

  /** Shows the front page of a language in the preview, unless the preview is already in that language. */
  async showLanguage(tag: string | undefined): Promise<undefined> {
    const folder = tag === this.status.languages[0] ? '' : `${tag}/`;
    if (tag && folder !== this.state.page?.folder) await this.showPage(folder);
  }

  showPage(path: string): Promise<void> {
    return this.attempt(async () => this.set({ page: await this.engine.page(path) }));
  }

  /**
   * Follows a link in the preview. If the page is about one work or name, its form opens too. Other files are
   * downloaded.
   */
  async visit(path: string): Promise<void> {
    await this.attempt(async () => {
      const page = await this.engine.page(path);
      if (page.download) return download(baseName(page.path), page.download);
      this.set({ page });
      if (page.subject) this.go(page.subject.kind, page.subject.id);
    });
  }

  /** Makes an edit. If the edit is refused, returns the reason, so that the caller can show it beside a text box. */
  async tryToAct<Name extends ActionName>(name: Name, ...args: ActionArguments<Name>): Promise<string | undefined> {
    this.pendingEdits++;
    try {
      await this.engine.act(name, args);
      await this.afterChange((changes) => changes.at(-1));
      return undefined;
    } catch (thrown) {
      return messageOf(thrown);
    } finally {
      this.pendingEdits--;
    }
  }

  /** Makes an edit, and returns whether it succeeded. A refusal is shown as an error message. */
  async act<Name extends ActionName>(name: Name, ...args: ActionArguments<Name>): Promise<boolean> {
    const text = await this.tryToAct(name, ...args);
    if (text) this.set({ message: { text, isError: true } });
    return !text;
  }

  /** Makes an edit whose changes the interface can name without help from the worker. */
  apply(label: string, ...changes: Change[]): Promise<boolean> {
    return this.act('apply', { label, changes });
  }

  /** A number is the index of one change to take back. The later changes stay. */
  async undoOrRedo(step: 'undo' | 'redo' | number): Promise<void> {
    const label = this.status.changes.at(typeof step === 'number' ? step : -1);
    // Ctrl+Z can be pressed when there is nothing to undo.
    if (step === 'undo' && !label) return;
    await this.attempt(async () => {
      await this.engine.undoOrRedo(step);
      await this.afterChange((changes) => (step === 'redo' ? changes.at(-1) : `Undone: ${label}`), step === 'redo');
    });
  }

  /** Stores the draft in the browser. With `toStore`, also saves the changes to the folder or to GitHub. */
  save(toStore = true): Promise<void> {
    return this.attempt(() =>
      this.engine.save(toStore).finally(async () => this.set({ status: await this.engine.status() })),
    );
  }

  /** Runs `work`, and shows an error message if it fails. */
  async attempt(work: () => Promise<unknown>): Promise<void> {
    await work().catch((thrown) => this.set({ message: { text: messageOf(thrown), isError: true } }));
  }

  /**
   * Loads the preview's page and the status again. The panels load their data afterwards, so the preview is updated
   * first.
   */
  async refresh(path = this.state.page?.path ?? ''): Promise<void> {
    const [page, status] = await Promise.all([this.engine.page(path), this.engine.status()]);
    // While the site has an error, the preview keeps the last page that could be built.
    this.set({ page: page.html === undefined ? this.state.page : page, status, revision: this.state.revision + 1 });
  }

  private async afterChange(
    describe: (changes: readonly string[]) => string | undefined,
    canUndo = true,
  ): Promise<void> {
    const before = this.status.changes;
    await this.attempt(() => this.refresh());
    const { changes, isRestored } = this.status;
    // No message is shown if the edit changed nothing, or if the owner typed the old text again, which removes the last
    // change from the list.
    const hasNewChange = !canUndo || (changes.length >= before.length && changes.join() !== before.join());
    const text = hasNewChange && describe(changes);
    this.set({ message: text ? { text, canUndo } : undefined });
    await this.save(this.isServed && !isRestored);
  }

  /** Watches for changes that another program makes to the folder of `serve`, or that a second browser tab makes. */
  private async watch(): Promise<void> {
    const follow = (): Promise<void> =>
      this.attempt(async () => {
        if (await this.engine.sync()) await this.refresh();
      });
    addEventListener('focus', follow);
    while (this.isServed) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      if (!document.hidden) await follow();
    }
  }
}

const tabInAddress = (): Tab => Object.keys(TABS).find((tab): tab is Tab => `#${tab}` === location.hash) ?? 'questions';

/** Offers a file for download. The file may be untrusted, so it gets a media type that no browser displays or runs. */
export function download(name: string, content: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
