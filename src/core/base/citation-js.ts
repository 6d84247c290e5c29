import { lazyPackage, once } from './lazy.js';

/** citation-js ships no types. These are the parts that we use. */
interface Plugins {
  input: { data(input: unknown, type: string): unknown };
  config: { get(plugin: '@csl'): Record<'styles' | 'locales', { get(name: string): string | undefined }> };
}

const core = lazyPackage<{ plugins: Plugins }>('@citation-js/core');

const withPlugin = (name: string): (() => Plugins) =>
  once(() => {
    lazyPackage(name)();
    return core().plugins;
  });

export const risPlugin = withPlugin('@citation-js/plugin-ris');
export const cslPlugin = withPlugin('@citation-js/plugin-csl');
