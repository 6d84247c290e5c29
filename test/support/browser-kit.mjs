// Shared by the browser tests, the benchmark and the screenshot script.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { chromium } from 'playwright-core';

const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.webp': 'image/webp',
};

export const onPath = (program) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find((path) => existsSync(path));

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];
const SHELL = 'chromium-headless-shell';

/** The headless shell opens a page several times sooner, but the whole browser is what visitors have. */
export const findChromium = (isWhole) => (isWhole ? BROWSERS : [SHELL, ...BROWSERS]).map(onPath).find(Boolean);

export const launchChromium = ({ isWhole = false } = {}) =>
  chromium.launch({
    executablePath: findChromium(isWhole),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  });

/** Starts a server on loopback. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}

/** Serves a folder under a path prefix, and nothing outside that prefix. */
export async function serveFolder(folder, prefix, onBody, headers = {}) {
  const { origin, close } = await listen((request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname).replace(/\/$/, '/index.html');
    const file = join(folder, path.slice(prefix.length));
    if (!path.startsWith(prefix) || !existsSync(file)) return response.writeHead(404).end();
    const body = readFileSync(file);
    onBody?.(body);
    response
      .writeHead(200, { ...headers, 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
      .end(body);
  });
  return { url: origin + prefix, close };
}
