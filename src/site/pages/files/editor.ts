import type { SitePart } from '../../../core/base/site-file.js';
import { filePart } from '../../../core/base/site-file.js';
import { escapeHtml } from '../../../core/text/escape.js';
import type { Disk, Http } from '../../host.js';

/** What the editor's page is told by whoever serves it. */
export interface EditorSettings {
  /** Under `serve`: the secret that lets the page read and write the site's folder. */
  token?: string;
  /** The address of a mock server for the metadata services. */
  services?: string;
  /** The site's own repository on GitHub. `name` is `OWNER/REPO`. `folder` holds the config, and is empty for the top. */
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

const folderIn = (disk: Disk): string => disk.packagePath('dist', 'editor');

const editorPage = (disk: Disk, settings: EditorSettings): string =>
  disk
    .readText(disk.path(folderIn(disk), 'index.html'))
    .replace('%settings%', () => escapeHtml(JSON.stringify(settings)));

/** The editor as static files. They are the same for every site, and hold nothing of the site itself. */
export const editorParts = (disk: Disk, settings: EditorSettings): SitePart[] =>
  disk
    .list('names', folderIn(disk))
    .map((name) =>
      filePart(EDITOR_PATH + name, () =>
        name === 'index.html' ? editorPage(disk, settings) : disk.readLarge(disk.path(folderIn(disk), name)),
      ),
    );
