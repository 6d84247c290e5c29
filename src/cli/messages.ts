import {
  BibsiteError,
  type Diagnostic,
  diagnosticOf,
  formatDiagnostic,
  type Progress,
  printable,
  printableLines,
  UsageError,
} from '../core/base/diagnostic.js';
import { plural } from '../core/base/plural.js';
import { summarize } from '../core/base/problems.js';
import { displayPath } from '../node/disk.js';
import { annotation } from './annotation.js';
import type { BuildResult } from './commands/build.js';
import type { Announcer } from './commands/serve.js';
import type { RunSummary } from './run-summary.js';

/** In a child process that memory-watch.ts started, standard error is a pipe, even if the parent has a terminal. */
const isTerminal = (): boolean => process.stderr.isTTY || process.env.BIBSITE_WATCHED === 'terminal';

const MAX_NAMED_WORKS = 30;

/** Prints a command's progress, warnings, errors and closing lines. It does not print the content of an export. */
export class Messages implements Announcer {
  private nextProgress = Date.now() + 500;
  private hasProgressLine = false;

  constructor(
    private readonly isQuiet: boolean,
    readonly summary?: RunSummary,
  ) {}

  /** Progress is shown only on a terminal, and only after the command has run for half a second. */
  readonly progress: Progress = (activity) => {
    if (!activity) return this.clearProgress();
    if (this.isQuiet || !isTerminal() || Date.now() < this.nextProgress) return;
    this.nextProgress = Date.now() + 100;
    this.hasProgressLine = true;
    process.stderr.write(`\r${printable(activity)}…\x1b[K`);
  };

  say(line: string): void {
    this.clearProgress();
    if (!this.isQuiet) process.stdout.write(`${printableLines(line)}\n`);
  }

  warnings(diagnostics: readonly Diagnostic[]): void {
    const shown = this.isQuiet ? diagnostics.filter(({ isUrgent }) => isUrgent) : diagnostics;
    this.printAll(shown);
  }

  previewed(entries: number): void {
    this.say(`${plural(entries, 'publication')} built`);
  }

  serving(address: string, editorAddress: string): void {
    process.stdout.write(`Preview at ${address} (press Ctrl+C to stop)\n`);
    this.say(`Editor at ${editorAddress}`);
  }

  suggestEditor(questions: number, address: string): void {
    this.say(`${questions ? `${plural(questions, 'question')} for you` : 'Problems in your file'}: ${address}`);
  }

  built({ folder, entries, guesses, removedWorks = [], added, updated, removed }: BuildResult): void {
    const changes = Object.entries({ added, updated, removed }).filter(([, count]) => count);
    const what = changes.map(([verb, count], index) => `${index ? count : plural(count, 'file')} ${verb}`).join(', ');
    if (guesses) this.say(guesses);
    if (removedWorks.length) {
      const rest = removedWorks.length > MAX_NAMED_WORKS ? ` and ${removedWorks.length - MAX_NAMED_WORKS} more` : '';
      this.say(
        `${plural(removedWorks.length, 'work')} left the site: ${removedWorks.slice(0, MAX_NAMED_WORKS).join(', ')}${rest}`,
      );
    }
    this.say(`${plural(entries, 'publication')} in ${displayPath(folder)}: ${what || 'nothing changed'}`);
  }

  /** Prints why a command failed, even with --quiet, and returns the exit status. */
  failure(thrown: unknown, earlier: readonly Diagnostic[]): number {
    const diagnostic = diagnosticOf(thrown, 'run it again with BIBSITE_DEBUG=1, and report the output');
    const trace = process.env.BIBSITE_DEBUG && thrown instanceof Error ? thrown.stack : undefined;
    this.printAll(earlier);
    this.print(diagnostic, thrown instanceof BibsiteError ? thrown.excerpt : trace);
    this.summary?.failed(diagnostic, earlier);
    return thrown instanceof UsageError ? 2 : 1;
  }

  private printAll(diagnostics: readonly Diagnostic[]): void {
    const shown = summarize(this.summary?.relevantAmong(diagnostics) ?? diagnostics);
    // GitHub shows only the first ten warnings of a step, so urgent warnings go first.
    if (process.env.BIBSITE_ANNOTATIONS) shown.sort((a, b) => Number(!a.isUrgent) - Number(!b.isUrgent));
    for (const diagnostic of shown) this.print(diagnostic);
  }

  private print(diagnostic: Diagnostic, excerpt?: string): void {
    this.clearProgress();
    const lines = [
      formatDiagnostic(diagnostic),
      excerpt && printableLines(excerpt),
      process.env.BIBSITE_ANNOTATIONS && annotation(diagnostic),
    ];
    process.stderr.write(`${lines.filter(Boolean).join('\n')}\n`);
  }

  private clearProgress(): void {
    if (this.hasProgressLine) process.stderr.write('\r\x1b[K');
    this.hasProgressLine = false;
  }
}
