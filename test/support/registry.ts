import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { listen } from './browser-kit.mjs';
import { folderWith, ROOT, read, succeed, write } from './files.js';

/** Nothing that an install runs needs these, and they are most of what it would unpack. They are served empty. */
const CHECKING_TOOLS = /^(?:@biomejs|@action-validator|vitest$|playwright-core$|axe-core$|html-validate$|fast-check$)/;
const UNREAD_FILES = ['*.map', '*.md', 'simple-icons/icons', 'simple-icons/data'];

function packageAt(folder) {
  const manifest = JSON.parse(read(folder, 'package.json'));
  if (!CHECKING_TOOLS.test(manifest.name)) return { folder, manifest };
  const empty = { name: manifest.name, version: manifest.version };
  return { folder: folderWith({ 'package.json': JSON.stringify(empty) }), manifest: empty };
}

/**
 * Links the dependencies of our dependencies into a node_modules above all the tests' folders, where Node finds them,
 * and gives their names. Each install then unpacks little more than what package.json names, and lacks what it omits.
 */
function shareIndirect(installed) {
  const { dependencies, devDependencies } = JSON.parse(read(ROOT, 'package.json'));
  const names = installed.map((path) => path.replace(/^.*node_modules\//, ''));
  const hasOneVersion = (name) =>
    names.indexOf(name) === names.lastIndexOf(name) && installed.includes(`node_modules/${name}`);
  // esbuild's installer makes a hard link to its binary, which fails if the checkout is on another disk.
  const isOwn = (name) => name in dependencies || name in devDependencies || name.startsWith('@esbuild/');
  const shared = names.filter((name) => hasOneVersion(name) && !isOwn(name));
  for (const name of shared) {
    const link = join(process.env.BIBSITE_TEST_SCRATCH, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), link);
  }
  return new Set(shared);
}

/** A loopback npm registry with the packages of this checkout's node_modules. Gives the environment that uses it. */
export async function startRegistry() {
  const installed = Object.keys(JSON.parse(read(ROOT, 'package-lock.json')).packages).filter(
    (path) => path && existsSync(join(ROOT, path, 'package.json')),
  );
  const packages = installed.map((path) => packageAt(join(ROOT, path)));
  // As in npm 12, whichever npm runs the tests.
  const store = folderWith({ npmrc: 'allow-git=none' });
  const tarballs = new Map();

  const shared = shareIndirect(installed);

  // npm looks up even optional peers and other platforms' binaries, which are not installed here.
  const isServed = ([name]) => !shared.has(name) && packages.some(({ manifest }) => manifest.name === name);
  const onlyServed = ({ dependencies = {}, optionalDependencies = {}, ...manifest }) => ({
    ...manifest,
    peerDependencies: {},
    dependencies: Object.fromEntries(Object.entries(dependencies).filter(isServed)),
    optionalDependencies: Object.fromEntries(Object.entries(optionalDependencies).filter(isServed)),
  });

  async function pack(index) {
    const { folder } = packages[index];
    const file = join(store, `${index}.tar`);
    await succeed('tar', [
      '-cf',
      file,
      ...[`${basename(folder)}/node_modules`, ...UNREAD_FILES].map((pattern) => `--exclude=${pattern}`),
      '-C',
      dirname(folder),
      basename(folder),
    ]);
    return file;
  }

  const { origin, close } = await listen(async (request, response) => {
    const path = decodeURIComponent(request.url.slice(1));
    if (/^-\/\d+\.tgz$/.test(path)) {
      if (!tarballs.has(path)) tarballs.set(path, pack(Number.parseInt(path.slice(2), 10)));
      return response.end(readFileSync(await tarballs.get(path)));
    }
    const versions = packages.flatMap(({ manifest }, index) =>
      manifest.name === path
        ? [[manifest.version, { ...onlyServed(manifest), dist: { tarball: `${origin}/-/${index}.tgz` } }]]
        : [],
    );
    response.writeHead(versions.length ? 200 : 404, { 'content-type': 'application/json' });
    response.end(
      JSON.stringify({ name: path, versions: Object.fromEntries(versions), 'dist-tags': { latest: versions[0]?.[0] } }),
    );
  });

  const outside = Object.entries(process.env).filter(([name]) => !/^npm_|proxy$/i.test(name));
  const settings = {
    registry: origin,
    cache: join(store, 'cache'),
    userconfig: join(store, 'npmrc'),
    prefer_offline: 'true',
    audit: 'false',
    fund: 'false',
    update_notifier: 'false',
  };
  const env = Object.fromEntries([
    ...outside,
    ...Object.entries(settings).map(([name, value]) => [`npm_config_${name}`, value]),
  ]);
  return { env, close };
}

/** A git repository of the working tree. It has no lockfile, whose checksums the loopback registry cannot meet. */
export async function cloneOfCheckout() {
  const folder = folderWith();
  const { stdout } = await succeed('git', ['ls-files', '--cached', '--others', '--exclude-standard'], { cwd: ROOT });
  const names = stdout
    .split('\n')
    .filter((name) => name && name !== 'package-lock.json' && existsSync(join(ROOT, name)));
  write(folder, Object.fromEntries(names.map((name) => [name, readFileSync(join(ROOT, name))])));
  return commitAll(folder);
}

/** Makes a repository of all in a folder that git does not ignore. */
export async function commitAll(cwd) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
  for (const step of ['init -q', 'add .', 'commit -qm Test'])
    await succeed('git', [...identity, ...step.split(' ')], { cwd });
  return cwd;
}

/** `npm pack`, run in a copy so that it does not rebuild the dist/ that other tests are using. */
export async function packCheckout(clone, env) {
  symlinkSync(join(ROOT, 'node_modules'), join(clone, 'node_modules'));
  const { stdout } = await succeed('npm', ['pack', '--silent'], { cwd: clone, env });
  return join(clone, stdout.trim().split('\n').at(-1));
}
