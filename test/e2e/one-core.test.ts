import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test } from 'vitest';
import { compileForBrowser } from '../../scripts/compile-for-browser.mjs';
import { fileHash } from '../../src/node/file-hash.js';
import { describeInBrowser, useBrowser } from '../support/browser.js';
import { serveFolder } from '../support/browser-kit.mjs';
import { BIN, folderWith, hashesOf, ROOT, read, succeed } from '../support/files.js';
import { entry } from '../support/library.js';

const WORKER = `
  import { parseOptions } from './src/core/options/parse.js';
  import { browserHost } from './src/browser/editor/worker/host.js';
  import { loadMissingPackages } from './src/browser/editor/worker/packages.js';
  import { workspaceOn } from './src/site/load/workspace.js';
  import { makeSite } from './src/site/make-site.js';
  import { bytesOf, fromBase64, toBase64 } from './src/core/base/bytes.js';

  async function build({ files, options }) {
      const host = browserHost(new Map(files.map(([path, content]) => [path, fromBase64(content)])));
      const workspace = workspaceOn(host, { options: parseOptions(options), home: '/site' });
      const { site } = await makeSite(workspace, { renderMarkdown: async () => new Map() });
      const made = {};
      for (const part of site.parts()) for (const { path, content } of await part.files()) made[path] = toBase64(bytesOf(content));
      return made;
    }

  onmessage = async ({ data }) => {
    let result;
    do result = await build(data).catch((thrown) => thrown.stack);
    while (await loadMissingPackages());
    postMessage(result);
  };`;

const work = (key, author, title) => entry(key, { author, title, journal: 'Mud Letters', year: 2020 });
const FILES = {
  'bib/classics.bib': `${read(ROOT, 'bib/classics.bib')}\n% edited, so that it does not give way`,
  'bib/math.bib': work('ma:th', 'Jane Doe', String.raw`The $\sqrt{x^2 + \alpha}$ law of \emph{silt} &amp; mud`),
  'bib/more/export.ris': 'TY  - JOUR\nAU  - Roe, Rick\nTI  - Reeds in RIS\nJO  - Mud Letters\nPY  - 2019\nER  - \n',
  'bib/western.bib': iconv.encode(work('w', 'Jörn Köhlwitz', 'Über die “Größe” der Teiche'), 'windows-1252'),
  'bib/polish.bib': iconv.encode(work('p', 'Łucja Wąsik and Paweł Żółć', 'Ścieżki wśród łąk i źródeł'), 'windows-1250'),
  'bib/japanese.bib': iconv.encode(work('j', '山田, 太郎', '小さな池の泥についての研究とその応用'), 'shift_jis'),
  'files/w.pdf': '%PDF-1.4',
  'static/robots.txt': 'User-agent: *',
};

describeInBrowser('core/ and site/ in a browser', () => {
  const open = useBrowser();

  test.each([
    { style: 'apa' },
    { style: 'ieee', sources: 'bib/**/*.{bib,ris}' },
    { theme: { accent: 'teal' }, profile: { intro: '*Hi* $x$' } },
  ])('give every byte that the command gives, with %j', async (own) => {
    const options = { url: 'https://example.org/', ...own };
    const home = folderWith({ ...FILES, 'bibsite.config.json': JSON.stringify(options) });
    await succeed(process.execPath, [BIN, 'build', '--no-search'], { cwd: home });
    const expected = Object.entries(hashesOf(join(home, '_site'))).filter(([path]) => !path.startsWith('.bibsite-'));

    const outdir = folderWith({ 'index.html': '<!DOCTYPE html><title>Test</title>' });
    await compileForBrowser({ stdin: { contents: WORKER, resolveDir: ROOT }, outdir });
    const server = await serveFolder(outdir, '/');
    onTestFinished(server.close);
    const files = Object.entries(FILES).map(([path, content]) => [path, Buffer.from(content).toString('base64')]);
    const made = await (await open(server.url)).evaluate(
      (message) =>
        new Promise((resolve, reject) => {
          const worker = Object.assign(new Worker('stdin.js', { type: 'module' }), {
            onerror: (event) => reject(event.message),
          });
          worker.onmessage = ({ data }) => (typeof data === 'string' ? reject(data) : resolve(data));
          worker.postMessage(message);
        }),
      { files, options },
    );

    const hashes = Object.entries(made).map(([path, content]) => [path, fileHash(Buffer.from(content, 'base64'))]);
    expect(Object.fromEntries(hashes)).toEqual(Object.fromEntries(expected));
    const list = Buffer.from(made['index.html'], 'base64').toString();
    for (const text of ['<msqrt>', 'Reeds in RIS', 'Größe', 'źródeł', '小さな池']) expect(list).toContain(text);
  });
});
