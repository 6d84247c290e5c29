import { gzipSync } from 'node:zlib';
import { launchChromium, serveFolder } from '../test/support/browser-kit.mjs';
import { median } from './measure.mjs';

/** Resolves with the time at which the preview has painted this text. */
const paintOf = (frame, text) =>
  frame.evaluate(
    (wanted) =>
      new Promise((resolve) => {
        const look = () => {
          if (document.body.textContent.includes(wanted))
            requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
        };
        // Looking in every frame would take processor time from the editor.
        new MutationObserver(look).observe(document, { childList: true, subtree: true });
        look();
      }),
    text,
  );

const timeOfNext = (page, type) =>
  page.evaluate(
    (name) =>
      addEventListener(name, () => Object.assign(window, { eventTime: Date.now() }), { capture: true, once: true }),
    type,
  );

/**
 * In a new browser profile each round: from choosing the file to the site's first paint, from a click that selects a work to
 * the paint that shows it, and the longest time that the interface was blocked while a title was typed.
 */
export async function editorTimes(folder, file, rounds) {
  let bytes = 0;
  const server = await serveFolder(folder, '/', (body) => {
    bytes += gzipSync(body).length;
  });
  const browser = await launchChromium({ isWhole: true });
  const runs = [];
  try {
    for (let round = 0; round < rounds; round++) {
      bytes = 0;
      const page = await browser.newPage();
      await page.goto(`${server.url}_edit/`);
      await page.waitForTimeout(1500);
      const firstLoad = bytes;
      const sinceEvent = async (time) => (time - (await page.evaluate(() => window.eventTime))) / 1000;
      await timeOfNext(page, 'change');
      await page.getByLabel('Choose a file').setInputFiles(file);
      const frame = await (await page.waitForSelector('iframe')).contentFrame();
      const shown = await sinceEvent(await paintOf(frame, 'BibTeX'));
      await frame.locator('.bib-edit').first().click();
      await page.waitForTimeout(2000);
      await timeOfNext(page, 'change');
      const [painted] = await Promise.all([paintOf(frame, 'Selected'), page.getByLabel('among the selected').check()]);
      const edited = await sinceEvent(painted);
      await page.evaluate(() => {
        let last = performance.now();
        window.stall = 0;
        setInterval(() => {
          window.stall = Math.max(window.stall, performance.now() - last);
          last = performance.now();
        }, 5);
      });
      for (const word of ['Silt ', 'settles ', 'slowly ']) {
        await page.getByLabel('Title', { exact: true }).pressSequentially(word, { delay: 100 });
        await page.waitForTimeout(700);
      }
      runs.push({ firstLoad, shown, edited, stall: await page.evaluate(() => window.stall) });
      await page.close();
    }
  } finally {
    await browser.close();
    await server.close();
  }
  const middle = (name) => median(runs.map((run) => run[name]));
  return {
    shown: { seconds: middle('shown') },
    edited: { seconds: middle('edited') },
    stall: middle('stall'),
    bytes: middle('firstLoad'),
  };
}
