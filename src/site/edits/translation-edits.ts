import { isObject } from '../../core/base/is-object.js';
import { asList } from '../../core/options/parse.js';
import type { Options } from '../../core/options/schema.js';
import { Language } from '../../core/words/language.js';
import type { Edit } from './edit.js';
import { writtenTexts } from './site-edits.js';
import type { SiteFiles } from './site-files.js';
import { isSameValue, type Values, withValueAt } from './yaml-text.js';

// The config holds a text either once, in the site's first language, or for each language, as `{de: …, en: …}`.

/** One of the site's languages, and all of them in their order. On a site without `languages`, the list is empty. */
export interface EditedLanguage {
  tag: string;
  languages: readonly string[];
}

/** The name of a language in the editor's own language, such as "German". */
export const nameOfLanguage = (tag: string): string => new Language().nameOf('language', tag);

/** "Title" gives "Title (German)" on a site with several languages. */
export const labelIn = (label: string, { tag, languages }: EditedLanguage): string =>
  languages.length > 1 ? `${label} (${nameOfLanguage(tag)})` : label;

const byLanguage = (typed: unknown, { languages: [first = ''] }: EditedLanguage): Values =>
  isObject(typed) ? typed : { [first]: typed };

/** The text in this language, if it has one. */
export const textIn = (typed: unknown, language: EditedLanguage): unknown => byLanguage(typed, language)[language.tag];

/** The config's value with another text in one language. Undefined removes that language's text. */
export function withTextIn(typed: unknown, language: EditedLanguage, text: unknown): unknown {
  const texts = Object.entries(withValueAt(byLanguage(typed, language), [language.tag], text)).filter(
    ([, value]) => value !== undefined,
  );
  const isTranslated = texts.some(([tag]) => tag !== (language.languages[0] ?? ''));
  return isTranslated ? Object.fromEntries(texts) : texts[0]?.[1];
}

const hasLinksByLanguage = (typed: Values, languages: readonly string[]): boolean =>
  languages.some((tag) => isObject(typed[tag]));

/** The labels and addresses that this language shows, from a mapping such as `menu`. */
export function linksIn(typed: unknown, { tag, languages }: EditedLanguage): Values {
  const chosen = (values: Values): unknown => [tag, ...languages].map((one) => values[one]).find(Boolean);
  const all = isObject(typed) ? typed : {};
  const links = hasLinksByLanguage(all, languages) ? (chosen(all) as Values) : all;
  return Object.fromEntries(Object.entries(links).map(([label, to]) => [label, isObject(to) ? chosen(to) : to]));
}

/** The mapping with one link set or removed in one language. Languages that share the first one's links go on sharing them. */
export function withLinkIn(typed: unknown, language: EditedLanguage, label: string, target?: string): Values {
  const { tag, languages } = language;
  const [first = ''] = languages;
  const all = isObject(typed) ? typed : {};
  const links = withValueAt(linksIn(all, language), [label], target);
  if (hasLinksByLanguage(all, languages)) return { ...all, [tag]: links };
  // Some addresses are given for each language, so each language needs its own mapping.
  const kept = Object.values(all).some(isObject) ? languages : [first];
  if (tag === first && kept.length < 2) return links;
  return { ...Object.fromEntries(kept.map((one) => [one, linksIn(all, { tag: one, languages })])), [tag]: links };
}

/** A part of the config without its texts in one language. */
function withoutLanguage(value: unknown, removed: EditedLanguage): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutLanguage(item, removed));
  if (!isObject(value)) return value;
  const keys = Object.keys(value);
  const isByLanguage = keys.length > 0 && keys.every((key) => removed.languages.includes(key));
  const rest = Object.entries(value)
    .map(([key, item]) => [key, withoutLanguage(item, removed)] as const)
    .filter(([key, item]) => item !== undefined && !(isByLanguage && key === removed.tag));
  return isByLanguage && (removed.languages.length < 3 || !rest.length) ? rest[0]?.[1] : Object.fromEntries(rest);
}

/** Removes a further language with its texts, pages and news, which would otherwise be errors or pages of their own. */
export function removeLanguage(files: SiteFiles, values: Values, options: Options, tag: string): Edit {
  const languages = asList(options.languages);
  const texts = Object.entries(values).flatMap(([name, typed]) => {
    const value = name === 'corrections' ? typed : withoutLanguage(typed, { tag, languages });
    return isSameValue(value, typed) ? [] : { option: [name], value };
  });
  const translated = writtenTexts(files, options).filter(({ language }) => language === tag);
  return {
    label: `Removed ${nameOfLanguage(tag)} and its translations`,
    changes: [
      ...texts,
      ...translated.map(({ file = '' }) => ({ file })),
      // With `languages` still set, files such as `talks.de.md` and fields such as `title_de` keep their meaning.
      { option: ['languages'], value: languages.filter((one) => one !== tag) },
    ],
  };
}
