import { fetchOk } from './fetch-ok.js';

/** Fetches another page of the site, and makes its relative links absolute, so that they work on the current page. */
export async function fetchPage(address: string, request?: RequestInit): Promise<Document> {
  const page = new DOMParser().parseFromString(await (await fetchOk(address, request)).text(), 'text/html');
  for (const [selector, name] of [
    ['a[href^="."]', 'href'],
    ['[src^="."]', 'src'],
  ] as const) {
    for (const element of page.querySelectorAll(selector))
      element.setAttribute(name, new URL(element.getAttribute(name) ?? '', address).href);
  }
  return page;
}
