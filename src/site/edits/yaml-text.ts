import type { Document, Pair, ParsedNode, YAMLMap } from 'yaml';
import { attempt } from '../../core/base/attempt.js';
import { compareText } from '../../core/base/collections.js';
import { BibsiteError, error } from '../../core/base/diagnostic.js';
import { isObject } from '../../core/base/is-object.js';
import { parseYaml, yaml } from '../../core/options/yaml-file.js';

// Printing a whole YAML document again would change its spacing everywhere. So this file rewrites only the lines of the
// values that change, and keeps all other bytes.

export type Values = Readonly<Record<string, unknown>>;

export const YAML_LAYOUT = { lineWidth: 0, flowCollectionPadding: false };

const inOrder = (_: string, value: unknown): unknown =>
  isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b))) : value;

/** Whether two values of a config are equal. */
export const isSameValue = (a: unknown, b: unknown): boolean =>
  JSON.stringify(a, inOrder) === JSON.stringify(b, inOrder);

/** The value at a path such as `['theme', 'font']`. */
export const valueAt = (values: unknown, path: readonly string[]): unknown =>
  path.reduce((inner, name) => (isObject(inner) && Object.hasOwn(inner, name) ? inner[name] : undefined), values);

/**
 * A copy with the value at this path replaced. Undefined removes the value, and also each mapping that becomes empty.
 */
export function withValueAt(values: unknown, [name = '', ...rest]: readonly string[], value: unknown): Values {
  const inner = rest.length ? withValueAt(valueAt(values, [name]), rest, value) : value;
  const isGone = inner === undefined || (rest.length > 0 && !Object.keys(inner as Values).length);
  const entries = Object.entries({ ...(isObject(values) && values), [name]: inner });
  return Object.fromEntries(isGone ? entries.filter(([key]) => key !== name) : entries);
}

/** Throws if the text is not valid YAML. */
export function valuesIn(text: string, file: string): Values {
  const { value } = parseYaml(text.replace(/^\ufeff/, ''), file);
  return isObject(value) ? value : {};
}

/** Changes a YAML or JSON text so that it holds the values `after`. Its comments and layout stay. */
export function withValues(typed: string, after: Values, file: string): string {
  const before = valuesIn(typed, file);
  if (isSameValue(before, after)) return typed;
  const byteOrderMark = typed.startsWith('\ufeff') ? '\ufeff' : '';
  const text = typed.slice(byteOrderMark.length).replaceAll('\r\n', '\n');
  const edited = attempt(() => JSON.parse(text), undefined)
    ? `${JSON.stringify(after, null, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`
    : attempt(() => withMapping(text.replace(/[^\n]$/, '$&\n'), [], before, after), text);
  // The result is checked, because anchors, braces around the whole text and other rare forms could give an edit
  // another meaning.
  const result = attempt(() => valuesIn(edited, file), undefined);
  if (!isSameValue(result, after)) {
    const message = 'this file is written in a form of YAML that the editor cannot change safely';
    throw new BibsiteError(
      error('not-editable', { file }, message, 'write each option on a line of its own, without anchors'),
    );
  }
  return byteOrderMark + (typed.includes('\r\n') ? edited.replaceAll('\n', '\r\n') : edited);
}

type Mapping = YAMLMap.Parsed;
type Line = Pair<ParsedNode, ParsedNode | null>;

const lineOf = (mapping: Mapping | undefined, name: string): Line | undefined =>
  mapping?.items.find(({ key }) => String(key) === name);

/** The mapping at this path, if it is written with one line for each key and not in braces. */
function blockAt(text: string, path: readonly string[]): Mapping | undefined {
  const asBlock = (node: unknown): Mapping | undefined =>
    yaml().isMap(node) && !node.flow ? (node as Mapping) : undefined;
  return path.reduce(
    (outer, name) => asBlock(lineOf(outer, name)?.value),
    asBlock(yaml().parseDocument(text).contents),
  );
}

/** Changes the mapping at `path` from the values `before` to the values `after`. */
function withMapping(text: string, path: readonly string[], before: Values, after: Values): string {
  // New keys are written before old keys are removed, so that a mapping is never empty in between.
  const names = [...new Set([...Object.keys(after), ...Object.keys(before)])];
  return names.reduce((edited, name) => {
    const [old, value] = [valueAt(before, [name]), valueAt(after, [name])];
    if (isSameValue(old, value)) return edited;
    return isObject(old) && isObject(value) && Object.keys(value).length && blockAt(edited, [...path, name])
      ? withMapping(edited, [...path, name], old, value)
      : withLine(edited, blockAt(edited, path), name, value);
  }, text);
}

