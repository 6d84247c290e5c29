import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { plural } from '../../../core/base/plural.js';
import type { Comparison } from '../../../site/edits/replace-source.js';
import { Button, FileButton, Form, Input, Rows } from '../controls.js';
import { useEditor, useStoredForm, useWorkerData } from '../hooks.js';
import type { ChosenFile } from '../worker/dropped-site.js';

const COMPARED = [
  ['added', 'New'],
  ['changed', 'Changed'],
  ['gone', 'Gone'],
] as const;

/**
 * Lists the source files. After the owner chooses a newer export of one, shows the differences before replacing the
 * file.
 */
function NewerExport(): JSX.Element {
  const editor = useEditor();
  const sources = useWorkerData((engine) => engine.sources());
  const [pending, setPending] = useState<{ file: string; chosen: ChosenFile; comparison: Comparison }>();
  const compare = (file: string, chosen: ChosenFile): Promise<void> =>
    editor.attempt(async () => setPending({ file, chosen, comparison: await editor.engine.compare(file, chosen) }));
  if (sources?.length === 0) return <p>This site has no file to replace. Its works come from the web.</p>;
  if (!pending) {
    return (
      <ul class="rows">
        {sources?.map((file) => (
          <li key={file} class="spread">
            {file}{' '}
            <FileButton onChosen={(chosen) => compare(file, chosen)}>
              Choose a newer export<span class="unseen"> of {file}</span>
            </FileButton>
          </li>
        ))}
      </ul>
    );
  }
  const { file, chosen, comparison } = pending;
  const close = (): void => setPending(undefined);
  return (
    <div class="card">
      <h3>
        Replace {file} with {chosen.path}?
      </h3>
      {COMPARED.map(([name, heading]) => (
        <details key={name} open={comparison[name].length > 0 && name !== 'changed'}>
          <summary>
            {heading}: {plural(comparison[name].length, 'work')}
          </summary>
          <Rows items={comparison[name]} first={10} row={(title) => <li dir="auto">{title}</li>} />
        </details>
      ))}
      {comparison.uncorrected.length > 0 && (
        <div class="banner" role="alert">
          <p>
            You have corrected or hidden the works below, but they were not found in the new file. If the new file has
            one of them under another title, your corrections will not apply to that work. A work that you hid in the
            editor will then be public.
          </p>
          <Rows items={comparison.uncorrected} first={10} row={(title) => <li dir="auto">{title}</li>} />
        </div>
      )}
      <p class="buttons">
        <Button isMain onClick={async () => (await editor.act('replaceSource', file, chosen)) && close()}>
          Replace the file
        </Button>
        <Button onClick={close}>Cancel</Button>
      </p>
    </div>
  );
}

export function AddPanel(): JSX.Element {
  const editor = useEditor();
  const [pasted, setPasted] = useStoredForm('pasted', '');
  const [problem, setProblem] = useState<string>();
  const add = async (): Promise<void> => {
    const refusal = await editor.tryToAct('addWorks', pasted);
    setProblem(refusal);
    if (!refusal) setPasted('');
  };
  return (
    <>
      <h2>Add works</h2>
      <Form onSubmit={add}>
        <Input
          label="Paste a DOI, an arXiv address or BibTeX"
          lines={5}
          value={pasted}
          problem={problem}
          onInput={setPasted}
        >
          <p>
            You can paste several, one on each line. A DOI or an address is sent to Crossref, DataCite or Europe PMC to
            get the details.
          </p>
        </Input>
        <button type="submit" class="main" disabled={!pasted.trim()}>
          Add
        </button>
      </Form>
      <h2>Use a newer export</h2>
      <p class="notes">You first see what is new, changed and gone. Your corrections stay with their works.</p>
      <NewerExport />
    </>
  );
}
