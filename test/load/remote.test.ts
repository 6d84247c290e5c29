import { afterEach, expect, test } from 'vitest';
import { load } from '../../src/index.js';
import { get } from '../../src/load/remote/http.js';
import { listen } from '../support/browser-kit.mjs';
import { bibsite, filesIn, folderWith, read } from '../support/files.js';
import { entry, keysOf, linksOf, site } from '../support/library.js';

const BIB = entry('r', { title: 'Remote', doi: '10.5555/R', year: 2020 });
const open = [];
afterEach(() => Promise.all(open.splice(0).map((close) => close())));

/** A loopback server that gives its answers in turn, and then repeats the last. */
async function serve(...answers) {
  const requests = [];
  const { origin, close } = await listen((request, response) => {
    const answer =
      answers[
        Math.min(requests.push({ url: request.url, headers: request.headers, time: Date.now() }), answers.length) - 1
      ];
    const [status, body = '', headers = {}] = typeof answer === 'function' ? answer(request) : answer;
    if (status) response.writeHead(status, headers).end(body);
    else request.socket.destroy();
  });
  open.push(close);
  return { origin, requests };
}

const keys = ({ entries }) => entries.map(({ key }) => key);

test('a second request is conditional', async () => {
  const { origin, requests } = await serve(
    [200, BIB, { etag: '"1"', 'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT' }],
    [304],
  );
  await load(origin);
  expect(await load(origin)).toMatchObject({ entries: [{ key: 'r' }], diagnostics: [] });
  expect(requests[1].headers).toMatchObject({
    'if-none-match': '"1"',
    'if-modified-since': 'Mon, 01 Jan 2024 00:00:00 GMT',
  });
});

test('redirects are followed, but a password stays with its own server', async () => {
  const target = await serve([200, BIB]);
  const { origin, requests } = await serve([302, '', { location: '/next' }], [301, '', { location: target.origin }]);
  expect(keys(await load(origin.replace('//', '//me:p%40ss@')))).toEqual(['r']);
  expect([requests[1].headers.authorization, target.requests[0].headers.authorization]).toEqual([
    `Basic ${btoa('me:p@ss')}`,
    undefined,
  ]);
});

test.each([
  [[302, '', { location: '/' }], 'redirects more than', 11],
  [[302, '', { location: 'file:///x.bib' }], 'not http', 1],
  [[404], 'status 404', 1],
  [[503], 'status 503', 3],
  [[429, '', { 'retry-after': '3600' }], 'wait of 3600 s', 1],
  [[200, '', { 'content-length': 300 * 2 ** 20 }], '200 MB', 1],
])('%j fails with "%s" after %i requests', async (answer, message, count) => {
  const { origin, requests } = await serve(answer);
  await expect(load(origin)).rejects.toThrow(message);
  expect(requests).toHaveLength(count);
});

test('the size limit holds where no length is announced', async () => {
  const { origin } = await serve([200, BIB, { 'transfer-encoding': 'chunked' }]);
  await expect(get({ url: new URL(origin), headers: {}, timeoutSeconds: 30, maxBytes: 10 })).rejects.toThrow('limit');
});

test('Retry-After is respected', async () => {
  const { origin, requests } = await serve([429, '', { 'retry-after': '1' }], [200, BIB]);
  expect(keys(await load(origin))).toEqual(['r']);
  expect(requests[1].time - requests[0].time).toBeGreaterThanOrEqual(990);
});

test.each([[[0]], [[500]], [[200, '<!DOCTYPE html><title>Log in</title>']], [[200, '']], [[200, '% nothing']]])(
  'after %j the last good copy is used, with a warning',
  async (answer) => {
    const { origin } = await serve([200, BIB], answer);
    await load(origin);
    expect(await load(origin)).toMatchObject({
      entries: [{ key: 'r' }],
      diagnostics: [{ severity: 'warning', code: 'stale-source' }],
    });
  },
);

test("Zotero's pages are followed, and its library version is the condition", async () => {
  const page = (body, start) => (request) => [
    200,
    body,
    {
      'last-modified-version': '7',
      ...(start && {
        link: `<http://${request.headers.host}/users/1/items?format=bibtex&limit=100&start=${start}>; rel="next", <https://example.org/>; rel="alternate"`,
      }),
    },
  ];
  const { origin, requests } = await serve(page(BIB, 100), page('\n', 200), page(entry('s', {})), [304]);
  for (const _ of [1, 2]) expect(keys(await load(`${origin}/users/1/items?key=K`))).toEqual(['r', 's']);
  expect(requests.map(({ url }) => url)).toEqual(
    [
      'key=K&format=bibtex&limit=100',
      'format=bibtex&limit=100&start=100&key=K',
      'format=bibtex&limit=100&start=200&key=K',
      'key=K&format=bibtex&limit=100',
    ].map((query) => `/users/1/items?${query}`),
  );
  expect(requests[3].headers).toMatchObject({ 'if-modified-since-version': '7', 'zotero-api-version': '3' });
});

test('a next page on another server is not fetched', async () => {
  const other = await serve([200, BIB]);
  const { origin } = await serve([200, BIB, { link: `<${other.origin}/>; rel="next"` }]);
  await expect(load(origin)).rejects.toThrow('another server');
  expect(other.requests).toEqual([]);
});

test('no address inside a .bib file is fetched, and a remote entry cannot publish a local file', async () => {
  const other = await serve([200]);
  const { origin } = await serve([
    200,
    entry('r', { pdf: `${other.origin}/a.pdf`, preview: `${other.origin}/a.png`, slides: 'draft.pdf' }),
  ]);
  const { folder, codes } = await site({ 'draft.pdf': 'x' }, { sources: origin });
  expect([other.requests, filesIn(folder).filter((name) => name.endsWith('.pdf')), codes]).toEqual([
    [],
    [],
    ['missing-attachment', 'remote-preview'],
  ]);
});

test('a key in a URL reaches neither a message nor the site', { tags: 'process' }, async () => {
  const { origin } = await serve([200, `${BIB}@misc{x, title = what}`], [403]);
  const home = folderWith();
  const source = `${origin.replace('//', '//me:SECRET@')}/SECRET/x.bib?key=SECRET`;
  const runs = [];
  for (const args of [['build'], ['build'], ['check', '--json'], ['build', '--cache-dir', 'none']])
    runs.push(await bibsite(home, ...args, source, '--no-search'));
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 1]);
  expect(runs[1].stderr).toContain(`${origin}/…/x.bib: warning`);
  expect(JSON.stringify([runs, filesIn(home).map((name) => read(home, name))])).not.toContain('SECRET');
});

test('local entries add fields to remote ones with the same key or DOI', async () => {
  const { origin } = await serve([200, BIB + entry('s', { title: 'Second', year: 2019 })]);
  const local =
    entry('mine', { doi: 'https://doi.org/10.5555/r', pdf: 'r.pdf' }, 'misc') +
    entry('s', { award: 'Best paper' }, 'misc') +
    entry('typo', { award: 'x' }, 'misc');
  const { page, codes } = await site({ 'extra.bib': local, 'r.pdf': '%PDF' }, { sources: [origin, 'extra.bib'] });
  expect([keysOf(page()), linksOf(page())[0], page().includes('Best paper'), codes]).toEqual([
    ['r', 's'],
    'PDF ./pub/r/r.pdf',
    true,
    ['unmatched-addition'],
  ]);
});
