import { join, resolve } from 'node:path';
import { groupBy } from '../base/collections.js';
import { usageError } from '../base/diagnostic.js';
import { loadCatalog, requireEntries } from '../load/catalog.js';
import { Disk, displayPath } from '../load/files/disk.js';
import { CONFIG_NAMES, openWorkspace } from '../load/workspace.js';
import { fullName } from '../model/names/name.js';
import { ownDependency } from '../publish/starter/install-origin.js';
import { starterFiles } from '../publish/starter/starter-files.js';
import { exists, writeNew } from '../publish/starter/write-new.js';

const SOURCE_FILE = /\.(?:bib|ris|json|ltb|tex)$/i;

/** `bibsite init`: makes a site folder. A file that is already there is left alone. */
export async function init(
  positionals: readonly string[],
  { bib = [] }: { bib?: string[] },
  say: (line: string) => void,
): Promise<void> {
  const [name = '.', extra] = positionals.filter((argument) => !SOURCE_FILE.test(argument));
  if (extra) usageError(`init takes one folder, but got "${name}" and "${extra}"`);
  const folder = resolve(name);
  const given = [...positionals.filter((argument) => SOURCE_FILE.test(argument)), ...bib].map((path) => resolve(path));
  const disk = new Disk();
  const lying = (where: string): string[] =>
    disk
      .list('names', where)
      .filter((file) => file.endsWith('.bib'))
      .map((file) => join(where, file));
  const sources = [given, lying(join(folder, 'bib')), lying(folder)].find(({ length }) => length) ?? [];
  const owner = sources.length ? await mostFrequentAuthor(sources) : undefined;

  const config = CONFIG_NAMES.find((file) => exists(join(folder, file))) ?? 'bibsite.config.yaml';
  const dependency = ownDependency();
  const files = starterFiles(sources, config, owner, dependency);

  const hadManifest = exists(join(folder, 'package.json'));
  for (const [path, content] of files)
    say(`${writeNew(join(folder, path), content) ? 'wrote' : 'kept '} ${displayPath(join(folder, path))}`);
  const steps = [
    name !== '.' && `cd ${/^[\w./-]+$/.test(name) ? name : JSON.stringify(name)}`,
    hadManifest ? `npm install ${dependency.spec}` : 'npm install',
    'npx bibsite serve',
  ].filter(Boolean);
  const advice = owner
    ? `${config} takes you to be ${owner}. Change "me" there if you are not.`
    : 'Put your own .bib file in bib/.';
  say(`\n${advice}\n\nTo see the site:\n${steps.map((step) => `  ${step}`).join('\n')}\n`);
  say('To publish it: push this folder to GitHub, and under Settings > Pages set Source to "GitHub Actions".');
}

async function mostFrequentAuthor(sources: string[]): Promise<string | undefined> {
  const workspace = openWorkspace({ options: { sources } });
  const catalog = await loadCatalog(workspace);
  requireEntries(catalog, workspace.problems);
  const works = groupBy(catalog.publications, ({ authors }) =>
    authors.names.filter((name) => !name.isOrganisation).map((name) => catalog.people.personOf(name)),
  );
  const [person] = [...works].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  return person && fullName(person.name);
}
