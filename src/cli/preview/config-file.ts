import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { Document, isMap, isNode, isScalar, isSeq, parseDocument, visit } from 'yaml';
import { attempt } from '../../core/base/attempt.js';
import { isObject } from '../../core/base/is-object.js';
import { parseYaml } from '../../core/options/yaml-file.js';
import { reasonOf } from '../../node/disk.js';
import { writeUserFile } from '../../node/user-files.js';
import { type Settled, YAML_LAYOUT } from './settings.js';

/** The config cannot be changed safely. The message says why. */
export class NotWritten extends Error {}

const valuesOf = (text: string): Record<string, unknown> | undefined => {
  const value = attempt(() => parseYaml(text, '').value ?? {}, undefined);
  return isObject(value) ? value : undefined;
};

const withoutUnset = (values: object): object => JSON.parse(JSON.stringify(values));

/** Changes the options in a config file, or makes the file. Returns whether anything changed. */
export function editConfig(path: string, change: (options: Settled) => Settled): boolean {
  try {
    const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
    if (!isUtf8(bytes)) throw new NotWritten('it is not saved as UTF-8');
    const typed = bytes.toString();
    const edited = editedText(typed, change);
    if (edited !== typed) writeUserFile(path, edited);
    return edited !== typed;
  } catch (thrown) {
    throw thrown instanceof NotWritten ? thrown : new NotWritten(reasonOf(thrown));
  }
}

export const readConfig = (path: string): Settled => attempt(() => valuesOf(readFileSync(path, 'utf8')), {}) ?? {};

export function editedText(typed: string, change: (options: Settled) => Settled): string {
  const mark = typed.startsWith('\ufeff') ? '\ufeff' : '';
  const text = typed.slice(mark.length).replaceAll('\r\n', '\n');
  const before = valuesOf(text);
  if (!before) throw new NotWritten('it has an error, which the terminal shows');
  const after: Record<string, unknown> = change(before);
  const changed = Object.keys(after).filter((name) => !isDeepStrictEqual(before[name], after[name]));
  if (!changed.length) return typed;
  const edited = attempt(() => JSON.parse(text), undefined)
    ? `${JSON.stringify(after, null, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`
    : attempt(() => changed.reduce((all, name) => withOption(all, name, after[name]), text), text);
  // Anchors, braces around the whole and other rare forms could turn an edit into something else.
  if (!isDeepStrictEqual(valuesOf(edited), withoutUnset(after)))
    throw new NotWritten('it is written in a form that this page cannot edit');
  return mark + (typed.includes('\r\n') ? edited.replaceAll('\n', '\r\n') : edited);
}

/** Only the lines of this option are written anew, since printing a whole document would respace all others. */
function withOption(text: string, name: string, value: unknown): string {
  const { contents } = parseDocument(text);
  const pair = isMap(contents) ? contents.items.find(({ key }) => isScalar(key) && key.value === name) : undefined;
  if (!pair) return text.replace(/[^\n]$/, '$&\n') + printed(new Document({ [name]: value }), '');
  const start = pair.key.range[0];
  const last = text.slice(0, (pair.value ?? pair.key).range[1]).trimEnd().length;
  const end = text.indexOf('\n', last) + 1 || text.length;
  const own = text.slice(start, end);
  const document = parseDocument(own);
  document.set(name, updated(document, document.get(name, true), value));
  const comments = own.match(/^ *#.*\n/gm)?.join('') ?? '';
  return text.slice(0, start) + (value === undefined ? comments : printed(document, own)) + text.slice(end);
}

/** The node with a new value. The items that stay keep their comments and quotes. */
function updated(document: Document, node: unknown, value: unknown): unknown {
  if (isNode(node) && isDeepStrictEqual(node.toJSON(), value)) return node;
  if (isSeq(node) && Array.isArray(value)) {
    const old = node.items;
    node.items = value.map(
      (item) => old.find((one) => isNode(one) && isDeepStrictEqual(one.toJSON(), item)) ?? document.createNode(item),
    );
  } else if (isMap(node) && isObject(value)) {
    node.items = node.items.filter(({ key }) => Object.hasOwn(value, String(key)));
    for (const [name, item] of Object.entries(value)) node.set(name, updated(document, node.get(name, true), item));
  } else return Object.assign(document.createNode(value), { comment: isNode(node) ? node.comment : undefined });
  return node;
}

/** In the indentation of the lines that it replaces, with each new list of spellings or keys on one line. */
function printed(document: Document, replaced: string): string {
  visit(document, {
    Seq(_, node) {
      node.flow ||= !node.range && node.items.every(isScalar);
    },
  });
  const indent = /\n( +)[^ #]/.exec(replaced)?.[1]?.length ?? 2;
  return document.toString({ ...YAML_LAYOUT, indent, indentSeq: !/\n- /.test(replaced) });
}
