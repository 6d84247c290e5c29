// npm runs this script after `npm ci` and before `npm pack`. When bibsite is installed from a git URL, npm runs it
// twice in a temporary clone.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const {
  npm_config_global: isGlobal,
  npm_config_global_prefix: prefix = '',
  _PACOTE_NO_PREPARE_: isInnerInstall,
} = process.env;
const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'bibsite');

const npm = (command) =>
  execSync(`npm ${command} --global=false --location=project --ignore-scripts`, { stdio: ['ignore', 2, 2] });
const remove = (path) => rmSync(path, { recursive: true, force: true, maxRetries: 5 });

const isInClone = /[\\/]git-clone[^\\/]*$/.test(process.cwd());

if (isGlobal !== 'true' || !isInClone) {
  if (!existsSync('node_modules/esbuild')) npm('install --include=dev');
  if (!isInClone || !existsSync('dist')) await import('./compile.mjs');
} else if (isInnerInstall) {
  // To prepare a clone, npm runs an inner `npm install` in it, and passes --global on by mistake. That inner install
  // fetches no build tools, and replaces the installed package's folder with a link to the temporary clone. The code
  // below turns the link back into a folder.
  // package.json bundles one small dependency because npm then waits for these steps before it unpacks the other
  // dependencies into that folder.
  if (lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(target) === realpathSync('.')) {
    rmSync(target);
    mkdirSync(target, { recursive: true });
  }
} else {
  remove('node_modules');
  npm('install --include=dev');
  await import('./compile.mjs');
}
