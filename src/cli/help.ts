import type { Command } from './arguments.js';
import { type Flag, LIST_FLAGS, OWN_FLAGS, SITE_FLAGS } from './flags.js';

export const USAGE: Readonly<Record<Command, readonly [string, string]>> = {
  build: ['[sources...] [--out DIR] [--url URL]', 'make the site'],
  serve: ['[sources...]', 'preview it, with live reload'],
  render: ['[sources...]', 'print an HTML fragment'],
  export: ['[sources...] --to FORMAT', 'print it in another format'],
  check: ['[sources...] [--json]', 'list problems and how to mend them'],
  add: ['ID... [--pdf FILE]', 'add a work by DOI, arXiv id or PMID'],
  init: ['[folder] [sources...] [--from DIR]', 'make a site folder for GitHub Pages'],
  upgrade: ['', 'bring that folder to this version'],
};

const COLUMN = 26;
const WIDTH = 100;

function flagLines({ name, kind, description }: Flag): string {
  const isWorthTurningOff = kind === 'boolean' && /Default: on|`false`/.test(description);
  const label = `  --${isWorthTurningOff ? '[no-]' : ''}${name}${kind === 'boolean' ? '' : kind === 'number' ? ' N' : ' …'}`;
  const lines = description.replaceAll('`', '').match(new RegExp(`\\S.{0,${WIDTH - COLUMN - 1}}(?= |$)`, 'g')) ?? [];
  return label.padEnd(COLUMN) + lines.join(`\n${' '.repeat(COLUMN)}`);
}

export function helpText(command: Command | undefined): string {
  const usage = Object.entries(USAGE)
    .filter(([name]) => !command || name === command)
    .map(([name, [pattern, purpose]]) => `  bibsite ${name.padEnd(8)}${pattern.padEnd(39)}${purpose}`);
  const own = OWN_FLAGS.filter(({ commands }) => !command || !commands || commands.includes(command));
  const groups =
    command === 'init' || command === 'add' || command === 'upgrade'
      ? { Options: own }
      : { Options: own, 'List options': LIST_FLAGS, 'Site options': SITE_FLAGS };
  return [
    'bibsite turns .bib files into a publication website.',
    usage.join('\n'),
    'A source is a file, a folder, a glob, -, an http(s) URL, orcid:ID, doi:DOI, arxiv:ID or pmid:ID.\nThe default is bib/.',
    ...Object.entries(groups).map(([title, flags]) => `${title}:\n${flags.map(flagLines).join('\n')}`),
    'Exit status: 0 done; 1 bad input, or a warning under --strict; 2 bad usage or config.\n',
  ].join('\n\n');
}
