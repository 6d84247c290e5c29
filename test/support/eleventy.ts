import { join } from 'node:path';
import { Eleventy } from '@11ty/eleventy';
import { vi } from 'vitest';
import bibsite from '../../src/index.js';
import { folderWith, read } from './files.js';

// That resolver serves only to reload changed modules, and starts a thread.
process.env.ELEVENTY_SKIP_ESM_RESOLVER ??= 'true';

/** Runs Eleventy with the plugin in this process. `files` is a folder, or the files to put in a new one. */
export async function hosted(files, options = {}, { configure = () => {}, ignoreInitial = false, pathPrefix } = {}) {
  const home = typeof files === 'string' ? files : folderWith(files);
  const before = process.cwd();
  const printed = [];
  const spy = vi.spyOn(console, 'error').mockImplementation((line) => printed.push(line));
  process.chdir(home);
  try {
    const eleventy = new Eleventy('.', '_site', {
      configPath: false,
      quietMode: true,
      pathPrefix,
      config(config) {
        config.setUseTemplateCache(false);
        config.addPlugin(bibsite, { search: false, ...options });
        configure(config);
      },
    });
    eleventy.disableLogger();
    eleventy.setIgnoreInitial(ignoreInitial);
    await eleventy.write();
  } catch (thrown) {
    let cause = thrown;
    while (cause.originalError) cause = cause.originalError;
    throw cause;
  } finally {
    process.chdir(before);
    spy.mockRestore();
  }
  const page = (path = '') => read(home, '_site', path === '' || path.endsWith('/') ? join(path, 'index.html') : path);
  return { home, page, stderr: printed.join('\n') };
}
