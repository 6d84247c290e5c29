import { type Diagnostic, warning } from '../../core/base/diagnostic.js';
import type { Options } from '../../core/options/schema.js';
import { locatorOf } from './config-places.js';
import type { Workspace } from './workspace.js';

const PLUGIN_ONLY = 'remove it; it is for the Eleventy plugin inside your own site';
const STANDALONE_ONLY = 'remove it, or set standalone: true';

/**
 * Warns of options that this kind of site ignores. Those for `render` and `export` are not among them, since one config may
 * serve several commands.
 */
export function idleOptionWarnings(workspace: Workspace, isStandalone: boolean): Diagnostic[] {
  const { options } = workspace;
  const idle: (keyof Options)[] = isStandalone
    ? ['base', 'layout']
    : ['profile', 'news', 'pages', 'static', 'listPage', 'menu', 'footer'];
  // In a host's site, `language` chooses among the translations, and nothing builds the other languages.
  if (!isStandalone) idle.push('languages');
  // Only the plugin is told `standalone`, and only it has a collection.
  if (isStandalone && !options.standalone) idle.push('collection');
  const [where, fix] = isStandalone ? ['a stand-alone site', PLUGIN_ONLY] : ['your own Eleventy site', STANDALONE_ONLY];
  return idle
    .filter((name) => options[name] !== undefined)
    .map((name) => warning('idle-option', locatorOf(workspace)([name]), `${name} has no effect in ${where}`, fix));
}
