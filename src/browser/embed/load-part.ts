import { withRoot } from '../../core/base/site-links.js';
import { type PartData, partFile } from '../../site/embed/part-data.js';

const HOUR_MS = 3_600_000;

/** Loads one part of a list. In the result, `root` and all links are full addresses. */
export function loadPart(folder: URL, number: number, nonce = ''): Promise<PartData> {
  // Many servers let browsers cache scripts for months. With the hour in the address, a new paper appears within an hour.
  const address = new URL(`${partFile(number)}?${Math.floor(Date.now() / HOUR_MS)}`, folder);
  const script: HTMLScriptElement & { bibsitePart?: PartData } = document.createElement('script');
  return new Promise((resolve, reject) => {
    script.onload = script.onerror = () => {
      script.remove();
      // The file of a part sets this property on the script element that loads it.
      const part = script.bibsitePart;
      if (!part) return reject(new Error(`${address} could not be loaded`));
      const root = new URL(part.root, address).href;
      resolve({ ...part, root, list: withRoot(part.list, root) });
    };
    script.nonce = nonce;
    script.src = address.href;
    document.head.append(script);
  });
}
