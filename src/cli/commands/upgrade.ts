import { resolve } from 'node:path';
import { type Report, urgentWarning, usageError } from '../../core/base/diagnostic.js';
import { displayPath, isInside } from '../../node/disk.js';
import { packagePath, packageVersion } from '../../node/package.js';
import { writeUserFile } from '../../node/user-files.js';
import { SCHEDULE_PATH, WORKFLOW_PATH } from '../../site/repository-files.js';
import { contentOf, specIn } from '../starter/install-origin.js';
import { updatePackage } from '../starter/update-package.js';
import { isCallable, isSameRelease, isUnedited, secretsIn, workflowsWith } from '../starter/workflow.js';

/** `bibsite upgrade`: updates the site in the working folder to this version of bibsite. */
export function upgrade(positionals: readonly string[], say: (line: string) => void, report: Report): void {
  if (positionals.length) usageError('upgrade takes no folder', "run it in the site's folder");
  const changes = [...updatePackage(process.cwd()), ...updateWorkflows(report)];
  for (const change of changes) say(change);
  const version = `This site has bibsite ${packageVersion()}`;
  const changelog = displayPath(packagePath('CHANGELOG.md'));
  if (changes.length) say(`\n${version}. Commit and push these files. What is new: ${changelog}`);
  else say(`${version} already.`);
  if (!isInside(resolve('node_modules'), packagePath())) return;
  // A site that has a packed copy of bibsite cannot fetch a newer one. A site that names a git repository can.
  const steps = specIn(resolve('package.json'))?.startsWith('file:')
    ? 'install a newer bibsite, and run "bibsite upgrade" without "npx"'
    : 'run "npm update bibsite", and then this command again';
  say(`You ran the site's own copy of bibsite. To get a newer version, ${steps}.`);
}

/**
 * Updates the files in .github/, and returns a line for each change. A file that the owner has edited is kept, and the
 * new version is saved beside it as `NAME.new`, which GitHub ignores. A deleted pages.yml or nightly.yml is not
 * restored.
 */
function updateWorkflows(report: Report): string[] {
  const workflow = contentOf(WORKFLOW_PATH)?.toString();
  if (workflow === undefined) return [];
  if (!workflow.includes('snapshot') && !isCallable(workflow)) {
    const message =
      "the old workflow did not record the site's addresses, so a page of a venue or person that has moved gets no redirect";
    const fix =
      'after the next run, try the addresses that you have shared, and add any that fail to "redirects" in the config';
    report(urgentWarning('no-history', { file: WORKFLOW_PATH }, message, fix));
  }
  return [...workflowsWith(secretsIn(workflow))].flatMap(([file, latest]) => {
    const old = contentOf(file)?.toString();
    const isNewSchedule = file === SCHEDULE_PATH && old === undefined;
    if (old ? isSameRelease(old, latest) : isNewSchedule && isCallable(workflow)) return [];
    // nightly.yml cannot call the pages.yml of an earlier release. If that pages.yml is edited and therefore kept,
    // nightly.yml is saved as a `.new` file too.
    const checked = isNewSchedule ? workflow : old;
    const isKept = checked !== undefined && !isUnedited(checked);
    const target = isKept ? `${file}.new` : file;
    writeUserFile(resolve(target), latest);
    if (isKept && !isNewSchedule) {
      const fix = 'copy what you need from the .new files beside it, or remove ".new" from their names to use them';
      report(urgentWarning('edited-workflow', { file }, 'you have edited this file, so it is kept', fix));
    }
    return `${old && !isKept ? 'updated' : 'wrote'} ${target}`;
  });
}
