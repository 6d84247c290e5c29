import { undoKeyOf } from './undo-key.js';
import type { EntryClick } from './worker/views/page.js';

// Runs in the sandboxed frame of the preview, where no other script may run. It shows the page that the editor sends, adds
// the controls for editing, and reports clicks.

export interface ToFrame {
  /** Missing if the page stays as it is. */
  html?: string;
  /** The page is another one, so it starts at its top or at this anchor. */
  anchor?: string;
  /** The key of the work that is being edited. */
  key?: string;
}

export type FromFrame =
  { link: string } | { entry: EntryClick } | { isProfile: true } | { isReady: true } | { undo: 'undo' | 'redo' };

const ENTRY = '.bib-entry[data-key], .bib-publication[data-key]';
const PROFILE = '.bib-profile, .bib-banner, .bib-masthead h1, .bib-prose, .bib-news';

// A long list is laid out only as far as it is in view.
const CONTROLS = `
  .bib-body { content-visibility: auto; contain-intrinsic-block-size: auto 6rem; overflow-clip-margin: 4px }
  :is(${ENTRY}) { position: relative; cursor: pointer; border-radius: 4px }
  :is(.bib-entry, .bib-profile, .bib-masthead h1):hover { background: #8881; box-shadow: 0 0 0 6px #8881; cursor: pointer }
  :is(${ENTRY}) :is(.bib-name, .bib-venue):hover { text-decoration: underline dotted }
  .bib-edit { float: inline-end; margin-inline-start: .7rem; padding: .25rem .6rem; border: 1px solid #8888; border-radius: 1rem;
    background: none; color: var(--bib-muted); font: 12px system-ui, sans-serif; cursor: pointer }
  .bib-edit:is(:hover, :focus) { color: var(--bib-text); border-color: currentColor }
  .bib-entry.bib-editing { background: #fc03; box-shadow: 0 0 0 6px #fc03 }
  .bib-theme, .bib-copy, .bib-print { display: none !important }`;

const tell = (message: FromFrame): void => parent.postMessage(message, '*');

const scrollToAnchor = (anchor: string): void =>
  (document.getElementById(anchor) ?? document.documentElement).scrollIntoView();

/** An entry as list.njk writes it. */
const LISTED_ENTRY = /<li class="bib-entry"[\s\S]*?<\/li>/g;

/** The HTML of each listed entry in the document, and of each empty element that holds an entry's place in a new page. */
const markupOf = new WeakMap<Node, string>();

/** Whether two nodes are the same entry, or have the same tag and attributes, or the same text. */
function areAlike(a: Node | undefined, b: Node | undefined): boolean {
  if (!a || !b) return false;
  return markupOf.has(b) ? markupOf.get(a) === markupOf.get(b) : a.cloneNode().isEqualNode(b.cloneNode());
}

/** Makes `shown` equal to `wanted`, and replaces only the nodes that differ. An abstract that is open then stays open. */
function update(shown: ChildNode, wanted: ChildNode): void {
  if (!areAlike(shown, wanted)) {
    shown.replaceWith(wanted);
    return;
  }
  if (markupOf.has(wanted)) return;
  const [old, fresh] = [[...shown.childNodes], [...wanted.childNodes]];
  // The nodes are paired from the end as far as they are alike, so that a node added in the middle does not shift all that follow.
  let next: ChildNode | null = null;
  while (old.length !== fresh.length && areAlike(old.at(-1), fresh.at(-1))) {
    next = old.pop() as ChildNode;
    update(next, fresh.pop() as ChildNode);
  }
  for (const node of old.splice(fresh.length)) node.remove();
  for (const [at, node] of fresh.entries()) {
    const partner = old[at];
    if (partner) update(partner, node);
    else shown.insertBefore(node, next);
  }
}

/** Adds a button to each entry, and removes what may not run or load in the preview. */
function prepare(content: ParentNode): void {
  // The frame's policy would stop these too, but with errors in the console.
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

/** An edit changes few entries of a long list, so the page is parsed without its entries, and then only the new ones are parsed. */
function show(html: string, anchor: string | undefined): void {
  const entries: string[] = [];
  const outline = html.replace(LISTED_ENTRY, (entry) => `<li data-entry="${entries.push(entry) - 1}"></li>`);
  const page = new DOMParser().parseFromString(outline, 'text/html');
  prepare(page);
  page.head.append(Object.assign(page.createElement('style'), { textContent: CONTROLS }));
  const placesIn = (parent: Document) => parent.querySelectorAll<HTMLElement>('li[data-entry]');
  for (const place of placesIn(page)) markupOf.set(place, entries[Number(place.dataset.entry)] ?? '');

  update(document.documentElement, page.documentElement);
  for (const place of placesIn(document)) {
    const markup = markupOf.get(place) ?? '';
    const { content } = Object.assign(document.createElement('template'), { innerHTML: markup });
    prepare(content);
    markupOf.set(content.firstChild ?? place, markup);
    place.replaceWith(content);
  }
  if (anchor !== undefined) scrollToAnchor(anchor);
}

addEventListener('message', ({ source, data: { html, anchor, key } }: MessageEvent<ToFrame>) => {
  if (source !== parent) return;
  if (html !== undefined) show(html, anchor);
  const entries = [...document.querySelectorAll<HTMLElement>('.bib-entry')];
  const edited = entries.filter((entry) => entry.classList.toggle('bib-editing', entry.dataset.key === key));
  // A selected work is on the page twice, and the page should not jump away from the one that was clicked.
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
    else tell({ link });
  } else if (target.closest('summary') || String(getSelection())) return;
  else if (entry) {
    const name = target.closest('.bib-name');
    const part = name ? 'names' : target.closest('.bib-venue') ? 'venues' : undefined;
    const own = entry.querySelector('a.bib-title')?.getAttribute('href') ?? undefined;
    tell({ entry: { key: entry.dataset.key ?? '', link: own, part, text: name?.textContent } });
  } else if (target.closest(PROFILE)) tell({ isProfile: true });
});

addEventListener('keydown', (event) => {
  const undo = undoKeyOf(event);
  if (undo) tell({ undo });
});

tell({ isReady: true });
