import { quote } from '../base/diagnostic.js';

/** A typo that may explain a syntax error in YAML. `lines` is the whole text with that typo fixed. */
interface Repair {
  /** The line that has the typo, counted from 0. */
  index: number;
  message: string;
  fix: string;
  lines: string[];
}

/** `  - name: value` gives `  - name: `, `name` and `value`. */
const SETTING = /^(\s*(?:- +)?([^\s#:'"][^:]*): +)(\S.*?)(?: {2,}# .*)?\s*$/;
const INDENTED_SETTING = /^\s+(?:- |[\w-]+:)/;
/** A line such as `# profile:`, which opens a group of settings but is commented out. */
const COMMENTED_GROUP = /^(\s*)# ?( *(\w+):)\s*$/;

/** Patterns for the values that need quotes, each with the message for the user. */
const NEEDS_QUOTES: readonly (readonly [pattern: RegExp, problem: string])[] = [
  [/^["']/, 'the quotes or backslashes in this value are not valid in YAML'],
  [/^[@*&!%`|>[{,?-]/, 'this value starts with a character that has a special meaning in YAML'],
  [/:(?:\s|$)/, 'a colon in this value is read as the start of another setting'],
];

/** Puts a value in single quotes. Inside those, only the single quote needs escaping. */
export const quoted = (value: string): string => `'${value.replaceAll("'", "''")}'`;

/**
 * Yields the common typos that the text may have, the most likely first. `at` is the line at which the parser failed.
 */
export function* possibleRepairs(lines: readonly string[], at: number): Generator<Repair> {
  const oneLine = (index: number, line: string, message: string, fix: string): Repair => ({
    index,
    message,
    fix,
    lines: lines.with(index, line),
  });
  const everyLine = (has: RegExp, repair: (line: string) => string, message: string, fix: string): Repair[] => {
    const numbers = lines.flatMap((line, index) => (has.test(line) && INDENTED_SETTING.test(line) ? index + 1 : []));
    const also = numbers.length > 1 ? `, also in line ${numbers.slice(1).join(', ')}` : '';
    const repaired = lines.map((line, index) => (numbers.includes(index + 1) ? repair(line) : line));
    return numbers[0] ? [{ index: numbers[0] - 1, message, fix: fix + also, lines: repaired }] : [];
  };

  // The parser may notice a typo some lines early or late.
  const near = [...lines.entries()].sort(([a], [b]) => Math.abs(a - at) - Math.abs(b - at)).slice(0, 30);
  for (const [index, line] of near) {
    const [, start = '', name = '', value = ''] = SETTING.exec(line) ?? [];
    const [, problem] = NEEDS_QUOTES.find(([pattern]) => pattern.test(value)) ?? [];
    const text = value.replace(/^"(.*)"$|^'(.*)'$|^["']([^"']*)$/, '$1$2$3');
    if (/^\[[^\]]*$/.test(value)) yield oneLine(index, `${start}${value}]`, 'this list is not closed', 'end it with ]');
    if (/^\{[^}]*$/.test(value))
      yield oneLine(index, `${start}${value}}`, 'this { is not closed', 'end the line with }');
    if (problem) yield oneLine(index, start + quoted(text), problem, `write ${name}: ${quoted(text)}`);
    const spaced = line.replace(/^(\s*\w+):(?=[^\s/])/, '$1: ');
    if (spaced !== line) yield oneLine(index, spaced, 'the colon needs a space after it', `write ${spaced.trim()}`);
  }
  const withoutTabs = (line: string): string => line.replaceAll('\t', '  ');
  yield* everyLine(/^ *\t/, withoutTabs, 'this line is indented with a tab', 'use two spaces');
  yield* everyLine(/^(?: {2})* \S/, (line) => line.slice(1), 'this line starts with one space too many', 'remove it');
  for (const [index, line] of near) {
    const [, before = '', group = '', name = ''] = COMMENTED_GROUP.exec(line) ?? [];
    const message = `${quote(name)} is a comment, but lines under it are not`;
    if (name) yield oneLine(index, before + group, message, 'remove the # and the space after it');
  }
  for (const [index, line] of near.filter(([, line]) => /^\s+[\w-]+:/.test(line))) {
    const message = 'this line is indented, but belongs to no setting above it';
    yield oneLine(index, line.trimStart(), message, 'remove the spaces at its start');
  }
}
