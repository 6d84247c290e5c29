import { createRequire } from 'node:module';
import { packagePath } from './package.js';

/** The Node implementation of core/base/packages.d.ts. A name that starts with a dot is a file that `npm run compile` has written. */
export const loadPackage = (name: string): unknown =>
  createRequire(import.meta.url)(name.startsWith('.') ? packagePath('dist', name) : name);
