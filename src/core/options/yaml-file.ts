import { type Diagnostic, error, messageOf, type Place, quote, UsageError, warning } from '../base/diagnostic.js';
import { lazyPackage } from '../base/lazy.js';
import { Source } from '../read/source.js';
import type { Locate } from './parse.js';
import { possibleMends, quoted } from './yaml-mends.js';

export const yaml = lazyPackage<typeof import('yaml')>('yaml');

export const toYaml = (value: unknown): string => yaml().stringify(value, { lineWidth: 0 });

const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
/** Indentation, dashes and a key; a whole line in JSON's style; and the space before a comment or the end. */
const LAYOUT = /^(?:[^\S\n]|-(?=\s))*(?:[^\s:]+[^\S\n]*:(?=\s)[^\S\n]*)?(?:[[{].*)?|(?<=\S)[^\S\n]+(?=#|$)/gm;

/** Text copied from a web page has no-break spaces, and old Macs end lines in CR. YAML reads both as part of a value. */
function withPlainLayout(text: string): string {
  const lines = text.replace(/\r(?!\n)/g, '\n');
  return lines.search(ODD_SPACE) < 0 ? lines : lines.replace(LAYOUT, (layout) => layout.replace(ODD_SPACE, ' '));
}

const SET_TWICE = 'this name is set twice';

const parse = (text: string) => yaml().parseDocument(text, { prettyErrors: false, logLevel: 'silent' });

/** The offset of the first thing that cannot be read. A value that starts with `*` fails only once it is used. */
function faultIn(document: ReturnType<typeof parse>): { offset: number; message: string } | undefined {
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

/** The parser's own message is seldom of help, and often on another line. So we look for a mend that gets it further. */
function explain(source: Source, { offset, message }: { offset: number; message: string }): Diagnostic {
  const place = source.place(offset);
  if (message === SET_TWICE)
    return error('bad-yaml', place, message, 'keep one, or put both values in a list: [one, two]');
  for (const { index, lines, ...mend } of possibleMends(source.text.split(/\r?\n/), place.line - 1)) {
    const mended = new Source(source.name, lines.join('\n'));
    const next = faultIn(parse(mended.text));
    if (next && mended.place(next.offset).line <= Math.max(place.line, index + 1)) continue;
    const at = index + 1 === place.line ? place : { ...place, line: index + 1, column: 1 };
    return error('bad-yaml', at, mend.message, mend.fix);
  }
  const fix = 'check the indentation, brackets and quotes. Start a text of several lines with |, as in "intro: |"';
  return error('bad-yaml', place, message, fix);
}

/** Settings that hold sentences, in which a `#` is more likely part of the text than the start of a comment. */
const PROSE = /^(?:intro|bio|title|description|affiliation|heading|role)$/;

/** Warns where YAML takes the rest of a value for a comment, as in `intro: I am ranked #1` and `accent: #a35`. */
export function cutValues(typed: string, file: string): Diagnostic[] {
  const source = new Source(file, withPlainLayout(typed));
  const { visit, isScalar } = yaml();
  const found: Diagnostic[] = [];
  visit(parse(source.text), {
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

function keepNumbersAsTyped(document: ReturnType<typeof parse>): void {
  const { visit, isPair } = yaml();
  visit(document, {
    Scalar(_, node, path) {
      if (typeof node.value === 'number' && path.some((above) => isPair(above) && HOLDS_TEXT.test(String(above.key))))
        node.value = node.source;
    },
  });
}

/** Parses YAML, or JSON, which is YAML too. `locate` finds the line of any name in it. */
export function parseYaml(typed: string, file: string): { value: unknown; locate: Locate } {
  const source = new Source(file, withPlainLayout(typed));
  const { isMap, isNode, isScalar } = yaml();
  const document = parse(source.text);
  const fault = faultIn(document);
  if (fault) throw new UsageError(explain(source, fault));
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

/** Where the first text that passes the test is typed as a value. */
export function placeOfValue(typed: string, file: string, test: (value: string) => boolean): Place | undefined {
  const source = new Source(file, withPlainLayout(typed));
  let offset: number | undefined;
  yaml().visit(parse(source.text), {
    Scalar(role, { value, range }) {
      if (role !== 'key' && typeof value === 'string' && test(value)) offset ??= range?.[0];
    },
  });
  return offset === undefined ? undefined : source.place(offset);
}
