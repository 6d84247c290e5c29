import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { packageText } from '../../node/package.js';
import { sourceFileName } from '../../site/load/sources.js';
import type { InitRequest } from './init-request.js';
import type { Dependency } from './install-origin.js';
import { workflowsWith } from './workflow.js';

/** The files of a new site folder, by path, apart from its config. */
export function starterFiles(
  { local, remote }: Pick<InitRequest, 'local' | 'remote'>,
  brought: ReadonlyMap<string, string | Buffer> | undefined,
  dependency: Dependency,
): Map<string, string | Buffer> {
  const files = new Map(brought);
  for (const path of local) {
    const content = readFileSync(path);
    const isTaken = (name: string): boolean => !content.equals(Buffer.from(files.get(name) ?? content));
    const file = sourceFileName(path);
    let name = `bib/${file}`;
    for (let number = 2; isTaken(name); number++) name = `bib/${number}-${file}`;
    files.set(name, content);
  }
  if (![...files.keys()].some((path) => path.startsWith('bib/'))) {
    // The sample must not pass for the paper of someone who has a site or a record. Git keeps no empty folder.
    if (brought || remote.length) files.set('bib/.gitkeep', '');
    else files.set('bib/papers.bib', packageText('starter', 'papers.bib'));
  }
  for (const [path, content] of dependencyFiles(dependency)) files.set(path, content);
  const manifest = {
    private: true,
    scripts: { build: 'bibsite build', serve: 'bibsite serve', check: 'bibsite check' },
    dependencies: { bibsite: dependency.spec },
  };
  files.set('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
  files.set('.gitignore', packageText('starter', 'gitignore'));
  files.set('README.md', packageText('starter', 'README.md'));
  // Each `${NAME}` in a source's address comes from the repository's secret of that name.
  return new Map([...files, ...workflowsWith(remote.join().match(/(?<=\$\{)\w+(?=\})/g) ?? [])]);
}

/** What npm needs in a site's folder to install bibsite there. */
export function dependencyFiles({ spec, tarball, permission }: Dependency): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>();
  if (tarball) {
    const path = spec.replace('file:', '');
    files.set(path, tarball);
    files.set(posix.join(path, '../.gitignore'), '# The workflow installs bibsite from here.\n!bibsite-*.tgz\n');
  }
  if (permission)
    files.set('.npmrc', `# npm 12 and later install bibsite from its address only with this.\n${permission}\n`);
  return files;
}
