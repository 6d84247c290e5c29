import type { JSX } from 'preact';
import { Rows, RowWithButton } from '../controls.js';
import { useEditor, useWorkerData } from '../hooks.js';

export function ChangesPanel(): JSX.Element {
  const editor = useEditor();
  const { changes } = editor.status;
  const settings = useWorkerData((engine) => engine.earlierSettings()) ?? [];
  return (
    <>
      <h2>Your changes</h2>
      {!changes.length && <p class="notes">You have changed nothing yet.</p>}
      <Rows
        items={[...changes.entries()].reverse()}
        row={([index, label]) => (
          <RowWithButton
            key={index}
            button="Take back"
            label={`Take back: ${label}`}
            onClick={() => editor.undoOrRedo(index)}
          >
            {label}
          </RowWithButton>
        )}
      />
      {settings.length > 0 && <h2>Earlier settings</h2>}
      <Rows
        items={settings}
        row={({ text, removal }) => (
          <RowWithButton
            key={text}
            button="Remove"
            label={`Remove: ${text}`}
            onClick={() => editor.act('apply', removal)}
          >
            {text}
          </RowWithButton>
        )}
      />
    </>
  );
}
