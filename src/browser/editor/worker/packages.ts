import templates from 'bibsite:templates';
import * as entities from 'entities/decode';
import * as levenshtein from 'fastest-levenshtein';
import nunjucks from 'nunjucks';
import * as yaml from 'yaml';
import { table } from '../../../core/base/collections.js';
import { codecs } from './codecs.js';

// The browser's side of core/base/packages.d.ts. Our code loads a package synchronously, which a browser cannot do. So work
// that needs a package which is not there yet fails, and `withPackages` fetches the package and repeats the work.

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

const missing = new Set<string>();

export function loadPackage(name: string): unknown {
  if (loaded.has(name)) return loaded.get(name);
  missing.add(name);
  throw new Error(`${name} is not loaded yet`);
}

/**
 * Runs the work until it finds every package that it needs. The work may have caught the failure and gone on, so a result
 * counts only if no package was missed. `discard` must drop whatever a failed attempt has left behind.
 */
export async function withPackages<T>(work: () => Promise<T>, discard: () => void = () => {}): Promise<T> {
  for (;;) {
    const attempt = work();
    await attempt.catch(() => {});
    const names = [...missing];
    if (!names.length) return attempt;
    missing.clear();
    discard();
    for (const name of names) {
      const module = await ON_DEMAND.get(name)?.();
      loaded.set(name, module?.default ?? module);
    }
  }
}
