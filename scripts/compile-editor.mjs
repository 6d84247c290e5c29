// Compiles the editor into dist/editor/. Run it after the rest of dist/ is compiled.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { compileForBrowser } from './compile-for-browser.mjs';

const [SOURCE, OUT] = ['src/browser/editor', 'dist/editor'];

const frame = await compileForBrowser({
  entryPoints: [`${SOURCE}/frame-script.ts`],
  format: 'iife',
  splitting: false,
  write: false,
});
const frameScript = frame.outputFiles[0].text;

const shared = { legalComments: 'none', metafile: true, outdir: OUT };
const bundles = [
  await compileForBrowser(
    { ...shared, entryPoints: { editor: `${SOURCE}/main.tsx` }, define: { FRAME_SCRIPT: JSON.stringify(frameScript) } },
    { hasPackages: false },
  ),
  await compileForBrowser({
    ...shared,
    entryPoints: { worker: `${SOURCE}/worker/main.ts` },
    chunkNames: 'part-[hash]',
  }),
  await compileForBrowser({ ...shared, entryPoints: [`${SOURCE}/editor.css`] }),
];

const hash = createHash('sha256').update(frameScript).digest('base64');
writeFileSync(
  `${OUT}/index.html`,
  readFileSync(`${SOURCE}/index.html`, 'utf8').replace('%frameScript%', `'sha256-${hash}'`),
);

// A site with the editor passes these packages on, and most licences ask that their text goes along.
const folders = bundles
  .flatMap(({ metafile }) => Object.keys(metafile.inputs))
  .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
const notices = [...new Set(folders)].sort().map((folder) => {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : ''}`;
});
const introduction = `bibsite's editor is under the MIT licence, and contains the packages below.

Citation styles such as APA run on citeproc-js, (c) Frank Bennett, which is under the CPAL or the AGPL. It is included without
changes, apart from minifying. Its source is at https://github.com/Juris-M/citeproc-js.`;
writeFileSync(
  `${OUT}/licenses.txt`,
  `${[introduction, readFileSync('LICENSE', 'utf8').trim(), ...notices].join('\n\n----\n\n')}\n`,
);
