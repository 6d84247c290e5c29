import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { work } from '../core/tidy/support.js';

export const PATIENCE = { timeout: 60_000 };

export const BIB = [
  work('a', { title: 'Ripples Cancel in Shallow Ponds <img src=x> {{ 7 * 7 }}', doi: '10.5555/a', note: 'to read' }),
  work('b', {
    title: 'Ripples Vanish in Shallow Ponds <img src=x> {{ 7 * 7 }}',
    journal: 'arXiv:2101.00001',
    note: 'mine',
  }),
  work('c', { title: 'Silt at Rest', author: 'Mara Quillon and Odo Brask', year: 2019, pdf: '<script>.pdf' }),
  work('d', { title: 'Reeds in Wind', author: 'Mara Quillon and Ida Fenn', journal: 'Kelp Leters', year: 2018 }),
  ...['e', 'f', 'g'].map((key) => work(key, { year: 2017, keywords: 'silt, junk' })),
].join('');

export const fileOf = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

/** The editor's controls by the names that the owner sees. */
export function driving(page) {
  const preview = page.frameLocator('iframe');
  const button = (name) => page.getByRole('button', { name, exact: true });
  return {
    page,
    preview,
    click: (name) => button(name).click(),
    tab: (name) => page.getByRole('navigation').getByRole('button', { name }).click(),
    box: (label) => page.getByLabel(label, { exact: true }),
    choose: (label, files) => page.getByLabel(label).setInputFiles(files),
    entry: (key) => preview.locator(`.bib-entry[data-key="${key}"]`).last(),
    /** Waits until the preview has this text, or no longer has it. `innerText` would leave out the entries that are out of view. */
    shows: (text) => expect.poll(() => preview.locator('body').textContent(), PATIENCE).toContain(text),
    lacks: (text) => expect.poll(() => preview.locator('body').textContent(), PATIENCE).not.toContain(text),
    says: (text) => expect.poll(() => page.locator('body').innerText(), PATIENCE).toContain(text),
    /** Waits until the worker has finished, and so has stored the last edit. */
    rest: () => page.locator('.busy').waitFor({ state: 'detached' }),
    async download(name) {
      const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
      return readFileSync(await download.path());
    },
  };
}
