import { blankComments, TexCursor } from '../../text/tex/cursor.js';

/** A cited key or an included file. */
interface Mention {
  kind: 'cite' | 'include';
  name: string;
  offset: number;
}

const NOT_TYPESET = /\\begin\{(verbatim|comment|lstlisting|minted)\}[\s\S]*?(?:\\end\{\1\}|$)|\\verb\*?(\W).*?\2/g;
const COMMAND = /\\(?:(input|include|subfile)|([a-zA-Z]*[cC]ite[a-zA-Z]*))(?![a-zA-Z])\*?|\\\\/g;
/** Commands that have "cite" in their name but take no keys. */
const NOT_CITING =
  /^(?:newcites|setcitestyle|citestyle|citetext|citeindex.*|citereset|mancite|Declare.*|At.*|excite.*)$/;

/**
 * Finds the citations and included files of a LaTeX document, in order. It knows the commands of LaTeX, natbib,
 * biblatex, amsrefs and multibib.
 */
export function findMentions(source: string): Mention[] {
  const tex = blankComments(source.replace(NOT_TYPESET, (text) => text.replace(/[^\n]/g, ' ')));
  const mentions: Mention[] = [];
  const cursor = new TexCursor(tex);
  for (const { 0: all, 1: include, 2: cite, index: offset } of tex.matchAll(COMMAND)) {
    cursor.at = offset + all.length;
    if (include) {
      const name = cursor.group() ?? cursor.take(/\s+([^\s{}\\]+)/y)?.[1];
      if (name && !name.includes('#')) mentions.push({ kind: 'include', name: name.trim(), offset });
    } else if (cite && !NOT_CITING.test(cite)) {
      for (const name of keysAfter(cite, cursor)) mentions.push({ kind: 'cite', name, offset });
    }
  }
  return mentions;
}

function keysAfter(command: string, cursor: TexCursor): string[] {
  const isMultiple = command.endsWith('cites');
  const keys: string[] = [];
  if (isMultiple) cursor.take(/(?:\s*\([^()]*\)){1,2}/y);
  do {
    cursor.optional();
    if (/volcite/i.test(command) && cursor.group() === undefined) break;
    cursor.optional();
    const group = cursor.group();
    if (group === undefined) break;
    keys.push(...group.split(',').map((key) => key.trim()));
  } while (isMultiple && /[[{]/.test(cursor.text[cursor.at] ?? ''));
  return keys.filter((key) => key && !/[#\\]/.test(key));
}
