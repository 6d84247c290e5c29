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

/** Splits at each match outside all braces. The pattern must have the flag `g`, and must not match empty text. */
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

/** Removes closing braces that have no partner, and closes braces left open. As in BibTeX, escaped braces count too. */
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
  for (const brace of text.match(/[{}]/g) ?? []) {
    depth += brace === '{' ? 1 : -1;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}
