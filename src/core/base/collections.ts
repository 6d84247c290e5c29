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

/** Order by code unit, which no locale changes. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

const words = (text: string): string[] => text.trim().split(/[ \n]+/);

/** A set written as words. */
export const wordSet = (text: string): ReadonlySet<string> => new Set(words(text));

/** A table written as `name value name value …`. */
export function wordTable(text: string): ReadonlyMap<string, string> {
  return new Map(chunk(words(text), 2).map(([name = '', value = '']) => [name, value]));
}

/** A table written as `{ value: 'name name …' }`, for values that many names share. */
export const tableByValue = <V extends string>(names: Partial<Record<V, string>>): ReadonlyMap<string, V> =>
  new Map(
    (Object.entries(names) as [V, string][]).flatMap(([value, list]) => words(list).map((name) => [name, value])),
  );

/** A table whose keys come from input, where a plain object would also answer to "constructor". */
export const table = <V>(entries: Readonly<Record<string, V>>): ReadonlyMap<string, V> =>
  new Map(Object.entries(entries));

export const isSubset = (some: readonly string[], all: readonly string[]): boolean =>
  some.every((one) => all.includes(one));
