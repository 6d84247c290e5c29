import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button, Collapsible, FileButton, LinkButton, OneBoxForm, toChosenFiles } from './controls.js';
import { useEditor } from './hooks.js';
import { Message } from './message.js';
import { TokenForm } from './token-form.js';
import type { DraftSummary } from './worker/drafts.js';
import type { ChosenFile } from './worker/dropped-site.js';

/** The dropped file, or all files in the dropped folder and its subfolders. */
async function filesIn(entry: FileSystemEntry): Promise<ChosenFile[]> {
  if (entry.isFile)
    return [
      {
        path: entry.fullPath.slice(1),
        file: await new Promise<File>((...callbacks) => (entry as FileSystemFileEntry).file(...callbacks)),
      },
    ];
  if (/^(?:node_modules|\.git|_site)$/.test(entry.name)) return [];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: ChosenFile[] = [];
  // `readEntries` returns a folder's entries in batches, and an empty batch at the end.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((...callbacks) => reader.readEntries(...callbacks));
    if (!entries.length) return found;
    for (const inner of entries) found.push(...(await filesIn(inner)));
  }
}

export async function droppedFiles({ items, files }: DataTransfer): Promise<ChosenFile[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.some(({ isDirectory }) => isDirectory)
    ? (await Promise.all(entries.map(filesIn))).flat()
    : toChosenFiles(files);
}

export function StartScreen(): JSX.Element {
  const editor = useEditor();
  const { repository } = editor.settings;
  const [drafts, setDrafts] = useState<DraftSummary[]>([]);
  const findDrafts = (): Promise<void> => editor.engine.drafts().then(setDrafts, () => {});
  useEffect(() => void findDrafts(), []);
  const open = (_: ChosenFile, chosen: ChosenFile[]): Promise<void> => editor.open({ chosen });
  const forget = async ({ id, title }: DraftSummary): Promise<void> => {
    if (confirm(`Remove "${title}" and its changes from this browser?`))
      await editor.engine.forget(id).then(findDrafts);
  };
  return (
    <main class="start">
      <h1>Your publications, as a website</h1>
      <p class="lead">
        Give bibsite the file that you already have, see your site at once, and click on anything to fix it.
      </p>
      <div class="drop">
        <p>Drop a BibTeX, RIS or CSL-JSON file here.</p>
        <FileButton isMain takes="files" onChosen={open}>
          Choose a file
        </FileButton>
        <p class="notes">
          Zotero, EndNote, Mendeley and Google Scholar can all export one. The zip file of a site works too.
        </p>
      </div>
      <Message />
      <p class="private">
        Your file stays in this browser. Nothing is sent anywhere unless you use a service, such as ORCID.
      </p>
      {drafts.length > 0 && <h2>Continue</h2>}
      <ul class="rows">
        {drafts.map((draft) => (
          <li key={draft.id} class="spread">
            <LinkButton onClick={() => editor.open({ draft: draft.id })}>{draft.title}</LinkButton>
            <span class="notes">{new Date(draft.time).toLocaleString()}</span>
            <Button label={`Remove ${draft.title}`} onClick={() => forget(draft)}>
              Remove
            </Button>
          </li>
        ))}
      </ul>
      {repository && (
        <>
          <h2>This site</h2>
          <Button onClick={() => editor.open({ repository })}>Open {repository.name} from GitHub</Button>
          <Collapsible title="The repository is private">
            <TokenForm
              repository={repository}
              label="Open it"
              onToken={(token) => editor.open({ repository, token })}
            />
          </Collapsible>
        </>
      )}
      <h2>Other ways to start</h2>
      <OneBoxForm
        label="Your ORCID iD, such as 0000-0002-1825-0097"
        button="Ask ORCID for my works"
        onSubmit={(orcid) => editor.open({ orcid })}
      />
      <p class="buttons">
        <FileButton takes="folder" onChosen={open}>
          Open a site's folder
        </FileButton>
        <Button onClick={() => editor.open({ isSample: true })}>Try the sample</Button>
      </p>
      <p class="notes">
        <a href="licenses.txt">Licences</a>
      </p>
    </main>
  );
}
