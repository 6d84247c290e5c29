import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { strictUtf8 } from '../../../core/base/bytes.js';
import { baseName, joinRoute } from '../../../core/base/paths.js';
import { plural } from '../../../core/base/plural.js';
import type { FileToSave } from '../../../site/edits/store.js';
import { Button, Copyable, OutsideLink } from '../controls.js';
import { download } from '../editor-state.js';
import type { Repository } from '../github-links.js';
import { filePage, newFilePage, pageOf } from '../github-links.js';
import { useEditor } from '../hooks.js';
import { TokenForm } from '../token-form.js';
import type { Status } from '../worker/engine.js';
import { PrivatePartsList } from './private-parts.js';

/** A larger file is easier to upload than to paste. */
const LONGEST_PASTED_BYTES = 100_000;

/** The instructions for saving one changed file by hand on github.com. */
function FileSteps({
  repository,
  file: { path, content, replaces },
}: {
  repository: Repository;
  file: FileToSave;
}): JSX.Element {
  if (!content)
    return (
      <p>
        <OutsideLink href={filePage(repository, 'delete', path)}>Delete {path}</OutsideLink>, and press{' '}
        <b>Commit changes</b>.
      </p>
    );
  const text =
    /\.(?:ya?ml|json|md)$/.test(path) && content.length < LONGEST_PASTED_BYTES ? strictUtf8(content) : undefined;
  if (text === undefined) {
    return (
      <>
        <Button onClick={() => download(baseName(path), content)}>Download {path}</Button>
        <p>
          <OutsideLink href={filePage(repository, 'upload', joinRoute(path, '..'))}>Upload it</OutsideLink> (Add file,
          Upload files), and press <b>Commit changes</b>. Its name must be exactly {baseName(path)}.
        </p>
      </>
    );
  }
  return (
    <>
      <Copyable text={text} label={path} />
      <p>
        <OutsideLink href={replaces ? filePage(repository, 'edit', path) : newFilePage(repository, path, text)}>
          {replaces ? 'Edit' : 'Create'} it on GitHub
        </OutsideLink>
        . Select all the text there, paste, and press <b>Commit changes</b>.
      </p>
    </>
  );
}

function ByHand({ repository, onSaved }: { repository: Repository; onSaved(): void }): JSX.Element {
  const editor = useEditor();
  const [checked, setChecked] = useState<{ files: FileToSave[]; revision: number }>();
  // After another change to the site, the texts to paste are out of date, so the steps are hidden again.
  const files = checked?.revision === editor.state.revision ? checked.files : undefined;
  const check = (): Promise<void> =>
    editor.attempt(async () => {
      const unsaved = await editor.engine.unsavedFiles();
      await editor.refresh();
      await editor.save(false);
      // The config is saved last, because it may refer to the other files.
      unsaved.sort((a, b) => Number(a.path.startsWith('bibsite.config')) - Number(b.path.startsWith('bibsite.config')));
      setChecked({ files: unsaved, revision: editor.state.revision });
      if (!unsaved.length) onSaved();
      else if (files) editor.set({ message: { text: `GitHub does not have ${plural(unsaved.length, 'file')} yet` } });
    });

  return (
    <>
      <ol class="steps">
        {files?.map((file) => (
          <li key={file.path}>
            <FileSteps repository={repository} file={file} />
          </li>
        ))}
      </ol>
      <Button onClick={check}>{files ? 'I have done that' : 'Show me the steps'}</Button>
    </>
  );
}

export function SaveToGitHub({ repository, hasToken }: NonNullable<Status['github']>): JSX.Element {
  const editor = useEditor();
  const [isSaved, setSaved] = useState(false);
  const save = async (): Promise<void> => {
    await editor.save();
    await editor.refresh();
    // Nothing was committed if the save failed, or if every change conflicted with a change made elsewhere.
    const { unsavedFiles, changes, notices } = editor.status;
    setSaved(!unsavedFiles.length && (changes.length > 0 || !notices.length));
  };
  const { unsavedFiles } = editor.status;
  if (!unsavedFiles.length) {
    return (
      <>
        <h2>{isSaved ? 'Saved' : 'Nothing to save'}</h2>
        <p>
          {isSaved && 'Your site will be updated in a few minutes. '}
          <OutsideLink href={pageOf(repository, 'actions')}>See the latest run on GitHub</OutsideLink>
        </p>
      </>
    );
  }
  return (
    <>
      <h2>Save to {repository.name}</h2>
      <p>This changes {unsavedFiles.join(', ')}.</p>
      <PrivatePartsList>
        <Button onClick={() => editor.act('leaveOutPrivateParts')}>Take them out of the sources</Button>
      </PrivatePartsList>
      <h3>With a token</h3>
      {hasToken ? (
        <Button isMain onClick={save}>
          Save
        </Button>
      ) : (
        <TokenForm
          repository={repository}
          label="Save"
          onToken={(token) => editor.attempt(() => editor.engine.useToken(token).then(save))}
        />
      )}
      <h3>By hand, without a token</h3>
      <ByHand repository={repository} onSaved={() => setSaved(true)} />
    </>
  );
}
