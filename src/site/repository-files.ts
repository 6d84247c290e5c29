import type { Disk } from './host.js';

export const WORKFLOW_PATH = '.github/workflows/pages.yml';
export const SCHEDULE_PATH = '.github/workflows/nightly.yml';
/** The reusable workflow that deploys a site. */
export const PUBLISH_PATH = '.github/workflows/publish.yml';

/**
 * The workflow and its schedule, by their paths in a site's repository. The templates call the action and the reusable
 * workflow as a fork of bibsite does, in its own repository. `action` and `publish` replace those addresses.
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
 * The files that a site's own repository needs beside its config and sources. `action` is bibsite's address, as
 * `OWNER/REPO@REF`. The file at `WORKFLOW_PATH` works without the others.
 */
export const repositoryFiles = (disk: Disk, action: string): Map<string, string> =>
  workflowFiles(disk, action, action.replace('@', `/${PUBLISH_PATH}@`)).set(
    'README.md',
    disk.readText(disk.packagePath('starter', 'repository-readme.md')),
  );
