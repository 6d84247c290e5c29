import { posix } from 'node:path';
import { attempt } from '../../../core/base/attempt.js';
import { draftSwitch, isOn } from '../../../site/load/folders/front-matter.js';
import { type Data, dataOf, textOf, textsOf } from './loose-yaml.js';
import { routeOf } from './old-folder.js';

// Jekyll's rules for what it does not publish. A path starts at the site's `source`.

/** As in `_drafts`, `#notes#`, `~lock` and `index.md~`. */
const SPECIAL_NAME = /^[_#~]|[~.]$/;
/** `*`, `?`, a class such as `[a-c]`, or any other character. */
const PATTERN_PART = /\*+|\[[!^]?[\w.-]+\]|./gs;

/** Whether a pattern from `exclude`, `include` or `defaults` covers a path or one of its folders. `*` matches `/` too. */
export function covers(typed: string, path: string): boolean {
  const pattern = routeOf(typed);
  const source = pattern.replace(/\/$/, '').replace(PATTERN_PART, (part) => {
    if (part.startsWith('*')) return '.*';
    if (part.length > 1) return part.replace('[!', '[^');
    return part === '?' ? '.' : part.replace(/\W/, '\\$&');
  });
  return path.startsWith(pattern) || attempt(() => new RegExp(`^${source}(?:/|$)`).test(path), false);
}

/** Whether the file is excluded or has a special name. `folders` are those that Jekyll reads in spite of their `_`. */
export function isLeftOut(config: Data, path: string, folders: readonly string[]): boolean {
  const included = textsOf(config.include);
  const excluded = textsOf(config.exclude).filter((pattern) => routeOf(pattern) && !included.includes(pattern));
  if (included.some((name) => routeOf(name) === path)) return false;
  const isSpecial = (name: string): boolean =>
    SPECIAL_NAME.test(name) && !folders.includes(name) && !included.some((pattern) => covers(pattern, name));
  return path.split('/').some(isSpecial) || excluded.some((pattern) => covers(pattern, path));
}

/** The front matter that `defaults` gives a file. `type` is `pages` or the name of its collection. */
export function defaultsFor(config: Data, path: string, type: string): Data {
  const inCollections = posix.relative(textOf(config.collections_dir), path);
  const sets = [config.defaults].flat().map((set) => {
    const scope = dataOf(dataOf(set).scope);
    const scopeType = textOf(scope.type).replace(/^page$/, 'pages');
    return { path: routeOf(textOf(scope.path)), type: scopeType, values: dataOf(dataOf(set).values) };
  });
  // The longer path wins, then the scope with a type, then the later one.
  const applying = sets
    .filter((set) => (!set.type || set.type === type) && (covers(set.path, path) || covers(set.path, inCollections)))
    .sort((a, b) => a.path.length - b.path.length || a.type.length - b.type.length);
  return Object.assign({}, ...applying.map(({ values }) => values));
}

/** Jekyll itself ignores `draft: true`, but whoever wrote that did not want the page published. */
export const isDraft = (data: Data): boolean =>
  ('published' in data && !textOf(data.published)) ||
  // Each by itself, or an unclear one such as `published: 2020-01-02` would cover those after it.
  Object.entries(data).some(([name, value]) => draftSwitch({ [name]: value })?.isClear);

/** `date` is like 2024-03-01, with or without a time. */
export const isInFuture = (config: Data, date: string): boolean =>
  !isOn(config.future) && (Date.parse(date) || Date.parse(date.slice(0, 10))) > Date.now();
