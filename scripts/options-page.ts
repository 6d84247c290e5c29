// Writes docs/options.md from the tables that the program itself uses.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { stringify } from 'yaml';
import { COMMAND_FLAGS, descriptionOf, type Flag, LIST_FLAGS, SITE_FLAGS } from '../src/cli/flags.js';
import { COMMAND_HELP } from '../src/cli/help.js';
import { CORRECTION_OPTIONS } from '../src/core/options/correction-options.js';
import { LIST_OPTIONS } from '../src/core/options/list-options.js';
import { isSwitches, partsOf, type SchemaShape } from '../src/core/options/parse.js';
import { PLUGIN_OPTIONS } from '../src/core/options/plugin-options.js';
import { SITE_OPTIONS } from '../src/core/options/site-options.js';
import { SOURCE_OPTIONS } from '../src/core/options/source-options.js';
import { TIDY_OPTIONS } from '../src/core/options/tidy-options.js';
import { en } from '../src/core/words/en.js';

type Table = Readonly<Record<string, SchemaShape>>;

const code = (text: string): string => `\`${text}\``;

/** How the page names the value of each type of schema. Text is the default, so the page does not name it. */
const VALUES: Readonly<Record<string, string>> = {
  boolean: 'switch',
  number: 'number',
  union: 'one or several',
  array: 'list',
  record: 'table',
  strict_object: 'table',
};

function valueNameOf(schema: SchemaShape): string | undefined {
  if (isSwitches(schema)) return 'switch or table';
  return (
    VALUES[schema.type] ??
    (schema.type === 'picklist' ? schema.options?.map((choice) => code(String(choice))).join(', ') : undefined)
  );
}

function linesOf(options: Table, flags: readonly Flag[], indent = '', parent = ''): string[] {
  return Object.entries(options).flatMap(([name, outer]) => {
    const schema = outer.wrapped ?? outer;
    const flag = flags.find(({ option }) => option === name);
    const names = code(parent + name) + (flag ? `, ${code(`--${flag.name}`)}` : '');
    const value = valueNameOf(schema);
    const inner = Object.entries(partsOf(schema.item ?? schema) ?? {});
    // A named list also accepts all list options. Those are left out here, since they have their own section.
    const own = Object.fromEntries(inner.filter(([, part]) => !Object.values<unknown>(LIST_OPTIONS).includes(part)));
    return [
      `${indent}- ${names}${value ? ` (${value})` : ''}: ${descriptionOf(schema)}`,
      ...linesOf(own, [], '  ', `${name}${schema.item ? '[]' : ''}.`),
    ];
  });
}

const optionList = (options: Table, flags: readonly Flag[]): string => linesOf(options, flags).join('\n');

const COMMANDS = Object.entries(COMMAND_HELP).map(
  ([name, { usage, purpose }]) => `- ${code(`bibsite ${name} ${usage}`.trim())}: ${purpose}`,
);
const FLAGS = COMMAND_FLAGS.map(
  ({ name, command, description }) => `- ${code(`--${name}`)}${command ? ` (${command})` : ''}: ${description}`,
);

/** Whether a word's English text is just its name with spaces, such as "Press release" for `pressRelease`. */
const readsAsNamed = ([name, text]: [string, string]): boolean =>
  text.toLowerCase() === name.replace(/[A-Z]/g, ' $&').toLowerCase();
const PLAIN_WORDS = Object.entries(en).filter(readsAsNamed);
const OTHER_WORDS = Object.entries(en).filter((word) => !readsAsNamed(word));

export const optionsPage = (): string => `# Options

<!-- Written by "npm run docs:options". Change scripts/options-page.ts or src/core/options/ instead. -->

Put options in \`bibsite.config.yaml\` or \`bibsite.config.json\`, or pass them to the plugin. A flag overrides the file.
Paths in the file are relative to the file's folder. Text editors can use a JSON Schema in the package, at \`dist/config.schema.json\`.

An option takes text unless it says otherwise. A switch is \`true\` or \`false\`, and \`--no-NAME\` turns it off. For several
values, write \`[a, b]\` or repeat the flag. A table is \`{name: value}\`.

## Commands

${COMMANDS.join('\n')}

These flags exist only on the command line:

${FLAGS.join('\n')}

The exit status is 0 when done, warnings or not; 1 for bad input, or a warning under \`--strict\`; 2 for bad usage or
config. Problems go to standard error as \`FILE:LINE:COLUMN: severity: message [code]\`. With \`BIBSITE_ANNOTATIONS=github\`
they are also printed as GitHub annotations, and \`BIBSITE_DEBUG=1\` adds a stack trace to an unforeseen error.

## List options

${optionList(LIST_OPTIONS, LIST_FLAGS)}

## Site options

${optionList(SITE_OPTIONS, SITE_FLAGS)}

## Source options

${optionList(SOURCE_OPTIONS, SITE_FLAGS)}

## Corrections

${optionList(CORRECTION_OPTIONS, [])}

## Tidying options

${optionList(TIDY_OPTIONS, SITE_FLAGS)}

## Plugin options

${optionList(PLUGIN_OPTIONS, [])}

## Words

To change a word of the interface, name it under \`words\`. \`{n}\` and \`{names}\` are filled in, and \`|\` separates the
singular from the plural. In English they are:

\`\`\`yaml
${stringify({ words: Object.fromEntries(OTHER_WORDS) }, { lineWidth: 0 })}\`\`\`

The others read as they are named, such as "Press release" for \`pressRelease\`:
${PLAIN_WORDS.map(([name]) => code(name)).join(', ')}.
`;

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync('docs/options.md', optionsPage());
