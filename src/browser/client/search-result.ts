import { matchesIn } from '../../core/text/search-terms.js';
import { create } from './create.js';
import type { FoundEntry } from './search-index.js';

/** How many characters of an abstract are shown before and after the start of a match. */
const BEFORE = 50;
const AFTER = 170;

/**
 * Makes the list item for a search result, with the matching words highlighted and with an excerpt if the abstract
 * matches.
 */
export function resultItem({ key, html, abstract }: FoundEntry, query: string): HTMLElement {
  const item = create('li', { className: 'bib-entry', innerHTML: html });
  item.dataset.key = key;
  const textContent = excerptOf(abstract || item.querySelector('details .bib-abstract')?.textContent || '', query);
  const excerpt = create('p', { className: 'bib-excerpt', textContent });
  if (textContent) (item.querySelector('.bib-reference') ?? item).append(excerpt);
  // On an author's page, highlight the same spellings of the author's name as the page's own list does.
  const current = new Set([...document.querySelectorAll('.bib-current')].map((name) => name.textContent));
  for (const name of item.querySelectorAll('.bib-name'))
    name.classList.toggle('bib-current', current.has(name.textContent));
  mark(item, query);
  return item;
}

/** The part of the text that has the most different matches, cut at whole words. */
function excerptOf(text: string, query: string): string {
  const matches = matchesIn(text, query);
  const variety = (from: number): number =>
    new Set(matches.filter(([start]) => start >= from && start < from + AFTER).map((match) => text.slice(...match)))
      .size;
  const [best] = matches.map(([start]) => start).sort((a, b) => variety(b) - variety(a));
  if (best === undefined) return '';
  const before = text.slice(0, best);
  const after = text.slice(best);
  return (
    (before.length > BEFORE ? `…${before.slice(-BEFORE).replace(/^\S{0,20} |^\p{Cs}/u, '')}` : before) +
    (after.length > AFTER ? `${after.slice(0, AFTER).replace(/ \S{0,20}$|\p{Cs}$/u, '')}…` : after)
  );
}

function mark(parent: Element, query: string): void {
  for (const node of [...parent.childNodes]) {
    if (node instanceof HTMLElement && !node.matches('.bib-link, summary')) mark(node, query);
    if (!(node instanceof Text)) continue;
    // Start at the end, so that the earlier offsets stay valid.
    for (const [start, end] of matchesIn(node.data, query).reverse()) {
      const range = new Range();
      range.setStart(node, start);
      range.setEnd(node, end);
      range.surroundContents(create('mark', { className: 'bib-match' }));
    }
  }
}
