import type { JSX } from 'preact';
import { wordFileTags } from '#word-files';
import { defaultOf } from '../../../core/options/schema.js';
import { Language } from '../../../core/words/language.js';
import { type EditedLanguage, nameOfLanguage } from '../../../site/edits/translation-edits.js';
import { type Choices, RowWithButton, Select } from '../controls.js';
import { useEditor } from '../hooks.js';

/**
 * The languages in which a text can be typed. A site without the option `languages` has one language, with an empty
 * tag.
 */
export function useLanguages(): EditedLanguage[] {
  const { languages } = useEditor().status;
  return (languages.length ? languages : ['']).map((tag) => ({ tag, languages }));
}

/** Chooses the site's first language, and adds or removes further ones. */
export function Languages(): JSX.Element {
  const editor = useEditor();
  const { languages, values } = editor.status;
  const [first = String(values.language ?? defaultOf('language')), ...others] = languages;
  const choices: Choices = wordFileTags().map((tag) => [tag, new Language(tag).ownName()]);
  const setLanguages = (label: string, tags: string[]): Promise<boolean> =>
    editor.apply(label, { option: ['language'] }, { option: ['languages'], value: tags });
  const setFirst = (tag: string): Promise<boolean> =>
    languages.length
      ? setLanguages(`Set the language to ${nameOfLanguage(tag)}`, [tag])
      : editor.act('setOption', ['language'], 'Language of the site', tag === 'en' ? '' : tag);
  return (
    <>
      {/* With several languages, the first one is fixed. Changing it would move every page,
          and would assign the untranslated texts to the wrong language. */}
      {others.length ? (
        <p>The site is in {nameOfLanguage(first)}.</p>
      ) : (
        <Select label="Language of the site" value={first} choices={choices} onChange={setFirst} />
      )}
      <ul class="rows">
        {others.map((tag) => (
          <RowWithButton
            key={tag}
            button="Remove with its translations"
            onClick={() => editor.act('removeLanguage', tag)}
          >
            Also in {nameOfLanguage(tag)} <span class="notes">at {tag}/</span>
          </RowWithButton>
        ))}
      </ul>
      <Select
        label="Add another language"
        value=""
        choices={choices.filter(([tag]) => tag !== first && !others.includes(tag))}
        onChange={(tag) => setLanguages(`Added ${nameOfLanguage(tag)}`, [first, ...others, tag])}
      />
      {others.length > 0 && <p class="notes">A text that you do not translate appears in {nameOfLanguage(first)}.</p>}
    </>
  );
}
