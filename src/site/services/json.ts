// Safe access to a service's reply. A reply may have any shape, so a value that is missing or has the wrong type is
// read as empty.

/** The value at a path such as `title.0.value`. */
export function valueAt(json: unknown, path: string): unknown {
  let part = json;
  for (const name of path.split('.'))
    part = typeof part === 'object' && part !== null ? (part as Record<string, unknown>)[name] : undefined;
  return part;
}

export const asText = (part: unknown): string =>
  typeof part === 'string' || typeof part === 'number' ? String(part).trim() : '';

export const textAt = (json: unknown, path: string): string => asText(valueAt(json, path));

export function listAt(json: unknown, path: string): unknown[] {
  const part = valueAt(json, path);
  return Array.isArray(part) ? part : [];
}

/** The items of the list at the path `list` whose property `name` equals `value`. */
export const itemsWhere = (json: unknown, list: string, name: string, value: string): unknown[] =>
  listAt(json, list).filter((item) => textAt(item, name) === value);
