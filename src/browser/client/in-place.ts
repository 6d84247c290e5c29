import { create } from './create.js';
import { fetchPage } from './fetch-page.js';

const boxes = new WeakMap<HTMLAnchorElement, HTMLElement>();

/** A request fails if it takes longer than this. */
const TIMEOUT_MS = 30_000;

async function bibtexOf(
  href: string,
  request: RequestInit,
  { copy = 'Copy', copied = 'Copied' }: DOMStringMap,
): Promise<Node[]> {
  const response = await fetch(
    href.replace(/(\.html)?#.*/, (_, page) => `${page ? '-' : ''}citation.bib`),
    request,
  );
  if (response.status >= 500) throw new Error(`${href}: ${response.status}`);
  // Some servers refuse .bib files, but the entry's page has the BibTeX too.
  if (!response.ok) return [];
  const button = create('button', { type: 'button', className: 'bib-copy', textContent: copy });
  button.dataset.copied = copied;
  return [button, create('pre', { dir: 'ltr', textContent: (await response.text()).trimEnd() })];
}

const abstractOf = async (href: string, request: RequestInit): Promise<Node[]> => [
  ...((await fetchPage(href, request)).querySelector('.bib-abstract')?.childNodes ?? []),
];

const isAbstract = (link: Element): boolean => link.matches('.bib-link-abstract');

/**
 * Loads the BibTeX or abstract into a link's box. If the server answers without that content, the browser follows the
 * link.
 */
async function load(link: HTMLAnchorElement, box: HTMLElement, words: DOMStringMap): Promise<void> {
  const { loading = 'Loading…', failed = 'This could not be loaded.', retry = 'Try again' } = words;
  const status = create('p', { className: 'bib-load-status', role: 'status', textContent: loading });
  box.replaceChildren(status);
  try {
    const request = { signal: AbortSignal.timeout(TIMEOUT_MS) };
    const content = await (isAbstract(link) ? abstractOf : bibtexOf)(link.href, request, words);
    box.replaceChildren(...content);
    if (!content.length) location.assign(link.href);
  } catch {
    const button = create('button', { type: 'button', className: 'bib-retry', textContent: retry });
    button.addEventListener('click', () => {
      // The button is about to be removed, which would lose the keyboard focus.
      link.focus();
      load(link, box, words);
    });
    status.replaceChildren(`${failed} `, button);
  }
}

/** Opens or closes an entry's BibTeX or abstract under its link. */
export function toggleInPlace(link: HTMLAnchorElement, words: DOMStringMap): void {
  // A page from file:// cannot fetch anything.
  if (link.protocol === 'file:') {
    location.assign(link.href);
    return;
  }
  const isOpen = link.ariaExpanded === 'true';
  link.ariaExpanded = String(!isOpen);
  const box =
    boxes.get(link) ??
    create('div', { className: `bib-in-place ${isAbstract(link) ? 'bib-extra bib-abstract' : 'bib-format'}` });
  box.hidden = isOpen;
  if (boxes.has(link)) return;
  boxes.set(link, box);
  link.parentElement?.append(box);
  load(link, box, words);
}
