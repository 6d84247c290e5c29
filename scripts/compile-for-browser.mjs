// Bundles code that runs core/ and site/ in a browser. Run it after the rest of dist/ is compiled.
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';

const ROOT = resolve(import.meta.dirname, '..');
const SHIPPED = [
  'templates/*.njk',
  'static/*.css',
  'styles/*.csl',
  'dist/client.js',
  'dist/theme.js',
  'dist/embed*',
  'bib/classics.bib',
  'starter/workflows/*.yml',
  'starter/repository-readme.md',
];

const read = (path) => readFileSync(resolve(ROOT, path), 'utf8');

/** src/browser/editor/modules.d.ts declares those that our own code imports. */
const MODULES = {
  'no-packages': () => 'export const loadPackage = undefined;',
  'unused-fetch': () => 'export default undefined; export const Headers = undefined;',
  'bibsite:templates': () => read('dist/templates.cjs'),
  'bibsite:words': () => {
    const paths = globSync('words/*.json', { cwd: ROOT }).sort();
    const tables = paths.map((path) => [basename(path, '.json'), JSON.parse(read(path).trim())]);
    return `export default new Map(${JSON.stringify(tables)});`;
  },
  'bibsite:shipped': () => {
    const files = Object.fromEntries(
      globSync(SHIPPED, { cwd: ROOT })
        .sort()
        .map((path) => [path, read(path)]),
    );
    const { version } = JSON.parse(read('package.json'));
    return `export const files = ${JSON.stringify(files)}, version = ${JSON.stringify(version)};`;
  },
};

const ownModules = (hasPackages) => ({
  name: 'bibsite',
  setup(bundler) {
    bundler.onResolve({ filter: /^bibsite:/ }, ({ path }) => ({ path, namespace: 'bibsite' }));
    bundler.onLoad({ filter: /./, namespace: 'bibsite' }, ({ path }) => ({ contents: MODULES[path]() }));
    if (!hasPackages)
      bundler.onResolve({ filter: /^#packages$/ }, () => ({ path: 'no-packages', namespace: 'bibsite' }));
    // citation-js can fetch its input, which we never ask it to do.
    bundler.onResolve({ filter: /^(?:node|sync)-fetch$/ }, () => ({ path: 'unused-fetch', namespace: 'bibsite' }));
  },
});

/**
 * esbuild refuses an import of a Node module here, so nothing that it bundles needs one. The editor's interface uses only
 * small helpers of core/, and is bundled without the packages that core/ can load.
 */
export const compileForBrowser = (settings, { hasPackages = true } = {}) =>
  build({
    absWorkingDir: ROOT,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    // This build of Nunjucks has no compiler, so it can run our precompiled templates and no others.
    alias: { nunjucks: 'nunjucks/browser/nunjucks-slim.js' },
    plugins: [ownModules(hasPackages)],
    ...settings,
  });
