import { loadPackage } from '#packages';

/** Computes a value on first use. */
export function once<T>(compute: () => T): () => T {
  let box: { value: T } | undefined;
  return () => {
    box ??= { value: compute() };
    return box.value;
  };
}

interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** Remembers a function's result for each argument. */
export function memoize<K, V>(compute: (key: K) => V, known: Store<K, V> = new Map()): (key: K) => V {
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      known.set(key, value);
    }
    return value;
  };
}

/**
 * Like `memoize`, but a result is freed when its argument is no longer in use. Use it for a function at the top level
 * of a module, whose cache would otherwise grow for ever.
 */
export const memoizeWeakly = <K extends object, V>(compute: (key: K) => V): ((key: K) => V) =>
  memoize(compute, new WeakMap());

/** Loads a package on first use, without making the caller asynchronous. Most runs need few of our packages. */
export const lazyPackage = <T>(name: string): (() => T) => once(() => loadPackage(name) as T);
