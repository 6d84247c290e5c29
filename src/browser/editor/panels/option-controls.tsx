import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { completedAddress } from '../../../site/edits/completed-address.js';
import { type EditedLanguage, labelIn, linksIn, textIn } from '../../../site/edits/translation-edits.js';
import { valueAt } from '../../../site/edits/yaml-text.js';
import type { Choices } from '../controls.js';
import {
  Button,
  Checkbox,
  Collapsible,
  FileButton,
  Form,
  Input,
  LiveInput,
  RowWithButton,
  Select,
} from '../controls.js';
import { useEditor } from '../hooks.js';
import type { ChosenFile } from '../worker/dropped-site.js';
import { useLanguages } from './languages.js';

interface OptionProps {
  /** The option's name, such as `theme.font`. */
  name: string;
  label: string;
  /** The language whose text is edited. Missing for an option that cannot be translated. */
  language?: EditedLanguage;
}

interface OptionState {
  /** What the config holds. */
  value: unknown;
  /** Sets the option. A refusal is shown as the editor's message. */
  set(value: unknown): Promise<boolean>;
  /** Sets the option, and returns the reason of a refusal for a text box to show. The preview then shows the edited language. */
  commit(value: unknown): Promise<string | undefined>;
}

export function useOption({ name, label, language }: OptionProps): OptionState {
  const editor = useEditor();
  const path = name.split('.');
  const typed = valueAt(editor.status.values, path);
  return {
    value: language ? textIn(typed, language) : typed,
    set: (value) => editor.act('setOption', path, label, value, language),
    commit: async (value) =>
      (await editor.tryToAct('setOption', path, label, value, language)) ?? editor.showLanguage(language?.tag),
  };
}

type TextOptionProps = OptionProps & {
  hint?: string;
  lines?: number;
  isList?: boolean;
};

/** A text option, with one box for each of the site's languages. */
export function TranslatedOption({ label, hint, ...option }: TextOptionProps): JSX.Element[] {
  return useLanguages().map((language, index) => (
    <TextOption
      key={language.tag}
      {...option}
      label={labelIn(label, language)}
      language={language}
      hint={index ? undefined : hint}
    />
  ));
}

/** A text box for an option. With `isList`, each line becomes one item of a list. */
export function TextOption({ hint, lines, isList, ...option }: TextOptionProps): JSX.Element {
  const { value, commit } = useOption(option);
  const commitText = (text: string): Promise<string | undefined> => {
    const items = text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
    return commit(isList && items.length > 1 ? items : text.trim());
  };
  return (
    <LiveInput label={option.label} value={[value ?? []].flat().join('\n')} lines={lines} onCommit={commitText}>
      {hint && <p>{hint}</p>}
    </LiveInput>
  );
}

/** A menu for an option. The first choice is the default, so choosing it removes the option from the config. */
export function ChoiceOption({ choices, ...option }: OptionProps & { choices: Choices }): JSX.Element {
  const [defaultValue = ''] = choices[0] ?? [];
  const { value, set } = useOption(option);
  return (
    <Select
      label={option.label}
      value={String(value ?? defaultValue)}
      choices={choices}
      onChange={(chosen) => set(chosen === defaultValue ? '' : chosen)}
    />
  );
}

/** A checkbox for an option that is off by default. */
export function SwitchOption(option: OptionProps): JSX.Element {
  const { value, set } = useOption(option);
  return (
    <Checkbox checked={Boolean(value)} onChange={set}>
      {option.label}
    </Checkbox>
  );
}

export const PICTURE_TYPES = '.jpg,.jpeg,.png,.webp,.gif';

export function PictureOption(option: OptionProps): JSX.Element {
  const editor = useEditor();
  // Only the first language's picture is edited. The config may set another picture for a further language, and that
  // one is kept.
  const [language] = useLanguages();
  const { value, set } = useOption({ ...option, language });
  const { name, label } = option;
  return (
    <p class="buttons">
      <FileButton
        accept={PICTURE_TYPES}
        onChosen={(picture) => editor.act('setFile', name.split('.'), label, picture, undefined, language)}
      >
        {value ? 'Change the' : 'Add a'} {label.toLowerCase()}
      </FileButton>
      {Boolean(value) && <Button onClick={() => set('')}>Remove the {label.toLowerCase()}</Button>}
    </p>
  );
}

/**
 * Edits an option that maps labels to addresses or files, such as `menu`. The links of further languages are collapsed.
 */
export function LinksOption(option: OptionProps & { hint: string }): JSX.Element[] {
  return useLanguages().map((language, index) => {
    const label = labelIn(option.label, language);
    const links = <Links key={language.tag} {...option} label={label} language={language} />;
    return index ? (
      <Collapsible key={language.tag} title={label}>
        {links}
      </Collapsible>
    ) : (
      links
    );
  });
}

function Links({ hint, language, ...option }: OptionProps & { hint: string; language: EditedLanguage }): JSX.Element {
  const editor = useEditor();
  const { value } = useOption(option);
  const [label, setLabel] = useState('');
  const [address, setAddress] = useState('');
  const setLink = (text: string, target?: string | ChosenFile): Promise<boolean> =>
    editor.act('setLink', option.name.split('.'), language, text.trim(), target);
  const finish = async (edit: Promise<boolean>): Promise<void> => {
    if (await edit) for (const set of [setLabel, setAddress]) set('');
  };
  const fullAddress = completedAddress(address);
  return (
    <fieldset>
      <legend>{option.label}</legend>
      <ul class="rows">
        {Object.entries(linksIn(value, language)).map(([text, target]) => (
          <RowWithButton key={text} button="Remove" label={`Remove the link ${text}`} onClick={() => setLink(text)}>
            {text} <span class="notes">{String(target)}</span>
          </RowWithButton>
        ))}
      </ul>
      <Form onSubmit={() => finish(setLink(label, fullAddress))}>
        <div class="beside">
          <Input label="Label" value={label} onInput={setLabel} />
          <Input label="Web or email address" value={address} onInput={setAddress} />
        </div>
        <p class="notes">{hint}</p>
        <p class="buttons">
          <button type="submit" disabled={!label.trim() || !fullAddress}>
            Add the link
          </button>
          <FileButton accept=".pdf" onChosen={(pdf) => finish(setLink(label || 'CV', pdf))}>
            Link to a PDF
          </FileButton>
        </p>
      </Form>
    </fieldset>
  );
}
