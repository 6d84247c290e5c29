import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { BibsiteError, error, quote, urgentWarning, usageError } from '../../core/base/diagnostic.js';
import { toBibtex } from '../../core/format/export/bibtex.js';
import type { Publication } from '../../core/model/publication.js';
import { asList } from '../../core/options/parse.js';
import { defaultOf, SOURCE_FOLDER } from '../../core/options/schema.js';
import { placeOf } from '../../core/read/raw.js';
import type { Input } from '../../core/read/read.js';
import { pastedId } from '../../core/vocabulary/work-ids.js';
import { displayPath, isSameFile, type NodeDisk } from '../../node/disk.js';
import { writeNewUserFile, writeUserFile } from '../../node/user-files.js';
import type { NodeWorkspace } from '../../node/workspace.js';
import { openWorkspace } from '../../node/workspace.js';
import { appendEntries } from '../../site/edits/append-entries.js';
import { isPdfContent } from '../../site/edits/site-edits.js';
import { ADDED_FILE } from '../../site/edits/source-edits.js';
import { fileStemOf } from '../../site/load/links/link-resolver.js';
import { isRemote, sourceNamesOf, unreadSource } from '../../site/load/sources.js';
import type { Workspace } from '../../site/load/workspace.js';
import { readAhead } from '../../site/services/combine/read-sources.js';
import { publicationOf, readableKey, sameEntry } from '../../site/services/new-entry.js';
import { requireRecords } from '../../site/services/records.js';

/**
 * `bibsite add`: looks up works by their identifiers, and appends those that are not in the sources yet to
 * `bib/added.bib`. If any lookup fails, nothing is written.
 */
export async function add(
  workspace: NodeWorkspace,
  pasted: readonly string[],
  pdfPath: string | undefined,
  say: (line: string) => void,
): Promise<void> {
  const { options, disk, sources, report } = workspace;
  const ids = idsIn(pasted);
  if (pdfPath !== undefined && ids.length > 1)
    usageError('--pdf can be used with only one work', 'add the works one by one');
  const pdf = pdfPath === undefined ? undefined : readPdf(resolve(pdfPath), disk);
  const records = await requireRecords(ids, await sources.client());
  const file = disk.path(ADDED_FILE);
  const inputs = await inputsOf(workspace, [...sourceNamesOf(options), ...(existsSync(file) ? [file] : [])]);
  const { library, visible } = readAhead(inputs, options);
  const entries = [...library.publications];

  for (const record of records) {
    const found = publicationOf(record);
    const known = sameEntry(found, entries);
    const isTaken = (key: string): boolean =>
      Boolean(library.find(key)) || library.hides(key) || entries.some((one) => one.key === key);
    const work = known ?? publicationOf(record, readableKey(found, isTaken));
    const title = quote(found.text('title'));
    if (known) {
      const isHidden = library.publications.includes(known) && !visible.includes(known);
      say(`${title} is there already${isHidden ? ', hidden' : ''}, as ${known.key}${whereIs(known)}.`);
    } else {
      const before = existsSync(file) ? disk.read(file) : new Uint8Array();
      writeUserFile(
        file,
        appendEntries(before, toBibtex(work), { file: displayPath(file), encoding: options.encoding }),
      );
      entries.push(work);
      say(`Added ${title} to ${displayPath(file)}, as ${work.key}.`);
    }
    if (!pdf) continue;
    const copy = join(disk.path(asList(options.files)[0] ?? String(defaultOf('files'))), `${fileStemOf(work.key)}.pdf`);
    if (writeNewUserFile(copy, pdf)) say(`Copied its PDF to ${displayPath(copy)}.`);
    else report(urgentWarning('kept-file', { file: displayPath(copy) }, 'this PDF already exists, so it is kept'));
  }

  // Warn if the config's sources do not include the file that was written. This needs a new workspace, since the old
  // one has cached the folder listings from before the file existed.
  const local = sourceNamesOf(options).filter((name) => !isRemote(name));
  const read = await inputsOf(openWorkspace(workspace), local);
  if (existsSync(file) && !read.some(({ origin }) => origin && isSameFile(origin.id, file)))
    report(unreadSource(displayPath(file)));
}

function idsIn(pasted: readonly string[]): string[] {
  const example = 'as in "bibsite add 10.1234/abc 2403.01234"';
  if (!pasted.length) usageError('add needs a DOI, an arXiv id or a PMID', example);
  return pasted.map(
    (text) => pastedId(text) ?? usageError(`${quote(text)} contains no DOI, arXiv id or PMID`, `give one, ${example}`),
  );
}

function readPdf(path: string, disk: NodeDisk): Buffer {
  const content = disk.readLarge(path);
  if (isPdfContent(content)) return content;
  throw new BibsiteError(error('not-a-pdf', { file: displayPath(path) }, 'this is not a PDF', 'download it again'));
}

/**
 * Loads the named sources. It skips `bib/` if that is missing or empty, as it may be before the first work is added.
 */
function inputsOf({ sources, disk }: Workspace, names: readonly string[]): Promise<Input[]> {
  return sources.load(
    names.filter(
      (name) => disk.path(name) !== disk.path(SOURCE_FOLDER) || sources.bibliographiesIn(disk.path(name)).length,
    ),
  );
}

function whereIs({ entry }: Publication): string {
  const { file, line } = placeOf(entry);
  const { origin } = entry.source;
  return !origin ? '' : origin.kind === 'file' ? ` in ${file}:${line}` : ` from ${file}`;
}
