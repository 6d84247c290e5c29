import { files as shipped } from 'bibsite:shipped';
import { attempt } from '../../../core/base/attempt.js';
import { bytesOf, toHex } from '../../../core/base/bytes.js';
import { BibsiteError } from '../../../core/base/diagnostic.js';
import { sortPublications } from '../../../core/list/sort.js';
import { KINDS } from '../../../core/model/kinds.js';
import { asList, asWords } from '../../../core/options/parse.js';
import { toYaml } from '../../../core/options/yaml-file.js';
import { decodeBytes } from '../../../core/read/encoding.js';
import { bareOrcid } from '../../../core/vocabulary/identifiers.js';
import { settingsInWords } from '../../../site/edits/earlier-settings.js';
import type { Edit } from '../../../site/edits/edit.js';
import { configTextIn, refuseEdit } from '../../../site/edits/edit.js';
import type { EditHistory } from '../../../site/edits/edit-history.js';
import type { NameKind } from '../../../site/edits/name-tables.js';
import { privatePartsOf } from '../../../site/edits/private-parts.js';
import type { Comparison } from '../../../site/edits/replace-source.js';
import { writtenTexts } from '../../../site/edits/site-edits.js';
import type { SiteFiles } from '../../../site/edits/site-files.js';
import { bytesIn, versionOf } from '../../../site/edits/site-files.js';
import type { FileToSave } from '../../../site/edits/store.js';
import type { Values } from '../../../site/edits/yaml-text.js';
import { valuesIn } from '../../../site/edits/yaml-text.js';
import { BIBLIOGRAPHY_FILE } from '../../../site/load/sources.js';
import type { Workspace } from '../../../site/load/workspace.js';
import { CONFIG_NAMES } from '../../../site/load/workspace.js';
import type { Repository } from '../github-links.js';
import type { ActionName, ConfigText } from './actions.js';
import { ACTIONS, catalogOf, optionsOf, replacing, siteOf, workOf } from './actions.js';
import type { Build, BuildSettings } from './build.js';
import { Builder } from './builder.js';
import type { DocumentChoice } from './downloads.js';
import { documentOf, finishedPages, repositoryStart, zipOf } from './downloads.js';
import { droppedDrafts, forgetDraft, readDraft } from './drafts.js';
import type { ChosenFile } from './dropped-site.js';
import { droppedSite, newSite } from './dropped-site.js';
import { folderStore } from './folder-store.js';
import { GitHubApi } from './github/api.js';
import { GitHubStore } from './github/store.js';
import { Session } from './session.js';
import { embedViews, plainHtmlOf } from './views/embeds.js';
import { nameViews } from './views/names.js';
import type { EntryClick, Subject } from './views/page.js';
import { pageView, pathOf, siteAt, subjectOfClick } from './views/page.js';
import type { ProblemView } from './views/problems.js';
import { problemGroups, problemView } from './views/problems.js';
import { questionViews } from './views/questions.js';
import { workForm, workRows } from './views/works.js';

/** The facts about the open site that the interface needs on every tab. */
export interface Status {
  /** The id of the site's draft, which appears in the editor's address. */
  id: string;
  title: string;
  /** The config's values as they were typed. */
  values: Values;
  /** The option `languages`. Empty if the option is not set. */
  languages: string[];
  /** The owner's name, whether set or guessed. */
  owner?: string;
  failure?: ProblemView;
  /** The warnings that a build prints even under `--quiet`, such as that a hidden work may be public. */
  urgent: ProblemView[];
  /** How the preview differs from the built site. */
  limits: string[];
  notices: string[];
  /** The description of each change that can be undone, the oldest first. */
  changes: string[];
  canRedo: boolean;
  unsavedFiles: string[];
  /** The unsaved changes are from an earlier visit, and are saved only after the owner confirms them. */
  isRestored: boolean;
  /** Set if the site was opened from GitHub. */
  github?: { repository: Repository; hasToken: boolean };
}

export type SiteToOpen =
  | { chosen: ChosenFile[] }
  | { orcid: string }
  | { isSample: true }
  | { draft: string }
  | { folder: string; token: string }
  | { repository: Repository; token?: string };

/** At most this many urgent warnings are shown above the preview. The Questions tab lists them all. */
const MOST_BANNERS = 2;

const SAMPLE = 'bib/classics.bib';

