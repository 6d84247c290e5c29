import type { JSX } from 'preact';
import { Button, Rows } from '../controls.js';
import { useAnswer, useEditor } from '../hooks.js';
import type { Status } from '../worker/engine.js';

export function ChangesPanel(): JSX.Element {
  const editor = useEditor();
  const { changes } = editor.state.status as Status;
  const settings = useAnswer((engine) => engine.wordedSettings()) ?? [];
  return (
    <>
      <h2>Your changes</h2>
      {!changes.length && <p class="notes">You have changed nothing yet.</p>}
      <Rows
        items={[...changes.entries()].reverse()}
        row={([index, label]) => (
          <li key={index} class="spread">
            <span dir="auto">{label}</span>
            <Button label={`Take back: ${label}`} onClick={() => editor.travel(index)}>
              Take back
            </Button>
          </li>
        )}
      />
      {settings.length > 0 && <h2>Earlier settings</h2>}
      <Rows
        items={settings}
        row={({ text, removal }) => (
          <li key={text} class="spread">
            <span dir="auto">{text}</span>
            <Button label={`Remove: ${text}`} onClick={() => editor.act('apply', removal)}>
              Remove
            </Button>
          </li>
        )}
      />
    </>
  );
}
