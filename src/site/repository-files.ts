import type { Disk } from './host.js';

export const WORKFLOW_PATH = '.github/workflows/pages.yml';
export const SCHEDULE_PATH = '.github/workflows/nightly.yml';
/** The reusable workflow that deploys a site. */
export const PUBLISH_PATH = '.github/workflows/publish.yml';

/**
 * Maps the paths of the workflow and its schedule in a site's repository to their texts. The templates are written for
 * a fork of bibsite, so they refer to the action and the reusable workflow by local paths. `action` and `publish`
 * replace those paths.
 */
export function workflowFiles(disk: Disk, action: string, publish: string): Map<string, string> {
  const template = (name: string): string =>
    disk.readText(disk.packagePath('starter', 'workflows', name)).replaceAll('\r\n', '\n');
  const workflow = template('pages.yml')
    .replace(`./${PUBLISH_PATH}`, () => publish)
    .replace(/uses: \.\/$/gm, () => `uses: ${action}`);
  return new Map([
    [WORKFLOW_PATH, workflow],
    [SCHEDULE_PATH, template('nightly.yml')],
  ]);
}

/**
 * The files that a site's own repository needs besides its config and sources. `action` is the address of bibsite's
 * action, as `OWNER/REPO@REF`. The workflow at `WORKFLOW_PATH` also works without the other files.
 */
export const repositoryFiles = (disk: Disk, action: string): Map<string, string> =>
  workflowFiles(disk, action, action.replace('@', `/${PUBLISH_PATH}@`)).set(
    'README.md',
    disk.readText(disk.packagePath('starter', 'repository-readme.md')),
  );
