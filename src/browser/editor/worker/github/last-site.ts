import * as v from 'valibot';
import { utf8Text } from '../../../../core/base/bytes.js';
import { historyFormat, type SiteHistory } from '../../../../site/snapshot.js';
import type { GitHubApi } from './api.js';

/** The branch and the file in which the publishing workflow stores the snapshot of the last build. */
const BRANCH = 'bibsite-snapshot';
const FILE = 'snapshot.json';

async function snapshotBytes(repository: string, api: GitHubApi): Promise<Uint8Array | undefined> {
  if (!api.token) return api.publicFile(`${repository}/${BRANCH}/${FILE}`);
  const { tree } = await api.request<{ tree: { path: string; sha: string }[] }>(
    `repos/${repository}/git/trees/${BRANCH}`,
  );
  const file = tree.find(({ path }) => path === FILE);
  return file && api.blob(repository, file.sha);
}

/**
 * The history of the published site, from its snapshot. Undefined before the first build, or if the snapshot cannot be
 * read.
 */
export const lastSiteOf = (repository: string, api: GitHubApi): Promise<SiteHistory | undefined> =>
  snapshotBytes(repository, api)
    .then((bytes) => v.parse(historyFormat(v.string()), JSON.parse(utf8Text(bytes ?? ''))))
    .catch(() => undefined);
