const CONFIRMATION_MS = 2000;

/** On an entry's page, a link to the file stands for its RIS or CSL-JSON until the visitor comes near. */
export async function fillFormat(near: Element): Promise<void> {
  const link = near.closest('.bib-format')?.querySelector<HTMLAnchorElement>('pre > a');
  const response = link && (await fetch(link.href).catch(() => {}));
  if (response?.ok) link?.replaceWith((await response.text()).trimEnd());
}

/** Copies the text that the button stands beside. */
export async function copyBeside(button: HTMLElement): Promise<void> {
  const source = button.closest('.bib-format')?.querySelector<HTMLElement>('pre, .bib-formatted');
  const { dataset } = button;
  dataset.label ??= button.textContent ?? '';
  button.setAttribute('aria-live', 'polite');
  if (source?.matches('pre:has(a)')) {
    await fillFormat(button);
    // From file:// nothing can be fetched, so the link is shown.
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
    // Plain http has no clipboard API. If the old way fails too, the text is at least selected.
    source.closest('details')?.setAttribute('open', '');
    getSelection()?.selectAllChildren(source);
    return document.execCommand('copy');
  }
}
