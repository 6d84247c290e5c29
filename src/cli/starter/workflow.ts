import { contentHash } from '../../core/base/hash.js';
import { NodeDisk } from '../../node/disk.js';
import { packageText } from '../../node/package.js';
import { PUBLISH_PATH, workflowFiles } from '../../site/repository-files.js';

/** A site from `init` does not know where bibsite is on GitHub, so it gets copies of the action and publish.yml. */
const ACTION_FOLDER = '.github/actions/bibsite';
const PUBLISH_COPY = '.github/workflows/bibsite-publish.yml';

/**
 * The last line of each generated file has a checksum of the other lines. With it, any later release can tell whether
 * the owner has edited the file.
 */
const CHECKSUM_LINE = /^# "bibsite upgrade" .*Checksum: (\S+)\n?/m;
/** The checksums of the workflows of 0.1.0 and 0.2.0, which have no checksum line. */
const EARLY_CHECKSUMS = ['VVrnTehvgx4zVR8PbCgr', 'Bxevgb42Kl1hveDT3iXE'];

/**
 * Matches a line such as `ZOTERO_KEY: ${{ secrets.ZOTERO_KEY }}`. Adding such a line does not count as editing the
 * file, since `upgrade` carries the line over.
 */
const SECRET_LINE = /^ +(\w+): \$\{\{ secrets\.\1 \}\}\n/gm;

/** Git on Windows may have changed the line endings. */
const normalized = (text: string): string => text.replaceAll('\r\n', '\n');

const checksumOf = (text: string): string =>
  contentHash(normalized(text).replace(CHECKSUM_LINE, '').replace(SECRET_LINE, '').trimEnd());

const statedChecksum = (text: string): string | undefined => CHECKSUM_LINE.exec(text)?.[1];

export function isUnedited(workflow: string): boolean {
  const checksum = checksumOf(workflow);
  return checksum === statedChecksum(workflow) || EARLY_CHECKSUMS.includes(checksum);
}

/** Whether two workflows, edited or not, were written from the same template. */
export const isSameRelease = (one: string, other: string): boolean => statedChecksum(one) === statedChecksum(other);

export const secretsIn = (workflow: string): string[] =>
  [...normalized(workflow).matchAll(SECRET_LINE)].map(([, name = '']) => name);

/**
 * Whether nightly.yml can call this workflow. It cannot call those of 0.3.0 and earlier, which have their own schedule.
 */
export const isCallable = (workflow: string): boolean => workflow.includes('workflow_call');

/**
 * Returns this release's files for .github/, by path. The workflow passes the named repository secrets to the build.
 */
export function workflowsWith(secrets: readonly string[]): Map<string, string> {
  const files = workflowFiles(new NodeDisk(), `./${ACTION_FOLDER}`, `./${PUBLISH_COPY}`)
    .set(`${ACTION_FOLDER}/action.yml`, packageText('action.yml'))
    .set(PUBLISH_COPY, packageText(PUBLISH_PATH));
  for (const [path, template] of files) {
    const added = new Set(secrets.filter((name) => !secretsIn(template).includes(name)));
    // Each added secret gets a copy of the line for OPENALEX_API_KEY.
    const text = template.replace(/^ +OPENALEX_API_KEY: .*\n/m, (line) =>
      [line, ...[...added].map((name) => line.replaceAll('OPENALEX_API_KEY', name))].join(''),
    );
    files.set(
      path,
      `${text}# "bibsite upgrade" updates this file, unless you edit it. Checksum: ${checksumOf(text)}\n`,
    );
  }
  return files;
}
