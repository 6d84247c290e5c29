// Compiles src/ into dist/. Bundling makes the command start faster than a hundred small modules would.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'esbuild';

const forNode = { bundle: true, platform: 'node', format: 'esm', target: 'node20', packages: 'external' };

rmSync('dist', { recursive: true, force: true });
await build({
  ...forNode,
  entryPoints: {
    bibsite: 'src/cli/bin.ts',
    index: 'src/index.ts',
    'search-worker': 'src/search/search-worker.ts',
  },
  splitting: true,
  outdir: 'dist',
});
chmodSync('dist/bibsite.js', 0o755);

// A classic script, since browsers load no module from file://.
await build({
  entryPoints: ['src/client/main.ts'],
  bundle: true,
  minify: true,
  target: 'es2022',
  outfile: 'dist/client.js',
});

await build({ ...forNode, entryPoints: ['src/options/schema.ts'], outfile: 'dist/schema.js' });
const { optionsSchema } = await import('../dist/schema.js');
writeFileSync('dist/config.schema.json', `${JSON.stringify(toJsonSchema(optionsSchema), null, 2)}\n`);
rmSync('dist/schema.js');

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
execFileSync(process.execPath, [tsc, '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'], {
  stdio: 'inherit',
});
