import { LIST_OPTIONS } from '../core/options/list-options.js';
import { isSwitches, type SchemaShape } from '../core/options/parse.js';
import { SITE_OPTIONS } from '../core/options/site-options.js';
import { SOURCE_OPTIONS } from '../core/options/source-options.js';
import { TIDY_OPTIONS } from '../core/options/tidy-options.js';

export interface Flag {
  /** The flag's name without the leading dashes, such as `max-authors`. */
  name: string;
  /** The config option that the flag sets, such as `maxAuthors`. Flags in `COMMAND_FLAGS` have no such option. */
  option?: string;
  /** A flag of the kind `texts` can be repeated to give several values. */
  kind: 'boolean' | 'number' | 'text' | 'texts';
  description: string;
  /** The only command that accepts the flag. If this is not set, every command accepts it. */
  command?: string;
}

/** The kind of flag for each type of valibot schema. An option of any other type has no flag. */
const KINDS: Readonly<Record<string, Flag['kind']>> = {
  boolean: 'boolean',
  number: 'number',
  string: 'text',
  picklist: 'text',
  union: 'texts',
};

/**
 * Makes a flag for each option that has a simple value. `sources` has no flag, since sources are positional arguments.
 */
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

/** The flags that exist only on the command line, and not in the config. */
export const COMMAND_FLAGS: readonly Flag[] = [
  {
    name: 'config',
    kind: 'text',
    description: 'The config file. Default: `bibsite.config.yaml` or `.json`, if there is one.',
  },
  { name: 'quiet', kind: 'boolean', description: 'Prints nothing on success.' },
  {
    name: 'to',
    kind: 'text',
    command: 'export',
    description:
      'The format: `docx`, `markdown`, `text`, `csv`, `xlsx`, `coauthors`, `coauthors-xlsx`, `csl-json`, `bibtex`, `ris`, `bibitem`, `amsrefs` or `litbib`.',
  },
  { name: 'json', kind: 'boolean', command: 'check', description: 'Prints the problems as JSON.' },
  { name: 'all', kind: 'boolean', command: 'check', description: 'Prints every problem instead of a summary.' },
  {
    name: 'port',
    kind: 'number',
    command: 'serve',
    description: 'The port of the preview. Default: 8080, or the next free port.',
  },
  { name: 'pdf', kind: 'text', command: 'add', description: "The work's PDF, which is copied to `files/`." },
  { name: 'bib', kind: 'texts', command: 'init', description: 'Your .bib file, which is copied into the new site.' },
  {
    name: 'from',
    kind: 'text',
    command: 'init',
    description: 'The folder of an al-folio or jekyll-scholar site. Its papers and profile are copied.',
  },
  { name: 'help', kind: 'boolean', description: 'Prints the common options. With `--all`, prints all options.' },
  { name: 'version', kind: 'boolean', description: 'Prints the version.' },
];
