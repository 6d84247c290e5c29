import { undoKeyOf } from './undo-key.js';
import type { EntryClick } from './worker/views/page.js';

// This script runs in the preview's sandboxed frame, where no other script may run. It shows the page that the editor
// sends, adds an Edit button to each entry, and reports clicks to the editor.

export interface ToFrame {
  /** The page to show. Missing if only `key` has changed. */
  html?: string;
  /** The id of the element to scroll to, or an empty string for the top. Missing if the scroll position should stay. */
  anchor?: string;
  /** The key of the work that is being edited. */
  key?: string;
}

export type FromFrame =
  { link: string } | { entry: EntryClick } | { isProfile: true } | { isReady: true } | { undo: 'undo' | 'redo' };

const ENTRY = '.bib-entry[data-key], .bib-publication[data-key]';
const PROFILE = '.bib-profile, .bib-banner, .bib-masthead h1, .bib-prose, .bib-news';

// `content-visibility` lets the browser skip the layout of entries that are out of view, which keeps a long list fast.
const EDITING_STYLES = `
  .bib-body { content-visibility: auto; contain-intrinsic-block-size: auto 6rem; overflow-clip-margin: 4px }
  :is(${ENTRY}) { position: relative; cursor: pointer; border-radius: 4px }
  :is(.bib-entry, .bib-profile, .bib-masthead h1):hover { background: #8881; box-shadow: 0 0 0 6px #8881; cursor: pointer }
  :is(${ENTRY}) :is(.bib-name, .bib-venue):hover { text-decoration: underline dotted }
  .bib-edit { float: inline-end; margin-inline-start: .7rem; padding: .25rem .6rem; border: 1px solid #8888; border-radius: 1rem;
    background: none; color: var(--bib-muted); font: 12px system-ui, sans-serif; cursor: pointer }
  .bib-edit:is(:hover, :focus) { color: var(--bib-text); border-color: currentColor }
  .bib-entry.bib-editing { background: #fc03; box-shadow: 0 0 0 6px #fc03 }
  .bib-theme, .bib-copy, .bib-print { display: none !important }`;

const sendToEditor = (message: FromFrame): void => parent.postMessage(message, '*');

const scrollToAnchor = (anchor: string): void =>
  (document.getElementById(anchor) ?? document.documentElement).scrollIntoView();

/** Matches one entry of a list, as templates/list.njk writes it. */
const LISTED_ENTRY = /<li class="bib-entry"[\s\S]*?<\/li>/g;

/** The source HTML of each entry in the shown document, and of each placeholder for an entry in a newly parsed page. */
const markupOf = new WeakMap<Node, string>();

/**
 * Compares two entries by their source HTML. Other nodes are compared by tag and attributes, or by text, without their
 * children.
 */
function areAlike(a: Node | undefined, b: Node | undefined): boolean {
  if (!a || !b) return false;
  return markupOf.has(b) ? markupOf.get(a) === markupOf.get(b) : a.cloneNode().isEqualNode(b.cloneNode());
}

/** Makes `shown` equal to `wanted` by replacing only the nodes that differ, so that an open abstract stays open. */
function update(shown: ChildNode, wanted: ChildNode): void {
  if (!areAlike(shown, wanted)) {
    shown.replaceWith(wanted);
    return;
  }
  if (markupOf.has(wanted)) return;
  const [oldNodes, newNodes] = [[...shown.childNodes], [...wanted.childNodes]];
  // If the numbers of nodes differ, matching nodes are first paired from the end. Otherwise one node inserted in the
  // middle would cause all later nodes to be replaced.
  let next: ChildNode | null = null;
  while (oldNodes.length !== newNodes.length && areAlike(oldNodes.at(-1), newNodes.at(-1))) {
    next = oldNodes.pop() as ChildNode;
    update(next, newNodes.pop() as ChildNode);
  }
  for (const node of oldNodes.splice(newNodes.length)) node.remove();
  for (const [at, node] of newNodes.entries()) {
    const partner = oldNodes[at];
    if (partner) update(partner, node);
    else shown.insertBefore(node, next);
  }
}

