import { closingBrace } from '../../text/tex/braces.js';

/**
 * A capital letter, typed directly or as a command such as \AA. The group captures other commands, which keep their
 * case.
 */
const CAPITAL_OR_COMMAND = /\\(?:AA|AE|OE|[OL])\b|(\\[a-zA-Z]+)|[A-Z]/g;

/**
 * Converts TeX to lower case as BibTeX's `change.case$` does. Text in braces keeps its case. In a title, so do the
 * first letter and the letter after a colon: "On {DNA}: A Study" becomes "On {DNA}: A study". Unlike BibTeX, this
 * leaves commands, formulas and HTML entities unchanged, because lower case would break them.
 */
export function lowerTex(tex: string, mode: 'title' | 'all'): string {
  let result = '';
  let keepsCase = mode === 'title';
  const token = /\$[^$]*\$|\\[a-zA-Z]+|&\w+;|:\s+|./suy;
  for (let at = tex.length - tex.trimStart().length; at < tex.length; ) {
    token.lastIndex = at;
    const text = tex[at] === '{' ? tex.slice(at, closingBrace(tex, at) + 1) : (token.exec(tex)?.[0] ?? ' ');
    const isAccentedLetter = /^\{\\(?:[^a-zA-Z]|[a-zA-Z][ {}]|[A-Z]{2}\})/.test(text);
    if (keepsCase) result += text;
    else if (isAccentedLetter)
      result += text.replace(CAPITAL_OR_COMMAND, (all, command) => command ?? all.toLowerCase());
    else result += /^[{$\\&]/.test(text) ? text : text.toLowerCase();
    keepsCase = mode === 'title' && /^:\s/.test(text);
    at += text.length;
  }
  return result;
}
