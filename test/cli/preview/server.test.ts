import { Server } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { PreviewServer } from '../../../src/cli/preview/server.js';
import { contentTypeOf } from '../../../src/core/vocabulary/media-types.js';
import { refusal } from '../../support/disks.js';

test.each([
  ['CV.PDF', 'application/pdf'],
  ['demo/main.mjs', 'text/javascript'],
  ['old/talks.htm', 'text/html;charset=utf-8'],
  ['data.zip', 'application/octet-stream'],
])('the preview serves %s as %s', (path, type) => {
  expect(contentTypeOf(path)).toBe(type);
});

/** No port is opened: each one is refused with the code that `refusalOf` gives, or else accepted. */
function serverWhere(refusalOf) {
  const listen = vi.spyOn(Server.prototype, 'listen').mockImplementation(function (port) {
    const code = refusalOf(port);
    this.address = () => ({ port: port || 50000 });
    process.nextTick(() => (code ? this.emit('error', refusal(code)) : this.emit('listening')));
    return this;
  });
  onTestFinished(() => listen.mockRestore());
  return new PreviewServer();
}

test.each([
  ['in use', (port) => port === 8080 && 'EADDRINUSE', 8081],
  ['reserved by Windows', (port) => port < 8150 && 'EACCES', 8150],
  ['all reserved', (port) => port && 'EACCES', 50000],
])('the preview finds a port if the usual ones are %s', async (_, refusalOf, port) => {
  expect(await serverWhere(refusalOf).listen(undefined)).toBe(`http://127.0.0.1:${port}/`);
});

test.each([8080, undefined])('if port %s cannot be had, the preview says so', async (port) => {
  await expect(serverWhere(() => 'EACCES').listen(port)).rejects.toThrow('choose another with --port');
});
