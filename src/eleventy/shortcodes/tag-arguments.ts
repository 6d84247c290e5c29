import { isObject } from '../../core/base/is-object.js';

/** The text of a tag, split into the parts in jekyll-scholar's syntax and the part that the template engine can parse. */
interface TagArguments {
  /** The citation keys at the start, as in `{% cite key1 "key2" %}`. Empty if all keys have quotes, since the engine can parse those. */
  words: string[];
  /** The arguments that the engine can read. */
  rest: string;
  /** The text from the first `--flag` to the end. */
  flags: string;
  /** The variables that the words and flags may name. */
  variables: string[];
}

export type Flag = readonly [name: string, value: string];

const QUOTED = `"[^"]*"|'[^']*'`;
const FLAG = String.raw`(?<=^|\s)(--[a-z][\w-]*|-[a-zA-Z])(?:=|(?=\s|$))`;
const QUOTED_OR_FLAG = new RegExp(`${QUOTED}|${FLAG}`, 'g');
const INTERPOLATION = /\{\{\s*([^\s{}]+)\s*\}\}/g;

/** Matches a named argument. Keys such as `DBLP:conf/mud` contain colons, so `name:value` counts only for a known name. */
const NAMED = /^(?:\w+\s*=|\w+\s*:[\s"']|(?:list|locators?|textual|author|style|sources|text):)/;
const WORD = new RegExp(String.raw`^(${QUOTED}|(?:\{\{[^{}]*\}\}|[^\s,"'()[\]{}|=~])+)(?:\s*,\s*|\s+|$)`);
const OPERATOR = /^(?:[|~+(]|(?:if|or|and)\s)/;

/** The front matter's `year` is `page.year` in Jekyll, and just `year` in Eleventy. */
const withoutPage = (path: string): string => path.replace(/^page\.(?=\D)/, '');
const rootOf = (path: string): string => path.replace(/\..*/, '');

/** `isVariable` matches the words that are valid variable names in the template engine. */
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

/** A word without quotes means the variable of that name if there is one. Otherwise the word is a citation key. */
export function resolveArguments(
  { words, flags, variables }: TagArguments,
  values: readonly unknown[],
): { keys: unknown[]; flags: Flag[] } {
  const valueNamed = (name: string): unknown => {
    const value = values[variables.indexOf(name)] ?? values[variables.indexOf(withoutPage(name))];
    // Nunjucks gives the text of a `{% set %}` block as a String object.
    return value instanceof String ? String(value) : value;
  };
  const interpolate = (text: string): string =>
    text.replace(INTERPOLATION, (typed, name: string) => String(valueNamed(name) ?? typed));
  const keyOf = (word: string): unknown => {
    if (holdsKeys(valueNamed(word))) return valueNamed(word);
    const isUnsetProperty = word !== rootOf(word) && isObject(valueNamed(rootOf(word)));
    return isUnsetProperty ? undefined : interpolate(unquoted(word));
  };
  const pieces = flags.split(new RegExp(FLAG)).slice(1);
  return {
    keys: words.map(keyOf),
    flags: pieces.flatMap((name, at): Flag[] =>
      at % 2 ? [] : [[name, interpolate(unquoted(pieces[at + 1]?.trim() ?? ''))]],
    ),
  };
}
