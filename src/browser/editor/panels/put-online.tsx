import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { EDITOR_PATH } from '../../../site/pages/files/editor.js';
import { Button, Checkbox, Collapsible, Copyable, Input, LinkButton, OutsideLink, Rows } from '../controls.js';
import { download } from '../editor-state.js';
import { newFilePage, pageOf } from '../github-links.js';
import { useEditor, useWorkerData } from '../hooks.js';
import { PrivatePartsList } from './private-parts.js';

interface Step {
  heading: string;
  body: JSX.Element;
  /** The owner must fill in this step before going to the next one. */
  isIncomplete?: boolean;
}

/**
 * Guides the owner through creating a repository for the site. If the editor does not know the address of bibsite's
 * GitHub Action, the steps use a fork of bibsite instead.
 */
export function PutOnline({ close }: { close(): void }): JSX.Element {
  const editor = useEditor();
  const { action } = editor.settings;
  const [stepIndex, setStepIndex] = useState(0);
  const [isLeftOut, setLeftOut] = useState(true);
  const [typedOwner, setOwner] = useState('');
  const [typedName, setName] = useState('publications');
  const start = useWorkerData((engine) => engine.repositoryStart(action, isLeftOut), String(isLeftOut));
  const [owner, name] = [typedOwner.trim().replace(/^.*[/@]/, ''), typedName.trim().replace(/[^\w.-]+/g, '-')];
  const repository = { name: `${owner}/${name}`, branch: 'main', folder: '' };
  const host = `${owner.toLowerCase()}.github.io`;
  const address = `https://${host}/${name.toLowerCase() === host ? '' : `${name}/`}`;
  const commit = (
    <>
      Then press <b>Commit changes</b>.
    </>
  );

  const privacy: Step = {
    heading: 'What becomes public',
    body: (
      <>
        <p>
          GitHub publishes your site for free, from an online folder called a repository.{' '}
          <strong>The repository is public:</strong> everyone can read each file in it, and its earlier versions.
        </p>
        <PrivatePartsList>
          <Checkbox checked={isLeftOut} onChange={setLeftOut}>
            Leave them out of the copy for GitHub
          </Checkbox>
        </PrivatePartsList>
      </>
    ),
  };
  const names: Step = {
    heading: 'Choose the address',
    isIncomplete: !/^[\w-]+$/.test(owner) || !name,
    body: (
      <>
        <p>
          You need a free account. <OutsideLink href="https://github.com/signup">Sign up at GitHub</OutsideLink> if you
          have none.
        </p>
        <Input label="Your user name on GitHub" value={typedOwner} onInput={setOwner} />
        <Input label="A name for the repository" value={typedName} onInput={setName}>
          {owner && <p>Your site will be at {address}</p>}
        </Input>
      </>
    ),
  };
  const create: Step = {
    heading: action ? 'Create the repository' : 'Fork bibsite',
    body: (
      <>
        {action ? (
          <p>
            <OutsideLink href={`https://github.com/new?${new URLSearchParams({ owner, name, visibility: 'public' })}`}>
              Create a new repository
            </OutsideLink>{' '}
            with this name. Leave it public and empty, and press <b>Create repository</b>.
          </p>
        ) : (
          <p>
            This editor does not know where bibsite is on GitHub, so you start from a copy of bibsite. On the GitHub
            page from which you got bibsite, press <b>Fork</b>, give the copy this name, and press <b>Create fork</b>.
            Then open <b>Actions</b> in the copy, and press the button that enables workflows.
          </p>
        )}
        <Copyable text={name} label="the name" />
      </>
    ),
  };
  const pages: Step = {
    heading: 'Switch on GitHub Pages',
    body: (
      <p>
        <OutsideLink href={pageOf(repository, 'settings/pages')}>Open the settings for Pages</OutsideLink> (Settings,
        Pages), and set <b>Source</b> to <b>GitHub Actions</b>.
      </p>
    ),
  };
  const upload: Step = {
    heading: 'Upload your files',
    body: (
      <>
        <Button isMain disabled={!start} onClick={() => start && download(`${name}.zip`, start.zip)}>
          Download the files
        </Button>
        <Collapsible title="Which files these are">
          <Rows items={start?.paths ?? []} row={(path) => <li>{path}</li>} />
        </Collapsible>
        <p>
          Unpack the zip file.{' '}
          <OutsideLink href={pageOf(repository, action ? 'upload/main' : '')}>Open the repository</OutsideLink> (
          {action ? '"uploading an existing file"' : 'Add file, Upload files'}), and drag everything that is inside the
          unpacked folder onto the page. {commit}
        </p>
      </>
    ),
  };
  const workflows = (start?.workflows ?? []).map(
    ([path, text], index): Step => ({
      heading: index ? 'Keep it current (optional)' : 'Tell GitHub to build the site',
      body: (
        <>
          {index > 0 && (
            <p>
              This file rebuilds the site every night. You need it only for ORCID, citation counts or a source at a web
              address.
            </p>
          )}
          <p>
            <OutsideLink href={newFilePage(repository, path, text)}>Create this file</OutsideLink> (Add file, Create new
            file). If its name or its text is not filled in, paste it. {commit}
          </p>
          <Copyable text={path} label="the name" />
          <Copyable text={text} label="the text" />
        </>
      ),
    }),
  );
  const done: Step = {
    heading: 'Wait for the green tick',
    body: (
      <>
        <p>
          <OutsideLink href={pageOf(repository, 'actions')}>The build</OutsideLink> takes a few minutes. Your site is
          then at <OutsideLink href={address}>{address}</OutsideLink>.
        </p>
        <p>Make later changes in your site's own editor, and not in this one. Keep its address:</p>
        <Copyable text={`${address}${EDITOR_PATH}`} label="the editor's address" />
      </>
    ),
  };

  // Pages must be switched on before the step that starts the first build. That step is the workflow file in a new
  // repository, and the upload in a fork.
  const steps = [privacy, names, create, ...(action ? [upload, pages, ...workflows] : [pages, upload]), done];
  const { heading, body, isIncomplete } = steps[stepIndex] ?? done;
  return (
    <>
      <LinkButton onClick={close}>← Publish</LinkButton>
      <h2 aria-live="polite">
        Step {stepIndex + 1} of {steps.length}: {heading}
      </h2>
      {body}
      <p class="buttons">
        <Button disabled={!stepIndex} onClick={() => setStepIndex(stepIndex - 1)}>
          Previous step
        </Button>
        <Button
          isMain
          disabled={isIncomplete || stepIndex === steps.length - 1}
          onClick={() => setStepIndex(stepIndex + 1)}
        >
          Next step
        </Button>
      </p>
    </>
  );
}
