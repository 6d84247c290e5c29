import { type Diagnostic, warning } from '../core/base/diagnostic.js';
import type { Arguments, Command } from './arguments.js';
import { SITE_FLAGS } from './flags.js';

/**
 * The options that only some commands use. In the config they cause no warning, since all commands share the config. As
 * a flag of another command, they are probably a mistake.
 */
const USED_BY: readonly (readonly [options: RegExp, commands: readonly Command[]])[] = [
  [/^(?:embedCss|filesUrl)$/, ['render']],
  [/^columns$/, ['export']],
  [/^(?:news|pages|static|css|pageSize|summary|chart|search|entryPath|entryPages|eprints)$/, ['build', 'serve']],
];

/** Warns about flags that the command ignores. `check` accepts the flags of every command, so that it can test them. */
export function unusedFlagWarnings({ command = 'check', options }: Arguments): Diagnostic[] {
  return SITE_FLAGS.flatMap(({ name, option = '' }) => {
    const [, commands] = USED_BY.find(([names]) => option in options && names.test(option)) ?? [];
    if (!commands || command === 'check' || commands.includes(command)) return [];
    const fix = `leave it out; it is for "bibsite ${commands[0]}"`;
    return warning('idle-option', {}, `--${name} has no effect on "bibsite ${command}"`, fix);
  });
}
