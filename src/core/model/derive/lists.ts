import { bare } from '../../read/habits/draft.js';
import { splitOutsideBraces } from '../../text/tex/braces.js';
import { escapeTex } from '../../text/to-tex.js';
import type { EntryFields } from '../entry-fields.js';
import { type NameList, NO_NAMES } from '../names/name.js';

/** The collaboration's name. "ATLAS" gives "ATLAS Collaboration". */
export function collaborationOf(entry: EntryFields): string {
  const name = entry.text('collaboration');
  return !name || /collaboration|consortium|team|group/i.test(name) ? name : `${name} Collaboration`;
}

/** The authors with their marks, or else the collaboration. */
export function authorsOf(entry: EntryFields): NameList {
  if (entry.field('author')) return annotated(entry, entry.names('author'));
  const field = entry.fields.get('collaboration');
  return field ? entry.reader.names({ ...field, value: `{${escapeTex(collaborationOf(entry))}}` }) : NO_NAMES;
}

/** Adds the marks from biblatex's `author+an`. `{2=corresponding}` gives the second author the mark "corresponding". */
function annotated(entry: EntryFields, list: NameList): NameList {
  const annotations = entry.raw('author+an');
  if (!annotations) return list;
  const names = [...list.names];
  for (const [, position, words = ''] of annotations.matchAll(/(\d{1,5})(?::\w+)?\s*=((?:[^;,]|,(?!\s*\d)){1,200})/g)) {
    const name = names[Number(position) - 1];
    const marks = words.split(',').map((word) => entry.reader.decoder.text(word.replaceAll('"', '')));
    if (name) names[Number(position) - 1] = { ...name, marks: [...name.marks, ...marks.filter(Boolean)] };
  }
  return { ...list, names };
}

function separatorIn(keywords: string): RegExp {
  if (/(?<!&\w{1,8});/.test(keywords)) return /(?<!&\w{1,8});/g;
  // EndNote puts one keyword on each line, and a few contain a comma: "Rats, Wistar". In a list that is separated by
  // commas and merely wrapped, most lines have a comma.
  const lines = keywords.split('\n');
  const isByLine = lines.filter((line) => line.includes(',')).length < lines.length / 2;
  // A comma inside brackets does not separate keywords.
  return isByLine ? /[\n\r，、；•]| [/·] /g : /(?<!\([^()]{1,40}),|,(?![^()]{1,40}\))|[，•]| · /g;
}

export function keywordsOf(entry: EntryFields): string[] {
  const typed = entry.raw('keywords');
  if (!typed) return [];
  const raw = bare(typed);
  const terms = /^[\w ,-]*$/.test(raw) ? raw.split(',') : splitOutsideBraces(raw, separatorIn(raw));
  return [...new Set(terms.map((term) => entry.reader.decoder.text(term.trim())).filter(Boolean))];
}
