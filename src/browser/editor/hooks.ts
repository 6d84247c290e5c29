import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import { attempt } from '../../core/base/attempt.js';
import type { Editor } from './editor-state.js';
import type { EngineLink } from './engine-link.js';

export const EditorContext = createContext<{ editor: Editor } | undefined>(undefined);

/** The component is drawn again whenever the editor's state changes. */
export const useEditor = (): Editor => (useContext(EditorContext) as { editor: Editor }).editor;

/** Asks the worker, and asks again after each change to the site or to `key`. The last answer stays meanwhile. */
export function useAnswer<T>(ask: (engine: EngineLink) => Promise<T>, key = ''): T | undefined {
  const { engine, state } = useEditor();
  const [answer, setAnswer] = useState<{ key: string; value: T }>();
  useEffect(() => {
    // The calls are answered in order. A failure is one of the site, which the editor shows above the preview.
    ask(engine).then(
      (value) => setAnswer({ key, value }),
      () => setAnswer(undefined),
    );
  }, [state.revision, key]);
  return answer?.key === key ? answer.value : undefined;
}

/** A set of checked rows, in the order in which they were checked. */
export function useChecked(first?: string): [readonly string[], (id: string) => void, (ids: string[]) => void] {
  const [checked, setChecked] = useState(first ? [first] : []);
  useEffect(() => setChecked(first ? [first] : []), [first]);
  const toggle = (id: string): void =>
    setChecked((old) => (old.includes(id) ? old.filter((other) => other !== id) : [...old, id]));
  return [checked, toggle, setChecked];
}

/** Like `useState`, for a form that is not yet sent. Its content survives a visit to another tab of the editor, and a reload. */
export function useUnsent<T>(name: string, blank: T): [T, (value: T) => void] {
  const key = `bibsite ${location.pathname} ${useEditor().status.id} ${name}`;
  // A browser may refuse storage.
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
