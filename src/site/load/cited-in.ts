import { type Place, quote, type Report, warning } from '../../core/base/diagnostic.js';
import { nearest } from '../../core/base/nearest.js';
import type { Library } from '../../core/model/library.js';
import type { Publication } from '../../core/model/publication.js';
import { decodeBytes } from '../../core/read/encoding.js';
import { findMentions } from '../../core/read/latex/citations.js';
import { Source } from '../../core/read/source.js';
import type { Disk } from '../host.js';

/** The candidates that are cited in a LaTeX document or in the files that it includes, in order of first citation. */
export function onlyCited(
  candidates: readonly Publication[],
  mainFile: string,
  library: Library,
  disk: Disk,
  report: Report,
): Publication[] {
  const cited = new Set<Publication>();
  const visited = new Set<string>();
  let citesAll = false;

  const cite = (key: string, place: Place): void => {
    const publication = library.find(key);
    if (publication) return void cited.add(publication);
    if (library.hides(key)) return;
    const keys = library.visible().map((one) => one.key);
    const fix = `did you mean ${quote(nearest(key, keys) ?? '')}?`;
    report(warning('unknown-key', place, `no entry has the key ${quote(key)}`, fix));
  };
  const include = (name: string, from: string, place: Place): void => {
    // LaTeX looks for an included file in the main file's folder. The folder of the including file is tried next.
    const choices = [mainFile, from].flatMap((near) =>
      [`${name}.tex`, name].map((file) => disk.path(near, '..', file)),
    );
    const found = choices.find((choice) => disk.isFile(choice));
    const message = `${quote(name)} is not found, so the works that it cites are left out`;
    if (!found) report(warning('missing-input', place, message, 'check the path'));
    else if (!visited.has(found)) visit(found);
  };
  const visit = (path: string): void => {
    visited.add(path);
    const source = new Source(disk.displayPath(path), decodeBytes(disk.read(path)).text);
    for (const { kind, name, offset } of findMentions(source.text)) {
      if (kind === 'include') include(name, path, source.place(offset));
      else if (name === '*') citesAll = true;
      else cite(name, source.place(offset));
    }
  };
  visit(mainFile);
  const allowed = new Set(candidates);
  return [...new Set([...cited, ...(citesAll ? library.publications : [])])].filter((work) => allowed.has(work));
}
