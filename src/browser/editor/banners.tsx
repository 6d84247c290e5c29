import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button, Form, Input } from './controls.js';
import { useEditor, useWorkerData } from './hooks.js';
import type { ConfigText } from './worker/actions.js';
import type { ProblemView } from './worker/views/problems.js';

export function Problem({ problem: { text, place, excerpt } }: { problem: ProblemView }): JSX.Element {
  return (
    <>
      <p>{text}</p>
      {place && <p class="notes">{place}</p>}
      {excerpt && <pre>{excerpt}</pre>}
    </>
  );
}

/**
 * Edits the config as text. This is the only place where the owner sees YAML, because the editor cannot change a config
 * with an error.
 */
function ConfigForm(): JSX.Element | undefined {
  const editor = useEditor();
  const config = useWorkerData((engine) => engine.config());
  const [typed, setTyped] = useState<ConfigText>();
  const shown = typed ?? config;
  if (!shown) return undefined;
  return (
    <Form onSubmit={async () => (await editor.act('editConfig', shown)) && setTyped(undefined)}>
      <Input
        label={`Fix it here, in ${shown.file}`}
        lines={8}
        value={shown.text}
        onInput={(text) => setTyped({ ...shown, text })}
      />
      <p class="buttons">
        <button type="submit" class="main">
          Use this text
        </button>
        {typed && <Button onClick={() => setTyped(undefined)}>Cancel</Button>}
      </p>
    </Form>
  );
}

/**
 * The banners above the preview: an error in the site, urgent warnings, unsaved or conflicting changes, and what the
 * preview cannot show.
 */
export function Banners(): JSX.Element {
  const editor = useEditor();
  const { failure, urgent, notices, limits, isRestored, changes, unsavedFiles } = editor.status;
  const dismiss = (): Promise<void> => editor.engine.dismissNotices().then(() => editor.save(false));
  return (
    <div class="banners">
      {failure && (
        <div class="banner error" role="alert">
          <strong>The site cannot be built.</strong>
          <Problem problem={failure} />
          {failure.isInConfig ? (
            <ConfigForm />
          ) : (
            <Button onClick={() => editor.go('add')}>Add works or replace a file</Button>
          )}
        </div>
      )}
      {urgent.map(({ text, isInConfig }) => (
        <p key={text} class="banner">
          {text} {isInConfig && <Button onClick={() => editor.go('changes')}>Show the changes and settings</Button>}
        </p>
      ))}
      {isRestored && editor.isServed && (
        <div class="banner">
          <p>
            These changes from your last visit are not saved yet: {changes.join('; ')}. They change{' '}
            {unsavedFiles.join(', ')}.
          </p>
          <Button isMain onClick={() => editor.save()}>
            Save them
          </Button>{' '}
          <Button onClick={() => editor.go('changes')}>Look at them</Button>
        </div>
      )}
      {notices.length > 0 && (
        <div class="banner" role="alert">
          {notices.map((text) => (
            <p key={text}>{text}</p>
          ))}
          <Button onClick={dismiss}>Close</Button>
        </div>
      )}
      {limits.map((text) => (
        <p key={text} class="banner notes">
          {text}
        </p>
      ))}
    </div>
  );
}
