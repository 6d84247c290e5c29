import { createHash } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { schema as published } from '@octokit/graphql-schema';
import { buildClientSchema, graphql } from 'graphql';
import { onTestFinished } from 'vitest';
import { listen } from './browser-kit.mjs';

export const TOKEN = 'github_pat_forTests';

const schema = buildClientSchema(published.json);
const idOf = (content) => createHash('sha1').update(content).digest('hex');

const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'authorization',
  'access-control-expose-headers': 'retry-after, x-ratelimit-reset',
};

/**
 * A mock of GitHub with one repository, `mara/site`. A GraphQL request is run against GitHub's published schema, which checks
 * both the request and the reply. A test can set `fault(request)` to return `[status, body, headers]`, 'drop' or 'drop after'.
 */
export async function mockGitHub(start, branch = 'main') {
  const commits = new Map();
  const github = {
    exchanges: [],
    head: '',
    files: () => Object.fromEntries([...commits.get(github.head)].map(([path, bytes]) => [path, String(bytes)])),
  };
  /** Undefined content removes a file. */
  github.push = (changes) => {
    const files = new Map(commits.get(github.head));
    for (const [path, content] of Object.entries(changes))
      content === undefined ? files.delete(path) : files.set(path, Buffer.from(content));
    github.head = idOf(`commit ${commits.size}`);
    commits.set(github.head, files);
  };
  github.commitCount = () => commits.size;
  /** Adds the branch on which the workflow keeps the snapshot. */
  github.keepSnapshot = (json) => commits.set('bibsite-snapshot', new Map([['snapshot.json', Buffer.from(json)]]));
  github.push(start);

  const createCommitOnBranch = ({ input: { branch: target, expectedHeadOid, fileChanges } }) => {
    github.beforeCommit?.();
    if (`${target.repositoryNameWithOwner} ${target.branchName}` !== `mara/site ${branch}`)
      throw new Error('Not found');
    if (expectedHeadOid !== github.head) throw new Error('Expected branch to point to another commit');
    const additions = fileChanges.additions.map(({ path, contents }) => [path, Buffer.from(contents, 'base64')]);
    github.push(Object.fromEntries([...additions, ...fileChanges.deletions.map(({ path }) => [path, undefined])]));
    return { commit: { oid: github.head } };
  };

  const url = 'https://example.org/';
  async function answer(path, request) {
    const [, kind, id] = /^\/api\.github\.com\/repos\/mara\/site\/git\/(ref|trees|blobs)\/(.+)/.exec(path) ?? [];
    const [, commit, file] = /^\/raw\.githubusercontent\.com\/mara\/site\/([\w-]+)\/(.+)/.exec(path) ?? [];
    const { authorization } = request.headers;
    if (authorization ? authorization !== `Bearer ${TOKEN}` : path.endsWith('/graphql'))
      return [401, { message: 'Bad credentials' }];
    if (github.isPrivate && !authorization) return [404, { message: 'Not Found' }];
    if ((file || kind === 'trees') && !commits.has(commit ?? id)) return [404, { message: 'Not Found' }];
    if (file) return [200, commits.get(commit).get(file)];
    if (id === `heads/${branch}`)
      return [200, { ref: `refs/${id}`, node_id: 'r', url, object: { type: 'commit', sha: github.head, url } }];
    if (kind === 'trees') {
      const tree = [...commits.get(id)].map(([name, bytes]) => ({
        path: name,
        mode: '100644',
        type: 'blob',
        sha: idOf(bytes),
        size: bytes.length,
        url,
      }));
      return [200, { sha: id, url, truncated: false, tree }];
    }
    if (kind === 'blobs') {
      const bytes = [...commits.values()].flatMap((files) => [...files.values()]).find((one) => idOf(one) === id);
      const content = bytes.toString('base64').replace(/.{60}/g, '$&\n');
      return [200, { sha: id, node_id: 'b', url, size: bytes.length, encoding: 'base64', content }];
    }
    if (path !== '/api.github.com/graphql') return [404, { message: 'Not Found' }];
    const { query, variables } = JSON.parse(await text(request));
    return [
      200,
      await graphql({ schema, source: query, variableValues: variables, rootValue: { createCommitOnBranch } }),
    ];
  }

  const { origin, close } = await listen(async (request, response) => {
    if (request.method === 'OPTIONS') return response.writeHead(204, CORS).end();
    const { pathname, searchParams } = new URL(request.url, url);
    const fault = github.fault?.(request);
    if (fault === 'drop') return response.destroy();
    const [status, body, headers] = Array.isArray(fault) ? fault : await answer(decodeURIComponent(pathname), request);
    github.exchanges.push({
      path: pathname,
      query: [...searchParams.keys()],
      authorization: request.headers.authorization,
      status,
      body,
    });
    if (fault === 'drop after') return response.writeHead(200, CORS).end('{"da');
    response.writeHead(status, { ...CORS, ...headers }).end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
  });
  onTestFinished(close);
  return Object.assign(github, { origin });
}
