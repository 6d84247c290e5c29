/** The colour of a link that has no style. It cannot be read on a dark page. */
const BROWSER_DEFAULT = 'rgb(0, 0, 238)';

/**
 * Gives our links the colour of the host's links. `link` is outside the shadow root, so the host's rules apply to it.
 * Without a usable colour, our style sheet mixes blue into the colour of the text.
 */
export function followLinkColor(link: HTMLAnchorElement, shadow: ShadowRoot): void {
  const { style } = shadow.firstElementChild as HTMLElement;
  const update = (): void => {
    if (link.matches(':hover, :focus')) return;
    const { color } = getComputedStyle(link);
    const around = getComputedStyle(shadow.host);
    const isUsable = color !== around.color && color !== BROWSER_DEFAULT && !around.getPropertyValue('--bib-accent');
    style.setProperty('--bib-accent', isUsable ? color : '');
  };
  update();
  // The end of a transition tells us that the colour has changed, as when the host switches to its dark theme.
  link.style.transition = 'color 1ms';
  link.addEventListener('transitionend', update);
}
