import { expect, onTestFinished, test, vi } from 'vitest';
import { Messages } from '../../src/cli/messages.js';
import { BibsiteError, warning } from '../../src/core/base/diagnostic.js';

test('no control character reaches the terminal or an annotation', () => {
  const text = 'a\x1b[2J\x07\x9b\b\u202e\u2028z';
  const chunks = [];
  for (const stream of [process.stdout, process.stderr])
    vi.spyOn(stream, 'write').mockImplementation((chunk) => chunks.push(chunk));
  vi.stubEnv('BIBSITE_ANNOTATIONS', '1');
  onTestFinished(() => [vi.restoreAllMocks(), vi.unstubAllEnvs()]);
  const messages = new Messages(false);
  messages.say(text);
  messages.failure(new BibsiteError(warning('odd', { file: text, line: 1 }, `${text}\n::error::`, text), text), []);
  const printed = chunks.join('');
  expect(printed.split('\n').map((line) => line.slice(0, 9))).toEqual([
    'a [2J    ',
    'a [2J    ',
    'a [2J    ',
    '::warning',
    '',
  ]);
  expect(printed).toMatch(/^[ -~\n]+$/);
});
