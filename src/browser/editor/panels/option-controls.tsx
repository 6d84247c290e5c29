import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type EditedLanguage, labelIn, linksIn, textIn } from '../../../site/edits/translation-edits.js';
import { valueAt } from '../../../site/edits/yaml-text.js';
import type { Choices } from '../controls.js';
import { Button, Checkbox, FileButton, Folded, Form, Input, LiveInput, Select } from '../controls.js';
import { useEditor } from '../hooks.js';
import type { ChosenFile } from '../worker/dropped-site.js';
import { useLanguages } from './languages.js';

interface OptionProps {
  /** Such as `theme.font`. */
  name: string;
  label: string;
  /** Set for an option that can be given for each language. */
  language?: EditedLanguage;
}

export function useOption({
  name,
  label,
  language,
}: OptionProps): [value: unknown, set: (value: unknown) => Promise<string | undefined>] {
  const editor = useEditor();
  const typed = valueAt(editor.state.status?.values, name.split('.'));
  return [
    language ? textIn(typed, language) : typed,
    async (value) =>
      (await editor.tryToAct('setOption', name.split('.'), label, value, language)) ??
      editor.showLanguage(language?.tag),
  ];
}

type TextOptionProps = OptionProps & {
  hint?: string;
  lines?: number;
  isList?: boolean;
  suggestions?: readonly string[];
};

/** A text with one box for each of the site's languages. */
export function TranslatedOption({ label, hint, ...option }: TextOptionProps): JSX.Element {
  const boxes = useLanguages().map((language, index) => (
    <TextOption
      key={language.tag}
      {...option}
      label={labelIn(label, language)}
      language={language}
      hint={index ? undefined : hint}
    />
  ));
  return <>{boxes}</>;
}

/** With `isList`, each line is one item. */
export function TextOption({ hint, lines, isList, suggestions, ...option }: TextOptionProps): JSX.Element {
  const [value, set] = useOption(option);
  const commit = (text: string): Promise<string | undefined> => {
    const items = text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
    return set(isList && items.length > 1 ? items : text.trim());
  };
  return (
    <LiveInput
      label={option.label}
      value={[value ?? []].flat().join('\n')}
      lines={lines}
      suggestions={suggestions}
      onCommit={commit}
    >
      {hint && <p>{hint}</p>}
    </LiveInput>
  );
}

/** The first choice is the default, and removes the option. */
export function ChoiceOption({ choices, ...option }: OptionProps & { choices: Choices }): JSX.Element {
  const editor = useEditor();
  const [usual = ''] = choices[0] ?? [];
  const [value = usual] = useOption(option);
  const change = (chosen: string): Promise<boolean> =>
    editor.act('setOption', option.name.split('.'), option.label, chosen === usual ? '' : chosen);
  return <Select label={option.label} value={String(value ?? usual)} choices={choices} onChange={change} />;
}

export function SwitchOption({ byDefault, ...option }: OptionProps & { byDefault: boolean }): JSX.Element {
  const editor = useEditor();
  const [value] = useOption(option);
  return (
    <Checkbox
      checked={Boolean(value ?? byDefault)}
      onChange={(isOn) => editor.act('setOption', option.name.split('.'), option.label, isOn)}
    >
      {option.label}
    </Checkbox>
  );
}

export const PICTURE_TYPES = '.jpg,.jpeg,.png,.webp,.gif';

export function PictureOption(option: OptionProps): JSX.Element {
  const editor = useEditor();
  // The config may give another logo for a further language, which must stay.
  const [language] = useLanguages();
  const [value] = useOption({ ...option, language });
  const { name, label } = option;
  return (
    <p class="buttons">
      <FileButton
        accept={PICTURE_TYPES}
        onChosen={(picture) => editor.act('setFile', name.split('.'), label, picture, undefined, language)}
      >
        {value ? 'Change the' : 'Add a'} {label.toLowerCase()}
      </FileButton>
      {Boolean(value) && (
        <Button onClick={() => editor.act('setOption', name.split('.'), label, '', language)}>
          Remove the {label.toLowerCase()}
        </Button>
      )}
    </p>
  );
}

/** Labels and their addresses or files. The links of each further language are folded away. */
export function LinksOption(option: OptionProps & { hint: string }): JSX.Element {
  const lists = useLanguages().map((language, index) => {
    const links = <Links key={language.tag} {...option} label={labelIn(option.label, language)} language={language} />;
    return index ? (
      <Folded key={language.tag} title={labelIn(option.label, language)}>
        {links}
      </Folded>
    ) : (
      links
    );
  });
  return <>{lists}</>;
}

function Links({ hint, language, ...option }: OptionProps & { hint: string; language: EditedLanguage }): JSX.Element {
  const editor = useEditor();
  const [typed] = useOption(option);
  const [label, setLabel] = useState('');
  const [address, setAddress] = useState('');
  const setLink = (text: string, target?: string | ChosenFile): Promise<boolean> =>
    editor.act('setLink', option.name.split('.'), language, text.trim(), target);
  const finish = async (edit: Promise<boolean>): Promise<void> => {
    if (await edit) for (const set of [setLabel, setAddress]) set('');
  };
  // People leave out the start of a web address.
  const whole = address.trim().replace(/^(?=[\w-]+(?:\.[\w-]+)*\.(?!pdf|html|md)[a-z]{2,}(?:\/|$))/i, 'https://');
  return (
    <fieldset>
      <legend>{option.label}</legend>
      <ul class="rows">
        {Object.entries(linksIn(typed, language)).map(([text, target]) => (
          <li key={text} class="spread">
            <span>
              {text} <span class="notes">{String(target)}</span>
            </span>
            <Button label={`Remove the link ${text}`} onClick={() => setLink(text)}>
              Remove
            </Button>
          </li>
        ))}
      </ul>
      <Form onSubmit={() => finish(setLink(label, whole))}>
        <div class="beside">
          <Input label="Label" value={label} onInput={setLabel} />
          <Input label="Web or email address" value={address} onInput={setAddress} />
        </div>
        <p class="notes">{hint}</p>
        <p class="buttons">
          <button type="submit" disabled={!label.trim() || !whole}>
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
