import { fromBase64 } from '../../../../core/base/bytes.js';
import { quote } from '../../../../core/base/diagnostic.js';
import { plural } from '../../../../core/base/plural.js';
import { refuseEdit } from '../../../../site/edits/edit.js';

const TIMEOUT_MS = 120_000;

const KEPT = 'your changes are kept in this browser';

/** GitHub's API. The token lives only in this object, and is sent only to that API. */
export class GitHubApi {
  /** `mirror` is the address of a mock server. */
  constructor(
    private readonly mirror: string | undefined,
    public token = '',
  ) {}

  private addressOf(host: string, path: string): string {
    return `${this.mirror?.replace(/\/?$/, '/') ?? 'https://'}${host}/${path}`;
  }

  /** A GET request, or with a body a POST request. Each failure says what to do. */
  async ask<Reply>(path: string, body?: object): Promise<Reply> {
    const response = await fetch(this.addressOf('api.github.com', path), {
      method: body ? 'POST' : 'GET',
      headers: { accept: 'application/vnd.github+json', ...(this.token && { authorization: `Bearer ${this.token}` }) },
      body: body && JSON.stringify(body),
      // GitHub lets a browser keep a reply for a minute, in which a branch may move.
      cache: 'no-store',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch(lostConnection);
    const reply = await response.json().catch(lostConnection);
    const { status, headers } = response;
    if (status === 401) {
      this.token = '';
      refuseEdit(
        'GitHub refuses the token, which has expired or was mistyped',
        `make a new token and paste it; ${KEPT}`,
      );
    }
    // The GraphQL API tells of its limit with the status 200.
    if (status === 429 || /rate limit/i.test(reply.message ?? reply.errors?.[0]?.message ?? '')) {
      const seconds = Number(
        headers.get('retry-after') ?? Number(headers.get('x-ratelimit-reset')) - Date.now() / 1000,
      );
      const wait = plural(Math.max(1, Math.ceil(seconds / 60) || 1), 'minute');
      refuseEdit(
        "GitHub's limit on requests is reached",
        `try again in ${wait}${this.token ? '' : ', or use a token'}; ${KEPT}`,
      );
    }
    if (status === 404)
      refuseEdit(
        'GitHub does not show this repository or its branch',
        'if the repository is private, give a token for it',
      );
    return response.ok
      ? reply
      : refuseEdit(`GitHub answers ${quote(String(reply.message ?? status))}`, `try again later; ${KEPT}`);
  }

  /** The bytes of a file, by the id of its Git blob. */
  async blob(repository: string, id: string): Promise<Uint8Array> {
    return fromBase64((await this.ask<{ content: string }>(`repos/${repository}/git/blobs/${id}`)).content);
  }

  /** A file of a public repository. Without a token the API allows only 60 requests an hour, and these do not count. */
  async publicFile(path: string): Promise<Uint8Array | undefined> {
    const response = await fetch(this.addressOf('raw.githubusercontent.com', path), {
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch(() => undefined);
    return response?.ok ? new Uint8Array(await response.arrayBuffer().catch(lostConnection)) : undefined;
  }
}

const lostConnection = (): never =>
  refuseEdit('the connection to GitHub failed', `check your connection and try again; ${KEPT}`);
