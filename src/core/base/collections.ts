/** Groups items under one or several keys each, keeping their order. */
export function groupBy<T, K>(items: Iterable<T>, keysOf: (item: T) => readonly K[]): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (!group) groups.set(key, [item]);
      else if (group.at(-1) !== item) group.push(item);
    }
  }
  return groups;
}

export function chunk<T>(items: readonly T[], size: number): T[][] {
  const chunks: T[][] = [];
  for (let start = 0; start < items.length; start += size) chunks.push(items.slice(start, start + size));
  return chunks;
}

/** Compares by UTF-16 code unit, so that the order is the same in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

const words = (text: string): string[] => text.trim().split(/[ \n]+/);

/** Builds a set from words that are separated by spaces or line breaks. */
export const wordSet = (text: string): ReadonlySet<string> => new Set(words(text));

/** Builds a map from text of the form `name value name value …`. */
export function wordTable(text: string): ReadonlyMap<string, string> {
  return new Map(chunk(words(text), 2).map(([name = '', value = '']) => [name, value]));
}

/** Builds a map from name to value. `{ bold: 'b strong' }` maps both "b" and "strong" to "bold". */
export const tableByValue = <V extends string>(names: Partial<Record<V, string>>): ReadonlyMap<string, V> =>
  new Map(
    (Object.entries(names) as [V, string][]).flatMap(([value, list]) => words(list).map((name) => [name, value])),
  );

/** Builds a map for keys that come from user input. A plain object would also have a value for "constructor". */
export const table = <V>(entries: Readonly<Record<string, V>>): ReadonlyMap<string, V> =>
  new Map(Object.entries(entries));

export const isSubset = (some: readonly string[], all: readonly string[]): boolean =>
  some.every((one) => all.includes(one));
