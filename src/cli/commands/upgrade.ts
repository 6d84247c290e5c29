import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Report, urgentWarning, usageError } from '../../core/base/diagnostic.js';
import { isInside } from '../../node/disk.js';
import { packagePath, packageVersion } from '../../node/package.js';
import { writeUserFile } from '../../node/user-files.js';
import { SCHEDULE_PATH, WORKFLOW_PATH } from '../../site/repository-files.js';
import { renewPackage } from '../starter/renew-package.js';
import { isCallable, isSameRelease, isUnedited, secretsIn, workflowsWith } from '../starter/workflow.js';

/** `bibsite upgrade`: brings the site in the working folder to this version of bibsite. */
export function upgrade(positionals: readonly string[], say: (line: string) => void, report: Report): void {
  if (positionals.length) usageError('upgrade takes no folder', "run it in the site's folder");
  const changes = [...renewPackage(process.cwd()), ...renewWorkflows(report)];
  for (const change of changes) say(change);
  const version = `This site has bibsite ${packageVersion()}`;
  if (changes.length) say(`\n${version}. Commit and push these files. What is new: node_modules/bibsite/CHANGELOG.md`);
  else say(`${version} already.`);
  if (isInside(resolve('node_modules'), packagePath()))
    say(
      'That is the site\'s own copy. For a newer one, install it as you did the first, and run its "bibsite upgrade" here.',
    );
}

const textAt = (path: string): string | undefined => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);

/** An edited file stays, and the new one is put beside it, where GitHub ignores it. A deleted workflow stays deleted. */
function renewWorkflows(report: Report): string[] {
  const workflow = textAt(WORKFLOW_PATH);
  if (workflow === undefined) return [];
  if (!workflow.includes('snapshot') && !isCallable(workflow)) {
    const message =
      "this site's old workflow kept no list of its addresses, so a venue or person whose page now has another name gets no redirect";
    const fix = 'after the next run, try the addresses that you have shared, and put any that fail under "redirects"';
    report(urgentWarning('no-history', { file: WORKFLOW_PATH }, message, fix));
  }
  return [...workflowsWith(secretsIn(workflow))].flatMap(([file, renewed]) => {
    const old = textAt(file);
    const isNewSchedule = file === SCHEDULE_PATH && old === undefined;
    if (old ? isSameRelease(old, renewed) : isNewSchedule && isCallable(workflow)) return [];
    // The schedule cannot call an edited workflow of an earlier release, so it waits beside that workflow's successor.
    const decisive = isNewSchedule ? workflow : old;
    const isKept = decisive !== undefined && !isUnedited(decisive);
    const target = isKept ? `${file}.new` : file;
    writeUserFile(resolve(target), renewed);
    if (isKept && !isNewSchedule) {
      const fix = 'take what you need from the .new files beside it, or remove ".new" from their names';
      report(urgentWarning('edited-workflow', { file }, 'you have edited this file, so it is kept', fix));
    }
    return `${old && !isKept ? 'renewed' : 'wrote'} ${target}`;
  });
}
