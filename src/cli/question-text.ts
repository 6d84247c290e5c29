import { printable, printableLines } from '../core/base/diagnostic.js';
import type { Question } from '../core/tidy/question.js';
import { linesFor } from '../site/edits/settings.js';

const MAX_SHOWN = { inTerminal: 5, inSummary: 10 };

const withEvidence = ({ text, evidence }: Question): string =>
  printable(evidence.length ? `${text} (${evidence.join('; ')})` : text);

const indented = (lines: string, depth: number): string => printableLines(lines).replace(/^/gm, ' '.repeat(depth));

/**
 * Formats the open questions for the start of the `check` report. Each answer is shown with the lines to paste into the
 * config.
 */
export function questionsAsText(questions: readonly Question[], isAllWanted: boolean): string {
  if (!questions.length) return '';
  const shown = isAllWanted ? questions : questions.slice(0, MAX_SHOWN.inTerminal);
  const lines = shown.flatMap((question) => {
    const width = Math.max(...question.answers.map(({ label }) => label.length));
    const answers = question.answers.map(({ label, settings }) => {
      const pasted = indented(linesFor(settings, true), width + 4).trimStart();
      return `  ${printable(label).padEnd(width)}  ${pasted}`;
    });
    return [withEvidence(question), ...answers];
  });
  if (shown.length < questions.length) lines.push(`and ${questions.length - shown.length} more`);
  const how = 'Paste an answer into the config, or run "bibsite serve" and click the answer in the editor.';
  return `Questions (${questions.length})\n${lines.join('\n')}\n${how}\n\n`;
}

/** Escapes all ASCII punctuation, so that text from a .bib file cannot become a link, an image or other markup. */
export const escapeMarkdown = (text: string): string => printable(text).replace(/[!-/:-@[-`{-~]/g, '\\$&');

/** Formats the first open questions for the summary page of a GitHub workflow run. */
export function questionsAsMarkdown(questions: readonly Question[]): string {
  if (!questions.length) return '';
  const shown = questions.slice(0, MAX_SHOWN.inSummary);
  const blocks = [
    '## Questions about your publications',
    'To answer one, paste its lines into `bibsite.config.yaml`. If the file already has the first line, add only the other lines below it.',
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
