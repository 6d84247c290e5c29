import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NodeDisk } from '../../../src/node/disk.js';
import { outputFolder } from '../../../src/node/publish/output-folder.js';
import { folderWith } from '../../support/files.js';

test.each(['bib', 'static', 'pages', 'news'])('a site cannot go into %s, from where it would be read again', (name) => {
  const disk = new NodeDisk(folderWith({ [`${name}/a.md`]: '' }));
  expect(() => outputFolder({ news: 'news', out: `${name}/site` }, disk)).toThrow('which the site is made from');
  expect(outputFolder({ news: 'news', out: `${name}-site` }, disk)).toBe(join(disk.root, `${name}-site`));
});
