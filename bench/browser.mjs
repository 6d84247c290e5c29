import { gzipSync } from 'node:zlib';
import { findChromium, launchChromium, serveFolder } from '../test/support/browser-kit.mjs';
import { median } from './measure.mjs';

export const hasBrowser = findChromium(true) !== undefined;

/** Opens the front page in a new browser profile, and counts the bytes that it fetches as gzip would send them. */
async function visit(folder, action) {
  const bodies = [];
  const server = await serveFolder(folder, '/', (body) => bodies.push(body));
  const browser = await launchChromium({ isWhole: true });
  try {
    const page = await browser.newPage();
    await page.goto(server.url, { waitUntil: 'networkidle' });
    const drain = () => bodies.splice(0).reduce((sum, body) => sum + Math.min(body.length, gzipSync(body).length), 0);
    const firstLoad = drain();
    return { firstLoad, milliseconds: await action?.(page), fetched: drain() };
  } finally {
    await browser.close();
    await server.close();
  }
}

export const firstLoadBytes = async (folder) => (await visit(folder)).firstLoad;

/** From the input event to the first result in the page. `pause` is the time between entering the box and typing. */
export async function searchTime(folder, word, pause, rounds) {
  const type = async (page) => {
    await page.focus('.bib-search input');
    await page.waitForTimeout(pause);
    return page.evaluate(
      (text) =>
        new Promise((resolve) => {
          const input = document.querySelector('.bib-search input');
          const start = performance.now();
          new MutationObserver(() => resolve(performance.now() - start)).observe(
            document.querySelector('.bib-results'),
            { childList: true },
          );
          input.value = text;
          input.dispatchEvent(new Event('input'));
        }),
      word,
    );
  };
  const visits = [];
  for (let round = 0; round < rounds; round++) visits.push(await visit(folder, type));
  return { milliseconds: median(visits.map(({ milliseconds }) => milliseconds)), fetched: visits[0].fetched };
}
