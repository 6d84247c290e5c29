import { posix } from 'node:path';
import { attempt } from '../../../core/base/attempt.js';
import { draftSwitch, isOn } from '../../../site/load/folders/front-matter.js';
import { type Mapping, mappingOf, textOf, textsOf } from './loose-yaml.js';
import { routeOf } from './old-folder.js';

// Jekyll's rules for which files it does not publish. Paths here are relative to the site's `source` folder.

/** Names that Jekyll skips, such as `_drafts`, `#notes#`, `~lock` and `index.md~`. */
const SPECIAL_NAME = /^[_#~]|[~.]$/;
/** One part of a glob pattern: `*`, `?`, a class such as `[a-c]`, or any other character. */
const PATTERN_PART = /\*+|\[[!^]?[\w.-]+\]|./gs;

/**
 * Whether a pattern from `exclude`, `include` or `defaults` matches a path or one of its folders. `*` matches `/` too.
 */
export function matchesPattern(typed: string, path: string): boolean {
  const pattern = routeOf(typed);
  const source = pattern.replace(/\/$/, '').replace(PATTERN_PART, (part) => {
    if (part.startsWith('*')) return '.*';
    if (part.length > 1) return part.replace('[!', '[^');
    return part === '?' ? '.' : part.replace(/\W/, '\\$&');
  });
  return path.startsWith(pattern) || attempt(() => new RegExp(`^${source}(?:/|$)`).test(path), false);
}

/**
 * Whether Jekyll skips a file because of `exclude` or a special name. `folders` are the folders that Jekyll reads
 * although their names start with `_`.
 */
export function isExcluded(config: Mapping, path: string, folders: readonly string[]): boolean {
  const included = textsOf(config.include);
  const excluded = textsOf(config.exclude).filter((pattern) => routeOf(pattern) && !included.includes(pattern));
  if (included.some((name) => routeOf(name) === path)) return false;
  const isSpecial = (name: string): boolean =>
    SPECIAL_NAME.test(name) && !folders.includes(name) && !included.some((pattern) => matchesPattern(pattern, name));
  return path.split('/').some(isSpecial) || excluded.some((pattern) => matchesPattern(pattern, path));
}

/**
 * The front matter that the config's `defaults` give a file. `type` is `pages` or the name of the file's collection.
 */
export function defaultsFor(config: Mapping, path: string, type: string): Mapping {
  const inCollections = posix.relative(textOf(config.collections_dir), path);
  const sets = [config.defaults].flat().map((set) => {
    const scope = mappingOf(mappingOf(set).scope);
    const scopeType = textOf(scope.type).replace(/^page$/, 'pages');
    return { path: routeOf(textOf(scope.path)), type: scopeType, values: mappingOf(mappingOf(set).values) };
  });
  // If several sets apply, the one with the longer path wins, then the one with a type, then the later one.
  const applying = sets
    .filter(
      (set) =>
        (!set.type || set.type === type) && (matchesPattern(set.path, path) || matchesPattern(set.path, inCollections)),
    )
    .sort((a, b) => a.path.length - b.path.length || a.type.length - b.type.length);
  return Object.assign({}, ...applying.map(({ values }) => values));
}

/** Jekyll itself ignores `draft: true`, but whoever wrote that did not want the page published. */
export const isDraft = (data: Mapping): boolean =>
  ('published' in data && !textOf(data.published)) ||
  // Each setting is tested separately. Otherwise `draftSwitch` would stop at an unclear value such as
  // `published: 2020-01-02`, and miss a `draft: true` below it.
  Object.entries(data).some(([name, value]) => draftSwitch({ [name]: value })?.isClear);

/** Whether Jekyll would hold back an item until its date. `date` has the form 2024-03-01, with or without a time. */
export const isInFuture = (config: Mapping, date: string): boolean =>
  !isOn(config.future) && (Date.parse(date) || Date.parse(date.slice(0, 10))) > Date.now();
