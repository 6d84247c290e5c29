const create = <K extends keyof HTMLElementTagNameMap>(tag: K, values: Partial<HTMLElementTagNameMap[K]>) =>
  Object.assign(document.createElement(tag), values);

/** Opens or closes an entry's BibTeX under its link. If the file cannot be had, the link is followed. */
export async function toggleBibtex(
  link: HTMLAnchorElement,
  { copy = 'Copy', copied = 'Copied' }: DOMStringMap,
): Promise<void> {
  const row = link.parentElement as HTMLElement;
  const isOpen = link.ariaExpanded === 'true';
  link.ariaExpanded = String(!isOpen);
  const known = row.querySelector<HTMLElement>('.bib-in-place');
  if (known) {
    known.hidden = isOpen;
    return;
  }
  const box = row.appendChild(create('div', { className: 'bib-format bib-in-place' }));
  const response = await fetch(link.href.replace(/(\.html)?#.*/, (_, page) => `${page ? '-' : ''}citation.bib`)).catch(
    () => {},
  );
  if (!response?.ok) return location.assign(link.href);
  const button = create('button', { type: 'button', className: 'bib-copy', textContent: copy });
  button.dataset.copied = copied;
  box.append(button, create('pre', { dir: 'ltr', textContent: (await response.text()).trimEnd() }));
}
