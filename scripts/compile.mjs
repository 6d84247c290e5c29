// Compiles src/ into dist/.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'esbuild';
import nunjucks from 'nunjucks';
import { globSync } from 'tinyglobby';

// Development dependencies, such as the icons, are compiled in.
const external = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies);
const forNode = { bundle: true, platform: 'node', format: 'esm', target: 'node20', external };

rmSync('dist', { recursive: true, force: true });
await build({ ...forNode, entryPoints: ['src/index.ts'], splitting: true, outdir: 'dist' });
await build({ ...forNode, entryPoints: ['src/node/search/search-worker.ts'], outdir: 'dist' });

// The command is one CommonJS file, since Node spends a millisecond on each module that it imports. What a run does not
// need is still never run. Of valibot, which every run needs, only the part that we use goes in.
const { metafile } = await build({
  ...forNode,
  entryPoints: ['src/cli/bin.ts'],
  entryNames: 'command-[hash]',
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  external: external.filter((name) => name !== 'valibot'),
  define: { 'import.meta.url': 'ownUrl' },
  banner: { js: `'use strict';\nconst ownUrl = require('node:url').pathToFileURL(__filename).href;` },
  metafile: true,
  outdir: 'dist',
});
const command = basename(Object.keys(metafile.outputs)[0]);
// The second is for a cron line or a script that names the file, as earlier releases had it.
for (const [name, code] of [
  ['dist/bibsite.cjs', `require('./${command}');`],
  ['dist/bibsite.js', `import { createRequire } from 'node:module';\ncreateRequire(import.meta.url)('./${command}');`],
])
  writeFileSync(name, `#!/usr/bin/env node\n${code}\n`, { mode: 0o755 });

// Classic scripts, since browsers load no module from file://.
await build({
  entryPoints: { client: 'src/browser/client/main.ts', theme: 'src/browser/client/theme.ts' },
  bundle: true,
  minify: true,
  target: 'es2022',
  outdir: 'dist',
});

await build({ ...forNode, entryPoints: ['src/core/options/schema.ts'], outfile: 'dist/schema.js' });
const { optionsSchema } = await import('../dist/schema.js');
// A translatable value can also be given for each language, as `{de: …, en: …}`.
const overrideSchema = ({ valibotSchema, jsonSchema }) =>
  valibotSchema.translation && { anyOf: [jsonSchema, { type: 'object', additionalProperties: jsonSchema }] };
const configSchema = toJsonSchema(optionsSchema, { overrideSchema });
writeFileSync('dist/config.schema.json', `${JSON.stringify(configSchema, null, 2)}\n`);
rmSync('dist/schema.js');

// Each template is found by its text, so one that a user has changed is compiled anew. The settings are those of
// src/site/render/templates.ts.
const env = new nunjucks.Environment([], { autoescape: true, trimBlocks: true, lstripBlocks: true });
const templates = globSync('templates/*.njk')
  .sort()
  .map((name) => {
    const text = readFileSync(name, 'utf8');
    const code = nunjucks.precompile(text, { isString: true, name, env, wrapper: ([{ template }]) => template });
    return `[${JSON.stringify(text)}, () => {${code}}]`;
  });
writeFileSync('dist/templates.cjs', `module.exports = new Map([${templates}]);\n`);

await import('./compile-embed.mjs');
await import('./compile-editor.mjs');

// The tests need no types, which take longer than all the rest.
if (!process.argv.includes('--no-types')) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
}
