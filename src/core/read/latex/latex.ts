import type { Report } from '../../base/diagnostic.js';
import { blankComments, TexCursor } from '../../text/tex/cursor.js';
import { emptyFile, fieldAt, type RawEntry, type RawFile } from '../raw.js';
import type { Source } from '../source.js';
import { readAmsrefs } from './amsrefs.js';
import { findCommands } from './key-values.js';
import { readLitbib } from './litbib.js';

export const LATEX_ITEM = /^[^%\n\r]{0,200}?\\(?:bib\*?\s*\{|lit\s*\{|bibitem\b)/m;

/** Reads a LaTeX file with amsrefs, litbib or `\bibitem` items. */
export function readLatex(source: Source, report: Report): RawFile {
  const tex = blankComments(source.text);
  const bibitems = readBibitems(source, tex);
  const entries = [...readAmsrefs(source, tex, report), ...readLitbib(source, tex, report), ...bibitems];
  entries.sort((a, b) => a.start - b.start);
  const [first] = bibitems;
  const preamble = { source, start: 0, end: entries[0]?.start ?? 0 };
  return {
    ...emptyFile(source),
    entries,
    preambles: [fieldAt(preamble, 'preamble', tex.slice(0, preamble.end))],
    frame: first && { before: source.text.slice(0, first.start), after: source.text.slice(bibitems.at(-1)?.end) },
  };
}

/** The text of a `\bibitem` is kept as written. No fields are guessed from it. */
function readBibitems(source: Source, tex: string): RawEntry[] {
  return findCommands(source, tex, /\\bibitem(?=\s*[[{])|\\end\s*\{thebibliography\}/g)
    .filter(({ name }) => name === '\\bibitem')
    .map(({ name, text, start, end }) => {
      const cursor = new TexCursor(text, name.length);
      const label = cursor.optional();
      const key = cursor.argument().trim();
      const span = { source, start, end };
      const fields = [fieldAt(span, 'text', text.slice(cursor.at).trim())];
      if (label) fields.push(fieldAt(span, 'label', label));
      return { ...span, type: 'bibitem', key, fields };
    });
}
