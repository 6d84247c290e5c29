import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { wordTable } from '../base/collections.js';
import { BibsiteError, codeOf, error } from '../base/diagnostic.js';
import { isInside } from '../load/files/disk.js';

const TYPES = wordTable(`.html text/html;charset=utf-8  .css text/css  .js text/javascript  .json application/json
  .xml application/xml  .bib text/plain;charset=utf-8  .txt text/plain;charset=utf-8  .pdf application/pdf
  .svg image/svg+xml  .webp image/webp  .png image/png  .jpg image/jpeg  .jpeg image/jpeg  .gif image/gif
  .mp4 video/mp4  .webm video/webm`);

const BUILD_PATH = '/.bibsite-build';
/** Any other name that leads here is a foreign page's, which has pointed its own domain at this machine. */
const LOOPBACK_HOST = /^(?:(?:[\w-]+\.)*localhost\.?|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/i;

/** Asks in short requests, since a browser allows only six lasting connections to one host. */
const reloadScript = (build: string): string =>
  `<script>setInterval(() => fetch("${BUILD_PATH}").then((answer) => answer.text()).then((build) => build === "${build}" || location.reload(), () => {}), 400)</script>`;

/** Serves a folder on loopback. Eleventy's own server cannot be kept off the other interfaces. */
export class PreviewServer {
  private build = String(Date.now());
  private readonly server = createServer((request, response) => {
    this.answer(request, response).catch(() =>
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n'),
    );
  });

  constructor(private readonly folder: string) {}

  /** Returns the address. */
  async listen(wanted: number | undefined): Promise<string> {
    for (let port = wanted ?? 8080; ; port++) {
      try {
        await once(this.server.listen(port, '127.0.0.1'), 'listening');
        return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/`;
      } catch (thrown) {
        if (wanted === undefined && codeOf(thrown) === 'EADDRINUSE' && port < 8180) continue;
        throw new BibsiteError(
          error('no-port', {}, `port ${port} cannot be used (${codeOf(thrown)})`, 'choose another with --port'),
        );
      }
    }
  }

  reloadPages(): void {
    this.build = String(Date.now());
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!LOOPBACK_HOST.test(request.headers.host ?? ''))
      return void response.writeHead(403, { 'content-type': 'text/plain' }).end('Open this preview as localhost\n');
    const { pathname, search } = new URL(`http://localhost${request.url}`);
    if (pathname === BUILD_PATH) return void response.end(this.build);
    const path = join(this.folder, decodeURIComponent(pathname), pathname.endsWith('/') ? 'index.html' : '');
    if (!isInside(this.folder, path)) throw new Error('outside the site');
    if ((await stat(path)).isDirectory())
      return void response.writeHead(302, { location: `${pathname.replace(/^\/+/, '/')}/${search}` }).end();
    const content = await readFile(path);
    response.writeHead(200, {
      'content-type': TYPES.get(extname(path)) ?? 'application/octet-stream',
      'cache-control': 'no-store',
    });
    response.end(
      path.endsWith('.html') ? content.toString().replace('</body>', `${reloadScript(this.build)}</body>`) : content,
    );
  }
}
