import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { plural } from '../../../core/base/plural.js';
import type { NameKind, NameRow } from '../../../site/edits/name-tables.js';
import {
  Button,
  Checkbox,
  CheckedRows,
  Collapsible,
  Form,
  Input,
  LinkButton,
  matchesWords,
  Rows,
  RowWithButton,
} from '../controls.js';
import { useChecked, useEditor, useWorkerData } from '../hooks.js';

export const KEEP_SPELLINGS = 'Each work keeps its own spelling, as for a former name';

/** `keep` is the label of the checkbox that joins rows without changing the text of their works. */
const WORDS: Readonly<Record<NameKind, { heading: string; one: string; keep?: string }>> = {
  names: { heading: 'People', one: 'person', keep: KEEP_SPELLINGS },
  venues: {
    heading: 'Journals and conferences',
    one: 'venue',
    keep: 'Each work keeps its own title, as for the years of a conference',
  },
  keywords: { heading: 'Keywords', one: 'keyword' },
};

const MOST_NAMES_TO_CHOOSE_FROM = 6;

/** Renames one row, or joins several. */
function CheckedNames({ kind, rows, clear }: { kind: NameKind; rows: readonly NameRow[]; clear(): void }): JSX.Element {
  const editor = useEditor();
  const ids = rows.map(({ id }) => id);
  const byCount = rows.toSorted((a, b) => b.count - a.count);
  const [name, setName] = useState(byCount[0]?.name ?? '');
  const [keepsSpellings, setKeepsSpellings] = useState(
    rows.some(({ hasEditions }) => hasEditions) && rows.flatMap(({ spellings }) => spellings).length > 1,
  );
  const finish = async (edit: Promise<boolean>): Promise<unknown> => (await edit) && clear();
  const [only] = rows.length === 1 ? rows : [];
  const { keep } = WORDS[kind];
  return (
    <CheckedRows title={only?.name ?? `Join these ${rows.length}`} clear={clear}>
      <Form onSubmit={() => finish(editor.act('joinNames', kind, ids, name, keepsSpellings))}>
        {!only && (
          <p class="buttons">
            {byCount.slice(0, MOST_NAMES_TO_CHOOSE_FROM).map((row) => (
              <Button key={row.id} label={`Use the name ${row.name}`} onClick={() => setName(row.name)}>
                {row.name}
              </Button>
            ))}
          </p>
        )}
        <Input label={only ? 'New name' : 'The name that stays'} value={name} onInput={setName}>
          {only && (
            <p>
              To join it with another, check that one too.
              {kind === 'names' && ' If this name is really two people, put "and" between them.'}
              {kind === 'keywords' && ' To split it, put ";" between the parts.'}
            </p>
          )}
        </Input>
        {keep && (
          <Checkbox checked={keepsSpellings} onChange={setKeepsSpellings}>
            {keep}
          </Checkbox>
        )}
        <p class="buttons">
          <button type="submit" class="main">
            {only ? 'Rename' : 'Join'}
          </button>
          {kind === 'keywords' && (
            <Button onClick={() => finish(editor.act('dropKeywords', ids))}>Drop from every work</Button>
          )}
          {only && (
            <Button onClick={async () => editor.visit((await editor.engine.pathOf({ kind, id: only.id })) ?? '')}>
              Show the works
            </Button>
          )}
        </p>
      </Form>
      {kind !== 'keywords' && only && only.spellings.length > 1 && (
        <Collapsible title={`Split: these ${only.spellings.length} spellings share one page`}>
          <ul class="rows">
            {only.spellings.map(({ text, count }) => (
              <RowWithButton
                key={text}
                button="Separate"
                label={`Separate ${text}`}
                onClick={() => finish(editor.act('splitName', kind, only.id, text))}
              >
                {text} ({count})
              </RowWithButton>
            ))}
          </ul>
        </Collapsible>
      )}
    </CheckedRows>
  );
}

/** The tabs People, Venues and Keywords. Each tab has its own instance of this component. */
export function NamesPanel(): JSX.Element {
  const editor = useEditor();
  const { chosen, tab } = editor.state;
  const kind = tab as NameKind;
  const rows = useWorkerData((engine) => engine.names(kind));
  const [typed, setTyped] = useState('');
  const [isSimilarOnly, setSimilarOnly] = useState(false);
  const [checked, toggle, setChecked] = useChecked(chosen);
  const found = useMemo(
    () =>
      (rows ?? []).filter(
        ({ name, spellings, isSimilar }) =>
          (isSimilar || !isSimilarOnly) && matchesWords(typed, name, ...spellings.map(({ text }) => text)),
      ),
    [rows, typed, isSimilarOnly],
  );
  const chosenAt = found.findIndex(({ id }) => id === chosen);
  useEffect(() => {
    setTyped('');
    setSimilarOnly(false);
  }, [chosen]);
  useEffect(() => document.querySelector('.chosen')?.scrollIntoView({ block: 'start' }), [chosen, chosenAt >= 0]);
  const checkedRows = checked.flatMap((id) => rows?.find((row) => row.id === id) ?? []);
  const clear = (): void => {
    setChecked([]);
    editor.go(kind);
  };
  const uneven = rows?.filter(({ isUneven }) => isUneven).length ?? 0;
  const { heading, one } = WORDS[kind];
  return (
    <>
      <h2>{heading}</h2>
      <p class="notes">Check one {one} to rename it, or several to join them. Similar names are next to each other.</p>
      <Input label={`Find a ${one}`} type="search" value={typed} onInput={setTyped} />
      <div class="spread">
        <Checkbox checked={isSimilarOnly} onChange={setSimilarOnly}>
          Only similar names
        </Checkbox>
        {found.length > 1 && (typed || kind === 'keywords') && (
          <LinkButton onClick={() => setChecked(found.map(({ id }) => id))}>Check all {found.length}</LinkButton>
        )}
      </div>
      {uneven > 0 && (
        <p class="notes">
          Your works spell {uneven} of these names in several ways, shown in small print.{' '}
          <LinkButton onClick={() => editor.act('useOneSpelling', kind)}>Use one spelling for each</LinkButton>
        </p>
      )}
      {rows?.length === 0 && <p>No {one} was found in your works.</p>}
      <Rows
        items={found}
        first={chosenAt + 100}
        row={({ id, name, count, variants, hasEditions, isSimilar }) => (
          <li key={id} class={`${isSimilar ? 'similar' : ''} ${id === chosen ? 'chosen' : ''}`}>
            <label class="with-box">
              <input type="checkbox" checked={checked.includes(id)} onChange={() => toggle(id)} />
              <span dir="auto">
                {name}
                <span class={`notes spellings ${hasEditions ? 'editions' : ''}`}>
                  {variants.slice(0, 3).join('; ')}
                </span>
              </span>
              <span class="notes">{plural(count, 'work')}</span>
            </label>
          </li>
        )}
      />
      {checkedRows.length > 0 && <CheckedNames key={checked.join()} kind={kind} rows={checkedRows} clear={clear} />}
    </>
  );
}
