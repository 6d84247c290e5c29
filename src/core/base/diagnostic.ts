/** An error stops the command. A warning says that something was repaired, guessed or left out. A note is advice. */
type Severity = 'error' | 'warning' | 'note';

/** A place in a file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** A problem to tell the user about. The core only collects diagnostics. The command or the editor shows them. */
export interface Diagnostic extends Partial<Place> {
  severity: Severity;
  code: string;
  message: string;
  /** What the user can do about the problem. */
  fix?: string;
  /** A warning that is printed even under `--quiet`, so that cron sends mail. */
  isUrgent?: boolean;
}

export type Report = (diagnostic: Diagnostic) => void;

const withSeverity =
  (severity: Severity) =>
  (code: string, place: Partial<Place>, message: string, fix?: string): Diagnostic => ({
    severity,
    code,
    message,
    fix,
    ...place,
  });

export const error = withSeverity('error');
export const warning = withSeverity('warning');
export const urgentWarning: typeof warning = (...parts) => ({ ...warning(...parts), isUrgent: true });
export const note = withSeverity('note');

/** `FILE:LINE:COLUMN: severity: message [code]`, on one line and with no terminal controls. */
export function formatDiagnostic({ file, line, column, severity, message, fix, code }: Diagnostic): string {
  const place = [file ?? 'bibsite', line, column].filter((part) => part !== undefined).join(':');
  return printable(`${place}: ${severity}: ${message}${fix ? `; ${fix}` : ''} [${code}]`);
}

/** Replaces the characters that could control a terminal, start a new line in a log or reverse the text direction. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, ' ');

export const printableLines = (text: string): string => text.split('\n').map(printable).join('\n');

/** Quotes a user's text for a message, cut to a readable length. */
export function quote(text: string): string {
  const line = printable(text.slice(0, 200)).replace(/\s+/g, ' ').trim();
  return `"${line.length > 60 ? `${line.slice(0, 59)}…` : line}"`;
}

/** A failure that the user can fix. It is shown as a diagnostic, without a stack trace. */
export class BibsiteError extends Error {
  override readonly name: string = 'BibsiteError';

  constructor(
    readonly diagnostic: Diagnostic,
    /** Lines to print under the message, such as a caret. */
    readonly excerpt?: string,
  ) {
    super(formatDiagnostic(diagnostic) + (excerpt ? `\n${printableLines(excerpt)}` : ''));
  }
}

/** A mistake in the flags or options, as opposed to one in the bibliography. */
export class UsageError extends BibsiteError {}

export const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));

/** The code of a system error, such as ENOENT. */
export const codeOf = (thrown: unknown): string | undefined => (thrown as { code?: string } | undefined)?.code;

export function usageError(message: string, fix = 'see bibsite --help'): never {
  throw new UsageError(error('usage', {}, message, fix));
}

/** Shows what bibsite is doing at the moment. An empty text clears the line. */
export type Progress = (activity: string) => void;

/** The diagnostic for an exception. Any exception other than a `BibsiteError` is reported as an internal error. */
export const diagnosticOf = (thrown: unknown, fix = 'please report it'): Diagnostic =>
  thrown instanceof BibsiteError
    ? thrown.diagnostic
    : error('internal', {}, `an unexpected error occurred (${messageOf(thrown)})`, fix);
