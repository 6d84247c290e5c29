import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { LinkButton } from './controls.js';
import { useEditor } from './hooks.js';

/** How long a message is shown. An error message stays until the owner closes it. */
const SHOWN_FOR_MS = 8000;

/**
 * The message about the last change or error. The element is always rendered, so that a screen reader announces each
 * new text.
 */
export function Message(): JSX.Element {
  const editor = useEditor();
  const { message } = editor.state;
  useEffect(() => {
    const timer =
      message && !message.isError ? setTimeout(() => editor.set({ message: undefined }), SHOWN_FOR_MS) : undefined;
    return () => clearTimeout(timer);
  }, [message]);
  return (
    <div class={message ? `message${message.isError ? ' error' : ''}` : undefined}>
      <span role="status">{message?.text}</span>
      {message?.canUndo && (
        <LinkButton label="Undo this change" onClick={() => editor.undoOrRedo('undo')}>
          Undo
        </LinkButton>
      )}
      {message && (
        <LinkButton label="Close this message" onClick={() => editor.set({ message: undefined })}>
          ×
        </LinkButton>
      )}
    </div>
  );
}
