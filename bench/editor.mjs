import { gzipSync } from 'node:zlib';
import { launchChromium, serveFolder } from '../test/support/browser-kit.mjs';
import { median } from './measure.mjs';

/**
 * Runs in the preview's frame, and notes when each text is first painted. Asking the frame from outside would take processor
 * time from the editor, and would add the wait between two questions to the result.
 */
function notePaints(texts) {
  if (window === top) return;
  window.paintTimes = {};
  const look = () => {
    const shown = document.body?.textContent ?? '';
    for (const text of texts.filter((one) => shown.includes(one)))
      requestAnimationFrame(() =>
        setTimeout(() => Object.assign(paintTimes, { [text]: paintTimes[text] ?? Date.now() })),
      );
  };
  new MutationObserver(look).observe(document, { childList: true, subtree: true });
}

/** The seconds from the last noted event until the preview painted this text. */
async function secondsUntil(page, text) {
  await page.waitForTimeout(2000);
  const frame = await (await page.waitForSelector('iframe')).contentFrame();
  const painted = await frame.waitForFunction((wanted) => window.paintTimes?.[wanted], text, { polling: 200 });
  return ((await painted.jsonValue()) - (await page.evaluate(() => window.eventTime))) / 1000;
}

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
      await page.addInitScript(notePaints, ['BibTeX', 'Selected']);
      await page.goto(`${server.url}_edit/`);
      await page.waitForTimeout(1500);
      const firstLoad = bytes;
      await timeOfNext(page, 'change');
      await page.getByLabel('Choose a file').setInputFiles(file);
      const shown = await secondsUntil(page, 'BibTeX');
      await page.frameLocator('iframe').locator('.bib-edit').first().click();
      await page.waitForTimeout(2000);
      await timeOfNext(page, 'change');
      await page.getByLabel('among the selected').click();
      const edited = await secondsUntil(page, 'Selected');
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
