import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { plural } from '../../../core/base/plural.js';
import type { Kind } from '../../../core/model/kinds.js';
import { Button, CheckedRows, Input, LinkButton, Rows, Select } from '../controls.js';
import { useChecked, useEditor, useWorkerData } from '../hooks.js';
import type { WorkRow } from '../worker/views/works.js';
import { WorkFormPanel } from './work-form.js';
import { kindChoices, WorkSummary, worksMatching } from './work-summary.js';

const FILTERS: Readonly<Record<string, (work: WorkRow) => boolean>> = {
  'All works': () => true,
  Hidden: ({ isHidden }) => isHidden,
  Selected: ({ isSelected }) => isSelected,
  Corrected: ({ isCorrected }) => isCorrected,
  'Not listed, as a version or a volume': ({ isUnlisted }) => isUnlisted,
};

/** The controls that change all checked works at once. */
function CheckedWorks({ works, clear }: { works: readonly WorkRow[]; clear(): void }): JSX.Element {
  const editor = useEditor();
  const ids = works.map(({ id }) => id);
  const areHidden = works.every((work) => work.isHidden);
  const areSelected = works.every((work) => work.isSelected);
  const finish = async (edit: Promise<boolean>): Promise<unknown> => (await edit) && clear();
  return (
    <CheckedRows title={`${plural(ids.length, 'work')} checked`} clear={clear}>
      <p class="buttons">
        <Button onClick={() => finish(editor.act('setFlag', ids, 'hidden', !areHidden))}>
          {areHidden ? 'Show again' : 'Hide'}
        </Button>
        <Button onClick={() => finish(editor.act('setFlag', ids, 'selected', !areSelected))}>
          {areSelected ? 'Unselect' : 'Select for the top'}
        </Button>
        {ids.length > 1 && (
          <Button onClick={() => finish(editor.act('mergeWorks', ids, true))}>Merge into the first checked</Button>
        )}
      </p>
      <Select
        label="Change the kind to"
        value=""
        choices={kindChoices()}
        onChange={(kind) => finish(editor.act('setKind', ids, kind as Kind))}
      />
    </CheckedRows>
  );
}

export function WorksPanel(): JSX.Element {
  const { chosen } = useEditor().state;
  const works = useWorkerData((engine) => engine.works());
  const [typed, setTyped] = useState('');
  const [filter, setFilter] = useState('All works');
  const [checked, toggle, setChecked] = useChecked();
  const found = useMemo(
    () => worksMatching(works ?? [], typed).filter((work) => FILTERS[filter]?.(work)),
    [works, typed, filter],
  );
  if (chosen) return <WorkFormPanel key={chosen} id={chosen} works={works ?? []} />;
  return (
    <>
      <h2>Works</h2>
      <div class="beside">
        <Input label="Find a work" type="search" value={typed} onInput={setTyped} />
        <Select
          label="Show"
          value={filter}
          choices={Object.keys(FILTERS).map((name) => [name, name])}
          onChange={setFilter}
        />
      </div>
      <p class="spread notes">
        {works && plural(found.length, 'work')}
        {found.length > 1 && (
          <LinkButton onClick={() => setChecked(found.map(({ id }) => id))}>Check them all</LinkButton>
        )}
      </p>
      <Rows
        items={found}
        row={(work) => (
          <li key={work.id} class="with-box">
            <input
              type="checkbox"
              aria-label={`Check ${work.title}`}
              checked={checked.includes(work.id)}
              onChange={() => toggle(work.id)}
            />
            <WorkSummary work={work} />
          </li>
        )}
      />
      {checked.length > 0 && (
        <CheckedWorks
          works={checked.flatMap((id) => works?.find((work) => work.id === id) ?? [])}
          clear={() => setChecked([])}
        />
      )}
    </>
  );
}
