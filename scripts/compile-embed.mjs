// Compiles the script that other sites load, and the script and the style sheet of the pages for an iframe.
import { build } from 'esbuild';

const SOURCE = 'src/browser/embed';
const settings = { bundle: true, minify: true, target: 'es2022' };

const { outputFiles } = await build({ ...settings, entryPoints: [`${SOURCE}/embed.css`], write: false });
await build({
  ...settings,
  entryPoints: [
    { in: `${SOURCE}/main.ts`, out: 'embed' },
    { in: `${SOURCE}/frame.ts`, out: 'embed-frame' },
    { in: `${SOURCE}/frame.css`, out: 'embed-frame' },
  ],
  define: { EMBED_CSS: JSON.stringify(outputFiles[0].text.trim()) },
  outdir: 'dist',
});
