import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { GitHubApi } from '../../../src/browser/editor/worker/github/api.js';
import { GitHubStore } from '../../../src/browser/editor/worker/github/store.js';
import { Session } from '../../../src/browser/editor/worker/session.js';
import { setOption } from '../../../src/site/edits/site-edits.js';
import { ROOT, read } from '../../support/files.js';
import { mockGitHub, TOKEN } from '../../support/github.js';
import { describeWith } from '../../support/tools.js';

const FILES = {
  'web/bibsite.config.yaml': 'me: X # me\n',
  'web/bib/a.bib': '@misc{a}',
  'web/files/ä b.pdf': 'x'.repeat(2000),
  'web/pages/old.md': 'Old',
  'other.md': 'x',
};
const EDITS = [
  setOption(['title'], 'Title', 'Mine'),
  {
    label: 'Files',
    changes: [
      { file: 'bib/added.bib', entries: '@misc{b}\n' },
      { file: 'files/b.pdf', content: new Uint8Array(2000).fill(65) },
      { file: 'pages/old.md' },
    ],
  },
];
const { 'web/pages/old.md': _, ...KEPT } = FILES;
const SAVED = {
  ...KEPT,
  'web/bibsite.config.yaml': 'me: X # me\ntitle: Mine\n',
  'web/bib/added.bib': '@misc{b}\n',
  'web/files/b.pdf': 'A'.repeat(2000),
};

async function opened() {
  const github = await mockGitHub(FILES, 'site/live');
  const api = new GitHubApi(github.origin);
  const session = await Session.onStore(
    'id',
    new GitHubStore({ name: 'mara/site', branch: 'site/live', folder: 'web' }, api),
  );
  session.history = session.history.withAll(EDITS);
  const save = (token = TOKEN) => {
    api.token = token;
    return session.save();
  };
  return { github, session, save };
}

const isCommit = ({ method }) => method === 'POST';

test('a public repository opens with two requests to the API, and all changes are one commit', async () => {
  const { github, session, save } = await opened();
  expect(github.exchanges.filter(({ path }) => path.startsWith('/api.'))).toHaveLength(2);
  expect(session.site.files.get('files/ä b.pdf')).toEqual({ length: 2000, version: expect.any(String) });
  expect(await session.store.read('files/ä b.pdf')).toHaveLength(2000);
  await save();
  expect([github.files(), github.commitCount(), session.isUnsaved]).toEqual([SAVED, 2, false]);
  expect(
    github.exchanges.filter(({ path, authorization }) => authorization && !path.startsWith('/api.github.com/')),
  ).toEqual([]);
});

test.each(['', TOKEN])('with the token %j, the editor knows what the site last published', async (token) => {
  const { github, session } = await opened();
  session.store.api.token = token;
  const published = async () => (await session.store.load(new Map())).published;
  expect(await published()).toBeUndefined();
  const history = { works: [], lists: [{ path: 'author/mara-quillon/', works: ['a'], heading: 'hash' }] };
  github.keepSnapshot(JSON.stringify({ version: 1, ...history }));
  expect(await published()).toEqual(history);
  github.keepSnapshot('{"works": 1}');
  expect(await published()).toBeUndefined();
});

test.each([
  ['an expired token', undefined, 'github_pat_old', 'make a new token'],
  [
    'a rate limit',
    [
      403,
      { message: 'API rate limit exceeded' },
      { 'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + 3600) },
    ],
    TOKEN,
    /try again in [56]\d minutes/,
  ],
  ['a secondary limit', [429, {}, { 'retry-after': '90' }], TOKEN, 'try again in 2 minutes'],
  ['the limit of GraphQL', [200, { errors: [{ message: 'API rate limit already exceeded' }] }], TOKEN, 'try again in'],
  [
    'a protected branch',
    [200, { errors: [{ message: 'protected branch check failed' }] }],
    TOKEN,
    'is protected, so save by hand',
  ],
  [
    'a token without the right',
    [200, { errors: [{ message: 'Resource not accessible by personal access token' }] }],
    TOKEN,
    'Contents: Read and write',
  ],
  ['a failing server', [502, { message: 'Bad gateway' }], TOKEN, 'try again later'],
  ['a lost connection', 'drop', TOKEN, 'check your connection'],
  ['a reply that is lost after the commit', 'drop after', TOKEN, 'check your connection'],
])('after %s the editor says what to do, and the next try saves each edit once', async (_, fault, token, advice) => {
  const { github, session, save } = await opened();
  github.fault = (request) => isCommit(request) && fault;
  await expect(save(token)).rejects.toThrow(advice);
  expect(session.history.edits).toHaveLength(2);
  github.fault = undefined;
  await save();
  expect([github.files(), github.commitCount(), session.notices]).toEqual([SAVED, 2, []]);
});

test('if the branch moves just before the commit, the edits are applied to the new files', async () => {
  const { github, session, save } = await opened();
  github.beforeCommit = () => {
    github.beforeCommit = undefined;
    github.push({ 'web/bibsite.config.yaml': 'me: Y\ntitle: Theirs\n', 'web/bib/added.bib': '@misc{c}\n' });
  };
  await save();
  expect(github.files()).toEqual({
    ...SAVED,
    'web/bibsite.config.yaml': 'me: Y\ntitle: Theirs\n',
    'web/bib/added.bib': '@misc{c}\n\n@misc{b}\n',
  });
  expect(session.notices).toEqual([expect.stringContaining('Set "Title" to "Mine"')]);
});

test.each(['package.json', '.github/workflows/pages.yml', 'templates/entry.njk'])(
  '%s is never committed',
  async (file) => {
    const { github, session, save } = await opened();
    session.history = session.history.with({ label: 'Harmless', changes: [{ file, content: new Uint8Array(1) }] });
    await expect(save()).rejects.toThrow('may not write');
    expect(github.commitCount()).toBe(1);
  },
);

/** `.ci/run` puts it there. The package that has it takes 400 MB, so it is no dependency. */
const OPENAPI = join(ROOT, '.cache/github/api.github.com.json');

describeWith("GitHub's OpenAPI description", existsSync(OPENAPI))("GitHub's description of its REST API", () => {
  test("has each of the editor's requests, and fits each reply of the mock", async () => {
    const { github, session, save } = await opened();
    github.keepSnapshot('{}');
    await save();
    await session.store.read('files/ä b.pdf');
    const { paths, components } = JSON.parse(read(OPENAPI));
    const ajv = new Ajv({ strict: false, validateFormats: false });
    const checked = new Set();
    for (const { path, query, status, body } of github.exchanges.filter((one) =>
      one.path.startsWith('/api.github.com/repos/'),
    )) {
      const pattern = Object.keys(paths).find((one) =>
        one.startsWith(`/repos/{owner}/{repo}/git/${path.split('/')[6]}/{`),
      );
      const { parameters, responses } = paths[pattern].get;
      expect(parameters.map(({ name }) => name)).toEqual(expect.arrayContaining(query));
      const name = responses[status].content['application/json'].schema.$ref.split('/').at(-1);
      expect([ajv.validate(components.schemas[name], body), ajv.errors]).toEqual([true, null]);
      checked.add(name);
    }
    expect([...checked].sort()).toEqual(['blob', 'git-ref', 'git-tree']);
  });
});
