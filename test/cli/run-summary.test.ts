import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { runCommand } from '../support/command.js';
import { folderWith, read, write } from '../support/files.js';
import { entry } from '../support/library.js';

const works = (count, prefix = 'k') =>
  Array.from({ length: count }, (_, n) => entry(`${prefix}${n}`, { title: `Silt ${n}`, year: 2020 })).join('');
const build = (home, files = {}) => runCommand(write(home, files), ['build', '--no-search']);

function inWorkflow(home) {
  vi.stubEnv('BIBSITE_ANNOTATIONS', 'github');
  vi.stubEnv('GITHUB_STEP_SUMMARY', join(home, 'summary'));
}
afterEach(() => vi.unstubAllEnvs());

test('any build names the works that went, but not those with a new key', async () => {
  const home = folderWith();
  await build(home, { 'bib/a.bib': works(8) });
  expect((await build(home, { 'bib/a.bib': works(6) })).stdout).toContain('2 works left the site: k6, k7\n');
  expect((await build(home, { 'bib/a.bib': works(6, 'new') })).stdout).not.toContain('left the site');
});

test("a field's text makes no markup in the summary", async () => {
  const home = folderWith();
  await build(home, { 'bib/a.bib': works(1) });
  inWorkflow(home);
  await build(home, { 'bib/b.bib': entry('x', { title: '![a](b) *c*', author: '{[d](e)}', journal: '`f`' }) });
  const line = /### Added\n\n- (.*)/.exec(read(home, 'summary'))[1];
  expect(line.replace(/\\./g, '').replace(/[^![\]()*`<]/g, '')).toBe('****');
  expect(line).toContain(String.raw`\!\[a\]\(b\)`);
});

test('an urgent warning is the first annotation, and is in the summary', async () => {
  const home = folderWith({ 'bibsite.config.yaml': 'title: A #1 lab', '_site/.bibsite-snapshot.json': 'damaged' });
  inWorkflow(home);
  const { stderr } = await build(home, { 'bib/a.bib': works(1) });
  const codes = stderr.match(/(?<=^::warning .*title=)[\w-]+/gm);
  expect([codes[0], codes.length > 1]).toEqual(['damaged-snapshot', true]);
  expect(read(home, 'summary')).toMatch(/### Needs your attention\n\n- .*snapshot is damaged/);
});

test('an OpenAlex key in the config gets a warning that does not repeat it, and one in a flag gets none', async () => {
  const home = folderWith({ 'bib/a.bib': works(1), 'bibsite.config.yaml': 'title: A\nopenalexKey: hush' });
  const { stderr } = await build(home);
  expect(stderr).toMatch(/^bibsite.config.yaml:2:.*\[exposed-key\]/);
  expect(stderr).not.toContain('hush');
  write(home, { 'bibsite.config.yaml': 'title: A' });
  expect((await runCommand(home, ['build', '--no-search', '--openalex-key', 'hush'])).stderr).toBe('');
});
