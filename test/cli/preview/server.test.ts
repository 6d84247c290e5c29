import { expect, test } from 'vitest';
import { contentTypeOf } from '../../../src/cli/preview/server.js';

test.each([
  ['CV.PDF', 'application/pdf'],
  ['demo/main.mjs', 'text/javascript'],
  ['old/talks.htm', 'text/html;charset=utf-8'],
  ['data.zip', 'application/octet-stream'],
])('the preview serves %s as %s', (path, type) => {
  expect(contentTypeOf(path)).toBe(type);
});
