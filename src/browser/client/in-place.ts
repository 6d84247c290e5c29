import { fetchPage } from './fetch-page.js';

const create = <K extends keyof HTMLElementTagNameMap>(tag: K, values: Partial<HTMLElementTagNameMap[K]>) =>
  Object.assign(document.createElement(tag), values);

const boxes = new WeakMap<HTMLAnchorElement, HTMLElement>();

async function bibtexOf(
  { href }: HTMLAnchorElement,
  { copy = 'Copy', copied = 'Copied' }: DOMStringMap,
): Promise<Node[]> {
  const response = await fetch(href.replace(/(\.html)?#.*/, (_, page) => `${page ? '-' : ''}citation.bib`));
  if (!response.ok) return [];
  const button = create('button', { type: 'button', className: 'bib-copy', textContent: copy });
  button.dataset.copied = copied;
  return [button, create('pre', { dir: 'ltr', textContent: (await response.text()).trimEnd() })];
}

const abstractOf = async ({ href }: HTMLAnchorElement): Promise<Node[]> => [
  ...((await fetchPage(href)).querySelector('.bib-abstract')?.childNodes ?? []),
];

/** Opens or closes an entry's BibTeX or abstract under its link. If that cannot be had, the link is followed. */
export async function toggleInPlace(link: HTMLAnchorElement, words: DOMStringMap): Promise<void> {
  const isOpen = link.ariaExpanded === 'true';
  link.ariaExpanded = String(!isOpen);
  const known = boxes.get(link);
  if (known) {
    known.hidden = isOpen;
    return;
  }
  const isAbstract = link.matches('.bib-link-abstract');
  const box = create('div', { className: `bib-in-place ${isAbstract ? 'bib-extra bib-abstract' : 'bib-format'}` });
  boxes.set(link, box);
  const content = await (isAbstract ? abstractOf(link) : bibtexOf(link, words)).catch(() => []);
  if (!content.length) return location.assign(link.href);
  box.append(...content);
  link.parentElement?.append(box);
}
