import { strFromU8, unzipSync } from 'fflate';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { work } from '../core/tidy/support.js';
import { describeInBrowser, useBrowser, violationsOn } from '../support/browser.js';
import { serveFolder } from '../support/browser-kit.mjs';
import { BIB, driving, fileOf } from '../support/editor.js';
import { folderWith } from '../support/files.js';
import { mockGitHub, TOKEN } from '../support/github.js';
import { site } from '../support/library.js';

const CONFIG = '# Mine\nme: Mara Quillon\n';

afterEach(() => vi.unstubAllEnvs());

describeInBrowser('the editor and GitHub', () => {
  const open = useBrowser();

  async function editorOf(variables) {
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(`BIBSITE_${name}`, value);
    const server = await serveFolder((await site({ 'bib/a.bib': BIB }, { editor: true })).folder, '/site/');
    onTestFinished(server.close);
    const editor = driving(await open(`${server.url}_edit/`));
    editor.page.allowed = [variables.SERVICES];
    const linkOf = (name) => editor.page.getByRole('link', { name }).getAttribute('href');
    return { ...editor, linkOf, clipboard: () => editor.page.evaluate(() => navigator.clipboard.readText()) };
  }

  const liveEditor = (github) => editorOf({ SERVICES: github.origin, REPOSITORY: 'mara/site', BRANCH: 'main' });

  test('a live site is saved with a token, which stays out of addresses, storage and the page', async () => {
    const github = await mockGitHub({ 'bib/a.bib': BIB, 'bibsite.config.yaml': CONFIG });
    const { page, click, box, entry, choose, says, linkOf } = await liveEditor(github);
    await entry('d').getByRole('button', { name: 'Edit' }).click();
    await choose('Add a PDF', fileOf('x.pdf', '%PDF-1.4'));
    await click('Save to GitHub…');
    await box('The token').fill('github_pat_expired');
    await click('Save');
    await says('Make a new token');
    await driving(page).rest();
    expect(await violationsOn(page)).toEqual([]);
    await click('Undo');
    await says('Nothing to save');
    await click('Redo');
    await says('Save to mara/site');
    await driving(page).rest();

    github.push({ 'bibsite.config.yaml': `${CONFIG}title: Theirs\n` });
    await page.reload();
    await box('The token').fill(TOKEN);
    await click('Save');
    await says('Your site will be updated');
    expect(github.files()).toMatchObject({
      'files/d.pdf': '%PDF-1.4',
      'bibsite.config.yaml': expect.stringMatching(/^# Mine.*Theirs.*pdf: d.pdf\n$/s),
    });
    expect(await linkOf('See the latest run')).toBe('https://github.com/mara/site/actions');

    await click('Undo');
    await says('Save to mara/site');
    await driving(page).rest();
    const kept = JSON.stringify([
      await page.context().storageState({ indexedDB: true }),
      await page.content(),
      page.requests,
    ]);
    expect([kept.includes('since the last save'), kept.includes(TOKEN)]).toEqual([true, false]);
  });

  test('a live site is saved by hand, after a look at whether the branch has moved', async () => {
    const github = await mockGitHub({ 'bib/a.bib': BIB, 'bibsite.config.yaml': CONFIG });
    const { click, tab, choose, box, entry, says, linkOf, clipboard, download } = await liveEditor(github);
    await entry('d').getByRole('button', { name: 'Edit' }).click();
    await choose('Add a PDF', fileOf('x.pdf', '%PDF-1.4'));
    await tab('Site');
    await box('Font').selectOption('Sans serif');
    github.push({ 'bibsite.config.yaml': `${CONFIG}title: Theirs\n` });
    await click('Save to GitHub…');
    await click('Show me the steps');
    await click('Copy bibsite.config.yaml');
    await says('Copied');
    const config = await clipboard();
    expect(config).toMatch(/^# Mine.*Theirs.*d\.pdf.*font: sans\n$/s);
    expect([await linkOf('Edit it on GitHub'), await linkOf('Upload it')]).toEqual(
      ['edit/main/bibsite.config.yaml', 'upload/main/files'].map((path) => `https://github.com/mara/site/${path}`),
    );
    github.push({ 'files/d.pdf': await download('Download files/d.pdf') });
    await click('I have done that');
    await says('does not have 1 file yet');
    github.push({ 'bibsite.config.yaml': config });
    await click('I have done that');
    await says('Your site will be updated');
    expect(github.exchanges.filter(({ authorization }) => authorization)).toEqual([]);
  });

  test('a private repository opens with a token', async () => {
    const github = Object.assign(await mockGitHub({ 'bib/a.bib': BIB }), { isPrivate: true });
    const { page, click, box, says, shows } = await liveEditor(github);
    await says('give a token');
    await page.getByText('The repository is private', { exact: true }).click();
    await box('The token').fill(TOKEN);
    await click('Open it');
    await shows('Silt at Rest');
  });

  test.each(['lab/bibsite@v1', ''])(
    '"Put it online" names what is private, and leads on with the address %j',
    async (action) => {
      const { page, click, tab, box, choose, says, linkOf, download } = await editorOf({ ACTION: action });
      const folder = {
        'bib/a.bib': BIB + work('s', { title: 'Unpublished', hidden: 'true' }) + work('t', { annote: 'weak' }),
        'bib/a.bib.bak': 'old notes',
        'files/s.pdf': 'hidden',
        'files/t.pdf': 'public',
        'pages/draft.md': '---\ndraft: true\n---\n',
      };
      await choose("Open a site's folder", folderWith(folder));
      await tab('Publish');
      await click('Put it online');
      for (const text of ['The repository is public', 'Hidden work: Unpublished', '"annote" in 1 work'])
        await says(text);
      expect(await violationsOn(page)).toEqual([]);
      await click('Next step');
      await box('Your user name on GitHub').fill('Mara');
      await click('Next step');
      await says(action ? 'Create the repository' : 'Fork bibsite');
      await click('Next step');
      if (!action) await click('Next step');
      const files = unzipSync(await download('Download the files'));
      expect([Object.keys(files).sort(), strFromU8(files['bib/a.bib'])]).toEqual([
        [...(action ? ['README.md'] : []), 'bib/a.bib', 'files/t.pdf'],
        BIB + work('t'),
      ]);
      await click('Next step');
      if (action) {
        expect(await linkOf('Open the settings')).toBe('https://github.com/Mara/publications/settings/pages');
        await click('Next step');
        const { searchParams } = new URL(await linkOf('Create this file'));
        expect([searchParams.get('filename'), searchParams.get('value')]).toEqual([
          '.github/workflows/pages.yml',
          expect.stringContaining(`uses: ${action}`),
        ]);
        await click('Next step');
        await click('Next step');
      }
      await says('https://mara.github.io/publications/_edit/');
    },
  );
});
