/**
 * Gives our links the colour of the host's links. `link` is outside the shadow root, so the host's rules apply to it.
 * If the host's links have the colour of its text, our style sheet mixes in some blue. A host can also set `--bib-accent`.
 */
export function followLinkColor(link: HTMLAnchorElement, shadow: ShadowRoot): void {
  const { style } = shadow.firstElementChild as HTMLElement;
  const update = (): void => {
    if (link.matches(':hover, :focus')) return;
    const { color } = getComputedStyle(link);
    const around = getComputedStyle(shadow.host);
    const isUsable = color !== around.color && !around.getPropertyValue('--bib-accent');
    style.setProperty('--bib-accent', isUsable ? color : '');
  };
  update();
  // The end of a transition tells us that the colour has changed, as when the host switches to its dark theme.
  link.style.transition = 'color 1ms';
  link.addEventListener('transitionend', update);
}
