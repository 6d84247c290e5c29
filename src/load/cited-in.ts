import { dirname, resolve } from 'node:path';
import type { Report } from '../base/diagnostic.js';
import { quote, warning } from '../base/diagnostic.js';
import { nearest } from '../base/nearest.js';
import { type Disk, displayPath } from '../io/disk.js';
import type { Library } from '../model/library.js';
import type { Publication } from '../model/publication.js';
import { decodeBytes } from '../read/encoding.js';
import { findMentions } from '../read/latex/citations.js';
import { Source } from '../read/source.js';

const nearestKeyAdvice = (key: string, { publications }: Library): string => {
  const keys = publications.map((publication) => publication.key);
  return `did you mean ${quote(nearest(key, keys) ?? '')}?`;
};

/** The candidates that a LaTeX document and the files that it includes cite, in order of first citation. */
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

  const visit = (path: string): void => {
    if (visited.size === visited.add(path).size) return;
    const source = new Source(displayPath(path), decodeBytes(disk.read(path)).text);
    for (const { kind, name, offset } of findMentions(source.text)) {
      if (kind === 'include') {
        // LaTeX looks from the main file's folder.
        const choices = [mainFile, path].flatMap((from) =>
          [`${name}.tex`, name].map((file) => resolve(dirname(from), file)),
        );
        const found = choices.find((choice) => disk.isFile(choice));
        if (found) visit(found);
        else
          report(
            warning(
              'missing-input',
              source.place(offset),
              `${quote(name)} is not found, so its citations are missed`,
              'check the path',
            ),
          );
      } else if (name === '*') citesAll = true;
      else {
        const publication = library.find(name);
        if (publication) cited.add(publication);
        else
          report(
            warning(
              'unknown-key',
              source.place(offset),
              `no entry has the key ${quote(name)}`,
              nearestKeyAdvice(name, library),
            ),
          );
      }
    }
  };
  visit(mainFile);
  const allowed = new Set(candidates);
  return [...new Set([...cited, ...(citesAll ? library.publications : [])])].filter((work) => allowed.has(work));
}
