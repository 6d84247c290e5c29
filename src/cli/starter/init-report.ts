import { join } from 'node:path';
import { groupBy } from '../../core/base/collections.js';
import { printable } from '../../core/base/diagnostic.js';
import { SOURCE_FOLDER } from '../../core/options/schema.js';
import { displayPath } from '../../node/disk.js';
import { LEFT_BEHIND, type MovedSite } from '../migrate/move-in.js';
import type { InitRequest } from './init-request.js';
import type { Dependency } from './install-origin.js';

interface InitOutcome {
  request: InitRequest;
  paths: readonly string[];
  /** The paths of the files that already existed, and were not overwritten. */
  kept: ReadonlySet<string>;
  dependency: Dependency;
  /** The owner's names, as they were written to the config. */
  me: readonly string[];
  /** The options that were given as flags, but that `init` does not write to the config. */
  unsavedOptions: readonly string[];
  /** The site that `--from` names, if the flag was given. */
  old: Pick<MovedSite, 'inputs' | 'left' | 'advice'> | undefined;
}

const MAX_LEFT_BEHIND_LINES = 12;
const MAX_LINE_LENGTH = 150;

/** The lines that `init` prints: the files, the next steps, and what was not copied from an old site. */
export function initReport(outcome: InitOutcome): string[] {
  const { request, kept, dependency, old } = outcome;
  const { name } = request;
  const install = ['npm install', dependency.permission && `--${dependency.permission}`, dependency.spec];
  const steps = [
    name !== '.' && `cd ${/^[\w./-]+$/.test(name) ? name : JSON.stringify(name)}`,
    kept.has('package.json') ? install.filter(Boolean).join(' ') : 'npm install',
    'npx bibsite serve',
  ].filter(Boolean);
  const left = (old?.left ?? [])
    .slice(0, MAX_LEFT_BEHIND_LINES)
    .map((line) => `  - ${line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line}`);
  if (old && old.left.length > MAX_LEFT_BEHIND_LINES)
    left.push(`  - and ${old.left.length - MAX_LEFT_BEHIND_LINES} more`);
  return [
    fileLines(outcome),
    advice(outcome),
    ['To see the site:', ...steps.map((step) => `  ${step}`)],
    ['To publish it: push this folder to GitHub, and under Settings > Pages set Source to "GitHub Actions".'],
    left.length ? [`Not copied from the old site (${LEFT_BEHIND} has the whole list):`, ...left] : [],
    old?.advice ? [old.advice] : [],
  ]
    .filter(({ length }) => length)
    .flatMap((lines, index) => (index ? ['', ...lines] : lines))
    .map(printable);
}

/** One line for each file that was written or kept. A folder with many files gets a single line, except for `bib/`. */
function fileLines({ request, paths, kept }: InitOutcome): string[] {
  const groups = groupBy(paths, (path) => [`${kept.has(path) ? 'kept ' : 'wrote'}\0${path.split('/')[0]}`]);
  return [...groups].flatMap(([key, group]) => {
    const [verb, top = ''] = key.split('\0');
    const line = (path: string): string => `${verb} ${displayPath(join(request.folder, path))}`;
    return group.length > 3 && top !== SOURCE_FOLDER ? `${line(top)}/ (${group.length} files)` : group.map(line);
  });
}

function advice({
  request: { config, local, remote },
  kept,
  dependency: { permission },
  me,
  old,
  unsavedOptions,
}: InitOutcome): string[] {
  const unsaved = [old && "the old site's settings", remote.length && `the sources ${remote.join(', ')}`];
  const lacking = unsaved.filter(Boolean).join(' and ');
  const lines = [
    kept.has(config) &&
      lacking &&
      `${config} already existed, so it lacks ${lacking}. Remove the file, and run this command again.`,
    !kept.has(config) &&
      me.length &&
      `${config} says that you are ${me.join('; ')}. If that is wrong, change "me" there.`,
    !kept.has(config) && !me.length && (local.length || old) && `To highlight your name, set "me" in ${config}.`,
    !local.length && !remote.length && !old?.inputs.length && 'Put your own .bib file in bib/.',
    unsavedOptions.length &&
      `These options were used for this command only, and are not in ${config}: ${unsavedOptions.join(', ')}.`,
    kept.has('.npmrc') && `npm 12 and later need the line ${permission} in .npmrc.`,
  ];
  return lines.flatMap((line) => line || []);
}
