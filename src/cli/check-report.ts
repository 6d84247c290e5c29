import { groupBy } from '../core/base/collections.js';
import { type Diagnostic, formatDiagnostic, printable } from '../core/base/diagnostic.js';
import { plural } from '../core/base/plural.js';
import type { Source } from '../core/read/source.js';
import type { Findings } from './commands/check.js';
import { questionsAsText } from './question-text.js';

const EXCERPT_WIDTH = 100;
/** Up to this many diagnostics fit on one screen with their excerpts. Longer reports are summarized. */
const MAX_SHOWN_IN_FULL = 6;

const isGuess = ({ code }: Diagnostic): boolean => code.startsWith('guess-');
/** Guesses and questions never fail a strict check. A `probable-duplicate` note only repeats an open question. */
const isGuessOrQuestion = (found: Diagnostic): boolean => isGuess(found) || found.code === 'probable-duplicate';

interface Section {
  heading: string;
  includes(diagnostic: Diagnostic): boolean;
  /** How many examples this section has in a summarized report. Each diagnostic code gets at least one. */
  examples: number;
}

/** Each diagnostic goes into the first section that includes it. */
const SECTIONS: readonly Section[] = [
  { heading: 'Errors', includes: ({ severity }) => severity === 'error', examples: Infinity },
  { heading: 'Repaired or left out', includes: ({ severity }) => severity === 'warning', examples: 12 },
  { heading: 'Guessed', includes: isGuess, examples: 12 },
  { heading: 'Advice', includes: () => true, examples: 0 },
];

interface ReportFlags {
  json?: boolean;
  all?: boolean;
  quiet?: boolean;
  strict?: boolean;
}

/** Prints the report to standard error, and the counts to standard output. Returns the exit status. */
export async function printFindings(findings: Findings, { json, all, quiet, strict }: ReportFlags): Promise<number> {
  const { entries, diagnostics } = findings;
  const count = (wanted: string): number => diagnostics.filter(({ severity }) => severity === wanted).length;
  const [errors, warnings, notes] = [count('error'), count('warning'), count('note')];
  const guesses = diagnostics.filter(isGuess).length;
  const hasFailed = errors > 0 || entries === 0 || (strict && !diagnostics.every(isGuessOrQuestion));

  if (json) process.stdout.write(jsonText({ entries, errors, warnings, notes, guesses, diagnostics }));
  else if (hasFailed || !quiet) {
    // Wait for the write. If both streams go to one pipe, the counts could appear in the middle of a long report.
    await new Promise((resolve) => process.stderr.write(reportText(findings, all), resolve));
    const totals = [
      plural(entries, 'entry', 'entries'),
      errors && plural(errors, 'error'),
      plural(warnings, 'warning'),
      guesses && plural(guesses, 'guess', 'guesses'),
      plural(notes - guesses, 'note'),
    ];
    process.stdout.write(`${totals.filter(Boolean).join(', ')}\n`);
  }
  return hasFailed ? 1 : 0;
}

/** `JSON.stringify` does not escape the control characters 7F to 9F, which a terminal would interpret. */
const jsonText = (value: object): string =>
  `${JSON.stringify(value, null, 2).replace(/[\x7f-\x9f]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`)}\n`;

function reportText({ diagnostics, sources, questions = [] }: Findings, isAllWanted = false): string {
  // The `guess-owner` note is left out if a question asks who the owner is, since both say the same.
  const asksOwner = !isAllWanted && questions.some(({ about }) => about === 'owner');
  const reported = diagnostics.filter(({ code }) => !(asksOwner && code === 'guess-owner'));
  const bySection = groupBy(reported, (diagnostic) => [SECTIONS.find(({ includes }) => includes(diagnostic))]);
  const sourceNamed = new Map<string | undefined, Source>(sources.map((source) => [source.name, source]));
  const isInFull = isAllWanted || diagnostics.length <= MAX_SHOWN_IN_FULL;
  let text = questionsAsText(questions, isAllWanted);
  let isCut = false;
  for (const section of SECTIONS) {
    const found = bySection.get(section);
    if (!found) continue;
    if (bySection.size > 1 || !isInFull) text += `${section.heading} (${found.length})\n`;
    if (isInFull) {
      for (const diagnostic of found) text += withExcerpt(diagnostic, sourceNamed.get(diagnostic.file));
      continue;
    }
    for (const { shown, more } of examplesOf(found, section.examples)) {
      for (const diagnostic of shown) text += `${formatDiagnostic(diagnostic)}\n`;
      if (more) text += `  and ${more} more of this kind\n`;
      isCut ||= more > 0;
    }
    text += '\n';
  }
  return isCut ? `${text}"bibsite check --all" shows every problem with its line.\n` : text;
}

/**
 * For each diagnostic code, picks the first few diagnostics and counts the rest. The codes share `room` examples, so a
 * code with few diagnostics leaves more room for the other codes.
 */
function examplesOf(diagnostics: readonly Diagnostic[], room: number): { shown: Diagnostic[]; more: number }[] {
  const kinds = [...groupBy(diagnostics, ({ code }) => [code]).values()];
  const shownWith = (each: number): number => kinds.reduce((sum, { length }) => sum + Math.min(length, each), 0);
  let each = diagnostics.length <= room ? room : 1;
  while (each < room && shownWith(each + 1) <= room) each++;
  return kinds.map((all) => {
    // "and 1 more" would take a line too, so show that last diagnostic instead.
    const shown = all.length === each + 1 ? all : all.slice(0, each);
    return { shown, more: all.length - shown.length };
  });
}

/** Formats a diagnostic with its source line, a caret under the column, and the suggested fix. */
function withExcerpt({ fix, ...diagnostic }: Diagnostic, source: Source | undefined): string {
  const { line, column = 1, severity } = diagnostic;
  const lines = [formatDiagnostic(diagnostic)];
  const gutter = ' '.repeat(String(line ?? '').length);
  if (source && line && severity !== 'error' && !isGuess(diagnostic)) {
    const start = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
    const text = printable(source.line(line).slice(start, start + EXCERPT_WIDTH + 20));
    lines.push(` ${line} | ${text}`, ` ${gutter} | ${' '.repeat(column - 1 - start)}^`);
  }
  if (fix) lines.push(` ${gutter} = ${printable(fix)}`);
  return `${lines.join('\n')}\n\n`;
}
