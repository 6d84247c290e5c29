import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Kind } from '../../../core/model/kinds.js';
import { nameOfKind } from '../../../site/edits/kind-names.js';
import { Button, Checkbox, Input } from '../controls.js';
import { download } from '../editor-state.js';
import { useChecked, useEditor, useWorkerData } from '../hooks.js';
import type { DocumentChoice } from '../worker/downloads.js';
import { PutOnline } from './put-online.js';
import { SaveToGitHub } from './save-to-github.js';

const FORMATS = [
  ['docx', 'Word'],
  ['xlsx', 'Excel'],
] as const;

/** Downloads the list as a Word or Excel file, for the chosen years and kinds. */
function Documents(): JSX.Element {
  const editor = useEditor();
  const kinds = useWorkerData((engine) => engine.kinds()) ?? [];
  const [from, setFrom] = useState('');
  const [to, setTo] = useState('');
  const [without, toggle] = useChecked();
  const save = (format: DocumentChoice['format']): Promise<void> =>
    editor.attempt(async () => {
      const choice = {
        format,
        from: Number(from) || undefined,
        to: Number(to) || undefined,
        without: without as Kind[],
      };
      download(`publications.${format}`, await editor.engine.document(choice));
    });
  return (
    <>
      <div class="beside">
        <Input label="From the year" type="number" value={from} onInput={setFrom} />
        <Input label="To the year" type="number" value={to} onInput={setTo} />
      </div>
      <fieldset>
        <legend>Kinds of work</legend>
        {kinds.map((kind) => (
          <Checkbox key={kind} checked={!without.includes(kind)} onChange={() => toggle(kind)}>
            {nameOfKind(kind)}
          </Checkbox>
        ))}
      </fieldset>
      <p class="buttons">
        {FORMATS.map(([format, program]) => (
          <Button key={format} onClick={() => save(format)}>
            Download for {program}
          </Button>
        ))}
      </p>
    </>
  );
}

export function PublishPanel(): JSX.Element {
  const editor = useEditor();
  const saveZip = (name: string, make: () => Promise<Uint8Array>): Promise<void> =>
    editor.attempt(async () => {
      download(name, await make());
      await editor.save(false);
    });
  const [isGoingOnline, setGoingOnline] = useState(false);
  const { github } = editor.status;
  if (isGoingOnline) return <PutOnline close={() => setGoingOnline(false)} />;
  return (
    <>
      {github ? (
        <SaveToGitHub {...github} />
      ) : editor.isServed ? (
        <>
          <h2>Publish the site</h2>
          <p>
            Each change is saved in your site's folder at once. Run <code>bibsite build</code> there, or push the folder
            to GitHub.
          </p>
        </>
      ) : (
        <>
          <h2>On GitHub, for free</h2>
          <p>
            On GitHub, the site gets search and its own editor, and can add new works from ORCID. Setting it up takes
            about ten minutes.
          </p>
          <Button isMain onClick={() => setGoingOnline(true)}>
            Put it online
          </Button>
          <h2>Keep your work</h2>
          <p>
            The site's folder has your file and all your changes. Drop it on this editor to continue later, or use it
            with <code>bibsite build</code>.
          </p>
          <Button onClick={() => saveZip('my-site.zip', editor.engine.folder)}>Download the site's folder</Button>
          <h2>For any web space</h2>
          <p>
            Unpack the finished pages and copy them to your web space. They have no search box, since a browser cannot
            build the search index.
          </p>
          <Button onClick={() => saveZip('finished-pages.zip', editor.engine.finishedPages)}>
            Download the finished pages
          </Button>
        </>
      )}
      <h2>The list for a CV or a report</h2>
      <Documents />
    </>
  );
}
