import { attempt } from '../../../../core/base/attempt.js';
import { toBase64 } from '../../../../core/base/bytes.js';
import { quote } from '../../../../core/base/diagnostic.js';
import { joinRoute } from '../../../../core/base/paths.js';
import { SOURCE_FOLDER } from '../../../../core/options/schema.js';
import { encodePath } from '../../../../core/text/url.js';
import { configTextIn, refuseEdit } from '../../../../site/edits/edit.js';
import { ownFolders } from '../../../../site/edits/site-edits.js';
import type { Content, SiteFiles, Unloaded } from '../../../../site/edits/site-files.js';
import type { FileToSave, Store, StoredSite } from '../../../../site/edits/store.js';
import { isEditableFileKind, isLoadedAtOnce } from '../../../../site/edits/store.js';
import { BIBLIOGRAPHY_FILE, hasSourceEnding, sourceNamesOf } from '../../../../site/load/sources.js';
import { CONFIG_NAMES, optionsInConfig } from '../../../../site/load/workspace.js';
import type { Repository } from '../../github-links.js';
import { pathInRepository } from '../../github-links.js';
import type { GitHubApi } from './api.js';
import { lastSiteOf } from './last-site.js';

interface Tree {
  truncated: boolean;
  tree: { path: string; type: string; mode: string; sha: string; size?: number }[];
}

interface CommitReply {
  data?: { createCommitOnBranch: { commit: { oid: string } } | null };
  errors?: { message: string }[];
}

const COMMIT =
  'mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }';
const SYMBOLIC_LINK = '120000';
/** The commit message does not describe the changes, because a description could name a hidden work. */
const COMMIT_MESSAGE = { headline: "Change the site in bibsite's editor" };

/** A site's repository on GitHub. Anyone can load a public one, and saving needs a token. */
export class GitHubStore implements Store {
  /** The commit that the editor loaded. A save succeeds only if this is still the last commit of the branch. */
  private head = '';
  private configFile = '';
  /** The source files that the config names, or that are in the folders that it names. */
  private sources = new Set<string>();
  /** The length and the blob id of each file in the commit `head`. */
  private listing = new Map<string, Unloaded>();
  private readonly blobs = new Map<string, Uint8Array>();

  constructor(
    readonly repository: Repository,
    readonly api: GitHubApi,
  ) {}

  async load(known: SiteFiles): Promise<StoredSite> {
    const head = await this.fetchHead();
    const { tree, truncated } = await this.api.request<Tree>(
      `repos/${this.repository.name}/git/trees/${head}?recursive=1`,
    );
    if (truncated)
      refuseEdit('this repository has too many files for the editor', 'clone it, and run "bibsite serve" there');
    // The site's folder with a final slash, or an empty string if the site is at the top of the repository.
    const folderPrefix = pathInRepository(this.repository, 'x').slice(0, -1);
    // In a fork of bibsite, templates/ and static/ belong to bibsite and not to the site.
    const isFork = tree.some(({ path }) => path === `${folderPrefix}starter/config.yaml`);
    const entries = tree.flatMap(({ path, type, mode, sha, size = 0 }) => {
      const route = path.slice(folderPrefix.length);
      const isOfSite = path.startsWith(folderPrefix) && !(isFork && /^(?:templates|static)\//.test(route));
      return isOfSite && type === 'blob' && mode !== SYMBOLIC_LINK
        ? [[route, { length: size, version: sha }] as const]
        : [];
    });
    const files = new Map<string, Content>(entries);
    const fetchAll = (isWanted: (path: string, size: number) => boolean): Promise<unknown> =>
      Promise.all(
        entries
          .filter(([path, { length }]) => isWanted(path, length))
          .map(async ([path, { version }]) => files.set(path, await this.blob(path, version, head))),
      );

    const configFile = CONFIG_NAMES.find((name) => files.has(name)) ?? CONFIG_NAMES[0];
    await fetchAll((path) => path === configFile);
    const options = attempt(() => optionsInConfig(configTextIn(files, configFile), configFile), {});
    const { pages, news } = ownFolders(options);
    const readPaths = [SOURCE_FOLDER, pages, news, ...sourceNamesOf(options)].map((name) => `${joinRoute(name)}/`);
    const isRead = (path: string): boolean => readPaths.some((name) => `${path}/`.startsWith(name));
    // Files that the editor has loaded or written are fetched too, to see whether the branch now has the same content.
    await fetchAll(
      (path, size) => known.get(path) instanceof Uint8Array || (isLoadedAtOnce(path, size) && isRead(path)),
    );
    this.head = head;
    this.listing = new Map(entries);
    this.configFile = configFile;
    this.sources = new Set([...files.keys()].filter((path) => isRead(path) && hasSourceEnding(path)));
    return { files, configFile, published: await lastSiteOf(this.repository.name, this.api) };
  }

  read(path: string): Promise<Uint8Array> {
    return this.blob(path, this.listing.get(path)?.version ?? '', this.head);
  }

  async save(files: readonly FileToSave[]): Promise<boolean> {
    const { repository } = this;
    if (!this.api.token) refuseEdit('saving to GitHub needs a token', 'paste one, or save by hand');
    // Only the site's content may be written. A file such as package.json could run code that has access to the build's
    // secrets.
    const forbidden = files.find(
      ({ path }) =>
        path !== this.configFile &&
        !isEditableFileKind(path) &&
        !BIBLIOGRAPHY_FILE.test(path) &&
        !this.sources.has(path),
    );
    if (forbidden) refuseEdit(`the editor may not write ${quote(forbidden.path)}`, 'take that change back');
    const inRepository = (path: string): string => pathInRepository(repository, path);

    const input = {
      branch: { repositoryNameWithOwner: repository.name, branchName: repository.branch },
      expectedHeadOid: this.head,
      message: COMMIT_MESSAGE,
      fileChanges: {
        additions: files.flatMap(({ path, content }) =>
          content ? { path: inRepository(path), contents: toBase64(content) } : [],
        ),
        deletions: files.flatMap(({ path, content }) => (content ? [] : { path: inRepository(path) })),
      },
    };
    const { data, errors } = await this.api.request<CommitReply>('graphql', { query: COMMIT, variables: { input } });
    if (data?.createCommitOnBranch) {
      this.head = data.createCommitOnBranch.commit.oid;
      return true;
    }
    // GitHub does not document its error messages. To recognise a conflict, we check whether the branch has a new
    // commit.
    if ((await this.fetchHead()) !== this.head) return false;
    const message = errors?.[0]?.message ?? '';
    const fix = /protect|rule/i.test(message)
      ? 'the branch is protected, so save by hand and open a pull request'
      : `give the token access to ${repository.name}, with "Contents: Read and write", or save by hand`;
    return refuseEdit(`GitHub refused the change: ${quote(message)}`, fix);
  }

  private async fetchHead(): Promise<string> {
    const { name, branch } = this.repository;
    return (await this.api.request<{ object: { sha: string } }>(`repos/${name}/git/ref/heads/${encodePath(branch)}`))
      .object.sha;
  }

  private async blob(path: string, id: string, head: string): Promise<Uint8Array> {
    const { api, repository } = this;
    const bytes =
      this.blobs.get(id) ??
      (api.token
        ? undefined
        : await api.publicFile(`${repository.name}/${head}/${encodePath(pathInRepository(repository, path))}`)) ??
      (await api.blob(repository.name, id));
    this.blobs.set(id, bytes);
    return bytes;
  }
}
