import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename, dirname, join, sep } from 'node:path';
import { onTestFinished } from 'vitest';

/** Until the test ends or the result is called, each named function of `node:fs` goes through `wrap(real, ...args)`. */
export function wrapDisk(names, wrap) {
  const real = Object.fromEntries(names.map((name) => [name, fs[name]]));
  for (const name of names) fs[name] = (...args) => wrap(real[name], ...args);
  syncBuiltinESMExports();
  const restore = () => {
    Object.assign(fs, real);
    syncBuiltinESMExports();
  };
  onTestFinished(restore);
  return restore;
}

export const refusal = (code) => Object.assign(new Error(code), { code });

/** Makes a folder ignore letter case, as the disks of macOS and Windows do. */
export function ignoreCaseIn(folder) {
  const { readdirSync, existsSync } = fs;
  const spelt = (path) => {
    if (typeof path !== 'string' || !path.startsWith(folder + sep)) return path;
    const parent = spelt(dirname(path));
    const names = existsSync(parent) ? readdirSync(parent) : [];
    return join(parent, names.find((name) => name.toLowerCase() === basename(path).toLowerCase()) ?? basename(path));
  };
  const names = ['exists', 'lstat', 'stat', 'access', 'readFile', 'unlink', 'rmdir'].map((name) => `${name}Sync`);
  const restores = [
    wrapDisk(names, (real, path, ...rest) => real(spelt(path), ...rest)),
    wrapDisk(['renameSync'], (real, from, to) =>
      real(spelt(from), spelt(from) === spelt(to) ? join(spelt(dirname(to)), basename(to)) : spelt(to)),
    ),
  ];
  return () => restores.map((restore) => restore());
}
