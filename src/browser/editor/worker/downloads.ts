import { bytesOf } from '../../../core/base/bytes.js';
import type { Kind } from '../../../core/model/kinds.js';
import type { Publication } from '../../../core/model/publication.js';
import { applyEdit, refuseEdit } from '../../../site/edits/edit.js';
import { withoutPrivateParts } from '../../../site/edits/private-parts.js';
import { bytesIn } from '../../../site/edits/site-files.js';
import type { Catalog } from '../../../site/load/catalog.js';
import { MARKDOWN, UNPUBLISHED_PATH } from '../../../site/load/markdown-pages.js';
import type { Workspace } from '../../../site/load/workspace.js';
import type { Site } from '../../../site/pages/site.js';
import { repositoryFiles } from '../../../site/repository-files.js';
import { catalogOf, siteOf } from './actions.js';
import type { Build } from './build.js';

export async function zipOf(files: Iterable<readonly [string, string | Uint8Array]>): Promise<Uint8Array> {
  const { zipSync } = await import('fflate');
  return zipSync(Object.fromEntries(Array.from(files, ([path, content]) => [path, bytesOf(content)])));
}

const NO_SEARCH = `These pages were made by bibsite's editor, in a browser. Copy all the files to your web space, and the site is online.

The pages have no search box, since a browser cannot build the search index. To get search, download the site's folder in the
editor, and run "bibsite build" in that folder.
`;

/** The built site as a zip file, which can be unpacked on any web server. */
export async function finishedPages(site: Site): Promise<Uint8Array> {
  const files = new Map<string, string | Uint8Array>();
  for (const part of site.parts())
    for (const { path, content } of await part.files()) if (!files.has(path)) files.set(path, content);
  return zipOf([['README.txt', NO_SEARCH], ...files]);
}

/** Which works a document lists. */
export interface DocumentChoice {
  format: 'docx' | 'xlsx';
  from?: number;
  to?: number;
  /** The kinds to leave out. */
  without: readonly Kind[];
}

export async function documentOf(
  workspace: Workspace,
  catalog: Catalog,
  { format, from = -Infinity, to = Infinity, without }: DocumentChoice,
): Promise<Uint8Array> {
  const isInYears = (work: Publication): boolean =>
    catalog.tidied.isPending(work)
      ? to === Infinity
      : (work.date?.year ?? -Infinity) >= from && (work.date?.year ?? Infinity) <= to;
  const chosen = new Set(catalog.publications.filter((work) => isInYears(work) && !without.includes(work.kind)));
  if (!catalog.listed.some((work) => chosen.has(work)))
    refuseEdit('no work matches your choice', 'choose more years or kinds');
  const { exportDocument } = await import('../../../site/export-document.js');
  return bytesOf(await exportDocument(format, catalog, workspace.report, (work) => chosen.has(work)));
}

export interface RepositoryStart {
  zip: Uint8Array;
  /** The paths of the files in the zip file. */
  paths: string[];
  /**
   * The path and text of each workflow file. They are not in the zip file, because GitHub's upload page refuses hidden
   * folders.
   */
  workflows: [string, string][];
}

/**
 * The files for a new public repository. Only files that the build uses are included, so backups and drafts in a
 * dropped folder stay private.
 */
export async function repositoryStart(
  build: Build,
  action: string | undefined,
  isPrivateLeftOut: boolean,
): Promise<RepositoryStart> {
  const { configFile, disk } = build;
  const texts = siteOf(build).markdownFiles.map(({ file }) => file);
  const files = isPrivateLeftOut
    ? applyEdit(build.files, withoutPrivateParts(catalogOf(build), disk), configFile)
    : build.files;
  // Of the Markdown files, only published pages and news count as used. Templates always count, because the editor
  // never reads them.
  const isUsed = (path: string): boolean =>
    MARKDOWN.test(path) && !UNPUBLISHED_PATH.test(path) && !path.startsWith('static/')
      ? texts.includes(path)
      : path === configFile || path.endsWith('.njk') || disk.used.has(disk.path(path));
  const generated = [...(action ? repositoryFiles(disk, action) : [])];
  const workflows = generated.filter(([path]) => path.startsWith('.'));
  const uploads = [
    ...generated.filter((file) => !workflows.includes(file)),
    ...[...files.keys()].filter(isUsed).map((path) => [path, bytesIn(files, path)] as const),
  ];
  return { zip: await zipOf(uploads), paths: uploads.map(([path]) => path), workflows };
}
