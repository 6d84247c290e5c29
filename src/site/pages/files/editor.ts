import { filePart, type SitePart } from '../../../core/base/site-file.js';
import { escapeHtml } from '../../../core/text/escape.js';
import type { Disk, Http } from '../../host.js';

/** The settings that `serve` or a build writes into the editor's page. */
export interface EditorSettings {
  /** Under `serve`: the secret that lets the page read and write the site's folder. */
  token?: string;
  /** The address of a mock server for the metadata services. */
  services?: string;
  /**
   * The site's own repository on GitHub. `name` is `OWNER/REPO`. `folder` holds the config, and is empty for the
   * repository's root.
   */
  repository?: { name: string; branch: string; folder: string };
  /** The address of bibsite's action, as `OWNER/REPO@REF`. */
  action?: string;
}

/** The settings of a built site's editor, from the environment variables that action.yml sets. */
export function publishedEditorSettings({ variable }: Http, isOnlySample: boolean): EditorSettings {
  const [name, branch] = [variable('BIBSITE_REPOSITORY'), variable('BIBSITE_BRANCH')];
  const action = variable('BIBSITE_ACTION') || undefined;
  // A visitor of bibsite's own site wants to start a new site, and not to edit our sample.
  const isDemo = isOnlySample && action?.startsWith(`${name}@`);
  const repository = name && branch && !isDemo ? { name, branch, folder: variable('BIBSITE_FOLDER') ?? '' } : undefined;
  return { services: variable('BIBSITE_SERVICES'), repository, action };
}

export const EDITOR_PATH = '_edit/';

/** The editor as static files. Apart from the settings, they are the same for every site and contain none of its data. */
export function editorParts(disk: Disk, settings: EditorSettings): SitePart[] {
  const folder = disk.packagePath('dist', 'editor');
  const contentOf = (name: string) =>
    name === 'index.html'
      ? disk.readText(disk.path(folder, name)).replace('%settings%', () => escapeHtml(JSON.stringify(settings)))
      : disk.readLarge(disk.path(folder, name));
  return disk.list('names', folder).map((name) => filePart(EDITOR_PATH + name, () => contentOf(name)));
}
