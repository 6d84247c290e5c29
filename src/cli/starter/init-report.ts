import { join } from 'node:path';
import { groupBy } from '../../core/base/collections.js';
import { printable } from '../../core/base/diagnostic.js';
import { SOURCE_FOLDER } from '../../core/options/schema.js';
import { displayPath } from '../../node/disk.js';
import { LEFT_BEHIND, type MovedSite } from '../migrate/move-in.js';
import type { InitRequest } from './init-request.js';
import type { Dependency } from './install-origin.js';

interface Outcome {
  request: InitRequest;
  paths: readonly string[];
  /** The paths that were there already. */
  kept: ReadonlySet<string>;
  dependency: Dependency;
  me: readonly string[];
  old: Pick<MovedSite, 'inputs' | 'left' | 'advice'> | undefined;
}

const MOST_LEFT = 12;
const LONGEST_LINE = 150;

/** What `init` says: the files, the next steps, and what stayed behind in an old site. */
export function initReport(outcome: Outcome): string[] {
  const { request, kept, dependency, old } = outcome;
  const { name } = request;
  const install = ['npm install', dependency.permission && `--${dependency.permission}`, dependency.spec];
  const steps = [
    name !== '.' && `cd ${/^[\w./-]+$/.test(name) ? name : JSON.stringify(name)}`,
    kept.has('package.json') ? install.filter(Boolean).join(' ') : 'npm install',
    'npx bibsite serve',
  ].filter(Boolean);
  const left = (old?.left ?? [])
    .slice(0, MOST_LEFT)
    .map((line) => `  - ${line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line}`);
  if (old && old.left.length > MOST_LEFT) left.push(`  - and ${old.left.length - MOST_LEFT} more`);
  return [
    fileLines(outcome),
    advice(outcome),
    ['To see the site:', ...steps.map((step) => `  ${step}`)],
    ['To publish it: push this folder to GitHub, and under Settings > Pages set Source to "GitHub Actions".'],
    left.length ? [`Not brought from the old site (${LEFT_BEHIND} has the whole list):`, ...left] : [],
    old?.advice ? [old.advice] : [],
  ]
    .filter(({ length }) => length)
    .flatMap((lines, index) => (index ? ['', ...lines] : lines))
    .map(printable);
}

/** A folder with many files takes one line. */
function fileLines({ request, paths, kept }: Outcome): string[] {
  const groups = groupBy(paths, (path) => [`${kept.has(path) ? 'kept ' : 'wrote'}\0${path.split('/')[0]}`]);
  return [...groups].flatMap(([key, group]) => {
    const [verb, top = ''] = key.split('\0');
    const line = (path: string): string => `${verb} ${displayPath(join(request.folder, path))}`;
    return group.length > 3 && top !== SOURCE_FOLDER ? `${line(top)}/ (${group.length} files)` : group.map(line);
  });
}

function advice({ request: { config, local, remote }, kept, dependency: { permission }, me, old }: Outcome): string[] {
  const unsaid = [old && "the old site's settings", remote.length && `the sources ${remote.join(', ')}`];
  const lacking = unsaid.filter(Boolean).join(' and ');
  const lines = [
    kept.has(config) &&
      lacking &&
      `${config} was there already, so it lacks ${lacking}. Remove it, and run this again.`,
    !kept.has(config) && me.length && `${config} takes you to be ${me.join('; ')}. Change "me" there if you are not.`,
    !kept.has(config) && !me.length && (local.length || old) && `To highlight your name, set "me" in ${config}.`,
    !local.length && !remote.length && !old?.inputs.length && 'Put your own .bib file in bib/.',
    kept.has('.npmrc') && `npm 12 and later need the line ${permission} in .npmrc.`,
  ];
  return lines.flatMap((line) => line || []);
}
