import { isObject } from '../../../core/base/is-object.js';
import { yaml } from '../../../core/options/yaml-file.js';

export type Data = Readonly<Record<string, unknown>>;

/**
 * Ruby takes YAML that we would refuse in a config, such as a name given twice, so this reads what it can. Every
 * value is text: an id keeps its leading zeros.
 */
export function looseYaml(text: string, onFault: (line: number) => void): unknown {
  const document = yaml().parseDocument(text, { schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
  const [fault] = document.errors;
  if (fault) onFault(fault.linePos?.[0].line ?? 1);
  try {
    return document.toJS();
  } catch {
    return void onFault(1);
  }
}

export const dataOf = (value: unknown): Data => (isObject(value) ? value : {});

/** Empty for anything but text, and for YAML's ways to say "none". */
export const textOf = (value: unknown): string =>
  typeof value === 'string' && !/^(?:null|nil|~|false)$/i.test(value) ? value.trim() : '';

/** A list, or text with commas. */
export const textsOf = (value: unknown): string[] =>
  (Array.isArray(value) ? value : textOf(value).split(',')).map(textOf).filter(Boolean);

/** The value at a path such as `author.name`. */
export const valueAt = (data: unknown, path: string): unknown =>
  path.split('.').reduce((value, name) => dataOf(value)[name], data);

/** The first text at these paths, which are given as words, that passes the test. Empty if there is none. */
export const firstText = (data: unknown, paths: string, isWanted = (_text: string): boolean => true): string =>
  paths
    .split(' ')
    .map((path) => textOf(valueAt(data, path)))
    .find((text) => text && isWanted(text)) ?? '';
