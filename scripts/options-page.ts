// Writes docs/options.md from the tables that the program itself uses.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { descriptionOf, type Flag, LIST_FLAGS, OWN_FLAGS, SITE_FLAGS } from '../src/cli/flags.js';
import { USAGE } from '../src/cli/help.js';
import { LIST_OPTIONS } from '../src/options/list-options.js';
import { isSwitches, partsOf, type SchemaShape } from '../src/options/parse.js';
import { PLUGIN_OPTIONS } from '../src/options/plugin-options.js';
import { SITE_OPTIONS } from '../src/options/site-options.js';
import { SOURCE_OPTIONS } from '../src/options/source-options.js';
import { TIDY_OPTIONS } from '../src/options/tidy-options.js';
import { en } from '../src/words/en.js';

type Table = Readonly<Record<string, SchemaShape>>;

const code = (text: string): string => `\`${text}\``;

const table = (heads: string[], rows: string[][]): string =>
  [heads, heads.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

const VALUES: Readonly<Record<string, string>> = {
  string: 'text',
  boolean: 'true or false',
  number: 'number',
  union: 'text or list',
  array: 'list',
  record: 'table',
  strict_object: 'table',
};

function rowsOf(options: Table, flags: readonly Flag[], parent = ''): string[][] {
  return Object.entries(options).flatMap(([name, outer]) => {
    const schema = outer.wrapped ?? outer;
    const flag = flags.find(({ option }) => option === name);
    const value = isSwitches(schema)
      ? 'true, false or table'
      : (VALUES[schema.type] ?? schema.options?.map((choice) => code(String(choice))).join(', ') ?? '');
    const inner = Object.entries(partsOf(schema.item ?? schema) ?? {});
    // A named list's own list options stand in their own table.
    const own = Object.fromEntries(inner.filter(([, part]) => !Object.values<unknown>(LIST_OPTIONS).includes(part)));
    return [
      [code(parent + name), flag ? code(`--${flag.name}`) : '', value, descriptionOf(schema)],
      ...rowsOf(own, [], `${name}${schema.item ? '[]' : ''}.`),
    ];
  });
}

const optionTable = (options: Table, flags: readonly Flag[]): string =>
  table(['Option', 'Flag', 'Value', 'Meaning'], rowsOf(options, flags));

export const optionsPage = (): string => `# Options

<!-- Written by "npm run docs:options". Change scripts/options-page.ts or src/options/ instead. -->

Options stand in \`bibsite.config.yaml\` or \`bibsite.config.json\`, or are given to the plugin. Flags win over the file.
Paths in the file start at its folder. \`--no-NAME\` turns an option off, and a flag that takes a list can be repeated.
Editors find a JSON Schema in the package, at \`dist/config.schema.json\`.

## Commands

${table(
  ['Command', 'Use'],
  Object.entries(USAGE).map(([name, [pattern, purpose]]) => [code(`bibsite ${name} ${pattern}`), purpose]),
)}

${table(
  ['Flag', 'For', 'Meaning'],
  OWN_FLAGS.map(({ name, commands, description }) => [code(`--${name}`), commands?.join(', ') ?? 'all', description]),
)}

The exit status is 0 when done, warnings or not; 1 for bad input, or a warning under \`--strict\`; 2 for bad usage or
config. Problems go to standard error as \`FILE:LINE:COLUMN: severity: message [code]\`. With \`BIBSITE_ANNOTATIONS=github\`
they are also printed as GitHub annotations, and \`BIBSITE_DEBUG=1\` adds a stack trace to an unforeseen error.

## List options

${optionTable(LIST_OPTIONS, LIST_FLAGS)}

## Site options

${optionTable(SITE_OPTIONS, SITE_FLAGS)}

## Source options

${optionTable(SOURCE_OPTIONS, SITE_FLAGS)}

## Tidying options

${optionTable(TIDY_OPTIONS, SITE_FLAGS)}

## Plugin options

${optionTable(PLUGIN_OPTIONS, [])}

## Words

\`{n}\` and \`{names}\` are filled in, and \`|\` parts the singular from the plural.

\`\`\`yaml
language: de
words:
  selected: Höhepunkte
  count: "{n} Arbeit|{n} Arbeiten"
\`\`\`

${table(
  ['Name', 'In English'],
  Object.entries(en).map(([name, text]) => [code(name), code(JSON.stringify(text))]),
)}
`;

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync('docs/options.md', optionsPage());