/** The offsets at which the lines of a key and its value start and end, and the key's indentation. */
function extentOf(text: string, { key, value }: Line): { start: number; end: number; indent: string } {
  const start = text.lastIndexOf('\n', key.range[0]) + 1;
  const last = text.slice(0, (value ?? key).range[1]).trimEnd().length;
  return { start, end: text.indexOf('\n', last) + 1, indent: text.slice(start, key.range[0]) };
}

/** Adds, changes or removes one key of a mapping, with all lines of its value. */
function withLine(text: string, mapping: Mapping | undefined, name: string, value: unknown): string {
  const { Document, parseDocument } = yaml();
  const indented = (lines: string, indent: string): string => lines.replace(/^(?=.)/gm, indent);
  const line = lineOf(mapping, name);
  if (!line) {
    const last = mapping?.items.at(-1);
    const { end, indent } = last ? extentOf(text, last) : { end: 0, indent: '' };
    // A new option goes below any comments at the end of the file.
    const at = indent ? end : text.length;
    return text.slice(0, at) + indented(printed(new Document({ [name]: value }), ''), indent) + text.slice(at);
  }
  const { start, end, indent } = extentOf(text, line);
  const own = text.slice(start, end).replace(new RegExp(`^${indent}`, 'gm'), '');
  const document = parseDocument(own);
  const [pair] = (document.contents as Mapping).items as [Pair];
  if (value !== undefined) pair.value = updated(document, pair.value, value);
  const lines = value === undefined ? '' : withSpacingOf(own, printed(document, own));
  // The comment after a removed value is kept, on a line of its own.
  const orphans = commentsIn(own).flatMap((comment) => (commentsIn(lines).includes(comment) ? [] : `${comment}\n`));
  return text.slice(0, start) + indented(orphans.join('') + lines, indent) + text.slice(end);
}

const commentsIn = (lines: string): string[] =>
  [...new (yaml().Lexer)().lex(lines)].filter((token) => /^#.*$/.test(token));

/**
 * Restores the spaces before each comment. The printer writes one space, but the owner may have aligned the comments.
 */
const withSpacingOf = (old: string, lines: string): string =>
  lines.replace(
    /(?<=\S) (#.*)/g,
    (whole, comment: string) => old.match(/ +#.*/g)?.find((own) => own.trim() === comment) ?? whole,
  );

/** Returns the node with a new value. Items that do not change keep their comments and quotes. */
function updated(document: Document, node: unknown, value: unknown): unknown {
  const { isMap, isNode, isSeq } = yaml();
  const holds = (one: unknown, wanted: unknown): boolean => isNode(one) && isSameValue(one.toJSON(), wanted);
  if (holds(node, value)) return node;
  if (isSeq(node) && Array.isArray(value)) {
    const old = node.items;
    // An item is changed in place only if it has not moved. A moved item is still needed at its new position.
    const isChangedAt = (at: number): boolean =>
      old.length === value.length && !value.some((item) => holds(old[at], item));
    node.items = value.map(
      (item, at) => old.find((one) => holds(one, item)) ?? updated(document, isChangedAt(at) && old[at], item),
    );
  } else if (isMap(node) && isObject(value)) {
    node.items = node.items.filter(({ key }) => Object.hasOwn(value, String(key)));
    for (const [name, item] of Object.entries(value)) node.set(name, updated(document, node.get(name, true), item));
  } else
    return Object.assign(
      document.createNode(value),
      isNode(node) && { comment: node.comment, commentBefore: node.commentBefore },
    );
  return node;
}

/** Prints a document with the indentation of the lines that it replaces. A new list of texts is printed on one line. */
function printed(document: Document, replaced: string): string {
  yaml().visit(document, {
    Scalar(_, node) {
      // In block style, a text that ends in white space would leave empty lines that look like a gap between two
      // options.
      if (!node.range && /\s$/.test(String(node.value))) node.type = 'QUOTE_DOUBLE';
    },
    Seq(_, node) {
      node.flow ||= !node.range && node.items.every(yaml().isScalar);
    },
  });
  const indent = /\n( +)[^ #]/.exec(replaced)?.[1]?.length ?? 2;
  return document.toString({ ...YAML_LAYOUT, indent, indentSeq: !/\n- /.test(replaced) });
}
