import { quote, type Report, warning } from '../../base/diagnostic.js';
import { splitOutsideBraces, unbrace } from '../../text/tex/braces.js';
import type { RawField, Span } from '../raw.js';
import type { Source } from '../source.js';

/** One command in a LaTeX file. `text` runs up to the next command of the same kind, with comments blanked out. */
export interface Command extends Span {
  name: string;
  text: string;
}

/**
 * Finds the commands that match a pattern. Each ends where the next starts, so a missing brace affects only one item.
 */
export function findCommands(source: Source, tex: string, pattern: RegExp): Command[] {
  const matches = [...tex.matchAll(pattern)];
  return matches.map((match, index) => {
    const end = matches[index + 1]?.index ?? tex.length;
    return { source, start: match.index, end, name: match[0], text: tex.slice(match.index, end) };
  });
}

/** Reads a list of the form `name = value, …`. `start` is the list's offset in the source. Values may be in braces. */
export function readKeyValues(list: string, { source, start }: Omit<Span, 'end'>, report: Report): RawField[] {
  const fields: RawField[] = [];
  let offset = start;
  for (const item of splitOutsideBraces(list, /,/g)) {
    const at = offset + item.length - item.trimStart().length;
    const [head, name = ''] = /^([\w-]+)\s*=\s*/.exec(item.trimStart()) ?? [];
    offset += item.length + 1;
    if (head) {
      const typed = item.trim().slice(head.length);
      // amsrefs allows attributes after a value: {…}*{language={german}}.
      const value = unbrace(splitOutsideBraces(typed, /\*(?=\{)/g)[0]?.trim() ?? '');
      const valueStart = at + head.length;
      fields.push({ name: name.toLowerCase(), value, source, start: at, valueStart, end: valueStart + typed.length });
    } else if (item.trim()) {
      const message = `${quote(item)} is not a field, so it is left out`;
      report(warning('stray-text', source.place(at), message, 'put braces around a value that contains a comma'));
    }
  }
  return fields;
}
