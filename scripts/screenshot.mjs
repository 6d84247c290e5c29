// Writes the pictures of the manual, from the example of a homepage.
import { execFileSync } from 'node:child_process';
import sharp from 'sharp';
import { launchChromium, serveFolder } from '../test/support/browser-kit.mjs';

execFileSync(
  process.execPath,
  [
    'dist/bibsite.cjs',
    'build',
    '--config',
    'docs/examples/person/bibsite.config.yaml',
    '--out',
    '_site',
    '--editor',
    '--quiet',
  ],
  { stdio: 'inherit' },
);
const save = async (page, name) =>
  sharp(await page.screenshot())
    .png({ palette: true })
    .toFile(`docs/${name}.png`);
const server = await serveFolder('_site', '/');
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1000, height: 1320 }, deviceScaleFactor: 1.25 });
  await page.goto(server.url);
  await save(page, 'screenshot');

  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto(`${server.url}_edit/`);
  await page.getByLabel('Choose a file').setInputFiles('docs/examples/example.bib');
  await page.frameLocator('iframe').locator('.bib-edit').nth(1).click();
  await page.getByLabel('Award', { exact: true }).fill('Best Paper Award');
  await page.getByRole('button', { name: 'Undo this change' }).waitFor();
  await page.getByRole('main').evaluate((panel) => panel.scrollTo(0, 0));
  await page.locator('.busy').waitFor({ state: 'detached' });
  await save(page, 'editor');
} finally {
  await browser.close();
  await server.close();
}
