import { groupBy } from '../core/base/collections.js';
import { type Diagnostic, formatDiagnostic, printable } from '../core/base/diagnostic.js';
import { plural } from '../core/base/plural.js';
import type { Source } from '../core/read/source.js';
import type { Findings } from './commands/check.js';
import { questionsAsText } from './question-text.js';

const EXCERPT_WIDTH = 100;
/** So few findings fit a screen with their excerpts. */
const MOST_IN_FULL = 6;

const isGuess = ({ code }: Diagnostic): boolean => code.startsWith('guess-');
/** These never fail a strict check. The note on a probable duplicate repeats an open question. */
const isGuessOrQuestion = (found: Diagnostic): boolean => isGuess(found) || found.code === 'probable-duplicate';

interface Section {
  heading: string;
  holds(diagnostic: Diagnostic): boolean;
  /** How many examples its kinds share in the summary. Each kind has at least one. */
  examples: number;
}

const SECTIONS: readonly Section[] = [
  { heading: 'Errors', holds: ({ severity }) => severity === 'error', examples: Infinity },
  { heading: 'Repaired or left out', holds: ({ severity }) => severity === 'warning', examples: 12 },
  { heading: 'Guessed', holds: isGuess, examples: 12 },
  { heading: 'Advice', holds: () => true, examples: 0 },
];

interface Flags {
  json?: boolean;
  all?: boolean;
  quiet?: boolean;
  strict?: boolean;
}

/** Prints the report, then the counts. Returns the exit status. */
export async function printFindings(findings: Findings, { json, all, quiet, strict }: Flags): Promise<number> {
  const { entries, diagnostics } = findings;
  const count = (wanted: string): number => diagnostics.filter(({ severity }) => severity === wanted).length;
  const [errors, warnings, notes] = [count('error'), count('warning'), count('note')];
  const guesses = diagnostics.filter(isGuess).length;
  const hasFailed = errors > 0 || entries === 0 || (strict && !diagnostics.every(isGuessOrQuestion));

  if (json) process.stdout.write(jsonText({ entries, errors, warnings, notes, guesses, diagnostics }));
  else if (hasFailed || !quiet) {
    // Where both streams share a pipe, the counts would otherwise land in the middle of a long report.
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

/** JSON leaves the control characters from 7F to 9F unescaped, and a terminal obeys them. */
const jsonText = (value: object): string =>
  `${JSON.stringify(value, null, 2).replace(/[\x7f-\x9f]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`)}\n`;

function reportText({ diagnostics, sources, questions = [] }: Findings, isAllWanted = false): string {
  // The question about the owner says all that the note on that guess does.
  const asksOwner = !isAllWanted && questions.some(({ about }) => about === 'owner');
  const reported = diagnostics.filter(({ code }) => !(asksOwner && code === 'guess-owner'));
  const bySection = groupBy(reported, (diagnostic) => [SECTIONS.find(({ holds }) => holds(diagnostic))]);
  const sourceNamed = new Map<string | undefined, Source>(sources.map((source) => [source.name, source]));
  const isInFull = isAllWanted || diagnostics.length <= MOST_IN_FULL;
  let text = questionsAsText(questions, isAllWanted);
  let isCut = false;
  for (const section of SECTIONS) {
    const found = bySection.get(section);
    if (!found) continue;
    if (bySection.size > 1 || !isInFull) text += `${section.heading} (${found.length})\n`;
    if (isInFull) {
      for (const diagnostic of found) text += explained(diagnostic, sourceNamed.get(diagnostic.file));
      continue;
    }
    for (const { shown, more } of examplesOf(found, section.examples)) {
      for (const diagnostic of shown) text += `${formatDiagnostic(diagnostic)}\n`;
      if (more) text += `  and ${more} more of this kind\n`;
      isCut ||= more > 0;
    }
    text += '\n';
  }
  return isCut ? `${text}"bibsite check --all" shows every finding with its line.\n` : text;
}

/** The first few of each kind, and a count of the rest. A rare kind leaves its share to the others. */
function examplesOf(diagnostics: readonly Diagnostic[], room: number): { shown: Diagnostic[]; more: number }[] {
  const kinds = [...groupBy(diagnostics, ({ code }) => [code]).values()];
  const shownWith = (each: number): number => kinds.reduce((sum, { length }) => sum + Math.min(length, each), 0);
  let each = diagnostics.length <= room ? room : 1;
  while (each < room && shownWith(each + 1) <= room) each++;
  return kinds.map((all) => {
    // "and 1 more" would take the same line as the finding itself.
    const shown = all.length === each + 1 ? all : all.slice(0, each);
    return { shown, more: all.length - shown.length };
  });
}

function explained({ fix, ...diagnostic }: Diagnostic, source: Source | undefined): string {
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
