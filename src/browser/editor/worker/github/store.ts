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
import { isLoadedAtOnce, isOwnKind } from '../../../../site/edits/store.js';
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
/** The changes in words are left out, since they may name a hidden work. */
const MESSAGE = { headline: "Change the site in bibsite's editor" };

/** A site's repository on GitHub. Anyone can load a public one, and saving needs a token. */
export class GitHubStore implements Store {
  /** The commit that the editor's files are from. A save succeeds only while the branch is still there. */
  private head = '';
  private configFile = '';
  /** The sources that the config names or that lie in its folders. */
  private sources = new Set<string>();
  /** The length and the blob id of each file in the commit `head`. */
  private listing = new Map<string, Unloaded>();
  private readonly blobs = new Map<string, Uint8Array>();

  constructor(
    readonly repository: Repository,
    readonly api: GitHubApi,
  ) {}

  async load(known: SiteFiles): Promise<StoredSite> {
    const head = await this.headNow();
    const { tree, truncated } = await this.api.ask<Tree>(`repos/${this.repository.name}/git/trees/${head}?recursive=1`);
    if (truncated)
      refuseEdit('this repository has too many files for the editor', 'clone it, and run "bibsite serve" there');
    const start = pathInRepository(this.repository, 'x').slice(0, -1);
    // In a fork of bibsite, these folders are bibsite's own, and not the site's.
    const isFork = tree.some(({ path }) => path === `${start}starter/config.yaml`);
    const entries = tree.flatMap(({ path, type, mode, sha, size = 0 }) => {
      const route = path.slice(start.length);
      const isOwn = path.startsWith(start) && !(isFork && /^(?:templates|static)\//.test(route));
      return isOwn && type === 'blob' && mode !== SYMBOLIC_LINK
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
    const read = [SOURCE_FOLDER, pages, news, ...sourceNamesOf(options)].map((name) => `${joinRoute(name)}/`);
    const isRead = (path: string): boolean => read.some((name) => `${path}/`.startsWith(name));
    // A file that the editor has written is fetched too, to see whether the branch has it by now.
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
    // Any other file, such as package.json, could run code beside the secrets of the build.
    const foreign = files.find(
      ({ path }) =>
        path !== this.configFile && !isOwnKind(path) && !BIBLIOGRAPHY_FILE.test(path) && !this.sources.has(path),
    );
    if (foreign) refuseEdit(`the editor may not write ${quote(foreign.path)}`, 'take that change back');
    const inRepository = (path: string): string => pathInRepository(repository, path);

    const input = {
      branch: { repositoryNameWithOwner: repository.name, branchName: repository.branch },
      expectedHeadOid: this.head,
      message: MESSAGE,
      fileChanges: {
        additions: files.flatMap(({ path, content }) =>
          content ? { path: inRepository(path), contents: toBase64(content) } : [],
        ),
        deletions: files.flatMap(({ path, content }) => (content ? [] : { path: inRepository(path) })),
      },
    };
    const { data, errors } = await this.api.ask<CommitReply>('graphql', { query: COMMIT, variables: { input } });
    if (data?.createCommitOnBranch) {
      this.head = data.createCommitOnBranch.commit.oid;
      return true;
    }
    // GitHub does not document the words of its errors, so the branch itself tells whether it has moved.
    if ((await this.headNow()) !== this.head) return false;
    const message = errors?.[0]?.message ?? '';
    const fix = /protect|rule/i.test(message)
      ? 'the branch is protected, so save by hand, which lets you propose the change'
      : `give the token access to ${repository.name}, with "Contents: Read and write", or save by hand`;
    return refuseEdit(`GitHub refuses the change: ${quote(message)}`, fix);
  }

  private async headNow(): Promise<string> {
    const { name, branch } = this.repository;
    return (await this.api.ask<{ object: { sha: string } }>(`repos/${name}/git/ref/heads/${encodePath(branch)}`)).object
      .sha;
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
