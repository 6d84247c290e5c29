import { appendFileSync } from 'node:fs';
import { relative } from 'node:path';
import { attempt } from '../core/base/attempt.js';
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
import type { BuildResult } from './commands/build.js';
import type { Announcer } from './commands/serve.js';

/** A run that memory-watch.ts started reaches the terminal through its parent. */
const isTerminal = (): boolean => process.stderr.isTTY || process.env.BIBSITE_WATCHED === 'terminal';

/** GitHub shows this on the line of the .bib file. */
export function annotation({ severity, file, line, column, message, fix, code }: Diagnostic): string {
  const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
  const path = file && !file.includes('://') && relative(process.env.GITHUB_WORKSPACE ?? '.', file);
  const properties = Object.entries({ file: path, line: path && line, col: path && column, title: code })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}`);
  return `::${severity === 'note' ? 'notice' : severity} ${properties.join(',')}::${escapeData(fix ? `${message}; ${fix}` : message)}`;
}

/** Everything that the command says, apart from its product. */
export class Messages implements Announcer {
  private nextProgress = Date.now() + 500;
  private hasProgressLine = false;

  constructor(private readonly isQuiet: boolean) {}

  /** Shown on a terminal, once a run has taken half a second. */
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
    for (const diagnostic of summarize(shown)) this.print(diagnostic);
  }

  previewed(entries: number): void {
    this.say(`${plural(entries, 'publication')} built`);
  }

  serving(address: string, editorAddress: string): void {
    process.stdout.write(`Preview at ${address} (Ctrl+C ends it)\n`);
    this.say(`Editor at ${editorAddress}`);
  }

  toSettle(questions: number, address: string): void {
    this.say(`${questions ? `${plural(questions, 'question')} for you` : 'Problems in your file'}: ${address}`);
  }

  async built({ folder, entries, guesses, questions, added, updated, removed }: BuildResult): Promise<void> {
    const changes = Object.entries({ added, updated, removed }).filter(([, count]) => count);
    const what = changes.map(([verb, count], index) => `${index ? count : plural(count, 'file')} ${verb}`).join(', ');
    if (guesses) this.say(guesses);
    this.say(`${plural(entries, 'publication')} in ${displayPath(folder)}: ${what || 'nothing changed'}`);
    const summary = process.env.BIBSITE_ANNOTATIONS && process.env.GITHUB_STEP_SUMMARY;
    if (!summary || !questions) return;
    const { questionsAsMarkdown } = await import('./question-text.js');
    // The site is published by now, so a summary that cannot be written must not fail the run.
    attempt(() => appendFileSync(summary, questionsAsMarkdown(questions())), undefined);
  }

  /** Prints why a command failed, even when quiet, and returns the exit status. */
  failure(thrown: unknown, earlier: readonly Diagnostic[]): number {
    for (const diagnostic of summarize(earlier)) this.print(diagnostic);
    if (thrown instanceof BibsiteError) this.print(thrown.diagnostic, thrown.excerpt);
    else {
      const trace = process.env.BIBSITE_DEBUG && thrown instanceof Error ? thrown.stack : undefined;
      this.print(diagnosticOf(thrown, 'please report it, with BIBSITE_DEBUG=1'), trace);
    }
    return thrown instanceof UsageError ? 2 : 1;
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
