// This script runs in the head, after the style sheets and before the first paint, so that the page never flashes in
// the wrong theme. A browser may refuse access to storage, and to the style sheets of a page from file://.

import { attempt } from '../../core/base/attempt.js';

const KEY = 'bibsite-theme';
const SCHEME = /\(prefers-color-scheme: (dark|light)\)/;
const system = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): string => (system.matches ? 'dark' : 'light');

/** The owner's own style sheets may set dark colours in media rules, which must follow the theme switch too. */
const schemeRules = [...document.styleSheets]
  .flatMap((sheet) => attempt(() => [...sheet.cssRules], []))
  .flatMap((rule) =>
    rule instanceof CSSMediaRule && SCHEME.test(rule.conditionText) ? { rule, typed: rule.conditionText } : [],
  );

/** Set if the owner has chosen a fixed mode with `theme.mode`. */
const fixed = getComputedStyle(document.documentElement).getPropertyValue('--bib-mode').trim();
let chosen = fixed || attempt(() => localStorage.getItem(KEY), undefined);

function apply(): void {
  const theme = chosen ?? systemTheme();
  document.documentElement.dataset.theme = theme;
  for (const { rule, typed } of schemeRules)
    rule.media.mediaText = typed.replace(SCHEME, (_, scheme) =>
      scheme === theme ? '(min-width: 0)' : '(max-width: 0)',
    );
  document.querySelector('.bib-theme')?.setAttribute('aria-pressed', String(theme === 'dark'));
}

apply();
system.addEventListener('change', apply);
addEventListener('DOMContentLoaded', apply);
addEventListener('click', ({ target }) => {
  if (!(target as Element).closest('.bib-theme')) return;
  const theme = (chosen ?? systemTheme()) === 'dark' ? 'light' : 'dark';
  // If the visitor switches back to the system's theme, the site follows the system again.
  chosen = theme === systemTheme() ? undefined : theme;
  attempt(() => (chosen ? localStorage.setItem(KEY, chosen) : localStorage.removeItem(KEY)), undefined);
  apply();
});
