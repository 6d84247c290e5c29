// Compiles src/ into dist/. Bundling makes the command start faster than a hundred small modules would.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'esbuild';
import nunjucks from 'nunjucks';
import { globSync } from 'tinyglobby';

// Development dependencies, such as the icons, are compiled in.
const external = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies);
const forNode = { bundle: true, platform: 'node', format: 'esm', target: 'node20', external };

rmSync('dist', { recursive: true, force: true });
await build({
  ...forNode,
  entryPoints: {
    bibsite: 'src/cli/bin.ts',
    index: 'src/index.ts',
    'search-worker': 'src/search/search-worker.ts',
    'write-worker': 'src/publish/writing/write-worker.ts',
  },
  splitting: true,
  outdir: 'dist',
});
chmodSync('dist/bibsite.js', 0o755);

// Classic scripts, since browsers load no module from file://.
await build({
  entryPoints: { client: 'src/client/main.ts', theme: 'src/client/theme.ts' },
  bundle: true,
  minify: true,
  target: 'es2022',
  outdir: 'dist',
});

await build({ ...forNode, entryPoints: ['src/options/schema.ts'], outfile: 'dist/schema.js' });
const { optionsSchema } = await import('../dist/schema.js');
writeFileSync('dist/config.schema.json', `${JSON.stringify(toJsonSchema(optionsSchema), null, 2)}\n`);
rmSync('dist/schema.js');

// Each of our templates as JavaScript, by its text. src/render/templates.ts has the same settings.
const environment = new nunjucks.Environment([], { autoescape: true, trimBlocks: true, lstripBlocks: true });
const templates = globSync('templates/*.njk')
  .sort()
  .map((path) => {
    const text = readFileSync(path, 'utf8');
    const code = nunjucks.precompileString(text, {
      name: path,
      env: environment,
      wrapper: ([{ template }]) => template,
    });
    // Nunjucks sets seven `loop` variables in each turn, which takes 3% of a build. An included template may read them.
    const isUnread = (name) => !text.includes(name) && !/\{% for (?:(?!endfor).)*\{% include/s.test(text);
    const lean = code.replace(/^frame\.set\("(loop\.\w+)".*\n/gm, (line, name) => (isUnread(name) ? '' : line));
    return `[${JSON.stringify(text)}, () => {${lean}}]`;
  });
writeFileSync('dist/templates.cjs', `module.exports = new Map([${templates.join(',\n')}]);\n`);

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
execFileSync(process.execPath, [tsc, '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'], {
  stdio: 'inherit',
});
