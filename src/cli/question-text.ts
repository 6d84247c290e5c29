import { printable, printableLines } from '../base/diagnostic.js';
import { linesFor } from '../preview/settings.js';
import type { Question } from '../tidy/question.js';

const SHOWN = { inTerminal: 5 };

const withEvidence = ({ text, evidence }: Question): string =>
  printable(evidence.length ? `${text} (${evidence.join('; ')})` : text);

const indented = (lines: string, depth: number): string => printableLines(lines).replace(/^/gm, ' '.repeat(depth));

/** The first open questions, as `check` opens with them. */
export function questionsAsText(questions: readonly Question[], isAllWanted = false): string {
  if (!questions.length) return '';
  const shown = isAllWanted ? questions : questions.slice(0, SHOWN.inTerminal);
  const lines = shown.flatMap((question) => {
    const width = Math.max(...question.answers.map(({ label }) => label.length));
    const answers = question.answers.map(({ label, settings }) => {
      const pasted = indented(linesFor(settings, true), width + 4).trimStart();
      return `  ${printable(label).padEnd(width)}  ${pasted}`;
    });
    return [withEvidence(question), ...answers];
  });
  if (shown.length < questions.length) lines.push(`and ${questions.length - shown.length} more`);
  const how = 'Paste an answer into the config, or click it at /_review/ in "bibsite serve".';
  return `Questions (${questions.length})\n${lines.join('\n')}\n${how}\n\n`;
}
