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
  // The box follows the click at once, and the site a moment later.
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
  // A config may hold a value that is not among the usual ones, such as a style's own file.
  const all = choices.some(([own]) => own === value) ? choices : [[value, value], ...choices];
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(valueIn(event))}>
        {all.map(([own, text]) => (
          <option key={own} value={own}>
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
  /** With more than one, Enter starts a new line. */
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
 * A box whose text goes into the site at each pause in the typing. While it has the focus, or its text was refused, it shows
 * what was typed and never what the site holds.
 */
export function LiveInput({
  value,
  onCommit,
  ...others
}: Omit<InputProps, 'onInput'> & { onCommit(text: string): Promise<string | undefined> }): JSX.Element {
  const editor = useEditor();
  const [typed, setTyped] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const [isLeft, setLeft] = useState(false);
  const latest = useRef({ isInside: false, isGone: false }).current;
  const commit = async (text: string): Promise<void> => {
    const refusal = await onCommit(text);
    if (refusal && latest.isGone) editor.set({ message: { text: `${others.label}: ${refusal}`, isError: true } });
    setProblem(refusal);
  };
  const waiting = useRef<{ timer: number; commit(): Promise<void> } | undefined>(undefined);
  const flush = async (): Promise<void> => {
    const now = waiting.current;
    waiting.current = undefined;
    if (!now) return;
    clearTimeout(now.timer);
    editor.pendingEdits--;
    await now.commit();
  };
  const onInput = (text: string): void => {
    setTyped(text);
    setLeft(false);
    latest.isInside = true;
    if (waiting.current) clearTimeout(waiting.current.timer);
    else editor.pendingEdits++;
    waiting.current = {
      timer: window.setTimeout(flush, TYPING_PAUSE_MS),
      commit: () => commit(text),
    };
  };
  const onBlur = async (): Promise<void> => {
    latest.isInside = false;
    await flush();
    // The owner may have come back in the meantime.
    setLeft(!latest.isInside);
  };
  // Once the box is left, it follows the site again, as after Undo.
  useEffect(() => void (isLeft && !problem && setTyped(undefined)), [isLeft, problem, value]);
  useEffect(
    () => () => {
      latest.isGone = true;
      void flush();
    },
    [],
  );
  return (
    <Input
      {...others}
      value={typed ?? value}
      problem={isLeft ? problem : undefined}
      onInput={onInput}
      onBlur={onBlur}
    />
  );
}

export const chosenIn = (files: Iterable<File>): ChosenFile[] =>
  Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, file }));

interface FileButtonProps {
  accept?: string;
  /** Several files, or a whole folder. */
  takes?: 'files' | 'folder';
  isMain?: boolean;
  onChosen(first: ChosenFile, all: ChosenFile[]): unknown;
  children: ComponentChildren;
}

export function FileButton({ accept, takes, isMain, onChosen, children }: FileButtonProps): JSX.Element {
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const chosen = chosenIn(currentTarget.files ?? []);
    // Otherwise the same file could not be chosen twice.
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

/** A list that starts with its first rows, so that thousands cost nothing. */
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
  // The list never gets shorter by itself, which would move it under the owner's eyes.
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

/** Whether the texts hold each of the typed words, whatever their accents and letter case. */
export function matchesWords(typed: string, ...texts: string[]): boolean {
  const text = typed && fold(texts.join(' '));
  return fold(typed)
    .split(' ')
    .every((word) => text.includes(word));
}

/** A section that is drawn only once it is opened. */
export function Folded({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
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

/** A text to paste elsewhere. It is shown too, since a browser may refuse to copy. */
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
        <Folded title="Show the text">
          <pre>{text}</pre>
        </Folded>
      ) : (
        <>
          {' '}
          <code>{text}</code>
        </>
      )}
    </div>
  );
}
