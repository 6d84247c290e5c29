import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { init } from '../../../src/cli/commands/init.js';
import { configText } from '../../../src/cli/starter/config-text.js';
import { initRequest } from '../../../src/cli/starter/init-request.js';
import { starterFiles } from '../../../src/cli/starter/starter-files.js';
import { listen } from '../../support/browser-kit.mjs';
import { filesIn, folderWith, hashesOf, ROOT, read } from '../../support/files.js';
import { page, paper } from '../../support/old-site.js';
import { LACKS } from '../../support/systems.js';

const OWN = [...'abcdef'].map((key) => paper(key, { author: `Quill, Nora and ${key.toUpperCase()}oe, Rick` })).join('');

async function initIn(folder, sources, flags = {}) {
  const lines = [];
  await init([folder, ...sources], flags, (line) => lines.push(line));
  return { said: lines.join('\n'), config: parse(read(folder, 'bibsite.config.yaml')) };
}

test('identifiers and addresses are sources, not folders', () => {
  const remote = [
    'orcid:0000-0000-5555-0019',
    'doi:10.1234/a.json',
    'arxiv:2001.00001',
    'pmid:1',
    'https://example.org/a.bib',
  ];
  const folder = folderWith();
  expect(initRequest([remote[0], folder, ...remote.slice(1, -1)], { bib: remote.slice(-1) })).toMatchObject({
    folder,
    local: [],
    remote,
  });
});

test.skipIf(LACKS.symbolicLinks)('the new site may not lie inside the old one, not even by a link', () => {
  const home = folderWith({ 'old/_config.yml': '' });
  symlinkSync(join(home, 'old'), join(home, 'link'));
  const from = join(home, 'old');
  for (const name of ['old', 'old/new/site', 'link/new'])
    expect(() => initRequest([join(home, name)], { from })).toThrow(/inside the old one/);
  expect(initRequest([join(home, 'older')], { from }).folder).toBe(join(home, 'older'));
  expect(() => initRequest([home], { from: 'https://example.org' })).toThrow(/not an address; clone/);
});

test('the config takes the flags that describe the site, and no key', () => {
  const text = configText(
    { me: ['A $& B'], enrich: true, encoding: 'koi8-r', openalexKey: 'secret', offline: true },
    undefined,
  );
  expect(parse(text)).toEqual({ me: 'A $& B', enrich: true, encoding: 'koi8-r' });
});

test('init names the flags that it does not save', async () => {
  const { said, config } = await initIn(folderWith(), [], { options: { title: 'Ponds', groupBy: 'type' } });
  expect(config).toEqual({ title: 'Ponds' });
  expect(said).toContain('are not in bibsite.config.yaml: groupBy.');
  expect((await initIn(folderWith(), [], { options: { title: 'Ponds' } })).said).not.toContain('are not in');
});

test('the workflow passes secrets on', () => {
  const remote = ['https://example.org/a?key=$' + '{ZOTERO_KEY}'];
  const files = starterFiles({ local: [], remote }, undefined, { spec: 'github:a/b' });
  const { steps } = parse(files.get('.github/workflows/pages.yml')).jobs.build;
  const { uses, env } = steps.find(({ name }) => name === 'Build the site');
  expect(files.has(`${uses.slice(2)}/action.yml`)).toBe(true);
  for (const name of ['OPENALEX_API_KEY', 'ZOTERO_KEY']) expect(env[name]).toBe(`\${{ secrets.${name} }}`);
});

test('two files of one name are both copied', () => {
  const home = folderWith({ 'a/x.bib': 'one', 'b/x.bib': 'two' });
  const local = ['a', 'b', 'a'].map((name) => join(home, name, 'x.bib'));
  const files = [...starterFiles({ local, remote: [] }, undefined, { spec: '' })].filter(([path]) =>
    path.startsWith('bib/'),
  );
  expect(files.map(String)).toEqual(['bib/x.bib,one', 'bib/2-x.bib,two']);
});

test('only a site made from nothing gets the sample paper, and not one moved in without a .bib file', () => {
  const inBib = (brought) =>
    [...starterFiles({ local: [], remote: [] }, brought, { spec: '' }).keys()].filter((path) =>
      path.startsWith('bib/'),
    );
  expect([inBib(undefined), inBib(new Map([['pages/a.md', 'Text']]))]).toEqual([['bib/papers.bib'], ['bib/.gitkeep']]);
});

describe('the whole command', { tags: 'process' }, () => {
  test('a reading list has no owner', async () => {
    const { config, said } = await initIn(folderWith(), [join(ROOT, 'bib/classics.bib')]);
    expect([config, said]).toEqual([null, expect.stringContaining('set "me"')]);
  });

  test('a URL is named in the config, and tells the owner', async () => {
    const { origin, close } = await listen((_, response) => response.end(OWN));
    onTestFinished(close);
    const folder = folderWith();
    const { config } = await initIn(folder, [`${origin}/own.bib`]);
    expect([config, existsSync(join(folder, 'bib'))]).toEqual([
      { me: 'Nora Quill', sources: [`${origin}/own.bib`, 'bib'] },
      true,
    ]);
  });

  test('--from guesses an owner that the old site does not name, and ends with what stayed behind', async () => {
    const from = folderWith({
      '_config.yml': 'title: Ponds',
      '_bibliography/a.bib': OWN,
      '_posts/2020-01-01-a.md': page(''),
    });
    const before = hashesOf(from);
    const folder = folderWith();
    const { config, said } = await initIn(folder, [], { from });
    expect(config.me).toBe('Nora Quill');
    expect(said).toMatch(/Not copied from the old site \(left-behind.txt .*\n {2}- .*_posts\/2020-01-01-a.md$/);
    expect(filesIn(folder)).toContain('left-behind.txt');
    expect([filesIn(join(folder, 'bib')), hashesOf(from)]).toEqual([['a.bib'], before]);
  });
});
