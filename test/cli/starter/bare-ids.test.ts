import { expect, test } from 'vitest';
import { runCommand } from '../../support/command.js';
import { filesIn, folderWith } from '../../support/files.js';

test.each([
  ['missing.bib', 'missing.bib'],
  ['0000-0000-5555-0019', 'orcid:'],
])('init does not take the source %s for the name of a folder', async (source, advice) => {
  const home = folderWith();
  const { status, stderr } = await runCommand(home, ['init', source]);
  expect([status > 0, stderr, filesIn(home)]).toEqual([true, expect.stringContaining(advice), []]);
});
