import * as v from 'valibot';
import { utf8Text } from '../../../../core/base/bytes.js';
import { historyFormat, type SiteHistory } from '../../../../site/snapshot.js';
import type { GitHubApi } from './api.js';

/** Where the publishing workflow keeps the snapshot. */
const BRANCH = 'bibsite-snapshot';
const FILE = 'snapshot.json';

async function snapshotBytes(repository: string, api: GitHubApi): Promise<Uint8Array | undefined> {
  if (!api.token) return api.publicFile(`${repository}/${BRANCH}/${FILE}`);
  const { tree } = await api.ask<{ tree: { path: string; sha: string }[] }>(`repos/${repository}/git/trees/${BRANCH}`);
  const file = tree.find(({ path }) => path === FILE);
  return file && api.blob(repository, file.sha);
}

/** What the repository's site last published. Undefined before its first build, or if the snapshot cannot be read. */
export const lastSiteOf = (repository: string, api: GitHubApi): Promise<SiteHistory | undefined> =>
  snapshotBytes(repository, api)
    .then((bytes) => v.parse(historyFormat(v.string()), JSON.parse(utf8Text(bytes ?? ''))))
    .catch(() => undefined);
