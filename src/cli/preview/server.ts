import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { unescape as unescapePath } from 'node:querystring';
import { wordTable } from '../../core/base/collections.js';
import { BibsiteError, codeOf, error, messageOf } from '../../core/base/diagnostic.js';
import type { SiteFile } from '../../core/base/site-file.js';
import { escapeHtml } from '../../core/text/escape.js';
import { fileOf } from '../../site/pages/page.js';
import { answerReview, REVIEW_PATH, type ReviewSource } from './review-route.js';

const TYPES = wordTable(`.html text/html;charset=utf-8  .css text/css  .js text/javascript  .json application/json
  .xml application/xml  .bib text/plain;charset=utf-8  .txt text/plain;charset=utf-8  .pdf application/pdf
  .svg image/svg+xml  .webp image/webp  .png image/png  .jpg image/jpeg  .jpeg image/jpeg  .gif image/gif
  .mp4 video/mp4  .webm video/webm  .mjs text/javascript  .htm text/html;charset=utf-8`);

export const contentTypeOf = (path: string): string =>
  TYPES.get(extname(path).toLowerCase()) ?? 'application/octet-stream';

const BUILD_PATH = '/.bibsite-build';
/** Any other host name is refused: a foreign site could point its own domain at this machine, and read the preview. */
const LOOPBACK_HOST = /^(?:(?:[\w-]+\.)*localhost\.?|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/i;

/**
 * Asks in short requests, since a browser allows only six lasting connections to one host.
 * A page that is being left is not reloaded, which would cancel the form that it has sent.
 */
const reloadCode = (build: string): string =>
  `{let isLeft; addEventListener("submit", (event) => { isLeft = !event.defaultPrevented }); setInterval(() => fetch("${BUILD_PATH}").then((answer) => answer.text()).then((build) => isLeft || build === "${build}" || location.reload(), () => {}), 100)}`;
const reloadScript = (build: string): string => `<script>${reloadCode(build)}</script>`;

/** Gives the content of a file of the site, by its path. */
type Find = (path: string) => Promise<SiteFile['content'] | undefined>;

/** Serves a site on loopback. Eleventy's own server cannot be kept off the other interfaces. */
export class PreviewServer {
  private build = String(Date.now());
  private find: Find = async () => undefined;
  private readonly server = createServer((request, response) => {
    this.answer(request, response).catch((thrown) => {
      this.onFailure(thrown);
      const page = `<!DOCTYPE html><title>bibsite</title><pre>${escapeHtml(messageOf(thrown))}</pre>${reloadScript(this.build)}`;
      response.writeHead(500, { 'content-type': TYPES.get('.html') }).end(page);
    });
  });

  /** `onFailure` hears of a page that cannot be made. */
  constructor(
    private readonly onFailure: (thrown: unknown) => void,
    private readonly review: ReviewSource,
  ) {}

  /** Returns the address. */
  async listen(wanted: number | undefined): Promise<string> {
    // After a hundred ports, 0 lets the system choose one.
    for (let port = wanted ?? 8080; ; port = port < 8180 ? port + 1 : 0) {
      try {
        await once(this.server.listen(port, '127.0.0.1'), 'listening');
        return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/`;
      } catch (thrown) {
        // Windows answers EACCES for the blocks of ports that it reserves for Hyper-V, WSL and Docker.
        if (wanted === undefined && port && /^(?:EADDRINUSE|EACCES)$/.test(codeOf(thrown) ?? '')) continue;
        const message = `port ${port} cannot be used (${codeOf(thrown)})`;
        throw new BibsiteError(error('no-port', {}, message, 'choose another with --port'));
      }
    }
  }

  /** Open pages then reload themselves. */
  show(find: Find): void {
    this.find = find;
    this.build = String(Date.now());
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!LOOPBACK_HOST.test(request.headers.host ?? ''))
      return void response.writeHead(403, { 'content-type': 'text/plain' }).end('Open this preview as localhost\n');
    const { pathname, search } = new URL(`http://localhost${request.url}`);
    if (pathname === BUILD_PATH) return void response.end(this.build);
    if (pathname === REVIEW_PATH) return answerReview(request, response, this.review, reloadCode(this.build));
    if (`${pathname}/` === REVIEW_PATH) return void response.writeHead(302, { location: REVIEW_PATH }).end();
    const typed = unescapePath(pathname.slice(1));
    const path = fileOf(typed);
    const content = await this.find(path);
    if (content === undefined) {
      if ((await this.find(`${typed}/index.html`)) === undefined)
        return void response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
      return void response.writeHead(302, { location: `${pathname}/${search}` }).end();
    }
    response.writeHead(200, {
      'content-type': contentTypeOf(path),
      'cache-control': 'no-store',
    });
    response.end(
      path.endsWith('.html') ? content.toString().replace('</body>', `${reloadScript(this.build)}</body>`) : content,
    );
  }
}
