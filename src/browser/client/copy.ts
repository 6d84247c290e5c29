const CONFIRMATION_MS = 2000;

/**
 * An entry's page has only links to its RIS and CSL-JSON files. This function replaces the link in the box around
 * `near` with the file's text.
 */
export async function fillFormat(near: Element): Promise<void> {
  const link = near.closest('.bib-format')?.querySelector<HTMLAnchorElement>('pre > a');
  const response = link && (await fetch(link.href).catch(() => {}));
  if (response?.ok) link?.replaceWith((await response.text()).trimEnd());
}

/** Copies the citation that is next to the button. */
export async function copyBeside(button: HTMLElement): Promise<void> {
  const source = button.closest('.bib-format')?.querySelector<HTMLElement>('pre, .bib-formatted');
  const { dataset } = button;
  dataset.label ??= button.textContent ?? '';
  button.setAttribute('aria-live', 'polite');
  if (source?.matches('pre:has(a)')) {
    await fillFormat(button);
    // A page from file:// cannot fetch the text, so the visitor is shown the link instead.
    if (source.querySelector('a')) return source.closest('details')?.setAttribute('open', '');
  }
  if (!source || !(await copy(source))) return;
  button.textContent = dataset.copied ?? dataset.label;
  setTimeout(() => {
    button.textContent = dataset.label ?? '';
  }, CONFIRMATION_MS);
}

async function copy(source: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(`${source.textContent}\n`);
    return true;
  } catch {
    // A page on plain http has no clipboard API. If `execCommand` fails too, the text is at least selected.
    source.closest('details')?.setAttribute('open', '');
    getSelection()?.selectAllChildren(source);
    return document.execCommand('copy');
  }
}
