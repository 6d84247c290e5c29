import type { Diagnostic } from '../../core/base/diagnostic.js';
import { formatDiagnostic } from '../../core/base/diagnostic.js';
import { plural } from '../../core/base/plural.js';
import { escapeHtml } from '../../core/text/escape.js';
import { EDITOR_PATH } from '../../site/pages/files/editor.js';

// What the preview adds to each page: a link to the editor, the last build's error, and a script that reloads the page.

export interface PreviewState {
  /** Changes with each build. */
  build: string;
  /** How many questions are open, once that is known. */
  questions?: number;
  failure?: Diagnostic;
}

export const STATE_PATH = '/.bibsite-build';

const linkText = ({ questions }: PreviewState): string =>
  `Edit this site${questions ? ` (${plural(questions, 'question')})` : ''}`;

export const stateText = (state: PreviewState): string => JSON.stringify([state.build, linkText(state)]);

/**
 * The script polls with short requests, because a browser allows only six open connections to one host. It does not
 * reload a page after a form was submitted, because that would cancel the submission.
 */
const script = (build: string): string => `{
  let isLeaving;
  addEventListener("submit", (event) => { isLeaving = !event.defaultPrevented });
  setInterval(() => fetch("${STATE_PATH}").then((answer) => answer.json()).then(([build, text]) => {
    const link = document.getElementById("bibsite-edit");
    if (build !== "${build}" && !isLeaving) location.reload();
    else if (link.textContent !== text) link.textContent = text;
  }, () => {}), 100);
}`;

const STYLE = `#bibsite-toolbar { position: fixed; inset: auto 1rem 1rem auto; z-index: 9999; max-width: min(40rem, 90vw); padding: .5rem .9rem;
  border-radius: .5rem; background: #1f1d1a; color: #fff; font: 15px/1.4 system-ui, sans-serif; box-shadow: 0 0 0 1px #fff6 }
#bibsite-toolbar a { color: inherit }
#bibsite-toolbar p { margin: .2rem 0 .6rem; padding-left: .7rem; border-left: 4px solid #f77; overflow-wrap: anywhere }
@media print { #bibsite-toolbar { display: none } }`;

export function withToolbar(page: string, path: string, state: PreviewState): string {
  const failure = state.failure ? `<p role="alert">${escapeHtml(formatDiagnostic(state.failure))}</p>` : '';
  const link = `<a id="bibsite-edit" href="/${EDITOR_PATH}?page=${encodeURIComponent(path)}">${linkText(state)}</a>`;
  const toolbar = `<aside id="bibsite-toolbar" aria-label="Preview">${failure}${link}</aside><script>${script(state.build)}</script>`;
  return page.replace('</head>', `<style>${STYLE}</style></head>`).replace('</body>', () => `${toolbar}</body>`);
}
