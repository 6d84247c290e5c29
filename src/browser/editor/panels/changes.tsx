import type { JSX } from 'preact';
import { Rows, RowWithButton } from '../controls.js';
import { useAnswer, useEditor } from '../hooks.js';

export function ChangesPanel(): JSX.Element {
  const editor = useEditor();
  const { changes } = editor.status;
  const settings = useAnswer((engine) => engine.wordedSettings()) ?? [];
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
            onClick={() => editor.travel(index)}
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
