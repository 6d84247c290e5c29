import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Report, urgentWarning, usageError } from '../../core/base/diagnostic.js';
import { isInside } from '../../node/disk.js';
import { packagePath, packageVersion } from '../../node/package.js';
import { writeUserFile } from '../../node/user-files.js';
import { renewPackage } from '../starter/renew-package.js';
import { isSameRelease, isUnedited, secretsIn, WORKFLOW_PATH, workflowWith } from '../starter/workflow.js';

/** `bibsite upgrade`: brings the site in the working folder to this version of bibsite. */
export function upgrade(positionals: readonly string[], say: (line: string) => void, report: Report): void {
  if (positionals.length) usageError('upgrade takes no folder', "run it in the site's folder");
  const changes = [...renewPackage(process.cwd()), ...renewWorkflow(report)];
  for (const change of changes) say(change);
  const version = `This site has bibsite ${packageVersion()}`;
  if (changes.length) say(`\n${version}. Commit and push these files. What is new: node_modules/bibsite/CHANGELOG.md`);
  else say(`${version} already.`);
  if (isInside(resolve('node_modules'), packagePath()))
    say(
      'That is the site\'s own copy. For a newer one, install it as you did the first, and run its "bibsite upgrade" here.',
    );
}

/** An edited workflow stays, and the new one is put beside it, where GitHub ignores it. A deleted one stays deleted. */
function renewWorkflow(report: Report): string[] {
  const path = resolve(WORKFLOW_PATH);
  if (!existsSync(path)) return [];
  const old = readFileSync(path, 'utf8');
  const renewed = workflowWith(secretsIn(old));
  if (isSameRelease(old, renewed)) return [];
  const target = isUnedited(old) ? path : `${path}.new`;
  writeUserFile(target, renewed);
  if (target === path) return [`renewed ${WORKFLOW_PATH}`];
  const fix = 'take what you need from pages.yml.new beside it, or rename that to pages.yml';
  report(urgentWarning('edited-workflow', { file: WORKFLOW_PATH }, 'you have edited this file, so it is kept', fix));
  return [`wrote ${WORKFLOW_PATH}.new`];
}
