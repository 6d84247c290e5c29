import { readFileSync } from 'node:fs';
import { basename, posix } from 'node:path';
import { packagePath } from '../io/package.js';
import type { InitRequest } from './init-request.js';
import type { Dependency } from './install-origin.js';

export const starter = (name: string): string => readFileSync(packagePath('starter', name), 'utf8');

/** Adds `.bib` to a name that a build would skip, such as Google Scholar's `citations.txt`. */
const readableName = (path: string): string =>
  basename(path).replace(/^\.+/, '') + (/\.(?:bib|bibtex|ris|json|ltb|tex|bbl)$/i.test(path) ? '' : '.bib');

/** The files of a new site folder, by path, apart from its config. */
export function starterFiles(
  { local, remote }: Pick<InitRequest, 'local' | 'remote'>,
  brought: ReadonlyMap<string, string | Buffer> | undefined,
  { spec, tarball, permission }: Dependency,
): Map<string, string | Buffer> {
  const files = new Map(brought);
  for (const path of local) {
    const content = readFileSync(path);
    const isTaken = (name: string): boolean => !content.equals(Buffer.from(files.get(name) ?? content));
    const file = readableName(path);
    let name = `bib/${file}`;
    for (let number = 2; isTaken(name); number++) name = `bib/${number}-${file}`;
    files.set(name, content);
  }
  if (!remote.length && ![...files.keys()].some((path) => path.startsWith('bib/')))
    files.set('bib/papers.bib', starter('papers.bib'));
  if (tarball) {
    const path = spec.replace('file:', '');
    files.set(path, tarball);
    files.set(posix.join(path, '../.gitignore'), '# The workflow installs bibsite from here.\n!bibsite-*.tgz\n');
  }
  if (permission)
    files.set('.npmrc', `# npm 12 and later install bibsite from its address only with this.\n${permission}\n`);
  const manifest = {
    private: true,
    scripts: { build: 'bibsite build', serve: 'bibsite serve', check: 'bibsite check' },
    dependencies: { bibsite: spec },
  };
  files.set('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
  files.set('.gitignore', starter('gitignore'));
  files.set('.github/workflows/pages.yml', workflow(remote));
  return files;
}

/** Each `${NAME}` in a source's address comes from the repository's secret of that name. */
function workflow(remote: readonly string[]): string {
  const names = new Set(['OPENALEX_API_KEY', ...(remote.join().match(/(?<=\$\{)\w+(?=\})/g) ?? [])]);
  return starter('pages.yml').replace(/^ +OPENALEX_API_KEY: .*\n/m, (line) =>
    [...names].map((name) => line.replaceAll('OPENALEX_API_KEY', name)).join(''),
  );
}
