import { parseArgs } from 'node:util';
import { usageError } from '../core/base/diagnostic.js';
import { nearest } from '../core/base/nearest.js';
import { COMMAND_FLAGS, type Flag, LIST_FLAGS, SITE_FLAGS } from './flags.js';

export const COMMANDS = ['build', 'serve', 'render', 'export', 'check', 'add', 'init', 'upgrade'] as const;
export type Command = (typeof COMMANDS)[number];

export interface Arguments {
  command: Command | undefined;
  positionals: string[];
  /** The values of the flags that set a config option, by the option's name. They are not validated yet. */
  options: Record<string, unknown>;
  /** The values of the flags that exist only on the command line. */
  own: {
    config?: string;
    quiet?: boolean;
    to?: string;
    /** The file that `export` or `render` writes. This differs from the option `out`, which is the site's folder. */
    out?: string;
    json?: boolean;
    all?: boolean;
    from?: string;
    pdf?: string;
    port?: number;
    bib?: string[];
    help?: boolean;
    version?: boolean;
  };
}

const FLAGS = new Map([...LIST_FLAGS, ...SITE_FLAGS, ...COMMAND_FLAGS].map((flag) => [flag.name, flag]));
const SHORT_NAMES: Readonly<Record<string, string>> = { help: 'h', version: 'v', quiet: 'q', out: 'o' };

export function parseArguments(args: string[]): Arguments {
  const declared = [...FLAGS.values()].map(({ name, kind }) => [
    name,
    { type: kind === 'boolean' ? 'boolean' : 'string', ...(SHORT_NAMES[name] && { short: SHORT_NAMES[name] }) },
  ]);
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(declared),
    strict: false,
    allowPositionals: true,
    tokens: true,
  });
  // "bibsite help build" means the same as "bibsite build --help".
  const isHelpCommand = positionals[0] === 'help';
  const wantsHelp = isHelpCommand || tokens.some((token) => token.kind === 'option' && token.name === 'help');
  const [typed, ...rest] = positionals.slice(isHelpCommand ? 1 : 0);
  const command = COMMANDS.find((name) => name === typed);
  const options: Record<string, unknown> = {};
  const own: Record<string, unknown> = { help: wantsHelp };
  if (typed !== undefined && !command) {
    const meant = /[./]/.test(typed) ? `build ${typed}` : nearest(typed, COMMANDS);
    usageError(`"${typed}" is not a command`, `did you mean "bibsite ${meant}"?`);
  }
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const negated = token.name.startsWith('no-') ? FLAGS.get(token.name.slice(3)) : undefined;
    const flag = negated?.kind === 'boolean' ? negated : FLAGS.get(token.name);
    if (!flag) {
      const fix = token.rawName.startsWith('--')
        ? `did you mean --${nearest(token.name, FLAGS.keys())}?`
        : 'put -- before a file name that starts with a dash';
      usageError(`${token.rawName} is not an option`, fix);
    }
    // With --help, every command accepts --all.
    if (command && flag.command && flag.command !== command && !wantsHelp)
      usageError(`${token.rawName} works only with "bibsite ${flag.command}"`);
    // For `export` and `render`, --out names a file to write, so it does not set the option `out`.
    const values =
      flag.option && !((command === 'export' || command === 'render') && flag.name === 'out') ? options : own;
    const name = flag.option ?? flag.name;
    // In `--title --strict`, the second flag is not the value of the first.
    const value = token.inlineValue || !token.value?.startsWith('--') ? token.value : undefined;
    values[name] = flag === negated ? false : flagValue(flag, value, values[name]);
  }
  return { command, positionals: rest, options, own };
}

/** Converts the text typed after a flag. `earlier` holds the values so far, for a flag that can be repeated. */
function flagValue({ name, kind }: Flag, typed: string | undefined, earlier: unknown): unknown {
  if (kind === 'boolean')
    return /^(?:true|false)$/.test(typed ?? 'true') ? typed !== 'false' : usageError(`--${name} takes no value`);
  if (typed === undefined) usageError(`--${name} needs a value`);
  if (kind === 'number')
    return /^\d+(?:\.\d+)?$/.test(typed) ? Number(typed) : usageError(`--${name} needs a number, not "${typed}"`);
  return kind === 'texts' ? [...((earlier as string[] | undefined) ?? []), typed] : typed;
}