async function sessionFor(start: SiteToOpen, services: string | undefined): Promise<Session> {
  if ('repository' in start) {
    const api = new GitHubApi(services, start.token);
    return Session.onStore(Object.values(start.repository).join(' '), new GitHubStore(start.repository, api));
  }
  if ('folder' in start) return Session.onStore(start.folder, folderStore(start.folder, start.token));
  if ('draft' in start) {
    const draft =
      (await readDraft(start.draft)) ??
      refuseEdit('this browser no longer has that site', 'open its zip file or folder');
    const session = new Session(draft.id, draft.site);
    session.restore(draft);
    return session;
  }
  const id = toHex(crypto.getRandomValues(new Uint8Array(6)));
  if ('chosen' in start) return new Session(id, await droppedSite(start.chosen));
  if ('isSample' in start) return new Session(id, newSite([[SAMPLE, bytesOf(shipped[SAMPLE] ?? '')]]));
  return new Session(
    id,
    newSite([[CONFIG_NAMES[0], bytesOf(toYaml({ sources: [`orcid:${bareOrcid(start.orcid)}`] }))]]),
  );
}

/** The editor's logic, without its interface. It runs in a worker, so that typing never waits for a build. */
export class Engine {
  private builderOfOpenSite?: Builder;

  constructor(private readonly settings: Omit<BuildSettings, 'memory'>) {}

  private get builder(): Builder {
    return this.builderOfOpenSite ?? refuseEdit('no site is open');
  }

  private get session(): Session {
    return this.builder.session;
  }

  private use<T>(work: (build: Build) => T | Promise<T>, files?: SiteFiles): Promise<T> {
    return this.builder.use(work, files);
  }

  /**
   * A site whose files have an error is opened, so that the owner can fix the error. An ORCID iD, or chosen files
   * without a config, are refused if no site can be built from them.
   */
  async open(start: SiteToOpen): Promise<void> {
    const session = await sessionFor(start, this.settings.services);
    const builder = new Builder(session, this.settings);
    const { failure, files, configFile } = await builder.use((build) => build);
    if (failure && ('orcid' in start || ('chosen' in start && !files.has(configFile))))
      refuseEdit(failure.message, failure.fix);
    this.builderOfOpenSite = builder;
  }

  drafts = droppedDrafts;
  forget = forgetDraft;

  status(): Promise<Status> {
    const { id, history, notices, isRestored, store, unsavedFiles } = this.session;
    return this.use((build) => ({
      id,
      title: build.site?.title ?? 'Your site',
      values: build.values,
      languages: asWords(String(build.flags?.languages ?? build.values.languages ?? '')),
      owner: asList(build.catalog?.options.me)[0],
      failure: build.failure && problemView(build, build.failure),
      urgent: (build.workspace?.problems.all ?? [])
        .filter(({ isUrgent }) => isUrgent)
        .slice(0, MOST_BANNERS)
        .map((problem) => problemView(build, problem)),
      limits: build.limits,
      notices,
      changes: history.edits.map(({ label }) => label),
      canRedo: history.undone.length > 0,
      unsavedFiles: unsavedFiles.map(({ path }) => path),
      isRestored,
      github:
        store instanceof GitHubStore ? { repository: store.repository, hasToken: Boolean(store.api.token) } : undefined,
    }));
  }

  dismissNotices(): void {
    this.session.notices = [];
  }

  async act(name: ActionName, args: unknown[]): Promise<void> {
    await this.sync();
    const action = ACTIONS[name] as (build: Build, ...rest: unknown[]) => Edit | Promise<Edit>;
    const edit = await this.use((build) => action(build, ...args));
    await this.changeTo(this.session.history.with(edit));
  }

  /** The change is refused if it would cause an error in a site that had none. */
  private async changeTo(history: EditHistory): Promise<void> {
    const hadFailure = await this.use((build) => build.failure);
    const failure = await this.use((build) => build.failure, history.files);
    if (failure && !hadFailure) throw new BibsiteError(failure);
    this.session.history = history;
  }

  /** A number is the index of one change to take back. The later changes stay. */
  async undoOrRedo(step: 'undo' | 'redo' | number): Promise<void> {
    const { session } = this;
    const shown = session.history.edits.length;
    await this.sync();
    if (session.history.edits.length !== shown)
      refuseEdit('the site was changed elsewhere just now', 'look at the list of changes again');
    if (step === 'undo') session.history = session.history.undo();
    else await this.changeTo(step === 'redo' ? session.history.redo() : session.history.without(step));
  }

  /**
   * Loads changes that were made elsewhere, and returns whether there were any. If the store cannot be reached, the
   * next save reports that.
   */
  async sync(): Promise<boolean> {
    const { files } = this.session.history;
    await this.session.sync().catch(() => {});
    return files !== this.session.history.files;
  }

