import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import * as v from 'valibot';
import { utf8Text } from '../../core/base/bytes.js';
import { table } from '../../core/base/collections.js';
import { diagnosticOf } from '../../core/base/diagnostic.js';
import { readAtMost } from '../../core/base/streams.js';
import { contentTypeOf } from '../../core/vocabulary/media-types.js';
import { NodeDisk } from '../../node/disk.js';
import { refuseEdit } from '../../site/edits/edit.js';
import { EDITOR_PATH, editorParts } from '../../site/pages/files/editor.js';
import { fileOf } from '../../site/pages/page.js';
import type { SiteFolder } from './site-folder.js';

/** Enough for a save of several files of 25 MB each, encoded in base64. */
const LARGEST_REQUEST_BYTES = 200 * 2 ** 20;

/** The token is written only into the editor's page, so no other page can read or write the site's folder. */
const TOKEN = randomUUID();

/** These headers stop other pages from showing the editor in a frame, or from keeping a reference to its window. */
const HEADERS = {
  'cache-control': 'no-store',
  'cross-origin-opener-policy': 'same-origin',
  'content-security-policy': "frame-ancestors 'none'",
};

const saveRequest = v.object({
  files: v.array(v.object({ path: v.string(), base64: v.optional(v.string()), replaces: v.string() })),
});

/** The requests that browser/editor/worker/folder-store.ts sends. */
const ACTIONS = table<(folder: SiteFolder, body: unknown) => unknown>({
  revision: (folder) => folder.revision(),
  load: (folder, body) => folder.listing(v.parse(v.object({ known: v.record(v.string(), v.string()) }), body).known),
  read: (folder, body) => folder.read(v.parse(v.object({ path: v.string() }), body).path),
  save: (folder, body) =>
    folder.save(
      v.parse(saveRequest, body).files.map(({ base64, ...file }) => ({
        ...file,
        content: base64 === undefined ? undefined : Buffer.from(base64, 'base64'),
      })),
    ),
});

/**
 * Answers a request for /_edit/`name`. A GET request asks for one of the editor's files, and a POST request for one of
 * `ACTIONS`.
 */
export async function answerEditor(
  request: IncomingMessage,
  response: ServerResponse,
  name: string,
  folder: SiteFolder,
): Promise<void> {
  const { origin, host, 'sec-fetch-dest': destination = 'document', 'bibsite-token': token } = request.headers;
  const reply = (status: number, fileName: string, content: string | Uint8Array): void =>
    void response.writeHead(status, { ...HEADERS, 'content-type': contentTypeOf(fileName) }).end(content);
  const refuse = (): void => reply(403, 'reply.txt', '"bibsite serve" was restarted, so reload this page');

  if (request.method !== 'POST') {
    const path = fileOf(EDITOR_PATH + name);
    const part = editorParts(new NodeDisk(), { token: TOKEN, services: process.env.BIBSITE_SERVICES }).find(
      ({ prefix }) => prefix === path,
    );
    // The site's pages have the same origin as the editor. Their scripts must not be able to fetch the editor's page,
    // which contains the token.
    if (path.endsWith('.html') && destination !== 'document') return refuse();
    const [file] = (await part?.files()) ?? [];
    return file ? reply(200, path, file.content) : reply(404, 'reply.txt', 'Not found\n');
  }

  const action = ACTIONS.get(name);
  if (!action || token !== TOKEN || origin !== `http://${host}`) return refuse();
  const body = await readAtMost(Readable.toWeb(request) as ReadableStream<Uint8Array>, LARGEST_REQUEST_BYTES);
  try {
    const text = utf8Text(body ?? refuseEdit('these changes are too large to save at once'));
    reply(200, 'reply.json', JSON.stringify(action(folder, JSON.parse(text))));
  } catch (thrown) {
    const { file, message, fix } = diagnosticOf(thrown);
    reply(409, 'reply.txt', [[file, message].filter(Boolean).join(': '), fix].filter(Boolean).join('; '));
  }
}
