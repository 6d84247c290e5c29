import { isObject } from '../../core/base/is-object.js';

/** What a tag holds, taken apart where jekyll-scholar's syntax is beyond the template engine. */
interface TagArguments {
  /** The keys at the start, some in quotes. Empty unless one is bare, as in `{% cite key1 key2 %}`. */
  words: string[];
  /** The arguments that the engine can read. */
  rest: string;
  /** From the first `--flag` on. */
  flags: string;
  /** The variables that the words and flags may name. */
  variables: string[];
}

export type Flag = readonly [name: string, value: string];

const QUOTED = `"[^"]*"|'[^']*'`;
const FLAG = String.raw`(?<=^|\s)(--[a-z][\w-]*|-[a-zA-Z])(?:=|(?=\s|$))`;
const QUOTED_OR_FLAG = new RegExp(`${QUOTED}|${FLAG}`, 'g');
const INTERPOLATION = /\{\{\s*([^\s{}]+)\s*\}\}/g;

/** Keys are full of colons, so `name:value` is an argument only for a name that we know. */
const NAMED = /^(?:\w+\s*=|\w+\s*:[\s"']|(?:list|locators?|textual|author|style|sources|text):)/;
const WORD = new RegExp(String.raw`^(${QUOTED}|(?:\{\{[^{}]*\}\}|[^\s,"'()[\]{}|=~])+)(?:\s*,\s*|\s+|$)`);
const OPERATOR = /^(?:[|~+(]|(?:if|or|and)\s)/;

/** Jekyll has the front matter under `page`, and Eleventy at the top. */
const withoutPage = (path: string): string => path.replace(/^page\.(?=\D)/, '');
const rootOf = (path: string): string => path.replace(/\..*/, '');

/** `isVariable` tells the words that the engine could look up. */
export function scanArguments(text: string, takesKeys: boolean, isVariable: RegExp): TagArguments {
  const start = [...text.matchAll(QUOTED_OR_FLAG)].find((match) => match[1])?.index ?? text.length;
  const [head, flags] = [text.slice(0, start).trim(), text.slice(start)];
  const keys = takesKeys ? leadingKeys(head) : undefined;
  const { words, rest } = keys ?? { words: [], rest: head };
  const interpolated = [...[...words, flags].join(' ').matchAll(INTERPOLATION)].map(([, name = '']) => name);
  const paths = [...words, ...interpolated].filter((word) => isVariable.test(word));
  return { words, rest, flags, variables: paths.flatMap((path) => [path, withoutPage(path), rootOf(path)]) };
}

function leadingKeys(head: string): Pick<TagArguments, 'words' | 'rest'> | undefined {
  const words: string[] = [];
  let rest = head;
  for (let match = WORD.exec(rest); match && !NAMED.test(rest); match = WORD.exec(rest)) {
    words.push(match[1] ?? '');
    rest = rest.slice(match[0].length);
    if (OPERATOR.test(rest)) return undefined;
  }
  return words.some((word) => unquoted(word) === word) ? { words, rest } : undefined;
}

const unquoted = (text: string): string => text.replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2');

const holdsKeys = (value: unknown): boolean =>
  typeof value === 'string' || Number.isFinite(value) || Array.isArray(value) || Object(value).key !== undefined;

/** A bare word stands for the variable of that name if there is one, and else for itself. */
export function resolveArguments(
  { words, flags, variables }: TagArguments,
  values: readonly unknown[],
): { keys: unknown[]; flags: Flag[] } {
  const valueNamed = (name: string): unknown => {
    const value = values[variables.indexOf(name)] ?? values[variables.indexOf(withoutPage(name))];
    // Nunjucks wraps the text of a `{% set %}` block.
    return value instanceof String ? String(value) : value;
  };
  const filled = (text: string): string =>
    text.replace(INTERPOLATION, (typed, name: string) => String(valueNamed(name) ?? typed));
  const keyOf = (word: string): unknown => {
    if (holdsKeys(valueNamed(word))) return valueNamed(word);
    const isUnsetProperty = word !== rootOf(word) && isObject(valueNamed(rootOf(word)));
    return isUnsetProperty ? undefined : filled(unquoted(word));
  };
  const pieces = flags.split(new RegExp(FLAG)).slice(1);
  return {
    keys: words.map(keyOf),
    flags: pieces.flatMap((name, at): Flag[] =>
      at % 2 ? [] : [[name, filled(unquoted(pieces[at + 1]?.trim() ?? ''))]],
    ),
  };
}
