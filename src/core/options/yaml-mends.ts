import { quote } from '../base/diagnostic.js';

/** A typo that may explain why a YAML text cannot be read, and the lines as they would be without it. */
interface Mend {
  /** From 0. */
  index: number;
  message: string;
  fix: string;
  lines: string[];
}

/** `  - name: value` gives `  - name: `, `name` and `value`. */
const SETTING = /^(\s*(?:- +)?([^\s#:'"][^:]*): +)(\S.*?)(?: {2,}# .*)?\s*$/;
const INDENTED_SETTING = /^\s+(?:- |[\w-]+:)/;
/** `# profile:` */
const COMMENTED_GROUP = /^(\s*)# ?( *(\w+):)\s*$/;

/** What a value cannot hold without quotes. */
const NEEDS_QUOTES: readonly (readonly [sign: RegExp, problem: string])[] = [
  [/^["']/, 'the quotes or backslashes in this value are not as YAML wants them'],
  [/^[@*&!%`|>[{,?-]/, 'this value starts with a sign that has a meaning in YAML'],
  [/:(?:\s|$)/, 'a colon in this value is read as the start of another setting'],
];

/** In single quotes, every other character stands for itself. */
export const quoted = (value: string): string => `'${value.replaceAll("'", "''")}'`;

/** The common typos that this text may have, likeliest first. `at` is the line at which the parser gave up. */
export function* possibleMends(lines: readonly string[], at: number): Generator<Mend> {
  const oneLine = (index: number, line: string, message: string, fix: string): Mend => ({
    index,
    message,
    fix,
    lines: lines.with(index, line),
  });
  const everyLine = (has: RegExp, mend: (line: string) => string, message: string, fix: string): Mend[] => {
    const numbers = lines.flatMap((line, index) => (has.test(line) && INDENTED_SETTING.test(line) ? index + 1 : []));
    const also = numbers.length > 1 ? `, also in line ${numbers.slice(1).join(', ')}` : '';
    const mended = lines.map((line, index) => (numbers.includes(index + 1) ? mend(line) : line));
    return numbers[0] ? [{ index: numbers[0] - 1, message, fix: fix + also, lines: mended }] : [];
  };

  // The parser may notice a typo some lines early or late.
  const near = [...lines.entries()].sort(([a], [b]) => Math.abs(a - at) - Math.abs(b - at)).slice(0, 30);
  for (const [index, line] of near) {
    const [, start = '', name = '', value = ''] = SETTING.exec(line) ?? [];
    const [, problem] = NEEDS_QUOTES.find(([sign]) => sign.test(value)) ?? [];
    const text = value.replace(/^"(.*)"$|^'(.*)'$|^["']([^"']*)$/, '$1$2$3');
    if (/^\[[^\]]*$/.test(value)) yield oneLine(index, `${start}${value}]`, 'this list is not closed', 'end it with ]');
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
