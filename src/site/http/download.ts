import { binaryText, fromBase64, toBase64 } from '../../core/base/bytes.js';
import { type Diagnostic, error, UsageError, urgentWarning } from '../../core/base/diagnostic.js';
import { LIMITS } from '../../core/base/limits.js';
import { type Input, readInput } from '../../core/read/read.js';
import type { Cache, Http } from '../host.js';
import { isInWorkflow, isPullRequest } from '../workflow-run.js';
import { CHECK_ADDRESS, FetchFailure, secondsIn } from './failure.js';
import { type Answer, get, MAX_WAIT_SECONDS } from './http.js';
import { freshOrLastGood, type Size } from './last-good-copy.js';
import type { Network } from './network.js';

/** The last good download of a source, as it is cached. */
interface Copy {
  /** The headers for a conditional request, which asks whether the source has changed. */
  conditions: Record<string, string>;
  /** The body of each page, in base64. */
  pages: string[];
  /** The charset that the server named. */
  encoding?: string;
  /** Missing in copies that earlier releases cached. */
  size?: Size;
}

const NO_CACHE: Cache = { readJson: () => undefined, write: () => true };

const MAX_PAGES = 1000;
const ZOTERO_PATH = /\/(?:users|groups)\/\d+\/(?:.*\/)?items(?:\/top)?\/?$/;

/**
 * A name for the source in messages. An API key can be anywhere in a URL, so the name has only the host, and the last
 * part of the path if that looks like a file name: "https://example.org/…/papers.bib".
 */
function publicName(url: URL): string {
  const [, ...folders] = url.pathname.split('/');
  const file = /^(?:[\w.-]{1,40}\.(?:bib|json|ris|ltb|tex)|items|top)$/.exec(folders.pop() ?? '')?.[0];
  return `${url.origin}/${folders.length && file ? '…/' : ''}${file ?? '…'}`;
}

function parseAddress(configured: string, http: Http): URL {
  const fail = (message: string): never => {
    throw new UsageError(error('bad-option', {}, message));
  };
  const address = configured.replace(
    /\$\{(\w+)\}/g,
    (_, name: string) => http.variable(name) || fail(`a source needs the environment variable ${name}`),
  );
  const url = URL.canParse(address) ? new URL(address) : fail('a source starts with http but is not a valid address');
  if (ZOTERO_PATH.test(url.pathname)) {
    // Zotero's export formats need a limit, and its default format is not a bibliography.
    if (!url.searchParams.has('format')) url.searchParams.set('format', 'bibtex');
    if (!url.searchParams.has('limit')) url.searchParams.set('limit', '100');
    // Zotero numbers the citation keys that it generates in the order of its answer. The default order changes with
    // each edit, which would change the keys.
    if (!url.searchParams.has('sort')) {
      url.searchParams.set('sort', 'dateAdded');
      url.searchParams.set('direction', 'asc');
    }
  }
  return url;
}

/** Fetches a source from its URL. If that fails, the last good copy is used, with a warning. */
export async function fetchSource(configured: string, network: Network): Promise<Input[]> {
  const { http, report } = network;
  const secret = /\$\{(\w+)\}/.exec(configured)?.[1];
  if (secret && isPullRequest(http)) {
    const message = `a pull request gets no secrets, so the source that needs ${secret} is left out of this check`;
    report(urgentWarning('skipped-source', {}, message));
    return [];
  }
  const url = parseAddress(configured, http);
  const file = publicName(url);
  const copy = await freshOrLastGood<Copy>(
    {
      kind: 'source',
      key: configured,
      file,
      download: (last) => download(url, last, network),
      measure: ({ size, pages }) => size ?? sizeOf(pages.map(fromBase64)),
    },
    // Anyone who can open a pull request can read a workflow's cache, so a source with a secret is not cached there.
    secret && isInWorkflow(http) ? { ...network, cache: NO_CACHE } : network,
  );
  return copy.pages.map((page, index) => ({
    name: index ? `${file} (page ${index + 1})` : file,
    content: fromBase64(page),
    encoding: copy.encoding,
    origin: { kind: 'url', id: configured },
  }));
}

