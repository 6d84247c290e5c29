import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { fold } from '../../core/text/fold.js';
import { useEditor } from './hooks.js';
import type { ChosenFile } from './worker/dropped-site.js';

const valueIn = (event: Event): string => (event.currentTarget as HTMLInputElement).value;

interface ButtonProps {
  onClick(): unknown;
  /** The most important button of a form is filled with colour. */
  isMain?: boolean;
  /** The name for a screen reader, if the visible text does not say enough. */
  label?: string;
  disabled?: boolean;
  children: ComponentChildren;
}

export function Button({ isMain, label, ...attributes }: ButtonProps): JSX.Element {
  return <button type="button" class={isMain ? 'main' : undefined} aria-label={label} {...attributes} />;
}

/** A button that looks like a link. */
export function LinkButton({ label, ...attributes }: Omit<ButtonProps, 'isMain'>): JSX.Element {
  return <button type="button" class="link" aria-label={label} {...attributes} />;
}

export function Checkbox({
  checked,
  onChange,
  children,
}: {
  checked: boolean;
  onChange(checked: boolean): unknown;
  children: ComponentChildren;
}): JSX.Element {
  // The checkbox shows the click at once, although the site changes only a moment later.
  const [clicked, setClicked] = useState<boolean>();
  const change = async (isOn: boolean): Promise<void> => {
    setClicked(isOn);
    await onChange(isOn);
    setClicked(undefined);
  };
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={clicked ?? checked}
        onChange={({ currentTarget }) => change(currentTarget.checked)}
      />
      <span>{children}</span>
    </label>
  );
}

export type Choices = readonly (readonly [value: string, label: string])[];

export function Select({
  label,
  value,
  choices,
  onChange,
}: {
  label: string;
  value: string;
  choices: Choices;
  onChange(value: string): unknown;
}): JSX.Element {
  const id = useId();
  // A value that is not among the choices is added as the first one. It may come from the config, such as the path of a
  // CSL file. A menu of actions has the empty value, and so starts with an empty choice.
  const isListed = choices.some(([choice]) => choice === value);
  const all = isListed ? choices : [[value, value], ...choices];
  // On Windows and Linux, an arrow or a letter changes the value of a closed menu. In a menu of actions, each such key
  // would make an edit, so these keys open the menu instead.
  const openOnKey = (event: KeyboardEvent): void => {
    const menu = event.currentTarget as HTMLSelectElement;
    const movesChoice = /^(?:Arrow\w+|Page\w+|Home|End|\S)$/.test(event.key) && !event.ctrlKey && !event.metaKey;
    if (isListed || value || !movesChoice || !menu.showPicker) return;
    event.preventDefault();
    menu.showPicker();
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onKeyDown={openOnKey} onChange={(event) => onChange(valueIn(event))}>
        {all.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface InputProps {
  label: string;
  value: string;
  onInput(text: string): unknown;
  onBlur?(): unknown;
  /** The height of a box with several lines. Without `lines`, the box has one line. */
  lines?: number;
  type?: 'search' | 'date' | 'number' | 'color' | 'password';
  suggestions?: readonly string[];
  problem?: string;
  /** Shown below the box, such as a hint. */
  children?: ComponentChildren;
}

export function Input({
  label,
  onInput,
  lines,
  type,
  suggestions,
  problem,
  children,
  ...attributes
}: InputProps): JSX.Element {
  const id = useId();
  const shared = {
    ...attributes,
    id,
    dir: 'auto',
    'aria-invalid': Boolean(problem),
    'aria-describedby': `${id}-notes`,
    onInput: (event: Event) => onInput(valueIn(event)),
  } as const;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {lines ? (
        <textarea {...shared} rows={lines} />
      ) : (
        <input {...shared} type={(type ?? 'text') as 'text'} list={suggestions && `${id}-list`} autocomplete="off" />
      )}
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
      )}
      <div id={`${id}-notes`} class="notes">
        {problem && (
          <p class="problem" role="alert">
            {problem}
          </p>
        )}
        {children}
      </div>
    </div>
  );
}

const TYPING_PAUSE_MS = 500;

/**
 * A text box that changes the site at each pause in the typing. `onCommit` returns the reason if the text is refused.
 * While the box has the focus, or after a refusal, it shows the typed text and not the site's value.
 */
export function LiveInput({
  value,
  onCommit,
  ...others
}: Omit<InputProps, 'onInput'> & { onCommit(text: string): Promise<string | undefined> }): JSX.Element {
  const editor = useEditor();
  const [typed, setTyped] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const [isBlurred, setBlurred] = useState(false);
  const box = useRef({ hasFocus: false, isRemoved: false }).current;
  const commit = async (text: string): Promise<void> => {
    const refusal = await onCommit(text);
    if (refusal && box.isRemoved) editor.set({ message: { text: `${others.label}: ${refusal}`, isError: true } });
    setProblem(refusal);
  };
  const pendingEdit = useRef<{ timer: number; commit(): Promise<void> } | undefined>(undefined);
  const flush = async (): Promise<void> => {
    const edit = pendingEdit.current;
    pendingEdit.current = undefined;
    if (!edit) return;
    clearTimeout(edit.timer);
    editor.pendingEdits--;
    await edit.commit();
  };
  const onInput = (text: string): void => {
    setTyped(text);
    setBlurred(false);
    box.hasFocus = true;
    if (pendingEdit.current) clearTimeout(pendingEdit.current.timer);
    else editor.pendingEdits++;
    pendingEdit.current = {
      timer: window.setTimeout(flush, TYPING_PAUSE_MS),
      commit: () => commit(text),
    };
  };
  const onBlur = async (): Promise<void> => {
    box.hasFocus = false;
    await flush();
    // The owner may have typed in the box again while the edit was being made.
    setBlurred(!box.hasFocus);
  };
  // After the box loses the focus, it shows the site's value again, so that Undo changes its text.
  useEffect(() => void (isBlurred && !problem && setTyped(undefined)), [isBlurred, problem, value]);
  useEffect(
    () => () => {
      box.isRemoved = true;
      void flush();
    },
    [],
  );
  return (
    <Input
      {...others}
      value={typed ?? value}
      problem={isBlurred ? problem : undefined}
      onInput={onInput}
      onBlur={onBlur}
    />
  );
}

