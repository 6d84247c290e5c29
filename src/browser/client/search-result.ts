import { matchesIn } from '../../core/text/search-terms.js';
import type { FoundEntry } from './search-index.js';

/** How many characters of an abstract are shown before and after the start of a match. */
const BEFORE = 50;
const AFTER = 170;

/** An entry as a result: with the matched words marked, and with those of its abstract in sight. */
export function resultItem({ key, html, abstract }: FoundEntry, query: string): HTMLElement {
  const item = Object.assign(document.createElement('li'), { className: 'bib-entry', innerHTML: html });
  item.dataset.key = key;
  const textContent = excerptOf(abstract || item.querySelector('details .bib-abstract')?.textContent || '', query);
  const excerpt = Object.assign(document.createElement('p'), { className: 'bib-excerpt', textContent });
  if (textContent) (item.querySelector('.bib-reference') ?? item).append(excerpt);
  // On an author's page, the list has marked every spelling of that name.
  const current = new Set([...document.querySelectorAll('.bib-current')].map((name) => name.textContent));
  for (const name of item.querySelectorAll('.bib-name'))
    name.classList.toggle('bib-current', current.has(name.textContent));
  mark(item, query);
  return item;
}

/** The stretch with the most different matches, in whole words. */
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
    // From the end, so that the earlier offsets stay true.
    for (const [start, end] of matchesIn(node.data, query).reverse()) {
      const range = new Range();
      range.setStart(node, start);
      range.setEnd(node, end);
      range.surroundContents(Object.assign(document.createElement('mark'), { className: 'bib-match' }));
    }
  }
}
