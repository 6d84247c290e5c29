// A reply may have any shape, so a part that is missing or of another type reads as empty.

/** What stands at a path such as `title.0.value`. */
export function partAt(json: unknown, path: string): unknown {
  let part = json;
  for (const name of path.split('.'))
    part = typeof part === 'object' && part !== null ? (part as Record<string, unknown>)[name] : undefined;
  return part;
}

export const asText = (part: unknown): string =>
  typeof part === 'string' || typeof part === 'number' ? String(part).trim() : '';

export const textAt = (json: unknown, path: string): string => asText(partAt(json, path));

export function listAt(json: unknown, path: string): unknown[] {
  const part = partAt(json, path);
  return Array.isArray(part) ? part : [];
}

/** The items of a list that have this value under this name. */
export const among = (json: unknown, list: string, name: string, value: string): unknown[] =>
  listAt(json, list).filter((item) => textAt(item, name) === value);
