import { isObject } from '../../core/base/is-object.js';
import { Language } from '../../core/words/language.js';
import { type Values, withValueAt } from './yaml-text.js';

// The config holds a text either once, in the site's first language, or for each language, as `{de: …, en: …}`.

/**
 * `tag` is the language that is being edited. `languages` is the option of that name, and is empty if the option is not
 * set.
 */
export interface EditedLanguage {
  tag: string;
  languages: readonly string[];
}

/** The English name of a language, such as "German" for `de`. */
export const nameOfLanguage = (tag: string): string => new Language().nameOf('language', tag);

/** "Title" gives "Title (German)" on a site with several languages. */
export const labelIn = (label: string, { tag, languages }: EditedLanguage): string =>
  languages.length > 1 ? `${label} (${nameOfLanguage(tag)})` : label;

const byLanguage = (typed: unknown, { languages: [first = ''] }: EditedLanguage): Values =>
  isObject(typed) ? typed : { [first]: typed };

/** The text that a value of the config has in this language, if any. */
export const textIn = (typed: unknown, language: EditedLanguage): unknown => byLanguage(typed, language)[language.tag];

/**
 * Returns a value of the config with its text in one language replaced. An undefined `text` removes that language's
 * text.
 */
export function withTextIn(typed: unknown, language: EditedLanguage, text: unknown): unknown {
  const texts = Object.entries(withValueAt(byLanguage(typed, language), [language.tag], text)).filter(
    ([, value]) => value !== undefined,
  );
  const isTranslated = texts.some(([tag]) => tag !== (language.languages[0] ?? ''));
  return isTranslated ? Object.fromEntries(texts) : texts[0]?.[1];
}

const hasLinksByLanguage = (typed: Values, languages: readonly string[]): boolean =>
  languages.some((tag) => isObject(typed[tag]));

/** The labels and addresses that a mapping such as `menu` has in this language. */
export function linksIn(typed: unknown, { tag, languages }: EditedLanguage): Values {
  const chosen = (values: Values): unknown => [tag, ...languages].map((one) => values[one]).find(Boolean);
  const all = isObject(typed) ? typed : {};
  const links = hasLinksByLanguage(all, languages) ? (chosen(all) as Values) : all;
  return Object.fromEntries(Object.entries(links).map(([label, to]) => [label, isObject(to) ? chosen(to) : to]));
}

/**
 * Returns a mapping such as `menu` with one link set or removed in one language. Other languages that use the links of
 * the first language continue to use them.
 */
export function withLinkIn(typed: unknown, language: EditedLanguage, label: string, target?: string): Values {
  const { tag, languages } = language;
  const [first = ''] = languages;
  const all = isObject(typed) ? typed : {};
  const links = withValueAt(linksIn(all, language), [label], target);
  if (hasLinksByLanguage(all, languages)) return { ...all, [tag]: links };
  // If single addresses are given for each language, every language needs its own mapping to keep them.
  const kept = Object.values(all).some(isObject) ? languages : [first];
  if (tag === first && kept.length < 2) return links;
  return { ...Object.fromEntries(kept.map((one) => [one, linksIn(all, { tag: one, languages })])), [tag]: links };
}
