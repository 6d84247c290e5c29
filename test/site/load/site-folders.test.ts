import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../src/core/base/limits.js';
import { NodeDisk } from '../../../src/node/disk.js';
import { SiteFolders } from '../../../src/site/load/links/site-folders.js';
import { folderWith } from '../../support/files.js';
import { LACKS } from '../../support/systems.js';

const PRIVATE =
  `papers.bib.bak papers.bib~ papers.bib.sav papers.bib.2024-01-01 papers.bib.gz papers-old.bib #notes.tex#
  draft.pdf.orig notes.BAK2 zotero.sqlite server.key server.pem id_rsa id_ed25519.pub store.p12 secrets.env
  prod.env.local _config.yml bibsite.config.json wp-config.php app.ini config.json credentials.json token.txt
  client_secret_12.json refs.ltb.1 refs-old.ltb refs-old.bibtex`.split(/\s+/);
const PUBLIC = `paper.pdf old.pdf secret-sharing.pdf config.pdf passwords.pdf env.pdf data.json survey.sav code.zip
  results.csv cite.ltb cite.bib gold.bib paper.bib.html paper.tar.gz configuration-space.py keys.txt notes.txt`.split(
  /\s+/,
);

function foldersWith(files) {
  const home = folderWith(files);
  return { home, folders: new SiteFolders(new NodeDisk(home), [], { home, files: [] }) };
}

test('backups, keys, and environment and config files are refused, and their near misses are not', () => {
  const files = Object.fromEntries([...PRIVATE, ...PUBLIC].map((name) => [name, 'text']));
  const { home, folders } = foldersWith({ ...files, 'talk.key': 'PK\x03\x04' });
  if (!LACKS.symbolicLinks) symlinkSync('secrets.env', join(home, 'harmless.pdf'));
  const admitted = [...PRIVATE, 'harmless.pdf', ...PUBLIC, 'talk.key'].filter((name) => folders.find(name, home).path);
  expect(admitted).toEqual([...PUBLIC, 'talk.key']);
});

test('the size of an attachment is judged without reading it', () => {
  const { home, folders } = foldersWith({ 'at.mp4': '', 'past.mp4': '' });
  truncateSync(join(home, 'at.mp4'), LIMITS.attachmentBytes);
  truncateSync(join(home, 'past.mp4'), LIMITS.attachmentBytes + 1);
  expect(['at.mp4', 'past.mp4'].map((name) => folders.isTooLarge(folders.find(name, home)))).toEqual([false, true]);
});
