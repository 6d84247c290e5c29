import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import { attempt } from '../../core/base/attempt.js';
import type { Editor } from './editor-state.js';
import type { EngineLink } from './engine-link.js';

export const EditorContext = createContext<{ editor: Editor } | undefined>(undefined);

/** A component that uses this hook is rendered again whenever the editor's state changes. */
export const useEditor = (): Editor => (useContext(EditorContext) as { editor: Editor }).editor;

/**
 * Loads data from the worker, and loads it again after each change to the site or to `key`. While it reloads after a
 * change to the site, the old data is returned. After a change to `key`, undefined is returned.
 */
export function useWorkerData<T>(load: (engine: EngineLink) => Promise<T>, key = ''): T | undefined {
  const { engine, state } = useEditor();
  const [loaded, setLoaded] = useState<{ key: string; value: T }>();
  useEffect(() => {
    // The worker answers calls in order, so old data cannot arrive after new data. A call fails only if the site has an
    // error, which is already shown above the preview.
    load(engine).then(
      (value) => setLoaded({ key, value }),
      () => setLoaded(undefined),
    );
  }, [state.revision, key]);
  return loaded?.key === key ? loaded.value : undefined;
}

/**
 * Returns the ids of the checked rows in the order of checking, a function that toggles one row, and a function that
 * sets all rows. The row `first` is checked at the start.
 */
export function useChecked(first?: string): [readonly string[], (id: string) => void, (ids: string[]) => void] {
  const [checked, setChecked] = useState(first ? [first] : []);
  useEffect(() => setChecked(first ? [first] : []), [first]);
  const toggle = (id: string): void =>
    setChecked((old) => (old.includes(id) ? old.filter((other) => other !== id) : [...old, id]));
  return [checked, toggle, setChecked];
}

/**
 * Like `useState`, for a form that is not submitted yet. The value survives a reload, and a visit to another tab of the
 * editor.
 */
export function useStoredForm<T>(name: string, blank: T): [T, (value: T) => void] {
  const key = `bibsite ${location.pathname} ${useEditor().status.id} ${name}`;
  // A browser may refuse access to its storage. The value then lasts only as long as the component.
  const [value, setValue] = useState<T>(() => attempt(() => JSON.parse(sessionStorage.getItem(key) ?? ''), blank));
  const set = (next: T): void => {
    setValue(next);
    attempt(
      () => (next === blank ? sessionStorage.removeItem(key) : sessionStorage.setItem(key, JSON.stringify(next))),
      undefined,
    );
  };
  return [value, set];
}
