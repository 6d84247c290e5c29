import { messageOf, type Report, warning } from '../base/diagnostic.js';
import { isObject } from '../base/is-object.js';
import { entryFromCsl } from './csl-item.js';
import { emptyFile, type RawFile, type Span } from './raw.js';
import type { Source } from './source.js';

/**
 * Reads CSL-JSON. Each item is parsed separately, so that it has a position and a broken item does not affect the
 * others.
 */
export function readCslJson(source: Source, report: Report): RawFile {
  const file = emptyFile(source);
  const { spans, isCutOff } = findItems(source);
  for (const span of spans) {
    try {
      const item: unknown = JSON.parse(withoutNaN(source.text.slice(span.start, span.end)));
      if (!isObject(item) || !(item.title || item.author || item.type)) throw new Error('no type, title or author');
      file.entries.push(entryFromCsl(item, span));
    } catch (thrown) {
      const message = `this item is not valid CSL-JSON, so it is left out (${messageOf(thrown).slice(0, 100)})`;
      report(warning('bad-json', source.place(span.start), message, 'fix it, or export the file again'));
    }
  }
  return { ...file, isCutOff };
}

/** Python writes a missing number as NaN, which JSON does not have. */
const withoutNaN = (json: string): string =>
  json.includes('NaN') ? json.replace(/("(?:[^"\\]|\\.)*")|\bNaN\b/g, (_, text?: string) => text ?? 'null') : json;

/** Finds the top-level objects by counting braces, which also works where the JSON is invalid or incomplete. */
function findItems(source: Source): { spans: Span[]; isCutOff: boolean } {
  const { text } = source;
  // Zotero's API wraps the array as {"items": […]}.
  const from = /^\s*\{\s*"items"\s*:\s*\[/.exec(text)?.[0].length ?? 0;
  const spans: Span[] = [];
  let isListOpen = from > 0;
  let depth = 0;
  let start = 0;
  let inString = false;
  for (let at = from; at < text.length; at++) {
    const char = text[at];
    if (inString) {
      if (char === '\\') at++;
      else inString = char !== '"' && char !== '\n';
    } else if (char === '"') inString = true;
    else if (char === '{' && depth++ === 0) start = at;
    else if (char === '}' && depth > 0 && --depth === 0) spans.push({ source, start, end: at + 1 });
    else if (depth === 0 && (char === '[' || char === ']')) isListOpen = char === '[';
  }
  if (depth > 0) spans.push({ source, start, end: text.length });
  return { spans, isCutOff: depth > 0 || isListOpen };
}
