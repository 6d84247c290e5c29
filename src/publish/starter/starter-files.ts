import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { packagePath } from '../../load/files/package.js';
import type { Dependency } from './install-origin.js';

const starter = (name: string): string => readFileSync(packagePath('starter', name), 'utf8');

/** The files of a new site folder, by path. */
export function starterFiles(
  sources: readonly string[],
  config: string,
  owner: string | undefined,
  dependency: Dependency,
): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>(sources.map((path) => [`bib/${basename(path)}`, readFileSync(path)]));
  if (!sources.length) files.set('bib/papers.bib', starter('papers.bib'));
  files.set(
    config,
    starter('config.yaml').replace(/^# me: .*/m, (line) => (owner ? `me: ${JSON.stringify(owner)}` : line)),
  );
  if (dependency.tarball) files.set(dependency.spec.replace('file:', ''), dependency.tarball);
  const manifest = {
    private: true,
    scripts: { build: 'bibsite build', serve: 'bibsite serve', check: 'bibsite check' },
    dependencies: { bibsite: dependency.spec },
  };
  files.set('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
  files.set('.gitignore', starter('gitignore'));
  files.set('.github/workflows/pages.yml', starter('pages.yml'));
  return files;
}