  /** Stores the draft in the browser. With `toStore`, first saves the changes to the folder or to GitHub. */
  async save(toStore: boolean): Promise<void> {
    try {
      if (toStore) await this.session.save();
    } finally {
      if (!(await this.session.saveDraft((await this.status()).title)))
        this.session.notices = [
          'This browser cannot keep your work. Download or save the site before you close the page.',
        ];
    }
  }

  page = (path: string) => this.use((build) => pageView(build, path));
  pathOf = (subject: Subject) => this.use((build) => pathOf(build, subject));
  /**
   * The path of the Markdown page with this title and language. If there is no such page, the path of that language's
   * front page.
   */
  pathOfPage = (title: string | undefined, language?: string) =>
    this.use((build) => {
      const site = siteAt(build, `${language}/`);
      return site ? site.addresses.folder + (site.markdownPages.find((page) => page.title === title)?.path ?? '') : '';
    });
  subjectOfClick = (path: string, click: EntryClick) => this.use((build) => subjectOfClick(build, path, click));

  questions = () => this.use(({ catalog }) => (catalog ? questionViews(catalog) : []));
  problems = () => this.use(problemGroups);
  works = () =>
    this.use(({ catalog }) =>
      catalog
        ? workRows(
            catalog,
            sortPublications(catalog.library.publications, ['-date'], catalog.language, catalog.tidied.isPending),
          )
        : [],
    );
  work = (id: string) => this.use((build) => workForm(catalogOf(build), workOf(build, id)));
  names = (kind: NameKind) => this.use(({ catalog }) => (catalog ? nameViews(catalog, kind) : []));
  embeds = () => this.use(embedViews);
  plainHtml = (path: string) => this.use((build) => plainHtmlOf(build, path));
  texts = () => this.use((build) => writtenTexts(build.files, optionsOf(build)));
  /** Describes the settings that were in the config when the site was opened, and are still there. */
  earlierSettings = () =>
    this.use(({ values, catalog }) => {
      const { base, configFile } = this.session.history;
      const before = attempt(() => valuesIn(configTextIn(base, configFile), configFile), values);
      const earlier = new Set(settingsInWords(before, catalog).map(({ text }) => text));
      return settingsInWords(values, catalog).filter(({ text }) => earlier.has(text));
    });

  config(): ConfigText {
    const { files, configFile } = this.session.history;
    return {
      file: configFile,
      text: decodeBytes(bytesIn(files, configFile)).text,
      version: versionOf(files.get(configFile)),
    };
  }

  /** The sources that are files, which a newer export can replace. */
  sources = () =>
    this.use(({ files, disk, catalog }) =>
      [...files.keys()].filter((path) =>
        catalog
          ? catalog.library.files.some(({ source }) => source.origin?.id === disk.path(path))
          : BIBLIOGRAPHY_FILE.test(path),
      ),
    );

  compare = (file: string, chosen: ChosenFile): Promise<Comparison> =>
    this.use(async (build) => (await replacing(build, file, chosen)).comparison);

  kinds = () => this.use(({ catalog }) => KINDS.filter((kind) => catalog?.listed.some((work) => work.kind === kind)));
  document = (choice: DocumentChoice) =>
    this.use((build) => documentOf(build.workspace as Workspace, catalogOf(build), choice));

  /** The site's folder as a zip file. For a dropped site, this download counts as saving. */
  async folder(): Promise<Uint8Array> {
    const { session } = this;
    const files = await this.builder.fetch();
    const zip = await zipOf([...files.keys()].map((path) => [path, bytesIn(files, path)]));
    if (!session.store) session.markSaved();
    return zip;
  }

  privateParts = () => this.use((build) => privatePartsOf(catalogOf(build), build.disk));

  repositoryStart = (action: string | undefined, isPrivateLeftOut: boolean) =>
    // Copying the files forces a new build. The current build has also read the attachments of hidden works, for their
    // forms, and would count those files as used.
    this.use((build) => repositoryStart(build, action, isPrivateLeftOut), new Map(this.session.history.files));

  useToken(token: string): void {
    const { store } = this.session;
    if (!/^\w+$/.test(token)) refuseEdit('this is not a token', 'copy the text that starts with github_pat_');
    if (store instanceof GitHubStore) store.api.token = token;
  }

  /**
   * The files that differ from the repository. The repository is loaded again first, because its branch may have new
   * commits.
   */
  async unsavedFiles(): Promise<FileToSave[]> {
    await this.session.reload();
    return this.session.unsavedFiles;
  }

  async finishedPages(): Promise<Uint8Array> {
    return this.use((build) => finishedPages(siteOf(build)), await this.builder.fetch());
  }
}
