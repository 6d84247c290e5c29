import { bytesOf } from '../../../core/base/bytes.js';
import type { Kind } from '../../../core/model/kinds.js';
import type { Publication } from '../../../core/model/publication.js';
import { applyEdit, refuseEdit } from '../../../site/edits/edit.js';
import { withoutPrivateParts } from '../../../site/edits/private-parts.js';
import { bytesIn } from '../../../site/edits/site-files.js';
import type { Catalog } from '../../../site/load/catalog.js';
import { MARKDOWN, SET_ASIDE } from '../../../site/load/markdown-pages.js';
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

/** The site's pages and files, for any web space. */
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
  whole: Catalog,
  { format, from = -Infinity, to = Infinity, without }: DocumentChoice,
): Promise<Uint8Array> {
  const isInYears = (work: Publication): boolean =>
    whole.tidied.isPending(work)
      ? to === Infinity
      : (work.date?.year ?? -Infinity) >= from && (work.date?.year ?? Infinity) <= to;
  const chosen = new Set(whole.publications.filter((work) => isInYears(work) && !without.includes(work.kind)));
  if (!whole.listed.some((work) => chosen.has(work)))
    refuseEdit('no work fits this choice', 'choose more years or kinds');
  const { exportDocument } = await import('../../../site/export-document.js');
  return bytesOf(await exportDocument(format, whole, workspace.report, (work) => chosen.has(work)));
}

export interface RepositoryStart {
  zip: Uint8Array;
  /** The files in the zip file. */
  paths: string[];
  /** With their paths. GitHub's upload page does not take these. */
  workflows: [string, string][];
}

/** The files for a new, public repository. Of a dropped folder it has only what the site is made from, and so no backup or draft. */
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
  // The editor does not run templates, so it has not read them.
  const isUsed = (path: string): boolean =>
    MARKDOWN.test(path) && !SET_ASIDE.test(path) && !path.startsWith('static/')
      ? texts.includes(path)
      : path === configFile || path.endsWith('.njk') || disk.used.has(disk.path(path));
  const own = [...(action ? repositoryFiles(disk, action) : [])];
  const workflows = own.filter(([path]) => path.startsWith('.'));
  const uploads = [
    ...own.filter((file) => !workflows.includes(file)),
    ...[...files.keys()].filter(isUsed).map((path) => [path, bytesIn(files, path)] as const),
  ];
  return { zip: await zipOf(uploads), paths: uploads.map(([path]) => path), workflows };
}
