const LISTS = '.bib-bibliography:not(.bib-references, .bib-selected *)';

async function listsFrom(address: string): Promise<Element[]> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  for (const [selector, name] of [
    ['a[href^="."]', 'href'],
    ['[src^="."]', 'src'],
  ] as const) {
    for (const element of page.querySelectorAll(selector))
      element.setAttribute(name, new URL(element.getAttribute(name) ?? '', address).href);
  }
  return [...page.querySelectorAll(LISTS)];
}

const headingOf = (part: Element | null): string | null | undefined =>
  part?.querySelector(':scope > .bib-heading')?.textContent;

/** Joins the two halves of a list, and of each group in it, that the end of a page has cut. */
function join(before: Element, after: Element): void {
  const [last, first] = [before.lastElementChild, after.querySelector(':scope > :is(.bib-group, .bib-list)')];
  if (last && first && last.tagName === first.tagName && headingOf(last) === headingOf(first)) {
    join(last, first);
    first.remove();
  }
  before.append(...after.querySelectorAll(':scope > :not(.bib-heading)'));
}

/** Puts the lists of all pages into this one, and prints it. If a page cannot be had, only this one is printed. */
export async function printAll(button: HTMLElement): Promise<void> {
  const { first = '', pages } = button.dataset;
  const addresses = Array.from(
    { length: Number(pages) },
    (_, at) => new URL(first + (at ? `page/${at + 1}/` : ''), location.href).href,
  );
  try {
    const whole: Element[] = [];
    for (const list of (await Promise.all(addresses.map(listsFrom))).flat()) {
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