export const toChosenFiles = (files: Iterable<File>): ChosenFile[] =>
  Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, file }));

interface FileButtonProps {
  accept?: string;
  /** Lets the owner choose several files, or a whole folder. The default is one file. */
  takes?: 'files' | 'folder';
  isMain?: boolean;
  onChosen(first: ChosenFile, all: ChosenFile[]): unknown;
  children: ComponentChildren;
}

export function FileButton({ accept, takes, isMain, onChosen, children }: FileButtonProps): JSX.Element {
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const chosen = toChosenFiles(currentTarget.files ?? []);
    // Without this reset, choosing the same file again would not fire an event.
    currentTarget.value = '';
    if (chosen[0]) onChosen(chosen[0], chosen);
  };
  return (
    <label class={isMain ? 'button main' : 'button'}>
      <input
        type="file"
        class="unseen"
        accept={accept}
        multiple={takes === 'files'}
        {...(takes === 'folder' && { webkitdirectory: true })}
        onChange={onChange}
      />
      {children}
    </label>
  );
}

export function Form({ onSubmit, children }: { onSubmit(): unknown; children: ComponentChildren }): JSX.Element {
  const submit = (event: Event): void => {
    event.preventDefault();
    onSubmit();
  };
  return <form onSubmit={submit}>{children}</form>;
}

/** A form with one text box and its button. The box is emptied if `onSubmit` returns true. */
export function OneBoxForm({
  button,
  onSubmit,
  ...input
}: Pick<InputProps, 'label' | 'suggestions'> & {
  button: string;
  onSubmit(text: string): Promise<unknown>;
}): JSX.Element {
  const [text, setText] = useState('');
  return (
    <Form onSubmit={async () => (await onSubmit(text.trim())) && setText('')}>
      <div class="beside">
        <Input {...input} value={text} onInput={setText} />
        <button type="submit" disabled={!text.trim()}>
          {button}
        </button>
      </div>
    </Form>
  );
}

/** A row of a list, with one button at its end. `label` names the button for a screen reader. */
export function RowWithButton({
  button,
  children,
  ...action
}: Pick<ButtonProps, 'label' | 'onClick' | 'children'> & { button: string }): JSX.Element {
  return (
    <li class="spread">
      <span dir="auto">{children}</span>
      <Button {...action}>{button}</Button>
    </li>
  );
}

/** The area below a list, with the controls for the checked rows. */
export function CheckedRows({
  title,
  clear,
  children,
}: {
  title: string;
  clear(): void;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="checked">
      <p class="spread">
        <strong dir="auto">{title}</strong>
        <LinkButton onClick={clear}>Uncheck</LinkButton>
      </p>
      {children}
    </div>
  );
}

const ROWS_AT_ONCE = 100;

/** A list that renders only its `first` rows, with a button for more, so that thousands of items stay fast. */
export function Rows<T>({
  items,
  first = ROWS_AT_ONCE,
  row,
}: {
  items: readonly T[];
  first?: number;
  row(item: T): JSX.Element;
}): JSX.Element {
  const [more, setMore] = useState(0);
  // `first` may become smaller, but rows that were shown stay. Removing them would change the scroll position.
  const longest = useRef(0);
  longest.current = Math.max(longest.current, first);
  const count = longest.current + more;
  return (
    <>
      <ul class="rows">{items.slice(0, count).map(row)}</ul>
      {items.length > count && (
        <Button onClick={() => setMore(more + 3 * ROWS_AT_ONCE)}>Show more of the {items.length}</Button>
      )}
    </>
  );
}

/**
 * Whether the texts contain each typed word, ignoring accents and letter case: "kohl pond" matches "Köhlwitz" with
 * "Ponds".
 */
export function matchesWords(typed: string, ...texts: string[]): boolean {
  const text = typed && fold(texts.join(' '));
  return fold(typed)
    .split(' ')
    .every((word) => text.includes(word));
}

/** A section that the owner can open and close. Its content is rendered only while it is open. */
export function Collapsible({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && children}
    </details>
  );
}

export function OutsideLink(attributes: { href: string; children: ComponentChildren }): JSX.Element {
  return <a target="_blank" rel="noreferrer" {...attributes} />;
}

/** A button that copies a text. The text is shown too, because a browser may refuse access to the clipboard. */
export function Copyable({ text, label }: { text: string; label: string }): JSX.Element {
  const editor = useEditor();
  const copy = (): Promise<void> =>
    editor.attempt(async () => {
      await navigator.clipboard.writeText(text);
      editor.set({ message: { text: `Copied ${label}` } });
    });
  return (
    <div>
      <Button onClick={copy}>Copy {label}</Button>
      {text.includes('\n') ? (
        <Collapsible title="Show the text">
          <pre>{text}</pre>
        </Collapsible>
      ) : (
        <>
          {' '}
          <code>{text}</code>
        </>
      )}
    </div>
  );
}
