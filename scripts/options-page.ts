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
  record: 'mapping',
  strict_object: 'mapping',
};

function valueNameOf(schema: SchemaShape): string | undefined {
  if (isSwitches(schema)) return 'switch or mapping';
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

Put options in \`bibsite.config.yaml\` or \`bibsite.config.json\`, or pass them to the Eleventy plugin. Most options also have a flag
for the command line, which overrides the file. Paths in the file start at the file's folder. To have your text editor check the file,
point it to the JSON Schema \`dist/config.schema.json\` in the package.

An option takes a text, unless another kind of value follows its name in brackets:

| Kind of value | In the config file | On the command line |
|---|---|---|
| number | \`limit: 10\` | \`--limit 10\` |
| switch | \`search: true\` or \`search: false\` | \`--search\` or \`--no-search\` |
| one or several | \`me: Ada Poe\` or \`me: [Ada Poe, Ben Roe]\` | Repeat the flag for each value |
| list | \`members: [{name: Ada Poe}, {name: Ben Roe}]\` | No flag |
| mapping | \`theme: {font: sans, accent: teal}\` | No flag |

On this page, \`theme.font\` means \`font\` inside \`theme\`, and \`members[].name\` means \`name\` in each item of \`members\`.
A *stand-alone site* is a site that bibsite builds completely. A *fragment* is the list as HTML for another site, from \`bibsite render\`.

## Commands

${COMMANDS.join('\n')}

These flags exist only on the command line:

${FLAGS.join('\n')}

Each command ends with one of these exit statuses:

| Status | Meaning |
|---|---|
| 0 | The command succeeded. There may be warnings |
| 1 | A source has an error, or there is a warning and \`--strict\` is set |
| 2 | The command line or the config has a mistake |

Problems are printed to standard error as \`FILE:LINE:COLUMN: severity: message [code]\`. With the environment variable
\`BIBSITE_ANNOTATIONS=github\`, they are also printed as GitHub annotations. \`BIBSITE_DEBUG=1\` adds a stack trace to an unexpected error.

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

To change a heading or label of the site, put its name and your text under \`words\`. bibsite replaces \`{n}\` with a number and
\`{names}\` with names. A \`|\` separates the singular from the plural. These are the English texts:

\`\`\`yaml
${stringify({ words: Object.fromEntries(OTHER_WORDS) }, { lineWidth: 0 })}\`\`\`

For the following names, the English text is the name itself, such as "Press release" for \`pressRelease\`:
${PLAIN_WORDS.map(([name]) => code(name)).join(', ')}.
`;

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync('docs/options.md', optionsPage());
