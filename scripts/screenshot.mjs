// Writes the pictures of the manual to docs/pictures/, from the invented examples in docs/examples/.
// On Linux, install Charis SIL first (fonts-sil-charis in Debian). It is the nearest font to Charter, which a Mac shows.
// TeX's Bitstream Charter does not help, because Chromium cannot use Type 1 fonts.
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { launchChromium, serveFolder } from '../test/support/browser-kit.mjs';

const PICTURES = 'docs/pictures';
const SCALE = 1.25;
const CAPTION_HEIGHT = 36;

const scratch = mkdtempSync(join(tmpdir(), 'bibsite-pictures-'));
const server = await serveFolder(join(scratch, 'sites'), '/');
const browser = await launchChromium();

/** Builds a copy of an example, with `settings` added to its config, and returns the site's address. */
function buildExample(name, example, settings = '') {
  const copy = join(scratch, name);
  cpSync('docs/examples', copy, { recursive: true });
  const config = join(copy, example, 'bibsite.config.yaml');
  appendFileSync(config, settings);
  const flags = ['--config', config, '--out', join(scratch, 'sites', name), '--strict', '--quiet'];
  // With an address for the action, the editor shows the steps that it shows on bibsite's own site.
  const env = { ...process.env, BIBSITE_ACTION: 'example/bibsite@main' };
  execFileSync(process.execPath, ['dist/bibsite.cjs', 'build', ...flags], { stdio: 'inherit', env });
  return `${server.url}${name}/`;
}

async function openPage(address, width, height) {
  const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor: SCALE });
  await page.goto(address, { waitUntil: 'networkidle' });
  return page;
}

/** Saves what the window shows, in a thin frame whose lower edge says that the content is invented. */
async function savePicture(name, page) {
  const caption = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="${CAPTION_HEIGHT}">
    <text x="586" y="24" text-anchor="end" font-family="sans-serif" font-size="17" fill="#444">An example: all people and works are invented</text>
  </svg>`;
  await sharp(await page.screenshot())
    .extend({ top: 2, left: 2, right: 2, bottom: CAPTION_HEIGHT, background: '#dcdcdc' })
    .composite([{ input: Buffer.from(caption), gravity: 'southeast' }])
    .png({ palette: true, colours: 128, dither: 0, effort: 10 })
    .toFile(join(PICTURES, `${name}.png`));
}

async function pictureSites(person) {
  const sidebar = buildExample('sidebar', 'person', 'theme: {layout: sidebar, accent: "#1d5c8a", font: sans}\n');
  const lab = buildExample('lab', 'lab', 'theme: {accent: "#2f6b4f"}\n');
  await savePicture('person', await openPage(person, 1000, 1180));
  await savePicture('person-sidebar', await openPage(sidebar, 1200, 840));
  await savePicture('lab', await openPage(lab, 1000, 1115));
  await savePicture('entry', await openPage(`${person}pub/silt2024/`, 1000, 944));

  const search = await openPage(`${person}?q=sediment`, 1000, 660);
  await search.locator('.bib-excerpt').first().waitFor();
  await search.getByRole('button', { name: 'Filter' }).click();
  await search.waitForLoadState('networkidle');
  await search.evaluate(() => scrollBy(0, -50));
  await savePicture('search', search);
}

async function pictureEmbed() {
  cpSync('docs/examples/host-page.html', join(scratch, 'sites', 'host-page.html'));
  const page = await openPage(`${server.url}host-page.html`, 1000, 720);
  await page.locator('.bib-entry').first().waitFor();
  await savePicture('embed', page);
}

/** Follows a new user from the first screen to the steps for going online. */
async function pictureEditor(site) {
  const page = await openPage(`${site}_edit/`, 900, 690);
  const click = (name) => page.getByRole('button', { name }).first().click();
  const openTab = (name) => page.getByRole('navigation', { name: 'Editor' }).getByRole('button', { name }).click();
  const saveStep = async (name) => {
    await page.locator('.busy').waitFor({ state: 'detached' });
    // The preview is updated a moment after the form, and gives no sign when it is done.
    await page.waitForTimeout(1500);
    // The message about the last change would cover a part of the preview.
    for (const button of await page.getByLabel('Close this message').all()) await button.click();
    await page.mouse.move(0, 0);
    await savePicture(name, page);
  };
  await saveStep('editor-start');

  await page.setViewportSize({ width: 1200, height: 810 });
  await page.getByLabel('Choose a file').setInputFiles('docs/examples/pond-lab.bib');
  await click('Nora Quillfeather');
  await page.getByRole('heading', { name: '1 question for you' }).waitFor();
  await saveStep('editor-questions');
  await click('One person: Hugh Larkmoor');

  await page.frameLocator('iframe').getByRole('button', { name: 'Edit MAPPING' }).click();
  await click('Use ordinary capitals');
  await page.getByText('The file says').waitFor();
  const editedWork = page.frameLocator('iframe').locator('.bib-editing', { hasText: 'Mapping Aquatic' });
  await editedWork.evaluate((entry) => entry.scrollIntoView({ block: 'center' }));
  await saveStep('editor-work');

  await openTab('Site');
  await page.getByLabel('Position and institution').fill('Professor of Limnology\nMudford University');
  await page.getByLabel('Biography').fill('I study how **small ponds** recover from storms and droughts.');
  const portrait = await sharp('docs/examples/person/portrait.svg').png().toBuffer();
  await page.getByLabel('Add a photo').setInputFiles({ name: 'photo.png', mimeType: 'image/png', buffer: portrait });
  await page.frameLocator('iframe').locator('.bib-profile img').waitFor();
  await page
    .frameLocator('iframe')
    .locator('.bib-profile')
    .evaluate(() => scrollTo(0, 0));
  await saveStep('editor-site');

  await openTab('Publish');
  await click('Put it online');
  await click('Next step');
  await page.getByLabel('Your user name on GitHub').fill('example');
  await saveStep('editor-online');
}

try {
  mkdirSync(PICTURES, { recursive: true });
  const person = buildExample('person', 'person', 'editor: true\nembed: true\n');
  await pictureSites(person);
  await pictureEmbed();
  await pictureEditor(person);
} finally {
  await browser.close();
  await server.close();
  rmSync(scratch, { recursive: true });
}
