import { type Diagnostic, warning } from '../../core/base/diagnostic.js';
import type { Options } from '../../core/options/schema.js';
import { locatorOf } from './config-places.js';
import type { Workspace } from './workspace.js';

const PLUGIN_ONLY = 'remove it; it is for the Eleventy plugin inside your own site';
const STANDALONE_ONLY = 'remove it, or set standalone: true';

/**
 * Warns about options that this kind of site ignores. The options for `render` and `export` get no warning, because one
 * config may be used for several commands.
 */
export function ignoredOptionWarnings(workspace: Workspace, isStandalone: boolean): Diagnostic[] {
  const { options } = workspace;
  const ignored: (keyof Options)[] = isStandalone
    ? ['base', 'layout']
    : ['profile', 'news', 'pages', 'static', 'listPage', 'menu', 'footer', 'languages'];
  // With `standalone: true`, the plugin builds the site, and Eleventy does have collections.
  if (isStandalone && !options.standalone) ignored.push('collection', 'addToCollections');
  const [where, fix] = isStandalone ? ['a stand-alone site', PLUGIN_ONLY] : ['your own Eleventy site', STANDALONE_ONLY];
  return ignored
    .filter((name) => options[name] !== undefined)
    .map((name) => warning('idle-option', locatorOf(workspace)([name]), `${name} has no effect in ${where}`, fix));
}
