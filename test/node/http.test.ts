import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, expect, test, vi } from 'vitest';
import { load, render } from '../../src/index.js';
import { nodeHttp } from '../../src/node/http.js';
import { openWorkspace } from '../../src/node/workspace.js';
import { get } from '../../src/site/http/http.js';
import { loadInputs } from '../../src/site/load/inputs.js';
import { listen } from '../support/browser-kit.mjs';
import { bibsite, filesIn, folderWith, read } from '../support/files.js';
import { entry, keysOf, linksOf, site } from '../support/library.js';
import { skipWaits } from '../support/waits.js';

const waits = skipWaits();

const BIB = entry('r', { title: 'Remote', doi: '10.5555/R', year: 2020 });
const open = [];
afterEach(() => Promise.all(open.splice(0).map((close) => close())));

/** A loopback server that gives its answers in turn, and then repeats the last. */
async function serve(...answers) {
  const requests = [];
  const { origin, close } = await listen((request, response) => {
    const answer = answers[Math.min(requests.push({ url: request.url, headers: request.headers }), answers.length) - 1];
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
  await expect(
    get({ url: new URL(origin), headers: {}, maxBytes: 10 }, { http: nodeHttp, timeoutSeconds: 30 }),
  ).rejects.toThrow('limit');
});

test.each([
  [{ 'retry-after': '7' }, [7000, 7000]],
  [{}, [2000, 4000]],
])('a 429 with the headers %j is waited out for %j ms', async (headers, expected) => {
  const { origin } = await serve([429, '', headers], [429, '', headers], [200, BIB]);
  expect([keys(await load(origin)), waits]).toEqual([['r'], expected]);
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
      'key=K&format=bibtex&limit=100&sort=dateAdded&direction=asc',
      'format=bibtex&limit=100&start=100&key=K',
      'format=bibtex&limit=100&start=200&key=K',
      'key=K&format=bibtex&limit=100&sort=dateAdded&direction=asc',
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

const many = (count) =>
  Array.from({ length: count }, (_, index) => entry(`k${index}`, { title: `T${index}` })).join('');
const rendered = async (source, options = {}) => {
  const { html, diagnostics } = await render(source, options);
  return { count: keysOf(html).length, html, diagnostics };
};

test.each([
  ['ends inside an entry', many(12).slice(0, -9), 'ends in the middle of an entry'],
  ['has lost most works', many(3), '3 of the 12'],
])('a download that %s is refused until the loss is accepted', async (_, body, message) => {
  const { origin } = await serve([200, many(12)], [200, body]);
  await rendered(origin);
  for (const _run of [1, 2]) {
    const { count, diagnostics } = await rendered(origin);
    expect([count, diagnostics.length]).toEqual([12, 1]);
    expect(diagnostics[0]).toMatchObject({ code: 'stale-source', isUrgent: true });
    expect(`${diagnostics[0].message} ${diagnostics[0].fix}`).toMatch(new RegExp(`${message}.*--accept-loss`));
  }
  const accepted = await rendered(origin, { acceptLoss: true });
  expect(accepted.html).not.toContain('T11');
  expect((await rendered(origin)).diagnostics.map(({ code }) => code)).not.toContain('stale-source');
});

test('a smaller loss is taken, and a file that was always cut off may grow', async () => {
  const shrinking = await serve([200, many(12)], [200, many(6)]);
  await rendered(shrinking.origin);
  expect(await rendered(shrinking.origin)).toMatchObject({ count: 6, diagnostics: [] });
  const broken = await serve([200, many(3).slice(0, -2)], [200, many(5).slice(0, -2)]);
  await rendered(broken.origin);
  expect((await rendered(broken.origin)).html).toContain('T3');
});

const CHALLENGE = '<!doctype html><html><head><title>Making sure you&#39;re not a bot!</title></head></html>';

test.each([
  [[200, CHALLENGE], /bot check.*browser/],
  [[500, CHALLENGE], /bot check/],
  [[403, '', { 'cf-mitigated': 'challenge' }], /bot check/],
  [[404, '<!doctype html><title>Not found</title>'], /status 404.*check the address/],
  [[200, '<!doctype html><title>My papers</title>'], /HTML page.*check the address/],
])('%j is told as %s, and not tried again', async (answer, message) => {
  const { origin, requests } = await serve(answer);
  await expect(load(origin)).rejects.toThrow(message);
  expect(requests).toHaveLength(1);
});

test('a paper about bot checks is no bot check', async () => {
  const { origin } = await serve([200, entry('a', { title: 'I am not a robot: checking your browser' })]);
  expect(keys(await load(origin))).toEqual(['a']);
});

test('offline, the copy serves and nothing is asked', async () => {
  const { origin, requests } = await serve([200, BIB]);
  await expect(rendered(origin, { offline: true })).rejects.toThrow('without --offline');
  await rendered(origin);
  expect(await rendered(origin, { offline: true })).toMatchObject({ count: 1, diagnostics: [] });
  expect(requests).toHaveLength(1);
});

test('the rebuilds of a preview ask once', async () => {
  const { origin, requests } = await serve([200, BIB]);
  for (const _ of [1, 2]) await loadInputs(openWorkspace({ options: { sources: origin } }, { isPreview: true }));
  expect(requests).toHaveLength(1);
});

test('HTTP_PROXY is used, except for the hosts of NO_PROXY', async () => {
  const [proxy, direct] = [await serve([200, entry('proxied', {})]), await serve([200, BIB])];
  vi.stubEnv('http_proxy', proxy.origin.replace('http://', ''));
  vi.stubEnv('no_proxy', '');
  expect(keys(await load(`${direct.origin}/a.bib`))).toEqual(['proxied']);
  expect(proxy.requests.map(({ url }) => url)).toEqual([`${direct.origin}/a.bib`]);
  vi.stubEnv('no_proxy', 'example.org, 127.0.0.1');
  expect(keys(await load(`${direct.origin}/a.bib`))).toEqual(['r']);
});

test('HTTPS_PROXY is asked for a tunnel, and its password reaches no message', async () => {
  const tunnels = [];
  const proxy = createServer().listen(0, '127.0.0.1');
  proxy.on('connect', ({ url }, socket) => socket.end('HTTP/1.1 403 Forbidden\r\n\r\n', () => {}) && tunnels.push(url));
  await once(proxy, 'listening');
  open.push(() => void proxy.close());
  const target = (await serve([200])).origin.replace('http://', '');
  vi.stubEnv('https_proxy', `http://me:SECRET@127.0.0.1:${proxy.address().port}`);
  vi.stubEnv('no_proxy', '');
  const { message } = await load(`https://${target}/a.bib`).catch((thrown) => thrown);
  expect([tunnels[0], message.includes('HTTPS_PROXY'), message.includes('SECRET')]).toEqual([target, true, false]);
});

test('the charset of the reply is used, from the copy too, unless the option names another', async () => {
  const body = Buffer.from('@misc{a, title = {\xb3\xf3d\x9f}}', 'latin1');
  const { origin } = await serve([200, body, { 'content-type': 'text/plain; charset="windows-1250"' }], [304]);
  for (const _ of [1, 2]) expect(await load(origin)).toMatchObject({ diagnostics: [] });
  expect((await rendered(origin)).html).toContain('łódź');
  expect((await rendered(origin, { encoding: 'windows-1252' })).html).toContain('³ódŸ');
});
