import { printable, printableLines } from '../core/base/diagnostic.js';
import type { Question } from '../core/tidy/question.js';
import { linesFor } from '../site/edits/settings.js';

const SHOWN = { inTerminal: 5, inSummary: 10 };

const withEvidence = ({ text, evidence }: Question): string =>
  printable(evidence.length ? `${text} (${evidence.join('; ')})` : text);

const indented = (lines: string, depth: number): string => printableLines(lines).replace(/^/gm, ' '.repeat(depth));

/** The first open questions, as `check` opens with them. */
export function questionsAsText(questions: readonly Question[], isAllWanted: boolean): string {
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
  const how = 'Paste an answer into the config, or click it at /_edit/ in "bibsite serve".';
  return `Questions (${questions.length})\n${lines.join('\n')}\n${how}\n\n`;
}

/** A field's text must make no link, picture or markup. */
export const escapeMarkdown = (text: string): string => printable(text).replace(/[!-/:-@[-`{-~]/g, '\\$&');

/** The first open questions, for the summary of a GitHub workflow's run. */
export function questionsAsMarkdown(questions: readonly Question[]): string {
  if (!questions.length) return '';
  const shown = questions.slice(0, SHOWN.inSummary);
  const blocks = [
    '## Questions about your publications',
    'To answer one, paste its lines into `bibsite.config.yaml`. If the first line is there already, add only the others below it.',
    ...shown.flatMap((question) => [
      `### ${escapeMarkdown(question.text)}`,
      escapeMarkdown(question.evidence.join('; ')),
      ...question.answers.flatMap(({ label, settings }) => [
        `**${escapeMarkdown(label)}**`,
        indented(linesFor(settings), 4),
      ]),
    ]),
    shown.length < questions.length && `${questions.length - shown.length} more follow once these are answered.`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
