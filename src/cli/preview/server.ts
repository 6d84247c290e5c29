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

/** Earlier releases showed the questions at this address, so it redirects to the editor. */
const REVIEW_PATH = /^\/_review\/?$/;
/**
 * Requests for other host names are refused. Otherwise a website could point its own domain at this machine and read
 * the preview (DNS rebinding).
 */
const LOOPBACK_HOST = /^(?:(?:[\w-]+\.)*localhost\.?|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/i;

/** Returns the content of the site's file at a path, or undefined if there is no such file. */
type FindFile = (path: string) => Promise<SiteFile['content'] | undefined>;

/** Serves a site on the loopback interface only. Eleventy's server is not used, because it listens on all interfaces. */
export class PreviewServer {
  private state: PreviewState = { build: String(Date.now()) };
  private find: FindFile = async () => undefined;
  private readonly server = createServer((request, response) => {
    this.answer(request, response).catch((thrown) => {
      this.onFailure(thrown);
      this.sendNotice(response, 500, 'This page cannot be built', '', diagnosticOf(thrown));
    });
  });

  /** `onFailure` is called when a page cannot be rendered. */
  constructor(
    private readonly onFailure: (thrown: unknown) => void,
    private readonly folder: SiteFolder,
  ) {}

  /** Starts the server, and returns its address. Without `wanted`, it uses the first free port from 8080. */
  async listen(wanted: number | undefined): Promise<string> {
    // If the ports up to 8180 are all taken, port 0 lets the system choose one.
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

  /** Serves a new build of the site. The pages that are open in a browser reload themselves. */
  show(find: FindFile): void {
    this.find = find;
    this.state = { questions: this.state.questions, build: String(Date.now()) };
  }

  /** Keeps serving the last successful build, and shows the error on each of its pages. */
  showFailure(failure: Diagnostic): void {
    this.state = { ...this.state, failure, build: String(Date.now()) };
  }

  showQuestions(questions: number): void {
    this.state = { ...this.state, questions };
  }

  /**
   * Sends an error page. It has the toolbar's script, so it reloads and shows the real page once that page can be
   * built.
   */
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
    // Service workers are refused. One could replace the editor's page, and so get write access to the site's folder.
    if (request.headers['service-worker']) return void response.writeHead(403).end();
    if (isScriptForForeignSite(request)) return void response.writeHead(403).end();
    const requested = unescapePath(pathname.slice(1));
    const path = fileOf(requested);
    const content = await this.find(path);
    if (content === undefined) {
      if ((await this.find(`${requested}/index.html`)) === undefined)
        return this.sendNotice(
          response,
          404,
          this.state.failure ? 'The site cannot be built' : 'The site has no page at this address',
          requested,
        );
      return redirect(`${pathname}/${search}`);
    }
    // A page in a frame is an embed. It gets no toolbar, so that it looks as it will when it is published.
    const hasToolbar = path.endsWith('.html') && request.headers['sec-fetch-dest'] !== 'iframe';
    response.writeHead(200, headersFor(path));
    response.end(hasToolbar ? withToolbar(utf8Text(content), requested, this.state) : content);
  }
}

/**
 * An embed's data is a script, and a browser lets any website load a script. The list is not published yet, so only
 * pages that are served from this machine may load it.
 */
function isScriptForForeignSite({ headers }: IncomingMessage): boolean {
  const isCrossSite = headers['sec-fetch-dest'] === 'script' && headers['sec-fetch-site'] === 'cross-site';
  return isCrossSite && !LOOPBACK_HOST.test(headers.referer?.split('/')[2] ?? '');
}

const headersFor = (path: string): Record<string, string> => ({
  'content-type': contentTypeOf(path),
  'cache-control': 'no-store',
});
