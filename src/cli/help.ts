import type { Command } from './arguments.js';
import { COMMAND_FLAGS, type Flag, LIST_FLAGS, SITE_FLAGS } from './flags.js';

interface CommandHelp {
  /** The arguments that follow the command's name. */
  usage: string;
  purpose: string;
  /** The names of the flags that the short help shows, separated by spaces. */
  common: string;
  /** Each example is the text that follows `bibsite COMMAND`. The general help shows the first one of some commands. */
  examples: readonly string[];
}

export const COMMAND_HELP: Readonly<Record<Command, CommandHelp>> = {
  build: {
    usage: '[sources...] [--out DIR] [--url URL]',
    purpose: 'make the site',
    common: 'out url me title style config',
    examples: ['papers.bib --url https://example.org/'],
  },
  serve: {
    usage: '[sources...]',
    purpose: 'preview the site and edit it in your browser',
    common: 'port me style config',
    examples: ['papers.bib'],
  },
  render: {
    usage: '[sources...]',
    purpose: 'print the list as HTML, for another site',
    common: 'out query group-by style me embed-css',
    examples: ['papers.bib --out list.html'],
  },
  export: {
    usage: '[sources...] --to FORMAT',
    purpose: 'write the list for Word, Excel, LaTeX and more',
    common: 'to out query style me',
    examples: ['papers.bib --to docx --out list.docx'],
  },
  check: {
    usage: '[sources...] [--json]',
    purpose: 'list problems and how to fix them',
    common: 'all json strict config',
    examples: ['papers.bib --all'],
  },
  add: {
    usage: 'ID... [--pdf FILE]',
    purpose: 'add a work by DOI, arXiv id or PMID',
    common: 'pdf config',
    examples: ['10.1234/abc --pdf paper.pdf'],
  },
  init: {
    usage: '[folder] [sources...] [--from DIR]',
    purpose: 'make a site folder for GitHub Pages',
    common: 'from me title description url language style enrich encoding',
    examples: ['my-site papers.bib', 'my-site --from old-site'],
  },
  upgrade: { usage: '', purpose: 'update a site folder to this version', common: 'quiet', examples: [''] },
};

/** The help without a command shows these flags, and an example of these commands. */
const GENERAL = { common: 'out url me config', examples: ['serve', 'build', 'init'] } as const;
/** These commands show no list of works, so their full help leaves out the list options and site options. */
const WITHOUT_LIST: readonly Command[] = ['add', 'init', 'upgrade'];

const DESCRIPTION_COLUMN = 24;
/** Matches one line of a description: as many words as fit into a terminal of 80 columns, or one longer word. */
const DESCRIPTION_LINE = new RegExp(String.raw`\S.{0,${78 - DESCRIPTION_COLUMN}}(?= |$)|\S+`, 'g');

/** The descriptions are Markdown, for docs/options.md. "The [editor](editor.md) at `_edit/`" gives "The editor at _edit/". */
const withoutMarkdown = (text: string): string => text.replace(/\[([^\]]*)\]\([^)]*\)|`/g, '$1');

function flagLines({ name, kind, description }: Flag): string {
  const isWorthTurningOff = kind === 'boolean' && /Default: on|`false`/.test(description);
  const value = kind === 'boolean' ? '' : kind === 'number' ? ' N' : ' …';
  const label = `--${isWorthTurningOff ? '[no-]' : ''}${name}${value} `;
  const lines = withoutMarkdown(description).match(DESCRIPTION_LINE) ?? [];
  return label.padEnd(DESCRIPTION_COLUMN - 2) + lines.join(`\n${' '.repeat(DESCRIPTION_COLUMN)}`);
}

const section = (title: string, lines: readonly string[]): string =>
  lines.length ? [`${title}:`, ...lines].join('\n  ') : '';

/** The help for one command, or for bibsite as a whole. It shows only the common flags, unless `showsAll` is true. */
export function helpText(command: Command | undefined, showsAll = false): string {
  const help = command && COMMAND_HELP[command];
  const flags = [...COMMAND_FLAGS, ...LIST_FLAGS, ...SITE_FLAGS];
  const common = (help ?? GENERAL).common.split(' ').flatMap((name) => flags.filter((flag) => flag.name === name));
  const otherFlags = {
    'Other options': COMMAND_FLAGS.filter((flag) => !command || (flag.command ?? command) === command),
    ...(!WITHOUT_LIST.some((name) => name === command) && { 'List options': LIST_FLAGS, 'Site options': SITE_FLAGS }),
  };
  const examples = help
    ? help.examples.map((example) => `bibsite ${command} ${example}`.trim())
    : GENERAL.examples.map((name) => `bibsite ${name} ${COMMAND_HELP[name].examples[0]}`);
  const commands = Object.entries(COMMAND_HELP).map(([name, { purpose }]) => `bibsite ${name.padEnd(14)}${purpose}`);

  const blocks = [
    help ? `bibsite ${command}: ${help.purpose}` : 'bibsite turns .bib files into a publication website.',
    help ? section('Usage', [`bibsite ${command} ${help.usage}`.trim()]) : section('Commands', commands),
    help?.usage.startsWith('[sources') &&
      'A source is a file, a folder, a glob, a URL, orcid:ID, doi:DOI, arxiv:ID,\npmid:ID, or - for standard input. The default is bib/.',
    section('Examples', examples),
    section('Common options', common.map(flagLines)),
    ...(showsAll
      ? [
          ...Object.entries(otherFlags).map(([title, group]) =>
            section(title, group.filter((flag) => !common.includes(flag)).map(flagLines)),
          ),
          'Exit status: 0 done; 1 bad input, or a warning under --strict;\n2 bad usage or config.',
        ]
      : [`More: ${command ? '' : '"bibsite COMMAND --help", or '}"--help --all" for all options.`]),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
