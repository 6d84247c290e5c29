import { contentHash } from '../../core/base/hash.js';
import { packageText } from '../../node/package.js';

export const WORKFLOW_PATH = '.github/workflows/pages.yml';

/** The last line holds a checksum of the others, by which any later release can tell that the file is unedited. */
const CHECKSUM_LINE = /^# "bibsite upgrade" .*Checksum: (\S+)\n?/m;
/** The checksums of the workflows of 0.1.0 and 0.2.0, which lack that line. */
const RELEASED = ['VVrnTehvgx4zVR8PbCgr', 'Bxevgb42Kl1hveDT3iXE'];

/** "ZOTERO_KEY: ${{ secrets.ZOTERO_KEY }}". Such a line is no edit, since a renewed workflow keeps it. */
const SECRET_LINE = /^ +(\w+): \$\{\{ secrets\.\1 \}\}\n/gm;

/** Git on Windows may have changed the line ends. */
const normalized = (text: string): string => text.replaceAll('\r\n', '\n');

const checksumOf = (text: string): string =>
  contentHash(normalized(text).replace(CHECKSUM_LINE, '').replace(SECRET_LINE, '').trimEnd());

const statedChecksum = (text: string): string | undefined => CHECKSUM_LINE.exec(text)?.[1];

export function isUnedited(workflow: string): boolean {
  const checksum = checksumOf(workflow);
  return checksum === statedChecksum(workflow) || RELEASED.includes(checksum);
}

/** Whether two workflows, edited or not, were written from the same template. */
export const isSameRelease = (one: string, other: string): boolean => statedChecksum(one) === statedChecksum(other);

export const secretsIn = (workflow: string): string[] =>
  [...normalized(workflow).matchAll(SECRET_LINE)].map(([, name = '']) => name);

/** This release's workflow, which also hands these secrets of the repository to the build. */
export function workflowWith(secrets: readonly string[]): string {
  const template = packageText('starter', 'pages.yml');
  const added = new Set(secrets.filter((name) => !secretsIn(template).includes(name)));
  const text = template.replace(/^ +OPENALEX_API_KEY: .*\n/m, (line) =>
    [line, ...[...added].map((name) => line.replaceAll('OPENALEX_API_KEY', name))].join(''),
  );
  return `${text}# "bibsite upgrade" renews this file, unless you edit it. Checksum: ${checksumOf(text)}\n`;
}
