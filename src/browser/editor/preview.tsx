import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { encodePath, safeUrl } from '../../core/text/url.js';
import { Banners } from './banners.js';
import { Button } from './controls.js';
import type { FromFrame, ToFrame } from './frame-script.js';
import { useEditor } from './hooks.js';
import { targetOf } from './link-target.js';

/** The compiled code of frame-script.ts. The editor's Content-Security-Policy allows this script by its hash. */
declare const FRAME_SCRIPT: string;

/**
 * The frame inherits the editor's Content-Security-Policy. This second policy also forbids all requests, so that a page
 * cannot send its content to a server.
 */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; media-src data:";

const FRAME = `<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><title>Preview</title><script>${FRAME_SCRIPT}</script>`;

/**
 * Shows a page of the site in a sandboxed frame. The frame has an opaque origin, so it cannot reach the editor or the
 * editor's storage.
 */
export function Preview(): JSX.Element {
  const editor = useEditor();
  const { page, editedKey } = editor.state;
  const frame = useRef<HTMLIFrameElement>(null);
  const shown = useRef<{ path?: string; anchor?: string; visited: string[] }>({ visited: [] }).current;

  const show = (): void => {
    const { html, path } = editor.state.page ?? {};
    if (html === undefined) return;
    const anchor = shown.anchor ?? (path === shown.path ? undefined : '');
    frame.current?.contentWindow?.postMessage({ html, anchor, key: editor.state.editedKey } satisfies ToFrame, '*');
    Object.assign(shown, { path, anchor: undefined });
  };

  const follow = (link: string): void => {
    const from = editor.state.page?.path ?? '';
    const path = targetOf(link, from);
    if (path === undefined) return void (safeUrl(link) && open(link, '_blank', 'noopener,noreferrer'));
    shown.anchor = /#(.*)/.exec(link)?.[1] ?? '';
    // A link to a file such as paper.pdf only starts a download, so it adds no step for the Back button.
    if (path !== from && !/\.(?!html$)\w+$/.test(path)) shown.visited.push(from);
    void editor.visit(path);
  };

  useLayoutEffect(show, [page]);
  useLayoutEffect(
    () => frame.current?.contentWindow?.postMessage({ key: editedKey } satisfies ToFrame, '*'),
    [editedKey],
  );
  useLayoutEffect(() => {
    addEventListener('message', async ({ source, data }: MessageEvent<FromFrame>) => {
      if (source !== frame.current?.contentWindow) return;
      if ('isReady' in data) show();
      else if ('link' in data) follow(data.link);
      else if ('undo' in data) await editor.undoOrRedo(data.undo);
      else if ('isProfile' in data) editor.go('site');
      else {
        const subject = await editor.engine.subjectOfClick(editor.state.page?.path ?? '', data.entry);
        if (subject) editor.go(subject.kind, subject.id);
      }
    });
  }, []);

  const path = page?.path ?? '';
  return (
    <section class="preview" aria-label="Preview">
      <div class="address">
        <Button disabled={!shown.visited.length} onClick={() => editor.visit(shown.visited.pop() ?? '')}>
          Back
        </Button>
        <Button disabled={!path} onClick={() => follow('/')}>
          Front page
        </Button>
        <span class="notes">
          {path ? `/${path}` : 'Click a work, a name or a journal to fix it.'} Search is not part of this preview.
        </span>
        {editor.isServed && (
          <a href={`/${encodePath(path)}`} target="_blank" rel="noopener">
            Open the full site
          </a>
        )}
      </div>
      <Banners />
      <iframe ref={frame} title="Your site" sandbox="allow-scripts" srcdoc={FRAME} />
    </section>
  );
}