async function download(address: URL, copy: Copy | undefined, network: Network): Promise<Copy> {
  const url = new URL(address);
  const headers: Record<string, string> = { 'user-agent': `bibsite/${network.version}` };
  if (ZOTERO_PATH.test(url.pathname)) headers['zotero-api-version'] = '3';
  if (url.username || url.password) {
    headers.authorization = `Basic ${btoa(unescape(`${url.username}:${url.password}`))}`;
    url.username = '';
    url.password = '';
  }
  const first = await get({ url, headers: { ...headers, ...copy?.conditions } }, network);
  if (first.status === 304 && copy) return copy;

  const bodies = [first.body];
  let maxBytes = LIMITS.sourceBytes - first.body.length;
  const version = (answer: Answer): string | null => answer.headers.get('last-modified-version');
  for (let answer = first, next = nextPage(answer, url); next; next = nextPage(answer, url)) {
    if (bodies.length === MAX_PAGES) throw new FetchFailure(`the answer exceeds the limit of ${MAX_PAGES} pages`);
    const backoff = secondsIn(answer.headers.get('backoff'));
    if (backoff > MAX_WAIT_SECONDS) throw new FetchFailure(`the server asks for a wait of ${backoff} s`);
    await network.http.wait(1000 * backoff);
    answer = await get({ url: next, headers, maxBytes }, network);
    // Entries move between pages when the library changes, so some would be missed.
    if (version(answer) !== version(first)) throw new FetchFailure('the library changed during the download');
    maxBytes -= answer.body.length;
    bodies.push(answer.body);
  }
  const pages = bodies.filter(hasContent);
  return {
    conditions: conditionsFrom(first, bodies.length),
    pages: pages.map(toBase64),
    encoding: /;\s*charset="?([\w:.-]+)/i.exec(first.headers.get('content-type') ?? '')?.[1],
    size: sizeOf(pages),
  };
}

function nextPage({ headers, url }: Answer, configured: URL): URL | undefined {
  const target = /<([^>]*)>\s*;\s*rel="?next\b/.exec(headers.get('link') ?? '')?.[1];
  if (target === undefined) return undefined;
  const next = URL.canParse(target, url) ? new URL(target, url) : undefined;
  if (next?.origin !== configured.origin) throw new FetchFailure('the next page is on another server');
  const key = configured.searchParams.get('key');
  if (key && !next.searchParams.has('key')) next.searchParams.set('key', key);
  return next;
}

function conditionsFrom({ headers }: Answer, pageCount: number): Record<string, string> {
  // Zotero's version header covers the whole library. The standard headers cover only the first page.
  const pairs = [['if-modified-since-version', headers.get('last-modified-version')]];
  if (pageCount === 1)
    pairs.push(['if-none-match', headers.get('etag')], ['if-modified-since', headers.get('last-modified')]);
  return Object.fromEntries(pairs.filter(([, value]) => value));
}

/** Whether a page has content. A Zotero page is empty if its items are all notes and attachments. */
const hasContent = (body: Uint8Array): boolean => /[^\s{}[\]]/.test(binaryText(body, 1000).replace('"items":', ''));

/** Counts the entries in a download. Throws if a page has neither entries nor `@string` definitions. */
function sizeOf(pages: readonly Uint8Array[]): Size {
  if (!pages.length) throw new FetchFailure('the answer is empty', CHECK_ADDRESS);
  const size = { works: 0, isCutOff: false };
  for (const content of pages) {
    const problems: Diagnostic[] = [];
    const file = readInput({ name: '', content }, (problem) => problems.push(problem));
    if (!file.entries.length && !file.strings.length) {
      const what = problems.find(({ severity }) => severity === 'error')?.message.replace(/^this is /, '');
      throw new FetchFailure(what ? `the answer is ${what}` : 'the answer has no entries', CHECK_ADDRESS);
    }
    size.works += file.entries.length;
    size.isCutOff ||= Boolean(file.isCutOff);
  }
  return size;
}
