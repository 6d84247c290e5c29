import { expect, test } from 'vitest';
import { EXPORT_FORMATS } from '../../src/cli/commands/export.js';
import { runCommand } from '../support/command.js';
import { folderWith, read } from '../support/files.js';
import { entry } from '../support/library.js';

const TEXT = entry('a', { author: 'José Doe', title: 'Silt', journal: 'Mud', year: 2020 });
const COMMANDS = ['render', ...EXPORT_FORMATS.map((format) => `export --to ${format}`)];

test.each(COMMANDS)('%s --out writes what it would print, but never over a source', async (command) => {
  const home = folderWith({ 'bib/a.bib': TEXT, 'bibsite.config.yaml': 'out: public' });
  const run = (...flags) => runCommand(home, [...command.split(' '), ...flags]);
  const { stdout: printed } = await run();
  expect(printed).toContain('Silt');
  expect(await run('--out', 'new/list')).toMatchObject({ status: 0, stdout: '' });
  expect(read(home, 'new/list')).toBe(printed);
  expect([(await run('--out', 'bib/a.bib')).status, read(home, 'bib/a.bib')]).toEqual([2, TEXT]);
});
