import type { Diagnostic } from '../core/base/diagnostic.js';
import { packageVersion } from '../node/package.js';
import { withPublishedWorks } from '../node/publish/snapshot.js';
import type { NodeWorkspace } from '../node/workspace.js';
import { openWorkspace } from '../node/workspace.js';
import type { Setup } from '../site/load/workspace.js';
import { type Arguments, type Command, parseArguments } from './arguments.js';
import { loadSetup } from './config.js';
import { configWarnings } from './config-warnings.js';
import { helpText } from './help.js';
import { mayRunOutOfMemory, runWatched } from './memory-watch.js';
import { Messages } from './messages.js';
import { unusedFlagWarnings } from './unused-flags.js';

/** Runs the command and returns its exit status. A command's code is imported only when needed, to start faster. */
export async function main(argv: string[]): Promise<number> {
  let messages = new Messages(false);
  let workspace: NodeWorkspace | undefined;
  try {
    const args = parseArguments(argv);
    const { command, own } = args;
    const summaryFile = command === 'build' && process.env.BIBSITE_ANNOTATIONS && process.env.GITHUB_STEP_SUMMARY;
    const summary = summaryFile ? new (await import('./run-summary.js')).RunSummary(summaryFile) : undefined;
    messages = new Messages(own.quiet ?? false, summary);
    if (own.version || own.help || !command) {
      const isAskedFor = own.version || own.help;
      process[isAskedFor ? 'stdout' : 'stderr'].write(
        own.version ? `${packageVersion()}\n` : helpText(command, own.all),
      );
      return isAskedFor ? 0 : 2;
    }
    if (command === 'serve') {
      const warningsOf = (setup: Setup): Diagnostic[] => warningsAbout(openWorkspace(setup), args);
      return await (await import('./commands/serve.js')).serve(args, warningsOf, messages);
    }
    const say = (line: string): void => messages.say(line);
    if (command === 'init')
      await (await import('./commands/init.js')).init(args.positionals, { ...own, options: args.options }, say);
    else if (command === 'upgrade')
      (await import('./commands/upgrade.js')).upgrade(args.positionals, say, (one) => messages.warnings([one]));
    else if (command === 'add') {
      workspace = openWorkspace(loadSetup({ ...args, positionals: [] }), { progress: messages.progress });
      await (await import('./commands/add.js')).add(workspace, args.positionals, own.pdf, say);
      messages.warnings(workspace.problems.all);
    } else {
      workspace = openWorkspace(loadSetup(args), { progress: messages.progress });
      if (await mayRunOutOfMemory(workspace)) return await runWatched(command, workspace);
      warningsAbout(workspace, args).forEach(workspace.report);
      return await RUNNERS[command](workspace, own, messages);
    }
    return 0;
  } catch (thrown) {
    return messages.failure(thrown, workspace?.problems.all ?? []);
  }
}

/** A user who names sources on the command line leaves out the other files on purpose, so those get no warning. */
const warningsAbout = (workspace: NodeWorkspace, args: Arguments): Diagnostic[] => [
  ...unusedFlagWarnings(args),
  ...configWarnings(workspace),
  ...(args.positionals.length ? [] : workspace.sources.unreadFiles()),
];

type Runner = (workspace: NodeWorkspace, flags: Arguments['own'], messages: Messages) => Promise<number>;

/** Makes the runner for `render` or `export`. The content is produced first, so bad input leaves no partial output. */
const withOutput =
  (produce: (workspace: NodeWorkspace, flags: Arguments['own']) => Promise<string | Uint8Array>): Runner =>
  async (workspace, flags, messages) => {
    const content = await produce(withPublishedWorks(workspace), flags);
    if (flags.out) (await import('./save-output.js')).saveOutput(flags.out, content, workspace);
    else await new Promise((written) => process.stdout.write(content, written));
    messages.warnings(workspace.problems.all);
    return 0;
  };

const RUNNERS: Readonly<Record<Exclude<Command, 'serve' | 'init' | 'add' | 'upgrade'>, Runner>> = {
  async build(workspace, _, messages) {
    const result = await (await import('./commands/build.js')).build(workspace, messages.progress, messages.summary);
    messages.warnings(workspace.problems.all);
    if (!workspace.options.url)
      messages.say(
        "Give --url, the site's address, to get a sitemap, a feed, canonical links and PDF links for Google Scholar.",
      );
    messages.built(result);
    messages.summary?.built(result.entries, workspace.problems.all);
    return 0;
  },
  async check(workspace, flags) {
    const findings = await (await import('./commands/check.js')).check(workspace);
    const { printFindings } = await import('./check-report.js');
    return printFindings(findings, { ...flags, strict: workspace.options.strict });
  },
  render: withOutput(async (workspace) => (await import('./commands/render.js')).renderSources(workspace)),
  export: withOutput(async (workspace, flags) =>
    (await import('./commands/export.js')).exportSources(workspace, flags),
  ),
};
