import { type Diagnostic, formatDiagnostic, printable } from '../base/diagnostic.js';
import type { Findings } from '../commands/check.js';
import type { Source } from '../read/source.js';
import { plural } from './messages.js';

const EXCERPT_WIDTH = 100;

/** Prints each problem, then the counts. Returns the exit status. */
export async function printFindings(
  { entries, diagnostics, sources }: Findings,
  { json = false, quiet = false, strict = false },
): Promise<number> {
  const count = (wanted: string): number => diagnostics.filter(({ severity }) => severity === wanted).length;
  const counts = {
    entries,
    errors: count('error'),
    warnings: count('warning'),
    notes: count('note'),
  };
  const hasFailed = counts.errors > 0 || counts.entries === 0 || (strict && diagnostics.length > 0);

  if (json) process.stdout.write(`${JSON.stringify({ ...counts, diagnostics }, null, 2)}\n`);
  else if (hasFailed || !quiet) {
    const report = diagnostics
      .map((diagnostic) =>
        explained(
          diagnostic,
          sources.find(({ name }) => name === diagnostic.file),
        ),
      )
      .join('');
    // Where both streams share a pipe, the counts would otherwise land in the middle of a long report.
    await new Promise((resolve) => process.stderr.write(report, resolve));
    const totals = [
      plural(counts.entries, 'entry', 'entries'),
      counts.errors && plural(counts.errors, 'error'),
      plural(counts.warnings, 'warning'),
      plural(counts.notes, 'note'),
    ];
    process.stdout.write(`${totals.filter(Boolean).join(', ')}\n`);
  }
  return hasFailed ? 1 : 0;
}

function explained({ fix, ...diagnostic }: Diagnostic, source: Source | undefined): string {
  const { line, column = 1, severity } = diagnostic;
  const lines = [formatDiagnostic(diagnostic)];
  const gutter = ' '.repeat(String(line ?? '').length);
  if (source && line && severity !== 'error') {
    const start = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
    const text = printable(source.line(line).slice(start, start + EXCERPT_WIDTH + 20));
    lines.push(` ${line} | ${text}`, ` ${gutter} | ${' '.repeat(column - 1 - start)}^`);
  }
  if (fix) lines.push(` ${gutter} = ${printable(fix)}`);
  return `${lines.join('\n')}\n\n`;
}
