import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { capitalised } from '../../core/text/fold.js';
import { Button } from './controls.js';
import type { Tab } from './editor-state.js';
import { type Editor, TABS } from './editor-state.js';
import { EditorContext, useEditor, useWorkerData } from './hooks.js';
import { Message } from './message.js';
import { AddPanel } from './panels/add.js';
import { ChangesPanel } from './panels/changes.js';
import { EmbedPanel } from './panels/embed.js';
import { NamesPanel } from './panels/names.js';
import { PublishPanel } from './panels/publish.js';
import { QuestionsPanel } from './panels/questions.js';
import { SitePanel } from './panels/site.js';
import { WorksPanel } from './panels/works.js';
import { Preview } from './preview.js';
import { StartScreen } from './start-screen.js';
import { undoKeyOf } from './undo-key.js';

const PANELS = {
  questions: QuestionsPanel,
  works: WorksPanel,
  names: NamesPanel,
  venues: NamesPanel,
  keywords: NamesPanel,
  site: SitePanel,
  add: AddPanel,
  changes: ChangesPanel,
  publish: PublishPanel,
  embed: EmbedPanel,
};

/** Says where the changes are stored, or offers a button to save them. */
function SaveState(): JSX.Element {
  const editor = useEditor();
  const { unsavedFiles, github } = editor.status;
  const isUnsaved = unsavedFiles.length > 0;
  if (github && isUnsaved)
    return (
      <Button isMain onClick={() => editor.go('publish')}>
        Save to GitHub…
      </Button>
    );
  if (editor.isServed && isUnsaved) return <Button onClick={() => editor.save()}>Save</Button>;
  const inBrowser = `Kept in this browser${isUnsaved ? ', not yet downloaded' : ''}`;
  return (
    <span class="notes">{github ? 'The same as on GitHub' : editor.isServed ? 'Saved to your folder' : inBrowser}</span>
  );
}

/** The editor's layout while a site is open. */
function Workbench(): JSX.Element {
  const editor = useEditor();
  const { tab, chosen } = editor.state;
  const { title, changes, canRedo } = editor.status;
  const Panel = PANELS[tab];
  const questions = useWorkerData((engine) => engine.questions());
  const counts: Partial<Record<Tab, number>> = {
    questions: questions?.filter(({ assumed }) => !assumed).length,
    changes: changes.length,
  };
  const panel = useRef<HTMLElement>(null);
  // Moves the focus to the form that has just opened, so that a keyboard user can continue there.
  useLayoutEffect(() => {
    if (chosen) panel.current?.focus();
  }, [chosen]);
  useLayoutEffect(() => panel.current?.scrollTo(0, 0), [tab, tab === 'works' && chosen]);
  useEffect(() => {
    document.title = `${title} · bibsite editor`;
  }, [title]);
  useEffect(() => {
    addEventListener('keydown', (event) => {
      const step = undoKeyOf(event);
      if (step) void editor.undoOrRedo(step);
      // Enter on a row's checkbox jumps to the controls for the checked rows, which come after a list that may be very
      // long.
      if (event.key === 'Enter' && (event.target as Element).matches('.rows [type=checkbox]'))
        document.querySelector<HTMLElement>('.checked :is(input, button:not(.link))')?.focus();
    });
  }, []);
  return (
    <div class="workbench">
      <header>
        <h1 dir="auto">{title}</h1>
        <SaveState />
        <Button disabled={!changes.length} onClick={() => editor.undoOrRedo('undo')}>
          Undo
        </Button>
        <Button disabled={!canRedo} onClick={() => editor.undoOrRedo('redo')}>
          Redo
        </Button>
        {!editor.isServed && <a href="./?new">Close</a>}
      </header>
      <nav aria-label="Editor">
        {(Object.keys(TABS) as Tab[]).map((name) => (
          <button
            key={name}
            type="button"
            aria-current={name === tab ? 'page' : undefined}
            onClick={() => editor.go(name)}
          >
            {TABS[name]} {Boolean(counts[name]) && <span class="count">{counts[name]}</span>}
          </button>
        ))}
      </nav>
      <main ref={panel} tabIndex={-1} aria-label={TABS[tab]}>
        <Panel key={tab} questions={questions} />
      </main>
      <Preview />
      <footer>
        <Message />
      </footer>
    </div>
  );
}

export function App({ editor }: { editor: Editor }): JSX.Element {
  const [state, setState] = useState(editor.state);
  editor.onChange = () => setState(editor.state);
  return (
    <EditorContext.Provider value={{ editor }}>
      {state.status ? (
        <Workbench />
      ) : editor.isServed ? (
        <main class="start">
          <h1>Opening your site…</h1>
          <Message />
        </main>
      ) : (
        <StartScreen />
      )}
      {state.activity !== undefined && (
        <aside class="busy" aria-label="Progress">
          <progress aria-label="Working" />
          {capitalised(state.activity)}
        </aside>
      )}
    </EditorContext.Provider>
  );
}
