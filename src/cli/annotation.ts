import { relative, sep } from 'node:path';
import { type Diagnostic, printable } from '../core/base/diagnostic.js';

/** A diagnostic's path is relative to the working folder, but GitHub expects a path relative to the repository. */
export const pathInRepository = (file: string): string =>
  relative(process.env.GITHUB_WORKSPACE ?? '.', file).replaceAll(sep, '/');

/** Formats a diagnostic as a GitHub Actions annotation, which GitHub shows next to the line in the .bib file. */
export function annotation({ severity, file, line, column, message, fix, code }: Diagnostic): string {
  const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
  const path = file && !file.includes('://') && pathInRepository(file);
  const properties = Object.entries({ file: path, line: path && line, col: path && column, title: code })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}`);
  return `::${severity === 'note' ? 'notice' : severity} ${properties.join(',')}::${escapeData(fix ? `${message}; ${fix}` : message)}`;
}
