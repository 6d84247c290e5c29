import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { findChromium, launchChromium } from './browser-kit.mjs';
import { describeWith } from './tools.js';

export const describeInBrowser = describeWith('Chromium', findChromium());

/** Call this in a suite. It gives a way to open pages, each of which fails its test on an error or a foreign request. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());
  return async (url, options = {}) => {
    const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
    const page = await context.newPage();
    const problems = [];
    page.requests = [];
    // A test may add the origins of its own other servers.
    page.allowed = [];
    context.on('request', (request) => page.requests.push(request.url()));
    page.on('pageerror', (thrown) => problems.push(thrown.message));
    onTestFinished(async () => {
      await context.close();
      expect([
        ...problems,
        ...page.requests.filter(
          (address) => ![new URL(url).origin, 'null', ...page.allowed].includes(new URL(address).origin),
        ),
      ]).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe finds wrong with a page, a line for each rule. */
export async function violationsOn(page) {
  // Playwright's own `evaluate` is slow to hand over a script this long.
  const session = await page.context().newCDPSession(page);
  await session.send('Runtime.evaluate', { expression: `if (!window.axe) { ${AXE}\n} 0` });
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations.map(({ id, nodes }) => `${page.url()} ${id} ${nodes[0].html}`);
}

/** The keys of the entries that a visitor sees, once they are as expected. */
export const expectKeys = (page, keys) =>
  expect
    .poll(() => page.locator('.bib-entry:visible').evaluateAll((items) => items.map((item) => item.dataset.key)), {
      timeout: 30_000,
    })
    .toEqual(keys);
