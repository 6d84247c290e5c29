import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { onTestFinished } from 'vitest';
import { listen } from './browser-kit.mjs';

const STYLE_SHEETS = {
  '/bootstrap.css': readFileSync(createRequire(import.meta.url).resolve('bootstrap/dist/css/bootstrap.min.css')),
};

/**
 * Serves one page of another site, from a loopback origin of its own, until the test ends. Its name is `localhost`, so a
 * browser does not count it as the same site as 127.0.0.1.
 */
export async function hostPage(body, { head = '', attributes = '', headers = {} } = {}) {
  const page = `<!DOCTYPE html><html lang="en" ${attributes}><head><title>Host</title>${head}</head>
    <body><main class="container"><h1>Pond School</h1>${body}</main></body></html>`;
  const { origin, close } = await listen(({ url }, response) => {
    if (url in STYLE_SHEETS) response.writeHead(200, { 'content-type': 'text/css' }).end(STYLE_SHEETS[url]);
    else response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(page);
  });
  onTestFinished(close);
  return `${origin.replace('127.0.0.1', 'localhost')}/`;
}

/** The data in the file of a part, such as embed/part-1.js. */
export const partIn = (text) => JSON.parse(/^\ufeffdocument\.currentScript\.bibsitePart = (.*);\n$/s.exec(text)[1]);
