import { LIST_OPTIONS } from '../core/options/list-options.js';
import { isSwitches, type SchemaShape } from '../core/options/parse.js';
import { SITE_OPTIONS } from '../core/options/site-options.js';
import { SOURCE_OPTIONS } from '../core/options/source-options.js';
import { TIDY_OPTIONS } from '../core/options/tidy-options.js';

export interface Flag {
  /** Without the dashes. */
  name: string;
  /** The option that it sets, unless it belongs to the command line alone. */
  option?: string;
  kind: 'boolean' | 'number' | 'text' | 'texts';
  description: string;
  /** Default: all. */
  commands?: readonly string[];
}

const KINDS: Readonly<Record<string, Flag['kind']>> = {
  boolean: 'boolean',
  number: 'number',
  string: 'text',
  picklist: 'text',
  union: 'texts',
};

/** Each option with a simple value is a flag too. */
function flagsOf(options: Readonly<Record<string, SchemaShape>>): Flag[] {
  return Object.entries(options).flatMap(([option, { wrapped }]) => {
    const kind = isSwitches(wrapped) ? 'boolean' : KINDS[wrapped?.type ?? ''];
    const name = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return kind && option !== 'sources' ? { name, option, kind, description: descriptionOf(wrapped) } : [];
  });
}

export const descriptionOf = (schema: SchemaShape | undefined): string =>
  (schema as { pipe?: { description?: string }[] } | undefined)?.pipe?.findLast(({ description }) => description)
    ?.description ?? '';

export const LIST_FLAGS = flagsOf(LIST_OPTIONS);
export const SITE_FLAGS = flagsOf({ ...SITE_OPTIONS, ...SOURCE_OPTIONS, ...TIDY_OPTIONS });

export const OWN_FLAGS: readonly Flag[] = [
  {
    name: 'config',
    kind: 'text',
    description: 'The config file. Default: `bibsite.config.yaml` or `.json`, if there is one.',
  },
  { name: 'quiet', kind: 'boolean', description: 'Prints nothing on success.' },
  {
    name: 'to',
    kind: 'text',
    commands: ['export'],
    description:
      '`docx`, `markdown`, `text`, `csv`, `xlsx`, `coauthors`, `coauthors-xlsx`, `csl-json`, `bibtex`, `ris`, `bibitem`, `amsrefs` or `litbib`. `--out` saves any of them to a file.',
  },
  { name: 'json', kind: 'boolean', commands: ['check'], description: 'Prints the problems as JSON.' },
  { name: 'all', kind: 'boolean', commands: ['check'], description: 'Prints every finding, not a summary.' },
  { name: 'port', kind: 'number', commands: ['serve'], description: 'Default: 8080, or the next free one.' },
  { name: 'pdf', kind: 'text', commands: ['add'], description: "The work's PDF, which is copied to `files/`." },
  { name: 'bib', kind: 'texts', commands: ['init'], description: 'Your .bib file, which is copied into the new site.' },
  { name: 'from', kind: 'text', commands: ['init'], description: 'An al-folio or jekyll-scholar site to move in.' },
  { name: 'help', kind: 'boolean', description: 'Prints this text.' },
  { name: 'version', kind: 'boolean', description: 'Prints the version.' },
];
