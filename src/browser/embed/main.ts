// embed.js, which shows a list of publications at the place of its own script tag, in the page of any other site.

import { create } from '../client/create.js';
import { EmbeddedList } from './embedded-list.js';
import { followLinkColor } from './link-color.js';
import { loadPart } from './load-part.js';

/** The minified text of embed.css, which scripts/compile-embed.mjs fills in. */
declare const EMBED_CSS: string;

/**
 * Finds the link that the snippet has before its script tag, or makes a new link. Visitors see only this link if the
 * list cannot be loaded.
 */
function linkToSite(script: HTMLScriptElement): HTMLAnchorElement {
  // A host may put the link and the script into separate paragraphs. A link before another script belongs to that script.
  const elements = [...document.querySelectorAll('.bib-embed-link, script[src]')];
  const before = elements[elements.indexOf(script) - 1];
  if (before instanceof HTMLAnchorElement) return before;
  const { href } = new URL('.', script.src);
  return create('a', { href, textContent: href });
}

async function embed(script: HTMLScriptElement): Promise<void> {
  // A custom element name keeps the host's rules for `div` from applying.
  const host = document.createElement('bib-embed');
  const link = linkToSite(script);
  host.append(link);
  if (document.head.contains(script)) document.body.prepend(host);
  else script.before(host);

  const folder = new URL(`embed/${script.dataset.list ?? ''}/`.replace(/\/+/g, '/'), script.src);
  const load = (number: number) => loadPart(folder, number, script.nonce);
  const first = await load(1);
  link.href = first.root + first.link.path;
  link.textContent = first.link.label;

  // A shadow root keeps the host's rules out and our rules in. A Content-Security-Policy allows a constructed style sheet.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(EMBED_CSS);
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.adoptedStyleSheets = [sheet];
  new EmbeddedList(shadow, first, load);
  followLinkColor(link, shadow);
}

const script = document.currentScript as HTMLScriptElement;
// If the list cannot be loaded, the visitor sees the link to the site, and the owner finds the reason in the console.
const start = () => embed(script).catch((reason) => console.warn('bibsite:', reason));
if (document.body) start();
else addEventListener('DOMContentLoaded', start);
