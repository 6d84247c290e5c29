/** Another page of the site, with links that work from this one. */
export async function fetchPage(address: string, request?: RequestInit): Promise<Document> {
  const response = await fetch(address, request);
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  for (const [selector, name] of [
    ['a[href^="."]', 'href'],
    ['[src^="."]', 'src'],
  ] as const) {
    for (const element of page.querySelectorAll(selector))
      element.setAttribute(name, new URL(element.getAttribute(name) ?? '', address).href);
  }
  return page;
}
