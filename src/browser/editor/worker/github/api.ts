import { fromBase64 } from '../../../../core/base/bytes.js';
import { quote } from '../../../../core/base/diagnostic.js';
import { plural } from '../../../../core/base/plural.js';
import { refuseEdit } from '../../../../site/edits/edit.js';

const TIMEOUT_MS = 120_000;

const CHANGES_ARE_KEPT = 'your changes are kept in this browser';

/** A client for GitHub's API. The token is stored only in this object, and is sent only to api.github.com. */
export class GitHubApi {
  /** `mockServer` is the address of a server that replaces GitHub in tests. */
  constructor(
    private readonly mockServer: string | undefined,
    public token = '',
  ) {}

  private addressOf(host: string, path: string): string {
    return `${this.mockServer?.replace(/\/?$/, '/') ?? 'https://'}${host}/${path}`;
  }

  /** Sends a GET request, or a POST request if there is a body. A failure is thrown with a suggested fix. */
  async request<Reply>(path: string, body?: object): Promise<Reply> {
    const response = await fetch(this.addressOf('api.github.com', path), {
      method: body ? 'POST' : 'GET',
      headers: { accept: 'application/vnd.github+json', ...(this.token && { authorization: `Bearer ${this.token}` }) },
      body: body && JSON.stringify(body),
      // GitHub lets a browser cache a reply for a minute, and the branch may get new commits in that time.
      cache: 'no-store',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch(lostConnection);
    const reply = await response.json().catch(lostConnection);
    const { status, headers } = response;
    if (status === 401) {
      this.token = '';
      refuseEdit(
        'GitHub refused the token, which may be expired or mistyped',
        `make a new token and paste it; ${CHANGES_ARE_KEPT}`,
      );
    }
    // The GraphQL API reports its rate limit with the status 200, so the message is checked too.
    if (status === 429 || /rate limit/i.test(reply.message ?? reply.errors?.[0]?.message ?? '')) {
      const seconds = Number(
        headers.get('retry-after') ?? Number(headers.get('x-ratelimit-reset')) - Date.now() / 1000,
      );
      const wait = plural(Math.max(1, Math.ceil(seconds / 60) || 1), 'minute');
      refuseEdit(
        "GitHub's limit on requests is reached",
        `try again in ${wait}${this.token ? '' : ', or use a token'}; ${CHANGES_ARE_KEPT}`,
      );
    }
    if (status === 404)
      refuseEdit(
        'GitHub cannot find this repository or its branch',
        'if the repository is private, give a token for it',
      );
    return response.ok
      ? reply
      : refuseEdit(`GitHub answered ${quote(String(reply.message ?? status))}`, `try again later; ${CHANGES_ARE_KEPT}`);
  }

  /** The bytes of a file, by the id of its Git blob. */
  async blob(repository: string, id: string): Promise<Uint8Array> {
    return fromBase64((await this.request<{ content: string }>(`repos/${repository}/git/blobs/${id}`)).content);
  }

  /**
   * Fetches a file of a public repository, or returns undefined. These requests do not count towards the API's limit of
   * 60 requests an hour without a token.
   */
  async publicFile(path: string): Promise<Uint8Array | undefined> {
    const response = await fetch(this.addressOf('raw.githubusercontent.com', path), {
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch(() => undefined);
    return response?.ok ? new Uint8Array(await response.arrayBuffer().catch(lostConnection)) : undefined;
  }
}

const lostConnection = (): never =>
  refuseEdit('the connection to GitHub failed', `check your connection and try again; ${CHANGES_ARE_KEPT}`);
