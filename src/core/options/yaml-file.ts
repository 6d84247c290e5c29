import type { Document } from 'yaml';
import { type Diagnostic, error, messageOf, type Place, quote, UsageError, warning } from '../base/diagnostic.js';
import { lazyPackage } from '../base/lazy.js';
import { Source } from '../read/source.js';
import type { Locate } from './parse.js';
import { possibleRepairs, quoted } from './yaml-repairs.js';

export const yaml = lazyPackage<typeof import('yaml')>('yaml');

export const toYaml = (value: unknown): string => yaml().stringify(value, { lineWidth: 0 });

const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
/**
 * Matches the parts of a line that are layout and not text: the indentation, list dashes and key; a whole value in
 * JSON's style; and the spaces before a comment or the end of the line.
 */
const LAYOUT = /^(?:[^\S\n]|-(?=\s))*(?:[^\s:]+[^\S\n]*:(?=\s)[^\S\n]*)?(?:[[{].*)?|(?<=\S)[^\S\n]+(?=#|$)/gm;

const SET_TWICE = 'this name is set twice';

/**
 * Parses a text after fixing its white space. Text copied from a web page has no-break spaces, and old Macs end lines with
 * CR. YAML would read both as part of a value.
 */
function parse(typed: string, file: string): { source: Source; document: Document.Parsed } {
  const lines = typed.replace(/\r(?!\n)/g, '\n');
  const text = lines.search(ODD_SPACE) < 0 ? lines : lines.replace(LAYOUT, (layout) => layout.replace(ODD_SPACE, ' '));
  const document = yaml().parseDocument(text, { prettyErrors: false, logLevel: 'silent' });
  return { source: new Source(file, text), document };
}

interface SyntaxProblem {
  offset: number;
  message: string;
}

/**
 * The first syntax error. The parser accepts a value that starts with `*` as an alias, and fails only when the alias is
 * used, so aliases are checked here too.
 */
function firstProblemIn(document: Document): SyntaxProblem | undefined {
  const [problem] = document.errors;
  if (problem)
    return { offset: problem.pos[0], message: problem.code === 'DUPLICATE_KEY' ? SET_TWICE : problem.message };
  let offset: number | undefined;
  yaml().visit(document, {
    Alias: (_, alias) => {
      if (!alias.resolve(document)) offset ??= alias.range?.[0];
    },
  });
  return offset === undefined ? undefined : { offset, message: 'this value starts with *' };
}

/**
 * The parser's own message is rarely helpful, and often points at the wrong line. So this function tries likely
 * repairs, and reports the first one that lets the parser get further.
 */
function explain(source: Source, { offset, message }: SyntaxProblem): Diagnostic {
  const place = source.place(offset);
  if (message === SET_TWICE)
    return error('bad-yaml', place, message, 'keep one, or put both values in a list: [one, two]');
  for (const { index, lines, ...repair } of possibleRepairs(source.text.split(/\r?\n/), place.line - 1)) {
    const repaired = parse(lines.join('\n'), source.name);
    const next = firstProblemIn(repaired.document);
    if (next && repaired.source.place(next.offset).line <= Math.max(place.line, index + 1)) continue;
    const at = index + 1 === place.line ? place : { ...place, line: index + 1, column: 1 };
    return error('bad-yaml', at, repair.message, repair.fix);
  }
  const fix = 'check the indentation, brackets and quotes. Start a text of several lines with |, as in "intro: |"';
  return error('bad-yaml', place, message, fix);
}

/** Options that hold sentences. In these, a `#` is more likely part of the text than the start of a comment. */
const PROSE = /^(?:intro|bio|title|description|affiliation|heading|role)$/;

/** Warns where YAML reads the rest of a value as a comment, as in `intro: I am ranked #1` and `accent: #a35`. */
export function cutValues(typed: string, file: string): Diagnostic[] {
  const { source, document } = parse(typed, file);
  const { visit, isScalar } = yaml();
  const found: Diagnostic[] = [];
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || !isScalar(value) || value.type !== 'PLAIN' || !value.range) return;
      const [start, end] = value.range;
      const rest = /^.*/.exec(source.text.slice(end))?.[0].trimEnd() ?? '';
      const isCutText = start < end && PROSE.test(String(key.value)) && /^ #(?:\S| \d)/.test(rest);
      const colour = start === end ? /#(?:[\da-f]{3}){1,2}\b/iy.exec(rest.trim())?.[0] : undefined;
      const whole = isCutText ? source.text.slice(start, end).replace(/\s+/g, ' ') + rest : colour;
      if (!whole) return;
      const message = `${quote(rest)} is read as a comment, and left out of ${key.value}`;
      found.push(warning('cut-value', source.place(end), message, `write ${key.value}: ${quoted(whole)}`));
    },
  });
  return found;
}

/** Options that hold keys and field text, in which `007` and `2401.10000` must not become 7 and 2401.1. */
const HOLDS_TEXT = /^(?:corrections|keys|sameWork|differentWorks)$/;

function keepNumbersAsTyped(document: Document): void {
  const { visit, isPair } = yaml();
  visit(document, {
    Scalar(_, node, path) {
      if (typeof node.value === 'number' && path.some((above) => isPair(above) && HOLDS_TEXT.test(String(above.key))))
        node.value = node.source;
    },
  });
}

/**
 * Parses YAML or JSON, and throws a `UsageError` for a syntax error. `locate` finds the line of any key in the text.
 */
export function parseYaml(typed: string, file: string): { value: unknown; locate: Locate } {
  const { source, document } = parse(typed, file);
  const { isMap, isNode, isScalar } = yaml();
  const problem = firstProblemIn(document);
  if (problem) throw new UsageError(explain(source, problem));
  keepNumbersAsTyped(document);
  const locate: Locate = (path) => {
    const parent = document.getIn(path.slice(0, -1), true);
    const key = isMap(parent) && parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key;
    const node = key || document.getIn(path, true) || parent;
    return source.place((isNode(node) && node.range?.[0]) || 0);
  };
  try {
    return { value: document.toJS(), locate };
  } catch (thrown) {
    throw new UsageError(error('bad-yaml', source.place(0), messageOf(thrown)));
  }
}

/** The place of the first text value that passes the test. The test also gets the name that the value is set under. */
export function placeOfValue(
  typed: string,
  file: string,
  test: (value: string, name: string) => boolean,
): Place | undefined {
  const { source, document } = parse(typed, file);
  let offset: number | undefined;
  yaml().visit(document, {
    Scalar(role, { value, range }, path) {
      const name = String(path.findLast(yaml().isPair)?.key);
      if (role !== 'key' && typeof value === 'string' && test(value, name)) offset ??= range?.[0];
    },
  });
  return offset === undefined ? undefined : source.place(offset);
}
