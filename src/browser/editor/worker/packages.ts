import templates from 'bibsite:templates';
import * as entities from 'entities/decode';
import * as levenshtein from 'fastest-levenshtein';
import nunjucks from 'nunjucks';
import * as yaml from 'yaml';
import { table } from '../../../core/base/collections.js';
import { codecs } from './codecs.js';

// Implements core/base/packages.d.ts for the browser. Our code loads packages synchronously, but a browser can fetch
// them only asynchronously. So `loadPackage` throws for a package that is not loaded yet. `Builder` then fetches the
// package and repeats the work.

const loaded = new Map<string, unknown>(
  Object.entries({
    './templates.cjs': templates,
    'entities/decode': entities,
    'fastest-levenshtein': levenshtein,
    'iconv-lite': codecs,
    nunjucks,
    yaml,
  }),
);

const ON_DEMAND = table<() => Promise<{ default?: unknown }>>({
  '@citation-js/core': () => import('@citation-js/core'),
  '@citation-js/plugin-csl': () => import('@citation-js/plugin-csl'),
  '@citation-js/plugin-ris': () => import('@citation-js/plugin-ris'),
  chardet: () => import('chardet'),
  citeproc: () => import('citeproc'),
  'markdown-it': () => import('markdown-it'),
  picomatch: () => import('picomatch/posix.js'),
  temml: () => import('temml'),
});

/** Packages that are always needed right after another one. Fetching them together saves a repetition of the work. */
const COMPANIONS = table({
  '@citation-js/plugin-csl': ['@citation-js/core', 'citeproc'],
  '@citation-js/plugin-ris': ['@citation-js/core'],
});

const missing = new Set<string>();

export function loadPackage(name: string): unknown {
  if (loaded.has(name)) return loaded.get(name);
  missing.add(name);
  throw new Error(`${name} is not loaded yet`);
}

/** Fetches the packages that `loadPackage` could not provide since the last call. Returns whether there were any. */
export async function loadMissingPackages(): Promise<boolean> {
  const names = new Set([...missing].flatMap((name) => [name, ...(COMPANIONS.get(name) ?? [])]));
  missing.clear();
  const load = async (name: string): Promise<void> => {
    const module = await ON_DEMAND.get(name)?.();
    loaded.set(name, module?.default ?? module);
  };
  await Promise.all([...names].map(load));
  return names.size > 0;
}
