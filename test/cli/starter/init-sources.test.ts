import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCommand } from '../../support/command.js';
import { filesIn, folderWith } from '../../support/files.js';
import { paper } from '../../support/old-site.js';

const FILES = {
  'citations.txt': paper('a'),
  'refs/b.bib': paper('b'),
  'refs/old/c.bib': paper('c'),
  'refs/todo.md': '',
};

describe('what init takes as a source', { tags: 'process' }, () => {
  test.each([
    ['citations.txt refs', ['b.bib', 'c.bib', 'citations.txt.bib']],
    ['refs/*.bib', ['b.bib']],
  ])('%s is copied under names that a build reads', async (sources, copies) => {
    const home = folderWith(FILES);
    expect(await runCommand(home, ['init', 'site', ...sources.split(' ')])).toMatchObject({ status: 0 });
    expect(filesIn(join(home, 'site/bib')).sort()).toEqual(copies);
    const { stdout } = await runCommand(join(home, 'site'), ['check', '--json']);
    expect(JSON.parse(stdout).entries).toBe(copies.length);
  });

  test.each([
    ['0000-0000-5555-0019', 'put "orcid:" before'],
    ['site 10.5555/a.1', 'put "doi:" before'],
    ['my site', 'init takes one folder'],
    ['citations.txt/site', 'cannot be written'],
  ])('init %s says "%s", and writes nothing', async (args, message) => {
    const home = folderWith(FILES);
    expect((await runCommand(home, ['init', ...args.split(' ')])).stderr).toContain(message);
    expect(filesIn(home).sort()).toEqual(Object.keys(FILES));
  });
});
