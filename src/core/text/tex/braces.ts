/** The index of the brace that closes the one at `open`, or the text's length. Escaped braces do not count. */
export function closingBrace(text: string, open: number): number {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    const char = text[at];
    if (char === '\\') at++;
    else if (char === '{') depth++;
    else if (char === '}' && --depth === 0) return at;
  }
  return text.length;
}

/** Splits at each match that stands outside all braces. The pattern has the flag `g`, and matches no empty text. */
export function splitOutsideBraces(text: string, separator: RegExp): string[] {
  const items: string[] = [];
  let start = 0;
  let at = 0;
  for (;;) {
    separator.lastIndex = at;
    const found = separator.exec(text);
    if (!found) break;
    for (; at < found.index; at++) {
      if (text[at] === '\\') at++;
      else if (text[at] === '{') at = closingBrace(text, at);
    }
    if (at > found.index) continue;
    items.push(text.slice(start, at));
    start = separator.lastIndex;
    at = start;
  }
  items.push(text.slice(start));
  return items;
}

export const isBraced = (text: string): boolean => text[0] === '{' && closingBrace(text, 0) === text.length - 1;

export const unbrace = (text: string): string => (isBraced(text) ? text.slice(1, -1) : text);

export const hasPairedBraces = (text: string): boolean => text.split('{').length === text.split('}').length;

/** Drops closing braces that have no partner, and closes what is left open. Counts as BibTeX does. */
export function balanceBraces(text: string): string {
  let depth = 0;
  const kept = text.replace(/\\?[{}]/g, (brace) => {
    if (brace.endsWith('}') && depth === 0) return '';
    depth += brace.endsWith('{') ? 1 : -1;
    return brace;
  });
  return kept + '}'.repeat(depth);
}

export function braceDepth(text: string): number {
  let depth = 0;
  let deepest = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 123) deepest = Math.max(deepest, ++depth);
    else if (code === 125) depth--;
  }
  return deepest;
}
