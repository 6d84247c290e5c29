import { copyBeside, fillFormat } from './copy.js';
import { toggleInPlace } from './in-place.js';
import { printAll } from './print-all.js';
import { SearchBox } from './search-box.js';

const words = (document.currentScript as HTMLElement | null)?.dataset ?? {};

for (const element of document.querySelectorAll<HTMLElement>('.bib-search')) new SearchBox(element).start();

// A single listener on the window also handles search results, which are added later.
addEventListener('click', (event) => {
  const control = (event.target as Element).closest<HTMLElement>(
    '.bib-copy, .bib-print, a.bib-link-cite, a.bib-link-abstract',
  );
  if (!control || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (control instanceof HTMLAnchorElement) toggleInPlace(control, words);
  else if (control.matches('.bib-copy')) copyBeside(control);
  else printAll(control);
});

// Safari only allows copying directly in a click, so the text must be fetched before the click.
for (const format of document.querySelectorAll('.bib-format'))
  for (const type of ['pointerenter', 'focusin', 'click']) format.addEventListener(type, () => fillFormat(format));

// On a phone the menus scroll sideways, so scroll the current item into view.
for (const item of document.querySelectorAll<HTMLElement>(':is(.bib-nav, .bib-menu-inline) [aria-current]')) {
  const row = item.closest('ul, nav') as HTMLElement;
  const offset = item.offsetLeft - row.offsetLeft;
  if (offset < 0 || offset + item.offsetWidth > row.clientWidth) row.scrollLeft = offset - row.clientWidth / 3;
}

// The shortcut links appear when the top of the list has scrolled out of view.
const shortcuts = document.querySelector<HTMLElement>('.bib-shortcuts');
const listHead = document.querySelector('#bib-search form') ?? document.querySelector('.bib-masthead, .bib-profile');
if (shortcuts && listHead)
  addEventListener('scroll', () => shortcuts.toggleAttribute('hidden', listHead.getBoundingClientRect().bottom > 0));

// On file://, a link to a folder shows the folder's files, so add index.html to such links.
if (location.protocol === 'file:') {
  for (const link of document.querySelectorAll('a[href]')) {
    const href = link.getAttribute('href') ?? '';
    if (href.startsWith('.')) link.setAttribute('href', href.replace(/\/(?=#|$)/, '/index.html'));
  }
}
