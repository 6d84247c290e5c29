import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { unescape as unescapePath } from 'node:querystring';
import { utf8Text } from '../../core/base/bytes.js';
import type { Diagnostic } from '../../core/base/diagnostic.js';
import { BibsiteError, codeOf, diagnosticOf, error } from '../../core/base/diagnostic.js';
import type { SiteFile } from '../../core/base/site-file.js';
import { contentTypeOf } from '../../core/vocabulary/media-types.js';
import { EDITOR_PATH } from '../../site/pages/files/editor.js';
import { fileOf } from '../../site/pages/page.js';
import { answerEditor } from './editor-routes.js';
import type { SiteFolder } from './site-folder.js';
import type { PreviewState } from './toolbar.js';
import { STATE_PATH, stateText, withToolbar } from './toolbar.js';

/** The address of the questions in earlier releases. */
const REVIEW_PATH = /^\/_review\/?$/;
/** Any other host name is refused: a foreign site could point its own domain at this machine, and read the preview. */
const LOOPBACK_HOST = /^(?:(?:[\w-]+\.)*localhost\.?|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/i;

/** Gives the content of a file of the site, by its path. */
type Find = (path: string) => Promise<SiteFile['content'] | undefined>;

/** Serves a site on loopback. Eleventy's own server cannot be kept off the other interfaces. */
export class PreviewServer {
  private state: PreviewState = { build: String(Date.now()) };
  private find: Find = async () => undefined;
  private readonly server = createServer((request, response) => {
    this.answer(request, response).catch((thrown) => {
      this.onFailure(thrown);
      this.sendNotice(response, 500, 'This page cannot be made', '', diagnosticOf(thrown));
    });
  });

  /** `onFailure` hears of a page that cannot be made. */
  constructor(
    private readonly onFailure: (thrown: unknown) => void,
    private readonly folder: SiteFolder,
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
    this.state = { questions: this.state.questions, build: String(Date.now()) };
  }

  /** The last good site stays, and each of its pages shows this problem. */
  showFailure(failure: Diagnostic): void {
    this.state = { ...this.state, failure, build: String(Date.now()) };
  }

  showQuestions(questions: number): void {
    this.state = { ...this.state, questions };
  }

  /** A page of our own. It reloads itself like any other, so it gives way when the site has this page again. */
  private sendNotice(
    response: ServerResponse,
    status: number,
    title: string,
    path: string,
    failure = this.state.failure,
  ): void {
    const page = `<!DOCTYPE html><html lang="en"><head><title>${title}</title></head><body><h1>${title}</h1><p><a href="/">Front page</a></p></body>`;
    response.writeHead(status, headersFor('index.html')).end(withToolbar(page, path, { ...this.state, failure }));
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!LOOPBACK_HOST.test(request.headers.host ?? ''))
      return void response.writeHead(403, { 'content-type': 'text/plain' }).end('Open this preview as localhost\n');
    const { pathname, search } = new URL(`http://localhost${request.url}`);
    if (pathname === STATE_PATH) return void response.end(stateText(this.state));
    const redirect = (location: string): void => void response.writeHead(302, { location }).end();
    if (REVIEW_PATH.test(pathname)) return redirect(`/${EDITOR_PATH}#questions`);
    if (`${pathname}/` === `/${EDITOR_PATH}`) return redirect(`/${EDITOR_PATH}`);
    if (pathname.startsWith(`/${EDITOR_PATH}`))
      return answerEditor(request, response, pathname.slice(EDITOR_PATH.length + 1), this.folder);
    // A site's service worker could answer in the editor's place, and so take its rights.
    if (request.headers['service-worker']) return void response.writeHead(403).end();
    if (isScriptForForeignSite(request)) return void response.writeHead(403).end();
    const typed = unescapePath(pathname.slice(1));
    const path = fileOf(typed);
    const content = await this.find(path);
    if (content === undefined) {
      if ((await this.find(`${typed}/index.html`)) === undefined)
        return this.sendNotice(
          response,
          404,
          this.state.failure ? 'The site cannot be made' : 'The site has no page at this address',
          typed,
        );
      return redirect(`${pathname}/${search}`);
    }
    // In a frame, the page is an embed, which should look as it will when it is published.
    const hasToolbar = path.endsWith('.html') && request.headers['sec-fetch-dest'] !== 'iframe';
    response.writeHead(200, headersFor(path));
    response.end(hasToolbar ? withToolbar(utf8Text(content), typed, this.state) : content);
  }
}

/** The embed's data is a script, which any page may load. Only a page on this machine may read the unpublished list that way. */
function isScriptForForeignSite({ headers }: IncomingMessage): boolean {
  const isCrossSite = headers['sec-fetch-dest'] === 'script' && headers['sec-fetch-site'] === 'cross-site';
  return isCrossSite && !LOOPBACK_HOST.test(headers.referer?.split('/')[2] ?? '');
}

const headersFor = (path: string): Record<string, string> => ({
  'content-type': contentTypeOf(path),
  'cache-control': 'no-store',
});
