import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { wordSet } from '../../../core/base/collections.js';
import type { Kind } from '../../../core/model/kinds.js';
import { Button, Checkbox, Collapsible, FileButton, Input, LinkButton, LiveInput, Rows, Select } from '../controls.js';
import { useEditor, useWorkerData } from '../hooks.js';
import type { FieldView, WorkForm, WorkRow } from '../worker/views/works.js';
import { kindChoices, WorkSummary, worksMatching } from './work-summary.js';

const NAME_HINT = 'One name on each line, as "Family name, Given name". Put an organisation in {braces}.';
const NAME_FIELDS = wordSet('author editor translator');
const CHARACTERS_IN_A_LINE = 48;
const MOST_LINES = 8;

/** The height of a field's box in lines, or undefined for a box of one line. A list of names has room for one more name. */
function linesFor({ name, value }: FieldView): number | undefined {
  const hasNames = NAME_FIELDS.has(name);
  const needed = value.split('\n').reduce((sum, line) => sum + Math.ceil((line.length || 1) / CHARACTERS_IN_A_LINE), 0);
  if (!hasNames && name !== 'abstract' && needed === 1) return undefined;
  return Math.max(2, Math.min(MOST_LINES, needed + Number(hasNames)));
}

function WorkField({ id, field }: { id: string; field: FieldView }): JSX.Element {
  const editor = useEditor();
  const { name, label, value, original, canRestore, recased, count = 0 } = field;
  // The height is computed only once. A box that changed from one line to several would be a new element, and would
  // lose the focus.
  const [lines] = useState(() => linesFor(field));
  const commit = (text: string): Promise<string | undefined> =>
    editor.tryToAct('editField', id, name, NAME_FIELDS.has(name) ? text : text.replace(/\s*\n\s*/g, ' '));
  return (
    <LiveInput label={label} value={value} lines={lines} onCommit={commit}>
      {NAME_FIELDS.has(name) && <p>{NAME_HINT}</p>}
      {original !== undefined && (
        <p class="original">
          {original ? (
            <>
              The file says: <q dir="auto">{original.replaceAll('\n', '; ')}</q>
            </>
          ) : (
            'The file has nothing here.'
          )}{' '}
          {canRestore && (
            <LinkButton label={`Restore ${label}`} onClick={() => editor.act('editField', id, name, original)}>
              Restore
            </LinkButton>
          )}
        </p>
      )}
      {recased && (
        <LinkButton onClick={() => editor.act('editField', id, name, recased)}>Use ordinary capitals</LinkButton>
      )}
      {count > 1 && (
        <LinkButton label={`Hide in all ${count} works: ${label}`} onClick={() => editor.act('hideField', name)}>
          Hide in all {count} works
        </LinkButton>
      )}
    </LiveInput>
  );
}

/** Lists the entries that are merged with this work, and finds others to merge with it. */
function Versions({ form, works }: { form: WorkForm; works: readonly WorkRow[] }): JSX.Element {
  const editor = useEditor();
  const [typed, setTyped] = useState('');
  const { id, versions } = form;
  const mainId = versions[0]?.id ?? id;
  // Unlisted entries are not offered. An entry that is a version of another work is merged together with that work.
  const others = typed ? worksMatching(works, typed).filter((work) => work.id !== mainId && !work.isUnlisted) : [];
  const merge = async (ids: string[]): Promise<unknown> => (await editor.act('mergeWorks', ids, true)) && setTyped('');
  return (
    <>
      <h3>Other versions</h3>
      <ul class="rows">
        {versions
          .filter((work) => work.id !== id)
          .map((work) => (
            <li key={work.id}>
              <WorkSummary work={work} />
              <p class="buttons">
                <Button onClick={() => editor.act('mergeWorks', [mainId, work.id === mainId ? id : work.id], false)}>
                  List it separately
                </Button>
                {work.isUnlisted && <Button onClick={() => merge([work.id, mainId])}>List this one instead</Button>}
              </p>
            </li>
          ))}
      </ul>
      <Input label="Find a preprint or a duplicate to merge with" type="search" value={typed} onInput={setTyped} />
      <Rows
        items={others}
        first={5}
        row={(work) => (
          <li key={work.id}>
            <WorkSummary work={work} />
            <p class="buttons">
              <Button onClick={() => merge([mainId, work.id])}>Merge, and list the work above</Button>
              <Button onClick={() => merge([work.id, mainId])}>Merge, and list this one</Button>
            </p>
          </li>
        )}
      />
    </>
  );
}

export function WorkFormPanel({ id, works }: { id: string; works: readonly WorkRow[] }): JSX.Element {
  const editor = useEditor();
  const form = useWorkerData((engine) => engine.work(id), id);
  /** The fields that have been shown in the main part of the form. They stay there when the owner empties them. */
  const [shownFields, setShownFields] = useState<readonly string[]>([]);
  useEffect(() => {
    if (form) void editor.showWork(form);
    return () => editor.set({ editedKey: undefined });
  }, [form?.key]);
  const back = <LinkButton onClick={() => editor.go('works')}>← All works</LinkButton>;
  if (!form) return back;
  const fieldsIn = (place: FieldView['place']): FieldView[] =>
    form.fields.filter((field) => (shownFields.includes(field.name) ? 'main' : field.place) === place);
  const boxes = (place: FieldView['place']): JSX.Element[] =>
    fieldsIn(place).map((field) => <WorkField key={field.name} id={id} field={field} />);
  const added = fieldsIn('main').filter(({ name }) => !shownFields.includes(name));
  if (added.length) setShownFields([...shownFields, ...added.map(({ name }) => name)]);
  return (
    <>
      {back}
      <h2 dir="auto">{form.title}</h2>
      <p class="notes">
        From {form.origin}. Your changes are stored separately, so they still apply after a newer export.
      </p>
      <Checkbox checked={form.isSelected} onChange={(isOn) => editor.act('setFlag', [id], 'selected', isOn)}>
        Show it among the selected works
      </Checkbox>
      <Checkbox checked={form.isHidden} onChange={(isOn) => editor.act('setFlag', [id], 'hidden', isOn)}>
        Hide it from the site
      </Checkbox>
      <Select
        label="Kind"
        value={form.kindId}
        choices={kindChoices()}
        onChange={(kind) => editor.act('setKind', [id], kind as Kind)}
      />
      {boxes('main')}
      <Select
        label="Add a field or a link"
        value=""
        choices={fieldsIn('unused').map(({ name, label }) => [name, label])}
        onChange={(name) => setShownFields([...shownFields, name])}
      />
      <p>
        <FileButton accept=".pdf" onChosen={(pdf) => editor.act('attachPdf', id, pdf)}>
          {form.attachment ? 'Choose another PDF' : 'Add a PDF'}
        </FileButton>{' '}
        <span class="notes">{form.attachment}</span>
      </p>
      {fieldsIn('other').length > 0 && (
        <Collapsible title={`Other fields in the file (${fieldsIn('other').length})`}>{boxes('other')}</Collapsible>
      )}
      <Versions form={form} works={works} />
    </>
  );
}
