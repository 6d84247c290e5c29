import { numberedPagePath } from '../../site/pages/numbered-page-path.js';
import { fetchPage } from './fetch-page.js';

const LISTS = '.bib-bibliography:not(.bib-references, .bib-selected *)';

const headingOf = (part: Element | null): string | null | undefined =>
  part?.querySelector(':scope > .bib-heading')?.textContent;

/** Joins the two halves of a list that a page break has split. A group that was split is joined too. */
function join(before: Element, after: Element): void {
  const [last, first] = [before.lastElementChild, after.querySelector(':scope > :is(.bib-group, .bib-list)')];
  if (last && first && last.tagName === first.tagName && headingOf(last) === headingOf(first)) {
    join(last, first);
    first.remove();
  }
  before.append(...after.querySelectorAll(':scope > :not(.bib-heading)'));
}

/**
 * Puts the lists of all pages into the current page, and prints it. If a page cannot be fetched, only the current page
 * is printed.
 */
export async function printAll(button: HTMLElement): Promise<void> {
  const { first = '', pages: count } = button.dataset;
  const addresses = Array.from(
    { length: Number(count) },
    (_, at) => new URL(numberedPagePath(first, at), location.href).href,
  );
  try {
    const pages = await Promise.all(addresses.map((address) => fetchPage(address)));
    const whole: Element[] = [];
    for (const list of pages.flatMap((page) => [...page.querySelectorAll(LISTS)])) {
      const last = whole.at(-1);
      if (last && headingOf(last) === headingOf(list)) join(last, list);
      else whole.push(list);
    }
    const pager = button.closest('.bib-pager');
    for (const list of document.querySelectorAll(LISTS)) list.remove();
    pager?.replaceWith(...whole);
  } finally {
    print();
  }
}
