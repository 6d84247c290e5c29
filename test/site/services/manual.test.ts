import { expect, test, vi } from 'vitest';
import { runCommand } from '../../support/command.js';
import { ROOT, read, write } from '../../support/files.js';
import { article, mockServices } from '../../support/services.js';
import { skipWaits } from '../../support/waits.js';

// The examples that need a service, which the test of the whole manual leaves out.

skipWaits();
const start = mockServices();

const blockOf = (mark) => read(ROOT, 'docs/services.md').split(`\`\`\`${mark}\n`)[1].split('```')[0];
const WORKS = [
  article(1, { citations: 3, year: 2024, abstract: 'Moss grows.' }),
  article(2, { citations: 48, doi: '10.5555/mud.2021.7' }),
];

async function readersFolder() {
  const { home } = await start({ works: WORKS });
  vi.stubEnv('XDG_CACHE_HOME', `${home}/cache`);
  return home;
}

test('the commands of the services page make a site, and print an entry', { tags: 'process' }, async () => {
  const home = await readersFolder();
  const results = [];
  for (const line of blockOf('sh manual').trim().split('\n'))
    results.push(await runCommand(home, line.replace(/ +#.*/, '').split(' ').slice(1)));
  expect(results).toMatchObject([
    { status: 0 },
    { status: 0, stderr: '', stdout: expect.stringMatching(/^@article\{doi:10\.5555\/mud\.2021\.7,.*plot 2/s) },
  ]);
  expect(read(home, '_site/index.html')).toMatch(/<h1.*Ada Voss.*plot 1.*Moss grows.*plot 2.*Cited by 48/s);
});

test('the config of the services page puts the most cited first, without abstracts', async () => {
  const home = await readersFolder();
  write(home, {
    'bibsite.config.yaml': blockOf('yaml remote'),
    'bib/additions.bib': '@misc{a, doi = {10.5555/a.1}, award_name = {Best paper}}',
  });
  const { stdout } = await runCommand(home, ['render', '--strict']);
  expect(stdout).toMatch(/plot 2.*Cited by 48.*plot 1.*Best paper/s);
  expect(stdout).not.toContain('Moss grows');
});