/** Adds a button to each entry, and removes what may not run or load in the preview. */
function prepare(content: ParentNode): void {
  // The frame's Content-Security-Policy blocks these elements too, but would log an error for each one.
  for (const element of content.querySelectorAll('script, link, base, meta[http-equiv], iframe, object, embed'))
    element.remove();
  for (const entry of content.querySelectorAll(ENTRY)) {
    const button = Object.assign(document.createElement('button'), {
      type: 'button',
      className: 'bib-edit',
      textContent: 'Edit',
      lang: 'en',
    });
    button.setAttribute('aria-label', `Edit ${entry.querySelector('.bib-title')?.textContent ?? 'this work'}`);
    (entry.querySelector('.bib-body') ?? entry).prepend(button);
  }
}

/**
 * Shows a page. An edit changes only a few entries of a long list, so the page is first parsed with a placeholder for
 * each entry. Only the entries that have changed are parsed afterwards.
 */
function show(html: string, anchor: string | undefined): void {
  const entries: string[] = [];
  const outline = html.replace(LISTED_ENTRY, (entry) => `<li data-entry="${entries.push(entry) - 1}"></li>`);
  const page = new DOMParser().parseFromString(outline, 'text/html');
  prepare(page);
  page.head.append(Object.assign(page.createElement('style'), { textContent: EDITING_STYLES }));
  const placeholdersIn = (parent: Document) => parent.querySelectorAll<HTMLElement>('li[data-entry]');
  for (const placeholder of placeholdersIn(page))
    markupOf.set(placeholder, entries[Number(placeholder.dataset.entry)] ?? '');

  update(document.documentElement, page.documentElement);
  for (const placeholder of placeholdersIn(document)) {
    const markup = markupOf.get(placeholder) ?? '';
    const { content } = Object.assign(document.createElement('template'), { innerHTML: markup });
    prepare(content);
    markupOf.set(content.firstChild ?? placeholder, markup);
    placeholder.replaceWith(content);
  }
  if (anchor !== undefined) scrollToAnchor(anchor);
}

addEventListener('message', ({ source, data: { html, anchor, key } }: MessageEvent<ToFrame>) => {
  if (source !== parent) return;
  if (html !== undefined) show(html, anchor);
  const entries = [...document.querySelectorAll<HTMLElement>('.bib-entry')];
  const edited = entries.filter((entry) => entry.classList.toggle('bib-editing', entry.dataset.key === key));
  // A selected work is on the page twice. If either copy is in view, the page does not scroll.
  const isInView = (entry: Element): boolean =>
    entry.getBoundingClientRect().bottom > 0 && entry.getBoundingClientRect().top < innerHeight;
  if (!edited.some(isInView)) edited[0]?.scrollIntoView({ block: 'center' });
});

addEventListener('click', (event) => {
  const target = event.target as Element;
  const link = target.closest('a')?.getAttribute('href');
  const entry = target.closest<HTMLElement>(ENTRY);
  if (link) {
    event.preventDefault();
    if (link.startsWith('#')) scrollToAnchor(link.slice(1));
    else sendToEditor({ link });
  } else if (target.closest('summary') || String(getSelection())) return;
  else if (entry) {
    const name = target.closest('.bib-name');
    const part = name ? 'names' : target.closest('.bib-venue') ? 'venues' : undefined;
    const titleLink = entry.querySelector('a.bib-title')?.getAttribute('href') ?? undefined;
    sendToEditor({ entry: { key: entry.dataset.key ?? '', link: titleLink, part, text: name?.textContent } });
  } else if (target.closest(PROFILE)) sendToEditor({ isProfile: true });
});

addEventListener('keydown', (event) => {
  const undo = undoKeyOf(event);
  if (undo) sendToEditor({ undo });
});

sendToEditor({ isReady: true });
