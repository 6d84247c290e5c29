import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { packageText } from '../../node/package.js';
import { sourceFileName } from '../../site/load/sources.js';
import type { InitRequest } from './init-request.js';
import type { Dependency } from './install-origin.js';
import { workflowsWith } from './workflow.js';

/** Returns the files of a new site folder by path, except for the config. `migrated` holds the files of an old site. */
export function starterFiles(
  { local, remote }: Pick<InitRequest, 'local' | 'remote'>,
  migrated: ReadonlyMap<string, string | Buffer> | undefined,
  dependency: Dependency,
): Map<string, string | Buffer> {
  const files = new Map(migrated);
  for (const path of local) {
    const content = readFileSync(path);
    // A name is taken only if a file with different content has it.
    const isTaken = (name: string): boolean => !content.equals(Buffer.from(files.get(name) ?? content));
    const file = sourceFileName(path);
    let name = `bib/${file}`;
    for (let number = 2; isTaken(name); number++) name = `bib/${number}-${file}`;
    files.set(name, content);
  }
  if (![...files.keys()].some((path) => path.startsWith('bib/'))) {
    // Someone with an old site or an ORCID record gets no sample paper, which could be mistaken for their own. They get
    // .gitkeep, since git does not store empty folders.
    if (migrated || remote.length) files.set('bib/.gitkeep', '');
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
  // The workflow fills each `${NAME}` in a source's URL from the repository secret with that name.
  return new Map([...files, ...workflowsWith(remote.join().match(/(?<=\$\{)\w+(?=\})/g) ?? [])]);
}

/** Returns the files that npm needs in a site's folder to install bibsite there. */
export function dependencyFiles({ spec, tarball, permission }: Dependency): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>();
  if (tarball) {
    const path = spec.replace('file:', '');
    files.set(path, tarball);
    files.set(posix.join(path, '../.gitignore'), '# The workflow installs bibsite from here.\n!bibsite-*.tgz\n');
  }
  if (permission)
    files.set(
      '.npmrc',
      `# npm 12 and later need this setting to install bibsite from a git or web address.\n${permission}\n`,
    );
  return files;
}
