import { isObject } from '../../../core/base/is-object.js';
import { yaml } from '../../../core/options/yaml-file.js';

export type Mapping = Readonly<Record<string, unknown>>;

/**
 * Reads as much of a YAML text as possible, since Jekyll accepts YAML that bibsite refuses in its own config, such as a
 * repeated key. Every value is read as text, so an id keeps its leading zeros.
 */
export function looseYaml(text: string, onError: (line: number) => void): unknown {
  const document = yaml().parseDocument(text, { schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
  const [problem] = document.errors;
  if (problem) onError(problem.linePos?.[0].line ?? 1);
  try {
    return document.toJS();
  } catch {
    return void onError(1);
  }
}

export const mappingOf = (value: unknown): Mapping => (isObject(value) ? value : {});

/** The items of a list, as mappings. Any other value gives an empty list. */
export const mappingsOf = (list: unknown): Mapping[] => (Array.isArray(list) ? list.map(mappingOf) : []);

/** Returns an empty string for a value that is not text, and for `null`, `nil`, `~` and `false`. */
export const textOf = (value: unknown): string =>
  typeof value === 'string' && !/^(?:null|nil|~|false)$/i.test(value) ? value.trim() : '';

/** Reads a YAML list, or a text with commas: `[a, b]` and `a, b` both give `['a', 'b']`. */
export const textsOf = (value: unknown): string[] =>
  (Array.isArray(value) ? value : textOf(value).split(',')).map(textOf).filter(Boolean);

/** The value at a path such as `author.name`. */
export const valueAt = (data: unknown, path: string): unknown =>
  path.split('.').reduce((value, name) => mappingOf(value)[name], data);

/**
 * Tries each of `paths`, such as `'author.name title'`, and returns the first text that `isWanted` accepts. Returns an
 * empty string if there is no such text.
 */
export const firstText = (data: unknown, paths: string, isWanted = (_text: string): boolean => true): string =>
  paths
    .split(' ')
    .map((path) => textOf(valueAt(data, path)))
    .find((text) => text && isWanted(text)) ?? '';
